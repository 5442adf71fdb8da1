//! Whether a list of codewords can be decoded, and if not, the shortest string that shows it.
//!
//! Follow two different parses of one string. What the one that is ahead has read beyond the other
//! is a *dangling suffix*. The code is ambiguous exactly when a dangling suffix is itself a
//! codeword (Sardinas and Patterson). Taking the suffixes in the order of the digits read so far
//! finds a shortest such string first.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap, HashSet};

use super::word_list::{Parse, WordList};
use crate::code::{Codeword, Digit};
use crate::support::{Cancelled, Progress};

/// The most sets of dangling suffixes that are kept for showing.
const MAX_SETS: usize = 12;

/// The best class that a code is in. Each lies inside the one before.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Decodability {
    Singular,
    NonSingular,
    Unique,
    Prefix,
}

/// A string with two parses, which shows that a code is ambiguous.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Witness {
    pub digits: Codeword,
    pub parses: [Parse; 2],
}

/// The evidence for the class that a code is in.
#[derive(Debug, Clone)]
pub(crate) struct Verdict {
    /// The positions of two equal codewords.
    pub collision: Option<[usize; 2]>,
    /// The positions of a codeword and of one that begins with it.
    pub prefix_pair: Option<[usize; 2]>,
    /// S₁, S₂…: up to one that is empty, holds a codeword or brings nothing new.
    pub sets: Vec<BTreeSet<Codeword>>,
    pub witness: Option<Witness>,
}

impl Verdict {
    pub fn new(words: &[Codeword], progress: &Progress) -> Result<Self, Cancelled> {
        let list = WordList::new(words);
        Ok(Self {
            collision: first_neighbours(&list, |word, next| word == next),
            prefix_pair: first_neighbours(&list, |word, next| next.starts_with(word)),
            sets: suffix_sets(&list, progress)?,
            witness: shortest_witness(words, &list, progress)?,
        })
    }

    pub fn decodability(&self) -> Decodability {
        if self.collision.is_some() {
            Decodability::Singular
        } else if self.witness.is_some() {
            Decodability::NonSingular
        } else if self.prefix_pair.is_some() {
            Decodability::Unique
        } else {
            Decodability::Prefix
        }
    }
}

/// The least positions of two words that are neighbours in dictionary order and pass `test`.
fn first_neighbours(
    list: &WordList<'_>,
    test: fn(&[Digit], &[Digit]) -> bool,
) -> Option<[usize; 2]> {
    let mut pairs = Vec::new();
    for pair in list.in_order().windows(2) {
        if test(pair[0].digits, pair[1].digits) {
            pairs.push([pair[0].position, pair[1].position]);
        }
    }
    pairs.into_iter().min()
}

/// One more word for the parse that is behind.
struct NextWord<'a> {
    position: usize,
    /// The dangling suffix that it leaves.
    suffix: &'a [Digit],
    /// Whether it puts its parse ahead.
    overtakes: bool,
}

/// Each word that can come next in the parse that is behind by `suffix`.
fn next_words<'a>(list: &WordList<'a>, suffix: &'a [Digit]) -> Vec<NextWord<'a>> {
    let mut next = Vec::new();
    for word in list.starting(suffix) {
        next.push(NextWord {
            position: word.position,
            suffix: &suffix[word.digits.len()..],
            overtakes: false,
        });
    }
    for word in list.extending(suffix) {
        next.push(NextWord {
            position: word.position,
            suffix: &word.digits[suffix.len()..],
            overtakes: true,
        });
    }
    next
}

/// The sets of dangling suffixes, as Sardinas and Patterson's test is done by hand.
fn suffix_sets(
    list: &WordList<'_>,
    progress: &Progress,
) -> Result<Vec<BTreeSet<Codeword>>, Cancelled> {
    let words: HashSet<&[Digit]> = list.in_order().iter().map(|word| word.digits).collect();
    let mut set = BTreeSet::new();
    for word in &words {
        for longer in list.extending(word) {
            set.insert(&longer.digits[word.len()..]);
        }
    }
    let mut sets = Vec::new();
    let mut seen = HashSet::<&[Digit]>::new();
    loop {
        progress.reached(0, 1)?;
        sets.push(set.iter().map(|suffix| Codeword(suffix.to_vec())).collect());
        let seen_before = seen.len();
        seen.extend(&set);
        let holds_a_word = set.iter().any(|suffix| words.contains(suffix));
        if holds_a_word || seen.len() == seen_before || sets.len() == MAX_SETS {
            return Ok(sets);
        }
        let mut next_set = BTreeSet::new();
        for suffix in set {
            for next in next_words(list, suffix) {
                next_set.insert(next.suffix);
            }
        }
        set = next_set;
    }
}

/// One step in the making of two parses: a word for the one that is behind.
struct ParseStep {
    /// The index of the step before it.
    before: Option<usize>,
    position: usize,
    overtakes: bool,
}

/// Two parses that may yet meet. The least is the one to follow next.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct ParsePair<'a> {
    /// The number of digits that the one ahead has read.
    length: usize,
    /// The index of the step that made the pair.
    last_step: usize,
    suffix: &'a [Digit],
}

