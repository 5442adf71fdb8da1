//! Fano's splits.

use std::collections::BTreeMap;
use std::ops::Range;

use dashu_int::UBig;
use serde_json::{Value, json};

use super::{Narrator, StepTable, name, share, things};
use crate::code::{Code, Split, StepWindow, Steps, digit_char, digits_text};
use crate::explain::{ColumnKind, Sketch, SketchNode, Table};
use crate::support::figures;

pub(super) struct Splits<'a> {
    pub code: &'a Code,
    pub window: &'a StepWindow<Split>,
}

fn sides(split: &Split) -> [Range<UBig>; 2] {
    [
        split.ranks.start.clone()..split.middle.clone(),
        split.middle.clone()..split.ranks.end.clone(),
    ]
}

impl Splits<'_> {
    fn mass(&self, ranks: &Range<UBig>) -> UBig {
        let runs = self.code.extension().runs();
        runs.mass_before(&ranks.end) - runs.mass_before(&ranks.start)
    }

    fn name(&self, ranks: &Range<UBig>) -> String {
        let block = |rank: UBig| name(self.code, &self.code.extension().block_at(&rank));
        match usize::try_from(&ranks.end - &ranks.start) {
            _ if !Steps::is_small(self.code) => {
                figures::counted(&ranks.end - &ranks.start, "blocks")
            }
            Ok(count @ ..=3) => (0..count)
                .map(|offset| block(&ranks.start + offset))
                .collect::<Vec<_>>()
                .join(" "),
            _ => format!("{}…{}", block(ranks.start.clone()), block(&ranks.end - 1u8)),
        }
    }

    fn described(&self, ranks: &Range<UBig>) -> String {
        format!(
            "{} ({})",
            self.name(ranks),
            share(self.code, &self.mass(ranks))
        )
    }

    /// The groups that the first splits leave, by their digits so far.
    fn groups(&self, done: usize) -> BTreeMap<Vec<u8>, Range<UBig>> {
        let mut groups = BTreeMap::from([(
            Vec::new(),
            UBig::ZERO..self.code.extension().runs().blocks(),
        )]);
        for (_, split) in self.window.iter().take(done) {
            groups.remove(&split.path.0);
            groups.extend(
                (0..)
                    .zip(sides(split))
                    .map(|(digit, side)| ([&split.path[..], &[digit]].concat(), side)),
            );
        }
        groups
    }

    fn latest(&self, done: usize) -> Option<&Split> {
        self.window.get(done.checked_sub(1)?)
    }
}

impl Narrator for Splits<'_> {
    fn count(&self) -> usize {
        self.window.total
    }

    fn opening(&self) -> String {
        let halving = if Steps::is_small(self.code) {
            ""
        } else {
            " A group inside one run is simply halved, and gets no step here."
        };
        format!(
            "Sort the {} by probability. Each step will split one group where its two sides differ least.{halving}",
            things(self.code)
        )
    }

    fn sentence(&self, step: usize) -> String {
        let Some(split) = self.window.get(step) else {
            return String::new();
        };
        let [first, second] = sides(split);
        let (heavier, lighter) = (
            self.mass(&first).max(self.mass(&second)),
            self.mass(&first).min(self.mass(&second)),
        );
        // Moving one block across would leave the same gap on the other side.
        let next = self.mass(&(split.middle.clone()..&split.middle + 1u8));
        let is_tie = self.mass(&first) + next == self.mass(&second);
        let balance = if heavier == lighter {
            "The sides weigh the same".into()
        } else {
            format!(
                "The sides differ by {}, and no split does better",
                share(self.code, &(heavier - lighter))
            )
        };
        let tie = if is_tie {
            " (the next one ties, and the earlier wins)"
        } else {
            ""
        };
        format!(
            "Split into {}, which gets 0, and {}, which gets 1. {balance}{tie}.",
            self.described(&first),
            self.described(&second)
        )
    }

    fn closing(&self) -> String {
        "Every group is now a single leaf, and the digits that it collected are its codeword."
            .into()
    }

    fn board(&self, done: usize) -> StepTable {
        if !Steps::is_small(self.code) {
            let row = |(step, split): (usize, &Split)| {
                let [first, second] = sides(split).map(|side| self.described(&side).into());
                vec![
                    figures::count(step + 1).into(),
                    split.path.len().to_string().into(),
                    first,
                    second,
                ]
            };
            let recent = self
                .window
                .iter()
                .filter(|(step, _)| (done.saturating_sub(48)..done).contains(step));
            let table = Table::new(
                &[
                    ("step", ColumnKind::Number),
                    ("depth", ColumnKind::Number),
                    ("side 0", ColumnKind::Text),
                    ("side 1", ColumnKind::Text),
                ],
                recent.map(row),
            );
            return StepTable {
                title: "the latest splits",
                marked: table.rows.len().saturating_sub(1)..table.rows.len(),
                table,
                taken: Vec::new(),
            };
        }
        let small = |ranks: &Range<UBig>| {
            usize::try_from(&ranks.start).unwrap_or(0)..usize::try_from(&ranks.end).unwrap_or(0)
        };
        let rows = self.groups(done).into_iter().flat_map(|(path, ranks)| {
            small(&ranks).map(move |rank| (path.clone(), UBig::from(rank)))
        });
        let row = |(path, rank): (Vec<u8>, UBig)| {
            let only = rank.clone()..rank + 1u8;
            vec![
                self.name(&only).into(),
                share(self.code, &self.mass(&only)).into(),
                digits_text(&path).into(),
            ]
        };
        let table = Table::new(
            &[
                ("symbol", ColumnKind::Name),
                ("p", ColumnKind::Number),
                ("digits so far", ColumnKind::Digits),
            ],
            rows.map(row),
        );
        StepTable {
            title: "sorted",
            table,
            marked: self.latest(done).map_or(0..0, |split| small(&split.ranks)),
            taken: Vec::new(),
        }
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        if !Steps::is_small(self.code) {
            return None;
        }
        let weight = |ranks| share(self.code, &self.mass(ranks));
        let inner = self.window.iter().take(done).map(|(_, split)| {
            (
                split.path.0.clone(),
                SketchNode {
                    label: weight(&split.ranks),
                    ..SketchNode::default()
                },
            )
        });
        let groups = self.groups(done);
        let leaves = groups.iter().map(|(path, ranks)| {
            let symbol = (&ranks.start + 1u8 == ranks.end)
                .then(|| self.code.extension().block_at(&ranks.start)[0]);
            let is_new = self
                .latest(done)
                .is_some_and(|split| path.starts_with(&split.path));
            (
                path.clone(),
                SketchNode {
                    label: self.name(ranks),
                    note: weight(ranks),
                    symbol,
                    is_new,
                    ..SketchNode::default()
                },
            )
        });
        Some(Sketch::of_paths(inner.chain(leaves).collect(), digit_char))
    }

    fn fields(&self, step: usize) -> Value {
        let Some(split) = self.window.get(step) else {
            return json!({});
        };
        let runs = self.code.extension().runs();
        let side = |ranks: Range<UBig>| json!({ "probability": runs.probability(self.mass(&ranks)).to_string(), "blocks": (ranks.end - ranks.start).to_string() });
        json!({ "prefix": split.path.to_string(), "sides": sides(split).map(side) })
    }
}
