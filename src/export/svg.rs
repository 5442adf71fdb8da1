//! A tree as Graphviz's DOT, and as SVG.

use std::fmt::Write;

use super::escape_xml;
use crate::explain::Sketch;

impl Sketch {
    pub fn to_dot(&self) -> String {
        let escape = |text: &str| {
            text.replace('\\', "\\\\")
                .replace('"', "\\\"")
                .replace('&', "&amp;")
        };
        let mut dot = String::from(
            "digraph code {\n  ordering=out;\n  node [shape=plaintext];\n  edge [arrowhead=none];\n",
        );
        for (index, (knot, (_, parent))) in self.0.iter().zip(self.places()).enumerate() {
            let label = if knot.note.is_empty() {
                escape(&knot.label)
            } else {
                format!("{}\\n{}", escape(&knot.label), escape(&knot.note))
            };
            _ = writeln!(
                dot,
                "  n{index} [label=\"{label}\"{}];",
                if knot.symbol.is_some() {
                    ", shape=box, style=rounded"
                } else {
                    ""
                }
            );
            if let Some((parent, edge)) = parent.zip(knot.edge) {
                _ = writeln!(
                    dot,
                    "  n{parent} -> n{index} [label=\" {edge}\"{}];",
                    if knot.is_unused { ", style=dashed" } else { "" }
                );
            }
        }
        dot + "}\n"
    }

    pub fn to_svg(&self) -> String {
        const LEVEL: f64 = 76.0;
        let (places, (leaves, depth), slot) = (
            self.places(),
            self.extent(),
            26.0 + 8.5 * self.widest() as f64,
        );
        let at = |index: usize| {
            (
                10.0 + slot * (places[index].0 + 0.5),
                30.0 + LEVEL * self.0[index].depth as f64,
            )
        };
        let (width, height) = (20.0 + slot * leaves as f64, 70.0 + LEVEL * depth as f64);
        let (mut branches, mut nodes) = (String::new(), String::new());
        for (index, knot) in self.0.iter().enumerate() {
            let (x, y) = at(index);
            if let Some((parent, edge)) = places[index].1.zip(knot.edge) {
                let ((from_x, from_y), dash) = (
                    at(parent),
                    if knot.is_unused {
                        " stroke-dasharray=\"4\""
                    } else {
                        ""
                    },
                );
                let (middle_x, middle_y) = (from_x.midpoint(x), from_y.midpoint(y));
                _ = writeln!(
                    branches,
                    "<path d=\"M{from_x:.0} {:.0}L{x:.0} {:.0}\" stroke=\"#555\"{dash}/>",
                    from_y + 10.0,
                    y - 14.0
                );
                _ = write!(
                    branches,
                    "<circle cx=\"{middle_x:.0}\" cy=\"{middle_y:.0}\" r=\"9\" fill=\"#fff\"/>"
                );
                _ = writeln!(
                    branches,
                    "<text x=\"{middle_x:.0}\" y=\"{:.0}\" fill=\"#1558b0\">{edge}</text>",
                    middle_y + 5.0
                );
            }
            if knot.symbol.is_some() {
                let (left, wide) = (x - slot / 2.0 + 5.0, slot - 10.0);
                _ = write!(
                    nodes,
                    "<rect x=\"{left:.0}\" y=\"{:.0}\" width=\"{wide:.0}\" height=\"42\" rx=\"6\" fill=\"#eef3fb\" stroke=\"#555\"/>",
                    y - 14.0
                );
            }
            for (text, drop) in [(&knot.label, 4.0), (&knot.note, 21.0)]
                .into_iter()
                .filter(|(text, _)| !text.is_empty())
            {
                _ = writeln!(
                    nodes,
                    "<text x=\"{x:.0}\" y=\"{:.0}\">{}</text>",
                    y + drop,
                    escape_xml(text)
                );
            }
        }
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" viewBox=\"0 0 {width:.0} {height:.0}\" \
             font-family=\"monospace\" font-size=\"14\" text-anchor=\"middle\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{branches}{nodes}</svg>\n"
        )
    }
}
