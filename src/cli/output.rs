//! Printing a result in the format that was asked for.

use std::io::{self, IsTerminal, Write};

use serde_json::Value;

use super::value_parsers::choice_of;
use crate::explain::{Page, normalisation};
use crate::source::{Chain, Source};
use crate::support::{Choice, Failure, choices};

choices! {
    pub(super) enum Format {
        Text = "text": "For people",
        Json = "json": "For programs",
        Csv = "csv": "The table, at full precision",
        Markdown = "markdown": "For notes",
        Latex = "latex": "A whole document for pdflatex",
        Dot = "dot": "The code tree, for Graphviz",
        Svg = "svg": "The code tree or the charts, as a picture",
    }
}

impl Format {
    /// Whether it shows pictures alone.
    pub fn is_picture(self) -> bool {
        matches!(self, Self::Dot | Self::Svg)
    }

    /// The formats that every command has.
    fn of_pages() -> Vec<Self> {
        Self::ALL
            .iter()
            .copied()
            .filter(|format| !format.is_picture())
            .collect()
    }

    /// The formats of a command whose page has charts.
    fn of_charts() -> Vec<Self> {
        [Self::of_pages(), vec![Self::Svg]].concat()
    }

    /// Like [`Self::print`] for a result about `source`, and says whether that was normalised. CSV
    /// has no place for a sentence, which then goes to standard error.
    pub fn print_about(
        self,
        source: &Source,
        page: impl FnOnce() -> Page,
        json: impl FnOnce() -> Value,
    ) -> Result<(), Failure> {
        if self == Self::Csv {
            note_on_stderr(normalisation::sentence(source));
        }
        self.print(
            || normalisation::noted_on(page(), source),
            || with_weight_sum(json(), source),
        )
    }

    /// Builds and prints whichever of the two forms is needed.
    pub fn print(
        self,
        page: impl FnOnce() -> Page,
        json: impl FnOnce() -> Value,
    ) -> Result<(), Failure> {
        print_names(&match self {
            Self::Text => page().to_text(),
            Self::Json => format!("{:#}\n", json()),
            Self::Csv => page().to_csv(),
            Self::Markdown => page().to_markdown(),
            Self::Latex => page().to_latex(),
            Self::Dot => page().to_dot(),
            Self::Svg => page().to_svg(),
        })
    }
}

/// Prints CSV about `source` that was not made from a page.
pub(super) fn print_csv_about(source: &Source, csv: &str) -> Result<(), Failure> {
    note_on_stderr(normalisation::sentence(source));
    print_names(csv)
}

fn note_on_stderr(note: Option<String>) {
    if let Some(note) = note {
        _ = writeln!(io::stderr(), "note: {note}");
    }
}

fn with_weight_sum(mut json: Value, source: &Source) -> Value {
    if let Some(fields) = json.as_object_mut() {
        fields.insert("weight_sum".into(), source.sum().to_string().into());
    }
    json
}

fn with_row_sums(mut json: Value, chain: &Chain) -> Value {
    let rows = chain.rows().iter();
    json["row_sums"] = rows.map(|row| row.sum().to_string()).collect();
    json
}

/// For the commands that have no tree to draw.
#[derive(clap::Args)]
pub(super) struct FormatOption {
    /// How to print the result
    #[arg(long, default_value = "text", value_parser = choice_of(&Format::of_pages()), help_heading = "Output")]
    format: Format,
}

impl FormatOption {
    pub fn print(
        &self,
        page: impl FnOnce() -> Page,
        json: impl FnOnce() -> Value,
    ) -> Result<(), Failure> {
        self.format.print(page, json)
    }

    /// `source` may be optional, for a command that can do without one.
    pub fn print_about<'a>(
        &self,
        source: impl Into<Option<&'a Source>>,
        page: impl FnOnce() -> Page,
        json: impl FnOnce() -> Value,
    ) -> Result<(), Failure> {
        match source.into() {
            Some(source) => self.format.print_about(source, page, json),
            None => self.format.print(page, json),
        }
    }

    /// Like [`Self::print_about`], for the rows of a chain.
    pub fn print_about_chain(
        &self,
        chain: &Chain,
        page: impl FnOnce() -> Page,
        json: impl FnOnce() -> Value,
    ) -> Result<(), Failure> {
        if self.is_csv() {
            note_on_stderr(normalisation::rows_sentence(chain));
        }
        self.print(
            || normalisation::with_note(page(), normalisation::rows_sentence(chain)),
            || with_row_sums(json(), chain),
        )
    }

    pub fn is_picture(&self) -> bool {
        self.format.is_picture()
    }

    pub fn is_csv(&self) -> bool {
        self.format == Format::Csv
    }
}

/// Lets the `--format` of a command with charts take `svg` too.
pub(super) fn with_svg(format: clap::Arg) -> clap::Arg {
    format.value_parser(choice_of(&Format::of_charts()))
}

/// Prints text in which names stand exactly as they are, as in CSV. A terminal would obey their
/// control characters, so it gets those spelled out, in the way that JSON does.
fn print_names(text: &str) -> Result<(), Failure> {
    if !io::stdout().is_terminal() {
        return print(text);
    }
    let mut harmless = String::with_capacity(text.len());
    for character in text.chars() {
        if character.is_control() && character != '\n' {
            harmless += &format!("\\u{:04x}", u32::from(character));
        } else {
            harmless.push(character);
        }
    }
    print(&harmless)
}

pub(super) fn print(text: &str) -> Result<(), Failure> {
    let mut stdout = io::stdout().lock();
    stdout.write_all(text.as_bytes())?;
    Ok(stdout.flush()?)
}
