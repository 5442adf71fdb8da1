//! A whole sketch in few columns, for when its full form does not fit. Only the blocks are named.

use super::tree_art::{TreeSpot, Wires};
use crate::code::digit_char;
use crate::explain::SketchNode;
use crate::explain::packed_tree::{NodeSize, PackedSpacing, PackedTree};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// Stands for a dummy or an unused branch. It is no letter, in ASCII either.
pub(in crate::tui) const UNUSED_MARK: &str = "░";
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
    let spacing = roomiest_spacing(&sizes, canvas)?;
    let tree = PackedTree::new(&sizes, spacing);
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
        UNUSED_MARK
    } else if is_fork && node.symbol.is_none() {
        ""
    } else {
        &node.label
    }
}

/// The spacing with a row for the digits if that fits, and then with the widest gaps.
fn roomiest_spacing(sizes: &[NodeSize], canvas: &Canvas<'_>) -> Option<PackedSpacing> {
    let mut spacings = PackedSpacing::tightest_first(MAX_GAP, 2);
    // Digits that stood side by side would read as a codeword.
    spacings.retain(|spacing| spacing.level_rows == 1 || spacing.gap > 0);
    spacings.sort_by_key(|spacing| spacing.level_rows);
    for spacing in spacings.into_iter().rev() {
        let tree = PackedTree::new(sizes, spacing);
        if tree.width <= canvas.width() && tree.height <= canvas.height() {
            return Some(spacing);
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
    for (index, node) in nodes.iter().enumerate() {
        wires.lay(
            &packed_branch(tree, index),
            node.is_new.then_some(theme::ACCENT),
        );
    }
    wires
}

/// The corners of the line from a node's parent to the node. A root has none.
pub(in crate::tui) fn packed_branch(tree: &PackedTree, node: usize) -> Vec<TreeSpot> {
    let child = tree.nodes[node];
    let Some(parent) = child.parent.map(|parent| tree.nodes[parent]) else {
        return Vec::new();
    };
    let spot = |x, y| TreeSpot { x, y };
    vec![
        spot(parent.x, parent.y),
        spot(child.x, parent.y),
        spot(child.x, child.y),
    ]
}
