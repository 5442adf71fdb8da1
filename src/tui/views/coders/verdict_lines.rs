//! The verdict on the user's own answer, at the top of the Step pane.

use crate::engine::queries::coders::AnswerQuery;
use crate::engine::{Live, Status};
use crate::explain::trace::verdict::headline;
use crate::stream::coders::AnswerVerdict;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::inset;

/// The rows that the Step pane grows by while there is an answer.
pub(super) const ROWS: usize = 2;

pub(super) fn draw(canvas: &mut Canvas<'_>, live: &Live<AnswerQuery>) {
    let mut rows = canvas.part(0, 0, usize::MAX, ROWS);
    let mut canvas = inset(&mut rows);
    if let Some(verdict) = live.fresh() {
        let text = format!("{} {}", headline(verdict), offer(verdict));
        if verdict.is_right() {
            canvas.paragraph(0, &format!("✓ {text}"), theme::GOOD.patch(theme::STRONG));
        } else {
            canvas.paragraph(0, &format!("✗ {text}"), theme::BAD);
        }
    } else if let Status::Failed(failure) = live.status() {
        canvas.paragraph(0, &format!("✗ Your answer: {failure}"), theme::BAD);
    } else {
        canvas.put(0, 0, "Trying conventions on your answer…", theme::MUTED);
    }
}

/// What Enter does.
fn offer(verdict: &AnswerVerdict) -> &'static str {
    let is_same_convention = verdict.nearest.tuning == verdict.asked_under;
    match (verdict.is_right(), is_same_convention) {
        (true, true) => "Your answer is what the coder sends.",
        (true, false) => "Enter switches to that.",
        (false, true) => "Enter shows that step.",
        (false, false) => "Enter switches and shows it.",
    }
}
