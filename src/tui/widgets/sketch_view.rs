//! A sketch of a tree or forest. If it does not fit even packed, the part around the newest node.

use ratatui::text::Line;

use super::packed_sketch::draw_packed;
use super::{ArtNode, TreeArt};
use crate::explain::{Sketch, SketchNode};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// The greatest depth and the most nodes that are worth trying to fit into a pane.
const MAX_DEPTH: usize = 24;
const MAX_NODES: usize = 400;

/// Returns a note on what was left out, or none if not even a part fits.
pub(in crate::tui) fn draw_sketch(
    canvas: &mut Canvas<'_>,
    Sketch(nodes): &Sketch,
) -> Option<String> {
    draw_in_full(canvas, nodes)
        .or_else(|| draw_packed(canvas, nodes))
        .or_else(|| draw_all_trees(canvas, nodes))
        .or_else(|| draw_some_trees(canvas, nodes))
}

fn draw_in_full(canvas: &mut Canvas<'_>, nodes: &[SketchNode]) -> Option<String> {
    if nodes.len() > MAX_NODES {
        return None;
    }
    TreeArt::fit(&folded(nodes, usize::MAX), canvas)?.draw(canvas);
    Some(String::new())
}

/// Folds ever more of what the step did not touch.
fn draw_all_trees(canvas: &mut Canvas<'_>, nodes: &[SketchNode]) -> Option<String> {
    let deepest = nodes.iter().map(|node| node.depth).max().unwrap_or(0);
    for fold_depth in (0..=deepest.min(MAX_DEPTH)).rev() {
        let shown = folded(nodes, fold_depth);
        if shown.len() <= MAX_NODES
            && let Some(art) = TreeArt::fit(&shown, canvas)
        {
            art.draw(canvas);
            let note = if shown.len() < nodes.len() {
                "in part"
            } else {
                ""
            };
            return Some(note.into());
        }
    }
    None
}

/// Of a large forest, draws only the trees from the newest on, or else the last, which are lightest.
fn draw_some_trees(canvas: &mut Canvas<'_>, nodes: &[SketchNode]) -> Option<String> {
    let roots: Vec<usize> = (0..nodes.len())
        .filter(|&index| nodes[index].depth == 0)
        .collect();
    let newest = roots.iter().position(|&root| nodes[root].is_new);
    for count in (1..=canvas.height().min(roots.len())).rev() {
        let first = newest.unwrap_or(usize::MAX).min(roots.len() - count);
        let end = roots.get(first + count).copied().unwrap_or(nodes.len());
        let shown = folded(&nodes[roots[first]..end], 0);
        if let Some(art) = TreeArt::fit(&shown, canvas) {
            art.draw(canvas);
            return Some(format!("{count} of {} trees", roots.len()));
        }
    }
    None
}

/// The nodes to draw. From `fold_depth` on, a node with nothing new below it stands for its subtree.
fn folded(nodes: &[SketchNode], fold_depth: usize) -> Vec<ArtNode> {
    let mut shown = Vec::new();
    let mut index = 0;
    while let Some(node) = nodes.get(index) {
        let below = descendants(nodes, index);
        let has_children = !below.is_empty();
        let is_folded =
            has_children && node.depth >= fold_depth && !below.iter().any(|node| node.is_new);
        shown.push(art_node(node, has_children, is_folded));
        index += 1;
        if is_folded {
            index += below.len();
        }
    }
    shown
}

/// The nodes below the one at `index`. They follow it directly in the list.
fn descendants(nodes: &[SketchNode], index: usize) -> &[SketchNode] {
    let depth = nodes[index].depth;
    let rest = &nodes[index + 1..];
    let count = rest.iter().take_while(|node| node.depth > depth).count();
    &rest[..count]
}

fn art_node(node: &SketchNode, has_children: bool, is_folded: bool) -> ArtNode {
    let style = match node.symbol {
        Some(symbol) => theme::symbol(symbol).patch(theme::STRONG),
        None if node.is_unused => theme::MUTED,
        None => theme::when(node.is_new, theme::KEY),
    };
    let text = if is_folded {
        format!("{}…", node.label)
    } else if has_children && node.symbol.is_some() {
        format!("[{}]", node.label)
    } else {
        node.label.clone()
    };
    ArtNode {
        depth: node.depth,
        edge: node.edge,
        label: Line::styled(text, style),
        note: node.note.clone(),
        lit: node.is_new.then_some(theme::ACCENT),
        keeps_label: node.symbol.is_some(),
    }
}
