//! Ranking a block among the blocks of its run in dictionary order, and back.
//!
//! Both walk along the block. At each place, the blocks that share the symbols so far divide by
//! their next symbol, and each symbol of a class gets the same share.

use dashu_int::UBig;

use super::Symbol;
use crate::support::Natural;

/// Classes of equally likely symbols, each in source order, with how often the class occurs.
pub(crate) type Type<'a> = Vec<(&'a [Symbol], u32)>;

/// The ways to complete a block.
pub(super) struct Arrangements<'a> {
    /// The types that the symbols so far leave open, each with its number of completions.
    open: Vec<(Type<'a>, UBig)>,
    places: usize,
    /// For each class, how many completions start with any one of its symbols.
    shares: Vec<(&'a [Symbol], UBig)>,
}

impl<'a> Arrangements<'a> {
    /// The `count` blocks of `places` symbols that have one of `types`.
    pub fn new(types: impl ExactSizeIterator<Item = Type<'a>>, places: usize, count: UBig) -> Self {
        let known = (types.len() == 1).then_some(count);
        let open = types.map(|parts| {
            let count = known.clone().unwrap_or_else(|| blocks_of(&parts));
            (parts, count)
        });
        Self {
            open: open.collect(),
            places,
            shares: Vec::new(),
        }
    }

    pub fn rank(mut self, block: &[Symbol]) -> UBig {
        let mut rank = UBig::ZERO;
        let sorted_tail = block
            .chunk_by(|a, b| a <= b)
            .next_back()
            .map_or(0, <[_]>::len);
        for &symbol in block {
            if self.places == sorted_tail
                && self.first().is_some_and(|first| block.ends_with(&first))
            {
                break;
            }
            // Nothing comes before the first symbol, which is most of a likely block.
            if symbol > 0 {
                self.divide();
                rank += self.before(symbol);
            }
            self.advance(symbol);
        }
        rank
    }

    pub fn block_at(mut self, mut rank: UBig) -> Vec<Symbol> {
        let mut block = Vec::with_capacity(self.places);
        while self.places > 0 {
            if let Some(first) = rank.is_zero().then(|| self.first()).flatten() {
                block.extend(first);
                break;
            }
            self.divide();
            // The last symbol that starts at or before the rank.
            let ends = self.shares.iter().map(|(class, _)| class[class.len() - 1]);
            let (mut symbol, mut past) = (0, ends.max().unwrap_or(0) + 1);
            let mut skipped = UBig::ZERO;
            while past - symbol > 1 {
                let middle = symbol.midpoint(past);
                match self.before(middle) {
                    before if before <= rank => (symbol, skipped) = (middle, before),
                    _ => past = middle,
                }
            }
            rank -= skipped;
            block.push(symbol);
            self.advance(symbol);
        }
        block
    }

    /// The first completion, which takes no arithmetic where only one type is open.
    fn first(&self) -> Option<Vec<Symbol>> {
        let [(parts, _)] = &self.open[..] else {
            return None;
        };
        let mut firsts: Vec<_> = parts
            .iter()
            .map(|&(class, times)| (class[0], times as usize))
            .collect();
        firsts.sort_unstable();
        Some(
            firsts
                .into_iter()
                .flat_map(|(symbol, times)| std::iter::repeat_n(symbol, times))
                .collect(),
        )
    }

    /// Works out the shares for the next place.
    fn divide(&mut self) {
        self.shares.clear();
        for (parts, count) in &self.open {
            for &(class, times) in parts.iter().filter(|(_, times)| *times > 0) {
                let mut share = count.clone();
                narrow(&mut share, class, times, self.places);
                match self
                    .shares
                    .binary_search_by_key(&class[0], |(other, _)| other[0])
                {
                    Ok(known) => self.shares[known].1 += share,
                    Err(place) => self.shares.insert(place, (class, share)),
                }
            }
        }
    }

    /// How many completions start with a symbol before `symbol`.
    fn before(&self, symbol: Symbol) -> UBig {
        let earlier = self
            .shares
            .iter()
            .take_while(|(class, _)| class[0] < symbol);
        earlier
            .map(|(class, share)| share * class.partition_point(|&other| other < symbol))
            .sum()
    }

    fn advance(&mut self, symbol: Symbol) {
        self.open.retain_mut(|(parts, count)| {
            let part = parts
                .iter_mut()
                .find(|(class, times)| *times > 0 && class.binary_search(&symbol).is_ok());
            let Some((class, times)) = part else {
                return false;
            };
            narrow(count, class, *times, self.places);
            *times -= 1;
            true
        });
        self.places -= 1;
    }
}

/// From the completions of a type to those that start with one given symbol of `class`.
fn narrow(count: &mut UBig, class: &[Symbol], times: u32, places: usize) {
    count.scale(times.into());
    *count /= places as u64 * class.len() as u64;
}

/// The multinomial coefficient, times a choice of symbol at each place.
fn blocks_of(parts: &Type<'_>) -> UBig {
    let (mut count, mut places) = (UBig::ONE, 0u64);
    for &(class, times) in parts {
        for repeat in 1..=times {
            places += 1;
            count *= places * class.len() as u64;
            count /= repeat;
        }
    }
    count
}
