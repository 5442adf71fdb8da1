//! The documents that `--resume` and `O` bring back, kept in the user's state folder as they change.
//!
//! Each piece of work has a file of its own, which nothing else writes. So neither a second running
//! copy nor a later run can replace it, and it goes only when it is among the oldest. A thread does
//! the writing, so that a slow disk never delays a key.

use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::thread::JoinHandle;
use std::time::{Duration, SystemTime};

use etcetera::BaseStrategy;

use super::{Saved, write_atomically};
use crate::import::{InputFile, cannot};
use crate::support::Failure;
use crate::support::quoted;

const PREFIX: &str = "work-";
const MAX_FILES: usize = 20;
/// For all files together, though the newest two always stay.
const MAX_BYTES: u64 = 100 << 20;

fn folder() -> Result<PathBuf, Failure> {
    let base = etcetera::choose_base_strategy()?;
    Ok(base
        .state_dir()
        .unwrap_or_else(|| base.data_dir())
        .join("entropane"))
}

/// A document in the state folder.
pub(crate) struct KeptDocument {
    pub path: PathBuf,
    changed: SystemTime,
    bytes: u64,
}

impl KeptDocument {
    /// Newest first.
    pub fn all() -> Vec<Self> {
        folder().map_or_else(|_| Vec::new(), |folder| Self::within(&folder))
    }

    fn within(folder: &Path) -> Vec<Self> {
        let find = |entry: fs::DirEntry| {
            entry
                .file_name()
                .to_str()
                .filter(|name| name.starts_with(PREFIX) && name.ends_with(".toml"))?;
            let metadata = entry.metadata().ok().filter(fs::Metadata::is_file)?;
            Some(Self {
                path: entry.path(),
                changed: metadata.modified().ok()?,
                bytes: metadata.len(),
            })
        };
        let mut kept: Vec<Self> = folder
            .read_dir()
            .into_iter()
            .flatten()
            .flatten()
            .filter_map(find)
            .collect();
        // The names hold the time of their first write, which settles a tie.
        kept.sort_by(|one, other| (other.changed, &other.path).cmp(&(one.changed, &one.path)));
        kept
    }

    pub fn age(&self) -> Duration {
        self.changed.elapsed().unwrap_or_default()
    }
}

pub(crate) fn resume() -> Result<Saved, Failure> {
    let nothing = || {
        Failure::new(
            "there is nothing to resume: a document is kept from its first change in the explorer",
        )
    };
    let last = KeptDocument::all().into_iter().next().ok_or_else(nothing)?;
    InputFile::open(&last.path)
        .and_then(Saved::open)
        .map_err(|failure| failure.at("cannot resume"))
}

/// Tells the pieces of work of one run apart. A later one has a higher number.
pub(crate) type WorkId = u64;

type Change = (WorkId, Saved);

/// Dropping it waits for the last write.
pub(crate) struct Autosaver {
    thread: Option<(Sender<Change>, JoinHandle<()>)>,
}

impl Autosaver {
    /// `warn` hears of the first write that fails.
    pub fn start(warn: impl FnOnce(Failure) + Send + 'static) -> std::io::Result<Self> {
        let (sender, queue) = mpsc::channel::<Change>();
        let keep = move || {
            let (mut warn, mut names) = (Some(warn), BTreeMap::new());
            while let Ok(first) = queue.recv() {
                // Of each piece, only the latest state is worth writing.
                let latest: BTreeMap<WorkId, Saved> =
                    [first].into_iter().chain(queue.try_iter()).collect();
                for (piece, saved) in latest {
                    let name: &String = names.entry(piece).or_insert_with(new_name);
                    let written =
                        folder().and_then(|folder| write(&folder, name, &saved.to_toml()?));
                    if let Some((failure, warn)) = written
                        .err()
                        .and_then(|failure| Some((failure, warn.take()?)))
                    {
                        warn(failure.at("--resume will not bring this back"));
                    }
                }
            }
        };
        Ok(Self {
            thread: Some((
                sender,
                std::thread::Builder::new()
                    .name("keeper".into())
                    .spawn(keep)?,
            )),
        })
    }

    pub fn keep(&self, piece: WorkId, saved: Saved) {
        if let Some((sender, _)) = &self.thread {
            _ = sender.send((piece, saved));
        }
    }
}

impl Drop for Autosaver {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.thread.take() {
            drop(sender);
            _ = thread.join();
        }
    }
}

fn new_name() -> String {
    let now = SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default();
    format!("{PREFIX}{}-{}.toml", now.as_micros(), std::process::id())
}

/// Writes one file, and deletes the oldest of the others if there are too many.
fn write(folder: &Path, name: &str, text: &str) -> Result<(), Failure> {
    let mut builder = fs::DirBuilder::new();
    // The document may hold the text of a private file.
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder
        .recursive(true)
        .create(folder)
        .map_err(|error| cannot("write", &quoted(&folder.to_string_lossy()), &error))?;
    let path = folder.join(name);
    write_atomically(&path, text)?;
    let mut bytes = text.len() as u64;
    for (other, place) in KeptDocument::within(folder)
        .into_iter()
        .filter(|kept| kept.path != path)
        .zip(2..)
    {
        bytes += other.bytes;
        if place > MAX_FILES || (place > 2 && bytes > MAX_BYTES) {
            _ = fs::remove_file(other.path);
        }
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_oldest_work_is_deleted() {
        let folder = tempfile::tempdir().unwrap();
        let (folder, name) = (folder.path(), |number: usize| {
            format!("work-{number:02}.toml")
        });
        let left = || {
            KeptDocument::within(folder)
                .into_iter()
                .map(|kept| kept.path)
                .collect::<Vec<_>>()
        };
        fs::write(folder.join("mine.toml"), "").unwrap();
        (0..23).for_each(|number| write(folder, &name(number), "").unwrap());
        assert_eq!(
            left(),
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
        assert_eq!(left(), [24, 23].map(|number| folder.join(name(number))));
        assert!(folder.join("mine.toml").exists());
    }
}
