//! A file, or standard input, opened for reading. Every error names it.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use crate::support::{Failure, quoted};

/// Something to read from, with what to call it.
pub(crate) struct InputFile {
    /// How to speak of it in a sentence.
    pub name: String,
    /// The last part of its path.
    pub title: String,
    /// Its length in bytes, which is unknown for a pipe.
    pub size: Option<u64>,
    reader: Box<dyn Read>,
}

impl InputFile {
    /// Opens the file at `path`. The path `-` is standard input.
    pub fn open(path: &Path) -> Result<Self, Failure> {
        if path == Path::new("-") {
            let name = String::from("standard input");
            return Ok(Self {
                title: name.clone(),
                name,
                size: None,
                reader: Box::new(io::stdin()),
            });
        }
        let name = quoted(&path.to_string_lossy());
        let file = File::open(path).map_err(|error| cannot("read", &name, &error))?;
        let size = match file.metadata() {
            Ok(metadata) if metadata.is_file() => Some(metadata.len()),
            _ => None,
        };
        let title = path
            .file_name()
            .unwrap_or_default()
            .to_string_lossy()
            .into_owned();
        Ok(Self {
            name,
            title,
            size,
            reader: Box::new(file),
        })
    }

    /// Bytes that are in memory already.
    pub fn held(title: &str, bytes: Vec<u8>) -> Self {
        let size = Some(bytes.len() as u64);
        Self {
            name: quoted(title),
            title: title.into(),
            size,
            reader: Box::new(io::Cursor::new(bytes)),
        }
    }

    #[cfg(test)]
    pub fn of(bytes: &[u8]) -> Self {
        Self::held("sample", bytes.into())
    }

    /// All of its bytes, if they are at most `limit`. `what` is what it should be, as in "a table".
    pub fn read_all(&mut self, limit: usize, what: &str) -> Result<Vec<u8>, Failure> {
        let mut bytes = Vec::new();
        let is_known_too_large = self.size.is_some_and(|size| size > limit as u64);
        if is_known_too_large || self.read_up_to(limit + 1, &mut bytes)? > limit {
            return Err(Failure::new(format!(
                "{} is too large: {what} may take at most {} MB",
                self.name,
                limit >> 20
            )));
        }
        Ok(bytes)
    }

    /// Appends the next `length` bytes to `buffer`, or fewer at the end, and returns how many.
    pub fn read_up_to(&mut self, length: usize, buffer: &mut Vec<u8>) -> Result<usize, Failure> {
        self.reader
            .by_ref()
            .take(length as u64)
            .read_to_end(buffer)
            .map_err(|error| cannot("read", &self.name, &error))
    }
}

impl Read for InputFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.reader.read(buffer)
    }
}

/// The failure "cannot read x: no such file or directory", without the error's number.
pub(crate) fn cannot(verb: &str, name: &str, error: &io::Error) -> Failure {
    let text = error.to_string();
    let reason = text.split(" (os error").next().unwrap_or_default();
    Failure::new(format!("cannot {verb} {name}: {}", reason.to_lowercase()))
}
