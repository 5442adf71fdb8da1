//! Writing a file so that it is either whole or as it was.
//!
//! The bytes go to a temporary file beside the target, which takes its place only at the end.

use std::fs::{self, File, Metadata};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tempfile::NamedTempFile;

use super::access;
use super::destination::{Destination, folder_of, open_descriptor};
use crate::import::cannot;
use crate::support::{Failure, quoted};

/// The temporary files that exist just now, on any thread.
static UNFINISHED: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

fn unfinished() -> MutexGuard<'static, Vec<PathBuf>> {
    UNFINISHED.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Removes every temporary file, for a process that is about to end without dropping them. From
/// then on, a thread that starts or finishes a file waits for ever.
pub(crate) fn abandon_unfinished_files() {
    let paths = unfinished();
    for path in paths.iter() {
        _ = fs::remove_file(path);
    }
    std::mem::forget(paths);
}

/// A file that is being written. Dropped without [`Self::finish`], it leaves nothing behind.
pub(crate) struct AtomicFile {
    /// How to speak of the file in an error.
    name: String,
    sink: Sink,
}

/// Where the bytes go while the file is being written.
enum Sink {
    Temporary {
        file: NamedTempFile,
        target: PathBuf,
        listing: UnfinishedListing,
    },
    /// What cannot be replaced is written as it is.
    Direct(File),
}

/// The entry of a temporary file in [`UNFINISHED`], which goes when this is dropped.
struct UnfinishedListing(PathBuf);

impl Drop for UnfinishedListing {
    fn drop(&mut self) {
        unfinished().retain(|path| *path != self.0);
    }
}

impl AtomicFile {
    pub fn create(path: &Path) -> Result<Self, Failure> {
        Self::create_from(path, None)
    }

    /// Like [`Self::create`], for contents that must stay as private as the file `origin`.
    pub fn create_from(path: &Path, origin: Option<&Metadata>) -> Result<Self, Failure> {
        let name = quoted(&path.to_string_lossy());
        let sink = Sink::open(path, origin).map_err(|error| cannot("write", &name, &error))?;
        Ok(Self { name, sink })
    }

    /// Puts the file in place.
    pub fn finish(self) -> Result<(), Failure> {
        let Sink::Temporary {
            file,
            target,
            listing,
        } = self.sink
        else {
            return Ok(());
        };
        let result = put_in_place(file, &target);
        drop(listing);
        result.map_err(|error| cannot("write", &self.name, &error))
    }

    fn file(&mut self) -> &mut File {
        match &mut self.sink {
            Sink::Temporary { file, .. } => file.as_file_mut(),
            Sink::Direct(file) => file,
        }
    }
}

impl Sink {
    fn open(path: &Path, origin: Option<&Metadata>) -> io::Result<Self> {
        match Destination::of(path)? {
            Destination::File(target) => Self::beside(target, origin),
            Destination::Descriptor(number) => Ok(Self::Direct(open_descriptor(number)?)),
            Destination::Special(path) => Ok(Self::Direct(File::options().write(true).open(path)?)),
        }
    }

    fn beside(target: PathBuf, origin: Option<&Metadata>) -> io::Result<Self> {
        let replaced = fs::metadata(&target).ok();
        if let Some(replaced) = &replaced {
            access::check_writable(&target, replaced)?;
        }
        let create = |path: &Path| access::create_new(path, replaced.as_ref(), origin);
        // The lock is taken first, so that no signal comes between making the file and listing it.
        let mut paths = unfinished();
        let file = tempfile::Builder::new()
            .prefix(".entropane-")
            .make_in(folder_of(&target), create)?;
        paths.push(file.path().to_owned());
        Ok(Self::Temporary {
            listing: UnfinishedListing(file.path().to_owned()),
            file,
            target,
        })
    }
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
