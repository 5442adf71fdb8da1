//! The prompts and menus that open, resume, save and export.

use std::path::{Path, PathBuf};

use super::{Field, Item, Menu};
use crate::engine::Document;
use crate::export::subjects::{self, Subject, Writer};
use crate::import::InputFile;
use crate::store::resume::KeptDocument;
use crate::store::{Opened, Saved, open_any, write_atomically};
use crate::support::Failure;
use crate::support::figures;
use crate::support::{Choice, printable, quoted, visible};
use crate::tui::ViewId;
use crate::tui::session::{Selection, Session, SessionOutcome, SessionTask};

/// The most entries of a folder that completion looks at.
const MAX_ENTRIES: usize = 20_000;

pub(crate) fn open_prompt() -> Field {
    let open = |text: &str, session: &mut Session| {
        let path = path_of(text)?;
        // A mistyped name is best corrected while the prompt is still open.
        path.metadata()
            .map_err(|error| crate::import::cannot("read", &quoted(text), &error))?;
        session.task = Some(opening(quoted(text), path));
        Ok(())
    };
    Field::asking("Open", "", open)
        .completing(complete)
        .hint("A saved document, a table of weights, or any file to count")
}

pub(crate) fn resume(session: &mut Session) {
    let item = |kept: KeptDocument| {
        let glimpse = InputFile::open(&kept.path).and_then(Saved::glimpse);
        let (label, about) = glimpse.map_or_else(
            |_| ("A damaged file".into(), String::new()),
            |start| told(&start),
        );
        let age = figures::ago(kept.age());
        let open = move |session: &mut Session| {
            session.task = Some(opening("earlier work".into(), kept.path.clone()));
            Ok(())
        };
        Item::new(label, open).aside(age).about(about)
    };
    match KeptDocument::all() {
        kept if kept.is_empty() => {
            session.tell("There is no earlier work: a document is kept from its first change")
        }
        kept => session.open(Menu::new("Resume", kept.into_iter().map(item).collect())),
    }
}

/// A document in two lines, the more telling first: a few weights, or else the title.
fn told(Document { title, source, .. }: &Document) -> (String, String) {
    const WIDTH: usize = 44;
    let rows = source
        .alphabet()
        .names()
        .iter()
        .zip(source.typed())
        .take(WIDTH);
    let weights = rows
        .map(|(name, weight)| format!("{}={weight}", visible(name)))
        .collect::<Vec<_>>()
        .join(" ");
    let cut = |line: String| {
        line.char_indices()
            .nth(WIDTH)
            .map_or(line.clone(), |(end, _)| format!("{}…", &line[..end]))
    };
    let (title, weights) = (cut(printable(title)), cut(weights));
    if source.len() > 8 && !title.is_empty() {
        (title, weights)
    } else {
        (weights, title)
    }
}

fn opening(name: String, path: PathBuf) -> SessionTask {
    SessionTask::new(format!("Opening {name}"), move |job| {
        Ok(take_in(open_any(&path, &job.progress)?))
    })
}

fn take_in(opened: Opened) -> SessionOutcome {
    Box::new(move |session| {
        let (how, document) = match &opened {
            Opened::Document(saved) => ("Opened a document", &saved.document),
            Opened::Table(document) => ("Read a table", document),
            Opened::Counted(document) => ("Counted the file: a source", document),
        };
        session.tell(format!(
            "{how} of {}; u goes back",
            figures::counted(document.source.len(), "symbols")
        ));
        session.piece += 1;
        if let Opened::Document(saved) = &opened {
            (session.document, session.selection) = (document.clone(), Selection::default());
            session.view = saved
                .view
                .as_ref()
                .and_then(|name| ViewId::named(name).ok())
                .unwrap_or(session.view);
        } else {
            session.start_on(document.clone());
        }
        Ok(())
    })
}

pub(crate) fn save_prompt(session: &Session) -> Field {
    write_prompt(
        "Save as",
        session.saved_as.as_deref().unwrap_or("source.toml"),
        |path, session| {
            write_atomically(path, &session.saved().to_toml()?)?;
            let name = path.to_string_lossy().into_owned();
            session.tell(format!("Saved {}", quoted(&name)));
            session.saved_as = Some(name);
            Ok(())
        },
    )
}

