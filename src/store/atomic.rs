//! Writing a file so that it is either whole or as it was.
//!
//! The bytes go to a temporary file beside the target, which takes its place only at the end.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

use crate::import::cannot;
use crate::support::{Failure, quoted};

/// A file that is being written. Dropped without [`Self::finish`], it leaves nothing behind.
pub(crate) struct AtomicFile {
    path: PathBuf,
    /// How to speak of the file in an error.
    name: String,
    sink: Sink,
}

/// Where the bytes go while the file is being written.
enum Sink {
    Temporary(NamedTempFile),
    /// A device or a pipe, which cannot be replaced.
    Direct(File),
}

impl AtomicFile {
    pub fn create(path: &Path) -> Result<Self, Failure> {
        let name = quoted(&path.to_string_lossy());
        // Write to where a link leads, so that the link stays one.
        let path = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let sink = Sink::open(&path).map_err(|error| cannot("write", &name, &error))?;
        Ok(Self { path, name, sink })
    }

    /// Puts the file in place.
    pub fn finish(self) -> Result<(), Failure> {
        let Sink::Temporary(temporary) = self.sink else {
            return Ok(());
        };
        put_in_place(temporary, &self.path).map_err(|error| cannot("write", &self.name, &error))
    }

    fn file(&mut self) -> &mut File {
        match &mut self.sink {
            Sink::Temporary(temporary) => temporary.as_file_mut(),
            Sink::Direct(file) => file,
        }
    }
}

impl Sink {
    fn open(path: &Path) -> io::Result<Self> {
        let Ok(existing) = fs::metadata(path) else {
            return Ok(Self::Temporary(temporary_beside(path)?));
        };
        if !existing.is_file() {
            return Ok(Self::Direct(File::options().write(true).open(path)?));
        }
        if existing.permissions().readonly() {
            return Err(io::ErrorKind::PermissionDenied.into());
        }
        let temporary = temporary_beside(path)?;
        temporary
            .as_file()
            .set_permissions(existing.permissions())?;
        Ok(Self::Temporary(temporary))
    }
}

/// A new file in the folder of `path`, with the permissions that any new file gets there.
fn temporary_beside(path: &Path) -> io::Result<NamedTempFile> {
    let folder = match path.parent() {
        Some(parent) if !parent.as_os_str().is_empty() => parent,
        _ => Path::new("."),
    };
    let create = |temporary: &Path| File::options().write(true).create_new(true).open(temporary);
    tempfile::Builder::new()
        .prefix(".entropane-")
        .make_in(folder, create)
}

/// Waits until the bytes are on the disk, and then renames the file to `path`.
fn put_in_place(temporary: NamedTempFile, path: &Path) -> io::Result<()> {
    temporary.as_file().sync_all()?;
    temporary.persist(path)?;
    Ok(())
}

impl Write for AtomicFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file().write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file().flush()
    }
}

/// Makes `text` the contents of the file at `path`, or leaves the file as it was.
pub(crate) fn write_atomically(path: &Path, text: &str) -> Result<(), Failure> {
    let mut file = AtomicFile::create(path)?;
    file.write_all(text.as_bytes())
        .map_err(|error| cannot("write", &file.name, &error))?;
    file.finish()
}
