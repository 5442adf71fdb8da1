//! Codes for the whole numbers, given to the blocks by falling probability.
//!
//! They use only the order of the probabilities, never their values.

use std::sync::Arc;

use super::parameter::Parameter;
use super::recipe::{BuildFn, Built, MethodRecipe};
use crate::code::codebook::listed::{self, Listing};
use crate::code::{CodeError, Codeword, Digit, Radix};
use crate::source::Extension;

const fn recipe(title: &'static str, build: BuildFn) -> MethodRecipe {
    MethodRecipe {
        title,
        binary_only: true,
        parameter: None,
        fits: listed::fits,
        build,
    }
}

pub(crate) const UNARY: MethodRecipe = recipe("Unary", |extension, _, _| ranked(extension, unary));
pub(crate) const GOLOMB: MethodRecipe = MethodRecipe {
    parameter: Some(&DIVISOR),
    ..recipe("Golomb", |extension, design, _| {
        let divisor = DIVISOR.value(design, extension.source());
        ranked(extension, |rank| golomb(rank, divisor))
    })
};
pub(crate) const DIVISOR: Parameter = Parameter {
    key: "divisor",
    name: "divisor",
    value_name: "M",
    help: "The divisor of --method golomb [default: 2]",
    default: |_, _, _| 2,
};
pub(crate) const GAMMA: MethodRecipe = recipe("Elias gamma", |extension, _, _| {
    ranked(extension, |rank| gamma(rank + 1))
});
pub(crate) const DELTA: MethodRecipe = recipe("Elias delta", |extension, _, _| {
    ranked(extension, |rank| delta(rank + 1))
});
pub(crate) const OMEGA: MethodRecipe = recipe("Elias omega", |extension, _, _| {
    ranked(extension, |rank| omega(rank + 1))
});

fn ranked(
    extension: &Arc<Extension>,
    codeword: impl Fn(usize) -> Vec<Digit>,
) -> Result<Built, CodeError> {
    let blocks = extension.runs().blocks();
    let fits = Listing::fits(extension, 0)
        && Listing::fits(
            extension,
            codeword(usize::try_from(&blocks).unwrap_or(1) - 1).len(),
        );
    if !fits {
        return Err(CodeError::TooMany {
            blocks: blocks.to_string(),
        });
    }
    let listing = Listing::of_possible(extension);
    let entries = listing
        .by_rank
        .iter()
        .enumerate()
        .map(|(rank, &index)| (Codeword(codeword(rank)), index as usize))
        .collect();
    Ok(Built::listed(listing, entries))
}

fn in_bits(number: usize, length: usize) -> Vec<Digit> {
    Codeword::from_value(&number.into(), length, Radix::BINARY).0
}

fn binary(number: usize) -> Vec<Digit> {
    in_bits(number, number.ilog2() as usize + 1)
}

/// So many ones, then a zero.
fn unary(number: usize) -> Vec<Digit> {
    [vec![1; number], vec![0]].concat()
}

/// The quotient in unary, then the remainder in truncated binary: the first remainders are a bit
/// shorter, so that no string goes to waste.
fn golomb(number: usize, divisor: usize) -> Vec<Digit> {
    let bits = divisor.next_power_of_two().ilog2() as usize;
    let (short, remainder) = ((1 << bits) - divisor, number % divisor);
    [
        unary(number / divisor),
        if remainder < short {
            in_bits(remainder, bits - 1)
        } else {
            in_bits(remainder + short, bits)
        },
    ]
    .concat()
}

/// A zero for each bit after the first, then the number in binary.
fn gamma(number: usize) -> Vec<Digit> {
    in_bits(number, 2 * number.ilog2() as usize + 1)
}

/// The number of bits in gamma, then the bits after the first.
fn delta(number: usize) -> Vec<Digit> {
    [&gamma(number.ilog2() as usize + 1), &binary(number)[1..]].concat()
}

/// The number in binary and a zero, after its length less one in the same way, down to 1.
fn omega(mut number: usize) -> Vec<Digit> {
    let mut digits = vec![0];
    while number > 1 {
        digits.splice(..0, binary(number));
        number = number.ilog2() as usize;
    }
    digits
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
