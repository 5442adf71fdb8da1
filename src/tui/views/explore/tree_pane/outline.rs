//! The code tree as a foldable outline.
//!
//! The tree widget flattens all that it is given and does not clip its indentation. So it gets
//! only the rows in sight, and the outline takes a deeper node as its root before the indentation
//! fills the pane.

use super::NodeArea;
use super::outline_items::{INDENT, draw_family};
use super::unfolding::{NodePath, Unfolding};
use crate::code::{Digit, digits_text};
use crate::support::log2;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::BorderLabels;
use crate::tui::views::explore::ExploreScene;

/// The columns that the deepest row keeps for its label.
const LABEL_WIDTH: usize = 14;
/// The columns for the probabilities at the right, and for their bars in a wide pane.
const PROBABILITY_WIDTH: usize = 9;
const BAR_WIDTH: usize = 12;
const MIN_WIDTH_FOR_BARS: usize = 70;
/// The most digits of the way to the outline's root that the border shows.
const MAX_PREFIX: usize = 8;

#[derive(Default)]
pub(super) struct Outline {
    /// The depth of the node that stands in for the root. It is an ancestor of the cursor's node.
    root_depth: usize,
    /// The first row of the last frame.
    top_row: NodePath,
}

impl Outline {
    /// The columns that the nodes have, left of their probabilities.
    fn tree_width(canvas: &Canvas<'_>) -> usize {
        let bars = if canvas.width() >= MIN_WIDTH_FOR_BARS {
            BAR_WIDTH + 1
        } else {
            0
        };
        canvas.width().saturating_sub(PROBABILITY_WIDTH + 1 + bars)
    }

    /// How many levels below its root the outline has room for.
    fn levels(canvas: &Canvas<'_>) -> usize {
        let width = Self::tree_width(canvas);
        let label_width = LABEL_WIDTH.max(width / 2);
        (width.saturating_sub(label_width) / INDENT).clamp(2, 24)
    }

    /// Unfolds as much of the tree as fills the canvas under the headings.
    pub fn fill(tree: &mut Unfolding, canvas: &Canvas<'_>) {
        tree.all_open = false;
        tree.fill(canvas.height().saturating_sub(1), Self::levels(canvas));
    }

