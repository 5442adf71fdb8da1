//! Codes for the whole numbers, given to the blocks by falling probability.
//!
//! They use only the order of the probabilities, never their values.

use std::sync::Arc;

use super::narration::{CodewordRule, Narration, RankedBlock};
use super::parameter::Parameter;
use super::recipe::{BlockSizes, BuildFn, Built, Guarantee, MethodRecipe};
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::{self, Listing};
use crate::code::{CodeError, Codeword, Design, Digit, Radix};
use crate::source::Extension;
use crate::support::Progress;

pub(crate) const UNARY: MethodRecipe = recipe("Unary", build_unary, tell_unary);
pub(crate) const GOLOMB: MethodRecipe = MethodRecipe {
    parameter: Some(&DIVISOR),
    ..recipe("Golomb", build_golomb, tell_golomb)
};
pub(crate) const GAMMA: MethodRecipe = recipe("Elias gamma", build_gamma, tell_gamma);
pub(crate) const DELTA: MethodRecipe = recipe("Elias delta", build_delta, tell_delta);
pub(crate) const OMEGA: MethodRecipe = recipe("Elias omega", build_omega, tell_omega);

pub(crate) const DIVISOR: Parameter = Parameter {
    key: "divisor",
    name: "divisor",
    value_name: "M",
    help: "The divisor of --method golomb [default: 2]",
    default: |_, _, _| 2,
};

