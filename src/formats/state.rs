//! The document that `--resume` brings back, kept in the user's state folder as it changes.
//!
//! A thread writes it, so that a slow disk never delays a key, and always writes only the latest.
//! Each write is atomic, so two running copies cannot damage the file: the later write stands.

use std::fs;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Sender};
use std::thread::JoinHandle;
use std::time::Duration;

use etcetera::BaseStrategy;

use super::{Input, Saved, cannot, write_atomically};
use crate::engine::Failure;
use crate::source::quoted;

const LAST: &str = "last.toml";
/// The work of another run that this one replaced.
const PREVIOUS: &str = "previous.toml";

fn folder() -> Result<PathBuf, Failure> {
    let base = etcetera::choose_base_strategy()?;
    Ok(base.state_dir().unwrap_or_else(|| base.data_dir()).join("entropane"))
}

/// A document in the state folder.
pub(crate) struct Kept {
    pub path: PathBuf,
    pub is_last: bool,
    pub age: Duration,
}

/// The last document and the one before it, as far as they exist.
pub(crate) fn kept() -> Vec<Kept> {
    let find = |name| {
        let path = folder().ok()?.join(name);
        let changed = path.metadata().ok().filter(fs::Metadata::is_file)?.modified().ok()?;
        Some(Kept { path, is_last: name == LAST, age: changed.elapsed().unwrap_or_default() })
    };
    [LAST, PREVIOUS].into_iter().filter_map(find).collect()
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
            let (mut warn, mut last) = (Some(warn), None);
            while let Ok(saved) = queue.recv() {
                let latest = queue.try_iter().last().unwrap_or(saved);
                let written = folder().and_then(|folder| write(&folder, latest.to_toml()?, &mut last));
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

/// `written` is what this run wrote last.
fn write(folder: &Path, text: String, written: &mut Option<String>) -> Result<(), Failure> {
    let (last, previous) = (folder.join(LAST), folder.join(PREVIOUS));
    // The same text again matters only if another copy has written since.
    if written.as_ref() == Some(&text) && !fs::read(&last).is_ok_and(|found| found != text.as_bytes()) {
        return Ok(());
    }
    let mut builder = fs::DirBuilder::new();
    // The document may hold the text of a private file.
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder
        .recursive(true)
        .create(folder)
        .map_err(|error| cannot("write", &quoted(&folder.to_string_lossy()), &error))?;
    if last.is_file() && written.as_ref().is_none_or(|written| *written == text) {
        _ = fs::remove_file(&previous);
        _ = fs::hard_link(&last, &previous);
    }
    write_atomically(&last, &text)?;
    *written = Some(text);
    Ok(())
}
