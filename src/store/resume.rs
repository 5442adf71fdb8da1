//! The documents that `--resume` and `O` bring back, kept in the state folder as they change.
//!
//! Each piece of work has a file of its own, which nothing else writes. So neither a second running
//! copy nor a later run can replace it, and it goes only when it is among the oldest. A thread does
//! the writing, so that a slow disk never delays a key.

use std::collections::BTreeMap;
use std::fs;
use std::io::{Read, Seek, Write};
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, SystemTime};

use etcetera::BaseStrategy;

use super::{Saved, write_atomically};
use crate::import::{InputFile, cannot};
use crate::support::{Failure, quoted};

/// The start of the name of each kept file.
const PREFIX: &str = "work-";
/// The pieces of work that may still change: the present one, and the one that it replaced.
const OPEN_WORKS: usize = 2;
const MAX_FILES: usize = 20;
/// The number of the newest files that stay whatever their size.
const MIN_FILES: usize = 2;
/// The most bytes in all files together.
const MAX_BYTES: u64 = 100 << 20;

fn state_folder() -> Result<PathBuf, Failure> {
    let base = etcetera::choose_base_strategy()?;
    let parent = base.state_dir().unwrap_or_else(|| base.data_dir());
    Ok(parent.join("entropane"))
}

/// A document in the state folder.
pub(crate) struct KeptDocument {
    pub path: PathBuf,
    changed: SystemTime,
    bytes: u64,
}

impl KeptDocument {
    /// Every kept document, the newest first.
    pub fn all() -> Vec<Self> {
        match state_folder() {
            Ok(folder) => Self::within(&folder),
            Err(_) => Vec::new(),
        }
    }

    fn within(folder: &Path) -> Vec<Self> {
        let Ok(entries) = folder.read_dir() else {
            return Vec::new();
        };
        let mut kept: Vec<Self> = entries.flatten().filter_map(Self::of_entry).collect();
        // The names hold the time of their first write, which settles a tie.
        kept.sort_by(|one, other| (other.changed, &other.path).cmp(&(one.changed, &one.path)));
        kept
    }

    /// The kept document that an entry of the folder is, if it is one.
    fn of_entry(entry: fs::DirEntry) -> Option<Self> {
        let name = entry.file_name().into_string().ok()?;
        if !name.starts_with(PREFIX) || !name.ends_with(".toml") {
            return None;
        }
        let metadata = entry.metadata().ok()?;
        if !metadata.is_file() {
            return None;
        }
        Some(Self {
            path: entry.path(),
            changed: metadata.modified().ok()?,
            bytes: metadata.len(),
        })
    }

    /// The time since its last change.
    pub fn age(&self) -> Duration {
        self.changed.elapsed().unwrap_or_default()
    }
}

/// Opens the document that was changed last.
pub(crate) fn resume() -> Result<Saved, Failure> {
    let kept = KeptDocument::all();
    let Some(newest) = kept.first() else {
        return Err(Failure::new(
            "there is nothing to resume: a document is kept from its first change in the explorer",
        ));
    };
    InputFile::open(&newest.path)
        .and_then(Saved::open)
        .map_err(|failure| failure.at("cannot resume"))
}

/// A number that tells the pieces of work of one run apart. A later one has a higher number.
pub(crate) type WorkId = u64;

/// The new state of one piece of work.
struct WorkChange {
    work: WorkId,
    saved: Saved,
}

/// Writes each change to the state folder.
pub(crate) struct Autosaver {
    /// The thread, until the autosaver has finished.
    writer: Option<WriterThread>,
}

struct WriterThread {
    changes: Sender<WorkChange>,
    handle: JoinHandle<()>,
}

impl Autosaver {
    /// Starts the thread. `warn` hears of the first write that fails.
    pub fn start(warn: impl FnOnce(Failure) + Send + 'static) -> std::io::Result<Self> {
        let (changes, queue) = mpsc::channel();
        let handle = std::thread::Builder::new()
            .name("autosaver".into())
            .spawn(move || write_changes(&queue, warn))?;
        Ok(Self {
            writer: Some(WriterThread { changes, handle }),
        })
    }

    /// Hands over the new state of a piece of work, and returns at once.
    pub fn keep(&self, work: WorkId, saved: Saved) {
        if let Some(writer) = &self.writer {
            _ = writer.changes.send(WorkChange { work, saved });
        }
    }

