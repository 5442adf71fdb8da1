//! Finds the longest match in a sliding window, and the nearest of those.
//!
//! The places that start with one symbol form a binary search tree, ordered by the text from
//! there on. Each new place becomes the root, and splits the old tree along its search path.
//!
//! Invariant: every node is newer than all below it. So the search meets, for each length, the
//! nearest place that matches so far, and can stop at the first that has left the window.

use super::Agreement;
use crate::source::Symbol;

/// A link that leads to no place.
const NONE: u32 = u32::MAX;
/// The two sides of a node: the places whose text sorts before its own, and after it.
const SMALLER: usize = 0;
const GREATER: usize = 1;

/// How far back the coming symbols were seen, and how many of them. Both are 0 if none were.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct WindowMatch {
    pub distance: usize,
    pub length: usize,
}

/// The search trees over the places in the window.
pub(super) struct Matcher<'a> {
    message: &'a [Symbol],
    agreement: &'a Agreement<'a>,
    /// For each symbol, the latest place that starts with it.
    roots: Vec<u32>,
    /// The two links of each place in the window, in a ring that newer places overwrite.
    children: Vec<u32>,
    /// The match at the place before. All but its first symbol need not be compared again.
    last: WindowMatch,
}

impl<'a> Matcher<'a> {
    pub fn new(message: &'a [Symbol], agreement: &'a Agreement<'a>) -> Self {
        let places = (agreement.tuning.window.min(message.len()) + 1).next_power_of_two();
        Self {
            message,
            agreement,
            roots: vec![NONE; agreement.source.len()],
            children: vec![NONE; 2 * places],
            last: WindowMatch::default(),
        }
    }

    /// Enters the place `at`, and returns its match. Every place must be entered, in order.
    pub fn enter(&mut self, at: usize) -> WindowMatch {
        let best = self.search_and_insert(at);
        // A search that ran out of patience may have missed the match that is known to go on.
        if best.length + 1 < self.last.length {
            self.last.length -= 1;
        } else {
            self.last = best;
        }
        self.last
    }

    /// Makes `at` the root of its tree, and returns the best match on the way down the old tree.
    fn search_and_insert(&mut self, at: usize) -> WindowMatch {
        let message = self.message;
        let tuning = &self.agreement.tuning;
        // A token ends in a symbol, so the match leaves one of the lookahead.
        let ahead = &message[at..(at + tuning.lookahead).min(message.len()) - 1];
        let mut candidate = std::mem::replace(&mut self.roots[message[at] as usize], at as u32);
        let mut best = WindowMatch::default();
        // For each side of the new root: the link to fill next, the length known to match there,
        // and what that link gets when the search ends.
        let mut open_links = [self.link(at, SMALLER), self.link(at, GREATER)];
        let mut matched = [0, 0];
        let mut last_children = [NONE, NONE];
        for _ in 0..self.agreement.patience {
            let place = candidate as usize;
            if candidate == NONE || at - place > tuning.window {
                break;
            }
            let distance = at - place;
            let mut length = matched[SMALLER].min(matched[GREATER]);
            if distance == self.last.distance {
                length = length.max(self.last.length - 1);
            }
            length += common_length(&ahead[length..], &message[place + length..]);
            if length > best.length {
                best = WindowMatch { distance, length };
            }
            if length == ahead.len() {
                // The new place is as good as this one for every later search, and replaces it.
                last_children[SMALLER] = self.children[self.link(place, SMALLER)];
                last_children[GREATER] = self.children[self.link(place, GREATER)];
                break;
            }
            // The candidate goes to its side of the new root, and the search to its other child.
            let side = usize::from(message[place + length] > ahead[length]);
            self.children[open_links[side]] = candidate;
            open_links[side] = self.link(place, 1 - side);
            matched[side] = length;
            candidate = self.children[open_links[side]];
        }
        for side in [SMALLER, GREATER] {
            self.children[open_links[side]] = last_children[side];
        }
        best
    }

    /// Where `children` holds the child of `place` on this `side`.
    fn link(&self, place: usize, side: usize) -> usize {
        ((2 * place) & (self.children.len() - 1)) + side
    }
}

/// The number of symbols that both texts start with.
fn common_length(first: &[Symbol], second: &[Symbol]) -> usize {
    first.iter().zip(second).take_while(|(a, b)| a == b).count()
}
