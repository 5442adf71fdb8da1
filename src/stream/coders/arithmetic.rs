//! Arithmetic coding on exact fractions.
//!
//! The message is an interval of [0, 1): each symbol narrows it to that symbol's share, so its
//! width is the message's probability. The first ⌈−log₂ width⌉ + 1 bits of its midpoint name a
//! point inside it, whatever bits follow. The other endings take fewer.

use std::ops::Range;

use dashu_base::BitTest;
use dashu_int::UBig;

use super::arithmetic_models::{ArithmeticModel, FixedModel};
use super::bits::{Bits, gamma_length};
use super::exact_interval::{ExactInterval, MessageInterval};
use super::shares::{Partition, SymbolSpan};
use super::{
    Agreement, CoderOutput, CoderRecipe, CoderResult, Cost, Decoder, Encoder, Ending, StepEvent,
};
use crate::code::{Codeword, Digit, Radix};
use crate::source::{Source, Symbol};
use crate::support::{Fraction, log2};

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "Arithmetic",
    short_title: None,
    gist: "nested intervals",
    file_number: 4,
    output: CoderOutput::Tag,
    uses_weights: true,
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
    /// The earlier symbols on which that probability depends.
    pub context: Vec<Symbol>,
    pub partition: Partition,
    /// The new interval, unless its ends have grown too long to keep for every step.
    pub ends: Option<Range<Fraction>>,
    /// −log₂ of the new width.
    pub information: f64,
    /// The interval once the settled and the pending bits are zoomed away.
    pub zoomed: Range<f64>,
    /// The number of bits that the symbol settled. The step lacks any last zeros that the code omits.
    pub settled: usize,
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

impl FinalInterval {
    /// The midpoint, which books call the tag.
    pub fn tag(&self) -> Fraction {
        let numerator = self.low.numerator() * self.high.denominator()
            + self.high.numerator() * self.low.denominator();
        Fraction::new(
            numerator,
            self.low.denominator() * self.high.denominator() * 2u8,
        )
    }
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let model = FixedModel::new(agreement.source, agreement.chain);
    model.check_possible(message)?;
    encode_with(model, agreement.tuning.ending, message, encoder)
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let model = FixedModel::new(agreement.source, agreement.chain);
    decode_with(model, agreement.tuning.ending, decoder)
}

pub(super) fn encode_with(
    mut model: impl ArithmeticModel,
    ending: Ending,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
) -> CoderResult {
    let mut interval = MessageInterval::UNIT;
    for &symbol in message {
        let before = encoder.bits.len();
        interval.narrow(&model.span(symbol), &model.total(), &mut encoder.bits);
        let settled = encoder.bits.len() - before;
        encoder.step(1, || {
            narrowing_event(&interval, &model, symbol, settled, None)
        })?;
        model.learn(symbol)?;
    }
    // The shortest point may be shorter than the settled bits, if they end in zeros.
    let Codeword(code) = interval.whole.code(ending);
    encoder.keep_bits(code.len());
    let settled = encoder.bits.len();
    encoder.bits.extend(code.into_iter().skip(settled));
    encoder.step(0, || final_event(&interval.whole))
}

pub(super) fn decode_with(
    mut model: impl ArithmeticModel,
    ending: Ending,
    decoder: &mut Decoder<'_>,
) -> CoderResult {
    let coded_point = decoder
        .tag
        .cloned()
        .unwrap_or_else(|| binary_fraction(&decoder.bits.peek_all()));
    // The coded point lies at offset / width of the current interval.
    let mut offset = coded_point.numerator();
    let mut width = coded_point.denominator().clone();
    let mut interval = MessageInterval::UNIT;
    while !decoder.is_complete() {
        let point = rough_ratio(&offset, &width);
        offset *= model.total();
        let symbol = model.find(&(&offset / &width));
        let span = model.span(symbol);
        offset -= &span.start * &width;
        width *= &span.size;

        // The step's bits are those that the encoder settled with this symbol.
        let mut settled = Bits::default();
        interval.narrow(&span, &model.total(), &mut settled);
        if decoder.tag.is_some() {
            decoder
                .implied_bits
                .extend(settled.digits(0..settled.len()));
        }
        // Zeros follow the last bit, so the bits cannot run out.
        decoder
            .bits
            .skip(settled.len().min(decoder.bits.remaining()))?;
        decoder.message.push(symbol);
        decoder.step(|| narrowing_event(&interval, &model, symbol, settled.len(), Some(point)))?;
        model.learn(symbol)?;
    }
    if decoder.tag.is_some() {
        let Codeword(code) = interval.whole.code(ending);
        let settled = decoder.implied_bits.len();
        decoder.implied_bits.extend(code.into_iter().skip(settled));
    }
    decoder.bits.skip(decoder.bits.remaining())?;
    decoder.step(|| final_event(&interval.whole))
}

