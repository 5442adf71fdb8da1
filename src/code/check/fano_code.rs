//! Whether Fano's method can give a binary code, by some order of equal symbols, some choice among
//! equally even splits, and some labelling. Weights of 0 take no part.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

use dashu_int::UBig;

use crate::code::Codeword;
use crate::support::{Cancelled, Progress};

/// What is wrong with the way in which a group of codewords parts at its next digit.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct FanoFault {
    /// The digits that the group's codewords start with.
    pub start: Codeword,
    pub kind: FanoFaultKind,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum FanoFaultKind {
    /// The digit parts nothing.
    OneSided,
    /// Each side has a block that is likelier than one of the other side.
    Unsorted,
    /// Another place would make the sides more nearly equal.
    Uneven,
}

/// Weights in falling order, as running sums.
struct SortedWeights {
    /// The sum of the weights before each rank, and last of them all.
    sums: Vec<UBig>,
}

impl SortedWeights {
    fn new<'a>(falling: impl Iterator<Item = &'a UBig>) -> Self {
        let mut sums = vec![UBig::ZERO];
        for weight in falling {
            sums.push(&sums[sums.len() - 1] + weight);
        }
        Self { sums }
    }

    /// The one or two ranks at which these blocks, two or more, are split most evenly.
    fn best_splits(&self, ranks: &Range<usize>) -> Vec<usize> {
        let twice_middle = &self.sums[ranks.start] + &self.sums[ranks.end];
        let past_half = self.sums.partition_point(|sum| sum + sum < twice_middle);
        let mut middles = vec![past_half - 1, past_half];
        middles.retain(|&middle| ranks.start < middle && middle < ranks.end);
        let least = middles.iter().map(|&middle| self.gap(ranks, middle)).min();
        middles.retain(|&middle| Some(self.gap(ranks, middle)) == least);
        middles
    }

    /// How much the two sides of a split differ.
    fn gap(&self, ranks: &Range<usize>, middle: usize) -> UBig {
        let first = &self.sums[middle] - &self.sums[ranks.start];
        let second = &self.sums[ranks.end] - &self.sums[middle];
        (&first).max(&second) - (&first).min(&second)
    }
}

/// The positions of the positive weights, heaviest first.
fn ranked(weights: &[UBig]) -> Vec<usize> {
    let mut positions: Vec<usize> = (0..weights.len()).collect();
    positions.retain(|&position| !weights[position].is_zero());
    positions.sort_by(|&one, &other| weights[other].cmp(&weights[one]));
    positions
}

/// The codewords that share their first `depth` digits.
struct WordGroup {
    /// Heaviest first.
    positions: Vec<usize>,
    depth: usize,
}

/// The first fault from the root down that keeps a prefix code from being Fano's, if there is one.
pub(crate) fn fano_fault(weights: &[UBig], words: &[Codeword]) -> Option<FanoFault> {
    let all = ranked(weights);
    if all.len() == 1 && words[all[0]].len() == 1 {
        // By convention, a lone symbol gets one digit.
        return None;
    }
    let mut groups = vec![WordGroup {
        positions: all,
        depth: 0,
    }];
    while let Some(WordGroup { positions, depth }) = groups.pop() {
        let first_word = &words[*positions.first()?];
        if first_word.len() == depth {
            continue;
        }
        let goes_left = |&position: &usize| words[position][depth] == 0;
        let (left, right): (Vec<usize>, Vec<usize>) =
            positions.iter().copied().partition(goes_left);
        if let Some(kind) = split_fault(weights, &positions, &left, &right) {
            let start = Codeword(first_word[..depth].to_vec());
            return Some(FanoFault { start, kind });
        }
        for positions in [right, left] {
            groups.push(WordGroup {
                positions,
                depth: depth + 1,
            });
        }
    }
    None
}

