//! The ways to enter a whole source or message, and to make one from the other.

use super::opening::paste_task;
use super::{Field, Item, Menu};
use crate::engine::{Document, MessageChoice};
use crate::import::{
    LayoutChoices, ReadingKind, Recounts, Symbols, attempt_table, names_family, read_family,
    read_typed_list, write_list,
};
use crate::source::{MAX_N, Message, Source, Tally};
use crate::support::Choice;
use crate::support::Failure;
use crate::support::figures;
use crate::tui::session::{Session, SessionOutcome, SessionTask};

/// The most symbols, of a source or a message, that are put into a field for editing.
const MAX_PREFILLED: usize = 400;

/// The field for all weights at once.
pub(crate) fn source_field(document: &Document) -> Field {
    let current = editable_weights(&document.source);
    Field::new("Weights", &current, set_source)
        .with_long_paste(|text| paste_task(&text, ReadingKind::Table))
        .hint("Such as 0.5 0.3 0.2, or sun=85% cloud=1/10 rain=rest, or zipf:8")
}

/// The weights as a field takes them, or nothing if they are too many to edit.
pub(crate) fn editable_weights(source: &Source) -> String {
    if source.len() > MAX_PREFILLED {
        return String::new();
    }
    write_list(source).unwrap_or_default()
}

/// Takes a list or table of weights as the source.
pub(crate) fn set_source(text: &str, session: &mut Session) -> Result<(), Failure> {
    if names_family(text) {
        start_keeping_message(read_family(text)?, session);
        return Ok(());
    }
    let source = if text.contains(['\n', '\t']) {
        let attempt = attempt_table(text, &LayoutChoices::default());
        if let Some(notes) = attempt.reading.in_one_line() {
            session.tell(notes);
        }
        attempt.result?
    } else {
        read_typed_list(text)?
    };
    start_keeping_message(Document::new(source), session);
    Ok(())
}

/// Takes the source of `new`. The user's message stays if all its symbols do, and a sample if all
/// the source's do.
fn start_keeping_message(mut new: Document, session: &mut Session) {
    let old = &session.document;
    let names = new.source.alphabet();
    if names == old.source.alphabet() {
        new.message = old.message.clone();
    } else if let Some(message) = old.message.given() {
        match message.in_terms_of(names) {
            Ok(kept) => new.message = MessageChoice::Given(kept),
            Err(error) => session.tell(format!("{error}, so a sample replaces your message")),
        }
    }
    let earlier_notice = session.notice.take();
    session.start_on(new);
    // That matters more than the remark on a change of n.
    session.notice = earlier_notice.or(session.notice.take());
}

pub(crate) fn message_field(document: &Document) -> Field {
    let current = editable_message(document).unwrap_or_default();
    Field::new("Message", &current, set_message)
        .hint("Symbols of the source, or any text")
        .or_with_tab("count the text as the source", count_text)
}

/// The user's own message, if it is short and plain enough to edit on one line.
pub(crate) fn editable_message(document: &Document) -> Option<String> {
    let message = document.message.given()?;
    if message.len() > MAX_PREFILLED {
        return None;
    }
    let text = message.text();
    if text.contains(char::is_control) {
        None
    } else {
        Some(text)
    }
}

/// Takes `text` as the message. Without text, the message is a sample again.
fn set_message(text: &str, session: &mut Session) -> Result<(), Failure> {
    let message = Message::read(text, &session.document.source)?;
    let choice = if text.is_empty() {
        MessageChoice::default()
    } else {
        MessageChoice::Given(message)
    };
    session.document.set_message(choice);
    Ok(())
}

/// Takes `text` as the message, and the counts of its characters as the source.
fn count_text(text: &str, session: &mut Session) -> Result<(), Failure> {
    let counted = Document::counted(Tally::characters(text)?);
    session.tell("The source is now the counts of the text's characters; u goes back");
    session.start_on(counted);
    Ok(())
}

/// The task that replaces the weights with the counts of the symbols in the message.
pub(crate) fn count_message(document: &Document) -> SessionTask {
    let n = document.design.n.min(MAX_N);
    let message = document.message.resolve(&document.source, n);
    SessionTask::new("Counting", move |_| {
        let counted = Document::counted(message.counted()?);
        Ok(taking_counts(counted, message.len()))
    })
}

fn taking_counts(counted: Document, message_length: usize) -> SessionOutcome {
    let length = figures::counted(message_length, "symbols");
    Box::new(move |session| {
        session.tell(format!(
            "The weights are now the counts in the message's {length}"
        ));
        session.start_on(counted.clone());
        Ok(())
    })
}

/// Replaces the message with a new sample from the source.
pub(crate) fn resample(session: &mut Session) -> Result<(), Failure> {
    let next = match session.document.message {
        MessageChoice::Sampled { seed, .. } => MessageChoice::sampled(seed.wrapping_add(1)),
        MessageChoice::Given(_) => MessageChoice::default(),
    };
    session.document.set_message(next);
    Ok(())
}

/// The menu that cuts the message's text into other symbols.
pub(crate) fn recount_menu() -> Menu {
    let mut items = Vec::new();
    for symbols in [
        Symbols::Letters,
        Symbols::Words,
        Symbols::Chars,
        Symbols::Sequence,
        Symbols::Differences,
    ] {
        let item = Item::new(symbols.name(), move |session| {
            start_recount(symbols, session)
        });
        items.push(item.about(symbols.about()));
    }
    Menu::new("Count the message as", items)
}

fn start_recount(symbols: Symbols, session: &mut Session) -> Result<(), Failure> {
    let document = session.document.clone();
    let recounts = session.recounts.clone();
    session.task = Some(SessionTask::new("Counting", move |job| {
        let (counted, recounts) = recounts.count(&document, symbols, &job.progress)?;
        Ok(taking_recount(counted, recounts))
    }));
    Ok(())
}

fn taking_recount(counted: Document, recounts: Recounts) -> SessionOutcome {
    Box::new(move |session| {
        session.recounts = recounts.clone();
        session.start_on(counted.clone());
        Ok(())
    })
}
