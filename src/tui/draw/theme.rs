//! Styles by role.
//!
//! Only the terminal's own colours and background are used, and never black, white or grey, so
//! that dark and light themes both work. Colour is never the only cue.

use ratatui::style::{Color, Modifier, Style};

use crate::source::Symbol;

pub(crate) const PLAIN: Style = Style::new();
pub(crate) const MUTED: Style = Style::new().add_modifier(Modifier::DIM);
pub(crate) const STRONG: Style = Style::new().add_modifier(Modifier::BOLD);
pub(crate) const ACCENT: Style = Style::new().fg(Color::Blue);
/// The name of a key, and whatever has the focus.
pub(crate) const KEY: Style = ACCENT.add_modifier(Modifier::BOLD);
pub(crate) const GOOD: Style = Style::new().fg(Color::Green);
/// The code or method that the current one is compared with.
pub(crate) const RIVAL: Style = Style::new().fg(Color::Magenta);
/// A figure that the last edit changed, and work in progress.
pub(crate) const CHANGED: Style = RIVAL.add_modifier(Modifier::BOLD);
pub(crate) const BAD: Style = Style::new().fg(Color::Red).add_modifier(Modifier::BOLD);
/// The selection, laid over a symbol's own colour.
pub(crate) const LIT: Style = STRONG.add_modifier(Modifier::REVERSED);
/// Emphasis that is weaker than the selection's, such as that of the cell being edited.
pub(crate) const MARKED: Style = STRONG.add_modifier(Modifier::UNDERLINED);

/// The colour that a symbol has everywhere.
pub(crate) fn symbol(symbol: Symbol) -> Style {
    const COLOURS: [Color; 6] = [
        Color::Blue,
        Color::Magenta,
        Color::Green,
        Color::Red,
        Color::Cyan,
        Color::Yellow,
    ];
    Style::new().fg(COLOURS[symbol as usize % COLOURS.len()])
}

/// `style` if the condition holds, else none.
pub(crate) fn when(condition: bool, style: Style) -> Style {
    if condition { style } else { PLAIN }
}
