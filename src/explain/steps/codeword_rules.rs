//! The words for each rule by which a block gets its codeword in turn.

use std::ops::Range;

use super::symbols_or_blocks;
use crate::code::{Code, Codeword, CodewordRule, Radix, RankedBlock};
use crate::explain::report;
use crate::source::{DictionaryOrder, Symbol};
use crate::support::{Fraction, figures, log2};

/// The number of digits of an expansion that are shown beyond those that are kept.
const EXTRA_DIGITS: usize = 4;

/// The sentence that opens the steps.
pub(super) fn plan(code: &Code, rule: CodewordRule) -> String {
    let blocks = symbols_or_blocks(code);
    let kraft = "Kraft sum is at most 1, so each will find a free node.";
    match rule {
        CodewordRule::Cumulative => format!(
            "Sort the {blocks} by probability, and add up the probabilities that come before each."
        ),
        CodewordRule::Midpoint => format!(
            "Lay the {blocks} along [0, 1) in their own order, each as wide as its probability."
        ),
        CodewordRule::DictionaryNumber | CodewordRule::GivenCodewords => {
            format!("Take the {blocks} in their own order.")
        }
        CodewordRule::Rank(_) => {
            format!("Sort the {blocks} by probability. Only their order will matter.")
        }
        CodewordRule::FoundLengths(tell_lengths) => {
            let lengths = tell_lengths(code.design(), code.source());
            format!("{lengths} Sort the {blocks} by length; their {kraft}")
        }
        CodewordRule::GivenLengths => format!("Sort the {blocks} by length. Their {kraft}"),
        CodewordRule::Lone => "There is nothing to choose between.".into(),
    }
}

/// How `block` comes by its codeword: the end of a sentence that begins with its name.
pub(super) fn reason(code: &Code, rule: CodewordRule, block: &[Symbol]) -> String {
    let codeword = code.codeword(block).unwrap_or_default();
    let word = report::codeword_brief(&codeword);
    let length = figures::counted(codeword.len(), code.radix().unit());
    match rule {
        CodewordRule::Cumulative => format!(
            "needs ⌈{:.3}⌉ = {length}. The probability before it is {}: keep {word}.",
            ideal_length(code, block),
            both_ways(&cumulative(code, block), codeword.len(), code.radix())
        ),
        CodewordRule::Midpoint => format!(
            "needs ⌈{:.3}⌉ + 1 = {length}. Its interval's midpoint is {}: keep {word}.",
            ideal_length(code, block),
            both_ways(&midpoint(code, block), codeword.len(), code.radix())
        ),
        CodewordRule::DictionaryNumber => format!(
            "is number {} in dictionary order, which in {length} is {word}.",
            figures::count(code.radix().value(&codeword))
        ),
        CodewordRule::Rank(tell_codeword) => tell_codeword(&RankedBlock {
            rank: code.extension().rank(block),
            codeword: &word,
            design: code.design(),
            source: code.source(),
        }),
        CodewordRule::FoundLengths(_) | CodewordRule::GivenLengths => {
            let interval = interval_of(&codeword, code.radix());
            format!(
                "needs {length}, so it takes the first free node at that depth, {word}, \
                 and with it [{}, {}).",
                figures::brief(&interval.start),
                figures::brief(&interval.end)
            )
        }
        CodewordRule::GivenCodewords => format!("has the codeword that you gave it: {word}."),
        CodewordRule::Lone => "is the only one that can occur, and by convention gets 0.".into(),
    }
}

/// The point of the unit interval whose first digits are a block's codeword.
pub(super) struct CodewordPoint {
    /// What a table calls it.
    pub title: &'static str,
    pub value: Fraction,
}

/// The block's point, if the rule works with points.
pub(super) fn point(code: &Code, rule: CodewordRule, block: &[Symbol]) -> Option<CodewordPoint> {
    match rule {
        CodewordRule::Cumulative => Some(CodewordPoint {
            title: "before",
            value: cumulative(code, block),
        }),
        CodewordRule::Midpoint => Some(CodewordPoint {
            title: "midpoint",
            value: midpoint(code, block),
        }),
        CodewordRule::DictionaryNumber
        | CodewordRule::Rank(_)
        | CodewordRule::FoundLengths(_)
        | CodewordRule::GivenLengths
        | CodewordRule::GivenCodewords
        | CodewordRule::Lone => None,
    }
}

/// The probability of all blocks that rank before this one.
fn cumulative(code: &Code, block: &[Symbol]) -> Fraction {
    let runs = code.extension().runs();
    let rank = code.extension().rank(block);
    runs.probability(runs.mass_before(&rank))
}

/// The midpoint of the block's interval, with the blocks in dictionary order.
fn midpoint(code: &Code, block: &[Symbol]) -> Fraction {
    let extension = code.extension();
    let interval = DictionaryOrder::of_possible(extension.source(), extension.n()).interval(block);
    Fraction::new(
        interval.start * 2u8 + interval.width,
        extension.runs().denominator() * 2u8,
    )
}

/// log_D 1/p.
fn ideal_length(code: &Code, block: &[Symbol]) -> f64 {
    let bits = log2(&code.denominator()) - log2(&code.source().block_weight(block));
    bits / code.radix().bits()
}

/// "0.7000, or 0.101|1001… in binary".
fn both_ways(point: &Fraction, kept: usize, radix: Radix) -> String {
    format!(
        "{}, or {} in {radix}",
        figures::probability(point, 4),
        expansion(point, kept, radix)
    )
}

/// `0.101|1001…`, with the bar after the digits that are kept.
pub(super) fn expansion(point: &Fraction, kept: usize, radix: Radix) -> String {
    let shown = kept + EXTRA_DIGITS;
    let digits = Codeword::from_fraction(&point.numerator(), point.denominator(), shown, radix);
    let remainder = point.numerator() * radix.pow(shown) % point.denominator();
    let more = if remainder.is_zero() { "" } else { "…" };
    format!(
        "0.{}|{}{more}",
        report::codeword_brief(&digits[..kept]),
        report::codeword_brief(&digits[kept..])
    )
}

/// The part of the unit interval whose digits start with `codeword`.
pub(super) fn interval_of(codeword: &Codeword, radix: Radix) -> Range<Fraction> {
    let value = radix.value(codeword);
    let scale = radix.pow(codeword.len());
    Fraction::new(value.clone(), scale.clone())..Fraction::new(value + 1u8, scale)
}
