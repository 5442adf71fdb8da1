//! The drawings of a page as one SVG picture, under the page's heading and note.

use std::fmt::Write;

use super::drawing::{
    Drawing, DrawnShape, LabelAlign, LabelStyle, LineStyle, PagePoint, drawings_of,
};
use super::escape_xml;
use crate::explain::{Page, Part};
use crate::support::text_width;

/// The pixels to a point. Text of 9 points is then as large as that of a web page.
const PIXELS: f64 = 1.5;
/// The room around and between drawings, in points.
const MARGIN: f64 = 10.0;
/// The most characters in a line of the heading, and of a note.
const HEADING_LENGTH: usize = 80;
const NOTE_LENGTH: usize = 48;
/// The room for one character of those.
const CAPTION_CHARACTER_WIDTH: f64 = 6.0;
const CAPTION_LINE_HEIGHT: f64 = 13.0;

impl Page {
    pub fn to_svg(&self) -> String {
        let mut picture = SvgBody {
            elements: String::new(),
            width: 0.0,
            bottom: MARGIN,
        };
        if let Some(Part::Heading(heading)) = self.parts.first() {
            picture.add_caption(heading, HEADING_LENGTH, "bold");
        }
        for part in &self.parts {
            if let Part::Note(note) = part {
                picture.add_caption(note, NOTE_LENGTH, "normal");
            }
            for drawing in drawings_of(part, text_width) {
                picture.add_drawing(&drawing);
            }
        }
        let body = picture.elements;
        let width = (picture.width + 2.0 * MARGIN).ceil();
        let height = picture.bottom.ceil();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.0}\" height=\"{:.0}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n",
            PIXELS * width,
            PIXELS * height,
        )
    }
}

/// Captions and drawings, one below the other.
struct SvgBody {
    elements: String,
    /// The width of the widest.
    width: f64,
    /// Where the next one starts.
    bottom: f64,
}

impl SvgBody {
    fn add_caption(&mut self, text: &str, line_length: usize, font_weight: &str) {
        for line in textwrap::wrap(text, line_length) {
            self.width = self
                .width
                .max(CAPTION_CHARACTER_WIDTH * text_width(&line) as f64);
            self.bottom += CAPTION_LINE_HEIGHT;
            _ = writeln!(
                self.elements,
                "<text x=\"{MARGIN}\" y=\"{}\" font-size=\"10\" font-weight=\"{font_weight}\">{}</text>",
                self.bottom,
                escape_xml(&line)
            );
        }
        self.bottom += MARGIN;
    }

    fn add_drawing(&mut self, drawing: &Drawing) {
        let top = self.bottom;
        _ = writeln!(
            self.elements,
            "<g transform=\"translate({MARGIN} {top:.1})\">"
        );
        for shape in &drawing.shapes {
            self.elements += &element(shape);
            self.elements.push('\n');
        }
        self.elements += "</g>\n";
        self.width = self.width.max(drawing.width);
        self.bottom += drawing.height + MARGIN;
    }
}

fn element(shape: &DrawnShape) -> String {
    match shape {
        DrawnShape::Line { points, style } => line(points, style),
        DrawnShape::Box {
            from,
            to,
            fill,
            outline,
        } => {
            let border = match outline {
                Some(colour) => format!(
                    " rx=\"3\" stroke=\"#{}\" stroke-width=\"0.6\"",
                    colour.digits
                ),
                None => String::new(),
            };
            format!(
                "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" fill=\"#{}\"{border}/>",
                from.x,
                from.y,
                to.x - from.x,
                to.y - from.y,
                fill.digits
            )
        }
        DrawnShape::Disc {
            centre,
            radius,
            fill,
        } => format!(
            "<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius}\" fill=\"#{}\"/>",
            centre.x, centre.y, fill.digits
        ),
        DrawnShape::Text { at, text, style } => label(*at, text, style),
    }
}

fn line(points: &[PagePoint], style: &LineStyle) -> String {
    let mut corners = Vec::new();
    for PagePoint { x, y } in points {
        corners.push(format!("{x:.1},{y:.1}"));
    }
    let dashes = match style.dashes {
        Some([dash, gap]) => format!(" stroke-dasharray=\"{dash} {gap}\""),
        None => String::new(),
    };
    format!(
        "<polyline points=\"{}\" fill=\"none\" stroke=\"#{}\" stroke-width=\"{}\"{dashes}/>",
        corners.join(" "),
        style.colour.digits,
        style.width
    )
}

fn label(at: PagePoint, text: &str, style: &LabelStyle) -> String {
    let anchor = match style.align {
        LabelAlign::Start => "start",
        LabelAlign::Middle => "middle",
        LabelAlign::End => "end",
    };
    let font = if style.is_verbatim {
        " font-family=\"monospace\""
    } else {
        ""
    };
    format!(
        "<text x=\"{:.1}\" y=\"{:.1}\" font-size=\"{}\" text-anchor=\"{anchor}\" fill=\"#{}\"{font}>{}</text>",
        at.x,
        style.baseline(at),
        style.size,
        style.colour.digits,
        escape_xml(text)
    )
}
