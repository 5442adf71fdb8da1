//! The prompts and menus that open, resume, save and export.

use std::path::{Path, PathBuf};

use super::opening::take_or_show;
use super::paths::path_of;
use super::{Field, Item, Menu};
use crate::engine::Document;
use crate::export::subjects::{self, Subject, Writer};
use crate::import::InputFile;
use crate::store::resume::KeptDocument;
use crate::store::{AtomicFile, Opened, Saved, open_any, write_atomically};
use crate::support::{Choice, Failure, figures, printable, quoted, visible};
use crate::tui::ViewId;
use crate::tui::session::{Selection, Session, SessionOutcome, SessionTask};

/// The most characters of a document's title or weights in the menu of earlier work.
const SUMMARY_WIDTH: usize = 44;
/// The most symbols for which the weights tell more about a document than its title.
const FEW_SYMBOLS: usize = 8;

pub(crate) fn open_prompt() -> Field {
    Field::for_path("Open", "", start_opening)
        .hint("A saved document, a table of weights, or a text whose letters or words to count")
}

fn start_opening(text: &str, session: &mut Session) -> Result<(), Failure> {
    let path = path_of(text)?;
    // A mistyped name is best corrected while the prompt is still open.
    if let Err(error) = path.metadata() {
        return Err(crate::import::cannot("read", &quoted(text), &error));
    }
    session.task = Some(opening_task(&quoted(text), path));
    Ok(())
}

fn opening_task(name: &str, path: PathBuf) -> SessionTask {
    SessionTask::new(format!("Opening {name}"), move |job| {
        let opened = open_any(&path, &job.progress)?;
        Ok(Box::new(move |session| take_in(&opened, session)))
    })
}

/// A saved document replaces the whole of the current one. Any other file gives only a source.
fn take_in(opened: &Opened, session: &mut Session) -> Result<(), Failure> {
    match opened {
        Opened::Document(saved) => take_document(saved, session),
        Opened::Source(preview) => take_or_show(preview, session),
    }
    Ok(())
}

fn take_document(saved: &Saved, session: &mut Session) {
    let size = figures::counted(saved.document.source.len(), "symbols");
    session.tell(format!("Opened a document of {size}; u goes back"));
    session.work_id += 1;
    session.document = saved.document.clone();
    session.selection = Selection::default();
    if let Some(name) = &saved.view
        && let Ok(view) = ViewId::named(name)
    {
        session.view = view;
    }
}

/// Opens the menu of earlier work.
pub(crate) fn resume(session: &mut Session) {
    let items: Vec<Item> = KeptDocument::all().into_iter().map(resume_item).collect();
    if items.is_empty() {
        session.tell("There is no earlier work: a document is kept from its first change");
    } else {
        session.open(Menu::new("Resume", items));
    }
}

fn resume_item(kept: KeptDocument) -> Item {
    let summary = match InputFile::open(&kept.path).and_then(Saved::glimpse) {
        Ok(document) => DocumentSummary::of(&document),
        Err(_) => DocumentSummary {
            headline: "A damaged file".into(),
            detail: String::new(),
        },
    };
    let age = figures::ago(kept.age());
    let item = Item::new(summary.headline, move |session| {
        session.task = Some(opening_task("earlier work", kept.path.clone()));
        Ok(())
    });
    item.aside(age).about(summary.detail)
}

/// A document's weights and its title. The more telling of the two is the headline.
struct DocumentSummary {
    headline: String,
    detail: String,
}

impl DocumentSummary {
    fn of(Document { title, source, .. }: &Document) -> Self {
        let names = source.alphabet().names();
        let mut weights = Vec::new();
        for (name, weight) in names.iter().zip(source.typed()).take(SUMMARY_WIDTH) {
            weights.push(format!("{}={weight}", visible(name)));
        }
        let weights = shortened(&weights.join(" "));
        let title = shortened(&printable(title));
        if source.len() > FEW_SYMBOLS && !title.is_empty() {
            Self {
                headline: title,
                detail: weights,
            }
        } else {
            Self {
                headline: weights,
                detail: title,
            }
        }
    }
}

fn shortened(line: &str) -> String {
    match line.char_indices().nth(SUMMARY_WIDTH) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.to_owned(),
    }
}

pub(crate) fn save_prompt(session: &Session) -> Field {
    let default = session.saved_as.as_deref().unwrap_or("source.toml");
    write_prompt("Save as", default, FileContent::Document)
}

/// Every subject in each of its formats. What the open view shows comes first.
pub(crate) fn export_menu(view: ViewId) -> Menu {
    let mut subjects = subjects::ALL.to_vec();
    subjects.sort_by_key(|subject| !is_shown_in(view, subject));
    let mut items = Vec::new();
    for subject in subjects {
        for writer in subject.writers {
            items.push(export_item(subject, writer));
        }
    }
    Menu::new("Export", items)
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
        let text = saved.to_toml()?;
        // This fails if the user has stopped the task, and then no file is written.
        job.progress.reached(1, 1)?;
        write_atomically(&path, &text)?;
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
    SessionTask::new(format!("Exporting {name}"), move |job| {
        let text = subject.render(writer, &document, symbol, job)?;
        // This fails if the user has stopped the task, and then no file is written.
        job.progress.reached(1, 1)?;
        write_atomically(&path, &text)?;
        let mut remark = format!("Exported {name}");
        if writer.is_latex() {
            remark += &format!(": pdflatex {name} makes the PDF");
        }
        Ok(telling(remark))
    })
}

/// The outcome of a task that changes nothing, and only has this to say.
fn telling(remark: String) -> SessionOutcome {
    Box::new(move |session| {
        session.tell(&remark);
        Ok(())
    })
}
