//! A code's construction in words, tables and trees: one file for each kind of step.

mod codeword_rules;
mod fano;
mod huffman;
mod huffman_runs;
mod huffman_stages;
mod huffman_ties;
mod in_turn;
mod solution;
#[cfg(test)]
mod tests;
mod tunstall;

use std::ops::Range;

use dashu_int::UBig;
use serde_json::Value;

pub(crate) use solution::{FigureSums, figures_page, solution};

use super::worksheet::Worksheet;
use super::{Sketch, SketchNode, Table, report};
use crate::code::{Code, MAX_STEPPED, MAX_WAYS, StepWindow, Steps};
use crate::engine::Construction;
use crate::source::Symbol;
use crate::support::{Fraction, figures};

/// The most nodes of a tree that a step shows.
const MAX_NODES: usize = 1100;
/// The number of codewords that are shown of a large code, once it is finished.
const FIRST_CODEWORDS: usize = 40;
/// The number of steps that the table of a large code holds.
const NEARBY_STEPS: usize = 48;

/// Tells of the steps of one kind. `step` counts from 0, and `done` is how many are behind us.
trait Narrator {
    /// The number of steps.
    fn count(&self) -> usize;
    /// The plan, told before the first step.
    fn opening(&self) -> String;
    /// What one step does, and why.
    fn sentence(&self, step: usize) -> String;
    /// How the code is read off after the last step.
    fn closing(&self) -> String;
    /// The table of the work so far, unless there is a worksheet instead.
    fn table(&self, done: usize) -> Option<StepTable>;
    /// The tree so far, if it is small enough to draw. `done` counts turns of reading back too.
    fn sketch(&self, done: usize) -> Option<Sketch>;
    /// The step's fields in JSON, besides its sentence.
    fn fields(&self, step: usize) -> Value;

    /// The table in which textbooks do all of the work, if they have one and the code is small.
    fn worksheet(&self) -> Option<Worksheet> {
        None
    }

    /// The exact probabilities that wait to be merged after so many steps, the greatest first.
    fn stage(&self, _done: usize) -> Option<Vec<Fraction>> {
        None
    }

    /// The number of turns, after the last step, in which the codewords are read back.
    fn read_back_count(&self) -> usize {
        0
    }

    /// What one of those turns does.
    fn read_back(&self, _turn: usize) -> String {
        String::new()
    }

    /// How this step could have gone otherwise, if it met a tie.
    fn tie(&self, _step: usize) -> Option<Tie> {
        None
    }

    /// The table that a worked solution shows instead of a list of sentences, if there is one.
    fn summary(&self, _rows: usize) -> Option<Table> {
        None
    }
}

/// The table that goes with a step.
pub(crate) struct StepTable {
    pub title: &'static str,
    pub table: Table,
    /// The rows that the step is about.
    pub marked: Range<usize>,
    /// The stretches of the unit interval that the codewords so far have taken.
    pub stretches: Vec<TakenStretch>,
}

/// The part of the unit interval that a codeword takes.
pub(crate) struct TakenStretch {
    pub range: Range<f64>,
    /// The first symbol of the codeword's block.
    pub symbol: Symbol,
}

impl StepTable {
    /// A table in which no row is marked.
    fn new(title: &'static str, table: Table) -> Self {
        Self {
            title,
            table,
            marked: 0..0,
            stretches: Vec::new(),
        }
    }

    /// A table of the [`nearby_steps`], in which the latest of those that are `done` is marked.
    fn of_nearby(title: &'static str, table: Table, done: usize) -> Self {
        let rows_done = done.min(NEARBY_STEPS);
        Self {
            marked: rows_done.saturating_sub(1)..rows_done,
            ..Self::new(title, table)
        }
    }
}

/// A step that could have gone in several ways.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Tie {
    pub step: usize,
    /// The way that it went, counting from the rule's own, which is 0.
    pub way: usize,
    pub ways: UBig,
}

impl Tie {
    fn new(code: &Code, step: usize, ways: UBig) -> Self {
        let chosen = code.design().chosen_ways(code.source());
        let way = chosen.get(&step).copied().unwrap_or(0) % selectable(&ways);
        Self { step, way, ways }
    }

    /// The way after this one. After the last comes the rule's own again.
    pub fn next_way(&self) -> usize {
        (self.way + 1) % selectable(&self.ways)
    }

    /// "way 2 of 3".
    pub fn label(&self) -> String {
        let ways = figures::count(self.ways.clone());
        format!("way {} of {ways}", self.way + 1)
    }
}

/// How many of so many ways through a tie can be chosen.
fn selectable(ways: &UBig) -> usize {
    usize::try_from(ways).unwrap_or(MAX_WAYS).min(MAX_WAYS)
}

