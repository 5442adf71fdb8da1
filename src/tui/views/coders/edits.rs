//! The edits that Coders makes without a prompt.

use crate::stream::coders::{AnswerVerdict, Coder};
use crate::support::Failure;
use crate::tui::session::Session;

/// Cannot fail. It returns a result so that it can be an edit.
pub(super) fn set_coder(coder: Coder, session: &mut Session) -> Result<(), Failure> {
    session.document.coders.coder = coder;
    Ok(())
}

/// Changes those settings in which the convention nearest to the user's answer differs.
pub(super) fn take_convention(
    verdict: &AnswerVerdict,
    session: &mut Session,
) -> Result<(), Failure> {
    let tuning = &mut session.document.coders.tuning;
    for change in verdict.nearest.tuning.changes_from(&verdict.asked_under) {
        change.setting.set(tuning, &change.value)?;
    }
    Ok(())
}
