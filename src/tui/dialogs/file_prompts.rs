//! The prompts and menus that open a file, or resume earlier work.

use std::path::PathBuf;

use super::opening::{shows_chain, take_or_show};
use super::paths::path_of;
use super::{Field, Item, Menu};
use crate::engine::Document;
use crate::import::InputFile;
use crate::store::resume::KeptDocument;
use crate::store::{Opened, Saved, open_any};
use crate::support::{Choice, Failure, figures, printable, quoted, visible};
use crate::tui::ViewId;
use crate::tui::session::{Selection, Session, SessionTask};

/// The most characters of a document's title or weights in the menu of earlier work.
const SUMMARY_WIDTH: usize = 44;
/// The most symbols for which the weights tell more about a document than its title.
const FEW_SYMBOLS: usize = 8;

pub(crate) fn open_prompt() -> Field {
    Field::for_path("Open", "", start_opening)
        .hint("A saved document, a table of weights, a matrix, or a text whose symbols to count")
}

fn start_opening(text: &str, session: &mut Session) -> Result<(), Failure> {
    let path = path_of(text)?;
    // A mistyped name is best corrected while the prompt is still open.
    if let Err(error) = path.metadata() {
        return Err(crate::import::cannot("read", &quoted(text), &error));
    }
    session.task = Some(opening_task(&quoted(text), path, shows_chain(session)));
    Ok(())
}

fn opening_task(name: &str, path: PathBuf, matrix_is_expected: bool) -> SessionTask {
    SessionTask::new(format!("Opening {name}"), move |job| {
        let opened = open_any(&path, matrix_is_expected, &job.progress)?;
        Ok(Box::new(move |session| take_in(&opened, session)))
    })
}

/// A saved document replaces the whole of the current one. Any other file gives only a source
/// or a chain.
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
        session.task = Some(opening_task("earlier work", kept.path.clone(), false));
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