/// A construction from start to end. Its *positions* are the opening, at 0, then the steps, then
/// any turns of reading back, and last the finished code.
pub(crate) struct Working<'a> {
    code: &'a Code,
    narrator: Box<dyn Narrator + 'a>,
}

impl<'a> Working<'a> {
    pub fn new(construction: &'a Construction) -> Self {
        let code = &*construction.coded.code;
        let narrator: Box<dyn Narrator> = match &construction.steps {
            Steps::Merges(forest) => Box::new(huffman::MergeNarrator { code, forest }),
            Steps::RunMerges(window) => Box::new(huffman_runs::RunMergeNarrator { code, window }),
            Steps::Splits(window) => Box::new(fano::SplitNarrator { code, window }),
            Steps::Phrases => Box::new(tunstall::PhraseNarrator::new(code)),
            Steps::InTurn { rule, blocks } => Box::new(in_turn::InTurnNarrator {
                code,
                rule: *rule,
                blocks: blocks.as_deref(),
            }),
        };
        Self { code, narrator }
    }

    pub fn step_count(&self) -> usize {
        self.narrator.count()
    }

    /// The position of the finished code.
    pub fn last(&self) -> usize {
        self.step_count() + self.narrator.read_back_count() + 1
    }

    /// "start", "step 2 of 4", "reading back 1 of 4" or "done".
    pub fn label(&self, position: usize) -> String {
        let steps = self.step_count();
        if position == 0 {
            "start".into()
        } else if position <= steps {
            format!(
                "step {} of {}",
                figures::count(position),
                figures::count(steps)
            )
        } else if position < self.last() {
            let turns = self.narrator.read_back_count();
            format!("reading back {} of {turns}", position - steps)
        } else {
            "done".into()
        }
    }

    pub fn sentence(&self, position: usize) -> String {
        if position == 0 {
            self.narrator.opening()
        } else if position <= self.step_count() {
            self.narrator.sentence(position - 1)
        } else if position < self.last() {
            self.narrator.read_back(position - self.step_count() - 1)
        } else {
            self.narrator.closing()
        }
    }

    pub fn tie(&self, position: usize) -> Option<Tie> {
        if position == 0 || position > self.step_count() {
            return None;
        }
        self.narrator.tie(position - 1)
    }

    pub fn worksheet(&self) -> Option<Worksheet> {
        self.narrator.worksheet()
    }

    /// Huffman's sorted list after so many merges, if the code is small.
    pub fn stage(&self, merges: usize) -> Option<Vec<Fraction>> {
        self.narrator.stage(merges)
    }

    /// The table at a position. A construction that has a worksheet has a table only at its end.
    pub fn table(&self, position: usize) -> Option<StepTable> {
        if position < self.last() {
            return self.narrator.table(position);
        }
        let rows = if Steps::is_small(self.code) {
            MAX_STEPPED
        } else {
            FIRST_CODEWORDS
        };
        let table = report::brief_codeword_table(self.code, rows);
        if self.code.blocks() > table.rows.len().into() {
            Some(StepTable::new("the first codewords", table))
        } else {
            Some(StepTable::new("the code", table))
        }
    }

    pub fn sketch(&self, position: usize) -> Option<Sketch> {
        if position < self.last() {
            return self.narrator.sketch(position);
        }
        Steps::is_small(self.code).then(|| Sketch::of_code(self.code, MAX_NODES))
    }

    /// The first `rows` steps for JSON.
    pub fn steps_json(&self, rows: usize) -> Value {
        let mut steps = Vec::new();
        for step in 0..self.narrator.count().min(rows) {
            let mut fields = self.narrator.fields(step);
            fields["text"] = self.narrator.sentence(step).into();
            steps.push(fields);
        }
        Value::Array(steps)
    }
}

/// A block's name, shortened if it is long.
fn block_name(code: &Code, block: &[Symbol]) -> String {
    code.source().alphabet().brief(block, 12)
}

/// The probability of something of this weight.
fn share(code: &Code, weight: &UBig) -> String {
    figures::share(weight, &code.extension().runs().denominator())
}

/// What the things that get codewords are called.
fn symbols_or_blocks(code: &Code) -> &'static str {
    if code.design().n == 1 {
        "symbols"
    } else {
        "blocks"
    }
}

/// A node of a sketch that has a label and nothing else.
fn labelled_node(label: impl Into<String>) -> SketchNode {
    SketchNode {
        label: label.into(),
        ..SketchNode::default()
    }
}

/// The latest of the steps that are done, with their numbers. At the start, the next fill the table.
fn nearby_steps<T>(window: &StepWindow<T>, done: usize) -> impl Iterator<Item = (usize, &T)> {
    let nearby = done.saturating_sub(NEARBY_STEPS)..done.max(NEARBY_STEPS);
    window.iter().filter(move |(step, _)| nearby.contains(step))
}
