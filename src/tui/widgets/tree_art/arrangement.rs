//! Finds a place for each node of a forest, trying ever tighter arrangements.

use super::LinkedNodes;
use crate::tui::draw::canvas::Canvas;

/// The columns from a fork to the child in a sideways tree: the corner, the digit and a dash.
pub(super) const FORK_TO_CHILD: usize = 3;
/// The most columns between neighbouring leaves of a downward tree.
const MAX_GAP: usize = 12;
/// The fewest and the most rows for one level of a downward tree.
const MIN_LEVEL_ROWS: usize = 2;
const MAX_LEVEL_ROWS: usize = 5;

/// How tightly a sideways tree is drawn.
struct Density {
    rows_per_leaf: usize,
    has_inner_labels: bool,
    /// The fewest columns from a parent to its fork.
    least_stem: usize,
}

/// The densities to try, the roomiest first.
const DENSITIES: [Density; 6] = [
    Density::labelled(2),
    Density::labelled(1),
    Density::unlabelled(2, 2),
    Density::unlabelled(1, 3),
    Density::unlabelled(1, 1),
    Density::unlabelled(1, 0),
];

impl Density {
    const fn labelled(rows_per_leaf: usize) -> Self {
        Self {
            rows_per_leaf,
            has_inner_labels: true,
            least_stem: 0,
        }
    }

    const fn unlabelled(rows_per_leaf: usize, least_stem: usize) -> Self {
        Self {
            rows_per_leaf,
            has_inner_labels: false,
            least_stem,
        }
    }
}

/// Where each node goes, and how much room the whole forest takes.
pub(super) struct Arrangement {
    pub is_sideways: bool,
    /// Each node's column in a downward tree, or its row in a sideways one.
    pub across: Vec<usize>,
    /// The rows, or sideways the columns, from a parent to its children.
    pub level_size: usize,
    pub has_inner_labels: bool,
    pub width: usize,
    pub height: usize,
}

impl Arrangement {
    /// The first arrangement that fits the canvas.
    pub fn roomiest(forest: &LinkedNodes<'_>, canvas: &Canvas<'_>) -> Option<Self> {
        let gap = widest_gap(forest, canvas);
        for level_rows in (MIN_LEVEL_ROWS..=MAX_LEVEL_ROWS).rev() {
            let arrangement = Self::downward(forest, canvas, gap, level_rows);
            if arrangement.fits(canvas) {
                return Some(arrangement);
            }
        }
        for density in &DENSITIES {
            let arrangement = Self::sideways(forest, canvas, density);
            if arrangement.fits(canvas) {
                return Some(arrangement);
            }
        }
        None
    }

    fn fits(&self, canvas: &Canvas<'_>) -> bool {
        self.width <= canvas.width() && self.height <= canvas.height()
    }

    /// The root at the top, and the leaves side by side with `gap` columns between them.
    fn downward(
        forest: &LinkedNodes<'_>,
        canvas: &Canvas<'_>,
        gap: usize,
        level_rows: usize,
    ) -> Self {
        let mut widest_inner_label = 0;
        for (index, node) in forest.nodes.iter().enumerate() {
            if !forest.is_leaf(index) {
                widest_inner_label = widest_inner_label.max(canvas.measure(&node.label));
            }
        }
        // Two leaves together must be as wide as the label of their parent.
        let least_leaf_width = widest_inner_label.div_ceil(2).max(3);

        let mut across = vec![0; forest.nodes.len()];
        let mut next_column = 0;
        let mut height = 0;
        for (index, node) in forest.nodes.iter().enumerate() {
            if !forest.is_leaf(index) {
                continue;
            }
            let text_width = canvas
                .measure(&node.label)
                .max(canvas.look.width(&node.note));
            let leaf_width = text_width.max(least_leaf_width);
            across[index] = next_column + leaf_width / 2;
            next_column += leaf_width + gap;
            let leaf_rows = if node.note.is_empty() { 1 } else { 2 };
            height = height.max(node.depth * level_rows + leaf_rows);
        }
        centre_parents(forest, &mut across);
        Self {
            is_sideways: false,
            across,
            level_size: level_rows,
            has_inner_labels: true,
            width: next_column.saturating_sub(gap),
            height,
        }
    }

    /// The root at the left, and the leaves one below the other.
    fn sideways(forest: &LinkedNodes<'_>, canvas: &Canvas<'_>, density: &Density) -> Self {
        let mut stem = density.least_stem;
        for (index, node) in forest.nodes.iter().enumerate() {
            if !forest.is_leaf(index) && (density.has_inner_labels || node.keeps_label) {
                stem = stem.max(canvas.measure(&node.label) + 1);
            }
        }
        let level_columns = stem + FORK_TO_CHILD;

        let mut across = vec![0; forest.nodes.len()];
        let mut next_row = 0;
        let mut width = 0;
        for (index, node) in forest.nodes.iter().enumerate() {
            if !forest.is_leaf(index) {
                continue;
            }
            across[index] = next_row;
            next_row += density.rows_per_leaf;
            let text_width = canvas.measure(&node.label) + 1 + canvas.look.width(&node.note);
            width = width.max(node.depth * level_columns + text_width);
        }
        if density.rows_per_leaf == 1 {
            align_parents_with_first_child(forest, &mut across);
        } else {
            centre_parents(forest, &mut across);
        }
        Self {
            is_sideways: true,
            across,
            level_size: level_columns,
            has_inner_labels: density.has_inner_labels,
            width,
            height: (next_row + 1).saturating_sub(density.rows_per_leaf),
        }
    }
}

/// The widest gap between the leaves of a downward tree that leaves half a gap as a margin.
fn widest_gap(forest: &LinkedNodes<'_>, canvas: &Canvas<'_>) -> usize {
    for gap in (2..=MAX_GAP).rev() {
        let width = Arrangement::downward(forest, canvas, gap, MIN_LEVEL_ROWS).width;
        if width + gap / 2 <= canvas.width() {
            return gap;
        }
    }
    1
}

/// Puts each parent midway between its first and last child. Going backwards places children first.
fn centre_parents(forest: &LinkedNodes<'_>, across: &mut [usize]) {
    for (parent, children) in forest.children.iter().enumerate().rev() {
        if let (Some(&first), Some(&last)) = (children.first(), children.last()) {
            across[parent] = across[first].midpoint(across[last]);
        }
    }
}

/// Places the parents where the leaves are too close to have a row between them.
fn align_parents_with_first_child(forest: &LinkedNodes<'_>, across: &mut [usize]) {
    for (parent, children) in forest.children.iter().enumerate().rev() {
        if let Some(&first) = children.first() {
            across[parent] = across[first];
        }
    }
}
