//! Where the panes of Coders lie. The picture gets the room that the other two do not need.

use ratatui::layout::Rect;

use super::spec::CodersPane;
use super::verdict_lines;
use crate::tui::views::split::{Fixed, side_by_side, stacked};

pub(super) fn places(area: Rect, has_answer: bool) -> Vec<(CodersPane, Rect)> {
    let is_tall = area.height >= 34;
    // A tall Step pane lists the steps, and a low one has two rows of message and a sentence.
    let mut step_height = if is_tall {
        area.height * 9 / 20
    } else {
        7 + area.height.saturating_sub(21) / 4
    };
    if has_answer && !is_tall {
        step_height += verdict_lines::ROWS as u16;
    }
    let ranking_width = match area.width {
        0..110 => 24,
        110..150 => 38,
        _ => area.width * 3 / 8,
    };
    let [top, step] = stacked(area, Fixed::Second(step_height));
    let [picture, ranking] = side_by_side(top, Fixed::Second(ranking_width));
    vec![
        (CodersPane::Picture, picture),
        (CodersPane::Ranking, ranking),
        (CodersPane::Step, step),
    ]
}
