//! Finds the longest match in a sliding window, and the nearest of those.
//!
//! The search goes back from the nearest place, and keeps each match that is longer than the best
//! so far. It need not try every place. Once it has a match of 3 symbols, a better one must agree
//! in 4, so it follows the [`HashChains`] that link the places whose first 4 symbols are alike.
//! With a match of 7 it changes to the chains for 8, which are shorter still, and so on.

use super::Agreement;
use super::hash_chains::HashChains;
use crate::source::Symbol;

/// How far back the coming symbols were seen, and how many of them. Both are 0 if none were.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(crate) struct WindowMatch {
    pub distance: usize,
    pub length: usize,
}

/// An index of the places in the window.
pub(super) struct Matcher<'a> {
    message: &'a [Symbol],
    agreement: &'a Agreement<'a>,
    /// The chains for 1 symbol, for 2, for 4 and so on, as far as they have been needed.
    chains: Vec<HashChains<'a>>,
    /// The number of places that all searches so far have tried.
    tried: usize,
}

impl<'a> Matcher<'a> {
    pub fn new(message: &'a [Symbol], agreement: &'a Agreement<'a>) -> Self {
        Self {
            message,
            agreement,
            chains: Vec::new(),
            tried: 0,
        }
    }

    /// The longest match at the place `at`, which must not fall from call to call.
    pub fn longest_at(&mut self, at: usize) -> WindowMatch {
        let message = self.message;
        // A token ends in a symbol, so the match leaves one of the lookahead.
        let ahead = &message[at..message.len().min(at + self.agreement.tuning.lookahead) - 1];
        let mut best = WindowMatch::default();
        while best.length < ahead.len() {
            let level = (best.length + 1).ilog2() as usize;
            // At this length, the chains of the next level can take over.
            let enough = ahead.len().min((2 << level) - 1);
            best = self.search(level, at, ahead, best, enough);
            if best.length < enough {
                break;
            }
        }
        best
    }

    /// Improves on `best` along the chain for 2^`level` symbols, until a match is long `enough`.
    fn search(
        &mut self,
        level: usize,
        at: usize,
        ahead: &[Symbol],
        mut best: WindowMatch,
        enough: usize,
    ) -> WindowMatch {
        let message = self.message;
        while self.chains.len() <= level {
            let span = 1 << self.chains.len();
            let window = self.agreement.tuning.window;
            self.chains.push(HashChains::new(message, span, window));
        }
        let allowed = self.agreement.patience.saturating_mul(at) - self.tried;
        for place in self.chains[level].places_like(at).take(allowed) {
            self.tried += 1;
            // Most places fail at the symbol that would make them better.
            if message[place + best.length] != ahead[best.length] {
                continue;
            }
            let length = common_length(ahead, &message[place..]);
            if length > best.length {
                let distance = at - place;
                best = WindowMatch { distance, length };
                if length >= enough {
                    break;
                }
            }
        }
        best
    }
}

/// The number of symbols that both texts start with.
fn common_length(first: &[Symbol], second: &[Symbol]) -> usize {
    first.iter().zip(second).take_while(|(a, b)| a == b).count()
}
