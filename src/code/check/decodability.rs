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

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Witness {
    pub digits: Codeword,
    pub parses: [Parse; 2],
}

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

/// Two parses, the first of which is ahead: each step adds a word to the one that is behind.
struct Trail {
    before: Option<usize>,
    word: usize,
    /// Whether that word put its parse ahead.
    overtakes: bool,
}

impl Verdict {
    pub fn new(words: &[Codeword], progress: &Progress) -> Result<Self, Cancelled> {
        let list = WordList::new(words);
        let pair = |test: fn(&[Digit], &[Digit]) -> bool| {
            list.in_order()
                .windows(2)
                .filter(|pair| test(pair[0].0, pair[1].0))
                .map(|pair| [pair[0].1, pair[1].1])
                .min()
        };
        Ok(Self {
            collision: pair(|a, b| a == b),
            prefix_pair: pair(|a, b| b.starts_with(a)),
            sets: suffix_sets(&list, progress)?,
            witness: shortest_witness(words, &list, progress)?,
        })
    }

    pub fn decodability(&self) -> Decodability {
        match (self.collision, &self.witness, self.prefix_pair) {
            (Some(_), ..) => Decodability::Singular,
            (_, Some(_), _) => Decodability::NonSingular,
            (.., Some(_)) => Decodability::Unique,
            _ => Decodability::Prefix,
        }
    }
}

/// Each word that can come next in the parse that is behind by `suffix`, the suffix that it leaves,
/// and whether it overtakes.
fn moves<'a>(
    list: &WordList<'a>,
    suffix: &'a [Digit],
) -> impl Iterator<Item = (usize, &'a [Digit], bool)> {
    let within = list
        .starting(suffix)
        .into_iter()
        .map(|(word, position)| (position, &suffix[word.len()..], false));
    within.chain(
        list.extending(suffix)
            .iter()
            .map(|&(word, position)| (position, &word[suffix.len()..], true)),
    )
}

fn suffix_sets(
    list: &WordList<'_>,
    progress: &Progress,
) -> Result<Vec<BTreeSet<Codeword>>, Cancelled> {
    let words: HashSet<&[Digit]> = list.in_order().iter().map(|(word, _)| *word).collect();
    let mut set: BTreeSet<&[Digit]> = words
        .iter()
        .flat_map(|word| {
            list.extending(word)
                .iter()
                .map(|(longer, _)| &longer[word.len()..])
        })
        .collect();
    let (mut sets, mut seen) = (Vec::new(), HashSet::new());
    loop {
        progress.reached(0, 1)?;
        sets.push(set.iter().map(|suffix| Codeword(suffix.to_vec())).collect());
        let news = set.iter().filter(|suffix| seen.insert(**suffix)).count();
        if news == 0 || sets.len() == MAX_SETS || set.iter().any(|suffix| words.contains(suffix)) {
            return Ok(sets);
        }
        set = set
            .iter()
            .flat_map(|suffix| moves(list, suffix))
            .map(|(_, rest, _)| rest)
            .collect();
    }
}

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
    let (mut trails, mut open, mut seen) = (Vec::new(), BinaryHeap::new(), HashSet::new());
    for (ahead, word) in words.iter().enumerate() {
        trails.push(Trail {
            before: None,
            word: ahead,
            overtakes: true,
        });
        let first = trails.len() - 1;
        let mut starts = list.starting(word);
        starts.retain(|&(_, behind)| behind != ahead);
        starts.dedup_by_key(|(start, _)| start.len());
        for (start, behind) in starts {
            open.push(Reverse((word.len(), trails.len(), &word[start.len()..])));
            trails.push(Trail {
                before: Some(first),
                word: behind,
                overtakes: false,
            });
        }
    }
    while let Some(Reverse((length, trail, suffix))) = open.pop() {
        if suffix.is_empty() {
            return Ok(Some(replay(words, &trails, trail)));
        }
        if seen.insert(suffix) {
            progress.step(seen.len(), usize::MAX)?;
            let mut next: Vec<_> = moves(list, suffix)
                .filter(|(_, rest, _)| !seen.contains(rest))
                .collect();
            next.dedup_by_key(|(_, rest, overtakes)| (*rest, *overtakes));
            for (word, rest, overtakes) in next {
                open.push(Reverse((
                    length + if overtakes { rest.len() } else { 0 },
                    trails.len(),
                    rest,
                )));
                trails.push(Trail {
                    before: Some(trail),
                    word,
                    overtakes,
                });
            }
        }
    }
    Ok(None)
}

fn replay(words: &[Codeword], trails: &[Trail], last: usize) -> Witness {
    let steps: Vec<&Trail> =
        std::iter::successors(Some(&trails[last]), |trail| Some(&trails[trail.before?])).collect();
    let mut parses = [Parse::new(), Parse::new()];
    for step in steps.into_iter().rev() {
        parses[1].push(step.word);
        if step.overtakes {
            parses.swap(0, 1);
        }
    }
    parses.sort();
    Witness {
        digits: Codeword(
            parses[0]
                .iter()
                .flat_map(|&word| words[word].iter().copied())
                .collect(),
        ),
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
