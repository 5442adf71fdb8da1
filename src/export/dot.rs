//! A tree in Graphviz's DOT language.

use std::fmt::Write;

use crate::explain::{Page, Part, Sketch};

const OPENING: &str = "digraph code {
  ordering=out;
  node [shape=plaintext];
  edge [arrowhead=none];
";

/// A tree with more leaves grows to the right, so that it is long and not wide.
const MAX_UPRIGHT_LEAVES: usize = 16;

/// The most characters in a line of a note.
const NOTE_LENGTH: usize = 48;

impl Page {
    /// The page's tree, with its note as the caption.
    pub fn to_dot(&self) -> String {
        let mut dot = String::from(OPENING);
        for part in &self.parts {
            if let Part::Note(note) = part {
                let caption = escape(&textwrap::fill(note, NOTE_LENGTH)).replace('\n', "\\n");
                _ = writeln!(dot, "  label=\"{caption}\";");
            } else if let Part::Tree(sketch) = part {
                write_tree(&mut dot, sketch);
            }
        }
        dot + "}\n"
    }
}

fn write_tree(dot: &mut String, sketch: &Sketch) {
    if sketch.leaf_count() > MAX_UPRIGHT_LEAVES {
        *dot += "  rankdir=LR;\n  nodesep=0.05;\n  ranksep=0.2;\n";
    }
    let places = sketch.places();
    for (index, node) in sketch.nodes().iter().enumerate() {
        let mut label = escape(&node.label);
        if !node.note.is_empty() {
            label = format!("{label}\\n{}", escape(&node.note));
        }
        let shape = if node.symbol.is_some() {
            ", shape=box, style=rounded"
        } else {
            ""
        };
        _ = writeln!(dot, "  n{index} [label=\"{label}\"{shape}];");
        if let Some(parent) = places[index].parent
            && let Some(digit) = node.edge
        {
            let dashes = if node.is_unused { ", style=dashed" } else { "" };
            _ = writeln!(dot, "  n{parent} -> n{index} [label=\" {digit}\"{dashes}];");
        }
    }
}

fn escape(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
