//! The code tree drawn with its branches, whole or down to some depth.

use ratatui::text::{Line, Span};

use super::NodeArea;
use super::unfolding::{NodePath, Unfolding};
use crate::code::digit_char;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{ArtNode, TreeArt};

/// More nodes than this fit no screen.
pub(super) const MAX_DRAWN: usize = 1500;

/// The depth of the tree, if all of it can be drawn on the canvas.
pub(super) fn whole_depth(tree: &mut Unfolding, canvas: &Canvas<'_>) -> Option<usize> {
    let depth = tree.code.profile().longest();
    // A leaf needs a row of its own, or about four columns.
    let most_leaves = canvas.height().max(canvas.width() / 4);
    let has_few_leaves = tree.code.profile().codewords() <= most_leaves.into();
    (has_few_leaves && fits(tree, depth, canvas)).then_some(depth)
}

/// The greatest depth to which the tree can be drawn; none if not even the root fits.
pub(super) fn deepest_fit(tree: &mut Unfolding, canvas: &Canvas<'_>) -> Option<usize> {
    if let Some(depth) = whole_depth(tree, canvas) {
        return Some(depth);
    }
    let mut deepest = None;
    for depth in 0..tree.code.profile().longest() {
        if !fits(tree, depth, canvas) {
            break;
        }
        deepest = Some(depth);
    }
    deepest
}

fn fits(tree: &mut Unfolding, depth: usize, canvas: &Canvas<'_>) -> bool {
    let Some(paths) = open_to_depth(tree, depth) else {
        return false;
    };
    let nodes = art_nodes(tree, &paths, &Highlight::default(), false);
    TreeArt::fit(&nodes, canvas).is_some()
}

/// Draws the nodes down to `depth`, and returns where each went.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    tree: &mut Unfolding,
    depth: usize,
    highlight: &Highlight,
    focused: bool,
) -> Vec<NodeArea> {
    let paths = open_to_depth(tree, depth).unwrap_or_default();
    let nodes = art_nodes(tree, &paths, highlight, focused);
    let mut places = Vec::new();
    if let Some(art) = TreeArt::fit(&nodes, canvas) {
        for (area, path) in art.draw(canvas).into_iter().zip(paths) {
            places.push(NodeArea { area, path });
        }
    }
    places
}

/// Opens the tree down to `depth`, and lists its nodes, each parent before its children.
/// Gives up if they are too many to draw.
pub(super) fn open_to_depth(tree: &mut Unfolding, depth: usize) -> Option<Vec<NodePath>> {
    tree.all_open = true;
    tree.depth_limit = depth;
    let mut paths = Vec::new();
    let mut next = Some(NodePath::new());
    while let Some(path) = next {
        if paths.len() == MAX_DRAWN {
            return None;
        }
        next = tree.next(&path);
        paths.push(path);
    }
    Some(paths)
}

fn art_nodes(
    tree: &mut Unfolding,
    paths: &[NodePath],
    highlight: &Highlight,
    focused: bool,
) -> Vec<ArtNode> {
    let mut nodes = Vec::new();
    for path in paths {
        let has_cursor = focused && *path == tree.cursor;
        nodes.push(art_node(tree, path, highlight, has_cursor));
    }
    nodes
}

fn art_node(
    tree: &mut Unfolding,
    path: &NodePath,
    highlight: &Highlight,
    has_cursor: bool,
) -> ArtNode {
    let node = tree.node(path);
    let mut art = ArtNode {
        depth: path.len(),
        edge: path.last().copied().map(digit_char),
        keeps_label: node.is_codeword(),
        ..ArtNode::default()
    };
    if !node.subtree.has_children() {
        art.label = node.name.clone();
        art.note = node.probability.clone();
    } else if path.len() >= tree.depth_limit {
        art.label = Line::from("…");
        art.note = node.probability.clone();
    } else if node.is_codeword() {
        // A codeword that is the start of another, in a code that is not prefix-free.
        art.label = bracketed(&node.name);
    } else {
        art.label = Line::from(node.probability.clone());
    }

    if node.subtree.blocks.contains(&highlight.block) {
        art.label.style = art.label.style.patch(theme::LIT);
    }
    if has_cursor {
        art.label.style = art.label.style.patch(theme::LIT.patch(theme::MARKED));
    }
    if highlight.passes_through(path) {
        art.lit = Some(theme::symbol(highlight.block[0]));
    }
    art
}

fn bracketed(name: &Line<'static>) -> Line<'static> {
    let mut spans = vec![Span::raw("[")];
    spans.extend_from_slice(&name.spans);
    spans.push(Span::raw("]"));
    Line::from(spans)
}
