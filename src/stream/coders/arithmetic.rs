//! Arithmetic coding on exact fractions.
//!
//! The message is an interval of [0, 1): each symbol narrows it to that symbol's share, so its
//! width is the message's probability. The first ⌈−log₂ width⌉ + 1 bits of its midpoint name a
//! point inside it, whatever bits follow.
//!
//! Invariant: the bits written so far are those that all points of the interval start with.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::bits::{Bits, gamma_length};
use super::shares::{Partition, Span};
use super::{
    Agreement, CoderRecipe, CoderResult, Cost, Decoder, Encoder, Ending, Narrowing, StepEvent,
};
use crate::code::{Codeword, Radix};
use crate::source::{Source, Symbol};
use crate::support::{Fraction, Progress, log2};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Arithmetic",
    encode: |task, message, encoder| {
        encode(FixedModel::new(task.source, message)?, message, encoder)
    },
    decode: |task, decoder| decode(FixedModel::new(task.source, &[])?, decoder),
    cost: Some(cost),
    reach: Some(|source| reach(log2(source.total()))),
};

/// A step keeps its exact ends while their denominator has at most this many bits.
const KEPT_BITS: usize = 4096;

/// What gives each symbol its share of a total.
pub(super) trait Model {
    fn symbols(&self) -> usize;
    fn total(&self) -> UBig;
    fn span(&self, symbol: Symbol) -> Span<UBig>;
    /// The symbol whose span holds `point`, which is below the total.
    fn find(&self, point: &UBig) -> Symbol;
    /// −log₂ of the symbol's share.
    fn information(&self, symbol: Symbol) -> f64;
    fn learn(&mut self, _symbol: Symbol) {}
}

/// The source's own weights.
struct FixedModel<'a> {
    source: &'a Source,
    starts: Vec<UBig>,
    information: Vec<f64>,
}

impl<'a> FixedModel<'a> {
    fn new(source: &'a Source, message: &[Symbol]) -> CoderResult<Self> {
        source.check_possible(message)?;
        let weights = source.weights().iter();
        let starts = weights.clone().scan(UBig::ZERO, |end, weight| {
            Some(std::mem::replace(end, &*end + weight))
        });
        let information = weights.map(|weight| log2(source.total()) - log2(weight));
        Ok(Self {
            source,
            starts: starts.collect(),
            information: information.collect(),
        })
    }
}

impl Model for FixedModel<'_> {
    fn symbols(&self) -> usize {
        self.source.len()
    }

    fn total(&self) -> UBig {
        self.source.total().clone()
    }

    fn span(&self, symbol: Symbol) -> Span<UBig> {
        Span {
            start: self.starts[symbol as usize].clone(),
            size: self.source.weight(symbol).clone(),
        }
    }

    fn find(&self, point: &UBig) -> Symbol {
        self.starts.partition_point(|start| start <= point) as Symbol - 1
    }

    fn information(&self, symbol: Symbol) -> f64 {
        self.information[symbol as usize]
    }
}

/// [low, low + width) over a denominator.
struct Interval {
    low: UBig,
    width: UBig,
    denominator: UBig,
}

impl Interval {
    const UNIT: Self = Self {
        low: UBig::ZERO,
        width: UBig::ONE,
        denominator: UBig::ONE,
    };

    fn narrow(&mut self, span: &Span<UBig>, total: &UBig) {
        self.low = &self.low * total + &self.width * &span.start;
        self.width *= &span.size;
        self.denominator *= total;
    }

    /// Doubles the half of [0, 1) that holds the interval, if one does: the lower, the upper or the
    /// middle one. Returns the quarter at which that half starts.
    fn zoom(&mut self) -> Option<u8> {
        let (low, high) = (&self.low << 2, (&self.low + &self.width) << 2);
        let holds = |&start: &u8| {
            low >= &self.denominator * start && high <= &self.denominator * (start + 2)
        };
        let start = [0, 2, 1].into_iter().find(holds)?;
        self.low = low - &self.denominator * start;
        self.width <<= 2;
        self.denominator <<= 1;
        Some(start)
    }

    fn ends(&self) -> (Fraction, Fraction) {
        let over = |numerator| Fraction::new(numerator, self.denominator.clone());
        (over(self.low.clone()), over(&self.low + &self.width))
    }

    fn information(&self) -> f64 {
        log2(&self.denominator) - log2(&self.width)
    }

    /// ⌈−log₂ width⌉ + 1.
    fn length(&self) -> usize {
        let least = self.denominator.bit_len() - self.width.bit_len();
        least + usize::from(&self.width << least < self.denominator) + 1
    }
}

/// The message's interval, and the same seen through the bits that are settled.
struct Nest {
    whole: Interval,
    zoomed: Interval,
    pending: usize,
}

impl Nest {
    const UNIT: Self = Self {
        whole: Interval::UNIT,
        zoomed: Interval::UNIT,
        pending: 0,
    };

