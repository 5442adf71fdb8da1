//! Fano's splits.

use std::collections::BTreeMap;
use std::ops::Range;

use dashu_int::UBig;
use serde_json::{Value, json};

use super::{
    Narrator, StepTable, Tie, block_name, labelled_node, nearby_steps, share, symbols_or_blocks,
};
use crate::code::{Code, Digit, Split, StepWindow, Steps, digit_char};
use crate::explain::report::codeword_brief;
use crate::explain::worksheet::{SplitRow, SplitTable, TabledSplit, Worksheet};
use crate::explain::{ColumnKind, Sketch, Table};
use crate::support::figures;

pub(super) struct SplitNarrator<'a> {
    pub code: &'a Code,
    pub window: &'a StepWindow<Split>,
}

/// The ranks of a group in a small code, as machine integers.
fn machine_ranks(ranks: &Range<UBig>) -> Range<usize> {
    usize::try_from(&ranks.start).unwrap_or(0)..usize::try_from(&ranks.end).unwrap_or(0)
}

impl SplitNarrator<'_> {
    /// The weight of a group of blocks.
    fn mass(&self, ranks: &Range<UBig>) -> UBig {
        let runs = self.code.extension().runs();
        runs.mass_before(&ranks.end) - runs.mass_before(&ranks.start)
    }

    fn probability(&self, ranks: &Range<UBig>) -> String {
        share(self.code, &self.mass(ranks))
    }

    fn name_at(&self, rank: usize) -> String {
        block_name(self.code, &self.code.extension().block_at(&rank.into()))
    }

    /// A group's name: "a b c", "a…f", or in a large code "1,024 blocks".
    fn name(&self, ranks: &Range<UBig>) -> String {
        if !Steps::is_small(self.code) {
            return figures::counted(&ranks.end - &ranks.start, "blocks");
        }
        let ranks = machine_ranks(ranks);
        if ranks.len() > 3 {
            return format!(
                "{}…{}",
                self.name_at(ranks.start),
                self.name_at(ranks.end - 1)
            );
        }
        let names: Vec<_> = ranks.map(|rank| self.name_at(rank)).collect();
        names.join(" ")
    }

    /// A group's name, with its probability.
    fn described(&self, ranks: &Range<UBig>) -> String {
        format!("{} ({})", self.name(ranks), self.probability(ranks))
    }

    /// The groups that the first splits leave, by their digits so far.
    fn groups(&self, done: usize) -> BTreeMap<Vec<Digit>, Range<UBig>> {
        let mut groups = BTreeMap::new();
        groups.insert(
            Vec::new(),
            UBig::ZERO..self.code.extension().runs().blocks(),
        );
        for (_, split) in self.window.iter().take(done) {
            let [first, second] = split.sides();
            groups.remove(&split.path.0);
            groups.insert([&split.path[..], &[0]].concat(), first);
            groups.insert([&split.path[..], &[1]].concat(), second);
        }
        groups
    }

    fn latest_split(&self, done: usize) -> Option<&Split> {
        self.window.get(done.checked_sub(1)?)
    }

    /// The worksheet of a small code.
    fn split_table(&self) -> SplitTable {
        let extension = self.code.extension();
        let mut rows = Vec::new();
        for (path, ranks) in self.groups(self.window.total) {
            rows.push(SplitRow {
                name: self.name(&ranks),
                probability: self.probability(&ranks),
                symbol: extension.block_at(&ranks.start)[0],
                codeword: codeword_brief(&path),
            });
        }
        let mut splits = Vec::new();
        for (_, split) in self.window.iter() {
            let sides = split.sides();
            splits.push(TabledSplit {
                depth: split.path.len(),
                sides: sides.each_ref().map(machine_ranks),
                sums: sides.each_ref().map(|side| self.probability(side)),
            });
        }
        SplitTable { rows, splits }
    }

    /// The table of a large code: the latest splits.
    fn latest_splits(&self, done: usize) -> StepTable {
        let mut rows = Vec::new();
        for (step, split) in nearby_steps(self.window, done) {
            let [first, second] = split.sides();
            rows.push(vec![
                figures::count(step + 1).into(),
                split.path.len().to_string().into(),
                self.described(&first).into(),
                self.described(&second).into(),
            ]);
        }
        let columns = [
            ("step", ColumnKind::Number),
            ("depth", ColumnKind::Number),
            ("side 0", ColumnKind::Text),
            ("side 1", ColumnKind::Text),
        ];
        StepTable::of_nearby("the splits", Table::new(&columns, rows), done)
    }

    /// One side of a split, for JSON.
    fn side_fields(&self, ranks: &Range<UBig>) -> Value {
        let runs = self.code.extension().runs();
        json!({
            "probability": runs.probability(self.mass(ranks)).to_string(),
            "blocks": (&ranks.end - &ranks.start).to_string(),
        })
    }
}

