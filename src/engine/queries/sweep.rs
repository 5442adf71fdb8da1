//! L for every block size up to some k, and the first that reaches a target efficiency.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use dashu_int::UBig;

use crate::code::Design;
use crate::engine::{AnalysisQuery, Job, MeasuredCode, Query, SweepSettings, TargetEfficiency};
use crate::source::{ExtensionSize, Source};
use crate::support::Failure;
use crate::theory::{Metrics, entropy};

/// The work allowed for all block sizes together, in the unit of [`ExtensionSize::work`].
const MAX_WORK: f64 = 1.5e11;
/// The work allowed for a sweep that nobody asked for, and for a search beyond k.
const GLANCE_WORK: f64 = 2e6;
const SEARCH_WORK: f64 = 3e9;

/// One code's figures, without the code.
#[derive(Debug)]
pub(crate) struct SweepPoint {
    pub n: usize,
    pub blocks: UBig,
    pub tree_nodes: Option<UBig>,
    pub metrics: Metrics,
}

/// Unlike the analysis, it keeps no code and never lists one.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
struct SweepPointQuery(AnalysisQuery);

impl Query for SweepPointQuery {
    type Answer = SweepPoint;

    fn answer(&self, job: &Job<'_>) -> Result<SweepPoint, Failure> {
        let (AnalysisQuery { source, design }, known) = (
            &self.0,
            job.recall(&self.0)
                .and_then(|analysis| analysis.coded.clone().ok()),
        );
        let MeasuredCode { code, metrics } =
            known.map_or_else(|| MeasuredCode::new(source, design, &job.progress), Ok)?;
        Ok(SweepPoint {
            n: design.n,
            blocks: code.blocks(),
            tree_nodes: code.tree_nodes(),
            metrics,
        })
    }

    fn bytes(point: &SweepPoint) -> usize {
        // The fractions grow with n, and the query keeps its source alive.
        100 * point.metrics.length.denominator().as_words().len() + 4096
    }
}

fn measure(
    job: &Job<'_>,
    source: &Source,
    design: &Design,
    n: usize,
) -> Result<Arc<SweepPoint>, Failure> {
    job.ask(
        &SweepPointQuery(AnalysisQuery {
            source: source.clone(),
            design: Design {
                n,
                ..design.clone()
            },
        }),
        &job.progress.silent(),
    )
}

/// The largest k for which every n up to k fits, and all of them together within `work`.
fn reach(source: &Source, design: &Design, work: f64) -> usize {
    let (size, mut spent) = (ExtensionSize::of(source), 0.0);
    let affordable = (1..=design.largest_n(source)).take_while(|&n| {
        spent += size.work(n);
        spent <= work
    });
    affordable.last().unwrap_or(1)
}

/// One curve for each design, from n = 1 to `to` or as far as the limit on work allows.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct SweepQuery {
    source: Source,
    designs: Vec<Design>,
    to: usize,
}

pub(crate) struct Curves {
    pub entropy: f64,
    pub curves: Vec<Curve>,
}

pub(crate) struct Curve {
    pub design: Design,
    /// From n = 1. A gap is a point that is still on its way.
    pub points: Vec<Option<Arc<SweepPoint>>>,
}

impl SweepQuery {
    pub fn new(source: &Source, designs: impl IntoIterator<Item = Design>, to: usize) -> Self {
        Self {
            source: source.clone(),
            designs: designs
                .into_iter()
                .map(|design| Design { n: 1, ..design })
                .collect(),
            to,
        }
    }

    /// The first few points of one curve: those that take no noticeable time.
    pub fn glance(source: &Source, design: &Design) -> Self {
        Self::new(
            source,
            [design.clone()],
            reach(source, design, GLANCE_WORK).min(12),
        )
    }

    /// The largest k that a sweep goes to.
    pub fn largest(source: &Source, design: &Design) -> usize {
        reach(source, design, MAX_WORK)
    }
}

impl Query for SweepQuery {
    type Answer = Curves;

    fn answer(&self, job: &Job<'_>) -> Result<Curves, Failure> {
        let (size, entropy) = (ExtensionSize::of(&self.source), entropy(&self.source));
        let slots = |design| {
            (0..self.to.min(Self::largest(&self.source, design)))
                .map(|_| OnceLock::new())
                .collect()
        };
        let slots: Vec<Vec<OnceLock<Arc<SweepPoint>>>> = self.designs.iter().map(slots).collect();
        let so_far = || {
            let curve = |(design, slots): (&Design, &Vec<OnceLock<_>>)| Curve {
                design: design.clone(),
                points: slots.iter().map(|slot| slot.get().cloned()).collect(),
            };
            Curves {
                entropy,
                curves: self.designs.iter().zip(&slots).map(curve).collect(),
            }
        };
        // Small n first, so that the chart grows from the left.
        let mut tasks: Vec<(usize, usize)> = slots
            .iter()
            .enumerate()
            .flat_map(|(curve, slots)| (1..=slots.len()).map(move |n| (n, curve)))
            .collect();
        tasks.sort_unstable();
        let total: f64 = tasks.iter().map(|&(n, _)| size.work(n)).sum();
        let (next, done) = (AtomicUsize::new(0), AtomicUsize::new(0));
        let work = || -> Result<(), Failure> {
            while let Some(&(n, curve)) = tasks.get(next.fetch_add(1, Ordering::Relaxed)) {
                _ = slots[curve][n - 1].set(measure(job, &self.source, &self.designs[curve], n)?);
                job.publish(so_far);
                job.progress.reached(
                    done.fetch_add(size.work(n) as usize, Ordering::Relaxed),
                    total as usize,
                )?;
            }
            Ok(())
        };
        // Each thread may hold a large extension, so a few are enough.
        let threads = if total < GLANCE_WORK {
            1
        } else {
            std::thread::available_parallelism()
                .map_or(1, usize::from)
                .min(4)
        };
        std::thread::scope(|scope| {
            let helpers: Vec<_> = (1..threads).map(|_| scope.spawn(work)).collect();
            helpers.into_iter().fold(work(), |result, helper| {
                result.and(helper.join().unwrap_or(Ok(())))
            })
        })?;
        Ok(so_far())
    }

    fn bytes(curves: &Curves) -> usize {
        curves
            .curves
            .iter()
            .flat_map(|curve| curve.points.iter().flatten())
            .map(|point| SweepPointQuery::bytes(point))
            .sum()
    }
}

/// The first block size whose efficiency reaches the target. L does not fall steadily, so every
/// smaller n has to be tried.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TargetSizeQuery {
    sweep: SweepQuery,
    target: TargetEfficiency,
}

pub(crate) enum TargetSize {
    At(Arc<SweepPoint>),
    /// No block size up to this one does.
    NotBy(usize),
}

impl TargetSizeQuery {
    /// Looks as far as the sweep goes, and further while that takes little time.
    pub fn new(source: &Source, design: &Design, settings: &SweepSettings) -> Self {
        Self {
            sweep: SweepQuery::new(source, [design.clone()], settings.to),
            target: settings.target.clone(),
        }
    }
}

impl Query for TargetSizeQuery {
    type Answer = TargetSize;

    fn answer(&self, job: &Job<'_>) -> Result<TargetSize, Failure> {
        let (source, design) = (&self.sweep.source, &self.sweep.designs[0]);
        let last = self
            .sweep
            .to
            .min(SweepQuery::largest(source, design))
            .max(reach(source, design, SEARCH_WORK));
        for n in 1..=last {
            let point = measure(job, source, design, n)?;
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
