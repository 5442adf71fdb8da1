//! Reading a file or a paste on trial: the source or the chain that comes of it.

use std::path::PathBuf;
use std::sync::Arc;

use super::count::count_file;
use super::numerals::is_numeral;
use super::preview_lines::{PreviewLine, lines_of};
use super::table::{
    LineProblem, MAX_BYTES, attempt_matrix, attempt_table, decode, is_bracketed, matrix_in_lines,
    read_matrix,
};
use super::text_encoding::{DecodedText, TextDecoder};
use super::{Encoding, FileReading, InputFile, LayoutChoices, Symbols};
use crate::engine::Document;
use crate::source::{Chain, Source};
use crate::support::{Failure, Progress};
use crate::theory::entropy;

/// The bytes that are shown of a file that is not read as a table.
const START_BYTES: usize = 32 << 10;

/// Something that can be read again and again.
#[derive(Clone)]
pub(crate) enum FileOrigin {
    Path(PathBuf),
    Paste(Arc<str>),
}

/// What a file is taken for.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum ReadingKind {
    #[default]
    Table,
    Matrix,
    /// Something whose symbols are counted.
    Text,
}

/// What a file gives.
pub(crate) enum FileContents {
    Source {
        document: Box<Document>,
        /// In bits.
        entropy: f64,
    },
    Chain(Chain),
}

/// All that the user can say about how to read it.
#[derive(Clone, Default)]
pub(crate) struct ReadingChoices {
    pub kind: ReadingKind,
    pub symbols: Option<Symbols>,
    pub encoding: Option<Encoding>,
    pub layout: LayoutChoices,
}

pub(crate) struct FilePreview {
    pub origin: FileOrigin,
    pub choices: ReadingChoices,
    pub title: String,
    pub result: Result<FileContents, Failure>,
    pub reading: FileReading,
    /// The kind of symbols that was counted.
    pub symbols: Option<Symbols>,
    pub lines: Vec<PreviewLine>,
}

impl ReadingChoices {
    /// All else is left to the guess.
    pub fn of(kind: ReadingKind) -> Self {
        Self {
            kind,
            ..Self::default()
        }
    }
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

    /// What its first lines look like, sound or damaged. A `matrix_is_expected` where a chain is
    /// on the screen, but a clean table is a table even there.
    pub fn likeliest_kind(&self, matrix_is_expected: bool) -> Result<ReadingKind, Failure> {
        let start = self.start(None)?;
        let attempt = attempt_table(&start, &LayoutChoices::default());
        let is_clean = attempt.result.is_ok() && attempt.reading.is_clean();
        // Prose with a number or two in it can pass for a table with many notes.
        let symbols = attempt.result.as_ref().map_or(0, Source::len);
        let has_symbols = symbols > 1 && attempt.reading.skipped.len() < 5 * symbols;
        let is_tabular = has_symbols || attempt.reading.is_tabular || is_bracketed(&start);
        if !is_tabular && !self.has_table_extension() {
            return Ok(ReadingKind::Text);
        }
        let has_names = attempt
            .result
            .is_ok_and(|source| !is_numeral(source.alphabet().name(0)));
        if matrix_is_expected && !is_clean && (!has_names || read_matrix(&start).is_ok()) {
            return Ok(ReadingKind::Matrix);
        }
        Ok(ReadingKind::Table)
    }

    fn has_table_extension(&self) -> bool {
        let Self::Path(path) = self else {
            return false;
        };
        let extension = path.extension().unwrap_or_default().to_string_lossy();
        matches!(extension.to_lowercase().as_str(), "csv" | "tsv" | "tab")
    }
}

impl FileContents {
    fn source(document: Document) -> Self {
        Self::Source {
            entropy: entropy(&document.source),
            document: Box::new(document),
        }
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
            reading: FileReading::default(),
            symbols: None,
            lines: Vec::new(),
        };
        let text = if preview.choices.kind == ReadingKind::Text {
            preview.count(input, progress);
            None
        } else {
            preview.read_cells(input)
        };
        progress.reached(1, 1)?;
        let text = match text {
            Some(text) => text,
            None => preview.origin.start(preview.choices.encoding)?,
        };
        preview.lines = lines_of(&text, &preview.reading, preview.failed_line());
        Ok(preview)
    }

    fn count(&mut self, input: InputFile, progress: &Progress) {
        self.symbols = self.choices.symbols;
        match count_file(input, self.symbols, self.choices.encoding, progress) {
            Ok(counted) => {
                self.symbols = Some(counted.symbols);
                self.reading = counted.reading;
                self.result = Ok(FileContents::source(counted.document));
            }
            Err(failure) => self.result = Err(failure),
        }
    }

    /// Reads a table or a matrix. Returns the text that the reading refers to, if there is one.
    fn read_cells(&mut self, input: InputFile) -> Option<String> {
        let mut decoded = match self.decoded(input) {
            Ok(decoded) => decoded,
            Err(failure) => {
                self.result = Err(failure);
                return None;
            }
        };
        if self.choices.kind == ReadingKind::Matrix {
            let attempt = attempt_matrix(&decoded.text, &self.choices.layout);
            self.result = attempt.result.map(FileContents::Chain);
            self.reading = attempt.reading;
            decoded.text = matrix_in_lines(&decoded.text);
        } else {
            let attempt = attempt_table(&decoded.text, &self.choices.layout);
            let title = match self.origin {
                FileOrigin::Path(_) => decoded.title(&self.title),
                FileOrigin::Paste(_) => String::new(),
            };
            let document = attempt
                .result
                .map(|source| Document::new(source).titled(title));
            self.result = document.map(FileContents::source);
            self.reading = attempt.reading;
        }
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
}
