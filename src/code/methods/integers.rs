//! Codes for the whole numbers, given to the blocks by falling probability.
//!
//! They use only the order of the probabilities, never their values.

use std::sync::Arc;

use super::narration::{CodewordRule, Narration, RankedBlock};
use super::parameter::Parameter;
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::{self, Listing};
use crate::code::{CodeError, Codeword, Design, Digit, Radix};
use crate::source::{Extension, ExtensionSize, Source};
use crate::support::Progress;

pub(crate) const UNARY: MethodRecipe = recipe::<Unary>("Unary", tell_unary);
pub(crate) const GOLOMB: MethodRecipe = MethodRecipe {
    parameter: Some(&DIVISOR),
    ..recipe::<Golomb>("Golomb", tell_golomb)
};
pub(crate) const GAMMA: MethodRecipe = recipe::<EliasGamma>("Elias gamma", tell_gamma);
pub(crate) const DELTA: MethodRecipe = recipe::<EliasDelta>("Elias delta", tell_delta);
pub(crate) const OMEGA: MethodRecipe = recipe::<EliasOmega>("Elias omega", tell_omega);

pub(crate) const DIVISOR: Parameter = Parameter {
    key: "divisor",
    name: "divisor",
    value_name: "M",
    help: "The divisor of --method golomb [default: 2]",
    default: |_, _, _| 2,
};

/// The recipe that all these codes share. `tell` says how a block came by its codeword.
const fn recipe<C: IntegerCode>(
    title: &'static str,
    tell: fn(&RankedBlock<'_>) -> String,
) -> MethodRecipe {
    MethodRecipe {
        title,
        binary_only: true,
        parameter: None,
        block_sizes: BlockSizes::Any,
        guarantee: Guarantee::Nothing,
        narration: Narration::InTurn(CodewordRule::Rank(tell)),
        fits: fits::<C>,
        build: build::<C>,
    }
}

/// One of these codes.
trait IntegerCode {
    /// The codeword of the block of this rank, from 0. No later rank has a shorter one.
    fn codeword(rank: usize, design: &Design, source: &Source) -> Vec<Digit>;
}

fn fits<C: IntegerCode>(design: &Design, source: &Source, size: &ExtensionSize) -> bool {
    let longest = |blocks: usize| C::codeword(blocks - 1, design, source).len();
    listing::fits(source, size, design.n, longest)
}

fn build<C: IntegerCode>(
    extension: &Arc<Extension>,
    design: &Design,
    _: &Progress,
) -> Result<Built, CodeError> {
    let listing = Listing::of_possible(extension);
    let codeword_of = |rank| C::codeword(rank, design, extension.source());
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

struct Unary;

impl IntegerCode for Unary {
    fn codeword(rank: usize, _: &Design, _: &Source) -> Vec<Digit> {
        unary(rank)
    }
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

struct Golomb;

impl IntegerCode for Golomb {
    fn codeword(rank: usize, design: &Design, source: &Source) -> Vec<Digit> {
        golomb(rank, DIVISOR.value(design, source))
    }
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

struct EliasGamma;

impl IntegerCode for EliasGamma {
    fn codeword(rank: usize, _: &Design, _: &Source) -> Vec<Digit> {
        gamma(rank + 1)
    }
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

struct EliasDelta;

impl IntegerCode for EliasDelta {
    fn codeword(rank: usize, _: &Design, _: &Source) -> Vec<Digit> {
        delta(rank + 1)
    }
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

struct EliasOmega;

impl IntegerCode for EliasOmega {
    fn codeword(rank: usize, _: &Design, _: &Source) -> Vec<Digit> {
        omega(rank + 1)
    }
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

    fn all(codeword: &dyn Fn(usize) -> Vec<Digit>, numbers: &[usize]) -> Vec<String> {
        let text_of = |&number: &usize| digits_text(&codeword(number));
        numbers.iter().map(text_of).collect()
    }

    #[test]
    fn the_codewords_are_those_worked_out_from_the_definitions() {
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
