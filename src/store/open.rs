//! Opening a file without being told what it is: a document, a table, or something to count.

use std::path::Path;

use super::Saved;
use crate::engine::Document;
use crate::import::text_encoding::TextDecoder;
use crate::import::{InputFile, count, open_table};
use crate::support::Failure;
use crate::support::{Progress, quoted};

/// Another text is tried as a table only up to this size.
const MAX_UNNAMED_TABLE: u64 = 1 << 20;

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
    let (mut input, mut start) = (InputFile::open(path)?, Vec::new());
    input.read_up_to(4096, &mut start)?;
    let is_document = TextDecoder::new(&start, None)
        .decode(&start, false)
        .is_ok_and(|start| Saved::is_document(&start));
    let extension = path
        .extension()
        .unwrap_or_default()
        .to_string_lossy()
        .to_lowercase();
    let table = || open_table(InputFile::open(path)?, None).map(Opened::Table);
    let counted = || count(InputFile::open(path)?, None, None, progress).map(Opened::Counted);
    match extension.as_str() {
        _ if is_document => Saved::open(InputFile::open(path)?).map(Opened::Document),
        "csv" | "tsv" | "tab" => table(),
        _ if input.size.is_some_and(|size| size <= MAX_UNNAMED_TABLE) => match table() {
            // Prose with one number in it can pass for a table of one row.
            Ok(Opened::Table(document)) if document.source.len() > 1 => Ok(Opened::Table(document)),
            _ => counted(),
        },
        _ => counted(),
    }
}
