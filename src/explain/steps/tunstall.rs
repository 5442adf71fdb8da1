//! The growth of Tunstall's tree of phrases.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use serde_json::{Value, json};

use super::{Narrator, StepTable, name};
use crate::code::{Code, MAX_STEPPED};
use crate::explain::{ColumnKind, Sketch, SketchNode, Table};
use crate::source::Symbol;
use crate::support::figures;
use crate::support::visible;

pub(super) struct Growth<'a> {
    code: &'a Code,
    splits: &'a [Vec<Symbol>],
}

impl<'a> Growth<'a> {
    pub fn new(code: &'a Code) -> Self {
        Self {
            code,
            splits: code.phrases().map_or(&[], |phrases| &phrases.splits),
        }
    }

    fn leaf_count(&self, done: usize) -> usize {
        (self.code.source().sorted().len() - 1) * (done + 1) + 1
    }

    fn children(&self, phrase: &[Symbol]) -> impl Iterator<Item = Vec<Symbol>> {
        self.code
            .source()
            .sorted()
            .iter()
            .map(move |&symbol| [phrase, &[symbol]].concat())
    }

    /// The leaves after some splits; where those are too many to show, only the newest.
    fn leaves(&self, done: usize) -> BTreeSet<Vec<Symbol>> {
        if self.leaf_count(done) > MAX_STEPPED {
            return self
                .children(self.splits[..done].last().map_or(&[], Vec::as_slice))
                .take(MAX_STEPPED)
                .collect();
        }
        let mut leaves: BTreeSet<_> = self.children(&[]).collect();
        for phrase in &self.splits[..done] {
            leaves.remove(phrase);
            leaves.extend(self.children(phrase));
        }
        leaves
    }

    fn is_new(&self, leaf: &[Symbol], done: usize) -> bool {
        self.splits[..done]
            .last()
            .is_some_and(|latest| leaf.starts_with(latest))
    }

    fn room(&self) -> String {
        let length = self.code.profile().longest();
        format!(
            "{} of {}",
            figures::counted(self.code.radix().pow(length), "codewords"),
            figures::counted(length, self.code.radix().unit())
        )
    }
}

impl Narrator for Growth<'_> {
    fn count(&self) -> usize {
        self.splits.len()
    }

    fn opening(&self) -> String {
        format!(
            "Start with the symbols as leaves: {}, for {}. Each step will split the likeliest leaf.",
            self.leaf_count(0),
            self.room()
        )
    }

    fn sentence(&self, step: usize) -> String {
        let phrase = &self.splits[step];
        let (weight, leaves) = (
            SketchNode::block(self.code, phrase).note,
            self.leaf_count(step + 1),
        );
        format!(
            "Split the likeliest leaf, {} ({weight}), into one phrase for each next symbol. That makes {leaves} leaves.",
            name(self.code, phrase)
        )
    }

    fn closing(&self) -> String {
        let mean = figures::decimal(&self.code.block_size(), 4);
        format!(
            "No further split fits the {}. Number the phrases in dictionary order; on average one holds {mean} symbols.",
            self.room()
        )
    }

    fn board(&self, done: usize) -> StepTable {
        let mut leaves: Vec<_> = self.leaves(done).into_iter().collect();
        leaves.sort_by_cached_key(|leaf| Reverse(self.code.source().probability(leaf)));
        let row = |leaf: &Vec<Symbol>| {
            let probability = figures::probability(&self.code.source().probability(leaf), 4);
            vec![
                name(self.code, leaf).into(),
                probability.into(),
                if self.is_new(leaf, done) { "new" } else { "" }.into(),
            ]
        };
        let title = if leaves.len() < self.leaf_count(done) {
            "the newest leaves"
        } else {
            "the leaves"
        };
        let table = Table::new(
            &[
                ("phrase", ColumnKind::Name),
                ("p", ColumnKind::Number),
                ("", ColumnKind::Text),
            ],
            leaves.iter().map(row),
        );
        StepTable {
            title,
            table,
            marked: 0..0,
            taken: Vec::new(),
        }
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        let leaves =
            Some(self.leaves(done)).filter(|leaves| leaves.len() == self.leaf_count(done))?;
        let inner = self.splits[..done].iter().map(|phrase| {
            (
                phrase.clone(),
                SketchNode {
                    label: SketchNode::block(self.code, phrase).note,
                    ..SketchNode::default()
                },
            )
        });
        let leaves = leaves.into_iter().map(|leaf| {
            (
                leaf.clone(),
                SketchNode {
                    is_new: self.is_new(&leaf, done),
                    ..SketchNode::block(self.code, &leaf)
                },
            )
        });
        let root = [(
            Vec::new(),
            SketchNode {
                label: "1".into(),
                ..SketchNode::default()
            },
        )];
        let initial = |symbol| {
            visible(self.code.source().alphabet().name(symbol))
                .chars()
                .next()
                .filter(char::is_ascii)
                .unwrap_or('·')
        };
        Some(Sketch::of_paths(
            root.into_iter().chain(inner).chain(leaves).collect(),
            initial,
        ))
    }

    fn fields(&self, step: usize) -> Value {
        let (source, phrase) = (self.code.source(), &self.splits[step]);
        json!({ "phrase": source.alphabet().spell(phrase), "probability": source.probability(phrase).to_string() })
    }
}
