//! Opening a file without being told what it is: a document, a table, a matrix, or something to count.

use std::path::Path;
use std::sync::Arc;

use super::Saved;
use crate::import::text_encoding::TextDecoder;
use crate::import::{FileOrigin, FilePreview, InputFile, ReadingChoices};
use crate::support::{Failure, Progress, quoted};

/// What a file turned out to be.
pub(crate) enum Opened {
    Document(Box<Saved>),
    /// A table, a matrix, or something to count.
    Source(Arc<FilePreview>),
}

/// A `matrix_is_expected` where a chain is on the screen.
pub(crate) fn open_any(
    path: &Path,
    matrix_is_expected: bool,
    progress: &Progress,
) -> Result<Opened, Failure> {
    // A pipe or a device may never end, nor can it be read twice.
    if path == Path::new("-") || path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return Err(Failure::new(format!(
            "{} is not a regular file",
            quoted(&path.to_string_lossy())
        )));
    }
    if starts_like_document(InputFile::open(path)?)? {
        let saved = Saved::open(InputFile::open(path)?)?;
        return Ok(Opened::Document(Box::new(saved)));
    }
    let origin = FileOrigin::Path(path.to_owned());
    let choices = ReadingChoices::of(origin.likeliest_kind(matrix_is_expected)?);
    let preview = FilePreview::new(origin, choices, progress)?;
    Ok(Opened::Source(Arc::new(preview)))
}

fn starts_like_document(mut input: InputFile) -> Result<bool, Failure> {
    let mut start = Vec::new();
    input.read_up_to(4096, &mut start)?;
    match TextDecoder::new(&start, None).decode(&start, false) {
        Ok(text) => Ok(Saved::is_document(&text)),
        Err(_) => Ok(false),
    }
}