    /// Waits for the last write.
    pub fn finish(&mut self) {
        if let Some(writer) = self.writer.take() {
            // With its sender gone, the thread ends after the changes that are still queued.
            drop(writer.changes);
            _ = writer.handle.join();
        }
    }
}

/// The life of the autosaver's thread.
fn write_changes(queue: &Receiver<WorkChange>, warn: impl FnOnce(Failure)) {
    let mut unused_warning = Some(warn);
    let mut files = BTreeMap::new();
    while let Ok(first) = queue.recv() {
        // Of each piece of work, only the latest state is worth writing.
        let mut latest = BTreeMap::from([(first.work, first.saved)]);
        for change in queue.try_iter() {
            latest.insert(change.work, change.saved);
        }
        for (work, saved) in latest {
            let file = files.entry(work).or_insert_with(WorkFile::new);
            if let Err(failure) = file.keep(saved)
                && let Some(warn) = unused_warning.take()
            {
                warn(failure.at("--resume will not bring this back"));
            }
        }
        // Work that was left for other work will not change again.
        while files.len() > OPEN_WORKS {
            files.pop_first();
        }
    }
}

/// The file of one piece of work.
struct WorkFile {
    name: String,
    /// What was last written to it.
    contents: Option<Saved>,
}

impl WorkFile {
    fn new() -> Self {
        let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
        Self {
            name: format!("{PREFIX}{}-{}.toml", now.as_micros(), std::process::id()),
            contents: None,
        }
    }

    /// Makes this the newest file, with `saved` in it.
    fn keep(&mut self, saved: Saved) -> Result<(), Failure> {
        let folder = state_folder()?;
        let is_unchanged = self.contents.as_ref() == Some(&saved);
        if is_unchanged && touch(&folder.join(&self.name)).is_ok() {
            return Ok(());
        }
        write(&folder, &self.name, &saved.to_toml()?)?;
        self.contents = Some(saved);
        Ok(())
    }
}

/// Gives a file the present time, by the clock that other writes go by: its first byte is written
/// again. That is far quicker than writing a large document anew.
fn touch(path: &Path) -> std::io::Result<()> {
    let mut file = fs::File::options().read(true).write(true).open(path)?;
    let mut first = [0];
    file.read_exact(&mut first)?;
    file.rewind()?;
    file.write_all(&first)
}

/// Writes one file, and deletes the oldest of the others if there are too many.
fn write(folder: &Path, name: &str, text: &str) -> Result<(), Failure> {
    create_private_folder(folder)?;
    let path = folder.join(name);
    write_atomically(&path, text)?;

    let mut files = 1;
    let mut bytes = text.len() as u64;
    for other in KeptDocument::within(folder) {
        if other.path == path {
            continue;
        }
        files += 1;
        bytes += other.bytes;
        if files > MAX_FILES || (files > MIN_FILES && bytes > MAX_BYTES) {
            _ = fs::remove_file(other.path);
        }
    }
    Ok(())
}

/// Creates `folder` for the user alone, since a document may hold the text of a private file.
fn create_private_folder(folder: &Path) -> Result<(), Failure> {
    let mut builder = fs::DirBuilder::new();
    builder.recursive(true);
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    let name = quoted(&folder.to_string_lossy());
    builder
        .create(folder)
        .map_err(|error| cannot("write", &name, &error))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn paths_within(folder: &Path) -> Vec<PathBuf> {
        let kept = KeptDocument::within(folder);
        kept.into_iter().map(|document| document.path).collect()
    }

    #[test]
    fn only_the_oldest_work_is_deleted() {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        let name = |number: usize| format!("work-{number:02}.toml");
        fs::write(folder.join("mine.toml"), "").unwrap();
        for number in 0..23 {
            write(folder, &name(number), "").unwrap();
        }
        assert_eq!(
            paths_within(folder),
            (3..23)
                .rev()
                .map(|number| folder.join(name(number)))
                .collect::<Vec<_>>()
        );

        fs::File::create(folder.join(name(23)))
            .unwrap()
            .set_len(MAX_BYTES + 1)
            .unwrap();
        write(folder, &name(24), "").unwrap();
        assert_eq!(
            paths_within(folder),
            [24, 23].map(|number| folder.join(name(number)))
        );
        assert!(folder.join("mine.toml").exists());
    }
}
