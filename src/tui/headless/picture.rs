//! A finished frame as text, as text with ANSI styles, or as SVG.

use std::fmt::Write;

use ratatui::buffer::{Buffer, Cell};
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};
use unicode_width::UnicodeWidthStr;

use crate::export::escape_xml;

const CELL: (usize, usize) = (9, 18);
const MARGIN: usize = 10;
const PAPER: &str = "#1b1e24";
const INK: &str = "#d7dae0";
/// Each colour with its ANSI code and its value in pictures.
const COLOURS: [(Color, u8, &str); 6] = [
    (Color::Red, 31, "#f0717a"),
    (Color::Green, 32, "#8fcf72"),
    (Color::Yellow, 33, "#e5c07b"),
    (Color::Blue, 34, "#61afef"),
    (Color::Magenta, 35, "#d28ae8"),
    (Color::Cyan, 36, "#56c6d2"),
];
const MODIFIERS: [(Modifier, u8); 4] = [
    (Modifier::BOLD, 1),
    (Modifier::DIM, 2),
    (Modifier::UNDERLINED, 4),
    (Modifier::REVERSED, 7),
];

pub(crate) struct Picture<'a>(pub(crate) &'a Buffer);

/// Neighbouring cells of one style.
struct Stretch<'a> {
    column: usize,
    width: usize,
    text: String,
    first: &'a Cell,
}

impl Picture<'_> {
    pub fn text(&self) -> String {
        self.text_in(self.0.area)
    }

    pub(crate) fn text_in(&self, area: Rect) -> String {
        let line = |row: Vec<Stretch<'_>>| {
            row.into_iter()
                .map(|stretch| stretch.text)
                .collect::<String>()
                .trim_end()
                .to_owned()
                + "\n"
        };
        self.rows(area).map(line).collect()
    }

    pub fn ansi(&self) -> String {
        let styled = |Stretch { text, first, .. }| {
            let colour = COLOURS
                .iter()
                .find(|(colour, ..)| *colour == first.fg)
                .map(|(_, code, _)| code);
            let modifiers = MODIFIERS
                .iter()
                .filter(|(modifier, _)| first.modifier.contains(*modifier))
                .map(|(_, code)| code);
            let codes: Vec<String> = modifiers.chain(colour).map(u8::to_string).collect();
            if codes.is_empty() {
                text
            } else {
                format!("\x1b[{}m{text}\x1b[0m", codes.join(";"))
            }
        };
        self.rows(self.0.area)
            .map(|row| row.into_iter().map(styled).collect::<String>() + "\n")
            .collect()
    }

    pub fn svg(&self) -> String {
        let (width, height) = (
            usize::from(self.0.area.width) * CELL.0 + 2 * MARGIN,
            usize::from(self.0.area.height) * CELL.1 + 2 * MARGIN,
        );
        let mut svg = format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" viewBox=\"0 0 {width} {height}\" \
             font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" font-size=\"15\" xml:space=\"preserve\">\n\
             <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"{PAPER}\"/>\n"
        );
        for (row, stretches) in self.rows(self.0.area).enumerate() {
            for Stretch {
                column,
                width,
                text,
                first,
            } in stretches
            {
                let (x, y, width) = (
                    MARGIN + column * CELL.0,
                    MARGIN + row * CELL.1,
                    width * CELL.0,
                );
                let mut fill = COLOURS
                    .iter()
                    .find(|(colour, ..)| *colour == first.fg)
                    .map_or(INK, |(.., value)| value);
                if first.modifier.contains(Modifier::REVERSED) {
                    _ = write!(
                        svg,
                        "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{}\" fill=\"{fill}\"/>",
                        CELL.1
                    );
                    fill = PAPER;
                }
                let attributes = [
                    (Modifier::BOLD, " font-weight=\"bold\""),
                    (Modifier::DIM, " opacity=\".6\""),
                    (Modifier::UNDERLINED, " text-decoration=\"underline\""),
                ];
                let style: String = attributes
                    .iter()
                    .filter(|(modifier, _)| first.modifier.contains(*modifier))
                    .map(|(_, text)| *text)
                    .collect();
                if !text.trim().is_empty() {
                    // The length keeps the columns in line in whatever font the viewer has.
                    let text = escape_xml(&text).replace(' ', "\u{a0}");
                    _ = write!(
                        svg,
                        "<text x=\"{x}\" y=\"{}\" textLength=\"{width}\" fill=\"{fill}\"{style}>{text}</text>",
                        y + 14
                    );
                }
            }
            svg.push('\n');
        }
        svg + "</svg>\n"
    }

    fn rows(&self, area: Rect) -> impl Iterator<Item = Vec<Stretch<'_>>> {
        (area.top()..area.bottom()).map(move |y| {
            let (mut row, mut x): (Vec<Stretch<'_>>, _) = (Vec::new(), area.left());
            while x < area.right() {
                let cell = &self.0[(x, y)];
                let width = cell.symbol().width().max(1);
                match row
                    .last_mut()
                    .filter(|last| (last.first.fg, last.first.modifier) == (cell.fg, cell.modifier))
                {
                    Some(last) => {
                        (last.width, last.text) = (
                            last.width + width,
                            std::mem::take(&mut last.text) + cell.symbol(),
                        )
                    }
                    None => row.push(Stretch {
                        column: x.into(),
                        width,
                        text: cell.symbol().into(),
                        first: cell,
                    }),
                }
                x += width as u16;
            }
            row
        })
    }
}
