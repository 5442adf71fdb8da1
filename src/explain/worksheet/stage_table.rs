//! Huffman's stage table: the sorted list before each merge, side by side.
//!
//! ```text
//!   p          p         p
//! A 0.40 0  ┌▶ 0.60 1 ┬▶ 1.00
//! B 0.35 10 ┤  0.40 0 ┘
//! C 0.25 11 ┘
//! ```
//!
//! Stage 0 is the source, and the last stage is the root alone. After a step for each merge, there
//! is a step for each stage whose codewords are read back, from right to left.

use std::ops::RangeInclusive;

use super::strip::{Ink, Strip};
use super::{SheetColumns, SheetFocus, SheetForm};
use crate::source::Symbol;

#[derive(Debug, Clone)]
pub(crate) struct StageTable {
    /// Every node, heaviest first. Two nodes have the same order in all stages that hold both.
    pub entries: Vec<StageEntry>,
    /// D, the number of entries that a merge takes from the bottom of its stage.
    pub arity: usize,
    pub merges: usize,
}

/// A block, a dummy or a merged node.
#[derive(Debug, Clone)]
pub(crate) struct StageEntry {
    pub name: String,
    pub probability: String,
    /// The first symbol of a block.
    pub symbol: Option<Symbol>,
    /// The digit that its merge gives it, unless the codewords are not read off the tree.
    pub digit: Option<char>,
    pub codeword: String,
    /// The stages in which it stands.
    pub stages: RangeInclusive<usize>,
}

impl StageEntry {
    /// Whether the merge just before this stage made it.
    pub fn is_new_in(&self, stage: usize) -> bool {
        stage > 0 && *self.stages.start() == stage
    }

    fn ink(&self) -> Ink {
        match self.symbol {
            Some(symbol) => Ink::Symbol(symbol),
            None => Ink::Plain,
        }
    }
}

impl StageTable {
    /// The entries of a stage, from the top.
    pub fn stage(&self, stage: usize) -> Vec<&StageEntry> {
        let entries = self.entries.iter();
        entries
            .filter(|entry| entry.stages.contains(&stage))
            .collect()
    }

    /// The row of the next stage to which this stage's merge leads.
    pub fn merged_row(&self, stage: usize) -> usize {
        let next = self.stage(stage + 1);
        let row = next.iter().position(|entry| entry.is_new_in(stage + 1));
        row.unwrap_or(0)
    }

    /// The number of steps that are done once the codewords of this stage are read back.
    fn read_back_at(&self, stage: usize) -> usize {
        2 * self.merges - stage
    }

    /// The stage whose merge the latest step made or read back, if there is one.
    fn active_stage(&self, done: usize) -> Option<usize> {
        if done <= self.merges {
            done.checked_sub(1)
        } else {
            (2 * self.merges).checked_sub(done)
        }
    }

    fn names(&self, stage: usize, form: SheetForm) -> Strip {
        let mut strip = Strip::default();
        for (row, entry) in self.stage(stage).into_iter().enumerate() {
            strip.write(form.line(row), &entry.name, entry.ink());
        }
        strip
    }

    fn probabilities(&self, stage: usize, form: SheetForm) -> Strip {
        let follows_active = self.active_stage(form.done).map(|active| active + 1) == Some(stage);
        let mut strip = Strip::titled("p");
        for (row, entry) in self.stage(stage).into_iter().enumerate() {
            let is_fresh = follows_active && entry.is_new_in(stage);
            let ink = if is_fresh { Ink::Newest } else { entry.ink() };
            strip.write(form.line(row), &entry.probability, ink);
        }
        strip
    }

    /// The codewords once they are read back, and until then the digit of each merged entry.
    fn codewords(&self, stage: usize, form: SheetForm) -> Strip {
        let is_read = form.done >= self.read_back_at(stage);
        let is_active = self.active_stage(form.done) == Some(stage);
        let mut strip = Strip::default();
        for (row, entry) in self.stage(stage).into_iter().enumerate() {
            let line = form.line(row);
            let is_merged = *entry.stages.end() == stage && form.done > stage;
            let is_fresh = is_active && is_merged;
            let ink = if is_fresh { Ink::Fresh } else { Ink::Digits };
            let room = if form.keeps_room {
                entry.codeword.chars().count()
            } else {
                1
            };
            if is_read {
                strip.write(line, &entry.codeword, ink);
            } else if is_merged && let Some(digit) = entry.digit {
                strip.write(line, &format!("{digit:>room$}"), ink);
            } else {
                strip.reserve(line, &" ".repeat(room));
            }
        }
        strip
    }

    /// The bracket around the merged entries, and the arrow from it up to their sum.
    fn wires(&self, stage: usize, form: SheetForm) -> Strip {
        let rows = self.stage(stage).len();
        let merged: Vec<usize> = (rows - self.arity..rows)
            .map(|row| form.line(row))
            .collect();
        let bottom = form.line(rows - 1);
        let top = form.line(self.merged_row(stage));
        let is_active = self.active_stage(form.done) == Some(stage);
        let ink = if is_active { Ink::Fresh } else { Ink::Faint };
        let mut strip = Strip::default();
        for line in top..=bottom {
            let wire = match (line == top, merged.contains(&line)) {
                (true, true) => "┬▶",
                (true, false) => "┌▶",
                (false, true) if line == bottom => "┘",
                (false, true) => "┤",
                (false, false) => "│",
            };
            strip.write(line, wire, ink);
        }
        if form.done <= stage {
            strip.hide();
        }
        strip
    }
}

impl SheetColumns for StageTable {
    fn row_count(&self) -> usize {
        self.merges * (self.arity - 1) + 1
    }

    fn column_count(&self) -> usize {
        self.merges + 1
    }

    fn margin(&self, first: usize, form: SheetForm) -> Vec<Strip> {
        if form.is_wide {
            return Vec::new();
        }
        vec![self.names(first, form)]
    }

    fn strips(&self, stage: usize, form: SheetForm) -> Vec<Strip> {
        let is_root = stage == self.merges;
        let mut strips = Vec::new();
        if form.is_wide && !is_root {
            strips.push(self.names(stage, form));
        }
        strips.push(self.probabilities(stage, form));
        if !is_root {
            strips.push(self.codewords(stage, form));
            strips.push(self.wires(stage, form));
        }
        if form.done < stage {
            for strip in &mut strips {
                strip.hide();
            }
        }
        strips
    }

    fn focus(&self, form: SheetForm) -> SheetFocus {
        let Some(stage) = self.active_stage(form.done) else {
            return SheetFocus::default();
        };
        let rows = self.stage(stage).len();
        let wanted_rows = [0, self.merged_row(stage), rows - self.arity, rows - 1];
        SheetFocus {
            columns: stage..stage + 2,
            lines: wanted_rows.map(|row| form.line(row)).into(),
        }
    }
}
