//! The edits of how the code is used: pinning it, the weights that it is made for, and the rate.

use crate::engine::Document;
use crate::import::{read_typed_list, read_typed_weight};
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::dialogs::source_prompts::editable_weights;
use crate::tui::session::Session;

/// Freezes the code as it is, or lets it follow the source again.
pub(super) fn toggle_pin(session: &mut Session) -> Result<(), Failure> {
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
    Field::new(
        "Make the code for the weights q",
        &editable_weights(q),
        set_weights,
    )
    .hint("One for each symbol. The source stays as it is, and the code is pinned")
}

fn set_weights(text: &str, session: &mut Session) -> Result<(), Failure> {
    session.document.design_for(&read_typed_list(text)?)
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
