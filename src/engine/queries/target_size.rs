//! The first block size that reaches a target efficiency.

use std::sync::Arc;

use super::sweep::SweepQuery;
use super::sweep_point::{SweepPoint, affordable_sizes};
use crate::code::Design;
use crate::engine::{Job, Query, SweepSettings, TargetEfficiency};
use crate::source::Source;
use crate::support::Failure;

/// The work allowed for a search beyond the end of the sweep.
const SEARCH_WORK: f64 = 3e9;

/// Asks for the first block size whose efficiency reaches the target. L does not fall steadily, so
/// every smaller n has to be tried.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TargetSizeQuery {
    source: Source,
    design: Design,
    /// The block size at which the sweep ends.
    sweep_to: usize,
    target: TargetEfficiency,
}

/// Where the efficiency first reaches the target.
pub(crate) enum TargetSize {
    At(Arc<SweepPoint>),
    /// No block size up to this one reaches it.
    NotBy(usize),
}

impl TargetSizeQuery {
    /// Looks as far as the sweep goes, and further while that takes little time.
    pub fn new(source: &Source, design: &Design, settings: &SweepSettings) -> Self {
        Self {
            source: source.clone(),
            design: Design {
                n: 1,
                ..design.clone()
            },
            sweep_to: settings.to,
            target: settings.target.clone(),
        }
    }

    /// The last block size to try.
    fn last_size(&self) -> usize {
        let sweep_limit = SweepQuery::largest(&self.source, &self.design);
        let quickly_reached = affordable_sizes(&self.source, &self.design, SEARCH_WORK);
        self.sweep_to.min(sweep_limit).max(quickly_reached)
    }
}

impl Query for TargetSizeQuery {
    type Answer = TargetSize;

    fn answer(&self, job: &Job<'_>) -> Result<TargetSize, Failure> {
        let last = self.last_size();
        for n in 1..=last {
            let point = SweepPoint::measure(job, &self.source, &self.design, n)?;
            if self.target.is_met_by(&point.metrics) {
                return Ok(TargetSize::At(point));
            }
            job.publish(|| TargetSize::NotBy(n));
            job.progress.reached(n, last)?;
        }
        Ok(TargetSize::NotBy(last))
    }

    fn bytes(_: &TargetSize) -> usize {
        0
    }
}
