//! Links each place of a message to the latest one before it that starts with the same symbols.
//!
//! Places are told apart only by a hash of those symbols. So a chain holds every place in the
//! window that starts alike, and now and then one that does not.

use crate::source::Symbol;

/// 2^64 over the golden ratio. The hash of a, b, c is a·BASE³ + b·BASE² + c·BASE, modulo 2^64.
const BASE: u64 = 0x9e37_79b9_7f4a_7c15;
/// How many places are linked at a time, ahead of need. One long loop is faster than many short.
const BATCH: usize = 4096;
/// A link that leads to no place.
const NO_PLACE: u32 = u32::MAX;

pub(super) struct HashChains<'a> {
    message: &'a [Symbol],
    /// The number of symbols in which the places of a chain agree.
    span: usize,
    window: usize,
    /// The latest place with each hash.
    latest: Vec<u32>,
    /// The link of each place, in a ring where newer places overwrite those that left the window.
    links: Vec<u32>,
    /// The first place that has no link yet.
    linked: usize,
}

impl<'a> HashChains<'a> {
    pub fn new(message: &'a [Symbol], span: usize, window: usize) -> Self {
        let places = message.len().min(window + BATCH).next_power_of_two();
        Self {
            message,
            span,
            window,
            latest: vec![NO_PLACE; places.div_ceil(2)],
            links: vec![NO_PLACE; places],
            linked: 0,
        }
    }

    /// The chain of `at` within the window, nearest first. `at` must not fall from call to call,
    /// and the message must go on for more than the span from there.
    pub fn places_like(&mut self, at: usize) -> impl Iterator<Item = usize> {
        let window_start = at.saturating_sub(self.window);
        if at >= self.linked {
            let end = (at + BATCH).min(self.message.len() - self.span);
            self.link(self.linked.max(window_start), end);
        }
        let mut place = at;
        std::iter::from_fn(move || {
            place = self.links[place & (self.links.len() - 1)] as usize;
            (window_start..at).contains(&place).then_some(place)
        })
    }

    /// Links the places from `start` up to `end`.
    fn link(&mut self, start: usize, end: usize) {
        let ring_mask = self.links.len() - 1;
        let bucket_mask = self.latest.len() - 1;
        let first_factor = BASE.wrapping_pow(self.span as u32);
        let mut hash = 0;
        for &symbol in &self.message[start..start + self.span] {
            hash = appended(hash, symbol);
        }
        for place in start..end {
            // The high bits are the best mixed.
            let bucket = (hash >> 40) as usize & bucket_mask;
            self.links[place & ring_mask] = self.latest[bucket];
            self.latest[bucket] = place as u32;
            // The next place's symbols are these without the first, and one more.
            let first_term = first_factor.wrapping_mul(self.message[place].into());
            hash = appended(
                hash.wrapping_sub(first_term),
                self.message[place + self.span],
            );
        }
        self.linked = end;
    }
}

/// The hash of some symbols and then this `symbol`.
fn appended(hash: u64, symbol: Symbol) -> u64 {
    hash.wrapping_add(symbol.into()).wrapping_mul(BASE)
}
