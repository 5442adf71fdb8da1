//! A whole sketch in few columns, for when its full form does not fit. Only the blocks are named.

use super::{TreeSpot, Wires};
use crate::code::digit_char;
use crate::explain::SketchNode;
use crate::explain::packed_tree::{NodeSize, PackedSpacing, PackedTree};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

const MAX_GAP: usize = 3;

/// Draws the forest if all of it fits, and returns a note on how to read it.
pub(super) fn draw_packed(canvas: &mut Canvas<'_>, nodes: &[SketchNode]) -> Option<String> {
    let mut labels = Vec::new();
    let mut sizes = Vec::new();
    for (index, node) in nodes.iter().enumerate() {
        let is_fork = nodes
            .get(index + 1)
            .is_some_and(|next| next.depth > node.depth);
        let label = label_of(node, is_fork);
        sizes.push(NodeSize {
            depth: node.depth,
            width: canvas.look.width(label).max(1),
            height: 1,
        });
        labels.push(label);
    }
    let (tree, spacing) = roomiest(&sizes, canvas)?;
    let shows_digits = spacing.level_rows > 1;
    if !shows_digits && !digits_follow_from_order(nodes, &tree) {
        return None;
    }

    let left = (canvas.width() - tree.width) / 2;
    let top = (canvas.height() - tree.height) / 2;
    let canvas = &mut canvas.part(left, top, usize::MAX, usize::MAX);
    wires(nodes, &tree).draw(canvas);
    for ((node, at), label) in nodes.iter().zip(&tree.nodes).zip(labels) {
        if shows_digits && let Some(digit) = node.edge {
            canvas.set(at.x, at.y - 1, digit, theme::PLAIN);
        }
        let style = node.symbol.map_or(theme::MUTED, theme::symbol);
        canvas.put(at.x, at.y, label, style);
    }
    let note = if shows_digits { "" } else { "0 goes down" };
    Some(note.into())
}

fn label_of(node: &SketchNode, is_fork: bool) -> &str {
    if node.is_unused {
        "░"
    } else if is_fork && node.symbol.is_none() {
        ""
    } else {
        &node.label
    }
}

/// The layout with a row for the digits if that fits, and then with the widest gaps.
fn roomiest(sizes: &[NodeSize], canvas: &Canvas<'_>) -> Option<(PackedTree, PackedSpacing)> {
    let mut spacings = PackedSpacing::tightest_first(MAX_GAP, 2);
    // Digits that stood side by side would read as a codeword.
    spacings.retain(|spacing| spacing.level_rows == 1 || spacing.gap > 0);
    spacings.sort_by_key(|spacing| spacing.level_rows);
    for spacing in spacings.into_iter().rev() {
        let tree = PackedTree::new(sizes, spacing);
        if tree.width <= canvas.width() && tree.height <= canvas.height() {
            return Some((tree, spacing));
        }
    }
    None
}

/// Whether the branches of every node are 0, 1 and so on with none left out.
fn digits_follow_from_order(nodes: &[SketchNode], tree: &PackedTree) -> bool {
    let mut branches_seen = vec![0; nodes.len()];
    for (node, at) in nodes.iter().zip(&tree.nodes) {
        if let Some(parent) = at.parent {
            if node.edge != Some(digit_char(branches_seen[parent])) {
                return false;
            }
            branches_seen[parent] += 1;
        }
    }
    true
}

fn wires(nodes: &[SketchNode], tree: &PackedTree) -> Wires {
    let mut wires = Wires::default();
    for (node, child) in nodes.iter().zip(&tree.nodes) {
        let Some(parent) = child.parent.map(|parent| tree.nodes[parent]) else {
            continue;
        };
        let corners = [
            (parent.x, parent.y),
            (child.x, parent.y),
            (child.x, child.y),
        ];
        let corners = corners.map(|(x, y)| TreeSpot { x, y });
        wires.lay(&corners, node.is_new.then_some(theme::ACCENT));
    }
    wires
}
