//! The growth of Tunstall's tree of phrases.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use serde_json::{Value, json};

use super::{Narrator, StepTable, block_name, labelled_node};
use crate::code::{Code, MAX_STEPPED};
use crate::explain::{ColumnKind, Sketch, SketchNode, Table};
use crate::source::Symbol;
use crate::support::{figures, visible};

pub(super) struct PhraseNarrator<'a> {
    code: &'a Code,
    /// The phrase that each step splits.
    splits: &'a [Vec<Symbol>],
}

impl<'a> PhraseNarrator<'a> {
    pub fn new(code: &'a Code) -> Self {
        Self {
            code,
            splits: code.phrases().map_or(&[], |phrases| &phrases.splits),
        }
    }

    /// The number of leaves after so many splits, besides that of the root.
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
            let latest = self.latest_split(done).unwrap_or_default();
            return self.children(latest).take(MAX_STEPPED).collect();
        }
        let mut leaves: BTreeSet<_> = self.children(&[]).collect();
        for phrase in &self.splits[..done] {
            leaves.remove(phrase);
            leaves.extend(self.children(phrase));
        }
        leaves
    }

    fn latest_split(&self, done: usize) -> Option<&[Symbol]> {
        Some(self.splits[..done].last()?)
    }

    /// Whether the latest split made this leaf.
    fn is_new(&self, leaf: &[Symbol], done: usize) -> bool {
        self.latest_split(done)
            .is_some_and(|latest| leaf.starts_with(latest))
    }

    /// A phrase's probability, as a sketch shows it.
    fn probability(&self, phrase: &[Symbol]) -> String {
        SketchNode::block(self.code, phrase).note
    }

    /// The one character that stands for a symbol on a branch of the tree.
    fn initial(&self, symbol: Symbol) -> char {
        let name = visible(self.code.source().alphabet().name(symbol));
        name.chars().next().filter(char::is_ascii).unwrap_or('·')
    }

    /// "8 codewords of 3 bits".
    fn codewords_text(&self) -> String {
        let length = self.code.profile().longest();
        format!(
            "{} of {}",
            figures::counted(self.code.radix().pow(length), "codewords"),
            figures::counted(length, self.code.radix().unit())
        )
    }
}

impl Narrator for PhraseNarrator<'_> {
    fn count(&self) -> usize {
        self.splits.len()
    }

    fn opening(&self) -> String {
        format!(
            "Start with the symbols as leaves: {}, for {}. \
             Each step will split the likeliest leaf.",
            self.leaf_count(0),
            self.codewords_text()
        )
    }

    fn sentence(&self, step: usize) -> String {
        let phrase = &self.splits[step];
        let weight = self.probability(phrase);
        let leaves = self.leaf_count(step + 1);
        format!(
            "Split the likeliest leaf, {} ({weight}), into one phrase for each next symbol. \
             That makes {leaves} leaves.",
            block_name(self.code, phrase)
        )
    }

    fn closing(&self) -> String {
        let mean = figures::decimal(&self.code.block_size(), 4);
        format!(
            "No further split fits the {}. \
             Number the phrases in dictionary order; on average one holds {mean} symbols.",
            self.codewords_text()
        )
    }

    fn table(&self, done: usize) -> Option<StepTable> {
        let source = self.code.source();
        let mut leaves = Vec::from_iter(self.leaves(done));
        leaves.sort_by_cached_key(|leaf| Reverse(source.probability(leaf)));
        let mut rows = Vec::new();
        for leaf in &leaves {
            let remark = if self.is_new(leaf, done) { "new" } else { "" };
            rows.push(vec![
                block_name(self.code, leaf).into(),
                figures::probability(&source.probability(leaf), 4).into(),
                remark.into(),
            ]);
        }
        let title = if leaves.len() < self.leaf_count(done) {
            "the newest leaves"
        } else {
            "the leaves"
        };
        let columns = [
            ("phrase", ColumnKind::Name),
            ("p", ColumnKind::Number),
            ("", ColumnKind::Text),
        ];
        Some(StepTable::new(title, Table::new(&columns, rows)))
    }

    fn sketch(&self, done: usize) -> Option<Sketch> {
        let leaves = self.leaves(done);
        if leaves.len() != self.leaf_count(done) {
            return None;
        }
        let mut nodes = BTreeMap::new();
        nodes.insert(Vec::new(), labelled_node("1"));
        for phrase in &self.splits[..done] {
            nodes.insert(phrase.clone(), labelled_node(self.probability(phrase)));
        }
        for leaf in leaves {
            let mut node = SketchNode::block(self.code, &leaf);
            node.is_new = self.is_new(&leaf, done);
            nodes.insert(leaf, node);
        }
        Some(Sketch::of_paths(nodes, |symbol| self.initial(symbol)))
    }

    fn fields(&self, step: usize) -> Value {
        let source = self.code.source();
        let phrase = &self.splits[step];
        json!({
            "phrase": source.alphabet().spell(phrase),
            "probability": source.probability(phrase).to_string(),
        })
    }
}
