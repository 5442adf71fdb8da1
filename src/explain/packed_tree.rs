//! A tree in as few columns as it can have: the first child of a node hangs straight below it, and
//! the others hang from a line to its right.
//!
//! ```text
//! ┌───┐
//! ├─┐ ├─┐
//! A B C ├─┐
//!       D E
//! ```
//!
//! A node, its first child, that one's first child and so on down to a leaf share one column. Such
//! a *chain* goes in the first column that is still free in all of its rows. So a deep subtree may
//! reach under a shallow one to its right.

/// A node, in a list that has each parent before its children.
#[derive(Debug, Clone, Copy)]
pub(crate) struct NodeSize {
    pub depth: usize,
    /// The columns and rows of its label, which starts in the node's own cell. At least 1 each.
    pub width: usize,
    pub height: usize,
}

#[derive(Debug, Clone, Copy)]
pub(crate) struct PackedSpacing {
    /// The blank columns between neighbours. A label wider than one cell has at least one after it.
    pub gap: usize,
    /// The rows from a parent to its children.
    pub level_rows: usize,
    /// Whether two leaves in one row stand apart even with a `gap` of 0.
    pub parts_leaves: bool,
}

impl PackedSpacing {
    pub const TIGHTEST: Self = Self {
        gap: 0,
        level_rows: 1,
        parts_leaves: false,
    };

    /// The spacings up to these limits. Leaves touch only in the first.
    pub fn tightest_first(max_gap: usize, max_level_rows: usize) -> Vec<Self> {
        let mut spacings = vec![Self::TIGHTEST];
        for gap in 0..=max_gap {
            for level_rows in 1..=max_level_rows {
                spacings.push(Self {
                    gap,
                    level_rows,
                    parts_leaves: true,
                });
            }
        }
        spacings
    }
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) struct PackedNode {
    pub x: usize,
    pub y: usize,
    /// The parent's place in the list.
    pub parent: Option<usize>,
}

#[derive(Debug, Clone, Default)]
pub(crate) struct PackedTree {
    pub nodes: Vec<PackedNode>,
    pub width: usize,
    pub height: usize,
}

impl PackedTree {
    pub fn new(sizes: &[NodeSize], spacing: PackedSpacing) -> Self {
        let mut tree = Self::default();
        for size in sizes {
            tree.height = tree
                .height
                .max(size.depth * spacing.level_rows + size.height);
        }
        // For each row, the first column right of all that is placed.
        let mut free = vec![0; tree.height];
        // For each row, the first column in which a leaf would not touch the one before.
        let mut free_for_leaf = vec![0; tree.height];
        let mut ancestors: Vec<usize> = Vec::new();
        for chain in sizes.chunk_by(|parent, child| child.depth > parent.depth) {
            let leaf = chain[chain.len() - 1];
            // The chain starts just below the line that it hangs from.
            let top = match chain[0].depth {
                0 => 0,
                depth => (depth - 1) * spacing.level_rows + 1,
            };
            let rows = &mut free[top..leaf.depth * spacing.level_rows + leaf.height];
            let mut x = rows.iter().copied().max().unwrap_or(0);
            ancestors.truncate(chain[0].depth);
            if let Some(&parent) = ancestors.last() {
                x = x.max(tree.nodes[parent].x + sizes[parent].width);
            }
            if spacing.parts_leaves {
                let y = leaf.depth * spacing.level_rows;
                let leaf_rows = &mut free_for_leaf[y..y + leaf.height];
                x = leaf_rows.iter().copied().fold(x, usize::max);
                leaf_rows.fill(x + leaf.width + 1);
            }
            rows.fill(x + 1 + spacing.gap);
            if top > 0 {
                free[top - 1] = free[top - 1].max(x + 1 + spacing.gap);
            }
            for size in chain {
                let y = size.depth * spacing.level_rows;
                let gap = spacing.gap.max(usize::from(size.width > 1));
                free[y..y + size.height].fill(x + size.width + gap);
                tree.width = tree.width.max(x + size.width);
                let parent = ancestors.last().copied();
                ancestors.push(tree.nodes.len());
                tree.nodes.push(PackedNode { x, y, parent });
            }
        }
        tree
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_deep_subtree_reaches_under_a_shallow_leaf() {
        // ┌─┐
        // ├┐D
        // A├┐
        //  BC
        let sizes = [0, 1, 2, 2, 3, 3, 1].map(|depth| NodeSize {
            depth,
            width: 1,
            height: 1,
        });
        let spacing = PackedSpacing {
            gap: 0,
            level_rows: 1,
            parts_leaves: false,
        };
        let tree = PackedTree::new(&sizes, spacing);
        let columns: Vec<usize> = tree.nodes.iter().map(|node| node.x).collect();
        assert_eq!(columns, [0, 0, 0, 1, 1, 2, 2]);
        assert_eq!((tree.width, tree.height), (3, 4));

        // ┌─┐
        // ├┐D
        // A├─┐
        //  B C
        let parted = PackedSpacing {
            parts_leaves: true,
            ..spacing
        };
        let tree = PackedTree::new(&sizes, parted);
        let columns: Vec<usize> = tree.nodes.iter().map(|node| node.x).collect();
        assert_eq!(columns, [0, 0, 0, 1, 1, 3, 2]);
    }
}
