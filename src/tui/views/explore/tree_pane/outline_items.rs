//! Turns rows of the outline into the tree widget's items, and writes the label of each.

use ratatui::text::{Line, Span};
use ratatui::widgets::StatefulWidget;
use tui_tree_widget::{Tree, TreeItem, TreeState};

use super::unfolding::{NodePath, Unfolding};
use crate::code::{Digit, digits_text};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::ExploreScene;
use crate::tui::widgets::fitted_codeword;

/// The columns by which the widget indents each level. A node's arrow takes as many.
pub(super) const INDENT: usize = 2;
/// The id of the widget's top item. Every other item's id is the last digit of its path.
const TOP_ID: Digit = 0;

/// Draws a family: a node, and those of its descendants that are in sight.
pub(super) fn draw_family(
    canvas: &mut Canvas<'_>,
    family: &[NodePath],
    tree: &mut Unfolding,
    scene: &ExploreScene<'_>,
) {
    let mut builder = ItemBuilder {
        tree,
        scene,
        canvas,
        top_depth: family[0].len(),
        state: TreeState::default(),
    };
    let items = [builder.item(family)];
    let mut state = builder.state;
    // The widget refuses only items that share an id, and here is one item.
    if let Ok(widget) = Tree::new(&items) {
        widget
            .node_closed_symbol("▸ ")
            .node_open_symbol("▾ ")
            .render(canvas.area, canvas.buffer, &mut state);
    }
}

struct ItemBuilder<'a, 'b> {
    tree: &'a mut Unfolding,
    scene: &'a ExploreScene<'a>,
    canvas: &'a Canvas<'b>,
    /// The depth in the code tree of the widget's top item.
    top_depth: usize,
    /// The widget's record of which items are open.
    state: TreeState<Digit>,
}

impl ItemBuilder<'_, '_> {
    fn item(&mut self, family: &[NodePath]) -> TreeItem<'static, Digit> {
        let path = &family[0];
        let depth = path.len();
        let mut children = Vec::new();
        for child_family in family[1..].chunk_by(|a, b| a[depth] == b[depth]) {
            children.push(self.item(child_family));
        }
        if children.is_empty() && self.tree.node(path).subtree.has_children() {
            // A placeholder, so that the node gets its arrow.
            children.push(TreeItem::new_leaf(0, ""));
        }

        let ids = [&[TOP_ID], &path[self.top_depth..]].concat();
        let id = ids[ids.len() - 1];
        let room = self.canvas.width().saturating_sub(INDENT * ids.len());
        if self.tree.is_open(path) {
            self.state.open(ids);
        }
        let label = row_label(self.tree, path, self.scene, room);
        let label = self.canvas.clipped(label, room);
        TreeItem::new(id, label, children).unwrap_or_else(|_| TreeItem::new_leaf(id, ""))
    }
}

/// A node's last digit, its blocks, and then its codeword or what it hides, for `room` cells.
fn row_label(
    tree: &mut Unfolding,
    path: &NodePath,
    scene: &ExploreScene<'_>,
    room: usize,
) -> Line<'static> {
    let node = tree.node(path);
    let highlight = scene.highlight;
    let is_on_way = highlight.passes_through(path);
    let has_cursor = scene.focused && *path == tree.cursor;

    let digit = match path.last() {
        Some(&digit) => digits_text(&[digit]),
        None => "root".into(),
    };
    let mut digit_style = theme::PLAIN;
    if is_on_way {
        digit_style = theme::symbol(highlight.block[0]).patch(theme::MARKED);
    }
    if has_cursor {
        digit_style = digit_style.patch(theme::LIT);
    }
    let mut spans = vec![Span::styled(digit, digit_style), Span::raw(" ")];

    let is_selected = node.subtree.blocks.contains(&highlight.block);
    let name_style = node.name.style.patch(theme::when(is_selected, theme::LIT));
    for span in &node.name.spans {
        spans.push(span.clone().patch_style(name_style));
    }
    let mut label = Line::from(spans);
    let rest = room.saturating_sub(label.width() + 1);
    if node.is_codeword() {
        label.push_span(format!(" {}", fitted_codeword(path, rest)));
    } else if node.subtree.has_children() && !tree.is_open(path) {
        let count = node.subtree.codewords.clone();
        let mut hidden = format!("({})", figures::counted(count.clone(), "codewords"));
        if hidden.len() > rest + 1 {
            hidden = format!("({})", figures::count(count));
        }
        label.push_span(Span::styled(hidden, theme::MUTED));
    }
    label
}
