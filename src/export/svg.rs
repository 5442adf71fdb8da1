//! A tree as SVG. All sizes are in pixels.

use std::fmt::Write;

use super::escape_xml;
use crate::explain::{Sketch, SketchNode};

/// The distance from a parent down to its children.
const LEVEL_HEIGHT: f64 = 76.0;
const CHARACTER_WIDTH: f64 = 8.5;
/// How far a node's box reaches above its anchor.
const ABOVE_ANCHOR: f64 = 14.0;

/// The point that a node is drawn around: the middle of its label.
#[derive(Clone, Copy)]
struct Anchor {
    x: f64,
    y: f64,
}

impl Sketch {
    pub fn to_svg(&self) -> String {
        let leaf_width = 26.0 + CHARACTER_WIDTH * self.widest_text() as f64;
        let places = self.places();
        let mut anchors = Vec::new();
        for (node, place) in self.nodes().iter().zip(&places) {
            anchors.push(Anchor {
                x: 10.0 + leaf_width * (place.across + 0.5),
                y: 30.0 + LEVEL_HEIGHT * node.depth as f64,
            });
        }

        // The branches come first in the file, so that the nodes lie on top of them.
        let mut branches = String::new();
        let mut nodes = String::new();
        for (index, node) in self.nodes().iter().enumerate() {
            if let Some(parent) = places[index].parent {
                write_branch(&mut branches, node, anchors[parent], anchors[index]);
            }
            write_node(&mut nodes, node, anchors[index], leaf_width);
        }

        let width = 20.0 + leaf_width * self.leaf_count() as f64;
        let height = 70.0 + LEVEL_HEIGHT * self.depth() as f64;
        format!(
            "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{width:.0}\" height=\"{height:.0}\" \
             viewBox=\"0 0 {width:.0} {height:.0}\" \
             font-family=\"monospace\" font-size=\"14\" text-anchor=\"middle\">\n\
             <rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n{branches}{nodes}</svg>\n"
        )
    }
}

/// The line down to `node`, with its digit on a white disc halfway.
fn write_branch(svg: &mut String, node: &SketchNode, from: Anchor, to: Anchor) {
    let Some(digit) = node.edge else { return };
    let dashes = if node.is_unused {
        " stroke-dasharray=\"4\""
    } else {
        ""
    };
    let start = format!("{:.0} {:.0}", from.x, from.y + 10.0);
    let end = format!("{:.0} {:.0}", to.x, to.y - ABOVE_ANCHOR);
    _ = writeln!(svg, "<path d=\"M{start}L{end}\" stroke=\"#555\"{dashes}/>");

    let x = from.x.midpoint(to.x);
    let y = from.y.midpoint(to.y);
    let baseline = y + 5.0;
    _ = write!(
        svg,
        "<circle cx=\"{x:.0}\" cy=\"{y:.0}\" r=\"9\" fill=\"#fff\"/>"
    );
    _ = writeln!(
        svg,
        "<text x=\"{x:.0}\" y=\"{baseline:.0}\" fill=\"#1558b0\">{digit}</text>"
    );
}

/// The label above the note, in a box if the node stands for a block.
fn write_node(svg: &mut String, node: &SketchNode, Anchor { x, y }: Anchor, leaf_width: f64) {
    if node.symbol.is_some() {
        let left = x - leaf_width / 2.0 + 5.0;
        let top = y - ABOVE_ANCHOR;
        let width = leaf_width - 10.0;
        _ = write!(
            svg,
            "<rect x=\"{left:.0}\" y=\"{top:.0}\" width=\"{width:.0}\" height=\"42\" rx=\"6\" \
             fill=\"#eef3fb\" stroke=\"#555\"/>"
        );
    }
    write_text(svg, &node.label, x, y + 4.0);
    write_text(svg, &node.note, x, y + 21.0);
}

fn write_text(svg: &mut String, text: &str, x: f64, baseline: f64) {
    if !text.is_empty() {
        let text = escape_xml(text);
        _ = writeln!(svg, "<text x=\"{x:.0}\" y=\"{baseline:.0}\">{text}</text>");
    }
}
