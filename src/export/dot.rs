//! A tree in Graphviz's DOT language.

use std::fmt::Write;

use crate::explain::Sketch;

const OPENING: &str = "digraph code {
  ordering=out;
  node [shape=plaintext];
  edge [arrowhead=none];
";

/// A tree with more leaves grows to the right, so that it is long and not wide.
const MAX_UPRIGHT_LEAVES: usize = 16;

impl Sketch {
    pub fn to_dot(&self) -> String {
        let mut dot = String::from(OPENING);
        if self.leaf_count() > MAX_UPRIGHT_LEAVES {
            dot += "  rankdir=LR;\n  nodesep=0.05;\n  ranksep=0.2;\n";
        }
        let places = self.places();
        for (index, node) in self.nodes().iter().enumerate() {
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
        dot + "}\n"
    }
}

fn escape(text: &str) -> String {
    text.replace('\\', "\\\\")
        .replace('"', "\\\"")
        .replace('&', "&amp;")
}
