//! The list of every range of the selected probability on which the codeword lengths stay the same.

use super::jump::{NO_CORNERS, too_slow};
use crate::engine::{CornerQuery, Document, Job};
use crate::explain::slide_page::{describe_pieces, pieces_page};
use crate::source::Symbol;
use crate::support::Failure;
use crate::theory::corners::{Effort, has_corners};
use crate::tui::dialogs::PageDialog;
use crate::tui::session::{Session, SessionOutcome, SessionTask};

/// Finds the corners on the worker, and then shows them on a page.
pub(in crate::tui::views::explore) fn list_corners(session: &mut Session) {
    if !has_corners(&session.document.design) {
        session.tell(NO_CORNERS);
        return;
    }
    let document = session.document.clone();
    let symbol = session.symbol();
    session.task = Some(SessionTask::new("Finding every change", move |job| {
        find_all(&document, symbol, job)
    }));
}

fn find_all(document: &Document, symbol: Symbol, job: &Job<'_>) -> Result<SessionOutcome, Failure> {
    let query = CornerQuery::of(&document.source, &document.design, symbol, Effort::Listing);
    let found = job.ask(&query, &job.progress)?;
    let pieces = describe_pieces(&found, &document.design, &job.progress.silent())?;
    if pieces.is_empty() {
        return Err(too_slow(&found));
    }
    let page = pieces_page(document, &found, &pieces);
    Ok(Box::new(move |session| {
        session.open(PageDialog::new("Where the lengths change", page.clone()));
        Ok(())
    }))
}
