//! Huffman's code: the algorithm's lengths, and the choice of codewords for them.
//!
//! A *block* is n symbols taken as one, and the *extension* is the source of all blocks. A block's
//! *weight* is its probability times a common denominator, so a whole number. Its *rank* is its
//! number when the blocks are sorted by falling weight. A *run* is all the blocks of one weight. D is
//! the radix, and *dummies* are weightless leaves that let every parent have D children.
//!
//! Read `merging.rs` first, which is the algorithm; `leaves.rs`, `queues.rs` and `open_parent.rs`
//! are its parts. Then `depths.rs` finds the `Levels`: which ranks have which length.
//!
//! While the blocks are few, `forest.rs` records the tree node by node, and `merged_tree.rs` reads
//! codewords off it. `tie_order.rs` makes the trees in which ties go otherwise. Beyond that the
//! codewords are *canonical*: counted up in base D, the shortest first.
//!
//! Two parts are there only for speed, and can be left for last: `bare_weights.rs` for a plain list
//! of numbers, and `ring/` for very long blocks.

pub(crate) mod bare_weights;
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
    // The user may have chosen how single ties go.
    let ways = design.chosen_ways(extension.source());
    if ties == Ties::MergedLow || !ways.is_empty() {
        // Such a tree may have other lengths than `levels`, though it costs the same.
        let forest = tie_order::forest_with(extension.runs(), radix, ties, &ways);
        let built = Built::listed(listed_code(extension, &forest, design));
        return Ok(Built { dummies, ..built });
    }
    let profile = levels.profile(extension.runs());
    let extension = Arc::clone(extension);
    // L and the other metrics need only the profile, which is the count and weight at each length.
    // The closure runs when a codeword is first asked for.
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
