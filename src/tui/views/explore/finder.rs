//! Finding a symbol or a block by its name.

use std::sync::Arc;

use crate::code::Code;
use crate::engine::{Analysis, Document};
use crate::explain::report;
use crate::source::{Alphabet, Symbol};
use crate::support::{Failure, figures, quoted, visible};
use crate::tui::dialogs::Field;
use crate::tui::session::Session;

/// A field that selects what is typed into it, and shows its codeword.
pub(super) fn field(analysis: Option<&Arc<Analysis>>) -> Field {
    let analysis = analysis.cloned();
    let apply = move |text: &str, session: &mut Session| find(text, analysis.as_deref(), session);
    Field::new("Find a symbol or block", "", apply)
        .hint("A short block is filled up with the likeliest symbol")
}

fn find(text: &str, analysis: Option<&Analysis>, session: &mut Session) -> Result<(), Failure> {
    let alphabet = session.document.source.alphabet();
    let typed = read_symbols(text, alphabet)?;
    if typed.is_empty() {
        return Ok(());
    }
    let Some(code) = current_code(analysis, &session.document) else {
        session.select(&typed[..1]);
        return Ok(());
    };
    let block = code.first_block(&typed).into_owned();
    if block.len() < typed.len() {
        return Err(Failure::new(format!(
            "{} is longer than a block, which here is {}",
            quoted(text),
            figures::counted(block.len(), "symbols")
        )));
    }
    let mut summary = report::block_summary(code, &block);
    if block.len() > typed.len() {
        let filler = visible(alphabet.name(block[block.len() - 1]));
        summary = format!("Filled up with {filler}: {summary}");
    }
    session.tell(summary);
    session.select(&block);
    Ok(())
}

/// The symbols that `text` names. One symbol may also be typed as it is shown, such as `␣`.
fn read_symbols(text: &str, alphabet: &Alphabet) -> Result<Vec<Symbol>, Failure> {
    let error = match alphabet.read(text) {
        Ok(symbols) => return Ok(symbols),
        Err(error) => error,
    };
    for (symbol, name) in alphabet.names().iter().enumerate() {
        if visible(name) == text {
            return Ok(vec![symbol as Symbol]);
        }
    }
    Err(error.into())
}

/// The code of the analysis, unless the document has changed since.
fn current_code<'a>(analysis: Option<&'a Analysis>, document: &Document) -> Option<&'a Arc<Code>> {
    let analysis = analysis?;
    if analysis.source == document.source && analysis.design == document.design {
        analysis.code()
    } else {
        None
    }
}
