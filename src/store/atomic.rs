//! Writing a file so that it is either whole or as it was.
//!
//! The bytes go to a temporary file beside the target, which takes its place only at the end.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::import::cannot;
use crate::support::Failure;
use crate::support::quoted;

/// Dropped without [`Self::finish`], it leaves nothing behind.
pub(crate) struct AtomicFile {
    path: PathBuf,
    name: String,
    sink: Sink,
}

enum Sink {
    Temporary(NamedTempFile),
    /// A device or a pipe, which cannot be replaced.
    Direct(File),
}

impl AtomicFile {
    pub fn create(path: &Path) -> Result<Self, Failure> {
        let name = quoted(&path.to_string_lossy());
        // Through a link, so that the link stays one.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let sink = Self::sink(&path).map_err(|error| cannot("write", &name, &error))?;
        Ok(Self { path, name, sink })
    }

    fn sink(path: &Path) -> io::Result<Sink> {
        let existing = fs::metadata(path).ok();
        match &existing {
            Some(old) if !old.is_file() => {
                return File::options().write(true).open(path).map(Sink::Direct);
            }
            Some(old) if old.permissions().readonly() => {
                return Err(io::ErrorKind::PermissionDenied.into());
            }
            _ => {}
        }
        let folder = path
            .parent()
            .filter(|parent| !parent.as_os_str().is_empty())
            .unwrap_or(Path::new("."));
        let open = |temporary: &Path| File::options().write(true).create_new(true).open(temporary);
        let temporary = tempfile::Builder::new()
            .prefix(".entropane-")
            .make_in(folder, open)?;
        existing.map_or(Ok(()), |old| {
            temporary.as_file().set_permissions(old.permissions())
        })?;
        Ok(Sink::Temporary(temporary))
    }

    /// Puts the file in place.
    pub fn finish(self) -> Result<(), Failure> {
        let Sink::Temporary(temporary) = self.sink else {
            return Ok(());
        };
        let persist = temporary
            .as_file()
            .sync_all()
            .and_then(|()| Ok(temporary.persist(&self.path)?));
        persist
            .map(drop)
            .map_err(|error| cannot("write", &self.name, &error))
    }

    fn file(&mut self) -> &mut File {
        match &mut self.sink {
            Sink::Temporary(temporary) => temporary.as_file_mut(),
            Sink::Direct(file) => file,
        }
    }
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file().flush()
    }
}

pub(crate) fn write_atomically(path: &Path, text: &str) -> Result<(), Failure> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(text.as_bytes())
        .map_err(|error| cannot("write", &file.name, &error))?;
    file.finish()
}
