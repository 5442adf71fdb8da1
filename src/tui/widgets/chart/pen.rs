//! How a series of each role looks. No two roles look alike without colour.

use ratatui::style::{Color, Style};

use crate::explain::chart::SeriesRole;
use crate::tui::draw::theme;

pub(super) struct Pen {
    pub style: Style,
    /// Which dots along a line are drawn. The pattern repeats.
    pub dashes: &'static [bool],
    /// What a line is made of in ASCII.
    pub ascii: char,
    pub marker: char,
}

impl Pen {
    pub fn of(role: SeriesRole) -> Self {
        match role {
            SeriesRole::Main => Self {
                style: theme::ACCENT,
                dashes: &[true],
                ascii: '+',
                marker: '●',
            },
            SeriesRole::Rival => Self {
                style: theme::RIVAL,
                dashes: &[true, false],
                ascii: ':',
                marker: '×',
            },
            SeriesRole::Limit => Self {
                style: theme::GOOD,
                dashes: &[true, true, true, true, false, false],
                ascii: '-',
                marker: '○',
            },
            SeriesRole::Bound => Self {
                style: theme::PLAIN,
                dashes: &[true, false, false, false],
                ascii: '.',
                marker: '·',
            },
        }
    }

    pub fn colour(&self) -> Color {
        self.style.fg.unwrap_or(Color::Reset)
    }
}
