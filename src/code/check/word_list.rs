//! A list of codewords that can be searched by prefix, and the parses of a string under it.

use crate::code::{Codeword, Digit};

/// A codeword, with its position in the order in which the codewords were given.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct NumberedWord<'a> {
    pub digits: &'a [Digit],
    pub position: usize,
}

/// Codewords in dictionary order, so that those with a common start stand together.
pub(crate) struct WordList<'a> {
    sorted: Vec<NumberedWord<'a>>,
}

/// A sequence of positions of codewords.
pub(crate) type Parse = Vec<usize>;

/// The ways to cut a string into codewords.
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
        let mut sorted = Vec::new();
        for (position, digits) in words.into_iter().enumerate() {
            sorted.push(NumberedWord { digits, position });
        }
        sorted.sort_unstable();
        Self { sorted }
    }

    pub fn in_order(&self) -> &[NumberedWord<'a>] {
        &self.sorted
    }

    /// The words that are longer than `start` and begin with it.
    pub fn extending(&self, start: &[Digit]) -> &[NumberedWord<'a>] {
        let first = self.sorted.partition_point(|word| word.digits <= start);
        let later = &self.sorted[first..];
        let count = later.partition_point(|word| word.digits.starts_with(start));
        &later[..count]
    }

    /// The words that `digits` begin with, shortest first. The empty word is left out.
    pub fn starting(&self, digits: &[Digit]) -> Vec<NumberedWord<'a>> {
        let mut found = Vec::new();
        // The words that agree with the digits so far, and go on.
        let mut candidates = self.extending(&[]);
        for (place, &digit) in digits.iter().enumerate() {
            let first = candidates.partition_point(|word| word.digits[place] < digit);
            let end = candidates.partition_point(|word| word.digits[place] <= digit);
            let agreeing = &candidates[first..end];
            let ended = agreeing.partition_point(|word| word.digits.len() == place + 1);
            found.extend(&agreeing[..ended]);
            candidates = &agreeing[ended..];
            if candidates.is_empty() {
                break;
            }
        }
        found
    }

    /// The ways to cut `digits` into words, of which it lists `most`.
    pub fn parses(&self, digits: &[Digit], most: usize) -> Parses {
        let starts = self.parse_every_start(digits, most);
        let count = starts[digits.len()].count;
        let mut some = Vec::new();
        for number in 0..count.min(most as u64) {
            some.push(trace_back(&starts, digits.len(), number));
        }
        let mut partial = Parse::new();
        if count == 0
            && let Some(furthest) = starts.iter().rposition(|start| start.count > 0)
        {
            partial = trace_back(&starts, furthest, 0);
        }
        Parses {
            count,
            some,
            partial,
        }
    }

    /// For each length from 0, the parses of the start of `digits` that is so long.
    fn parse_every_start(&self, digits: &[Digit], most: usize) -> Vec<ParsedStart> {
        let mut starts = vec![ParsedStart::default(); digits.len() + 1];
        starts[0].count = 1;
        for from in 0..digits.len() {
            let ways = starts[from].count;
            if ways == 0 {
                continue;
            }
            for word in self.starting(&digits[from..]) {
                let longer = &mut starts[from + word.digits.len()];
                longer.count = longer.count.saturating_add(ways);
                if longer.last_words.len() < most {
                    longer.last_words.push(LastWord {
                        from,
                        position: word.position,
                    });
                }
            }
        }
        starts
    }
}

/// The parses of one start of a string: their number, and the first few words that they end with.
#[derive(Clone, Default)]
struct ParsedStart {
    count: u64,
    last_words: Vec<LastWord>,
}

/// The codeword at `position`, read from the digit `from` on.
#[derive(Clone, Copy)]
struct LastWord {
    from: usize,
    position: usize,
}

/// The parse with this `number` among those of the first `end` digits.
fn trace_back(starts: &[ParsedStart], mut end: usize, mut number: u64) -> Parse {
    let mut parse = Parse::new();
    while let Some(last) = last_word(starts, end, &mut number) {
        parse.push(last.position);
        end = last.from;
    }
    parse.reverse();
    parse
}

/// The last word of that parse. `number` becomes that of the parse of all before this word.
fn last_word(starts: &[ParsedStart], end: usize, number: &mut u64) -> Option<LastWord> {
    for &last in &starts[end].last_words {
        let ways = starts[last.from].count;
        if *number < ways {
            return Some(last);
        }
        *number -= ways;
    }
    None
}
