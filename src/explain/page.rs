//! A page of results, before it is written in any one format.

use super::Sketch;
use super::chart::Chart;
use super::levels::LevelChart;
use super::worksheet::Worksheet;
use crate::code::Code;
use crate::source::{Alphabet, Symbol};
use crate::support::{Fraction, figures};

#[derive(Debug, Clone, Default)]
pub(crate) struct Page {
    pub parts: Vec<Part>,
}

/// One piece of a page, from the top down.
#[derive(Debug, Clone)]
pub(crate) enum Part {
    Heading(String),
    Text(String),
    /// A sentence without which the figures could be misread, so that pictures have it too.
    Note(String),
    /// Labels and their values.
    Facts(Vec<(String, String)>),
    /// Text whose columns line up.
    Lines(Vec<String>),
    Table(Table),
    Worksheet(Worksheet),
    /// A tree, which plain text leaves out.
    Tree(Sketch),
    /// A tree that is too large to draw, by its levels. Only the formats that can draw show it.
    Levels(LevelChart),
    /// A chart, which only the formats that can draw show.
    Chart(Chart),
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

/// One entry of a table.
#[derive(Debug, Clone, Default)]
pub(crate) struct Cell {
    /// The text for a reader: rounded, and with nothing invisible in it.
    pub shown: String,
    /// The text for a program, where that is different.
    pub raw: Option<String>,
}

impl Page {
    pub fn heading(&mut self, text: impl Into<String>) {
        self.parts.push(Part::Heading(text.into()));
    }

    pub fn text(&mut self, text: impl Into<String>) {
        self.parts.push(Part::Text(text.into()));
    }

    pub fn facts<L: Into<String>>(&mut self, facts: impl IntoIterator<Item = (L, String)>) {
        let mut owned = Vec::new();
        for (label, value) in facts {
            owned.push((label.into(), value));
        }
        self.parts.push(Part::Facts(owned));
    }

    pub fn table(&mut self, table: Table) {
        self.parts.push(Part::Table(table));
    }

    pub fn lines(&mut self, lines: Vec<String>) {
        self.parts.push(Part::Lines(lines));
    }

    pub fn tree(&mut self, sketch: Sketch) {
        self.parts.push(Part::Tree(sketch));
    }

    /// Adds the whole tree of `code`: leaf by leaf if a sheet of paper holds that, or else by levels.
    /// `entropy` is in bits a symbol.
    pub fn whole_tree(&mut self, code: &Code, entropy: f64) {
        const MAX_LEAVES: usize = 128;
        const MAX_DEPTH: usize = 48;
        const MAX_LEVEL_ROWS: usize = 24;
        let profile = code.profile();
        if profile.codewords() <= MAX_LEAVES.into() && profile.longest() <= MAX_DEPTH {
            self.tree(Sketch::of_code(code, usize::MAX));
        } else {
            self.parts
                .push(Part::Levels(LevelChart::new(code, entropy, MAX_LEVEL_ROWS)));
        }
    }

    pub fn chart(&mut self, chart: Chart) {
        self.parts.push(Part::Chart(chart));
    }

    pub fn worksheet(&mut self, sheet: Worksheet) {
        self.parts.push(Part::Worksheet(sheet));
    }

    pub fn first_table(&self) -> Option<&Table> {
        for part in &self.parts {
            if let Part::Table(table) = part {
                return Some(table);
            }
        }
        None
    }
}

impl Table {
    pub fn new(columns: &[(&str, ColumnKind)], rows: impl IntoIterator<Item = Vec<Cell>>) -> Self {
        let columns = columns
            .iter()
            .map(|&(title, kind)| (title.to_owned(), kind));
        Self {
            columns: columns.collect(),
            rows: rows.into_iter().collect(),
        }
    }

    pub fn titles(&self) -> impl Iterator<Item = &str> {
        self.columns.iter().map(|(title, _)| title.as_str())
    }

    pub fn kinds(&self) -> impl Iterator<Item = ColumnKind> {
        self.columns.iter().map(|&(_, kind)| kind)
    }

    /// Keeps only the columns with these titles, in this order.
    pub fn keep_columns(&mut self, titles: &[&str]) {
        let mut kept = Vec::new();
        for &wanted in titles {
            if let Some(column) = self.titles().position(|title| title == wanted) {
                kept.push(column);
            }
        }
        self.columns = kept
            .iter()
            .map(|&column| self.columns[column].clone())
            .collect();
        for row in &mut self.rows {
            let mut cells = Vec::with_capacity(kept.len());
            for &column in &kept {
                cells.push(std::mem::take(&mut row[column]));
            }
            *row = cells;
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

    /// A measured figure, such as an entropy.
    pub fn figure(value: f64) -> Self {
        Self::new(figures::figure(value), value)
    }

    /// A figure that may be tiny, such as a redundancy.
    pub fn small(value: f64) -> Self {
        Self::new(figures::small(value), value)
    }

    /// An exact value, such as L, to four decimals.
    pub fn decimal(value: &Fraction) -> Self {
        Self::new(figures::decimal(value, 4), value.to_f64())
    }

    pub fn percent(ratio: f64) -> Self {
        Self::new(figures::percent(ratio), ratio)
    }

    /// A cell that names a block of symbols.
    pub fn symbols(alphabet: &Alphabet, symbols: &[Symbol]) -> Self {
        let spelled = alphabet.spell(symbols);
        if spelled.bytes().all(|byte| byte.is_ascii_graphic()) {
            return spelled.into();
        }
        Self::new(alphabet.show(symbols), spelled)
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
