//! A drawing as a TikZ picture.

use std::collections::BTreeSet;
use std::fmt::Write;

use super::formula::FormulaSetter;
use super::verbatim::escape;
use crate::export::drawing::{
    Drawing, DrawnShape, LabelAlign, LabelStyle, LineStyle, PagePoint, PrintColour,
};

pub(super) fn picture(drawing: &Drawing, setter: &FormulaSetter) -> String {
    let mut writer = TikzWriter {
        setter,
        colours: BTreeSet::new(),
    };
    let mut commands = String::new();
    for shape in &drawing.shapes {
        _ = writeln!(commands, "{};", writer.command(shape));
    }
    let mut text = String::from("\\begin{center}\n");
    for PrintColour { digits } in writer.colours {
        _ = writeln!(text, "\\definecolor{{c{digits}}}{{HTML}}{{{digits}}}");
    }
    text += "\\begin{tikzpicture}[x=1pt, y=-1pt, inner sep=0]\n";
    _ = writeln!(
        text,
        "\\useasboundingbox (0, 0) rectangle ({:.1}, {:.1});",
        drawing.width, drawing.height
    );
    text + &commands + "\\end{tikzpicture}\n\\end{center}\n"
}

struct TikzWriter<'a> {
    setter: &'a FormulaSetter,
    /// The colours that were used, and so must be defined.
    colours: BTreeSet<PrintColour>,
}

impl TikzWriter<'_> {
    fn name_of(&mut self, colour: PrintColour) -> String {
        self.colours.insert(colour);
        format!("c{}", colour.digits)
    }

    fn command(&mut self, shape: &DrawnShape) -> String {
        match shape {
            DrawnShape::Line { points, style } => self.line(points, style),
            DrawnShape::Box {
                from,
                to,
                fill,
                outline,
            } => {
                let mut options = self.name_of(*fill);
                if let Some(outline) = outline {
                    options += &format!(", draw={}, rounded corners=3pt", self.name_of(*outline));
                }
                format!(
                    "\\fill[{options}] {} rectangle {}",
                    coordinate(*from),
                    coordinate(*to)
                )
            }
            DrawnShape::Disc {
                centre,
                radius,
                fill,
            } => {
                format!(
                    "\\fill[{}] {} circle ({radius}pt)",
                    self.name_of(*fill),
                    coordinate(*centre)
                )
            }
            DrawnShape::Text { at, text, style } => self.label(*at, text, style),
        }
    }

    fn line(&mut self, points: &[PagePoint], style: &LineStyle) -> String {
        let mut options = format!(
            "{}, line width={}pt",
            self.name_of(style.colour),
            style.width
        );
        if let Some([dash, gap]) = style.dashes {
            options += &format!(", dash pattern=on {dash}pt off {gap}pt");
        }
        let corners: Vec<String> = points.iter().map(|&at| coordinate(at)).collect();
        let rows: Vec<String> = corners.chunks(5).map(|row| row.join(" -- ")).collect();
        format!("\\draw[{options}] {}", rows.join("\n  -- "))
    }

    fn label(&mut self, at: PagePoint, text: &str, style: &LabelStyle) -> String {
        let anchor = match style.align {
            LabelAlign::Start => "base west",
            LabelAlign::Middle => "base",
            LabelAlign::End => "base east",
        };
        let content = if style.is_verbatim {
            format!("\\texttt{{{}}}", escape(text))
        } else {
            self.setter.label(text)
        };
        let y = style.baseline(at);
        format!(
            "\\node[{}, anchor={anchor}] at {} {{\\fontsize{{{}}}{{0}}\\selectfont {content}}}",
            self.name_of(style.colour),
            coordinate(PagePoint { y, ..at }),
            style.size,
        )
    }
}

fn coordinate(PagePoint { x, y }: PagePoint) -> String {
    format!("({x:.1}, {y:.1})")
}
