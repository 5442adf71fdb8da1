//! The account of how a file was read: its layout, each line that was skipped, and each doubt.

use std::fmt;
use std::ops::{Range, RangeInclusive};

use serde_json::{Value, json};

use super::delimiter::Delimiter;
use super::sheet::{Sheet, SheetCell, SheetRow};
use crate::import::text_encoding::DecodedText;
use crate::support::{Failure, figures, quoted};

/// The most sentences on skipped lines, and the most skipped lines whose text is kept for them.
const MAX_SENTENCES: usize = 8;
const MAX_QUOTED: usize = 200;

#[derive(Debug, Clone, Default)]
pub(crate) struct FileReading {
    /// None for a list on one line, or if no table was found.
    pub layout: Option<LayoutSummary>,
    pub encoding: &'static str,
    /// In the order of the file.
    pub skipped: Vec<SkippedLine>,
    /// Guesses that could have gone the other way.
    pub doubts: Vec<String>,
    /// The cells that were used, for the first and last symbols.
    pub used: Vec<UsedCell>,
    /// Whether it was refused only because other weights would do as well.
    pub is_ambiguous: bool,
    /// Whether enough of the lines hold numbers for the text to be meant as a table.
    pub is_tabular: bool,
}

/// A layout in the terms of the options that would ask for it.
#[derive(Debug, Clone)]
pub(crate) struct LayoutSummary {
    pub delimiter: Delimiter,
    pub lines: RangeInclusive<usize>,
    pub across: bool,
    pub header: bool,
    pub names: Option<usize>,
    /// None for a matrix.
    pub weights: Option<usize>,
    /// One for each column, or for each row if `across`. They are empty without a header.
    pub headings: Vec<String>,
}

#[derive(Debug, Clone)]
pub(crate) struct SkippedLine {
    pub line: usize,
    pub why: &'static str,
    /// What stands there. It is empty far down a long list.
    text: String,
}

#[derive(Debug, Clone)]
pub(crate) struct UsedCell {
    /// The bytes of the text.
    pub place: Range<usize>,
    pub is_name: bool,
}

/// A problem that belongs to one line of the file.
#[derive(Debug, thiserror::Error)]
#[error("line {line}: {problem}")]
pub(crate) struct LineProblem {
    pub line: usize,
    problem: String,
}

pub(super) fn at_line(line: usize, problem: impl fmt::Display) -> Failure {
    let problem = problem.to_string();
    LineProblem { line, problem }.into()
}

impl FileReading {
    pub(super) fn skip(&mut self, row: SheetRow<'_>, why: &'static str) {
        if self.skipped.len() < MAX_QUOTED {
            self.skip_text(row.line, &row.summary(), why);
        } else {
            self.skip_text(row.line, "", why);
        }
    }

    pub(super) fn skip_text(&mut self, line: usize, text: &str, why: &'static str) {
        let text = text.to_owned();
        self.skipped.push(SkippedLine { line, why, text });
    }

    pub(super) fn light(&mut self, sheet: &Sheet<'_>, cell: SheetCell<'_>, is_name: bool) {
        if !cell.written.is_empty() {
            let place = sheet.place(cell.written);
            self.used.push(UsedCell { place, is_name });
        }
    }

    pub(super) fn doubt(&mut self, line: usize, doubt: impl fmt::Display) {
        self.doubts.push(at_line(line, doubt).to_string());
    }

    pub fn note_encoding(&mut self, decoded: &DecodedText) {
        self.set_encoding(decoded.encoding, decoded.is_guess);
    }

    pub fn set_encoding(&mut self, name: &'static str, is_guess: bool) {
        self.encoding = name;
        if is_guess {
            let doubt = format!("the encoding is guessed to be {name} (--encoding names another)");
            self.doubts.insert(0, doubt);
        }
    }

    /// Whether there is nothing to tell.
    pub fn is_clean(&self) -> bool {
        self.skipped.is_empty() && self.doubts.is_empty()
    }

    /// All that there is to tell. Lines that were skipped one after another share a sentence.
    pub fn sentences(&self) -> Vec<String> {
        let mut sentences = self.doubts.clone();
        let mut untold = self.skipped.len();
        let runs = self.skipped.chunk_by(|one, next| one.why == next.why);
        for run in runs.take(MAX_SENTENCES) {
            let SkippedLine { line, why, text } = &run[0];
            let text = if text.is_empty() {
                "a line".into()
            } else {
                quoted(text)
            };
            sentences.push(match run.len() {
                1 => format!("line {line}: skipped {text}: {why}"),
                count => {
                    let last = run[count - 1].line;
                    format!("lines {line} to {last}: skipped {count}, from {text} on: {why}")
                }
            });
            untold -= run.len();
        }
        if untold > 0 {
            let more = figures::count(untold);
            sentences.push(format!("skipped {more} more: --format json lists all"));
        }
        sentences
    }

    /// The first of the sentences, and the number of the others.
    pub fn in_one_line(&self) -> Option<String> {
        let sentences = self.sentences();
        let first = sentences.first()?;
        Some(match sentences.len() - 1 {
            0 => format!("Note: {first}"),
            more => format!("Note: {first}; and {more} more"),
        })
    }

    pub fn json(&self) -> Value {
        let mut json = json!({ "encoding": self.encoding });
        if let Some(layout) = &self.layout {
            json["delimiter"] = layout.delimiter.to_string().into();
            json["lines"] = format!("{}-{}", layout.lines.start(), layout.lines.end()).into();
            json["across"] = layout.across.into();
            json["header"] = layout.header.into();
            json["names"] = layout.names.map(|field| field + 1).into();
            json["weights"] = layout.weights.map(|field| field + 1).into();
        }
        let entry = |skipped: &SkippedLine| json!({ "line": skipped.line, "why": skipped.why });
        json["skipped"] = self.skipped.iter().map(entry).collect();
        json["notes"] = self.doubts.clone().into();
        json
    }
}
