//! The edits that work the same in every view.

use std::sync::Arc;

use super::dialogs::settings_menu::{self, whole_number};
use super::dialogs::{
    Field, MethodTable, code_menus, file_prompts, preset_menu, source_prompts, write_prompts,
};
use super::keymap::action::Action;
use super::session::{Session, SessionOutcome, SessionTask};
use crate::code::{Design, Method, Ties};
use crate::engine::{Document, Job, MethodComparisonQuery};
use crate::support::{Failure, figures};

/// Performs an action that the open view left alone. Those that need a view do nothing here.
pub(super) fn perform(action: Action, session: &mut Session) {
    let design = session.document.design.clone();
    match action {
        Action::ShorterBlocks => session.edit(|session| set_n(session, (design.n - 1).max(1))),
        Action::LongerBlocks => session.edit(|session| set_n(session, design.n + 1)),
        Action::HalveBlockSize => session.edit(|session| set_n(session, design.n.div_ceil(2))),
        Action::DoubleBlockSize => session.edit(|session| set_n(session, 2 * design.n)),
        Action::TypeBlockSize => session.open(block_size_field()),
        Action::ChooseMethod => session.open(code_menus::method_menu(&design)),
        Action::ChooseRadix => session.open(code_menus::radix_menu(&design)),
        Action::TuneMethod => settings_menu::tune_method(session),
        Action::TakeOtherTie => session.edit(other_ties),
        Action::CompareMethods => session.task = Some(compare_methods(session.document.clone())),
        Action::Export => session.open(write_prompts::export_menu(session.view)),
        Action::ChoosePreset => session.open(preset_menu(&session.document)),
        Action::TypeSource => session.open(source_prompts::source_field(&session.document)),
        Action::TypeMessage => session.open(source_prompts::message_field(&session.document)),
        Action::CountMessage => {
            session.task = Some(source_prompts::count_message(&session.document))
        }
        Action::Recount => session.open(source_prompts::recount_menu()),
        Action::Resample => session.edit(source_prompts::resample),
        Action::Open => session.open(file_prompts::open_prompt()),
        Action::Resume => file_prompts::resume(session),
        Action::Save => session.open(write_prompts::save_prompt(session)),
        Action::Undo => session.undo(),
        Action::Redo => session.redo(),
        _ => {}
    }
}

/// A block size past the limit on work is allowed: the explorer then shows the bounds on L.
pub(super) fn set_n(session: &mut Session, n: usize) -> Result<(), Failure> {
    if n > Design::MAX_SHOWN_N {
        return Err(Failure::new(format!(
            "n = {n} is too large even to show bounds for: the most is {}",
            figures::count(Design::MAX_SHOWN_N)
        )));
    }
    session.document.design.n = n;
    Ok(())
}

fn block_size_field() -> Field {
    Field::new("Block size n", "", |text, session| {
        set_n(session, whole_number(text)?)
    })
    .hint("The number of symbols in a block, such as 100")
}

fn other_ties(session: &mut Session) -> Result<(), Failure> {
    let design = &mut session.document.design;
    if design.method != Method::Huffman {
        return Err(Failure::new(
            "only Huffman's method has rules for its ties: Build takes Fano's one by one",
        ));
    }
    design.ties = match design.ties {
        Ties::MinVariance => Ties::MaxVariance,
        Ties::MaxVariance | Ties::MergedLow => Ties::MinVariance,
    };
    Ok(())
}

/// Builds every method's code on the worker, and then shows them side by side.
fn compare_methods(document: Document) -> SessionTask {
    SessionTask::new("Building every code", move |job| build_all(&document, job))
}

fn build_all(document: &Document, job: &Job<'_>) -> Result<SessionOutcome, Failure> {
    let query = MethodComparisonQuery::of(document).with_rows();
    let results = job.ask(&query, &job.progress)?;
    let document = document.clone();
    Ok(Box::new(move |session| {
        session.open(MethodTable::new(&document, Arc::clone(&results)));
        Ok(())
    }))
}
