//! The edits of the chain: one weight, one state, or the whole matrix.

use super::matrix_cursor::MatrixCell;
use crate::import::{LayoutChoices, attempt_matrix, read_weight_for, write_matrix};
use crate::source::{Chain, Symbol};
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::Handled;
use crate::tui::views::nudge::Nudge;

/// With more states than this, the field for the whole matrix starts empty.
pub(super) const MAX_WRITTEN_STATES: usize = 12;

/// Performs `action` if it is one of these edits. `cell` is the one under the cursor.
pub(super) fn perform(
    action: Action,
    typed: Option<char>,
    cell: MatrixCell,
    session: &mut Session,
) -> Handled {
    let chain = session.document.memory.chain.clone();
    let next = cell.column as Symbol;
    if let Some(nudge) = Nudge::of(action) {
        let slid = chain.with_row(cell.row, |row| nudge.apply(row, next));
        session.edit(|session| set_chain(session, slid?));
        return Handled::Yes;
    }
    match action {
        Action::RetypeCell | Action::EditCell => session.open(weight_field(chain, cell, typed)),
        Action::RenameSymbol => session.open(name_field(chain, cell.row)),
        Action::TypeSource => session.open(matrix_field(&chain)),
        Action::FitOthers => {
            let fitted = chain.with_row(cell.row, |row| row.fitted_around(next));
            session.edit(|session| set_chain(session, fitted?));
        }
        Action::AddSymbol => session.edit(|session| set_chain(session, chain.with_added()?)),
        Action::DeleteSymbol => {
            session.edit(|session| set_chain(session, chain.without(cell.row)?))
        }
        Action::SwapXAndY => {
            session.tell("That is for a joint distribution: J reads the matrix as one")
        }
        _ => return Handled::No,
    }
    Handled::Yes
}

/// Cannot fail. It returns a result so that it can be the last step of an edit.
pub(super) fn set_chain(session: &mut Session, chain: Chain) -> Result<(), Failure> {
    session.document.memory.set_chain(chain);
    Ok(())
}

fn weight_field(chain: Chain, cell: MatrixCell, typed: Option<char>) -> Field {
    let current = chain.rows()[cell.row].typed()[cell.column].to_string();
    Field::in_matrix("Weight", &current, typed, move |text, session| {
        set_chain(session, with_weight(&chain, cell, text)?)
    })
}

fn with_weight(chain: &Chain, cell: MatrixCell, text: &str) -> Result<Chain, Failure> {
    let next = cell.column as Symbol;
    let weight = read_weight_for(text, &chain.rows()[cell.row], next)?;
    Ok(chain.with_row(cell.row, |row| row.with_weight(next, weight))?)
}

fn name_field(chain: Chain, state: usize) -> Field {
    let current = chain.alphabet().name(state as Symbol).to_owned();
    Field::renaming(&current, move |text, session| {
        set_chain(session, chain.with_name(state, text)?)
    })
}

/// A typed chain, and what there is to tell of how it was read.
#[derive(Clone)]
struct TypedChain {
    chain: Chain,
    notes: Option<String>,
}

fn read_with_notes(text: &str) -> Result<TypedChain, Failure> {
    let attempt = attempt_matrix(text, &LayoutChoices::default());
    Ok(TypedChain {
        chain: attempt.result?,
        notes: attempt.reading.in_one_line(),
    })
}

fn set_with_notes(session: &mut Session, typed: TypedChain) -> Result<(), Failure> {
    set_chain(session, typed.chain)?;
    if let Some(notes) = typed.notes {
        session.tell(notes);
    }
    Ok(())
}

fn matrix_field(chain: &Chain) -> Field {
    let mut current = String::new();
    if chain.len() <= MAX_WRITTEN_STATES {
        current = write_matrix(chain).unwrap_or_default();
    }
    Field::reading("Matrix", &current, read_with_notes, set_with_notes)
        .hint("Rows, such as sun: 0.9 0.1; rain: 0.5 0.5. For joint weights, press J first")
}
