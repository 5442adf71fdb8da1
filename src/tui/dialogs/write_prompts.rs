//! The prompts and the menu that save and export.

use std::path::{Path, PathBuf};

use super::paths::path_of;
use super::{Field, Item, Menu};
use crate::export::subjects::{self, Subject, Writer};
use crate::store::{AtomicFile, Saved, write_atomically};
use crate::support::{Failure, Progress, quoted};
use crate::tui::ViewId;
use crate::tui::outcomes::telling;
use crate::tui::session::{Session, SessionOutcome, SessionTask};

pub(crate) fn save_prompt(session: &Session) -> Field {
    let default = session.saved_as.as_deref().unwrap_or("source.toml");
    write_prompt("Save as", default, FileContent::Document)
}

/// What the open view shows, in each of its formats. The rest is found by typing, or in a last item.
pub(crate) fn export_menu(view: ViewId) -> Menu {
    let mut items = export_items(|subject| is_shown_in(view, subject));
    for other in export_items(|subject| !is_shown_in(view, subject)) {
        items.push(other.hidden());
    }
    items.push(Item::new("All other subjects…", move |session| {
        open_others(view, session)
    }));
    Menu::new("Export", items)
}

fn open_others(view: ViewId, session: &mut Session) -> Result<(), Failure> {
    let others = export_items(|subject| !is_shown_in(view, subject));
    session.open(Menu::new("Export", others));
    Ok(())
}

/// Each subject that is `wanted`, in each of its formats.
fn export_items(wanted: impl Fn(&Subject) -> bool) -> Vec<Item> {
    let mut items = Vec::new();
    for &subject in subjects::ALL.iter().filter(|subject| wanted(subject)) {
        for writer in subject.writers {
            items.push(export_item(subject, writer));
        }
    }
    items
}

fn is_shown_in(view: ViewId, subject: &Subject) -> bool {
    let shown = view.spec().exports;
    shown.iter().any(|own| own.stem == subject.stem)
}

fn export_item(subject: &'static Subject, writer: &'static Writer) -> Item {
    let default = format!("{}.{}", subject.stem, writer.extension);
    let content = FileContent::Export(subject, writer);
    let item = Item::new(subject.title, move |session| {
        session.open(write_prompt("Export to", &default, content));
        Ok(())
    });
    let item = item.aside(writer.title);
    if subject.stem == subjects::SOLUTION.stem {
        return item.about("One file with the steps, the code table, the tree and the sums");
    }
    item
}

/// What is to be written to a file.
#[derive(Clone, Copy)]
enum FileContent {
    Document,
    Export(&'static Subject, &'static Writer),
}

fn write_prompt(label: &str, default: &str, content: FileContent) -> Field {
    let accept = move |text: &str, session: &mut Session| write_or_ask(content, text, session);
    Field::for_path(label, default, accept)
}

/// Writes to the path in `text`, but asks first if there is a file already.
fn write_or_ask(content: FileContent, text: &str, session: &mut Session) -> Result<(), Failure> {
    let path = path_of(text)?;
    if !path.exists() {
        return write(content, &path, session);
    }
    let name = quoted(text);
    if !path.is_file() {
        return Err(Failure::new(format!("{name} is not a regular file")));
    }
    let keep = Item::new("No, keep it", |_| Ok(()));
    let replace = Item::new("Yes, replace it", move |session| {
        write(content, &path, session)
    });
    session.open(Menu::new(
        format!("{name} exists. Replace it?"),
        vec![keep, replace],
    ));
    Ok(())
}

fn write(content: FileContent, path: &Path, session: &mut Session) -> Result<(), Failure> {
    // A path that cannot be written is best corrected while the prompt is still open.
    drop(AtomicFile::create(path)?);
    let path = path.to_owned();
    let task = match content {
        FileContent::Document => save_task(session.saved(), path),
        FileContent::Export(subject, writer) => export_task(subject, writer, session, path),
    };
    session.writes.push_back(task);
    Ok(())
}

fn save_task(saved: Saved, path: PathBuf) -> SessionTask {
    let name = path.to_string_lossy().into_owned();
    SessionTask::new(format!("Saving {}", quoted(&name)), move |job| {
        write_unless_stopped(&path, &saved.to_toml()?, &job.progress)?;
        Ok(noting_save(name.clone()))
    })
}

fn noting_save(name: String) -> SessionOutcome {
    Box::new(move |session| {
        session.tell(format!("Saved {}", quoted(&name)));
        session.saved_as = Some(name.clone());
        Ok(())
    })
}

fn export_task(
    subject: &'static Subject,
    writer: &'static Writer,
    session: &Session,
    path: PathBuf,
) -> SessionTask {
    let document = session.document.clone();
    let symbol = session.symbol();
    let name = quoted(&path.to_string_lossy());
    let mut remark = format!("Exported {name}");
    if writer.is_latex() {
        remark += &format!(": pdflatex {name} makes the PDF");
    }
    SessionTask::new(format!("Exporting {name}"), move |job| {
        let text = subject.render(writer, &document, symbol, job)?;
        write_unless_stopped(&path, &text, &job.progress)?;
        Ok(telling(remark.clone()))
    })
}

fn write_unless_stopped(path: &Path, text: &str, progress: &Progress) -> Result<(), Failure> {
    progress.reached(1, 1)?;
    write_atomically(path, text)
}