    /// Narrows to `symbol`, and writes the bits that this settles.
    fn take(&mut self, model: &impl Model, symbol: Symbol, bits: &mut Bits) {
        let (span, total) = (model.span(symbol), model.total());
        self.whole.narrow(&span, &total);
        self.zoomed.narrow(&span, &total);
        while let Some(start) = self.zoomed.zoom() {
            // In the middle half the next bits are 01 or 10, and only a later symbol tells which.
            if start == 1 {
                self.pending += 1;
            } else {
                bits.extend([start / 2]);
                bits.extend(std::iter::repeat_n(
                    1 - start / 2,
                    std::mem::take(&mut self.pending),
                ));
            }
        }
    }

    fn event(&self, model: &impl Model, symbol: Symbol, point: Option<f64>) -> StepEvent {
        let (
            total,
            Interval {
                low,
                width,
                denominator,
            },
        ) = (model.total(), &self.zoomed);
        let share = |symbol| {
            let Span { start, size } = model.span(symbol);
            (ratio(&start, &total), ratio(&(start + size), &total))
        };
        StepEvent::Narrowing(Box::new(Narrowing {
            partition: Partition::new(model.symbols(), symbol, share),
            probability: Fraction::new(model.span(symbol).size, total),
            ends: (self.whole.denominator.bit_len() <= KEPT_BITS).then(|| self.whole.ends()),
            information: self.whole.information(),
            zoomed: (ratio(low, denominator), ratio(&(low + width), denominator)),
            pending: self.pending,
            point,
        }))
    }

    fn ending(&self) -> StepEvent {
        let (low, high) = self.whole.ends();
        StepEvent::Ending(Box::new(Ending {
            low,
            high,
            information: self.whole.information(),
        }))
    }
}

/// A share of at most 1, well enough to draw, from the leading bits alone.
fn ratio(part: &UBig, whole: &UBig) -> f64 {
    let dropped = whole.bit_len().saturating_sub(64);
    (part >> dropped).to_f64().value() / (whole >> dropped).to_f64().value()
}

pub(super) fn encode(
    mut model: impl Model,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
) -> CoderResult {
    let mut nest = Nest::UNIT;
    for &symbol in message {
        nest.take(&model, symbol, &mut encoder.bits);
        encoder.step(1, || nest.event(&model, symbol, None))?;
        model.learn(symbol);
    }
    let Interval {
        low,
        width,
        denominator,
    } = &nest.whole;
    let midpoint = Codeword::from_fraction(
        &((low << 1) + width),
        &(denominator << 1),
        nest.whole.length(),
        Radix::BINARY,
    );
    encoder
        .bits
        .extend(midpoint.0.into_iter().skip(encoder.bits.len()));
    encoder.step(0, || nest.ending())
}

pub(super) fn decode(mut model: impl Model, decoder: &mut Decoder<'_>) -> CoderResult {
    let (digits, mut nest) = (decoder.bits.peek_all(), Nest::UNIT);
    // The coded point lies at offset / width of the current interval.
    let (mut offset, mut width) = (Radix::BINARY.value(&digits), UBig::ONE << digits.len());
    while decoder.missing() > 0 {
        let point = ratio(&offset, &width);
        offset *= model.total();
        let symbol = model.find(&(&offset / &width));
        let Span { start, size } = model.span(symbol);
        offset -= start * &width;
        width *= size;
        let mut settled = Bits::default();
        nest.take(&model, symbol, &mut settled);
        decoder.bits.skip(settled.len())?;
        decoder.message.push(symbol);
        decoder.step(|| nest.event(&model, symbol, Some(point)))?;
        model.learn(symbol);
    }
    decoder
        .bits
        .skip(nest.whole.length() - (digits.len() - decoder.bits.remaining()))?;
    decoder.step(|| nest.ending())
}

/// The number of bits that [`encode`] writes. Exact fractions take quadratic time, so for a long
/// message it comes from a sum of logarithms, and may be off by one.
pub(super) fn length(
    mut model: impl Model,
    message: &[Symbol],
    progress: &Progress,
) -> CoderResult<u64> {
    let (mut exact, mut information) = (Some(Interval::UNIT), 0.0);
    for (done, &symbol) in message.iter().enumerate() {
        exact.take_if(|interval| done == 1 << 16 || interval.denominator.bit_len() > 1 << 17);
        if let Some(interval) = &mut exact {
            interval.width *= model.span(symbol).size;
            interval.denominator *= model.total();
        }
        information += model.information(symbol);
        model.learn(symbol);
        progress.step(done, message.len())?;
    }
    Ok(exact.map_or(information.ceil() as u64 + 1, |interval| {
        interval.length() as u64
    }))
}

/// The model is the weights, as whole numbers in lowest terms.
fn cost(task: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    Ok(Cost {
        message: length(
            FixedModel::new(task.source, message)?,
            message,
            task.progress,
        )?,
        model: task
            .source
            .weights()
            .iter()
            .map(|weight| gamma_length((weight + 1u8).bit_len()))
            .sum(),
    })
}

/// The most symbols to trace if each adds `bits` to the denominator. Every bit written is a pass
/// over the whole denominator, so the work is the square of its length.
pub(super) fn reach(bits: f64) -> usize {
    (160_000.0 / (bits + 1.0)) as usize
}
