//! The steps by which the document's code was made.

use std::ops::Range;

use crate::code::Steps;
use crate::engine::{AnalysisQuery, Document, Job, MeasuredCode, Query};
use crate::support::Failure;

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct ConstructionQuery {
    pub code: AnalysisQuery,
    /// The steps to keep, where there may be millions.
    pub wanted: Range<usize>,
}

pub(crate) struct Construction {
    pub coded: MeasuredCode,
    pub steps: Steps,
}

impl ConstructionQuery {
    const PAGE: usize = 1024;

    /// The steps around `step`: the same for all on one page, and some before it for context.
    pub fn around(document: &Document, step: usize) -> Self {
        let page = step / Self::PAGE * Self::PAGE;
        Self {
            code: AnalysisQuery::of(document),
            wanted: page.saturating_sub(64)..page.saturating_add(Self::PAGE),
        }
    }
}

impl Query for ConstructionQuery {
    type Answer = Construction;

    fn answer(&self, job: &Job<'_>) -> Result<Construction, Failure> {
        let coded = job
            .ask(&self.code, &job.progress.stage(0.0, 0.5))?
            .require()?
            .clone();
        Ok(Construction {
            steps: Steps::new(
                &coded.code,
                self.wanted.clone(),
                &job.progress.stage(0.5, 1.0),
            )?,
            coded,
        })
    }

    fn bytes(construction: &Construction) -> usize {
        construction.coded.code.bytes() + (1 << 20)
    }
}
