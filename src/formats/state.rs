//! The document that `--resume` brings back, kept in the user's state folder as it changes.
//!
//! A thread writes it, so that a slow disk never delays a key, and always writes only the latest.
//! Each write is atomic, so two running copies cannot damage the file: the later write stands.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::thread::JoinHandle;

use etcetera::BaseStrategy;

use super::{Input, Saved, cannot, write_atomically};
use crate::engine::Failure;
use crate::source::quoted;

const LAST: &str = "last.toml";
/// What was the last document before this run began to replace it.
const PREVIOUS: &str = "previous.toml";

fn folder() -> Result<PathBuf, Failure> {
    let base = etcetera::choose_base_strategy()?;
    Ok(base.state_dir().unwrap_or_else(|| base.data_dir()).join("entropane"))
}

pub(crate) fn resume() -> Result<Saved, Failure> {
    let path = folder()?.join(LAST);
    if !path.is_file() {
        return Err(Failure::new(
            "there is nothing to resume: a document is kept from its first change in the explorer",
        ));
    }
    Input::open(&path).and_then(Saved::open).map_err(|failure| failure.at("cannot resume"))
}

/// Dropping it waits for the last write.
pub(crate) struct Keeper {
    thread: Option<(Sender<Saved>, JoinHandle<()>)>,
}

impl Keeper {
    /// `warn` hears of the first write that fails.
    pub fn start(warn: impl FnOnce(Failure) + Send + 'static) -> std::io::Result<Self> {
        let (sender, queue) = mpsc::channel::<Saved>();
        let keep = move || {
            let (mut warn, mut is_first) = (Some(warn), true);
            while let Ok(saved) = queue.recv() {
                let latest = queue.try_iter().last().unwrap_or(saved);
                let written = folder().and_then(|folder| write(&folder, &latest, std::mem::take(&mut is_first)));
                if let Some((failure, warn)) = written.err().and_then(|failure| Some((failure, warn.take()?))) {
                    warn(failure.at("--resume will not bring this back"));
                }
            }
        };
        Ok(Self { thread: Some((sender, std::thread::Builder::new().name("keeper".into()).spawn(keep)?)) })
    }

    pub fn keep(&self, saved: Saved) {
        if let Some((sender, _)) = &self.thread {
            _ = sender.send(saved);
        }
    }
}

impl Drop for Keeper {
    fn drop(&mut self) {
        if let Some((sender, thread)) = self.thread.take() {
            drop(sender);
            _ = thread.join();
        }
    }
}

fn write(folder: &Path, saved: &Saved, is_first: bool) -> Result<(), Failure> {
    let mut builder = fs::DirBuilder::new();
    // The document may hold the text of a private file.
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder
        .recursive(true)
        .create(folder)
        .map_err(|error| cannot("write", &quoted(&folder.to_string_lossy()), &error))?;
    let (last, previous) = (folder.join(LAST), folder.join(PREVIOUS));
    if is_first && last.is_file() {
        _ = fs::remove_file(&previous);
        _ = fs::hard_link(&last, &previous);
    }
    write_atomically(&last, &saved.to_toml()?)
}