    /// Draws the rows around the cursor, and records in `places` where each went.
    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        tree: &mut Unfolding,
        scene: &ExploreScene<'_>,
        places: &mut Vec<NodeArea>,
    ) -> BorderLabels {
        let heading_rows = usize::from(canvas.height() > 2);
        draw_headings(&mut canvas.part(0, 0, usize::MAX, heading_rows));
        let canvas = &mut canvas.below(heading_rows);
        let levels = Self::levels(canvas);
        self.move_root(tree.cursor.len(), levels);
        tree.depth_limit = self.root_depth + levels;
        let rows = self.rows_in_sight(tree, canvas.height());
        let (Some(first), Some(last)) = (rows.first(), rows.last()) else {
            return BorderLabels::default();
        };
        self.top_row = first.clone();
        self.draw_rows(canvas, &rows, tree, scene);
        draw_probabilities(canvas, &rows, tree, scene);

        places.clear();
        for (y, path) in rows.iter().enumerate() {
            let area = canvas.part(0, y, usize::MAX, 1).area;
            places.push(NodeArea {
                area,
                path: path.clone(),
            });
        }
        let more_above = if first.is_empty() { "" } else { "↑" };
        let more_below = if tree.next(last).is_none() { "" } else { "↓" };
        BorderLabels::noted(self.root_label(&tree.cursor))
            .footed(format!("{more_above}{more_below}"))
    }

    /// Moves the root no further than it must for the cursor to be within `levels` of it.
    fn move_root(&mut self, cursor_depth: usize, levels: usize) {
        self.root_depth = if cursor_depth < levels {
            0
        } else {
            self.root_depth
                .clamp(cursor_depth + 1 - levels, cursor_depth - 1)
        };
    }

    /// Says which node stands in for the root.
    fn root_label(&self, cursor: &NodePath) -> String {
        let depth = self.root_depth;
        let prefix = digits_text(&cursor[depth.saturating_sub(MAX_PREFIX)..depth]);
        match depth {
            0 => String::new(),
            1..=MAX_PREFIX => format!("under {prefix}"),
            _ => format!("depth {depth}, …{prefix}"),
        }
    }

    /// At most `height` rows around the cursor.
    fn rows_in_sight(&self, tree: &mut Unfolding, height: usize) -> Vec<NodePath> {
        let cursor = tree.cursor.clone();
        let after_cursor = tree.next(&cursor);
        let mut rows = self.walk(tree, Some(cursor), Unfolding::previous, height);
        let below = self.walk(tree, after_cursor, Unfolding::next, height);

        // `rows` runs upward from the cursor. Keep the first row where it was, if that shows the
        // cursor and fills the pane.
        let up_to_old_top = rows.iter().take_while(|&row| *row >= self.top_row).count();
        let needed_to_fill = height.saturating_sub(below.len());
        rows.truncate(up_to_old_top.max(needed_to_fill).max(1));
        rows.reverse();
        rows.extend(below);
        rows.truncate(height);
        rows
    }

    /// At most `most` rows from `start` on, for as long as `step` stays under the outline's root.
    fn walk(
        &self,
        tree: &mut Unfolding,
        start: Option<NodePath>,
        step: RowStep,
        most: usize,
    ) -> Vec<NodePath> {
        let mut rows = Vec::new();
        let mut next = start;
        while let Some(row) = next {
            if rows.len() == most || !row.starts_with(&tree.cursor[..self.root_depth]) {
                break;
            }
            next = step(tree, &row);
            rows.push(row);
        }
        rows
    }

    /// Draws one widget for each subtree in sight, indented to the depth of its top.
    fn draw_rows(
        &self,
        canvas: &mut Canvas<'_>,
        rows: &[NodePath],
        tree: &mut Unfolding,
        scene: &ExploreScene<'_>,
    ) {
        let deepest_indent = INDENT * Self::levels(canvas);
        let canvas = &mut canvas.part(0, 0, Self::tree_width(canvas), usize::MAX);
        let mut y = 0;
        while let Some(head) = rows.get(y) {
            let size = rows[y..]
                .iter()
                .take_while(|row| row.starts_with(head))
                .count();
            let indent = INDENT * (head.len() - self.root_depth);
            let mut part = canvas.part(indent, y, usize::MAX, size);
            if part.width() > deepest_indent - indent + INDENT {
                draw_family(&mut part, &rows[y..y + size], tree, scene);
            } else {
                part.put(0, 0, "…", theme::MUTED);
            }
            y += size;
        }
    }
}

fn draw_headings(canvas: &mut Canvas<'_>) {
    let tree_width = Outline::tree_width(canvas);
    let mut left = canvas.part(0, 0, tree_width, 1);
    left.put(INDENT, 0, "digit, block, codeword", theme::MUTED);
    canvas.put(tree_width + PROBABILITY_WIDTH - 1, 0, "p", theme::MUTED);
}

/// Writes each row's probability in a column of its own, and a bar beside it if there is room.
fn draw_probabilities(
    canvas: &mut Canvas<'_>,
    rows: &[NodePath],
    tree: &mut Unfolding,
    scene: &ExploreScene<'_>,
) {
    let end = Outline::tree_width(canvas) + PROBABILITY_WIDTH;
    let has_bars = canvas.width() >= MIN_WIDTH_FOR_BARS;
    // Deep in a tree all probabilities are tiny, so the heaviest in sight fills its bar.
    let mut heaviest = f64::NEG_INFINITY;
    for path in rows {
        heaviest = heaviest.max(log2(&tree.node(path).subtree.weight));
    }
    for (y, path) in rows.iter().enumerate() {
        let node = tree.node(path);
        let style = theme::when(scene.highlight.passes_through(path), theme::STRONG);
        let x = end.saturating_sub(node.probability.len());
        canvas.put(x, y, &node.probability, style);
        if has_bars && !node.subtree.weight.is_zero() {
            let share = (log2(&node.subtree.weight) - heaviest).exp2();
            canvas.put(end + 1, y, &glyphs::bar(share, BAR_WIDTH), theme::ACCENT);
        }
    }
}

/// A step from one row to the next, or to the previous.
type RowStep = fn(&mut Unfolding, &[Digit]) -> Option<NodePath>;
