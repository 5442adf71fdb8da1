//! The border of a pane or a dialog, and what is written on it.

use ratatui::style::Style;
use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Widget};

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// The columns that a dialog's border and margin take, on both sides together.
pub(in crate::tui) const DIALOG_SIDES: usize = 4;
/// Takes the border's style off the cells that a label is written on.
const UNSTYLED: Style = Style::reset();

/// The texts on a border. An empty one is left out.
#[derive(Default)]
pub(in crate::tui) struct BorderTexts<'a> {
    pub title: &'a str,
    /// After the title.
    pub note: &'a str,
    /// At the top right, in place of the note: work in progress.
    pub flag: &'a str,
    /// At the bottom right.
    pub foot: &'a str,
}

/// Too small a canvas goes without a border.
fn has_border(outer: &Canvas<'_>) -> bool {
    outer.width() >= 8 && outer.height() >= 3
}

/// The part of `outer` that the border leaves free.
pub(in crate::tui) fn inside<'a>(outer: &'a mut Canvas<'_>) -> Canvas<'a> {
    let border = usize::from(has_border(outer));
    outer.part(
        border,
        border,
        outer.width() - 2 * border,
        outer.height() - 2 * border,
    )
}

/// Draws the border along the edge of `outer`, and the labels on it.
pub(in crate::tui) fn draw(outer: &mut Canvas<'_>, labels: &BorderTexts<'_>, focused: bool) {
    if !has_border(outer) {
        return;
    }
    let border = if focused {
        Block::bordered()
            .border_type(BorderType::Thick)
            .border_style(theme::ACCENT)
    } else {
        Block::bordered().border_style(theme::MUTED)
    };
    border.render(outer.area, outer.buffer);

    let between_corners = outer.width() - 2;
    let last_row = outer.height() - 1;
    draw_top_labels(&mut outer.part(1, 0, between_corners, 1), labels, focused);
    if !labels.foot.is_empty() {
        let foot = Line::styled(format!(" {} ", labels.foot), UNSTYLED);
        let mut bottom = outer.part(1, last_row, between_corners, 1);
        bottom.line(
            between_corners.saturating_sub(bottom.measure(&foot)),
            0,
            &foot,
        );
    }
}

fn draw_top_labels(top: &mut Canvas<'_>, labels: &BorderTexts<'_>, focused: bool) {
    let title_style = if focused { theme::KEY } else { theme::STRONG };
    let title_end = top.put(
        0,
        0,
        &format!(" {} ", labels.title),
        UNSTYLED.patch(title_style),
    );
    if !labels.flag.is_empty() {
        let flag = format!(" {} ", labels.flag);
        let x = top.width().saturating_sub(top.look.width(&flag));
        top.put(x, 0, &flag, UNSTYLED.patch(theme::CHANGED));
    } else if !labels.note.is_empty() {
        top.put(title_end, 0, &format!("· {} ", labels.note), UNSTYLED);
    }
}

/// Clears `outer` and frames it. Returns the inside, less a margin.
pub(in crate::tui) fn dialog<'a>(outer: &'a mut Canvas<'_>, title: &str, foot: &str) -> Canvas<'a> {
    outer.clear();
    dialog_border(outer, title, foot);
    let border = usize::from(has_border(outer));
    outer.part(
        2 * border,
        border,
        outer.width() - DIALOG_SIDES * border,
        outer.height() - 2 * border,
    )
}

/// Draws the border alone. A dialog calls it again for a foot that follows from its inside.
pub(in crate::tui) fn dialog_border(outer: &mut Canvas<'_>, title: &str, foot: &str) {
    let texts = BorderTexts {
        title,
        foot,
        ..BorderTexts::default()
    };
    draw(outer, &texts, true);
}
