//! Arithmetic coding on exact fractions.
//!
//! The message is an interval of [0, 1): each symbol narrows it to that symbol's share, so its
//! width is the message's probability. The first ⌈−log₂ width⌉ + 1 bits of its midpoint name a
//! point inside it, whatever bits follow.

use std::ops::Range;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::bits::{Bits, gamma_length};
use super::exact_interval::{ExactInterval, MessageInterval};
use super::shares::{Partition, SymbolSpan};
use super::{Agreement, CoderRecipe, CoderResult, Cost, Decoder, Encoder, StepEvent};
use crate::code::Radix;
use crate::source::{Source, Symbol};
use crate::support::{Fraction, Progress, log2};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Arithmetic",
    tuning_note: None,
    short_title: None,
    file_number: 4,
    has_tokens: false,
    encodes_backward: false,
    encode,
    decode,
    cost: Some(cost),
    reach: Some(reach),
};

/// A step keeps its exact ends while their denominator has at most this many bits.
const KEPT_BITS: usize = 4096;

/// What one symbol did to the interval.
#[derive(Debug, Clone)]
pub(crate) struct Narrowing {
    pub probability: Fraction,
    pub partition: Partition,
    /// The new interval, unless its ends have grown too long to keep for every step.
    pub ends: Option<Range<Fraction>>,
    /// −log₂ of the new width.
    pub information: f64,
    /// The interval once the settled and the pending bits are zoomed away.
    pub zoomed: Range<f64>,
    /// The number of bits that wait on which side of a midpoint the interval will fall.
    pub pending: usize,
    /// For the decoder: where the coded point lay in the old interval, from 0 to 1.
    pub point: Option<f64>,
}

/// The interval of the whole message.
#[derive(Debug, Clone)]
pub(crate) struct FinalInterval {
    pub low: Fraction,
    pub high: Fraction,
    /// −log₂ of its width.
    pub information: f64,
}

/// What gives each symbol its share of a total.
pub(super) trait ArithmeticModel {
    fn alphabet_size(&self) -> usize;
    fn total(&self) -> UBig;
    fn span(&self, symbol: Symbol) -> SymbolSpan<UBig>;
    /// The symbol whose span holds `point`, which is below the total.
    fn find(&self, point: &UBig) -> Symbol;
    /// −log₂ of the symbol's share.
    fn information(&self, symbol: Symbol) -> f64;
    /// Takes note that `symbol` has been coded.
    fn learn(&mut self, _symbol: Symbol) {}
}

/// The source's own weights as a model.
struct FixedModel<'a> {
    source: &'a Source,
    /// For each symbol, the sum of the weights before it.
    starts: Vec<UBig>,
    information: Vec<f64>,
}

impl<'a> FixedModel<'a> {
    fn new(source: &'a Source) -> Self {
        let mut starts = Vec::new();
        let mut information = Vec::new();
        let mut sum = UBig::ZERO;
        for weight in source.weights() {
            starts.push(sum.clone());
            information.push(log2(source.total()) - log2(weight));
            sum += weight;
        }
        Self {
            source,
            starts,
            information,
        }
    }
}

