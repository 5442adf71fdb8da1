//! A text's conditional entropy given its last 0, 1, … k symbols.
//!
//! A *window* of order k is k + 1 symbols in a row, and its *context* is the first k of them. The
//! positions of the text are sorted by what follows them, one symbol deeper at each order. Those
//! that still stand together at order k share a context. So it takes time k × length, and no table
//! of contexts.
//!
//! In BANANA, order 0 has one group of all six positions. Their symbols split it into the contexts
//! of order 1: B at 0, A at 1, 3 and 5, and N at 2 and 4.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use crate::source::Symbol;
use crate::support::{Cancelled, Fraction, Progress};

/// The longest context.
pub(crate) const MAX_ORDER: usize = 16;
/// The number of times that each different window must be seen, on average, for a sound figure.
const ENOUGH_SIGHTINGS: usize = 10;

/// The figures of one order.
#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Rung {
    /// The entropy of a window's last symbol given its context, in bits.
    pub entropy: f64,
    /// The bits for the last symbols of all windows, with a Huffman code for each context.
    huffman_bits: usize,
    /// The number of windows in the text.
    pub windows: usize,
    /// The number of different contexts among them.
    pub contexts: usize,
    /// The number of different windows among them.
    pub different: usize,
}

impl Rung {
    /// The L of a Huffman code for each context, in bits. The codes themselves are not counted.
    pub fn huffman_length(&self) -> Fraction {
        Fraction::new(self.huffman_bits, self.windows)
    }

    /// Whether there is too little data. The figure then falls towards 0 whatever the source.
    pub fn is_thin(&self) -> bool {
        self.windows < ENOUGH_SIGHTINGS * self.different
    }
}

/// One rung for each order up to `order` that the text is long enough for. The symbols of the text
/// are below `alphabet_size`.
pub(crate) fn ladder(
    text: &[Symbol],
    alphabet_size: usize,
    order: usize,
    progress: &Progress,
) -> Result<Vec<Rung>, Cancelled> {
    let mut sorter = ContextSorter::new(text, alphabet_size, order);
    let mut unreported_work = 0;
    while let Some(group) = sorter.waiting.pop() {
        sorter.visit(&group);
        unreported_work += group.stretch.len();
        if unreported_work > 1 << 16 {
            unreported_work = 0;
            progress.reached(group.stretch.start, text.len())?;
        }
    }
    let mut rungs = sorter.rungs;
    for rung in &mut rungs {
        rung.entropy /= rung.windows as f64;
    }
    Ok(rungs)
}

/// The positions of the text at which one context of `order` symbols starts.
struct ContextGroup {
    /// Where they stand in [`ContextSorter::starts`].
    stretch: Range<usize>,
    order: usize,
}

/// A position at which a context starts, and the symbol that follows the context there.
#[derive(Clone, Copy)]
struct Follower {
    symbol: Symbol,
    start: u32,
}

/// Sorts the positions of a text by context, and adds each context to its rung on the way.
struct ContextSorter<'a> {
    text: &'a [Symbol],
    /// Until the end, each rung's `entropy` is the sum over its windows.
    rungs: Vec<Rung>,
    /// The positions of the text, with those of each waiting group side by side.
    starts: Vec<u32>,
    /// The groups that are still to visit, the next one last.
    waiting: Vec<ContextGroup>,
    /// The followers of the group at hand.
    followers: Vec<Follower>,
    /// The different symbols among them.
    seen: Vec<usize>,
    /// How often each symbol is among them. It is all 0 between visits.
    counts: Vec<usize>,
}

impl<'a> ContextSorter<'a> {
    fn new(text: &'a [Symbol], alphabet_size: usize, highest_order: usize) -> Self {
        let mut rungs = Vec::new();
        for order in 0..text.len().min(highest_order + 1) {
            rungs.push(Rung {
                windows: text.len() - order,
                ..Rung::default()
            });
        }
        Self {
            text,
            rungs,
            starts: (0..text.len() as u32).collect(),
            waiting: vec![ContextGroup {
                stretch: 0..text.len(),
                order: 0,
            }],
            followers: Vec::new(),
            seen: Vec::new(),
            counts: vec![0; alphabet_size],
        }
    }

