//! The outcome of a task that leaves the document as it is.

use super::session::SessionOutcome;

/// Says `remark` at the foot of the screen.
pub(super) fn telling(remark: String) -> SessionOutcome {
    Box::new(move |session| {
        session.tell(&remark);
        Ok(())
    })
}
