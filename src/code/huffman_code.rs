//! Huffman's code: the algorithm's lengths, with codewords from its tree where that can be listed.

use std::sync::Arc;

use super::forest::Forest;
use super::huffman::{dummies, levels};
use super::recipe::{Built, Recipe};
use super::table::{Listing, Table};
use super::{CodeError, Design, Labelling, Labels, Radix, Ties, canonical};
use crate::source::{Extension, Watch};

pub(super) const RECIPE: Recipe =
    Recipe { title: "Huffman", binary_only: false, fits: |size, n| size.fits(n, 1.0), build };

fn build(extension: &Arc<Extension>, design: &Design, watch: &Watch) -> Result<Built, CodeError> {
    let Design { radix, ties, labels, .. } = *design;
    if let Some(lone) = Built::lone(extension, radix) {
        return Ok(lone);
    }
    let levels = levels(extension.runs(), radix, ties, watch)?;
    let mut built = if Listing::fits(extension, levels.longest()) {
        let extension = Arc::clone(extension);
        Built::new(levels.profile(extension.runs()), move || as_merged(&extension, radix, ties, labels))
    } else {
        let mut built = Built::canonical(extension, levels, radix);
        built.labelling = Labelling::ByRun;
        built
    };
    built.dummies = dummies(&extension.runs().blocks(), radix);
    Ok(built)
}

/// The code read off the tree as it was merged, so that it matches work done by hand.
fn as_merged(extension: &Extension, radix: Radix, ties: Ties, labels: Labels) -> Table {
    let listing = Listing::of_possible(extension);
    let mut entries = Forest::grow(extension.runs(), radix, ties).codewords(labels);
    entries.iter_mut().for_each(|(_, rank)| *rank = listing.by_rank[*rank] as usize);
    if labels == Labels::Canonical {
        entries.sort_unstable_by_key(|(_, index)| *index);
        let lengths: Vec<usize> = entries.iter().map(|(codeword, _)| codeword.len()).collect();
        entries = canonical::codewords(&lengths, radix).into_iter().zip(0..).collect();
    }
    Table::new(listing, entries)
}