    fn visit(&mut self, group: &ContextGroup) {
        self.find_followers(group);
        match self.followers[..] {
            [] => {}
            [only] => self.add_lone_window(only.start, group.order),
            _ => {
                self.count_followers();
                self.add_context(group.order);
                if group.order + 1 < self.rungs.len() {
                    self.split(group);
                }
                for symbol in self.seen.drain(..) {
                    self.counts[symbol] = 0;
                }
            }
        }
    }

    fn find_followers(&mut self, group: &ContextGroup) {
        self.followers.clear();
        for &start in &self.starts[group.stretch.clone()] {
            if let Some(&symbol) = self.text.get(start as usize + group.order) {
                self.followers.push(Follower { symbol, start });
            }
        }
    }

    /// Adds a window that is alone in its context, and so is alone at every higher order too.
    fn add_lone_window(&mut self, start: u32, order: usize) {
        let symbols_left = self.text.len() - start as usize;
        for rung in self.rungs.iter_mut().take(symbols_left).skip(order) {
            rung.contexts += 1;
            rung.different += 1;
            rung.huffman_bits += 1;
        }
    }

    fn count_followers(&mut self) {
        for follower in &self.followers {
            let symbol = follower.symbol as usize;
            if self.counts[symbol] == 0 {
                self.seen.push(symbol);
            }
            self.counts[symbol] += 1;
        }
    }

    /// Adds the context whose followers were just counted to the rung of its `order`.
    fn add_context(&mut self, order: usize) {
        let rung = &mut self.rungs[order];
        rung.contexts += 1;
        rung.different += self.seen.len();
        rung.huffman_bits += match self.seen.len() {
            // Also a lone symbol has a codeword of one bit.
            1 | 2 => self.followers.len(),
            _ => huffman_bits(self.seen.iter().map(|&symbol| self.counts[symbol])),
        };
        let total = self.followers.len() as f64;
        for &symbol in &self.seen {
            let count = self.counts[symbol] as f64;
            rung.entropy += count * (total / count).log2();
        }
    }

    /// Makes a group of the next order for each following symbol, by a counting sort.
    fn split(&mut self, group: &ContextGroup) {
        // Each symbol's count gives way to the place in `starts` for its next position.
        let next_places = &mut self.counts;
        let first_child = self.waiting.len();
        let mut place = group.stretch.start;
        for &symbol in &self.seen {
            let count = std::mem::replace(&mut next_places[symbol], place);
            self.waiting.push(ContextGroup {
                stretch: place..place + count,
                order: group.order + 1,
            });
            place += count;
        }
        // The leftmost is visited first, so that a group's place tells the progress.
        self.waiting[first_child..].reverse();
        for follower in &self.followers {
            let place = &mut next_places[follower.symbol as usize];
            self.starts[*place] = follower.start;
            *place += 1;
        }
    }
}

/// The bits that Huffman's code spends on symbols with these counts. A text has up to millions of
/// contexts, so no code is built: each merge costs one bit for every symbol below it.
fn huffman_bits(counts: impl Iterator<Item = usize>) -> usize {
    let mut queue: BinaryHeap<_> = counts.map(Reverse).collect();
    let mut bits = 0;
    while let Some(Reverse(lightest)) = queue.pop()
        && let Some(Reverse(next)) = queue.pop()
    {
        bits += lightest + next;
        queue.push(Reverse(lightest + next));
    }
    bits
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_rung_equals_counting_every_window(text in prop::collection::vec(0u32..3, 0..60)) {
            let rungs = ladder(&text, 3, 6, &Progress::default()).unwrap();
            prop_assert_eq!(rungs.len(), text.len().min(7));
            for (order, rung) in rungs.iter().enumerate() {
                let mut windows = HashMap::<_, f64>::new();
                let mut contexts = HashMap::<_, f64>::new();
                for window in text.windows(order + 1) {
                    *windows.entry(window).or_default() += 1.0;
                    *contexts.entry(&window[..order]).or_default() += 1.0;
                }
                let mut bits = 0.0;
                for window in text.windows(order + 1) {
                    bits += (contexts[&window[..order]] / windows[window]).log2();
                }
                prop_assert!((rung.entropy - bits / (text.len() - order) as f64).abs() < 1e-12);
                prop_assert_eq!((rung.contexts, rung.different), (contexts.len(), windows.len()));
            }
        }
    }
}
