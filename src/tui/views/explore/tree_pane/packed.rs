//! The code tree packed into a column or two for each leaf.

use ratatui::text::Line;

use super::NodeArea;
use super::drawn_tree::{MAX_DRAWN, open_to_depth};
use super::leaf_labels::LeafLabel;
use super::unfolding::{NodePath, Unfolding};
use crate::code::{Code, Radix, digit_char};
use crate::explain::Sketch;
use crate::explain::levels::IdealLength;
use crate::explain::packed_tree::{NodeSize, PackedSpacing, PackedTree};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{UNUSED_MARK, Wires, packed_branch};

const MAX_GAP: usize = 5;
const MAX_LEVEL_ROWS: usize = 3;
/// The rows that a tree leaves free before its levels grow: for the legend and the selection.
const CAPTION_ROWS: usize = 2;
/// The columns for the depths at the left, and for the mark of nH at the right.
const AXIS_WIDTH: usize = 4;
const IDEAL_WIDTH: usize = 5;

/// A whole tree with a place for every node.
pub(super) struct PackedDrawing {
    paths: Vec<NodePath>,
    /// The lines of each node's label. A fork has none.
    labels: Vec<Vec<Line<'static>>>,
    layout: PackedTree,
    spacing: PackedSpacing,
    wires: Wires,
    /// What the mark for a branch without a codeword stands for, or else how names are written.
    pub legend: String,
}

impl PackedDrawing {
    /// The tree with the fullest labels that let it fit the canvas, if any do.
    pub fn fit(tree: &mut Unfolding, canvas: &Canvas<'_>) -> Option<Self> {
        let profile = tree.code.profile();
        let depth = profile.longest();
        let width = canvas.width().into();
        if depth >= canvas.height() || profile.iter().any(|level| level.count > width) {
            return None;
        }
        if !fits_without_labels(&tree.code, canvas) {
            return None;
        }
        let paths = open_to_depth(tree, depth)?;
        let mut legend = String::new();
        if paths.iter().any(|path| tree.node(path).subtree.is_unused()) {
            legend = format!("{} = {UNUSED_MARK}", Sketch::unused_name(&tree.code));
        }
        for style in LeafLabel::FULLEST_FIRST {
            let mut labels = Vec::new();
            let mut sizes = Vec::new();
            for path in &paths {
                let lines = canvas.height() - path.len();
                let label = style.label(&tree.node(path), &tree.code, lines, canvas.look);
                sizes.push(node_size(path, &label, canvas));
                labels.push(label);
            }
            if let Some(spacing) = roomiest_spacing(&sizes, style.least_gap(&tree.code), canvas) {
                let is_stacked = matches!(style, LeafLabel::Folded | LeafLabel::Stacked);
                if legend.is_empty() && is_stacked && tree.code.longest_block() > 1 {
                    legend = "names read downwards".into();
                }
                let mut drawing = Self {
                    paths,
                    labels,
                    layout: PackedTree::new(&sizes, spacing),
                    spacing,
                    wires: Wires::default(),
                    legend,
                };
                for node in 0..sizes.len() {
                    let corners = packed_branch(&drawing.layout, node);
                    drawing.wires.lay(&corners, None);
                }
                return Some(drawing);
            }
        }
        None
    }

    /// The rows of a canvas that the tree leaves for captions.
    pub fn caption_rows(&self, canvas: &Canvas<'_>) -> usize {
        let spare_rows = canvas.height().saturating_sub(self.layout.height);
        spare_rows.min(CAPTION_ROWS)
    }

    /// Draws the tree, and returns where each node went. `cursor` is the node to mark.
    pub fn draw(
        &self,
        canvas: &mut Canvas<'_>,
        highlight: &Highlight,
        cursor: Option<&NodePath>,
        ideal: IdealLength,
    ) -> Vec<NodeArea> {
        let top = canvas.height().saturating_sub(self.layout.height) / 2;
        let canvas = &mut canvas.below(top);
        let spare_columns = canvas.width().saturating_sub(self.layout.width);
        let mut left = spare_columns / 2;
        if spare_columns >= AXIS_WIDTH + IDEAL_WIDTH {
            left = AXIS_WIDTH + (spare_columns - AXIS_WIDTH - IDEAL_WIDTH) / 2;
            self.draw_margins(
                &mut canvas.part(left - AXIS_WIDTH, 0, usize::MAX, usize::MAX),
                ideal,
            );
        }
        let canvas = &mut canvas.part(left, 0, usize::MAX, usize::MAX);

        let mut wires = self.wires.clone();
        for (node, path) in self.paths.iter().enumerate() {
            if highlight.passes_through(path) {
                wires.lay(
                    &packed_branch(&self.layout, node),
                    Some(theme::symbol(highlight.block[0])),
                );
            }
        }
        wires.draw(canvas);
        let mut places = Vec::new();
        for (node, path) in self.paths.iter().enumerate() {
            let mut style = theme::when(highlight.ends_at(path), theme::LIT);
            if cursor == Some(path) {
                style = theme::LIT.patch(theme::MARKED);
            }
            self.draw_digit(canvas, node, highlight);
            let at = self.layout.nodes[node];
            let size = node_size(path, &self.labels[node], canvas);
            let mut cells = canvas.part(at.x, at.y, size.width, size.height);
            for (y, line) in self.labels[node].iter().enumerate() {
                cells.part(0, y, usize::MAX, 1).clear();
                cells.line(0, y, line);
            }
            for y in 0..size.height {
                cells.restyle(0, y, size.width, style);
            }
            places.push(NodeArea {
                area: cells.area,
                path: path.clone(),
            });
        }
        places
    }

