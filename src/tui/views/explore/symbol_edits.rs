//! The edits of the selected symbol, and finding one by name.

use std::sync::Arc;

use crate::engine::Analysis;
use crate::explain::report;
use crate::import::{read_list, read_weight};
use crate::source::{Direction, Source, Symbol, nudged};
use crate::support::Failure;
use crate::support::figures;
use crate::support::{quoted, visible};
use crate::tui::dialogs::Field;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::Handled;

/// Returns whether `action` is one of these edits.
pub(super) fn perform(action: Action, typed: Option<char>, session: &mut Session) -> Handled {
    let (symbol, source) = (session.symbol(), session.document.source.clone());
    let nudge = |direction| move |source: &Source| Ok(nudged(source, symbol, direction)?);
    match action {
        Action::RetypeCell | Action::EditCell => {
            let current = source.typed()[symbol as usize].text();
            session.open(Field::in_cell(
                "Weight",
                current,
                typed,
                move |text, session| {
                    let weight = read_weight(text).map_err(|failure| match read_list(text) {
                        Ok(list) if list.len() > 1 && text.contains(' ') => Failure::new(
                            "this cell takes one weight: for a whole list, press Esc and then w",
                        ),
                        _ => failure,
                    })?;
                    change(session, symbol, |source| {
                        Ok(source.with_weight(symbol, weight)?)
                    })
                },
            ));
        }
        Action::AddSymbol => {
            let lightest = source
                .sorted()
                .last()
                .map_or("1", |&symbol| source.typed()[symbol as usize].text());
            let added = source.len() as Symbol;
            let add = move |text: &str, session: &mut Session| {
                change(session, added, |source| {
                    Ok(source.with_added(read_weight(text)?)?)
                })
            };
            session.open(Field::in_cell("Weight", lightest, None, add).replaceable());
        }
        Action::RenameSymbol => {
            let rename = move |text: &str, session: &mut Session| {
                session.select(&[symbol]);
                Ok(session.document.rename(symbol, text)?)
            };
            session.open(Field::renaming(source.alphabet().name(symbol), rename));
        }
        Action::DeleteSymbol => session.edit(|session| {
            change(session, symbol, |source| Ok(source.without(symbol)?))?;
            session.tell(format!(
                "Deleted {}; u brings it back",
                visible(source.alphabet().name(symbol))
            ));
            Ok(())
        }),
        Action::NudgeUp => session.edit(|session| change(session, symbol, nudge(Direction::Up))),
        Action::NudgeDown => {
            session.edit(|session| change(session, symbol, nudge(Direction::Down)))
        }
        _ => return Handled::No,
    }
    Handled::Yes
}

/// Changes the source, and puts the selection on the symbol concerned.
fn change(
    session: &mut Session,
    symbol: Symbol,
    edit: impl FnOnce(&Source) -> Result<Source, Failure>,
) -> Result<(), Failure> {
    let edited = edit(&session.document.source)?;
    session.document.set_source(edited);
    session.select(&[symbol]);
    Ok(())
}

/// A field that selects what is typed into it, and shows its codeword.
pub(super) fn finder(analysis: Option<&Arc<Analysis>>) -> Field {
    let analysis = analysis.cloned();
    let find = move |text: &str, session: &mut Session| {
        let source = session.document.source.clone();
        let by_sight = || {
            source
                .alphabet()
                .names()
                .iter()
                .position(|name| visible(name) == text)
                .map(|symbol| vec![symbol as Symbol])
        };
        let typed = source
            .alphabet()
            .read(text)
            .or_else(|error| by_sight().ok_or(error))?;
        if typed.is_empty() {
            return Ok(());
        }
        let Some(code) = analysis
            .as_ref()
            .filter(|analysis| {
                analysis.source == source && analysis.design == session.document.design
            })
            .and_then(|analysis| analysis.code())
        else {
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
        let filler = visible(source.alphabet().name(block[block.len() - 1]));
        let padding = if block.len() > typed.len() {
            format!("Filled up with {filler}: ")
        } else {
            String::new()
        };
        session.tell(padding + &report::block_summary(code, &block));
        session.select(&block);
        Ok(())
    };
    Field::new("Find a symbol or block", "", find)
        .hint("A short block is filled up with the likeliest symbol")
}
