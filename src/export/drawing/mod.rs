//! Trees and charts laid out as shapes, which SVG and TikZ then write in their own words.
//!
//! Lengths are in points, and y runs down. No drawing is larger than a page, and none is scaled to
//! fit one: a tree that is too large for one layout gets another.

mod chart;
mod levels;
mod sideways_tree;
mod upright_tree;

use crate::explain::{Part, Sketch};
use crate::support::KeptEnds;

/// The room that both A4 and Letter leave within margins of 2 cm, less a heading.
pub(super) const PAGE_WIDTH: f64 = 480.0;
pub(super) const PAGE_HEIGHT: f64 = 630.0;
/// The width of a character of a typewriter font, as a share of the font's size.
const CHARACTER_WIDTH: f64 = 0.6;
/// The most characters of a name in a drawing.
const MAX_NAME: usize = 26;

/// Tells how many characters wide a name is in the format that will write it.
pub(super) type NameMeasure = fn(&str) -> usize;

pub(super) struct Drawing {
    pub width: f64,
    pub height: f64,
    /// Later ones lie on top of earlier ones.
    pub shapes: Vec<DrawnShape>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) struct PagePoint {
    pub x: f64,
    pub y: f64,
}

pub(super) enum DrawnShape {
    Line {
        points: Vec<PagePoint>,
        style: LineStyle,
    },
    /// A filled rectangle. With an outline, its corners are round.
    Box {
        from: PagePoint,
        to: PagePoint,
        fill: PrintColour,
        outline: Option<PrintColour>,
    },
    Disc {
        centre: PagePoint,
        radius: f64,
        fill: PrintColour,
    },
    /// `at` is halfway up the letters.
    Text {
        at: PagePoint,
        text: String,
        style: LabelStyle,
    },
}

#[derive(Clone, Copy)]
pub(super) struct LineStyle {
    pub colour: PrintColour,
    pub width: f64,
    /// The lengths of a dash and of the gap after it. A solid line has none.
    pub dashes: Option<[f64; 2]>,
}

#[derive(Clone, Copy)]
pub(super) struct LabelStyle {
    pub size: u8,
    pub colour: PrintColour,
    pub align: LabelAlign,
    /// Whether it is a name or digits, which stand as they are in a typewriter font.
    pub is_verbatim: bool,
}

/// The part of a label that stands at its point.
#[derive(Clone, Copy)]
pub(super) enum LabelAlign {
    Start,
    Middle,
    End,
}

/// A colour, as six hexadecimal digits.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct PrintColour {
    pub digits: &'static str,
}

const BLACK: PrintColour = PrintColour { digits: "000000" };
const GREY: PrintColour = PrintColour { digits: "555555" };
const LIGHT_GREY: PrintColour = PrintColour { digits: "DDDDDD" };
const WHITE: PrintColour = PrintColour { digits: "FFFFFF" };
const BLUE: PrintColour = PrintColour { digits: "1558B0" };
const PALE_BLUE: PrintColour = PrintColour { digits: "EEF3FB" };
const ORANGE: PrintColour = PrintColour { digits: "D9822B" };
const GREEN: PrintColour = PrintColour { digits: "1E7B34" };

/// The drawings of a part of a page. Most parts have none, and a tree may need two.
pub(super) fn drawings_of(part: &Part, measure: NameMeasure) -> Vec<Drawing> {
    match part {
        Part::Tree(sketch) => tree(sketch, measure),
        Part::Levels(levels) => vec![levels::draw(levels)],
        Part::Chart(chart) => vec![chart::draw(chart)],
        Part::Heading(_)
        | Part::Text(_)
        | Part::Note(_)
        | Part::Facts(_)
        | Part::Lines(_)
        | Part::Table(_)
        | Part::Worksheet(_) => Vec::new(),
    }
}

fn tree(sketch: &Sketch, measure: NameMeasure) -> Vec<Drawing> {
    let mut nodes = sketch.nodes().to_vec();
    for node in &mut nodes {
        node.label = short_name(&node.label, measure);
    }
    let sketch = Sketch(nodes);
    match upright_tree::draw(&sketch, measure) {
        Some(drawing) => vec![drawing],
        None => sideways_tree::draw(&sketch, measure),
    }
}

/// A name, cut in its middle if it is too long for a drawing.
pub(super) fn short_name(name: &str, measure: NameMeasure) -> String {
    KeptEnds::within(MAX_NAME).of_text(name, measure)
}

fn point(x: f64, y: f64) -> PagePoint {
    PagePoint { x, y }
}

/// The room for so many characters of a typewriter font.
fn width_of(characters: usize, size: u8) -> f64 {
    CHARACTER_WIDTH * f64::from(size) * characters as f64
}

impl LineStyle {
    const fn solid(colour: PrintColour, width: f64) -> Self {
        Self {
            colour,
            width,
            dashes: None,
        }
    }

    const fn dashed(self, dash: f64, gap: f64) -> Self {
        Self {
            dashes: Some([dash, gap]),
            ..self
        }
    }

    /// A branch of a tree, which is dashed if it leads to no codeword.
    fn branch(is_unused: bool) -> Self {
        let solid = Self::solid(GREY, 0.6);
        if is_unused {
            solid.dashed(2.0, 2.0)
        } else {
            solid
        }
    }
}

impl LabelStyle {
    /// For words, figures and formulas.
    const fn prose(size: u8, align: LabelAlign) -> Self {
        Self {
            size,
            colour: BLACK,
            align,
            is_verbatim: false,
        }
    }

    const fn verbatim(size: u8, align: LabelAlign) -> Self {
        Self {
            is_verbatim: true,
            ..Self::prose(size, align)
        }
    }

    /// The y of the line that the letters stand on, for a label at `at`.
    pub fn baseline(&self, at: PagePoint) -> f64 {
        at.y + 0.33 * f64::from(self.size)
    }

    const fn in_colour(self, colour: PrintColour) -> Self {
        Self { colour, ..self }
    }
}

impl Drawing {
    fn new(width: f64, height: f64) -> Self {
        Self {
            width,
            height,
            shapes: Vec::new(),
        }
    }

    fn line(&mut self, points: &[PagePoint], style: LineStyle) {
        let points = points.to_vec();
        self.shapes.push(DrawnShape::Line { points, style });
    }

    fn bar(&mut self, from: PagePoint, to: PagePoint, fill: PrintColour) {
        let outline = None;
        self.shapes.push(DrawnShape::Box {
            from,
            to,
            fill,
            outline,
        });
    }

    fn disc(&mut self, centre: PagePoint, radius: f64, fill: PrintColour) {
        self.shapes.push(DrawnShape::Disc {
            centre,
            radius,
            fill,
        });
    }

    fn text(&mut self, at: PagePoint, text: &str, style: LabelStyle) {
        if !text.is_empty() {
            let text = text.to_owned();
            self.shapes.push(DrawnShape::Text { at, text, style });
        }
    }
}
