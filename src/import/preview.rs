//! Reading a file or a paste on trial: the source that comes of it, and the lines to show for it.

use std::collections::BTreeSet;
use std::ops::Range;
use std::path::PathBuf;
use std::sync::Arc;

use super::count::count_file;
use super::table::{LineProblem, MAX_BYTES, attempt_table, decode};
use super::text_encoding::{DecodedText, TextDecoder};
use super::{Encoding, FileReading, InputFile, LayoutChoices, Symbols};
use crate::engine::Document;
use crate::support::{Failure, Progress};
use crate::theory::entropy;

/// The bytes that are shown of a file that is not read as a table.
const START_BYTES: usize = 32 << 10;
/// Of a long table, this many lines are shown from each end, and as many that were skipped.
const SHOWN_LINES: usize = 300;
const SHOWN_BYTES_A_LINE: usize = 1000;

/// Something that can be read again and again.
#[derive(Clone)]
pub(crate) enum FileOrigin {
    Path(PathBuf),
    Paste(Arc<str>),
}

/// All that the user can say about how to read it.
#[derive(Clone, Default)]
pub(crate) struct ReadingChoices {
    /// Whether to count its symbols, rather than read a table.
    pub is_counted: bool,
    pub symbols: Option<Symbols>,
    pub encoding: Option<Encoding>,
    pub layout: LayoutChoices,
}

pub(crate) struct FilePreview {
    pub origin: FileOrigin,
    pub choices: ReadingChoices,
    pub title: String,
    pub result: Result<Document, Failure>,
    /// That of the result's source, in bits.
    pub entropy: f64,
    pub reading: FileReading,
    /// The kind of symbols that was counted.
    pub symbols: Option<Symbols>,
    pub lines: Vec<PreviewLine>,
}

pub(crate) struct PreviewLine {
    pub number: usize,
    pub pieces: Vec<PreviewPiece>,
    /// Why it was skipped, if it was.
    pub skipped: Option<&'static str>,
}

pub(crate) struct PreviewPiece {
    pub text: String,
    pub role: PieceRole,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum PieceRole {
    Name,
    Weight,
    Unused,
}

impl FileOrigin {
    fn open(&self) -> Result<InputFile, Failure> {
        match self {
            Self::Path(path) => InputFile::open(path),
            Self::Paste(text) => Ok(InputFile::held("the paste", text.as_bytes().to_vec())),
        }
    }

    /// The text of its first bytes, with a mark for each that is none.
    fn start(&self, encoding: Option<Encoding>) -> Result<String, Failure> {
        let mut bytes = Vec::new();
        self.open()?.read_up_to(START_BYTES, &mut bytes)?;
        let decoded = TextDecoder::new(&bytes, encoding).decode(&bytes, false);
        Ok(decoded.unwrap_or_else(|_| String::from_utf8_lossy(&bytes).into_owned()))
    }

    /// Whether its first lines look like a table, sound or damaged.
    pub fn starts_like_table(&self) -> Result<bool, Failure> {
        let start = self.start(None)?;
        let attempt = attempt_table(&start, &LayoutChoices::default());
        // Prose with a number or two in it can pass for a table with many notes.
        let has_symbols = attempt.result.is_ok_and(|source| {
            source.len() > 1 && attempt.reading.skipped.len() < 5 * source.len()
        });
        Ok(has_symbols || attempt.reading.is_tabular)
    }
}

impl FilePreview {
    /// It fails only if the file cannot be opened at all.
    pub fn new(
        origin: FileOrigin,
        choices: ReadingChoices,
        progress: &Progress,
    ) -> Result<Self, Failure> {
        let input = origin.open()?;
        let mut preview = Self {
            origin,
            choices,
            title: input.title.clone(),
            result: Err(Failure::new("")),
            entropy: 0.0,
            reading: FileReading::default(),
            symbols: None,
            lines: Vec::new(),
        };
        let text = if preview.choices.is_counted {
            preview.count(input, progress);
            None
        } else {
            preview.read_table(input)
        };
        progress.reached(1, 1)?;
        let text = match text {
            Some(text) => text,
            None => preview.origin.start(preview.choices.encoding)?,
        };
        preview.lines = preview.lines_of(&text);
        if let Ok(document) = &preview.result {
            preview.entropy = entropy(&document.source);
        }
        Ok(preview)
    }

