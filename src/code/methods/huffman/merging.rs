//! Huffman's algorithm: merge the D lightest nodes until one is left.
//!
//! It keeps two queues, both by rising weight: the blocks not yet merged, and the parents made so
//! far. Their entries are runs, so c equally light nodes become ⌊c/D⌋ parents in one step (the
//! method of Moffat and Turpin), and 2^1000 blocks take about a million steps.
//!
//! Invariant: nodes leave the queues by rising weight, and no node is deeper than one that left
//! before it. The children of the j-th parent are those that left in places jD to jD + D − 1, so
//! the place at which each run left determines every length, and no merged weight need be kept.

use std::collections::VecDeque;

use dashu_int::UBig;

use crate::code::codebook::levels::Levels;
use crate::code::{Radix, Ties};
use crate::source::{RunColumns, Runs, with_columns};
use crate::support::{Cancelled, Natural, Progress};

/// An entry of one of the queues.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Group {
    /// The blocks of this run.
    Run(usize),
    /// The parents that this step made, counting from 0.
    Merged(usize),
}

/// One step: `parents` new nodes of this `weight`, each with so many children from each group.
pub(crate) struct Merge<'a, N> {
    pub children: &'a [(Group, u64)],
    pub parents: &'a N,
    pub weight: &'a N,
}

/// The weightless nodes needed so that every merge has D children.
pub(crate) fn dummies(blocks: &UBig, radix: Radix) -> usize {
    let spare = usize::from(radix.get()) - 1;
    (spare - (blocks - 1u8) % spare) % spare
}

/// The blocks as the algorithm sees them.
pub(crate) trait Leaves<N> {
    fn blocks(&self) -> UBig;
    /// At least the number of runs.
    fn most_runs(&self) -> usize;
    /// The weight and count of each run, lightest first.
    fn runs(&self) -> impl DoubleEndedIterator<Item = (N, N)>;
}

impl<N: Natural> Leaves<N> for RunColumns<N> {
    fn blocks(&self) -> UBig {
        self.first(self.len()).to_big()
    }

    fn most_runs(&self) -> usize {
        self.len()
    }

    fn runs(&self) -> impl DoubleEndedIterator<Item = (N, N)> {
        (0..self.len())
            .rev()
            .map(|run| (self.weight(run).clone(), self.count(run)))
    }
}

/// Positive weights in rising order.
impl Leaves<u64> for [u64] {
    fn blocks(&self) -> UBig {
        self.len().into()
    }

    fn most_runs(&self) -> usize {
        self.len()
    }

    fn runs(&self) -> impl DoubleEndedIterator<Item = (u64, u64)> {
        self.chunk_by(|a, b| a == b)
            .map(|run| (run[0], run.len() as u64))
    }
}

