//! A code's construction in words, tables and trees: one file for each kind of step.

mod assigning;
mod fano;
mod huffman;
mod huffman_runs;
mod solution;
#[cfg(test)]
mod tests;
mod tunstall;

use serde_json::Value;

pub(crate) use solution::solution;

use super::{Sketch, Table, report};
use crate::code::{Code, Steps};
use crate::engine::Construction;
use crate::source::Symbol;
use crate::support::figures;

/// The most nodes of a tree that a step shows.
const MAX_NODES: usize = 1100;

/// Tells of the steps of one kind. `step` counts from 0, and `done` is how many are behind us.
trait Narrator {
    fn count(&self) -> usize;
    fn opening(&self) -> String;
    fn sentence(&self, step: usize) -> String;
    fn closing(&self) -> String;
    fn board(&self, done: usize) -> StepTable;
    fn sketch(&self, done: usize) -> Option<Sketch>;
    /// The step's fields in JSON, besides its sentence.
    fn fields(&self, step: usize) -> Value;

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
    pub marked: std::ops::Range<usize>,
    /// The stretches of the unit interval that the codewords so far have taken.
    pub taken: Vec<(std::ops::Range<f64>, Symbol)>,
}

/// How to take the other choice at a tie.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Tie {
    Policy,
    /// Two equally likely symbols would have to change places in the source.
    Symbols(Symbol, Symbol),
}

/// The steps, with an opening before them and the finished code after them.
pub(crate) struct Working<'a> {
    code: &'a Code,
    narrator: Box<dyn Narrator + 'a>,
}

impl<'a> Working<'a> {
    pub fn new(construction: &'a Construction) -> Self {
        let code = &*construction.coded.code;
        let narrator: Box<dyn Narrator> = match &construction.steps {
            Steps::Merges(forest) => Box::new(huffman::Merges { code, forest }),
            Steps::RunMerges(window) => Box::new(huffman_runs::RunMerges { code, window }),
            Steps::Splits(window) => Box::new(fano::Splits { code, window }),
            Steps::Phrases => Box::new(tunstall::Growth::new(code)),
            Steps::Blocks(blocks) => Box::new(assigning::Assigning {
                code,
                blocks: Some(blocks),
            }),
            Steps::Runs => Box::new(assigning::Assigning { code, blocks: None }),
        };
        Self { code, narrator }
    }

    /// The position of the finished code. The opening is at 0.
    pub fn last(&self) -> usize {
        self.narrator.count() + 1
    }

    pub fn sentence(&self, position: usize) -> String {
        match position {
            0 => self.narrator.opening(),
            _ if position >= self.last() => self.narrator.closing(),
            _ => self.narrator.sentence(position - 1),
        }
    }

    pub fn tie(&self, position: usize) -> Option<Tie> {
        self.narrator.tie(
            position
                .checked_sub(1)
                .filter(|&step| step < self.narrator.count())?,
        )
    }

    pub fn board(&self, position: usize) -> StepTable {
        if position < self.last() {
            return self.narrator.board(position);
        }
        let mut table = report::codeword_table(
            self.code,
            if Steps::is_small(self.code) {
                crate::code::MAX_STEPPED
            } else {
                40
            },
        );
        table.keep_columns(&[0, 2, 4, 5]);
        let title = if self.code.blocks() > table.rows.len().into() {
            "the first codewords"
        } else {
            "the code"
        };
        StepTable {
            title,
            table,
            marked: 0..0,
            taken: Vec::new(),
        }
    }

    pub fn sketch(&self, position: usize) -> Option<Sketch> {
        if position < self.last() {
            self.narrator.sketch(position)
        } else {
            Steps::is_small(self.code).then(|| Sketch::of_code(self.code, MAX_NODES))
        }
    }

    /// The first `rows` steps for JSON.
    pub fn steps(&self, rows: usize) -> Value {
        let step = |step| {
            let mut fields = self.narrator.fields(step);
            fields["text"] = self.narrator.sentence(step).into();
            fields
        };
        (0..self.narrator.count().min(rows)).map(step).collect()
    }
}

fn name(code: &Code, block: &[Symbol]) -> String {
    code.source().alphabet().brief(block, 12)
}

/// The probability of something of this weight.
fn share(code: &Code, weight: &dashu_int::UBig) -> String {
    figures::share(weight, &code.extension().runs().denominator())
}

/// "symbols" or "blocks".
fn things(code: &Code) -> &'static str {
    if code.design().n == 1 {
        "symbols"
    } else {
        "blocks"
    }
}
