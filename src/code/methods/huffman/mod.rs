//! Huffman's code: the algorithm's lengths, and the choice of codewords for them. They are read off
//! its tree while the blocks are few enough to merge one by one, and are canonical beyond that.

pub(crate) mod forest;
pub(super) mod merged_tree;
pub(crate) mod merging;

use std::sync::Arc;

use super::recipe::{Built, MethodRecipe};
use crate::code::codebook::canonical;
use crate::code::codebook::levels::Levels;
use crate::code::codebook::listed::{ListedCode, Listing};
use crate::code::{CodeError, Design, Labelling, Labels, Radix};
use crate::source::Extension;
use crate::support::Progress;
use forest::Forest;
use merged_tree::MergedTree;
use merging::{dummies, levels};

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Huffman",
    binary_only: false,
    parameter: None,
    fits: |size, n| size.fits(n, 1.0),
    build,
};

fn build(
    extension: &Arc<Extension>,
    design: &Design,
    progress: &Progress,
) -> Result<Built, CodeError> {
    let Design {
        radix,
        ties,
        labels,
        ..
    } = *design;
    if let Some(lone) = Built::lone(extension, radix) {
        return Ok(lone);
    }
    let levels = levels(extension.runs(), radix, ties, progress)?;
    let shared = Arc::clone(extension);
    let mut built = if !Listing::fits(extension, levels.longest()) {
        Built {
            labelling: Labelling::ByRun,
            ..Built::canonical(extension, levels, radix)
        }
    } else if labels == Labels::Canonical {
        Built::new(levels.profile(extension.runs()), move || {
            in_source_order(&shared, &levels, radix)
        })
    } else {
        Built::new(levels.profile(extension.runs()), move || {
            let forest = Forest::grow(shared.runs(), radix, ties);
            MergedTree::new(shared, levels, forest, labels)
        })
    };
    built.dummies = dummies(&extension.runs().blocks(), radix);
    Ok(built)
}

/// Canonical codewords: by length, then in dictionary order.
fn in_source_order(extension: &Extension, levels: &Levels, radix: Radix) -> ListedCode {
    let listing = Listing::of_possible(extension);
    let mut lengths = vec![0; listing.by_rank.len()];
    for (rank, &index) in listing.by_rank.iter().enumerate() {
        lengths[index as usize] = levels.length_at(&rank.into());
    }
    ListedCode::new(
        listing,
        canonical::codewords(&lengths, radix)
            .into_iter()
            .zip(0..)
            .collect(),
    )
}
