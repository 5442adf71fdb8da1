//! The edits of a joint distribution: one weight, one value of X, or the whole matrix.

use crate::import::{read_joint, read_weight_for, write_joint};
use crate::source::{Joint, Source, Symbol};
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::Handled;
use crate::tui::views::memory::chain_edits::MAX_WRITTEN_STATES;
use crate::tui::views::memory::matrix_cursor::MatrixCell;
use crate::tui::views::nudge::Nudge;

/// Performs `action` if it is one of these edits. `cell` is the one under the cursor.
pub(in crate::tui::views::memory) fn perform(
    action: Action,
    typed: Option<char>,
    joint: Joint,
    cell: MatrixCell,
    session: &mut Session,
) -> Handled {
    let pair = joint.pair(cell.row, cell.column);
    if let Some(nudge) = Nudge::of(action) {
        session.edit(|session| set_pairs(session, &joint, nudge.apply(&joint.pairs()?, pair)?));
        return Handled::Yes;
    }
    match action {
        Action::RetypeCell | Action::EditCell => session.open(weight_field(joint, cell, typed)),
        Action::RenameSymbol => session.open(name_field(joint, cell.row)),
        Action::TypeSource => session.open(matrix_field(&joint)),
        Action::FitOthers => {
            session.edit(|session| set_pairs(session, &joint, joint.pairs()?.fitted_around(pair)?))
        }
        Action::AddSymbol => session.edit(|session| set_joint(session, joint.with_added()?)),
        Action::DeleteSymbol => {
            session.edit(|session| set_joint(session, joint.without(cell.row)?))
        }
        Action::SwapXAndY => session.edit(|session| set_joint(session, joint.swapped()?)),
        Action::ShorterBlocks
        | Action::LongerBlocks
        | Action::HalveBlockSize
        | Action::DoubleBlockSize
        | Action::TypeBlockSize
        | Action::SetContextOrder
        | Action::Resample
        | Action::SendToExplore => session.tell("That is for the chain: J goes back to it"),
        _ => return Handled::No,
    }
    Handled::Yes
}

/// Cannot fail. It returns a result so that it can be the last step of an edit.
fn set_joint(session: &mut Session, joint: Joint) -> Result<(), Failure> {
    session.document.memory.joint = Some(joint);
    Ok(())
}

fn set_pairs(session: &mut Session, joint: &Joint, pairs: Source) -> Result<(), Failure> {
    set_joint(session, joint.with_pairs(&pairs))
}

fn weight_field(joint: Joint, cell: MatrixCell, typed: Option<char>) -> Field {
    let current = joint.row(cell.row)[cell.column].to_string();
    Field::in_matrix("Weight", &current, typed, move |text, session| {
        set_joint(session, with_weight(&joint, cell, text)?)
    })
}

fn with_weight(joint: &Joint, cell: MatrixCell, text: &str) -> Result<Joint, Failure> {
    let weight = read_weight_for(text, &joint.pairs()?, joint.pair(cell.row, cell.column))?;
    joint.with_weight(cell.row, cell.column, weight)
}

fn name_field(joint: Joint, x: usize) -> Field {
    let current = joint.xs().name(x as Symbol).to_owned();
    Field::renaming(&current, move |text, session| {
        set_joint(session, joint.with_name(x, text)?)
    })
}

fn matrix_field(joint: &Joint) -> Field {
    let mut current = String::new();
    if joint.xs().len().max(joint.ys().len()) <= MAX_WRITTEN_STATES {
        current = write_joint(joint).unwrap_or_default();
    }
    Field::reading("Joint distribution", &current, read_joint, set_joint)
        .hint("A row for each X, such as 1 2 1; 0 1 3, or wet dry; cloud: 3 1; sun: 1 5")
}