/// A shortest string with two parses, if there is any.
fn shortest_witness(
    words: &[Codeword],
    list: &WordList<'_>,
    progress: &Progress,
) -> Result<Option<Witness>, Cancelled> {
    if let Some(empty) = words.iter().position(|word| word.is_empty()) {
        return Ok(Some(Witness {
            digits: Codeword::default(),
            parses: [vec![empty], vec![empty, empty]],
        }));
    }
    let mut steps = Vec::new();
    let mut pairs = first_pairs(words, list, &mut steps);
    let mut seen = HashSet::new();
    while let Some(Reverse(pair)) = pairs.pop() {
        if pair.suffix.is_empty() {
            return Ok(Some(replay(words, &steps, pair.last_step)));
        }
        if !seen.insert(pair.suffix) {
            continue;
        }
        progress.step(seen.len(), usize::MAX)?;
        let mut candidates = next_words(list, pair.suffix);
        candidates.retain(|next| !seen.contains(next.suffix));
        candidates.dedup_by_key(|next| (next.suffix, next.overtakes));
        for next in candidates {
            let newly_read = if next.overtakes { next.suffix.len() } else { 0 };
            pairs.push(Reverse(ParsePair {
                length: pair.length + newly_read,
                last_step: steps.len(),
                suffix: next.suffix,
            }));
            steps.push(ParseStep {
                before: Some(pair.last_step),
                position: next.position,
                overtakes: next.overtakes,
            });
        }
    }
    Ok(None)
}

/// The pairs of parses that have one word each: a codeword, and another that it begins with.
fn first_pairs<'a>(
    words: &'a [Codeword],
    list: &WordList<'_>,
    steps: &mut Vec<ParseStep>,
) -> BinaryHeap<Reverse<ParsePair<'a>>> {
    let mut pairs = BinaryHeap::new();
    for (position, ahead) in words.iter().enumerate() {
        let first_step = steps.len();
        steps.push(ParseStep {
            before: None,
            position,
            overtakes: true,
        });
        let mut starts = list.starting(ahead);
        starts.retain(|start| start.position != position);
        starts.dedup_by_key(|start| start.digits.len());
        for behind in starts {
            pairs.push(Reverse(ParsePair {
                length: ahead.len(),
                last_step: steps.len(),
                suffix: &ahead[behind.digits.len()..],
            }));
            steps.push(ParseStep {
                before: Some(first_step),
                position: behind.position,
                overtakes: false,
            });
        }
    }
    pairs
}

/// The two parses that the steps up to `last_step` make.
fn replay(words: &[Codeword], steps: &[ParseStep], last_step: usize) -> Witness {
    let mut backwards = Vec::new();
    let mut next = Some(last_step);
    while let Some(index) = next {
        backwards.push(&steps[index]);
        next = steps[index].before;
    }
    let mut ahead = Parse::new();
    let mut behind = Parse::new();
    for step in backwards.into_iter().rev() {
        behind.push(step.position);
        if step.overtakes {
            std::mem::swap(&mut ahead, &mut behind);
        }
    }
    let mut digits = Vec::new();
    for &position in &ahead {
        digits.extend_from_slice(&words[position]);
    }
    let mut parses = [ahead, behind];
    parses.sort();
    Witness {
        digits: Codeword(digits),
        parses,
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    const LONGEST: usize = 11;

    /// The number of parses of every string of up to [`LONGEST`] digits that has any.
    fn all_parses(words: &[Codeword]) -> HashMap<Vec<Digit>, u64> {
        let mut counts = HashMap::from([(Vec::new(), 1)]);
        for length in 0..LONGEST {
            for (start, ways) in counts
                .clone()
                .into_iter()
                .filter(|(start, _)| start.len() == length)
            {
                for word in words.iter().filter(|word| length + word.len() <= LONGEST) {
                    *counts.entry([&start[..], word].concat()).or_default() += ways;
                }
            }
        }
        counts
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn witnesses_and_parses_agree_with_joining_words_in_every_way(
            words in prop::collection::vec(prop::collection::vec(0u8..2, 1..=4).prop_map(Codeword), 1..=4),
            digits in prop::collection::vec(0u8..2, 0..=LONGEST),
        ) {
            let (verdict, counts) = (Verdict::new(&words, &Progress::default()).unwrap(), all_parses(&words));
            let join = |parse: &Parse| parse.iter().flat_map(|&word| words[word].to_vec()).collect::<Vec<_>>();
            let shortest = counts.iter().filter(|(_, ways)| **ways > 1).map(|(digits, _)| digits.len()).min();
            prop_assert_eq!(verdict.witness.as_ref().map(|witness| witness.digits.len()).filter(|&length| length <= LONGEST), shortest);
            if let Some(Witness { digits, parses: [one, other] }) = &verdict.witness {
                prop_assert!(one != other && join(one) == digits.0 && join(other) == digits.0);
            }
            let pairs = || (0..words.len()).flat_map(|a| (0..words.len()).filter(move |&b| a != b).map(move |b| (a, b)));
            prop_assert_eq!(verdict.prefix_pair.is_some(), pairs().any(|(a, b)| words[b].starts_with(&words[a])));
            prop_assert_eq!(verdict.collision.is_some(), pairs().any(|(a, b)| words[a] == words[b]));
            if verdict.collision.is_none() {
                prop_assert_eq!(verdict.sets.iter().flatten().any(|suffix| words.contains(suffix)), verdict.witness.is_some());
            }

            let parses = WordList::new(&words).parses(&digits, 3);
            prop_assert_eq!(parses.count, counts.get(&digits).copied().unwrap_or(0));
            prop_assert_eq!(parses.some.iter().collect::<HashSet<_>>().len() as u64, parses.count.min(3));
            prop_assert!(parses.some.iter().all(|parse| join(parse) == digits));
            if parses.count == 0 {
                let furthest = (0..digits.len()).rfind(|&end| counts.contains_key(&digits[..end])).unwrap();
                prop_assert_eq!(join(&parses.partial), &digits[..furthest]);
            }
        }
    }
}
