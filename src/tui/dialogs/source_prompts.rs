//! The ways to enter a whole source or message, and to make one from the other.

use super::{Field, Item, Menu};
use crate::engine::{Document, MessageChoice};
use crate::import::{Symbols, read_list, read_table, write_list};
use crate::source::{MAX_N, Message, SourceError, Tally};
use crate::support::Choice;
use crate::support::Failure;
use crate::support::figures;
use crate::tui::session::{Session, SessionTask};

/// The most symbols, of a source or a message, that are put into a field for editing.
const MAX_PREFILLED: usize = 400;

/// Takes a pasted table as the source.
pub(crate) fn paste_table(text: &str, session: &mut Session) -> Result<(), Failure> {
    let source = read_table(text).map_err(|failure| failure.at("the pasted table"))?;
    session.tell(format!(
        "Pasted a table of {}; u goes back",
        figures::counted(source.len(), "symbols")
    ));
    session.start_on(Document::new(source));
    Ok(())
}

pub(crate) fn source_field(document: &Document) -> Field {
    let current = Some(&document.source)
        .filter(|source| source.len() <= MAX_PREFILLED)
        .and_then(write_list);
    let field = Field::new("Weights", &current.unwrap_or_default(), |text, session| {
        let source = if text.contains(['\n', '\t']) {
            read_table(text)
        } else {
            read_list(text)
        }?;
        let keeps_message = source.alphabet() == session.document.source.alphabet();
        let message = if keeps_message {
            session.document.message.clone()
        } else {
            MessageChoice::default()
        };
        session.start_on(Document {
            message,
            ..Document::new(source)
        });
        Ok(())
    });
    field
        .replaceable()
        .hint("Such as 0.5 0.3 0.2, or sun=85% cloud=1/10 rain=0.05")
}

pub(crate) fn message_field(document: &Document) -> Field {
    let current = document
        .message
        .given()
        .filter(|message| message.len() <= MAX_PREFILLED)
        .map(Message::text);
    let current = current
        .filter(|text| !text.contains(char::is_control))
        .unwrap_or_default();
    let field = Field::new("Message", &current, |text, session| {
        let message =
            Message::read(text, &session.document.source).map_err(|error| match error {
                SourceError::UnknownSymbol(_) => Failure::new(format!(
                    "{error}: Tab takes this text's characters as the source"
                )),
                other => other.into(),
            })?;
        session.document.set_message(if text.is_empty() {
            MessageChoice::default()
        } else {
            MessageChoice::Given(message)
        });
        Ok(())
    });
    field
        .hint("Symbols of the source, or any text and then Tab")
        .or_with_tab("count it as the source", |text, session| {
            session.start_on(Document::counted(Tally::characters(text)?));
            Ok(())
        })
}

pub(crate) fn count_message(document: &Document) -> SessionTask {
    let message = document
        .message
        .resolve(&document.source, document.design.n.min(MAX_N));
    SessionTask::new("Counting", move |_| {
        let (counted, length) = (
            Document::counted(message.counted()?),
            figures::counted(message.len(), "symbols"),
        );
        Ok(Box::new(move |session| {
            session.tell(format!(
                "The weights are now the counts in the message's {length}"
            ));
            session.start_on(counted.clone());
            Ok(())
        }))
    })
}

pub(crate) fn resample(session: &mut Session) -> Result<(), Failure> {
    let next = match session.document.message {
        MessageChoice::Sampled { seed } => MessageChoice::Sampled {
            seed: seed.wrapping_add(1),
        },
        MessageChoice::Given(_) => MessageChoice::default(),
    };
    session.document.set_message(next);
    Ok(())
}

/// Cuts the message's text into other symbols.
pub(crate) fn recount_menu() -> Menu {
    let item = |symbols: Symbols| {
        let start = move |session: &mut Session| {
            let (document, recounts) = (session.document.clone(), session.recounts.clone());
            session.task = Some(SessionTask::new("Counting", move |job| {
                let (counted, recounts) = recounts.count(&document, symbols, &job.progress)?;
                Ok(Box::new(move |session| {
                    session.recounts = recounts.clone();
                    session.start_on(counted.clone());
                    Ok(())
                }))
            }));
            Ok(())
        };
        Item::new(symbols.name(), start).about(symbols.about())
    };
    Menu::new(
        "Count the message as",
        [Symbols::Letters, Symbols::Words, Symbols::Chars]
            .map(item)
            .into(),
    )
}
