//! The ties that Huffman's merges meet, and why each went as it did.

use dashu_int::UBig;

use super::Narrator;
use super::huffman::MergeNarrator;
use crate::code::Ties;

/// Two equally heavy nodes, of which a merge takes one and leaves the other.
struct TiedNodes {
    taken: usize,
    left: usize,
}

impl MergeNarrator<'_> {
    /// The sentence on the tie at a step, if there is one.
    pub fn tie_remark(&self, step: usize) -> Option<String> {
        let tie = self.tied_nodes(step)?;
        Some(format!(
            "Tie: {} weighs as much as {}; {}.",
            self.name(Some(tie.left)),
            self.name(Some(tie.taken)),
            self.tie_rule(step, &tie)
        ))
    }

    /// The tie at a step, if there is one: between a leaf and a parent, if it involves both kinds.
    fn tied_nodes(&self, step: usize) -> Option<TiedNodes> {
        let waiting = self.forest.waiting(step);
        let (taken, left) = waiting.split_at(self.forest.arity());
        let lightest_left = left.first().copied().flatten()?;
        let weight = self.forest.weight(lightest_left);
        let taken = self.with_weight(taken, weight);
        let left = self.with_weight(left, weight);
        // Within one weight the queue keeps the kinds apart, so its two ends show whether they mix.
        let ends = TiedNodes {
            taken: *taken.first()?,
            left: *left.last()?,
        };
        if self.forest.is_leaf(ends.taken) != self.forest.is_leaf(ends.left) {
            return Some(ends);
        }
        Some(TiedNodes {
            taken: *taken.last()?,
            left: lightest_left,
        })
    }

    /// Those of `nodes` that have this weight.
    fn with_weight(&self, nodes: &[Option<usize>], weight: &UBig) -> Vec<usize> {
        let real_nodes = nodes.iter().flatten().copied();
        real_nodes
            .filter(|&node| self.forest.weight(node) == weight)
            .collect()
    }

    /// Why the tie went as it did.
    fn tie_rule(&self, step: usize, tie: &TiedNodes) -> &'static str {
        if self.tie(step).is_some_and(|tie| tie.way > 0) {
            return "either may go first, and this way was chosen";
        }
        let ties = self.code.design().ties;
        match (
            self.forest.is_leaf(tie.taken),
            self.forest.is_leaf(tie.left),
        ) {
            (true, true) => "the later of two equals goes first",
            (true, false) => "for least variance, merged nodes wait",
            (false, true) if ties == Ties::MergedLow => "a merged node goes below its equals",
            (false, true) => "for most variance, merged nodes go first",
            (false, false) => match ties {
                Ties::MinVariance => "for least variance, the older node goes first",
                Ties::MaxVariance => "for most variance, the deeper or newer node goes first",
                Ties::MergedLow => "the newer node goes below the older",
            },
        }
    }
}
