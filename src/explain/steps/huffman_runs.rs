//! Huffman's merges on a large extension, a run at a time.

use serde_json::{Value, json};

use super::{Narrator, StepTable, share};
use crate::code::{Code, Group, Labelling, RunMerge, StepWindow};
use crate::explain::{ColumnKind, Sketch, Table, report};
use crate::support::figures;

pub(super) struct RunMerges<'a> {
    pub code: &'a Code,
    pub window: &'a StepWindow<RunMerge>,
}

impl RunMerges<'_> {
    fn name(&self, group: Group) -> String {
        match group {
            Group::Run(run) => format!("run {}", report::run_name(self.code, run)),
            Group::Merged(step) => format!("step {}", figures::count(step + 1)),
        }
    }

    fn parts(&self, merge: &RunMerge) -> String {
        report::listed(
            merge
                .children
                .iter()
                .map(|&(group, count)| format!("{count} of {}", self.name(group))),
            "and",
        )
    }
}

impl Narrator for RunMerges<'_> {
    fn count(&self) -> usize {
        self.window.total
    }

    fn opening(&self) -> String {
        let runs = self.code.extension().runs();
        let (blocks, count) = (
            figures::counted(runs.blocks(), "blocks"),
            figures::counted(runs.len(), "runs"),
        );
        let dummies = if self.code.dummies() > 0 {
            format!(
                " The first merge also takes the dummies: {}.",
                self.code.dummies()
            )
        } else {
            String::new()
        };
        format!(
            "The {blocks} fall into {count} of equal probability. Each step merges as many of the lightest nodes as it can.{dummies}"
        )
    }

    fn sentence(&self, step: usize) -> String {
        let Some(merge) = self.window.get(step) else {
            return String::new();
        };
        let (parts, weight) = (self.parts(merge), share(self.code, &merge.weight));
        match &merge.parents {
            _ if step + 1 == self.count() => format!("Merge {parts} into the root."),
            one if one.is_one() => format!("Merge {parts} into one node of {weight}."),
            many => format!(
                "Merge {parts}, {} times over, into nodes of {weight} each.",
                figures::count(many.clone())
            ),
        }
    }

    fn closing(&self) -> String {
        let labels = if self.code.labelling() == Labelling::ByRun {
            "Count the codewords up by length, then by run."
        } else {
            "Read each codeword from the root down to its leaf."
        };
        format!("Walking the merges back gives the depth of every block. {labels}")
    }

    fn board(&self, done: usize) -> StepTable {
        let recent = self
            .window
            .iter()
            .filter(|(step, _)| (done.saturating_sub(48)..done).contains(step));
        let row = |(step, merge): (usize, &RunMerge)| {
            vec![
                figures::count(step + 1).into(),
                figures::count(merge.parents.clone()).into(),
                share(self.code, &merge.weight).into(),
                self.parts(merge).into(),
            ]
        };
        let table = Table::new(
            &[
                ("step", ColumnKind::Number),
                ("nodes made", ColumnKind::Number),
                ("p each", ColumnKind::Number),
                ("each from", ColumnKind::Text),
            ],
            recent.map(row),
        );
        StepTable {
            title: "the latest merges",
            marked: table.rows.len().saturating_sub(1)..table.rows.len(),
            table,
            taken: Vec::new(),
        }
    }

    fn sketch(&self, _: usize) -> Option<Sketch> {
        None
    }

    fn fields(&self, step: usize) -> Value {
        let Some(merge) = self.window.get(step) else {
            return json!({});
        };
        json!({
            "merged": merge.children.iter().flat_map(|&(group, count)| vec![self.name(group); count as usize]).collect::<Vec<_>>(),
            "probability": self.code.extension().runs().probability(merge.weight.clone()).to_string(),
            "parents": merge.parents.to_string(),
        })
    }
}
