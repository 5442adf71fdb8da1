//! The options that say how to read a file, and the report on how it was read.

use std::cell::RefCell;
use std::io::{self, Write};
use std::ops::RangeInclusive;
use std::path::Path;

use clap::ArgGroup;
use serde_json::Value;

use super::progress_bar::with_bar;
use super::value_parsers::choice;
use crate::engine::Document;
use crate::import::{
    self, Delimiter, Encoding, FieldChoice, FileReading, InputFile, LayoutChoices,
    NumberConvention, Symbols,
};
use crate::source::Chain;
use crate::support::{Failure, choices, quoted};

choices! {
    enum HeaderChoice {
        Yes = "yes": "The first row holds headings",
        No = "no": "The first row is a symbol",
    }
}

choices! {
    enum DecimalMarkChoice {
        Point = "point": "1,234.5",
        Comma = "comma": "1.234,5",
    }
}

impl DecimalMarkChoice {
    fn convention(self) -> NumberConvention {
        match self {
            Self::Point => NumberConvention::POINT,
            Self::Comma => NumberConvention::COMMA,
        }
    }
}

// An option that has no file to act on is an error. `--table` is in both groups, and
// `--matrix-file` in the second.
#[derive(clap::Args)]
#[command(group(ArgGroup::new("table_file")), group(ArgGroup::new("laid_out").multiple(true)))]
pub(super) struct ReadingOptions {
    /// What one symbol of --file is [default: chars for a text, else bytes]
    #[arg(long, value_name = "KIND", value_parser = choice::<Symbols>(), help_heading = HEADING)]
    symbols: Option<Symbols>,
    /// The encoding of a text file, such as windows-1250 [default: detected]
    #[arg(long, value_name = "NAME", help_heading = HEADING)]
    encoding: Option<Encoding>,
    /// The column of a table's names, by heading or by number from 1; none gives A, B, C
    #[arg(long, value_name = "COLUMN", requires = "table_file", help_heading = HEADING)]
    names: Option<String>,
    /// The column of its weights, likewise
    #[arg(long = "weights", value_name = "COLUMN", requires = "table_file", help_heading = HEADING)]
    weights_column: Option<String>,
    /// Each symbol has a column, so that --names and --weights name rows
    #[arg(long, requires = "laid_out", help_heading = HEADING)]
    across: bool,
    /// Each symbol has a row
    #[arg(long, conflicts_with = "across", requires = "laid_out", help_heading = HEADING)]
    down: bool,
    /// Whether the table starts with headings
    #[arg(long, value_name = "yes|no", value_parser = choice::<HeaderChoice>(), hide_possible_values = true, requires = "laid_out", help_heading = HEADING)]
    header: Option<HeaderChoice>,
    /// What separates the cells: a character, or tab, space, a:1, a=1, uniq, latex or json
    #[arg(long, value_name = "CHAR", allow_hyphen_values = true, requires = "laid_out", help_heading = HEADING)]
    delimiter: Option<Delimiter>,
    /// The lines that hold the table, such as 2-27 or 2-
    #[arg(long, value_name = "FIRST-LAST", value_parser = line_range, requires = "laid_out", help_heading = HEADING)]
    lines: Option<RangeInclusive<usize>>,
    /// Whether a point or a comma stands before the decimals
    #[arg(long, value_name = "point|comma", value_parser = choice::<DecimalMarkChoice>(), hide_possible_values = true, requires = "laid_out", help_heading = HEADING)]
    decimal_mark: Option<DecimalMarkChoice>,
    /// How the file was read, once it has been.
    #[arg(skip)]
    reading: RefCell<Option<FileReading>>,
}

const HEADING: &str = "Reading a file";

impl ReadingOptions {
    pub fn names_symbols(&self) -> bool {
        self.symbols.is_some()
    }

    fn choices(&self) -> LayoutChoices {
        LayoutChoices {
            delimiter: self.delimiter,
            lines: self.lines.clone(),
            across: (self.across || self.down).then_some(self.across),
            header: self.header.map(|header| header == HeaderChoice::Yes),
            names: self.names.clone().map(names_choice),
            weights: self.weights_column.clone().map(FieldChoice::Typed),
            decimal_mark: self.decimal_mark.map(DecimalMarkChoice::convention),
        }
    }

    pub fn open_table(&self, path: &Path) -> Result<Document, Failure> {
        let input = InputFile::open(path)?;
        let name = input.name.clone();
        let (document, reading) = import::open_table(input, self.encoding, &self.choices())?;
        self.report(&name, reading);
        Ok(document)
    }

    pub fn open_matrix(&self, path: &Path) -> Result<Chain, Failure> {
        let input = InputFile::open(path)?;
        let name = input.name.clone();
        let (chain, reading) = import::open_matrix(input, self.encoding, &self.choices())?;
        self.report(&name, reading);
        Ok(chain)
    }

    pub fn read_matrix(&self, rows: &str) -> Result<Chain, Failure> {
        let attempt = import::attempt_matrix(rows, &LayoutChoices::default());
        let chain = attempt.result?;
        if !attempt.reading.is_clean() {
            self.report("--matrix", attempt.reading);
        }
        Ok(chain)
    }

    pub fn count_file(&self, path: &Path) -> Result<Document, Failure> {
        let input = InputFile::open(path)?;
        let name = input.name.clone();
        let counted = with_bar("Counting", |progress| {
            import::count_file(input, self.symbols, self.encoding, progress)
        })?;
        self.report(&name, counted.reading);
        Ok(counted.document)
    }

    /// Prints the notes on the file `name`, and keeps them for the JSON.
    fn report(&self, name: &str, reading: FileReading) {
        for sentence in reading.sentences() {
            _ = writeln!(io::stderr(), "note: {name}: {sentence}");
        }
        self.reading.replace(Some(reading));
    }

    /// A command's JSON, with `reading` if a file was read.
    pub fn added_to(&self, mut json: Value) -> Value {
        if let Some(reading) = &*self.reading.borrow()
            && json.is_object()
        {
            json["reading"] = reading.json();
        }
        json
    }

    /// The notes in one line, for the explorer, whose screen hides standard error.
    pub fn greeting(&self) -> Option<String> {
        self.reading.borrow().as_ref()?.in_one_line()
    }
}

fn names_choice(text: String) -> FieldChoice {
    if text == "none" {
        FieldChoice::Absent
    } else {
        FieldChoice::Typed(text)
    }
}

/// Reads `2-27`, `2-` or `2`.
fn line_range(text: &str) -> Result<RangeInclusive<usize>, String> {
    match import::read_line_range(text) {
        Some(lines) => Ok(lines),
        None => Err(format!(
            "{} is not a range of lines such as 2-27 or 2-",
            quoted(text)
        )),
    }
}