/// The recipe that all these codes share. `tell` says how a block came by its codeword.
const fn recipe(
    title: &'static str,
    build: BuildFn,
    tell: fn(&RankedBlock<'_>) -> String,
) -> MethodRecipe {
    MethodRecipe {
        title,
        binary_only: true,
        parameter: None,
        block_sizes: BlockSizes::Any,
        guarantee: Guarantee::Nothing,
        narration: Narration::InTurn(CodewordRule::Rank(tell)),
        fits: listing::fits,
        build,
    }
}

/// The code that gives the block of each rank, from 0, the codeword `codeword_of(rank)`.
fn ranked(
    extension: &Extension,
    codeword_of: impl Fn(usize) -> Vec<Digit>,
) -> Result<Built, CodeError> {
    let blocks = extension.runs().blocks();
    let last_rank = usize::try_from(&blocks).unwrap_or(1) - 1;
    // The last codeword is made only once the blocks are known to be few, as it may be that long.
    if !Listing::fits(extension, 0) || !Listing::fits(extension, codeword_of(last_rank).len()) {
        return Err(CodeError::TooMany {
            blocks: blocks.to_string(),
        });
    }
    let listing = Listing::of_possible(extension);
    Ok(Built::listed(ListedCode::ranked(listing, codeword_of)))
}

/// `number` in exactly `length` bits.
fn in_bits(number: usize, length: usize) -> Vec<Digit> {
    Codeword::from_value(&number.into(), length, Radix::BINARY).0
}

/// The number of bits of a positive number.
fn bit_count(number: usize) -> usize {
    number.ilog2() as usize + 1
}

/// A positive number in binary, without leading zeros.
fn binary(number: usize) -> Vec<Digit> {
    in_bits(number, bit_count(number))
}

/// As many ones as `number`, then a zero.
fn unary(number: usize) -> Vec<Digit> {
    [vec![1; number], vec![0]].concat()
}

fn build_unary(extension: &Arc<Extension>, _: &Design, _: &Progress) -> Result<Built, CodeError> {
    ranked(extension, unary)
}

fn tell_unary(block: &RankedBlock<'_>) -> String {
    format!(
        "{}: that many ones and a zero make {}.",
        block.has_rank(),
        block.codeword
    )
}

/// The quotient in unary, then the remainder in truncated binary.
fn golomb(number: usize, divisor: usize) -> Vec<Digit> {
    [
        unary(number / divisor),
        truncated_binary(number % divisor, divisor),
    ]
    .concat()
}

/// One of `count` numbers in binary. The first are a bit shorter, so that no string goes to waste.
fn truncated_binary(number: usize, count: usize) -> Vec<Digit> {
    let bits = count.next_power_of_two().ilog2() as usize;
    let short_ones = (1 << bits) - count;
    if number < short_ones {
        in_bits(number, bits - 1)
    } else {
        in_bits(number + short_ones, bits)
    }
}

fn build_golomb(
    extension: &Arc<Extension>,
    design: &Design,
    _: &Progress,
) -> Result<Built, CodeError> {
    let divisor = DIVISOR.value(design, extension.source());
    ranked(extension, |rank| golomb(rank, divisor))
}

fn tell_golomb(block: &RankedBlock<'_>) -> String {
    let divisor = DIVISOR.value(block.design, block.source);
    let quotient = &block.rank / divisor;
    let remainder = &block.rank % divisor;
    format!(
        "{} = {quotient} × {divisor} + {remainder}: \
             {quotient} in unary, then {remainder} in truncated binary, make {}.",
        block.has_rank(),
        block.codeword
    )
}

/// A zero for each bit after the first, then the number in binary. Elias's codes count from 1.
fn gamma(number: usize) -> Vec<Digit> {
    in_bits(number, 2 * bit_count(number) - 1)
}

fn build_gamma(extension: &Arc<Extension>, _: &Design, _: &Progress) -> Result<Built, CodeError> {
    ranked(extension, |rank| gamma(rank + 1))
}

fn tell_gamma(block: &RankedBlock<'_>) -> String {
    format!(
        "{}: that in binary, after a zero for each bit but its first, is {}.",
        block.is_in_place(),
        block.codeword
    )
}

/// The number of bits in gamma, then the bits after the first.
fn delta(number: usize) -> Vec<Digit> {
    [&gamma(bit_count(number)), &binary(number)[1..]].concat()
}

fn build_delta(extension: &Arc<Extension>, _: &Design, _: &Progress) -> Result<Built, CodeError> {
    ranked(extension, |rank| delta(rank + 1))
}

fn tell_delta(block: &RankedBlock<'_>) -> String {
    format!(
        "{}: its number of bits in gamma, then its bits but the first, make {}.",
        block.is_in_place(),
        block.codeword
    )
}

/// The number in binary and a zero, after its length less one in the same way, down to 1.
fn omega(mut number: usize) -> Vec<Digit> {
    let mut digits = vec![0];
    while number > 1 {
        digits.splice(..0, binary(number));
        number = bit_count(number) - 1;
    }
    digits
}

fn build_omega(extension: &Arc<Extension>, _: &Design, _: &Progress) -> Result<Built, CodeError> {
    ranked(extension, |rank| omega(rank + 1))
}

fn tell_omega(block: &RankedBlock<'_>) -> String {
    format!(
        "{}: that in binary and a zero, after the lengths that announce it, make {}.",
        block.is_in_place(),
        block.codeword
    )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::code::digits_text;

    #[test]
    fn the_codewords_are_those_worked_out_from_the_definitions() {
        let all = |codeword: &dyn Fn(usize) -> Vec<Digit>, numbers: &[usize]| {
            numbers
                .iter()
                .map(|&number| digits_text(&codeword(number)))
                .collect::<Vec<_>>()
        };
        assert_eq!(all(&unary, &[0, 3]), ["0", "1110"]);
        assert_eq!(
            all(&|number| golomb(number, 5), &[0, 2, 3, 4, 12]),
            ["000", "010", "0110", "0111", "11010"]
        );
        assert_eq!(all(&|number| golomb(number, 1), &[2]), ["110"]);
        assert_eq!(all(&gamma, &[1, 2, 9]), ["1", "010", "0001001"]);
        assert_eq!(
            all(&delta, &[1, 2, 4, 17]),
            ["1", "0100", "01100", "001010001"]
        );
        assert_eq!(
            all(&omega, &[1, 2, 4, 16, 100]),
            ["0", "100", "101000", "10100100000", "1011011001000"]
        );
    }
}
