//! The edits of the selected symbol: its weight and its name, adding and deleting.

use crate::import::{read_list, read_weight};
use crate::source::{Direction, Source, Symbol, Weight, nudged};
use crate::support::{Failure, visible};
use crate::tui::dialogs::Field;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::Handled;

/// Performs `action` if it is one of these edits. `typed` is the key's character.
pub(super) fn perform(action: Action, typed: Option<char>, session: &mut Session) -> Handled {
    let symbol = session.symbol();
    let source = &session.document.source;
    match action {
        Action::RetypeCell | Action::EditCell => session.open(weight_field(source, symbol, typed)),
        Action::AddSymbol => session.open(new_symbol_field(source)),
        Action::RenameSymbol => session.open(name_field(source, symbol)),
        Action::DeleteSymbol => session.edit(|session| delete(session, symbol)),
        Action::NudgeUp => session.edit(|session| nudge(session, symbol, Direction::Up)),
        Action::NudgeDown => session.edit(|session| nudge(session, symbol, Direction::Down)),
        _ => return Handled::No,
    }
    Handled::Yes
}

fn weight_field(source: &Source, symbol: Symbol, typed: Option<char>) -> Field {
    let current = source.typed()[symbol as usize].text();
    Field::in_cell("Weight", current, typed, move |text, session| {
        set_weight(session, symbol, text)
    })
}

/// A field for the weight of a new last symbol. It starts with the weight of the lightest.
fn new_symbol_field(source: &Source) -> Field {
    let lightest = match source.sorted().last() {
        Some(&symbol) => source.typed()[symbol as usize].text(),
        None => "1",
    };
    let added = source.len() as Symbol;
    Field::in_cell("Weight", lightest, None, move |text, session| {
        add(session, added, text)
    })
}

fn name_field(source: &Source, symbol: Symbol) -> Field {
    let current = source.alphabet().name(symbol);
    Field::renaming(current, move |text, session| rename(session, symbol, text))
}

fn set_weight(session: &mut Session, symbol: Symbol, text: &str) -> Result<(), Failure> {
    let weight = read_one_weight(text)?;
    let edited = session.document.source.with_weight(symbol, weight)?;
    replace_source(session, edited, symbol);
    Ok(())
}

/// Reads a weight. If the text is a whole list, the error says where lists are typed.
fn read_one_weight(text: &str) -> Result<Weight, Failure> {
    let weight = read_weight(text);
    if weight.is_err() && text.contains(' ') && read_list(text).is_ok_and(|list| list.len() > 1) {
        return Err(Failure::new(
            "this cell takes one weight: for a whole list, press Esc and then w",
        ));
    }
    weight
}

fn add(session: &mut Session, added: Symbol, text: &str) -> Result<(), Failure> {
    let edited = session.document.source.with_added(read_weight(text)?)?;
    replace_source(session, edited, added);
    Ok(())
}

fn rename(session: &mut Session, symbol: Symbol, name: &str) -> Result<(), Failure> {
    session.select(&[symbol]);
    session.document.rename(symbol, name)?;
    Ok(())
}

fn delete(session: &mut Session, symbol: Symbol) -> Result<(), Failure> {
    let source = &session.document.source;
    let name = visible(source.alphabet().name(symbol));
    let notice = format!("Deleted {name}; u brings it back");
    let edited = source.without(symbol)?;
    replace_source(session, edited, symbol);
    session.tell(notice);
    Ok(())
}

fn nudge(session: &mut Session, symbol: Symbol, direction: Direction) -> Result<(), Failure> {
    let edited = nudged(&session.document.source, symbol, direction)?;
    replace_source(session, edited, symbol);
    Ok(())
}

/// Changes the source, and puts the selection on the symbol concerned.
fn replace_source(session: &mut Session, edited: Source, concerned: Symbol) {
    session.document.set_source(edited);
    session.select(&[concerned]);
}
