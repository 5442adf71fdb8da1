//! The six entropies of two sources as bars on one scale, so that their sums can be seen.

use ratatui::style::Style;

use crate::engine::JointAnalysis;
use crate::explain::{Page, joint};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::PageView;

const VALUE_X: usize = 8;
const BAR_X: usize = 16;
/// From this height on, a blank row follows each bar.
const ROOMY_HEIGHT: usize = 14;

/// How each of the three parts of H(X,Y) is filled.
const FILLS: [(&str, Style); 3] = [
    ("▒", theme::ACCENT),
    ("█", theme::GOOD),
    ("░", theme::RIVAL),
];

pub(super) fn draw(canvas: &mut Canvas<'_>, analysis: &JointAnalysis) {
    let columns = joint::part_columns(analysis, canvas.width().saturating_sub(BAR_X));
    let row_height = if canvas.height() >= ROOMY_HEIGHT {
        2
    } else {
        1
    };
    let mut y = 0;
    for bar in joint::entropy_bars(analysis) {
        canvas.put(0, y, bar.name, theme::PLAIN);
        canvas.put(VALUE_X, y, &figures::figure(bar.bits), theme::STRONG);
        for part in bar.parts {
            let (fill, style) = FILLS[part];
            let part = &columns[part];
            canvas.put(BAR_X + part.start, y, &fill.repeat(part.len()), style);
        }
        y += row_height;
    }
    if row_height == 1 && canvas.height() > y + 1 {
        y += 1;
    }
    y = canvas.paragraph(y, &joint::reading(analysis), theme::PLAIN) + 1;

    let mut workings = Page::default();
    workings.facts(joint::workings(analysis));
    let rest = &mut canvas.below(y);
    if PageView::height(rest, &workings) <= rest.height() {
        PageView::default().draw(rest, &workings);
    }
}