    /// Writes a branch's digit on it, where the levels are far enough apart.
    fn draw_digit(&self, canvas: &mut Canvas<'_>, node: usize, highlight: &Highlight) {
        let path = &self.paths[node];
        let at = self.layout.nodes[node];
        if let Some(&digit) = path.last()
            && self.spacing.level_rows > 1
            && self.spacing.gap > 0
        {
            let style = theme::when(highlight.passes_through(path), theme::STRONG);
            canvas.set(
                at.x,
                at.y + 1 - self.spacing.level_rows,
                digit_char(digit),
                style,
            );
        }
    }

    /// Numbers the depths at the left, and marks the depth nH at the right.
    fn draw_margins(&self, canvas: &mut Canvas<'_>, ideal: IdealLength) {
        let level_rows = self.spacing.level_rows;
        let deepest = self.paths.iter().map(Vec::len).max().unwrap_or(0);
        for depth in 1..=deepest {
            canvas.put(0, depth * level_rows, &format!("{depth:2}"), theme::MUTED);
        }
        let y = (ideal.digits * level_rows as f64).round() as usize;
        let x = AXIS_WIDTH + self.layout.width + 1;
        canvas.put(x, y, &format!("◀ {}", ideal.name), theme::GOOD);
    }
}

/// Says how the branches are to be read.
pub(super) fn reading_rule(radix: Radix) -> String {
    match radix.get() {
        2 => "0 goes down, 1 to the right".into(),
        3 => "0 goes down, 1 and 2 to the right".into(),
        size => format!("0 goes down, 1 to {} to the right", digit_char(size - 1)),
    }
}

/// Whether the tree's bare shape fits. That is far quicker to find out than its labels are to make.
fn fits_without_labels(code: &Code, canvas: &Canvas<'_>) -> bool {
    let mut sizes = Vec::new();
    let mut next = Some(NodePath::new());
    while let Some(mut path) = next {
        if sizes.len() == MAX_DRAWN {
            return false;
        }
        sizes.push(NodeSize {
            depth: path.len(),
            width: 1,
            height: 1,
        });
        if code.node(&path).has_children() {
            path.push(0);
            next = Some(path);
        } else {
            next = code.radix().next_sibling(&path);
        }
    }
    PackedTree::new(&sizes, PackedSpacing::TIGHTEST).width <= canvas.width()
}

fn node_size(path: &NodePath, label: &[Line<'_>], canvas: &Canvas<'_>) -> NodeSize {
    let widths = label.iter().map(|line| canvas.measure(line));
    NodeSize {
        depth: path.len(),
        width: widths.max().unwrap_or(0).max(1),
        height: label.len().max(1),
    }
}

/// The widest spacing with which the tree fits. Once its leaves stand apart, the margins come
/// before wider gaps.
fn roomiest_spacing(
    sizes: &[NodeSize],
    least_gap: usize,
    canvas: &Canvas<'_>,
) -> Option<PackedSpacing> {
    let mut roomiest = None;
    for spacing in PackedSpacing::tightest_first(MAX_GAP, MAX_LEVEL_ROWS) {
        if spacing.gap < least_gap {
            continue;
        }
        let margins = if spacing.gap > 1 {
            AXIS_WIDTH + IDEAL_WIDTH
        } else {
            0
        };
        let captions = if spacing.level_rows > 1 {
            CAPTION_ROWS
        } else {
            0
        };
        let tree = PackedTree::new(sizes, spacing);
        if tree.width + margins <= canvas.width() && tree.height + captions <= canvas.height() {
            roomiest = Some(spacing);
        } else if roomiest.is_none() {
            // The others are no tighter.
            break;
        }
    }
    roomiest
}