impl ArithmeticModel for FixedModel<'_> {
    fn alphabet_size(&self) -> usize {
        self.source.len()
    }

    fn total(&self) -> UBig {
        self.source.total().clone()
    }

    fn span(&self, symbol: Symbol) -> SymbolSpan<UBig> {
        SymbolSpan {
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

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    agreement.source.check_possible(message)?;
    encode_with(FixedModel::new(agreement.source), message, encoder)
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    decode_with(FixedModel::new(agreement.source), decoder)
}

pub(super) fn encode_with(
    mut model: impl ArithmeticModel,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
) -> CoderResult {
    let mut interval = MessageInterval::UNIT;
    for &symbol in message {
        interval.narrow(&model.span(symbol), &model.total(), &mut encoder.bits);
        encoder.step(1, || narrowing_event(&interval, &model, symbol, None))?;
        model.learn(symbol);
    }
    let code = interval.whole.midpoint_code();
    let settled = encoder.bits.len();
    encoder.bits.extend(code.0.into_iter().skip(settled));
    encoder.step(0, || final_event(&interval.whole))
}

pub(super) fn decode_with(
    mut model: impl ArithmeticModel,
    decoder: &mut Decoder<'_>,
) -> CoderResult {
    let digits = decoder.bits.peek_all();
    let mut interval = MessageInterval::UNIT;
    // The coded point lies at offset / width of the current interval.
    let mut offset = Radix::BINARY.value(&digits);
    let mut width = UBig::ONE << digits.len();
    while decoder.missing() > 0 {
        let point = rough_ratio(&offset, &width);
        offset *= model.total();
        let symbol = model.find(&(&offset / &width));
        let span = model.span(symbol);
        offset -= &span.start * &width;
        width *= &span.size;

        // The step's bits are those that the encoder settled with this symbol.
        let mut settled = Bits::default();
        interval.narrow(&span, &model.total(), &mut settled);
        decoder.bits.skip(settled.len())?;
        decoder.message.push(symbol);
        decoder.step(|| narrowing_event(&interval, &model, symbol, Some(point)))?;
        model.learn(symbol);
    }
    let bits_read = digits.len() - decoder.bits.remaining();
    decoder
        .bits
        .skip(interval.whole.code_length() - bits_read)?;
    decoder.step(|| final_event(&interval.whole))
}

fn narrowing_event(
    interval: &MessageInterval,
    model: &impl ArithmeticModel,
    symbol: Symbol,
    point: Option<f64>,
) -> StepEvent {
    let MessageInterval {
        whole,
        zoomed,
        pending,
    } = interval;
    let total = model.total();
    let share_of = |symbol| {
        let span = model.span(symbol);
        rough_share(&span.start, &span.size, &total)
    };
    let ends = if whole.denominator.bit_len() <= KEPT_BITS {
        Some(whole.low_end()..whole.high_end())
    } else {
        None
    };
    StepEvent::Narrowing(Box::new(Narrowing {
        partition: Partition::new(model.alphabet_size(), symbol, share_of),
        probability: Fraction::new(model.span(symbol).size, total),
        ends,
        information: whole.information(),
        zoomed: rough_share(&zoomed.low, &zoomed.width, &zoomed.denominator),
        pending: *pending,
        point,
    }))
}

fn final_event(whole: &ExactInterval) -> StepEvent {
    StepEvent::FinalInterval(Box::new(FinalInterval {
        low: whole.low_end(),
        high: whole.high_end(),
        information: whole.information(),
    }))
}

/// A ratio of at most 1, well enough to draw, from the leading bits alone.
fn rough_ratio(part: &UBig, whole: &UBig) -> f64 {
    let dropped = whole.bit_len().saturating_sub(64);
    (part >> dropped).to_f64().value() / (whole >> dropped).to_f64().value()
}

/// [start, start + size) as a part of [0, 1), well enough to draw.
fn rough_share(start: &UBig, size: &UBig, whole: &UBig) -> Range<f64> {
    rough_ratio(start, whole)..rough_ratio(&(start + size), whole)
}

/// The number of bits that [`encode_with`] writes. Exact fractions take quadratic time, so for a
/// long message it comes from a sum of logarithms, and may be off by one.
pub(super) fn code_length(
    mut model: impl ArithmeticModel,
    message: &[Symbol],
    progress: &Progress,
) -> CoderResult<u64> {
    const MAX_EXACT_SYMBOLS: usize = 1 << 16;
    const MAX_EXACT_BITS: usize = 1 << 17;
    // The length depends on the width alone, so the low end stays 0.
    let mut interval = ExactInterval::UNIT;
    let mut is_exact = true;
    let mut information = 0.0;
    for (done, &symbol) in message.iter().enumerate() {
        if done == MAX_EXACT_SYMBOLS || interval.denominator.bit_len() > MAX_EXACT_BITS {
            is_exact = false;
        }
        if is_exact {
            interval.width *= model.span(symbol).size;
            interval.denominator *= model.total();
        }
        information += model.information(symbol);
        model.learn(symbol);
        progress.step(done, message.len())?;
    }
    if is_exact {
        Ok(interval.code_length() as u64)
    } else {
        Ok(information.ceil() as u64 + 1)
    }
}

/// The model is the weights, as whole numbers in lowest terms.
fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let source = agreement.source;
    source.check_possible(message)?;
    let mut model = 0;
    for weight in source.weights() {
        model += gamma_length((weight + 1u8).bit_len());
    }
    Ok(Cost {
        message: code_length(FixedModel::new(source), message, agreement.progress)?,
        model,
    })
}

fn reach(source: &Source) -> usize {
    reach_at(log2(source.total()))
}

/// The most symbols to trace if each adds so many bits to the denominator. Every bit written is a
/// pass over the whole denominator, so the work is the square of its length.
pub(super) fn reach_at(bits_per_symbol: f64) -> usize {
    (160_000.0 / (bits_per_symbol + 1.0)) as usize
}
