//! The two rows above the panes: the tab bar, and the open view's own header.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};

use super::canvas::Canvas;
use super::footer::draw_view_keys;
use super::theme;
use crate::support::{Choice, printable};
use crate::tui::ViewId;
use crate::tui::app::ClickTarget;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::ViewHeader;

/// The columns before each remark in a view's header.
const NOTE_GAP: usize = 3;
const VIEW_KEYS_WIDTH: usize = " v/V view".len();

/// Draws the names of the views, their keys and the document's title. Returns what takes a click.
pub(super) fn draw_tab_bar(session: &Session, row: &mut Canvas<'_>) -> Vec<(Rect, ClickTarget)> {
    let tab_widths = ViewId::ALL.iter().map(|view| view.spec().title.len() + 2);
    let all_fit = tab_widths.sum::<usize>() + VIEW_KEYS_WIDTH <= row.width();
    let views = if all_fit {
        ViewId::ALL
    } else {
        &[session.view]
    };

    let mut targets = Vec::new();
    let mut x = 0;
    for &view in views {
        let name = view.spec().title;
        let end = if view == session.view {
            row.put(x, 0, &format!("[{name}]"), theme::KEY)
        } else {
            row.put(x, 0, &format!(" {name} "), theme::PLAIN)
        };
        targets.push((row.part(x, 0, end - x, 1).area, ClickTarget::View(view)));
        x = end;
    }

    // A long title needs the room of the keys' word, and would read as if it went on from it.
    let title = printable(&session.document.title);
    let has_room = x + VIEW_KEYS_WIDTH + NOTE_GAP + row.look.width(&title) < row.width();
    let word = if has_room || title.is_empty() {
        "view"
    } else {
        ""
    };
    let keys_width = " v/V ".len() + word.len();
    targets.extend(draw_view_keys(&mut row.part(x, 0, keys_width, 1), word));
    x += keys_width;

    let flush_right = row.width().saturating_sub(row.look.width(&title) + 1);
    row.put(flush_right.max(x + 1), 0, &title, theme::MUTED);
    targets
}

/// Draws the title, then the value that the arrow keys step near the middle, then the remarks.
/// Returns where the two arrows are.
pub(super) fn draw_view_header(
    header: &ViewHeader,
    view: ViewId,
    row: &mut Canvas<'_>,
) -> Vec<(Rect, ClickTarget)> {
    let mut targets = Vec::new();
    let stepper = stepper_line(&header.stepper);
    let stepper_width = row.measure(&stepper);
    let title_room = row.width().saturating_sub(stepper_width + 2);
    let mut end = row
        .part(0, 0, title_room, 1)
        .put(1, 0, &header.title, theme::STRONG);
    if stepper_width > 0 {
        let near_middle = (row.width() / 2).saturating_sub(4);
        let rightmost = row.width().saturating_sub(stepper_width);
        let start = near_middle.max(end + 2).min(rightmost);
        end = row.line(start, 0, &stepper);
        // Each arrow takes a click on the blanks beside it too.
        let places = [start.saturating_sub(1), end.saturating_sub(2)];
        for (x, action) in places.into_iter().zip(stepper_actions(view)) {
            targets.push((row.part(x, 0, 3, 1).area, ClickTarget::Action(action)));
        }
    }
    // A remark that does not fit is left out whole.
    for remark in &header.note {
        if end + NOTE_GAP + row.look.width(remark) <= row.width() {
            end = row.put(end + NOTE_GAP, 0, remark, theme::PLAIN);
        }
    }
    targets
}

/// What ◀ and ▶ stand for.
fn stepper_actions(view: ViewId) -> [Action; 2] {
    if Action::StepOn.binding().views.contains(&view) {
        [Action::StepBack, Action::StepOn]
    } else {
        [Action::ShorterBlocks, Action::LongerBlocks]
    }
}

fn stepper_line(value: &str) -> Line<'_> {
    if value.is_empty() {
        return Line::default();
    }
    Line::from(vec![
        Span::styled("◀ ", theme::ACCENT),
        Span::styled(value, theme::STRONG),
        Span::styled(" ▶", theme::ACCENT),
    ])
}