/// Runs the algorithm, shows each step to `observe`, and returns the place at which each run left
/// its queue, lightest run first.
pub(crate) fn merge<N: Natural>(
    leaves: &(impl Leaves<N> + ?Sized),
    radix: Radix,
    ties: Ties,
    progress: &Progress,
    mut observe: impl FnMut(Merge<'_, N>),
) -> Result<Vec<N>, Cancelled> {
    let arity = u64::from(radix.get());
    let dummies = dummies(&leaves.blocks(), radix) as u64;
    let (mut unmerged, mut merged) = (leaves.runs().peekable(), VecDeque::<(N, N)>::new());
    let (mut places, mut place) = (
        Vec::with_capacity(leaves.most_runs()),
        N::from_small(dummies),
    );
    // The parent that still lacks children, which starts with the dummies.
    let (mut open_weight, mut open_count) = (N::default(), dummies);
    let (mut open_children, mut open_groups) = ([(Group::Run(0), 0); 16], 0);
    let mut make =
        |merged: &mut VecDeque<(N, N)>, children: &[(Group, u64)], weight: N, count: N| {
            observe(Merge {
                children,
                parents: &count,
                weight: &weight,
            });
            merged.push_back((weight, count));
        };
    for round in 0.. {
        if round % 1024 == 1023 {
            progress.reached(places.len(), leaves.most_runs())?;
        }
        let run_is_next = |(weight, _): &(N, N)| {
            merged.front().is_none_or(|(parent, _)| {
                if ties == Ties::MinVariance {
                    weight <= parent
                } else {
                    weight < parent
                }
            })
        };
        let (group, (mut weight, mut count)) = if let Some(run) = unmerged.next_if(run_is_next) {
            places.push(place.clone());
            (Group::Run(leaves.most_runs() - places.len()), run)
        } else if let Some(parents) = merged.pop_front() {
            (Group::Merged(round - places.len()), parents)
        } else {
            break;
        };
        place.add(&count);

        // The lightest nodes first complete the open parent,
        if open_count > 0 {
            let taken = count.take(arity - open_count);
            open_weight.add_times(&weight, taken);
            open_count += taken;
            open_children[open_groups] = (group, taken);
            open_groups += 1;
            if open_count == arity {
                make(
                    &mut merged,
                    &open_children[..open_groups],
                    std::mem::take(&mut open_weight),
                    N::from_small(1),
                );
                (open_count, open_groups) = (0, 0);
            }
            if count.is_zero() {
                continue;
            }
        }
        // then merge among themselves, and those left over open the next parent.
        let left_over = count.divide(arity);
        if left_over > 0 {
            open_weight = if count.is_zero() {
                std::mem::take(&mut weight)
            } else {
                weight.clone()
            };
            open_weight.scale(left_over);
            (open_count, open_children[0], open_groups) = (left_over, (group, left_over), 1);
        }
        if !count.is_zero() {
            weight.scale(arity);
            make(&mut merged, &[(group, arity)], weight, count);
        }
    }
    Ok(places)
}

/// Walks the merges back from the root, one level of the tree at a time.
fn walk_back<N: Natural>(
    leaves: &(impl Leaves<N> + ?Sized),
    places: Vec<N>,
    radix: Radix,
) -> Levels {
    let blocks = leaves.blocks();
    let with_dummies = &blocks + dummies(&blocks, radix);
    // The place of the first node at this depth: at first the root's, which left last.
    let mut start = (&with_dummies - 1u8) / (radix.get() - 1) * radix.get();
    let mut runs = places
        .into_iter()
        .rev()
        .zip(leaves.runs().rev())
        .map(|(place, (_, count))| (place, count))
        .peekable();
    let (mut levels, mut passed, mut depth) = (Levels::default(), N::default(), 0);
    while levels.blocks() < blocks {
        let parents_below = &start - (&with_dummies - levels.blocks());
        start = parents_below * radix.get();
        depth += 1;
        let boundary = N::from_big(&start);
        while let Some((_, count)) = runs.next_if(|(place, _)| *place >= boundary) {
            passed.add(&count);
        }
        // The next run may have begun to leave at the depth below and ended at this one.
        let end_of_run = runs
            .peek()
            .map_or(UBig::ZERO, |(place, count)| place.to_big() + count.to_big());
        let straddling = if end_of_run > start {
            end_of_run - &start
        } else {
            UBig::ZERO
        };
        levels.extend_to(passed.to_big() + straddling, depth);
    }
    levels
}

fn levels_of<N: Natural>(
    leaves: &(impl Leaves<N> + ?Sized),
    radix: Radix,
    ties: Ties,
    progress: &Progress,
) -> Result<Levels, Cancelled> {
    if leaves.blocks() <= UBig::ONE {
        let mut lone = Levels::default();
        lone.extend_to(leaves.blocks(), 1);
        return Ok(lone);
    }
    Ok(walk_back(
        leaves,
        merge(leaves, radix, ties, progress, |_| ())?,
        radix,
    ))
}

/// The lengths of the optimal code for `runs`.
pub(crate) fn levels(
    runs: &Runs,
    radix: Radix,
    ties: Ties,
    progress: &Progress,
) -> Result<Levels, Cancelled> {
    with_columns!(runs, columns => levels_of(columns, radix, ties, progress))
}

/// The binary codeword length for each of `weights`, whose sum must be below 2^63; 0 for weight 0.
pub(crate) fn lengths(weights: &[u64]) -> Vec<u8> {
    let mut sorted = weights.to_vec();
    sorted.sort_unstable();
    let sorted = &sorted[sorted.partition_point(|&weight| weight == 0)..];
    // Nothing cancels the default watch.
    let levels = levels_of(
        sorted,
        Radix::BINARY,
        Ties::MinVariance,
        &Progress::default(),
    )
    .unwrap_or_default();
    // For each level: its lightest weight, how many symbols of that weight it takes, its length.
    let (mut lightest, mut room, mut lengths) = (Vec::new(), Vec::new(), Vec::new());
    for level in levels.as_slice() {
        let place = |rank: &UBig| sorted.len() - usize::try_from(rank).unwrap_or(0);
        let members = &sorted[place(&level.end)..place(&level.first)];
        lightest.push(members[0]);
        room.push(members.partition_point(|&weight| weight == members[0]));
        lengths.push(level.length as u8);
    }
    let length = |&weight: &u64| {
        let mut level = lightest.partition_point(|&lightest| lightest > weight);
        while lightest.get(level) == Some(&weight) {
            if room[level] > 0 {
                room[level] -= 1;
                break;
            }
            level += 1;
        }
        lengths.get(level).copied().unwrap_or(0)
    };
    weights.iter().map(length).collect()
}
