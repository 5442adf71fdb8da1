//! Changed cells as escape sequences, in few bytes.
//!
//! ratatui's backend takes more, and names even the basic colours in the 256-colour form, which
//! not every terminal knows.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Position;
use ratatui::style::{Color, Modifier};

use crate::support::text_width;

/// Each emphasis with its ANSI code.
const EMPHASES: [(Modifier, &str); 6] = [
    (Modifier::BOLD, "1"),
    (Modifier::DIM, "2"),
    (Modifier::ITALIC, "3"),
    (Modifier::UNDERLINED, "4"),
    (Modifier::REVERSED, "7"),
    (Modifier::CROSSED_OUT, "9"),
];
/// The emphases that show even on a space.
const SEEN_ON_SPACE: Modifier = Modifier::UNDERLINED
    .union(Modifier::REVERSED)
    .union(Modifier::CROSSED_OUT);

/// Writes cells to a terminal that starts in the plain style, and keeps track of its state.
#[derive(Default)]
pub(super) struct CellPen {
    text: String,
    /// Where the terminal's cursor is, if that is known.
    at: Option<Position>,
    colour: Color,
    emphasis: Modifier,
}

impl CellPen {
    /// Writes the cells in which `new` differs from `old`, which has the same size.
    pub fn write_changes(&mut self, old: &Buffer, new: &Buffer) {
        for y in 0..new.area.height {
            // Writing over half of a wide character leaves the other half in no known state.
            let mut damaged_until = 0;
            let mut x = 0;
            while x < new.area.width {
                let at = Position::new(x, y);
                let next = new.area.width.min(x + width_of(&new[at]));
                if new[at] != old[at] || x < damaged_until {
                    self.write(at, &new[at]);
                    for covered in x..next {
                        damaged_until = damaged_until.max(covered + width_of(&old[(covered, y)]));
                    }
                }
                x = next;
            }
        }
    }

    fn write(&mut self, at: Position, cell: &Cell) {
        let symbol = cell.symbol();
        self.move_to(at);
        let looks_alike =
            symbol == " " && !(self.emphasis | cell.modifier).intersects(SEEN_ON_SPACE);
        if !looks_alike {
            self.restyle(cell.fg, cell.modifier);
        }
        self.text += symbol;
        // Terminals differ on the width of clusters and of wide characters.
        let is_simple = symbol.chars().count() == 1 && text_width(symbol) == 1;
        self.at = is_simple.then(|| Position::new(at.x + 1, at.y));
    }

    pub fn move_to(&mut self, to: Position) {
        match self.at {
            Some(at) if at == to => {}
            Some(at) if at.y == to.y && at.x < to.x => {
                _ = write!(self.text, "\x1b[{}C", to.x - at.x)
            }
            Some(_) | None => _ = write!(self.text, "\x1b[{};{}H", to.y + 1, to.x + 1),
        }
        self.at = Some(to);
    }

    fn restyle(&mut self, colour: Color, emphasis: Modifier) {
        let mut codes = Vec::new();
        let loses_colour = colour != self.colour && colour_code(colour).is_none();
        if loses_colour || !emphasis.contains(self.emphasis) {
            codes.push("0");
            self.colour = Color::Reset;
            self.emphasis = Modifier::empty();
        }
        let new_colour = if colour == self.colour {
            Color::Reset
        } else {
            colour
        };
        codes.extend(style_codes(new_colour, emphasis - self.emphasis));
        if !codes.is_empty() {
            _ = write!(self.text, "\x1b[{}m", codes.join(";"));
        }
        self.colour = colour;
        self.emphasis = emphasis;
    }

    /// All that was written, which leaves the terminal in the plain style again.
    pub fn finish(mut self) -> String {
        self.restyle(Color::Reset, Modifier::empty());
        self.text
    }
}

fn width_of(cell: &Cell) -> u16 {
    text_width(cell.symbol()).max(1) as u16
}

/// The ANSI codes that turn the plain style into this one.
pub(in crate::tui) fn style_codes(colour: Color, emphasis: Modifier) -> Vec<&'static str> {
    let mut codes = Vec::new();
    for (known, code) in EMPHASES {
        if emphasis.contains(known) {
            codes.push(code);
        }
    }
    codes.extend(colour_code(colour));
    codes
}

/// The code of one of the theme's six colours.
fn colour_code(colour: Color) -> Option<&'static str> {
    match colour {
        Color::Red => Some("31"),
        Color::Green => Some("32"),
        Color::Yellow => Some("33"),
        Color::Blue => Some("34"),
        Color::Magenta => Some("35"),
        Color::Cyan => Some("36"),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use ratatui::layout::Rect;

    use super::*;
    use crate::testing::seeded;
    use crate::tui::draw::theme;

    fn frames() -> impl Strategy<Value = Buffer> {
        let texts = prop::sample::select(vec!["a", " b ", "  ", "中é", " 中", "e\u{301}"]);
        let styles = [
            theme::PLAIN,
            theme::MUTED,
            theme::KEY,
            theme::GOOD,
            theme::LIT,
            theme::MARKED,
        ];
        let stroke = (
            0u16..6,
            0u16..3,
            texts,
            prop::sample::select(styles.to_vec()),
        );
        prop::collection::vec(stroke, 0..8).prop_map(|strokes| {
            let mut frame = Buffer::empty(Rect::new(0, 0, 24, 3));
            for (column, y, text, style) in strokes {
                frame.set_string(4 * column, y, "    ", ratatui::style::Style::reset());
                frame.set_string(4 * column, y, text, style);
            }
            frame
        })
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn an_emulated_terminal_shows_each_frame(frames in prop::collection::vec(frames(), 1..5)) {
            let mut terminal = vt100::Parser::default();
            let mut shown = Buffer::empty(frames[0].area);
            for frame in frames {
                let mut pen = CellPen::default();
                pen.write_changes(&shown, &frame);
                terminal.process(pen.finish().as_bytes());
                for at in frame.area.positions() {
                    let wanted = &frame[at];
                    let got = terminal.screen().cell(at.y, at.x).unwrap();
                    prop_assert_eq!(got.contents().trim(), wanted.symbol().trim());
                    if !got.is_wide_continuation() {
                        prop_assert_eq!(got.inverse(), wanted.modifier.contains(Modifier::REVERSED));
                        prop_assert_eq!(got.underline(), wanted.modifier.contains(Modifier::UNDERLINED));
                    }
                    if wanted.symbol() != " " {
                        prop_assert_eq!(got.bold(), wanted.modifier.contains(Modifier::BOLD));
                        prop_assert_eq!(got.fgcolor() == vt100::Color::Idx(4), wanted.fg == Color::Blue);
                        prop_assert_eq!(got.fgcolor() == vt100::Color::Default, wanted.fg == Color::Reset);
                    }
                }
                shown = frame;
            }
        }
    }
}
