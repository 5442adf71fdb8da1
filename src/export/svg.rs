//! The drawings of a page as one SVG picture, under the page's heading.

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
/// The most characters in a line of the heading, and the room for one of them.
const HEADING_LENGTH: usize = 80;
const HEADING_CHARACTER_WIDTH: f64 = 6.0;

impl Page {
    pub fn to_svg(&self) -> String {
        let mut body = String::new();
        let mut y = MARGIN;
        let mut widest: f64 = 0.0;
        if let Some(Part::Heading(heading)) = self.parts.first() {
            for line in textwrap::wrap(heading, HEADING_LENGTH) {
                widest = widest.max(HEADING_CHARACTER_WIDTH * text_width(&line) as f64);
                y += 13.0;
                let line = escape_xml(&line);
                _ = writeln!(
                    body,
                    "<text x=\"{MARGIN}\" y=\"{y}\" font-size=\"10\" font-weight=\"bold\">{line}</text>"
                );
            }
            y += MARGIN;
        }
        for part in &self.parts {
            for drawing in drawings_of(part, text_width) {
                write_drawing(&mut body, &drawing, y);
                widest = widest.max(drawing.width);
                y += drawing.height + MARGIN;
            }
        }
        let width = (widest + 2.0 * MARGIN).ceil();
        let height = y.ceil();
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{:.0}\" height=\"{:.0}\" \
             viewBox=\"0 0 {width} {height}\" font-family=\"Helvetica, Arial, sans-serif\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{body}</svg>\n",
            PIXELS * width,
            PIXELS * height,
        )
    }
}

fn write_drawing(svg: &mut String, drawing: &Drawing, top: f64) {
    _ = writeln!(svg, "<g transform=\"translate({MARGIN} {top:.1})\">");
    for shape in &drawing.shapes {
        *svg += &element(shape);
        svg.push('\n');
    }
    *svg += "</g>\n";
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
                Some(colour) => format!(" rx=\"3\" stroke=\"#{}\" stroke-width=\"0.6\"", colour.0),
                None => String::new(),
            };
            format!(
                "<rect x=\"{:.1}\" y=\"{:.1}\" width=\"{:.1}\" height=\"{:.1}\" fill=\"#{}\"{border}/>",
                from.x,
                from.y,
                to.x - from.x,
                to.y - from.y,
                fill.0
            )
        }
        DrawnShape::Disc {
            centre,
            radius,
            fill,
        } => format!(
            "<circle cx=\"{:.1}\" cy=\"{:.1}\" r=\"{radius}\" fill=\"#{}\"/>",
            centre.x, centre.y, fill.0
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
        style.colour.0,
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
        style.colour.0,
        escape_xml(text)
    )
}
