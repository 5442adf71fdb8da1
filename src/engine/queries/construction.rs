//! The steps by which the document's code was made.

use std::ops::Range;

use crate::code::Steps;
use crate::engine::{AnalysisQuery, Document, Job, MeasuredCode, Query};
use crate::support::Failure;

/// Asks for a code and the steps that made it.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ConstructionQuery {
    pub code: AnalysisQuery,
    /// The steps to keep, where there may be millions.
    pub wanted: Range<usize>,
}

/// A code, with the record of its steps.
pub(crate) struct Construction {
    pub coded: MeasuredCode,
    pub steps: Steps,
}

impl ConstructionQuery {
    /// The number of steps that share one answer.
    const PAGE: usize = 1024;
    /// The number of earlier steps that are kept with them.
    const LOOK_BACK: usize = 64;

    /// The steps around `step`: the same for all on one page, and some before it for context.
    pub fn around(document: &Document, step: usize) -> Self {
        let page = step / Self::PAGE * Self::PAGE;
        Self {
            code: AnalysisQuery::of(document),
            wanted: page.saturating_sub(Self::LOOK_BACK)..page.saturating_add(Self::PAGE),
        }
    }
}

impl Query for ConstructionQuery {
    type Answer = Construction;

    fn answer(&self, job: &Job<'_>) -> Result<Construction, Failure> {
        Steps::check(&self.code.source, &self.code.design)?;
        // A pinned code was not made from this source, so the steps are those of the source's own.
        let own = AnalysisQuery::unpinned(&self.code.source, &self.code.design);
        let analysis = job.ask(&own, &job.progress.stage(0.0, 0.5))?;
        let coded = analysis.require()?.clone();
        let progress = job.progress.stage(0.5, 1.0);
        let steps = Steps::new(&coded.code, self.wanted.clone(), &progress)?;
        Ok(Construction { coded, steps })
    }

    fn bytes(construction: &Construction) -> usize {
        construction.coded.code.bytes() + (1 << 20)
    }
}
