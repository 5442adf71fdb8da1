//! Finds the longest match in a sliding window, and the nearest of those.
//!
//! The places that start with one symbol form a binary search tree, ordered by the text from
//! there on. Each new place becomes the root, and splits the old tree along its search path.
//!
//! Invariant: every node is newer than all below it. So the search meets, for each length, the
//! nearest place that matches so far, and can stop at the first that has left the window.

use super::{Agreement, Match};
use crate::source::Symbol;

const NONE: u32 = u32::MAX;

pub(super) struct Matcher<'a> {
    message: &'a [Symbol],
    task: &'a Agreement<'a>,
    roots: Vec<u32>,
    /// The smaller and the greater child of each place in the window, round and round.
    children: Vec<u32>,
    /// The match at the place before. All but its first symbol need not be compared again.
    last: Match,
}

impl<'a> Matcher<'a> {
    pub fn new(message: &'a [Symbol], task: &'a Agreement<'a>) -> Self {
        let places = (task.tuning.window.min(message.len()) + 1).next_power_of_two();
        let (roots, children) = (vec![NONE; task.source.len()], vec![NONE; 2 * places]);
        Self {
            message,
            task,
            roots,
            children,
            last: Match::default(),
        }
    }

    /// Enters the place `at`, and returns its match. Every place must be entered, in order.
    pub fn enter(&mut self, at: usize) -> Match {
        // A token ends in a symbol, so the match leaves one of the lookahead.
        let ahead =
            &self.message[at..(at + self.task.tuning.lookahead).min(self.message.len()) - 1];
        let mask = self.children.len() - 1;
        let mut candidate =
            std::mem::replace(&mut self.roots[self.message[at] as usize], at as u32);
        // For the smaller and the greater side: the link to fill next, and the length known to match.
        let (mut links, mut known) = ([(2 * at) & mask, (2 * at + 1) & mask], [0, 0]);
        let (mut best, mut rest) = (Match::default(), [NONE; 2]);
        for _ in 0..self.task.patience {
            let place = candidate as usize;
            if candidate == NONE || at - place > self.task.tuning.window {
                break;
            }
            let carried = if at - place == self.last.distance {
                self.last.length - 1
            } else {
                0
            };
            let sure = known[0].min(known[1]).max(carried);
            let length = sure
                + ahead[sure..]
                    .iter()
                    .zip(&self.message[place + sure..])
                    .take_while(|(a, b)| a == b)
                    .count();
            if length > best.length {
                best = Match {
                    distance: at - place,
                    length,
                };
            }
            let below = (2 * place) & mask;
            if length == ahead.len() {
                // The new place is as good as this one for every later search, and replaces it.
                rest = [self.children[below], self.children[below + 1]];
                break;
            }
            let side = usize::from(self.message[place + length] > ahead[length]);
            self.children[links[side]] = candidate;
            (links[side], known[side]) = (below + 1 - side, length);
            candidate = self.children[links[side]];
        }
        (self.children[links[0]], self.children[links[1]]) = (rest[0], rest[1]);
        // A search that ran out of patience may have missed the match that is known to go on.
        self.last = if best.length + 1 < self.last.length {
            Match {
                length: self.last.length - 1,
                ..self.last
            }
        } else {
            best
        };
        self.last
    }
}
