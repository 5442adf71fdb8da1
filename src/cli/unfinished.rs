//! An output file that leaves nothing behind, even when the program is interrupted.

use std::io::{self, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::store::AtomicFile;
use crate::support::Failure;

pub(super) struct Unfinished(Arc<Mutex<Option<AtomicFile>>>);

impl Unfinished {
    pub fn create(path: &Path) -> Result<Self, Failure> {
        let unfinished = Self(Arc::default());
        // A device or a pipe has no temporary file, and a write to one may hold the lock for ever.
        #[cfg(unix)]
        if path.metadata().map_or(true, |old| old.is_file()) {
            use signal_hook::consts::{SIGINT, SIGTERM};
            let (mut signals, twin) = (
                signal_hook::iterator::Signals::new([SIGINT, SIGTERM])?,
                Self(Arc::clone(&unfinished.0)),
            );
            std::thread::Builder::new().spawn(move || {
                for signal in &mut signals {
                    let mut file = twin.file();
                    *file = None;
                    _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            })?;
        }
        let mut file = unfinished.file();
        *file = Some(AtomicFile::create(path)?);
        drop(file);
        Ok(unfinished)
    }

    fn file(&self) -> MutexGuard<'_, Option<AtomicFile>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn finish(self) -> Result<(), Failure> {
        self.file().take().map_or(Ok(()), AtomicFile::finish)
    }
}

impl Write for Unfinished {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.file().as_mut().map_or(Ok(0), |file| file.write(bytes))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.file().as_mut().map_or(Ok(()), Write::flush)
    }
}

impl Drop for Unfinished {
    fn drop(&mut self) {
        *self.file() = None;
    }
}
