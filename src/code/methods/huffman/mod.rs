//! Huffman's code: the algorithm's lengths, and the choice of codewords for them. They are read off
//! its tree while the blocks are few enough to merge one by one, and are canonical beyond that.
//!
//! A *block* is n symbols taken as one, and its *rank* is its number when the blocks are sorted by
//! falling probability. A *run* is all the blocks of one probability. D is the radix.
//!
//! Read `merging.rs` first, which is the algorithm, and then `depths.rs`, which finds the lengths.
//! `forest.rs` records the tree node by node, and `merged_tree.rs` reads codewords off it.
//! `tie_order.rs` makes the trees in which ties go otherwise. `ring/` finds the same lengths
//! quickly for very long blocks, and can be left for last.

pub(crate) mod depths;
pub(crate) mod forest;
mod leaves;
mod merged_tree;
pub(crate) mod merging;
pub(crate) mod open_parent;
pub(crate) mod queues;
mod ring;
pub(crate) mod tie_order;

use std::sync::Arc;

use super::narration::Narration;
use super::recipe::{BlockSizes, Built, Guarantee, MethodRecipe};
use crate::code::codebook::levels::Levels;
use crate::code::codebook::listed::ListedCode;
use crate::code::codebook::listing::Listing;
use crate::code::{CodeError, Design, Labelling, Labels, Radix, Ties};
use crate::source::Extension;
use crate::support::Progress;
use forest::Forest;
use merged_tree::MergedTree;

pub(crate) const RECIPE: MethodRecipe = MethodRecipe {
    title: "Huffman",
    binary_only: false,
    parameter: None,
    block_sizes: BlockSizes::Any,
    guarantee: Guarantee::Optimal,
    narration: Narration::Merges,
    fits: |design, _, size| size.fits(design.n, size.work(design.n)),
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
    // With one block there is nothing to merge.
    if let Some(lone) = Built::lone(extension, radix) {
        return Ok(lone);
    }
    let levels = depths::levels(extension.runs(), radix, ties, progress)?;
    let dummies = merging::dummies(&extension.runs().blocks(), radix);
    if !Listing::fits(extension, levels.longest()) {
        // The blocks are too many for a tree, so codewords are counted out from the lengths.
        return Ok(Built {
            dummies,
            labelling: Labelling::ByRun,
            ..Built::canonical(extension, levels, radix)
        });
    }
    let ways = design.chosen_ways(extension.source());
    if ties == Ties::MergedLow || !ways.is_empty() {
        // Such a tree may have other lengths than `levels`, though it costs the same.
        let forest = tie_order::forest_with(extension.runs(), radix, ties, &ways);
        let built = Built::listed(listed_code(extension, &forest, design));
        return Ok(Built { dummies, ..built });
    }
    let profile = levels.profile(extension.runs());
    let extension = Arc::clone(extension);
    // The figures need only the profile. The closure runs when a codeword is first asked for.
    let built = if labels == Labels::Canonical {
        Built::new(profile, move || canonical_code(&extension, &levels, radix))
    } else {
        Built::new(profile, move || {
            let forest = Forest::grow(extension.runs(), radix, ties);
            MergedTree::new(extension, levels, forest, ties, labels)
        })
    };
    Ok(Built { dummies, ..built })
}

/// The code of this tree, with every codeword written out.
fn listed_code(extension: &Extension, forest: &Forest, design: &Design) -> ListedCode {
    let listing = Listing::of_possible(extension);
    let paths = forest.paths(design.labels);
    if design.labels == Labels::Canonical {
        let lengths: Vec<usize> = paths[..forest.leaves()].iter().map(Vec::len).collect();
        return ListedCode::canonical(listing, &lengths, design.radix);
    }
    ListedCode::ranked(listing, |rank| paths[rank].clone())
}

/// The code with these lengths whose codewords count up by length, then in dictionary order.
fn canonical_code(extension: &Extension, levels: &Levels, radix: Radix) -> ListedCode {
    ListedCode::canonical(Listing::of_possible(extension), &levels.by_rank(), radix)
}
