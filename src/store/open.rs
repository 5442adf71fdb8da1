//! Opening a file without being told what it is: a document, a table, or something to count.

use std::path::Path;

use super::Saved;
use crate::engine::Document;
use crate::import::text_encoding::TextDecoder;
use crate::import::{InputFile, count, open_table};
use crate::support::{Failure, Progress, quoted};

/// The largest file that is tried as a table though its extension is not a table's.
const MAX_UNNAMED_TABLE: u64 = 1 << 20;

/// What a file turned out to be.
pub(crate) enum Opened {
    Document(Saved),
    Table(Document),
    Counted(Document),
}

pub(crate) fn open_any(path: &Path, progress: &Progress) -> Result<Opened, Failure> {
    // A pipe or a device may never end, nor can it be read twice.
    if path == Path::new("-") || path.metadata().is_ok_and(|metadata| !metadata.is_file()) {
        return Err(Failure::new(format!(
            "{} is not a regular file",
            quoted(&path.to_string_lossy())
        )));
    }
    let mut input = InputFile::open(path)?;
    if starts_like_document(&mut input)? {
        return Ok(Opened::Document(Saved::open(InputFile::open(path)?)?));
    }
    if has_table_extension(path) {
        return Ok(Opened::Table(table_at(path)?));
    }
    let is_small = input.size.is_some_and(|size| size <= MAX_UNNAMED_TABLE);
    // Prose with one number in it can pass for a table of one row.
    if is_small
        && let Ok(table) = table_at(path)
        && table.source.len() > 1
    {
        return Ok(Opened::Table(table));
    }
    let counted = count(InputFile::open(path)?, None, None, progress)?;
    Ok(Opened::Counted(counted))
}

fn starts_like_document(input: &mut InputFile) -> Result<bool, Failure> {
    let mut start = Vec::new();
    input.read_up_to(4096, &mut start)?;
    match TextDecoder::new(&start, None).decode(&start, false) {
        Ok(text) => Ok(Saved::is_document(&text)),
        Err(_) => Ok(false),
    }
}

fn has_table_extension(path: &Path) -> bool {
    let extension = path.extension().unwrap_or_default().to_string_lossy();
    matches!(extension.to_lowercase().as_str(), "csv" | "tsv" | "tab")
}

fn table_at(path: &Path) -> Result<Document, Failure> {
    Ok(open_table(InputFile::open(path)?, None, &Default::default())?.0)
}
