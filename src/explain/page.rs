//! A page of results, before it is written in any one format.

use super::Sketch;
use crate::source::{Alphabet, Symbol};

#[derive(Debug, Clone, Default)]
pub(crate) struct Page {
    pub parts: Vec<Part>,
}

#[derive(Debug, Clone)]
pub(crate) enum Part {
    Heading(String),
    Text(String),
    /// Labels and their values.
    Facts(Vec<(String, String)>),
    /// Text whose columns line up.
    Lines(Vec<String>),
    Table(Table),
    /// Only the formats that can draw show it.
    Tree(Sketch),
}

#[derive(Debug, Clone)]
pub(crate) struct Table {
    pub columns: Vec<(String, ColumnKind)>,
    pub rows: Vec<Vec<Cell>>,
}

/// What a column holds, which decides how it is aligned and protected.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ColumnKind {
    /// The user's own text.
    Name,
    Number,
    /// Code digits, whose leading zeros matter.
    Digits,
    Text,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct Cell {
    /// For a reader: rounded, and with nothing invisible in it.
    pub shown: String,
    /// For a program, where that is different.
    pub raw: Option<String>,
}

impl Page {
    pub fn heading(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(Part::Heading(text.into()))
    }

    pub fn text(&mut self, text: impl Into<String>) -> &mut Self {
        self.push(Part::Text(text.into()))
    }

    pub fn facts<L: Into<String>>(
        &mut self,
        facts: impl IntoIterator<Item = (L, String)>,
    ) -> &mut Self {
        self.push(Part::Facts(
            facts
                .into_iter()
                .map(|(label, value)| (label.into(), value))
                .collect(),
        ))
    }

    pub fn table(&mut self, table: Table) -> &mut Self {
        self.push(Part::Table(table))
    }

    pub fn lines(&mut self, lines: Vec<String>) -> &mut Self {
        self.push(Part::Lines(lines))
    }

    pub fn tree(&mut self, sketch: Sketch) -> &mut Self {
        self.push(Part::Tree(sketch))
    }

    pub fn into_tree(self) -> Sketch {
        self.parts
            .into_iter()
            .find_map(|part| {
                if let Part::Tree(sketch) = part {
                    Some(sketch)
                } else {
                    None
                }
            })
            .unwrap_or_default()
    }

    fn push(&mut self, part: Part) -> &mut Self {
        self.parts.push(part);
        self
    }
}

impl Table {
    pub fn keep_columns(&mut self, kept: &[usize]) {
        self.columns = kept
            .iter()
            .map(|&column| self.columns[column].clone())
            .collect();
        self.rows.iter_mut().for_each(|row| {
            *row = kept
                .iter()
                .map(|&column| std::mem::take(&mut row[column]))
                .collect()
        });
    }

    pub fn new(columns: &[(&str, ColumnKind)], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        Self {
            columns: columns
                .iter()
                .map(|&(title, kind)| (title.to_owned(), kind))
                .collect(),
            rows: rows.into_iter().collect(),
        }
    }
}

impl Cell {
    pub fn new(shown: impl Into<String>, raw: impl ToString) -> Self {
        Self {
            shown: shown.into(),
            raw: Some(raw.to_string()),
        }
    }

    pub fn symbols(alphabet: &Alphabet, symbols: &[Symbol]) -> Self {
        Self::new(alphabet.show(symbols), alphabet.spell(symbols))
    }
}

impl<T: Into<String>> From<T> for Cell {
    fn from(text: T) -> Self {
        Self {
            shown: text.into(),
            raw: None,
        }
    }
}
