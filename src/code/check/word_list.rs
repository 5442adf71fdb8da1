//! A list of codewords that can be searched by prefix, and the parses of a string under it.

use crate::code::{Codeword, Digit};

pub(crate) struct WordList<'a> {
    /// Each word with its position in the given order.
    sorted: Vec<(&'a [Digit], usize)>,
}

/// A sequence of positions of codewords.
pub(crate) type Parse = Vec<usize>;

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Parses {
    /// How many there are; it stops growing at the largest `u64`.
    pub count: u64,
    /// The first few.
    pub some: Vec<Parse>,
    /// If there are none: a parse of the longest start that has one.
    pub partial: Parse,
}

impl<'a> WordList<'a> {
    pub fn new(words: impl IntoIterator<Item = &'a Codeword>) -> Self {
        let mut sorted: Vec<_> = words.into_iter().map(|word| &word[..]).zip(0..).collect();
        sorted.sort_unstable();
        Self { sorted }
    }

    pub fn in_order(&self) -> &[(&'a [Digit], usize)] {
        &self.sorted
    }

    /// The words that are longer than `start` and begin with it.
    pub fn extending(&self, start: &[Digit]) -> &[(&'a [Digit], usize)] {
        let after = &self.sorted[self.sorted.partition_point(|(word, _)| *word <= start)..];
        &after[..after.partition_point(|(word, _)| word.starts_with(start))]
    }

    /// The words that `digits` begin with, shortest first. The empty word is left out.
    pub fn starting(&self, digits: &[Digit]) -> Vec<(&'a [Digit], usize)> {
        let (mut found, mut open) = (Vec::new(), self.extending(&[]));
        for (place, &digit) in digits.iter().enumerate() {
            open = &open[open.partition_point(|(word, _)| word[place] < digit)
                ..open.partition_point(|(word, _)| word[place] <= digit)];
            let ended = open.partition_point(|(word, _)| word.len() == place + 1);
            found.extend(&open[..ended]);
            open = &open[ended..];
            if open.is_empty() {
                break;
            }
        }
        found
    }

    /// The ways to cut `digits` into words, of which it lists `most`.
    pub fn parses(&self, digits: &[Digit], most: usize) -> Parses {
        // For each place, the number of parses of all before it, and a few last words of those.
        let mut reached: Vec<(u64, Vec<(usize, usize)>)> = vec![(0, Vec::new()); digits.len() + 1];
        reached[0].0 = 1;
        for start in 0..digits.len() {
            let ways = reached[start].0;
            for (word, position) in if ways > 0 {
                self.starting(&digits[start..])
            } else {
                Vec::new()
            } {
                let (count, lasts) = &mut reached[start + word.len()];
                *count = count.saturating_add(ways);
                if lasts.len() < most {
                    lasts.push((start, position));
                }
            }
        }
        // The parse with this number among those that end at `end`.
        let trace = |mut end: usize, mut number: u64| {
            let mut parse = Parse::new();
            while end > 0 {
                let is_it = |&&(start, _): &&(usize, usize)| {
                    number
                        .checked_sub(reached[start].0)
                        .map(|rest| number = rest)
                        .is_none()
                };
                let Some(&(start, position)) = reached[end].1.iter().find(is_it) else {
                    break;
                };
                parse.push(position);
                end = start;
            }
            parse.reverse();
            parse
        };
        let count = reached[digits.len()].0;
        let furthest = reached
            .iter()
            .rposition(|(ways, _)| *ways > 0)
            .filter(|_| count == 0);
        Parses {
            count,
            some: (0..count.min(most as u64))
                .map(|number| trace(digits.len(), number))
                .collect(),
            partial: furthest.map(|end| trace(end, 0)).unwrap_or_default(),
        }
    }
}
