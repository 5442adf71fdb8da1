//! The best prefix code with no codeword longer than a limit.
//!
//! Huffman's lengths serve if they keep to it; otherwise package-merge finds the best that do.

pub(crate) mod package_merge;

use std::sync::Arc;

use dashu_int::UBig;

use super::huffman;
use super::narration::{CodewordRule, Narration};
use super::parameter::Parameter;
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::{self, Listing};
use crate::code::{CodeError, Design, Radix, Ties};
use crate::source::{Extension, ExtensionSize, Source};
use crate::support::Progress;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Length-limited",
    binary_only: false,
    parameter: Some(&MAX_LENGTH),
    block_sizes: BlockSizes::OneAtATime(has_room),
    guarantee: Guarantee::Nothing,
    narration: Narration::InTurn(CodewordRule::FoundLengths(tell_lengths)),
    fits,
    build,
};

pub(crate) const MAX_LENGTH: Parameter = Parameter {
    key: "max_length",
    name: "maximum length",
    value_name: "N",
    help: "The longest codeword of --method limited [default: one more than a fixed length]",
    default: default_max_length,
};

/// One digit more than a fixed-length code would take.
fn default_max_length(source: &Source, radix: Radix, n: usize) -> usize {
    // A larger n is refused later; the cap keeps this power small until then.
    let blocks = UBig::from(source.sorted().len()).pow(n.min(64));
    radix.digits_for(&blocks) + 1
}

/// The most items, over all levels, that package-merge may handle.
const MAX_ITEMS: usize = 1 << 22;

/// Whether the maximum length leaves a codeword for each block.
fn has_room(design: &Design, source: &Source) -> bool {
    let blocks = UBig::from(source.sorted().len()).pow(design.n);
    design.radix.digits_for(&blocks) <= MAX_LENGTH.value(design, source)
}

fn fits(design: &Design, source: &Source, size: &ExtensionSize) -> bool {
    let fits = |longest| fits_with_longest(longest, source, size, design.n);
    // A maximum that is too long to fit does no harm if Huffman's code stays far below it. That code
    // is built only if its blocks are few enough for the shortest codewords.
    fits(MAX_LENGTH.value(design, source)) || (fits(1) && fits(huffman_longest(design, source)))
}

/// Whether the blocks of `n` can be listed and package-merged, with codewords up to `longest`.
fn fits_with_longest(longest: usize, source: &Source, size: &ExtensionSize, n: usize) -> bool {
    listing::fits(source, size, n, |_| longest)
        && source.sorted().len().pow(n as u32) <= MAX_ITEMS / longest.max(1)
}

/// The length of Huffman's longest codeword, for blocks that are few enough to list.
fn huffman_longest(design: &Design, source: &Source) -> usize {
    // Nothing can cancel a default `Progress`.
    let progress = Progress::default();
    let Ok(extension) = Extension::new(source, design.n, &progress) else {
        return 0;
    };
    let levels =
        huffman::depths::levels(extension.runs(), design.radix, Ties::MinVariance, &progress);
    levels.unwrap_or_default().longest()
}

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    let runs = extension.runs();
    let radix = design.radix;
    let limit = MAX_LENGTH.value(design, extension.source());
    let least = radix.digits_for(&runs.blocks());
    if limit < least {
        return Err(CodeError::NoRoom {
            blocks: runs.blocks().to_string(),
            length: limit,
            least,
        });
    }
    let unlimited = huffman::depths::levels(runs, radix, Ties::MinVariance, progress)?;
    let listing = Listing::of_possible(extension);
    let lengths = if unlimited.longest() <= limit {
        unlimited.by_rank()
    } else {
        package_merge::lengths(&listing.sorted_weights(), limit, radix)
    };
    Ok(Built::listed(ListedCode::canonical(
        listing, &lengths, radix,
    )))
}

fn tell_lengths(design: &Design, source: &Source) -> String {
    let limit = MAX_LENGTH.value(design, source);
    format!("Package-merge finds the best lengths of at most {limit}.")
}
