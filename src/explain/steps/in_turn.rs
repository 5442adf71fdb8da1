//! The steps of the methods that give each block its codeword in turn: from a cumulative
//! probability, from a rank, or from its length by Kraft's construction.

use std::collections::BTreeMap;
use std::ops::Range;

use serde_json::{Value, json};

use super::codeword_rules::{self, CodewordPoint};
use super::{Narrator, StepTable, TakenStretch, block_name, labelled_node, share};
use crate::code::{Code, Codeword, CodewordRule, digit_char};
use crate::explain::{Cell, ColumnKind, Sketch, SketchNode, Table, report};
use crate::source::Symbol;
use crate::support::figures;

/// The number of rows that are shown where the steps go by runs.
const RECENT_ROWS: usize = 16;
/// The longest codeword of a code whose tree is drawn as it grows.
const MAX_DRAWN_LENGTH: usize = 64;

pub(super) struct InTurnNarrator<'a> {
    pub code: &'a Code,
    pub rule: CodewordRule,
    /// The block of each step. Without them the steps go by runs, each shown by its first block.
    pub blocks: Option<&'a [Vec<Symbol>]>,
}

impl InTurnNarrator<'_> {
    fn goes_by_runs(&self) -> bool {
        self.blocks.is_none()
    }

    fn block(&self, step: usize) -> Vec<Symbol> {
        let extension = self.code.extension();
        match self.blocks {
            Some(blocks) => blocks[step].clone(),
            None => extension.block_at(&extension.runs().first(step)),
        }
    }

    fn codeword(&self, block: &[Symbol]) -> Codeword {
        self.code.codeword(block).unwrap_or_default()
    }

    fn point(&self, block: &[Symbol]) -> Option<CodewordPoint> {
        codeword_rules::point(self.code, self.rule, block)
    }

    fn probability(&self, block: &[Symbol]) -> String {
        share(self.code, &self.code.source().block_weight(block))
    }

    /// The name of a step's block, or of its run.
    fn name(&self, step: usize, block: &[Symbol]) -> String {
        if self.goes_by_runs() {
            report::run_name(self.code, step)
        } else {
            block_name(self.code, block)
        }
    }

    /// A row for each of `steps`, of which those before `done` are filled in.
    fn table_of_steps(&self, steps: Range<usize>, done: usize) -> Table {
        let subject = if self.goes_by_runs() { "run" } else { "symbol" };
        let point = self.point(&self.block(0));
        let mut columns = vec![(subject, ColumnKind::Name), ("p", ColumnKind::Number)];
        if let Some(point) = &point {
            columns.push((point.title, ColumnKind::Number));
        }
        columns.push(("len", ColumnKind::Number));
        if point.is_some() {
            columns.push(("expansion", ColumnKind::Digits));
        }
        columns.push(("code", ColumnKind::Digits));
        Table::new(&columns, steps.map(|step| self.row(step, step < done)))
    }

    /// A step's row. Until the step is done, it shows only what is known from the start.
    fn row(&self, step: usize, is_done: bool) -> Vec<Cell> {
        let block = self.block(step);
        let codeword = self.codeword(&block);
        let point = self.point(&block);
        let mut cells = vec![
            self.name(step, &block).into(),
            self.probability(&block).into(),
        ];
        if let Some(point) = &point {
            cells.push(figures::probability(&point.value, 4).into());
        }
        let is_length_known = is_done || self.rule.is_from_lengths();
        cells.push(blank_unless(is_length_known, codeword.len().to_string()));
        if let Some(point) = &point {
            let digits = codeword_rules::expansion(&point.value, codeword.len(), self.code.radix());
            cells.push(blank_unless(is_done, digits));
        }
        cells.push(blank_unless(is_done, report::codeword_brief(&codeword)));
        cells
    }
}

fn blank_unless(is_shown: bool, text: String) -> Cell {
    if is_shown {
        text.into()
    } else {
        Cell::default()
    }
}

impl Narrator for InTurnNarrator<'_> {
    fn count(&self) -> usize {
        match self.blocks {
            Some(blocks) => blocks.len(),
            None => self.code.extension().runs().len(),
        }
    }

    fn opening(&self) -> String {
        let mut plan = codeword_rules::plan(self.code, self.rule);
        if self.goes_by_runs() {
            plan += " Each step shows the first block of one run.";
        }
        plan
    }

    fn sentence(&self, step: usize) -> String {
        let block = self.block(step);
        let mut subject = self.name(step, &block);
        if self.goes_by_runs() {
            subject = format!("The first block of run {subject}");
        }
        let reason = codeword_rules::reason(self.code, self.rule, &block);
        format!("{subject} ({}) {reason}", self.probability(&block))
    }

    fn closing(&self) -> String {
        let kraft_sum = figures::brief(&self.code.profile().kraft_sum(self.code.radix()));
        format!("That is the code. Its Kraft sum is {kraft_sum}.")
    }

    fn table(&self, done: usize) -> Option<StepTable> {
        let Some(blocks) = self.blocks else {
            let steps = done.saturating_sub(RECENT_ROWS)..done.max(1);
            let rows_done = done - steps.start;
            return Some(StepTable {
                marked: rows_done.saturating_sub(1)..rows_done,
                ..StepTable::new("by runs", self.table_of_steps(steps, done))
            });
        };
        let mut stretches = Vec::new();
        for block in blocks.iter().take(done) {
            let interval = codeword_rules::interval_of(&self.codeword(block), self.code.radix());
            stretches.push(TakenStretch {
                range: interval.start.to_f64()..interval.end.to_f64(),
                symbol: block[0],
            });
        }
        Some(StepTable {
            title: "in turn",
            table: self.table_of_steps(0..blocks.len(), done),
            marked: done.saturating_sub(1)..done,
            stretches,
        })
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        let blocks = self.blocks?;
        if self.code.profile().longest() > MAX_DRAWN_LENGTH {
            return None;
        }
        let mut nodes = BTreeMap::new();
        nodes.insert(Vec::new(), labelled_node("root"));
        for (step, block) in blocks[..done].iter().enumerate() {
            let mut node = SketchNode::block(self.code, block);
            node.is_new = step + 1 == done;
            nodes.insert(self.codeword(block).0, node);
        }
        Some(Sketch::of_paths(nodes, digit_char))
    }

    fn fields(&self, step: usize) -> Value {
        let block = self.block(step);
        let source = self.code.source();
        let mut fields = json!({
            "symbol": source.alphabet().spell(&block),
            "probability": source.probability(&block).to_string(),
            "codeword": self.codeword(&block).to_string(),
        });
        if let Some(point) = self.point(&block) {
            fields["point"] = point.value.to_string().into();
        }
        fields
    }

    /// Only the rules that work with points have more to show than the code itself.
    fn summary(&self, rows: usize) -> Option<Table> {
        let has_points = self.point(&self.block(0)).is_some();
        has_points.then(|| self.table_of_steps(0..self.count().min(rows), usize::MAX))
    }
}
