//! An output file that leaves nothing behind, even when the program is interrupted.

use std::io::{self, Write};
use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::store::AtomicFile;
use crate::support::Failure;

/// A file that is being written. Dropping it, or a signal, removes what was written.
pub(super) struct UnfinishedFile {
    /// Shared with the thread that waits for signals. It is empty once finished or given up.
    file: Arc<Mutex<Option<AtomicFile>>>,
}

impl UnfinishedFile {
    pub fn create(path: &Path) -> Result<Self, Failure> {
        let unfinished = Self {
            file: Arc::default(),
        };
        // A device or a pipe has no temporary file, and a write to one may hold the lock for ever.
        #[cfg(unix)]
        if path.is_file() || !path.exists() {
            unfinished.remove_on_signal()?;
        }
        // The lock is taken first, so that no signal comes between making the file and keeping it.
        let mut file = unfinished.lock();
        *file = Some(AtomicFile::create(path)?);
        drop(file);
        Ok(unfinished)
    }

    /// Starts a thread that, on a signal, drops the file and lets the signal end the program.
    #[cfg(unix)]
    fn remove_on_signal(&self) -> io::Result<()> {
        use signal_hook::consts::{SIGINT, SIGTERM};
        let mut signals = signal_hook::iterator::Signals::new([SIGINT, SIGTERM])?;
        let shared = Self {
            file: Arc::clone(&self.file),
        };
        std::thread::Builder::new().spawn(move || {
            for signal in &mut signals {
                let mut file = shared.lock();
                *file = None;
                _ = signal_hook::low_level::emulate_default_handler(signal);
            }
        })?;
        Ok(())
    }

    fn lock(&self) -> MutexGuard<'_, Option<AtomicFile>> {
        self.file.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn finish(self) -> Result<(), Failure> {
        match self.lock().take() {
            Some(file) => file.finish(),
            None => Ok(()),
        }
    }
}

impl Write for UnfinishedFile {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        match self.lock().as_mut() {
            Some(file) => file.write(bytes),
            None => Ok(0),
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        match self.lock().as_mut() {
            Some(file) => file.flush(),
            None => Ok(()),
        }
    }
}

impl Drop for UnfinishedFile {
    fn drop(&mut self) {
        *self.lock() = None;
    }
}