    fn count(&mut self, input: InputFile, progress: &Progress) {
        let ReadingChoices {
            symbols, encoding, ..
        } = self.choices;
        self.symbols = symbols;
        self.result = count_file(input, symbols, encoding, progress).map(|counted| {
            self.symbols = Some(counted.symbols);
            self.reading = counted.reading;
            counted.document
        });
    }

    /// Returns the table's text, if it has one.
    fn read_table(&mut self, input: InputFile) -> Option<String> {
        let decoded = match self.decoded(input) {
            Ok(decoded) => decoded,
            Err(failure) => {
                self.result = Err(failure);
                return None;
            }
        };
        let attempt = attempt_table(&decoded.text, &self.choices.layout);
        let title = match self.origin {
            FileOrigin::Path(_) => decoded.title(&self.title),
            FileOrigin::Paste(_) => String::new(),
        };
        self.result = attempt
            .result
            .map(|source| Document::new(source).titled(title));
        self.reading = attempt.reading;
        self.reading.note_encoding(&decoded);
        Some(decoded.text)
    }

    fn decoded(&self, mut input: InputFile) -> Result<DecodedText, Failure> {
        match &self.origin {
            FileOrigin::Paste(text) => Ok(DecodedText::verbatim(text)),
            FileOrigin::Path(_) => {
                let bytes = input.read_all(MAX_BYTES, "a table")?;
                decode(&bytes, &input.name, self.choices.encoding)
            }
        }
    }

    /// Whether it can be taken without a look.
    pub fn is_clean(&self) -> bool {
        self.result.is_ok() && self.reading.is_clean()
    }

    /// The line that the failure names, if there is one.
    pub fn failed_line(&self) -> Option<usize> {
        let problem: &LineProblem = self.result.as_ref().err()?.cause()?;
        Some(problem.line)
    }

    /// The lines worth showing: both ends, and those that were skipped or refused.
    fn lines_of(&self, text: &str) -> Vec<PreviewLine> {
        let count = text.lines().count();
        let skipped = &self.reading.skipped;
        let mut wanted: BTreeSet<usize> = (1..=SHOWN_LINES).collect();
        wanted.extend(count.saturating_sub(SHOWN_LINES)..=count);
        wanted.extend(skipped.iter().take(SHOWN_LINES).map(|one| one.line));
        if let Some(line) = self.failed_line() {
            wanted.extend(line.saturating_sub(3)..=line + 3);
        }
        let mut lines = Vec::new();
        let mut start = 0;
        for (line, number) in text.split_terminator('\n').zip(1..) {
            if wanted.contains(&number) {
                let found = skipped.binary_search_by_key(&number, |one| one.line);
                let shown = start..start + line.floor_char_boundary(SHOWN_BYTES_A_LINE);
                lines.push(PreviewLine {
                    number,
                    pieces: self.pieces_of(text, shown),
                    skipped: found.ok().map(|place| skipped[place].why),
                });
            }
            start += line.len() + 1;
        }
        lines
    }

    /// The bytes `line` of the text, cut where a name or a weight starts or ends.
    fn pieces_of(&self, text: &str, line: Range<usize>) -> Vec<PreviewPiece> {
        let mut cells: Vec<_> = self.reading.used.iter().collect();
        cells.retain(|cell| line.contains(&cell.place.start) && !cell.place.is_empty());
        cells.sort_by_key(|cell| cell.place.start);
        let mut pieces = Vec::new();
        let mut done = line.start;
        let mut push_up_to = |end: usize, role| {
            let end = end.clamp(done, line.end);
            let text = text[done..end].to_owned();
            pieces.push(PreviewPiece { text, role });
            done = end;
        };
        for cell in cells {
            let role = if cell.is_name {
                PieceRole::Name
            } else {
                PieceRole::Weight
            };
            push_up_to(cell.place.start, PieceRole::Unused);
            push_up_to(cell.place.end, role);
        }
        push_up_to(line.end, PieceRole::Unused);
        pieces
    }
}
