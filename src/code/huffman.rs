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
use std::sync::Arc;

use dashu_int::UBig;

use super::block_code::Built;
use super::forest::Forest;
use super::levels::Levels;
use super::method::Recipe;
use super::table::{Listing, Table};
use super::{CodeError, Design, Labelling, Labels, Radix, Ties, canonical};
use crate::source::{Cancelled, Columns, Extension, Natural, Runs, Watch, with_columns};

pub(super) const RECIPE: Recipe =
    Recipe { title: "Huffman", binary_only: false, fits: |size, n| size.fits(n, 1.0), build };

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

/// `count` nodes of equal `weight`.
struct Entry<N> {
    group: Group,
    weight: N,
    count: N,
}

/// The weightless nodes needed so that every merge has D children.
pub(crate) fn dummies(blocks: &UBig, radix: Radix) -> usize {
    let spare = usize::from(radix.get()) - 1;
    (spare - (blocks - 1u8) % spare) % spare
}

/// Runs the algorithm, shows each step to `observe`, and returns the place at which each run left
/// its queue, lightest run first.
pub(super) fn merge<N: Natural>(
    runs: &Columns<N>,
    radix: Radix,
    ties: Ties,
    watch: &Watch,
    mut observe: impl FnMut(Merge<'_, N>),
) -> Result<Vec<N>, Cancelled> {
    let arity = u64::from(radix.get());
    let dummies = dummies(&runs.blocks().to_big(), radix) as u64;
    let (mut unmerged, mut merged) = (runs.len(), VecDeque::<Entry<N>>::new());
    let (mut places, mut place) = (Vec::with_capacity(runs.len()), N::from_small(dummies));
    // The parent that still lacks children, which starts with the dummies.
    let (mut open_weight, mut open_count, mut open_children) = (N::default(), dummies, Vec::new());
    let mut steps = 0;
    let mut make = |merged: &mut VecDeque<Entry<N>>, children: &[(Group, u64)], weight: N, count: N| {
        observe(Merge { children, parents: &count, weight: &weight });
        merged.push_back(Entry { group: Group::Merged(steps), weight, count });
        steps += 1;
    };
    for round in 0.. {
        if round % 1024 == 1023 {
            watch.reached(runs.len() - unmerged, runs.len())?;
        }
        let run_is_next = unmerged > 0
            && merged.front().is_none_or(|parent| match ties {
                Ties::MinVariance => *runs.weight(unmerged - 1) <= parent.weight,
                Ties::MaxVariance => *runs.weight(unmerged - 1) < parent.weight,
            });
        let Entry { group, mut weight, mut count } = if run_is_next {
            unmerged -= 1;
            places.push(place.clone());
            Entry { group: Group::Run(unmerged), weight: runs.weight(unmerged).clone(), count: runs.count(unmerged) }
        } else if let Some(parents) = merged.pop_front() {
            parents
        } else {
            break;
        };
        place.add(&count);

        // The lightest nodes first complete the open parent,
        if open_count > 0 {
            let taken = count.take(arity - open_count);
            (0..taken).for_each(|_| open_weight.add(&weight));
            open_count += taken;
            open_children.push((group, taken));
            if open_count == arity {
                make(&mut merged, &open_children, std::mem::take(&mut open_weight), N::from_small(1));
                open_count = 0;
                open_children.clear();
            }
        }
        // then merge among themselves, and those left over open the next parent.
        let left_over = count.divide(arity);
        if left_over > 0 {
            open_weight = if count.is_zero() { std::mem::take(&mut weight) } else { weight.clone() };
            open_weight.scale(left_over);
            open_count = left_over;
            open_children.push((group, left_over));
        }
        if !count.is_zero() {
            weight.scale(arity);
            make(&mut merged, &[(group, arity)], weight, count);
        }
    }
    Ok(places)
}

/// Walks the merges back from the root, one level of the tree at a time.
fn walk_back<N: Natural>(runs: &Columns<N>, mut places: Vec<N>, radix: Radix) -> Levels {
    let blocks = runs.blocks().to_big();
    let leaves = &blocks + dummies(&blocks, radix);
    // The place of the first node at this depth: at first the root's, which left last.
    let mut start = (&leaves - 1u8) / (radix.get() - 1) * radix.get();
    let (mut levels, mut run, mut depth) = (Levels::default(), 0, 0);
    while levels.blocks() < blocks {
        let parents_below = &start - (&leaves - levels.blocks());
        start = parents_below * radix.get();
        depth += 1;
        let boundary = N::from_big(&start);
        while places.pop_if(|place| *place >= boundary).is_some() {
            run += 1;
        }
        // The next run may have begun to leave at the depth below and ended at this one.
        let end_of_run = places.last().map_or(UBig::ZERO, |place| place.to_big() + runs.count(run).to_big());
        let straddling = if end_of_run > start { end_of_run - &start } else { UBig::ZERO };
        levels.extend_to(runs.first(run).to_big() + straddling, depth);
    }
    levels
}

fn levels_of<N: Natural>(runs: &Columns<N>, radix: Radix, ties: Ties, watch: &Watch) -> Result<Levels, Cancelled> {
    if runs.blocks().to_big().is_one() {
        let mut lone = Levels::default();
        lone.extend_to(UBig::ONE, 1);
        return Ok(lone);
    }
    Ok(walk_back(runs, merge(runs, radix, ties, watch, |_| ())?, radix))
}

/// The lengths of the optimal code for `runs`.
pub(crate) fn levels(runs: &Runs, radix: Radix, ties: Ties, watch: &Watch) -> Result<Levels, Cancelled> {
    with_columns!(runs, columns => levels_of(columns, radix, ties, watch))
}

/// The binary codeword length for each of `weights`, whose sum must be below 2^63; 0 for weight 0.
pub(crate) fn lengths(weights: &[u64]) -> Vec<u8> {
    let mut sorted = weights.to_vec();
    sorted.sort_unstable();
    let sorted = &sorted[sorted.partition_point(|&weight| weight == 0)..];
    let mut runs = Columns::with_capacity(sorted.len());
    for run in sorted.chunk_by(|a, b| a == b).rev() {
        runs.push(run[0], &(run.len() as u64));
    }
    let levels = match sorted {
        [] => Levels::default(),
        _ => levels_of(&runs, Radix::BINARY, Ties::MinVariance, &Watch::default()).unwrap_or_default(),
    };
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

fn build(extension: &Arc<Extension>, design: &Design, watch: &Watch) -> Result<Built, CodeError> {
    let Design { radix, ties, labels, .. } = *design;
    if let Some(lone) = Built::lone(extension, radix) {
        return Ok(lone);
    }
    let levels = levels(extension.runs(), radix, ties, watch)?;
    let mut built = if Listing::fits(extension, levels.longest()) {
        let extension = Arc::clone(extension);
        Built::new(levels.profile(extension.runs()), move || as_merged(&extension, radix, ties, labels))
    } else {
        let mut built = Built::canonical(extension, levels, radix);
        built.labelling = Labelling::ByRun;
        built
    };
    built.dummies = dummies(&extension.runs().blocks(), radix);
    Ok(built)
}

/// The code read off the tree as it was merged, so that it matches work done by hand.
fn as_merged(extension: &Extension, radix: Radix, ties: Ties, labels: Labels) -> Table {
    let listing = Listing::of_possible(extension);
    let mut codewords = listing.arrange(Forest::grow(extension.runs(), radix, ties).codewords(labels));
    if labels == Labels::Canonical {
        codewords = canonical::codewords(&codewords.iter().map(|codeword| codeword.len()).collect::<Vec<_>>(), radix);
    }
    Table::new(listing, codewords)
}
