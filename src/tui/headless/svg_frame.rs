//! A finished frame as SVG, for the pictures of the manual.

use std::fmt::Write;

use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier};

use super::picture::{Picture, StyledText};
use crate::export::escape_xml;

// Sizes are in pixels.
const CELL_WIDTH: usize = 9;
const CELL_HEIGHT: usize = 18;
/// The distance from the top of a cell to the line that its letters stand on.
const BASELINE: usize = 14;
const MARGIN: usize = 10;

const PAPER: &str = "#1b1e24";
const INK: &str = "#d7dae0";

/// Each emphasis with the attribute that shows it.
const ATTRIBUTES: [(Modifier, &str); 3] = [
    (Modifier::BOLD, " font-weight=\"bold\""),
    (Modifier::DIM, " opacity=\".6\""),
    (Modifier::UNDERLINED, " text-decoration=\"underline\""),
];

impl Picture<'_> {
    pub fn svg(&self) -> String {
        let mut rows = String::new();
        for row in self.svg_rows() {
            rows += &row;
            rows.push('\n');
        }
        svg_document(self.area(), &rows)
    }

    /// The SVG elements of each row.
    pub(super) fn svg_rows(&self) -> Vec<String> {
        let mut rows = Vec::new();
        for (row, texts) in self.rows(self.area()).iter().enumerate() {
            let mut elements = String::new();
            for styled in texts {
                write_text(&mut elements, styled, row);
            }
            rows.push(elements);
        }
        rows
    }
}

/// A picture of a screen of the size of `area`, with `elements` on its background.
pub(super) fn svg_document(area: Rect, elements: &str) -> String {
    let width = usize::from(area.width) * CELL_WIDTH + 2 * MARGIN;
    let height = usize::from(area.height) * CELL_HEIGHT + 2 * MARGIN;
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width}\" height=\"{height}\" \
         viewBox=\"0 0 {width} {height}\" \
         font-family=\"'DejaVu Sans Mono',Menlo,Consolas,monospace\" font-size=\"15\" \
         xml:space=\"preserve\">\n\
         <rect width=\"{width}\" height=\"{height}\" rx=\"6\" fill=\"{PAPER}\"/>\n\
         {elements}</svg>\n"
    )
}

fn write_text(svg: &mut String, styled: &StyledText, row: usize) {
    let x = MARGIN + styled.column * CELL_WIDTH;
    let y = MARGIN + row * CELL_HEIGHT;
    let width = styled.width * CELL_WIDTH;
    let mut fill = fill_of(styled.colour);
    if styled.emphasis.contains(Modifier::REVERSED) {
        _ = write!(
            svg,
            "<rect x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{CELL_HEIGHT}\" fill=\"{fill}\"/>"
        );
        fill = PAPER;
    }
    if styled.text.trim().is_empty() {
        return;
    }
    let mut style = String::new();
    for (emphasis, attribute) in ATTRIBUTES {
        if styled.emphasis.contains(emphasis) {
            style += attribute;
        }
    }
    let text = escape_xml(&styled.text).replace(' ', "\u{a0}");
    // The length keeps the columns in line in whatever font the viewer has.
    _ = write!(
        svg,
        "<text x=\"{x}\" y=\"{}\" textLength=\"{width}\" fill=\"{fill}\"{style}>{text}</text>",
        y + BASELINE
    );
}

fn fill_of(colour: Color) -> &'static str {
    match colour {
        Color::Red => "#f0717a",
        Color::Green => "#8fcf72",
        Color::Yellow => "#e5c07b",
        Color::Blue => "#61afef",
        Color::Magenta => "#d28ae8",
        Color::Cyan => "#56c6d2",
        _ => INK,
    }
}
