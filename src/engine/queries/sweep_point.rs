//! The figures of one block size, and how many sizes there is time for.

use std::sync::Arc;

use dashu_int::UBig;

use crate::code::Design;
use crate::engine::{AnalysisQuery, Job, MeasuredCode, Query};
use crate::source::{ExtensionSize, Source};
use crate::support::Failure;
use crate::theory::Metrics;

/// One code's figures, without the code.
#[derive(Debug)]
pub(crate) struct SweepPoint {
    pub n: usize,
    /// The number of blocks.
    pub blocks: UBig,
    /// The number of nodes in the code's tree, if it has one.
    pub tree_nodes: Option<UBig>,
    pub metrics: Metrics,
}

impl SweepPoint {
    /// The point of `design` at the block size `n`, as a part of `job`.
    pub(super) fn measure(
        job: &Job<'_>,
        source: &Source,
        design: &Design,
        n: usize,
    ) -> Result<Arc<Self>, Failure> {
        let design = Design {
            n,
            ..design.clone()
        };
        let analysis = AnalysisQuery::unpinned(source, &design);
        job.ask(&SweepPointQuery { analysis }, &job.progress.silent())
    }

    /// Roughly the memory that the point holds on to.
    pub(super) fn bytes(&self) -> usize {
        // The fractions grow with n, and the query keeps its source alive.
        100 * self.metrics.length.denominator().as_words().len() + 4096
    }
}

/// Asks for the figures of one code. Unlike the analysis, it keeps no code and never lists one.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct SweepPointQuery {
    analysis: AnalysisQuery,
}

impl SweepPointQuery {
    /// The code from the analysis, if that is at hand, or else a new one.
    fn code(&self, job: &Job<'_>) -> Result<MeasuredCode, Failure> {
        if let Some(analysis) = job.recall(&self.analysis)
            && let Ok(known) = &analysis.coded
        {
            return Ok(known.clone());
        }
        let AnalysisQuery { source, design, .. } = &self.analysis;
        Ok(MeasuredCode::new(source, design, &job.progress)?)
    }
}

impl Query for SweepPointQuery {
    type Answer = SweepPoint;

    fn answer(&self, job: &Job<'_>) -> Result<SweepPoint, Failure> {
        let MeasuredCode { code, metrics } = self.code(job)?;
        Ok(SweepPoint {
            n: self.analysis.design.n,
            blocks: code.blocks(),
            tree_nodes: code.tree_nodes(),
            metrics,
        })
    }

    fn bytes(point: &SweepPoint) -> usize {
        point.bytes()
    }
}

/// The largest k for which every n up to k fits, and all of them together take at most `work`, in
/// the unit of [`ExtensionSize::work`]. It is at least 1.
pub(super) fn affordable_sizes(source: &Source, design: &Design, work: f64) -> usize {
    let size = ExtensionSize::of(source);
    let mut spent = 0.0;
    let mut largest = 1;
    for n in 1..=design.largest_n(source) {
        spent += size.work(n);
        if spent > work {
            break;
        }
        largest = n;
    }
    largest
}
