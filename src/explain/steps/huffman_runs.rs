//! Huffman's merges on a large extension, a run at a time.

use serde_json::{Value, json};

use super::{Narrator, StepTable, nearby_steps, share};
use crate::code::{Code, Labelling, NodeOrigin, RunMerge, StepWindow};
use crate::explain::{ColumnKind, Sketch, Table, report};
use crate::support::{figures, listed};

pub(super) struct RunMergeNarrator<'a> {
    pub code: &'a Code,
    pub window: &'a StepWindow<RunMerge>,
}

impl RunMergeNarrator<'_> {
    fn name(&self, origin: NodeOrigin) -> String {
        match origin {
            NodeOrigin::Run(run) => format!("run {}", report::run_name(self.code, run)),
            NodeOrigin::Step(step) => format!("step {}", figures::count(step + 1)),
        }
    }

    /// The children of each parent that a step makes: "1 of step 4 and 1 of run H×2 T".
    fn children(&self, merge: &RunMerge) -> String {
        let mut parts = Vec::new();
        for children in &merge.children {
            parts.push(format!(
                "{} of {}",
                children.count,
                self.name(children.origin)
            ));
        }
        listed(parts.into_iter(), "and")
    }
}

impl Narrator for RunMergeNarrator<'_> {
    fn count(&self) -> usize {
        self.window.total
    }

    fn opening(&self) -> String {
        let runs = self.code.extension().runs();
        let blocks = figures::counted(runs.blocks(), "blocks");
        let run_count = figures::counted(runs.len(), "runs");
        let mut opening = format!(
            "The {blocks} fall into {run_count} of equal probability. \
             Each step merges as many of the lightest nodes as it can."
        );
        let dummies = self.code.dummies();
        if dummies > 0 {
            opening += &format!(" The first merge also takes the dummies: {dummies}.");
        }
        opening
    }

    fn sentence(&self, step: usize) -> String {
        let Some(merge) = self.window.get(step) else {
            return String::new();
        };
        let children = self.children(merge);
        let weight = share(self.code, &merge.weight);
        if step + 1 == self.count() {
            format!("Merge {children} into the root.")
        } else if merge.parents.is_one() {
            format!("Merge {children} into one node of {weight}.")
        } else {
            let times = figures::count(merge.parents.clone());
            format!("Merge {children}, {times} times over, into nodes of {weight} each.")
        }
    }

    fn closing(&self) -> String {
        let labels = match self.code.labelling() {
            Labelling::ByRun => "Count the codewords up by length, then by run.",
            Labelling::AsDesigned => "Read each codeword from the root down to its leaf.",
        };
        format!("Walking the merges back gives the depth of every block. {labels}")
    }

    fn table(&self, done: usize) -> Option<StepTable> {
        let mut rows = Vec::new();
        for (step, merge) in nearby_steps(self.window, done) {
            rows.push(vec![
                figures::count(step + 1).into(),
                figures::count(merge.parents.clone()).into(),
                share(self.code, &merge.weight).into(),
                self.children(merge).into(),
            ]);
        }
        let columns = [
            ("step", ColumnKind::Number),
            ("nodes made", ColumnKind::Number),
            ("p each", ColumnKind::Number),
            ("each from", ColumnKind::Text),
        ];
        Some(StepTable::of_nearby(
            "the merges",
            Table::new(&columns, rows),
            done,
        ))
    }

    fn sketch(&self, _: usize) -> Option<Sketch> {
        None
    }

    fn fields(&self, step: usize) -> Value {
        let Some(merge) = self.window.get(step) else {
            return json!({});
        };
        let mut merged = Vec::new();
        for children in &merge.children {
            for _ in 0..children.count {
                merged.push(self.name(children.origin));
            }
        }
        let runs = self.code.extension().runs();
        json!({
            "merged": merged,
            "probability": runs.probability(merge.weight.clone()).to_string(),
            "parents": merge.parents.to_string(),
        })
    }
}
