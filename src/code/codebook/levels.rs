//! Codeword lengths that never fall from a likelier block to a less likely one.
//!
//! Such lengths take one entry for each level of the tree, however many blocks there are.

use dashu_int::UBig;

use crate::code::Profile;
use crate::source::{Extension, Runs, Symbol};

/// The levels that have codewords, shortest first.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(crate) struct Levels(Vec<Level>);

/// The blocks ranked from `first` up to `end` have codewords of `length`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Level {
    pub length: usize,
    pub first: UBig,
    pub end: UBig,
}

impl Level {
    pub fn count(&self) -> UBig {
        &self.end - &self.first
    }
}

impl Levels {
    /// Gives `length` to the blocks before rank `end` that have none yet.
    pub fn extend_to(&mut self, end: UBig, length: usize) {
        let first = self.blocks();
        if end <= first {
            return;
        }
        match self.0.last_mut() {
            Some(last) if last.length == length => last.end = end,
            _ => self.0.push(Level { length, first, end }),
        }
    }

    /// The same levels, each `extra` digits deeper.
    pub fn deepened(mut self, extra: usize) -> Self {
        for level in &mut self.0 {
            level.length += extra;
        }
        self
    }

    pub fn as_slice(&self) -> &[Level] {
        &self.0
    }

    /// The number of blocks that have a length.
    pub fn blocks(&self) -> UBig {
        self.0.last().map_or(UBig::ZERO, |level| level.end.clone())
    }

    pub fn longest(&self) -> usize {
        self.0.last().map_or(0, |level| level.length)
    }

    /// The position of the level that holds `rank`.
    pub fn holding(&self, rank: &UBig) -> usize {
        self.0.partition_point(|level| level.end <= *rank)
    }

    pub fn length_at(&self, rank: &UBig) -> usize {
        self.0[self.holding(rank)].length
    }

    /// A block's length. It ranks the block only if its run spans two levels.
    pub fn length_of(&self, block: &[Symbol], extension: &Extension) -> usize {
        let runs = extension.runs();
        let run = extension.run_of(block);
        let level = &self.0[self.holding(&runs.first(run))];
        if runs.first(run + 1) <= level.end {
            level.length
        } else {
            self.length_at(&extension.rank(block))
        }
    }

    /// The length at each rank. The blocks must be few enough to list.
    pub fn by_rank(&self) -> Vec<usize> {
        let mut lengths = Vec::new();
        for level in &self.0 {
            lengths.resize(usize::try_from(&level.end).unwrap_or(0), level.length);
        }
        lengths
    }

    /// How many blocks of `run` have each length, shortest first.
    pub fn in_run(&self, run: usize, runs: &Runs) -> Vec<(usize, UBig)> {
        let first = runs.first(run);
        let end = runs.first(run + 1);
        let mut counts = Vec::new();
        for level in &self.0[self.holding(&first)..] {
            if level.first >= end {
                break;
            }
            let overlap = (&level.end).min(&end) - (&level.first).max(&first);
            counts.push((level.length, overlap));
        }
        counts
    }

    pub fn profile(&self, runs: &Runs) -> Profile {
        let mut profile = Profile::new();
        let mut before = UBig::ZERO;
        for level in &self.0 {
            let through = runs.mass_before(&level.end);
            profile.add(level.length, level.count(), &through - before);
            before = through;
        }
        profile
    }
}
