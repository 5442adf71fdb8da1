//! The edits of how the code is used: pinning it, the weights that it is made for, and the rate.

use crate::engine::Document;
use crate::import::{read_typed_list, read_typed_weight, write_list};
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::session::Session;

/// The most symbols whose weights are put into the field for editing.
const MAX_PREFILLED: usize = 400;

/// Freezes the code as it is, or lets it follow the source again.
pub(super) fn toggle(session: &mut Session) -> Result<(), Failure> {
    let document = &mut session.document;
    if document.designed_for.take().is_some() {
        session.tell("Unpinned: the code follows the source again");
    } else {
        document.designed_for = Some(document.source.clone());
        session.tell("Pinned: now change the source, and Metrics shows what this code costs on it");
    }
    Ok(())
}

/// The field for the weights that the code is made for.
pub(super) fn weights_field(document: &Document) -> Field {
    let q = document.designed_for.as_ref().unwrap_or(&document.source);
    let mut current = String::new();
    if q.len() <= MAX_PREFILLED {
        current = write_list(q).unwrap_or_default();
    }
    let apply =
        |text: &str, session: &mut Session| session.document.design_for(&read_typed_list(text)?);
    Field::new("Make the code for the weights q", &current, apply)
        .hint("One for each symbol. The source stays as it is, and the code is pinned")
}

/// The field for the number of symbols a second.
pub(super) fn rate_field(document: &Document) -> Field {
    let current = document.rate.as_ref().map_or("", |rate| rate.text());
    Field::new("Symbols a second", current, set_rate)
        .hint("Metrics then shows the bit rates. Leave it empty for none")
}

fn set_rate(text: &str, session: &mut Session) -> Result<(), Failure> {
    if text.trim().is_empty() {
        session.document.rate = None;
        return Ok(());
    }
    session.document.set_rate(read_typed_weight(text)?)
}
