//! Where Memory's panes go.

use ratatui::layout::Rect;

use super::spec::MemoryPane::{self, Chart, Codes, Costs, Diagram, Ladder, Matrix, Pairs};
use crate::tui::views::split::{Fixed, side_by_side, stacked};

/// Two rows of two panes. On a large screen the matrix and the chart share the wider column.
pub(super) fn of_chain(area: Rect, states: usize) -> Vec<(MemoryPane, Rect)> {
    // A row for each state, one for the titles, and the border.
    let wanted_height = states as u16 + 3;
    let matrix_height = wanted_height.min(area.height / 2).max(8);
    if area.width < 120 || area.height < 30 {
        let [top, bottom] = stacked(area, Fixed::First(matrix_height));
        let [matrix, costs] = side_by_side(top, Fixed::Second(area.width * 11 / 32));
        let [chart, ladder] = side_by_side(bottom, Fixed::Second(area.width / 2 + 2));
        return vec![
            (Matrix, matrix),
            (Costs, costs),
            (Chart, chart),
            (Ladder, ladder),
        ];
    }
    let [left, right] = side_by_side(area, Fixed::Second((area.width * 2 / 5).min(70)));
    let [matrix, chart] = stacked(left, Fixed::First(matrix_height));
    let [costs, ladder] = stacked(right, Fixed::First(11));
    vec![
        (Matrix, matrix),
        (Costs, costs),
        (Chart, chart),
        (Ladder, ladder),
    ]
}

/// The matrix and the codes side by side, over the diagram.
pub(super) fn of_joint(area: Rect) -> Vec<(MemoryPane, Rect)> {
    // Six bars and a sentence, and where there is room the gaps and the six sums.
    let diagram_height = if area.height >= 36 { 22 } else { 9 };
    let [top, diagram] = stacked(area, Fixed::Second(diagram_height));
    let [pairs, codes] = side_by_side(top, Fixed::Second(area.width / 2));
    vec![(Pairs, pairs), (Codes, codes), (Diagram, diagram)]
}