/// The number that has these `digits` after the binary point.
fn binary_fraction(digits: &[Digit]) -> Fraction {
    Fraction::new(Radix::BINARY.value(digits), UBig::ONE << digits.len())
}

fn narrowing_event(
    interval: &MessageInterval,
    model: &impl ArithmeticModel,
    symbol: Symbol,
    settled: usize,
    point: Option<f64>,
) -> StepEvent {
    let MessageInterval {
        whole,
        zoomed,
        pending,
    } = interval;
    let total = model.total();
    let share_of = |symbol| rough_span(&model.span(symbol), &total);
    let ends = if whole.denominator.bit_len() <= KEPT_BITS {
        Some(whole.low_end()..whole.high_end())
    } else {
        None
    };
    StepEvent::Narrowing(Box::new(Narrowing {
        partition: Partition::new(model.alphabet_size(), symbol, share_of),
        probability: Fraction::new(model.span(symbol).size, total),
        context: model.context().to_vec(),
        ends,
        settled,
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

fn rough_span(span: &SymbolSpan<UBig>, total: &UBig) -> Range<f64> {
    rough_share(&span.start, &span.size, total)
}

/// The number of bits that [`encode_with`] writes. Exact fractions take quadratic time, so for a
/// long message it comes from a sum of logarithms, and may be off by a bit or two.
pub(super) fn code_length(
    mut model: impl ArithmeticModel,
    agreement: &Agreement<'_>,
    message: &[Symbol],
) -> CoderResult<u64> {
    const MAX_EXACT_SYMBOLS: usize = 1 << 16;
    const MAX_EXACT_BITS: usize = 1 << 17;
    let mut interval = ExactInterval::UNIT;
    let mut is_exact = true;
    let mut information = 0.0;
    for (done, &symbol) in message.iter().enumerate() {
        if done == MAX_EXACT_SYMBOLS || interval.denominator.bit_len() > MAX_EXACT_BITS {
            is_exact = false;
        }
        if is_exact {
            interval.narrow(&model.span(symbol), &model.total());
        }
        information += model.information(symbol);
        model.learn(symbol)?;
        agreement.progress.step(done, message.len())?;
    }
    if is_exact {
        Ok(interval.code_length(agreement.tuning.ending) as u64)
    } else {
        Ok(information.ceil() as u64 + 1)
    }
}

/// The sources whose weights the decoder must be told: the chain's rows, or the one source.
fn model_sources<'a>(agreement: &Agreement<'a>) -> &'a [Source] {
    match agreement.chain {
        Some(chain) => chain.rows(),
        None => std::slice::from_ref(agreement.source),
    }
}

/// The model is the weights, as whole numbers in lowest terms.
fn cost(agreement: &Agreement<'_>, message: &[Symbol]) -> CoderResult<Cost> {
    let model = FixedModel::new(agreement.source, agreement.chain);
    model.check_possible(message)?;
    let mut model_bits = 0;
    for weight in model_sources(agreement).iter().flat_map(Source::weights) {
        model_bits += gamma_length((weight + 1u8).bit_len());
    }
    Ok(Cost {
        message: code_length(model, agreement, message)?,
        model: model_bits,
    })
}

fn reach(agreement: &Agreement<'_>) -> usize {
    let totals = model_sources(agreement).iter().map(Source::total);
    reach_at(totals.map(log2).fold(0.0, f64::max))
}

/// The most symbols to trace if each adds so many bits to the denominator. Every bit written is a
/// pass over the whole denominator, so the work is the square of its length.
pub(super) fn reach_at(bits_per_symbol: f64) -> usize {
    (160_000.0 / (bits_per_symbol + 1.0)) as usize
}
