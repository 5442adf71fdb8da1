//! The code tree as a foldable outline.
//!
//! The tree widget flattens all that it is given and does not clip its indentation. So it gets
//! only the rows in sight, and the outline takes a deeper node as its root before the indentation
//! fills the pane.

use ratatui::layout::Rect;
use ratatui::text::{Line, Span};
use ratatui::widgets::StatefulWidget;
use tui_tree_widget::{Tree, TreeItem, TreeState};

use super::unfolding::{Path, Unfolding};
use crate::code::{Digit, digits_text};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::explore::ExploreScene;

/// The columns that the deepest row keeps for its label.
const LABEL: usize = 18;

#[derive(Default)]
pub(super) struct Outline {
    /// The depth of the node that stands in for the root.
    root: usize,
    /// The first row of the last frame.
    top: Path,
}

impl Outline {
    /// How many levels below its root the outline has room for.
    pub fn levels(canvas: &Canvas<'_>) -> usize {
        (canvas.width().saturating_sub(LABEL) / 2).clamp(2, 24)
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        tree: &mut Unfolding,
        shown: &ExploreScene<'_>,
        places: &mut Vec<(Rect, Path)>,
    ) -> BorderLabels {
        let (levels, depth) = (Self::levels(canvas), tree.cursor.len());
        self.root = if depth < levels {
            0
        } else {
            self.root.clamp(depth + 1 - levels, depth - 1)
        };
        tree.horizon = self.root + levels;
        let (rows, more_above, more_below) = self.rows_in_sight(tree, canvas.height());
        let Some(first) = rows.first() else {
            return BorderLabels::default();
        };
        self.top = first.clone();

        // One widget for each subtree in sight, indented to the depth of its top.
        let (mut y, root) = (0, self.root);
        while let Some(head) = rows.get(y) {
            let family = &rows[y..y + rows[y..]
                .iter()
                .take_while(|path| path.starts_with(head))
                .count()];
            let mut part = canvas.part(2 * (head.len() - root), y, usize::MAX, family.len());
            let mut builder = Builder {
                tree,
                shown,
                canvas: &part,
                top: head.len(),
                state: TreeState::default(),
            };
            let (items, mut state) = ([builder.item(family)], builder.state);
            if let Some(widget) = Tree::new(&items)
                .ok()
                .filter(|_| part.width() > 2 * levels - 2 * (head.len() - root) + 2)
            {
                widget
                    .node_closed_symbol("▸ ")
                    .node_open_symbol("▾ ")
                    .render(part.area, part.buffer, &mut state);
            } else {
                part.put(0, 0, "…", theme::MUTED);
            }
            y += family.len();
        }
        *places = rows
            .iter()
            .enumerate()
            .map(|(y, path)| (canvas.part(0, y, usize::MAX, 1).area, path.clone()))
            .collect();
        let prefix = digits_text(&tree.cursor[self.root.saturating_sub(8)..self.root]);
        let note = match self.root {
            0 => String::new(),
            1..=8 => format!("under {prefix}"),
            depth => format!("depth {depth}, …{prefix}"),
        };
        BorderLabels::noted(note).footed(format!(
            "{}{}",
            if more_above { "↑" } else { "" },
            if more_below { "↓" } else { "" }
        ))
    }

    /// The rows around the cursor, and whether there are more above and below.
    fn rows_in_sight(&self, tree: &mut Unfolding, height: usize) -> (Vec<Path>, bool, bool) {
        let (cursor, root) = (tree.cursor.clone(), tree.cursor[..self.root].to_vec());
        let inside = |path: &Path| path.starts_with(&root);
        let above: Vec<Path> =
            std::iter::successors(Some(cursor.clone()), |path| tree.previous(path))
                .take_while(inside)
                .take(height)
                .collect();
        let below: Vec<Path> = std::iter::successors(tree.next(&cursor), |path| tree.next(path))
            .take_while(inside)
            .take(height)
            .collect();
        // Keep the first row where it was if that shows the cursor and fills the pane.
        let kept = above
            .iter()
            .take_while(|path| **path >= self.top)
            .count()
            .max(1)
            .max(height.saturating_sub(below.len()))
            .min(above.len());
        let rows: Vec<Path> = above[..kept]
            .iter()
            .rev()
            .chain(&below)
            .take(height)
            .cloned()
            .collect();
        let more_below = rows.last().is_some_and(|last| tree.next(last).is_some());
        let more_above = rows.first().is_some_and(|first| !first.is_empty());
        (rows, more_above, more_below)
    }
}

/// Turns rows into the widget's items. An item's id is its digit.
struct Builder<'a, 'b> {
    tree: &'a mut Unfolding,
    shown: &'a ExploreScene<'a>,
    canvas: &'a Canvas<'b>,
    /// The depth of the widget's top item.
    top: usize,
    state: TreeState<Digit>,
}

impl Builder<'_, '_> {
    /// `family` is a node and those of its descendants that are in sight.
    fn item(&mut self, family: &[Path]) -> TreeItem<'static, Digit> {
        let (path, depth) = (&family[0], family[0].len());
        let mut children: Vec<_> = family[1..]
            .chunk_by(|a, b| a[depth] == b[depth])
            .map(|child| self.item(child))
            .collect();
        if self.tree.is_open(path) {
            self.state.open([&[0], &path[self.top..]].concat());
        }
        if children.is_empty() && self.tree.seen(path).node.has_children() {
            // A placeholder, so that the node gets its arrow.
            children.push(TreeItem::new_leaf(0, ""));
        }
        let label = self.label(path);
        let label = self.canvas.clipped(
            label,
            self.canvas
                .width()
                .saturating_sub(2 * (depth - self.top + 1)),
        );
        let id = if depth == self.top {
            0
        } else {
            path[depth - 1]
        };
        TreeItem::new(id, label, children).unwrap_or_else(|_| TreeItem::new_leaf(id, ""))
    }

    fn label(&mut self, path: &Path) -> Line<'static> {
        let (seen, lit) = (self.tree.seen(path), self.shown.lit);
        let is_lit = lit
            .codeword
            .as_ref()
            .is_some_and(|codeword| codeword.starts_with(path));
        let digit = path
            .last()
            .map_or("root".into(), |&digit| digits_text(&[digit]));
        let digit_style = if is_lit {
            theme::symbol(lit.block[0]).patch(theme::MARKED)
        } else {
            theme::PLAIN
        };
        let has_cursor = self.shown.scene.focused && *path == self.tree.cursor;
        let mut spans = vec![
            Span::styled(
                digit,
                digit_style.patch(theme::when(has_cursor, theme::LIT)),
            ),
            " ".into(),
        ];
        if !seen.probability.is_empty() {
            spans.push(Span::styled(
                format!("{} ", seen.probability),
                theme::when(is_lit || has_cursor, theme::STRONG),
            ));
        }
        let name_style = seen.name.style.patch(theme::when(
            seen.node.blocks.contains(&lit.block),
            theme::LIT,
        ));
        spans.extend(
            seen.name
                .spans
                .iter()
                .map(|span| span.clone().patch_style(name_style)),
        );
        if !seen.node.blocks.is_empty() {
            spans.push(format!(" {}", digits_text(path)).into());
        } else if seen.node.has_children() && !self.tree.is_open(path) {
            spans.push(Span::styled(
                format!(
                    "({})",
                    figures::counted(seen.node.codewords.clone(), "codewords")
                ),
                theme::MUTED,
            ));
        }
        spans.into()
    }
}
