//! The edits of the sweep: its last block size, and the efficiency that it aims for.

use crate::engine::Document;
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::dialogs::settings_menu::whole_number;
use crate::tui::session::Session;
use crate::tui::shared_actions::set_n;

pub(super) fn last_size_field(document: &Document) -> Field {
    let current = document.sweep.to.to_string();
    Field::new("Last block size k", &current, set_last_size)
}

fn set_last_size(text: &str, session: &mut Session) -> Result<(), Failure> {
    session.document.sweep.to = whole_number(text)?;
    Ok(())
}

pub(super) fn target_field(document: &Document) -> Field {
    let current = document.sweep.target.to_string();
    Field::new("Target efficiency", &current, set_target).hint("Such as 99.5")
}

fn set_target(text: &str, session: &mut Session) -> Result<(), Failure> {
    session.document.sweep.target = text.parse()?;
    Ok(())
}

/// Goes to block size `n`, and lets the chart grow if it ends before that.
pub(super) fn go_to(session: &mut Session, n: usize) {
    session.edit(|session| {
        session.document.sweep.to = session.document.sweep.to.max(n);
        set_n(session, n)
    });
}
