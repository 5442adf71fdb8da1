//! What happens to the code as one symbol's probability slides from 0 to 1.

use dashu_ratio::RBig;

use crate::code::{Code, Design, MAX_LISTED};
use crate::engine::{Document, Job, Query};
use crate::source::{ExtensionSize, Source, Symbol};
use crate::support::{Failure, Progress, log2};
use crate::theory::corners::{CornerTie, Corners, Effort, has_corners, others_of, placed_at};
use crate::theory::{Metrics, entropy};

/// The work allowed for all points of a chart, in the unit of [`ExtensionSize::work`].
const CHART_WORK: f64 = 1.5e8;
/// The same for a chart that the user asked for, and will wait for.
const PATIENT_WORK: f64 = 2e10;
/// The numbers of equal steps that a chart may have, the best first.
const CHART_STEPS: [usize; 4] = [200, 100, 50, 20];

/// Asks where Huffman's lengths change.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CornerQuery {
    source: Source,
    symbol: Symbol,
    /// Only its block size and its radix are the document's.
    design: Design,
    effort: Effort,
}

/// The corners of one symbol.
pub(crate) struct SymbolCorners {
    pub source: Source,
    pub symbol: Symbol,
    pub design: Design,
    pub corners: Corners,
}

impl CornerQuery {
    pub fn of(source: &Source, design: &Design, symbol: Symbol, effort: Effort) -> Self {
        Self {
            source: source.clone(),
            symbol,
            design: Design {
                n: design.n,
                radix: design.radix,
                ..Design::default()
            },
            effort,
        }
    }
}

impl SymbolCorners {
    /// The tie at one of the corners.
    pub fn tie_at(&self, corner: &RBig, progress: &Progress) -> Result<CornerTie, Failure> {
        CornerTie::at(corner, &self.source, self.symbol, &self.design, progress)
    }
}

impl Query for CornerQuery {
    type Answer = SymbolCorners;

    fn answer(&self, job: &Job<'_>) -> Result<SymbolCorners, Failure> {
        Ok(SymbolCorners {
            source: self.source.clone(),
            symbol: self.symbol,
            design: self.design.clone(),
            corners: Corners::find(
                &self.source,
                self.symbol,
                &self.design,
                self.effort,
                &job.progress,
            )?,
        })
    }

    fn bytes(answer: &SymbolCorners) -> usize {
        150 * (answer.source.len() + answer.corners.points.len())
    }
}

/// Asks for L and H at evenly spaced values of one symbol's probability.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct SlideCurveQuery {
    source: Source,
    symbol: Symbol,
    design: Design,
    designed_for: Option<Source>,
    /// Whether the user asked for it, and so will wait.
    is_patient: bool,
}

/// The figures by rising p. There are none if the blocks are too long to build many codes for.
pub(crate) struct SlideCurve {
    pub symbol: Symbol,
    pub design: Design,
    pub points: Vec<SlidePoint>,
    /// The number of symbols of the source.
    pub symbols: usize,
}

#[derive(Clone)]
pub(crate) struct SlidePoint {
    pub p: f64,
    /// In bits.
    pub entropy: f64,
    /// The L of the code that is made for this p, if it can be made.
    pub length: Option<f64>,
    /// The L of the pinned code, if there is one.
    pub pinned_length: Option<f64>,
}

impl SlideCurveQuery {
    /// For the document's code. Of `source`, only the ratios of the other symbols matter.
    pub fn of(document: &Document, source: &Source, symbol: Symbol) -> Self {
        Self {
            is_patient: false,
            source: source.clone(),
            symbol,
            design: document.design.clone(),
            designed_for: document.designed_for.clone(),
        }
    }

    pub fn patient(self) -> Self {
        Self {
            is_patient: true,
            ..self
        }
    }

    /// The most steps that there is time for.
    fn steps(&self, others: &Source) -> Result<usize, Failure> {
        // The first step of the finest chart stands for all points.
        let typical = placed_at(others, self.symbol, &ratio(1, 200))?;
        if self.design.check(&typical).is_err() {
            return Ok(0);
        }
        let size = ExtensionSize::of(&typical);
        let mut work = size.work(self.design.n);
        // Making the source takes time too, and more for long numbers.
        work += typical.len() as f64 * (2000.0 + 10.0 * log2(typical.total()));
        if !has_corners(&self.design) || self.designed_for.is_some() {
            // Other methods, and a pinned code, may write out every block.
            let blocks = size.blocks(self.design.n);
            work = 3.0 * work + 300.0 * blocks.min(MAX_LISTED as f64);
        }
        let allowed = if self.is_patient {
            PATIENT_WORK
        } else {
            CHART_WORK
        };
        let mut affordable = CHART_STEPS.into_iter();
        Ok(affordable
            .find(|&steps| steps as f64 * work <= allowed)
            .unwrap_or(0))
    }

    fn points(&self, progress: &Progress) -> Result<Vec<SlidePoint>, Failure> {
        let others = others_of(&self.source, self.symbol)?;
        let steps = self.steps(&others)?;
        if steps == 0 {
            return Ok(Vec::new());
        }
        let silent = progress.silent();
        let build = |source: &Source| Code::new(source, &self.design, &silent).ok();
        let pinned = self.designed_for.as_ref().and_then(build);
        let mut points = Vec::with_capacity(steps + 1);
        for step in 0..=steps {
            // At 0 and 1 some symbols would lose their codewords, so the ends are just inside.
            let p = ratio(step, steps).clamp(ratio(1, 1000), ratio(999, 1000));
            let source = placed_at(&others, self.symbol, &p)?;
            let reused = pinned
                .as_ref()
                .and_then(|code| code.used_on(&source, &silent).ok());
            points.push(SlidePoint {
                p: p.to_f64().value(),
                entropy: entropy(&source),
                length: build(&source).as_ref().map(mean_length),
                pinned_length: reused.as_ref().map(mean_length),
            });
            progress.reached(step, steps)?;
        }
        Ok(points)
    }
}

fn mean_length(code: &Code) -> f64 {
    // L does not depend on the entropy.
    Metrics::new(code, 0.0).length.to_f64()
}

fn ratio(numerator: usize, denominator: usize) -> RBig {
    RBig::from_parts(numerator.into(), denominator.into())
}

impl Query for SlideCurveQuery {
    type Answer = SlideCurve;

    fn answer(&self, job: &Job<'_>) -> Result<SlideCurve, Failure> {
        Ok(SlideCurve {
            symbol: self.symbol,
            design: self.design.clone(),
            points: self.points(&job.progress)?,
            symbols: self.source.len(),
        })
    }

    fn bytes(curve: &SlideCurve) -> usize {
        // The query keeps its source alive.
        size_of::<SlidePoint>() * curve.points.len() + 150 * curve.symbols
    }
}
