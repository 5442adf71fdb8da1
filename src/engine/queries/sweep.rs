//! L for every block size up to some k.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, OnceLock};

use super::sweep_point::{SweepPoint, affordable_sizes};
use crate::code::Design;
use crate::engine::{Job, Query};
use crate::source::{ExtensionSize, Source};
use crate::support::Failure;
use crate::theory::entropy;

/// The work allowed for all block sizes together, in the unit of [`ExtensionSize::work`].
const MAX_WORK: f64 = 1.5e11;
/// The work below which more threads do not pay.
const ONE_THREAD_WORK: f64 = 2e6;
/// The most threads for one sweep. Each may hold a large extension, so a few are enough.
const MAX_THREADS: usize = 4;

/// Asks for one curve for each design, from n = 1 to `to` or as far as the limit on work allows.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct SweepQuery {
    source: Source,
    designs: Vec<Design>,
    to: usize,
}

/// The curves of a sweep, and the entropy that they approach.
pub(crate) struct Curves {
    pub entropy: f64,
    pub curves: Vec<Curve>,
}

impl Curves {
    /// The curve of the first design, with which any others are compared.
    pub fn main(&self) -> &Curve {
        &self.curves[0]
    }
}

/// The figures of one design against the block size.
pub(crate) struct Curve {
    pub design: Design,
    /// The points from n = 1 on. A gap is a point that is still on its way.
    pub points: Vec<Option<Arc<SweepPoint>>>,
}

impl SweepQuery {
    pub fn new(source: &Source, designs: impl IntoIterator<Item = Design>, to: usize) -> Self {
        // A design's own n plays no part, and must not make two sweeps differ.
        let designs = designs.into_iter().map(|design| Design { n: 1, ..design });
        Self {
            source: source.clone(),
            designs: designs.collect(),
            to,
        }
    }

    /// The largest k that a sweep goes to.
    pub fn largest(source: &Source, design: &Design) -> usize {
        affordable_sizes(source, design, MAX_WORK)
    }
}

impl Query for SweepQuery {
    type Answer = Curves;

    fn answer(&self, job: &Job<'_>) -> Result<Curves, Failure> {
        let sweep = SweepInProgress::new(self);
        sweep.measure_all(job)?;
        Ok(sweep.curves_so_far())
    }

    fn bytes(curves: &Curves) -> usize {
        let mut bytes = 0;
        for curve in &curves.curves {
            for point in curve.points.iter().flatten() {
                bytes += point.bytes();
            }
        }
        bytes
    }
}

/// The points of a sweep, which several threads take in turn and fill in.
struct SweepInProgress<'a> {
    query: &'a SweepQuery,
    size: ExtensionSize,
    entropy: f64,
    /// The points by rising n, so that the chart grows from the left.
    slots: Vec<PointSlot>,
    /// The first of `slots` that no thread has taken yet.
    next_slot: AtomicUsize,
    work_done: AtomicUsize,
    total_work: f64,
}

/// The place for one point of one curve.
struct PointSlot {
    /// The position of the curve's design in the query.
    curve: usize,
    n: usize,
    point: OnceLock<Arc<SweepPoint>>,
}

impl<'a> SweepInProgress<'a> {
    fn new(query: &'a SweepQuery) -> Self {
        let mut slots = Vec::new();
        for (curve, design) in query.designs.iter().enumerate() {
            let last = query.to.min(SweepQuery::largest(&query.source, design));
            for n in 1..=last {
                slots.push(PointSlot {
                    curve,
                    n,
                    point: OnceLock::new(),
                });
            }
        }
        slots.sort_by_key(|slot| slot.n);
        let size = ExtensionSize::of(&query.source);
        let total_work = slots.iter().map(|slot| size.work(slot.n)).sum();
        Self {
            query,
            size,
            entropy: entropy(&query.source),
            slots,
            next_slot: AtomicUsize::new(0),
            work_done: AtomicUsize::new(0),
            total_work,
        }
    }

    fn threads(&self) -> usize {
        if self.total_work < ONE_THREAD_WORK {
            return 1;
        }
        let cores = std::thread::available_parallelism().map_or(1, usize::from);
        cores.min(MAX_THREADS)
    }

    /// Fills every slot, on this thread and on others if that pays.
    fn measure_all(&self, job: &Job<'_>) -> Result<(), Failure> {
        std::thread::scope(|scope| {
            let mut others = Vec::new();
            for _ in 1..self.threads() {
                others.push(scope.spawn(|| self.measure_in_turn(job)));
            }
            let mut result = self.measure_in_turn(job);
            for other in others {
                result = result.and(other.join().unwrap_or(Ok(())));
            }
            result
        })
    }

    /// Takes the next free slot and fills it, until there is none.
    fn measure_in_turn(&self, job: &Job<'_>) -> Result<(), Failure> {
        loop {
            let index = self.next_slot.fetch_add(1, Ordering::Relaxed);
            let Some(slot) = self.slots.get(index) else {
                return Ok(());
            };
            let design = &self.query.designs[slot.curve];
            let point = SweepPoint::measure(job, &self.query.source, design, slot.n)?;
            // No other thread has this slot, so it is still empty.
            _ = slot.point.set(point);
            job.publish(|| self.curves_so_far());
            let work = self.size.work(slot.n) as usize;
            let done = self.work_done.fetch_add(work, Ordering::Relaxed);
            job.progress.reached(done, self.total_work as usize)?;
        }
    }

    fn curves_so_far(&self) -> Curves {
        let mut curves = Vec::with_capacity(self.query.designs.len());
        for design in &self.query.designs {
            curves.push(Curve {
                design: design.clone(),
                points: Vec::new(),
            });
        }
        for slot in &self.slots {
            curves[slot.curve].points.push(slot.point.get().cloned());
        }
        Curves {
            entropy: self.entropy,
            curves,
        }
    }
}
