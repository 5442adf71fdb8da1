//! The border of a pane or a dialog, and what is written on it.

use ratatui::text::Line;
use ratatui::widgets::{Block, BorderType, Widget};

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

#[derive(Default)]
pub(in crate::tui) struct Labels<'a> {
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

pub(in crate::tui) fn inside<'a>(outer: &'a mut Canvas<'_>) -> Canvas<'a> {
    let border = usize::from(has_border(outer));
    outer.part(
        border,
        border,
        outer.width() - 2 * border,
        outer.height() - 2 * border,
    )
}

pub(in crate::tui) fn draw(outer: &mut Canvas<'_>, labels: &Labels<'_>, focused: bool) {
    if !has_border(outer) {
        return;
    }
    let (border, style, title) = if focused {
        (BorderType::Thick, theme::ACCENT, theme::KEY)
    } else {
        (BorderType::Plain, theme::MUTED, theme::STRONG)
    };
    Block::bordered()
        .border_type(border)
        .border_style(style)
        .render(outer.area, outer.buffer);
    let (room, last) = (outer.width() - 2, outer.height() - 1);
    let reset = ratatui::style::Style::reset();
    let mut top = outer.part(1, 0, room, 1);
    let end = top.put(0, 0, &format!(" {} ", labels.title), reset.patch(title));
    if !labels.flag.is_empty() {
        let flag = format!(" {} ", labels.flag);
        top.put(
            room.saturating_sub(top.look.width(&flag)),
            0,
            &flag,
            reset.patch(theme::CHANGED),
        );
    } else if !labels.note.is_empty() {
        top.put(end, 0, &format!("· {} ", labels.note), reset);
    }
    if !labels.foot.is_empty() {
        let foot = Line::styled(format!(" {} ", labels.foot), reset);
        let mut bottom = outer.part(1, last, room, 1);
        bottom.line(room.saturating_sub(bottom.measure(&foot)), 0, &foot);
    }
}

/// Clears `outer` and frames it. Returns the inside, less a margin.
pub(in crate::tui) fn dialog<'a>(outer: &'a mut Canvas<'_>, title: &str, foot: &str) -> Canvas<'a> {
    outer.clear();
    draw(
        outer,
        &Labels {
            title,
            foot,
            ..Labels::default()
        },
        true,
    );
    let border = usize::from(has_border(outer));
    outer.part(
        2 * border,
        border,
        outer.width() - 4 * border,
        outer.height() - 2 * border,
    )
}