/// What the open view shows comes first.
pub(crate) fn export_menu(view: ViewId) -> Menu {
    let item = |(subject, writer): (&'static Subject, &'static Writer)| {
        let start = move |path: &Path, session: &mut Session| {
            let (document, path) = (session.document.clone(), path.to_owned());
            let name = quoted(&path.to_string_lossy());
            session.task = Some(SessionTask::new(format!("Exporting {name}"), move |job| {
                let text = subject.render(writer, &document, job)?;
                job.progress.reached(1, 1)?;
                write_atomically(&path, &text)?;
                let done = format!("Exported {name}");
                Ok(Box::new(move |session| {
                    session.tell(&done);
                    Ok(())
                }))
            }));
            Ok(())
        };
        let ask = move |session: &mut Session| {
            session.open(write_prompt(
                "Export to",
                &format!("{}.{}", subject.stem, writer.extension),
                start,
            ));
            Ok(())
        };
        Item::new(subject.title, ask).aside(writer.title)
    };
    let mut subjects = subjects::ALL.to_vec();
    subjects.sort_by_key(|subject| {
        !view
            .spec()
            .exports
            .iter()
            .any(|own| own.stem == subject.stem)
    });
    let choices = subjects
        .into_iter()
        .flat_map(|subject| subject.writers.iter().map(move |writer| (subject, writer)));
    Menu::new("Export", choices.map(item).collect())
}

/// Asks for a path to `write` to, and asks again if there is a file already.
fn write_prompt(
    label: &str,
    default: &str,
    write: impl Fn(&Path, &mut Session) -> Result<(), Failure> + Clone + 'static,
) -> Field {
    let accept = move |text: &str, session: &mut Session| {
        let (path, write) = (path_of(text)?, write.clone());
        if !path.exists() {
            return write(&path, session);
        }
        if !path.is_file() {
            return Err(Failure::new(format!(
                "{} is not a regular file",
                quoted(text)
            )));
        }
        let replace = Item::new("Yes, replace it", move |session| write(&path, session));
        session.open(Menu::new(
            format!("{} exists. Replace it?", quoted(text)),
            vec![Item::new("No, keep it", |_| Ok(())), replace],
        ));
        Ok(())
    };
    Field::asking(label, default, accept)
        .replaceable()
        .completing(complete)
}

/// `~/` is the home folder, as in a shell.
fn path_of(text: &str) -> Result<PathBuf, Failure> {
    match text.strip_prefix("~/") {
        _ if text.is_empty() => Err(Failure::new("type the name of a file")),
        Some(rest) => Ok(etcetera::home_dir()?.join(rest)),
        None => Ok(text.into()),
    }
}

/// The longest path that every match of `text` starts with, and the matches if there are several.
fn complete(text: &str) -> (String, String) {
    let (folder, start) = text.split_at(
        text.rfind(std::path::is_separator)
            .map_or(0, |slash| slash + 1),
    );
    let entries = path_of(if folder.is_empty() { "." } else { folder })
        .ok()
        .and_then(|path| path.read_dir().ok());
    let name = |entry: std::fs::DirEntry| {
        let name = entry.file_name().into_string().ok().filter(|name| {
            name.starts_with(start) && (!name.starts_with('.') || !start.is_empty())
        })?;
        Some(if entry.path().is_dir() {
            name + "/"
        } else {
            name
        })
    };
    let mut names: Vec<String> = entries
        .into_iter()
        .flatten()
        .take(MAX_ENTRIES)
        .flatten()
        .filter_map(name)
        .collect();
    names.sort();
    let (Some(first), Some(last)) = (names.first(), names.last()) else {
        return (text.to_owned(), "No file starts so".into());
    };
    let shared: String = first
        .chars()
        .zip(last.chars())
        .take_while(|(a, b)| a == b)
        .map(|(a, _)| a)
        .collect();
    let listed = if names.len() > 1 {
        printable(&names[..names.len().min(200)].join("  "))
    } else {
        String::new()
    };
    (format!("{folder}{shared}"), listed)
}