/// `group` and its two sides are positions, heaviest first.
fn split_fault(
    weights: &[UBig],
    group: &[usize],
    left: &[usize],
    right: &[usize],
) -> Option<FanoFaultKind> {
    let (Some(&left_last), Some(&right_last)) = (left.last(), right.last()) else {
        return Some(FanoFaultKind::OneSided);
    };
    let middle = if weights[left_last] >= weights[right[0]] {
        left.len()
    } else if weights[right_last] >= weights[left[0]] {
        right.len()
    } else {
        return Some(FanoFaultKind::Unsorted);
    };
    let sorted = SortedWeights::new(group.iter().map(|&position| &weights[position]));
    let is_best = sorted.best_splits(&(0..group.len())).contains(&middle);
    (!is_best).then_some(FanoFaultKind::Uneven)
}

/// How many codewords of each length are still to be given out within one run of equal weights.
type SpareLengths = BTreeMap<usize, usize>;

/// A search through every choice of splits for one that gives these lengths.
///
/// It goes through the blocks by rank. Equal blocks may swap their lengths, so all it has to know
/// of the splits so far is which lengths of the present run they have left over.
struct LengthSearch<'a> {
    sorted: SortedWeights,
    /// For each rank, the first rank of its run.
    run_starts: Vec<usize>,
    /// The lengths of each run, by its first rank.
    run_lengths: BTreeMap<usize, SpareLengths>,
    longest: usize,
    progress: &'a Progress,
}

impl LengthSearch<'_> {
    /// What can be left over after the group `ranks` at `depth`, given what could be before it.
    fn spare_after(
        &self,
        ranks: Range<usize>,
        depth: usize,
        before: &BTreeSet<SpareLengths>,
    ) -> Result<BTreeSet<SpareLengths>, Cancelled> {
        let mut after = BTreeSet::new();
        if before.is_empty() || depth > self.longest {
            return Ok(after);
        }
        if ranks.len() == 1 {
            for spare in before {
                after.extend(self.take(ranks.start, depth, spare));
            }
            return Ok(after);
        }
        self.progress.reached(ranks.start, self.run_starts.len())?;
        let mut middles = self.sorted.best_splits(&ranks);
        if self.run_starts[ranks.end - 1] <= ranks.start {
            // Inside one run, the two splits are mirror images.
            middles.truncate(1);
        }
        for middle in middles {
            let between = self.spare_after(ranks.start..middle, depth + 1, before)?;
            after.extend(self.spare_after(middle..ranks.end, depth + 1, &between)?);
        }
        Ok(after)
    }

    /// What is left over once the block of this rank has taken this length, if it is to be had.
    fn take(&self, rank: usize, length: usize, spare: &SpareLengths) -> Option<SpareLengths> {
        // The first block of a run starts afresh, with all the lengths of that run.
        let mut spare = self.run_lengths.get(&rank).unwrap_or(spare).clone();
        let count = spare.get_mut(&length)?;
        *count = count.checked_sub(1)?;
        Some(spare)
    }
}

/// Whether some Fano code has these lengths.
pub(crate) fn are_fano_lengths(
    weights: &[UBig],
    lengths: &[usize],
    progress: &Progress,
) -> Result<bool, Cancelled> {
    let positions = ranked(weights);
    if let [lone] = positions[..] {
        return Ok(lengths[lone] == 1);
    }
    let mut run_starts = Vec::new();
    let mut run_lengths = BTreeMap::<usize, SpareLengths>::new();
    for run in positions.chunk_by(|&one, &other| weights[one] == weights[other]) {
        let start = run_starts.len();
        let counts = run_lengths.entry(start).or_default();
        for &position in run {
            *counts.entry(lengths[position]).or_default() += 1;
            run_starts.push(start);
        }
    }
    let search = LengthSearch {
        sorted: SortedWeights::new(positions.iter().map(|&position| &weights[position])),
        run_starts,
        run_lengths,
        longest: lengths.iter().copied().max().unwrap_or(0),
        progress,
    };
    let at_start = BTreeSet::from([SpareLengths::new()]);
    Ok(!search
        .spare_after(0..positions.len(), 0, &at_start)?
        .is_empty())
}