impl Narrator for SplitNarrator<'_> {
    fn count(&self) -> usize {
        self.window.total
    }

    fn opening(&self) -> String {
        let mut opening = format!(
            "Sort the {} by probability. \
             Each step will split one group where its two sides differ least.",
            symbols_or_blocks(self.code)
        );
        if !Steps::is_small(self.code) {
            opening += " A group inside one run is simply halved, and gets no step here.";
        }
        opening
    }

    fn sentence(&self, step: usize) -> String {
        let Some(split) = self.window.get(step) else {
            return String::new();
        };
        let [first, second] = split.sides();
        let first_mass = self.mass(&first);
        let second_mass = self.mass(&second);
        let difference = (&first_mass).max(&second_mass) - (&first_mass).min(&second_mass);
        let mut balance = if difference.is_zero() {
            "The sides weigh the same".into()
        } else {
            let difference = share(self.code, &difference);
            format!("The sides differ by {difference}, and no split does better")
        };
        if split.is_tied && first_mass > second_mass {
            balance += " (the one before ties, but this way was chosen)";
        } else if split.is_tied {
            balance += " (the next one ties, and the earlier wins)";
        }
        format!(
            "Split into {}, which gets 0, and {}, which gets 1. {balance}.",
            self.described(&first),
            self.described(&second)
        )
    }

    fn closing(&self) -> String {
        "Every group is now a single leaf, and the digits that it collected are its codeword."
            .into()
    }

    fn table(&self, done: usize) -> Option<StepTable> {
        (!Steps::is_small(self.code)).then(|| self.latest_splits(done))
    }

    fn worksheet(&self) -> Option<Worksheet> {
        Steps::is_small(self.code).then(|| Worksheet::Splits(self.split_table()))
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        if !Steps::is_small(self.code) {
            return None;
        }
        let mut nodes = BTreeMap::new();
        for (_, split) in self.window.iter().take(done) {
            nodes.insert(
                split.path.0.clone(),
                labelled_node(self.probability(&split.ranks)),
            );
        }
        for (path, ranks) in self.groups(done) {
            let mut node = labelled_node(self.name(&ranks));
            node.note = self.probability(&ranks);
            if machine_ranks(&ranks).len() == 1 {
                node.symbol = Some(self.code.extension().block_at(&ranks.start)[0]);
            }
            if let Some(split) = self.latest_split(done) {
                node.is_new = path.starts_with(&split.path);
            }
            nodes.insert(path, node);
        }
        Some(Sketch::of_paths(nodes, digit_char))
    }

    fn fields(&self, step: usize) -> Value {
        let Some(split) = self.window.get(step) else {
            return json!({});
        };
        let [first, second] = split.sides();
        json!({
            "prefix": split.path.to_string(),
            "sides": [self.side_fields(&first), self.side_fields(&second)],
            "tie": split.is_tied,
        })
    }

    fn tie(&self, step: usize) -> Option<Tie> {
        let can_choose = Steps::is_small(self.code) && self.window.get(step)?.is_tied;
        can_choose.then(|| Tie::new(self.code, step, 2u8.into()))
    }
}
