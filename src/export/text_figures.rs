//! Worksheets and trees as lines of text, for the formats that cannot draw.

use crate::explain::Sketch;
use crate::explain::worksheet::Worksheet;
use crate::support::text_width;

/// The most columns that a band of a worksheet takes.
const BAND_WIDTH: usize = 96;

impl Worksheet {
    /// The finished work, with an empty line between its bands.
    pub(super) fn to_lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        for band in self.bands(BAND_WIDTH, &text_width) {
            if !lines.is_empty() {
                lines.push(String::new());
            }
            for pieces in band.lines {
                let line: String = pieces.into_iter().map(|piece| piece.text).collect();
                lines.push(line.trim_end().to_owned());
            }
        }
        lines
    }
}

impl Sketch {
    /// The tree from the left, a line for each node, with each digit on its branch.
    pub(super) fn to_lines(&self) -> Vec<String> {
        let mut lines = Vec::new();
        // For each ancestor below the root, whether its parent's line goes on to a later child.
        let mut goes_on: Vec<bool> = Vec::new();
        for (index, node) in self.nodes().iter().enumerate() {
            goes_on.truncate(node.depth.saturating_sub(1));
            let mut line = String::new();
            for &is_drawn in &goes_on {
                line += if is_drawn { "│    " } else { "     " };
            }
            if let Some(digit) = node.edge {
                let has_sibling = self.has_later_sibling(index);
                let corner = if has_sibling { '├' } else { '└' };
                line += &format!("{corner}─{digit}─ ");
                goes_on.push(has_sibling);
            }
            line += &format!("{} {}", node.label, node.note);
            lines.push(line.trim_end().to_owned());
        }
        lines
    }

    fn has_later_sibling(&self, index: usize) -> bool {
        let depth = self.nodes()[index].depth;
        let mut later = self.nodes()[index + 1..].iter();
        let next = later.find(|node| node.depth <= depth);
        next.is_some_and(|node| node.depth == depth)
    }
}
