//! A larger tree from the left, with a row for each block: its name, probability and codeword.
//!
//! Rows that are too many for one column go on in the next, under a second copy of their ancestors.

use super::{
    BLACK, BLUE, Drawing, GREY, LabelAlign, LabelStyle, LineStyle, NameMeasure, PAGE_HEIGHT,
    PAGE_WIDTH, point, width_of,
};
use crate::explain::{Sketch, SketchNode};

const LABEL: LabelStyle = LabelStyle::verbatim(8, LabelAlign::Start);
const DIGIT: LabelStyle = LabelStyle::verbatim(6, LabelAlign::Start).in_colour(BLUE);
const INNER_LABEL: LabelStyle = LabelStyle::verbatim(6, LabelAlign::End).in_colour(GREY);
const LEADER: LineStyle = LineStyle::solid(GREY, 0.4).dashed(0.4, 2.0);

const MAX_ROWS_IN_COLUMN: usize = 64;
const MAX_ROW_HEIGHT: f64 = 15.0;
const MAX_LEVEL_WIDTH: f64 = 44.0;
/// The narrowest level that has room for the digit on its branch.
const MIN_LEVEL_WIDTH: f64 = 6.5;
/// The room between the tree, the name, the probability and the codeword.
const GAP: f64 = 5.0;
const GAP_BETWEEN_COLUMNS: f64 = 12.0;

/// One drawing, or one for each column if they do not fit side by side.
pub(super) fn draw(sketch: &Sketch, measure: NameMeasure) -> Vec<Drawing> {
    let tree = SidewaysTree::new(sketch, measure);
    let count = tree.rows.len().div_ceil(MAX_ROWS_IN_COLUMN).max(1);
    let rows_in_column = tree.rows.len().div_ceil(count).max(1);
    let row_height = (PAGE_HEIGHT / (rows_in_column + 1) as f64).min(MAX_ROW_HEIGHT);
    let height = row_height * (rows_in_column + 1) as f64;
    let columns: Vec<TreeColumn<'_>> = tree
        .rows
        .chunks(rows_in_column)
        .map(|rows| tree.column(rows, row_height))
        .collect();

    let gaps = GAP_BETWEEN_COLUMNS * (count - 1) as f64;
    let least_width: f64 = columns.iter().map(TreeColumn::least_width).sum();
    let spare_width = PAGE_WIDTH - gaps - least_width;
    if spare_width >= 0.0 {
        let mut drawing = Drawing::new(-GAP_BETWEEN_COLUMNS, height);
        for column in &columns {
            let left = drawing.width + GAP_BETWEEN_COLUMNS;
            let room = column.least_width() + spare_width / count as f64;
            column.draw(&mut drawing, left, room);
        }
        return vec![drawing];
    }
    let mut drawings = Vec::new();
    for column in &columns {
        let mut drawing = Drawing::new(0.0, height);
        column.draw(&mut drawing, 0.0, PAGE_WIDTH);
        drawings.push(drawing);
    }
    drawings
}

struct SidewaysTree<'a> {
    nodes: &'a [SketchNode],
    /// For each node, the index of its parent.
    parents: Vec<Option<usize>>,
    /// The indices of the nodes that have a row: the leaves, and inner nodes that are codewords.
    rows: Vec<usize>,
    measure: NameMeasure,
}

impl<'a> SidewaysTree<'a> {
    fn new(sketch: &'a Sketch, measure: NameMeasure) -> Self {
        let nodes = sketch.nodes();
        let mut rows: Vec<usize> = (0..nodes.len()).collect();
        rows.retain(|&index| sketch.is_leaf(index) || nodes[index].symbol.is_some());
        if rows.len() > MAX_ROWS_IN_COLUMN {
            rows.retain(|&index| !nodes[index].is_unused);
        }
        Self {
            nodes,
            parents: sketch.places().iter().map(|place| place.parent).collect(),
            rows,
            measure,
        }
    }

    /// The digits on the way from the root to a node.
    fn path(&self, mut index: usize) -> String {
        let mut digits = Vec::new();
        while let Some(parent) = self.parents[index] {
            digits.extend(self.nodes[index].edge);
            index = parent;
        }
        digits.iter().rev().collect()
    }

    fn column(&'a self, rows: &'a [usize], row_height: f64) -> TreeColumn<'a> {
        let mut column = TreeColumn {
            tree: self,
            rows,
            heights: vec![None; self.nodes.len()],
            depth: 0,
            name_width: 0.0,
            note_width: 0.0,
        };
        let room_for = |text: &str| width_of((self.measure)(text), LABEL.size) + GAP;
        for (row, &index) in rows.iter().enumerate() {
            let node = &self.nodes[index];
            column.heights[index] = Some(row_height * (row + 1) as f64);
            column.depth = column.depth.max(node.depth);
            column.name_width = column.name_width.max(room_for(&node.label));
            column.note_width = column.note_width.max(room_for(&node.note));
        }
        column.place_ancestors();
        column
    }
}

/// Some neighbouring rows, and the part of the tree that leads to them.
struct TreeColumn<'a> {
    tree: &'a SidewaysTree<'a>,
    rows: &'a [usize],
    /// The y of each node that the column shows.
    heights: Vec<Option<f64>>,
    depth: usize,
    name_width: f64,
    note_width: f64,
}

impl TreeColumn<'_> {
    /// Puts each inner node without a row midway between its first child and its last.
    fn place_ancestors(&mut self) {
        let count = self.heights.len();
        let mut first_child: Vec<Option<f64>> = vec![None; count];
        let mut last_child: Vec<Option<f64>> = vec![None; count];
        // Going backwards, a node comes after all its children, and its last child comes first.
        for index in (0..count).rev() {
            if let (Some(first), Some(last)) = (first_child[index], last_child[index]) {
                self.heights[index].get_or_insert(first.midpoint(last));
            }
            if let (Some(y), Some(parent)) = (self.heights[index], self.tree.parents[index]) {
                last_child[parent].get_or_insert(y);
                first_child[parent] = Some(y);
            }
        }
    }

    fn codeword_width(&self) -> f64 {
        width_of(self.depth, LABEL.size)
    }

    /// The width that it takes to show the digits on the branches, though not the codewords.
    fn least_width(&self) -> f64 {
        let labels = GAP + self.name_width + self.note_width;
        MIN_LEVEL_WIDTH * (self.depth + 1) as f64 + labels
    }

    /// Draws the column within `room`, and makes the drawing end where the column does.
    fn draw(&self, drawing: &mut Drawing, left: f64, room: f64) {
        let shows_codewords = room >= self.least_width() + self.codeword_width();
        let codeword_width = if shows_codewords {
            self.codeword_width()
        } else {
            0.0
        };
        let labels_width = GAP + self.name_width + self.note_width + codeword_width;
        // The root has a level too, for its own short branch.
        let levels = (self.depth + 1) as f64;
        let level_width = ((room - labels_width) / levels).min(MAX_LEVEL_WIDTH);
        for index in 0..self.heights.len() {
            self.draw_branch(drawing, index, left, level_width);
        }

        let name_x = left + level_width * levels + GAP;
        let note_x = name_x + self.name_width;
        for &index in self.rows {
            let node = &self.tree.nodes[index];
            let y = self.heights[index].unwrap_or_default();
            let end = point(left + level_width * (node.depth + 1) as f64, y);
            if node.depth < self.depth {
                drawing.line(&[end, point(name_x - 2.0, y)], LEADER);
            }
            let colour = if node.is_unused { GREY } else { BLACK };
            drawing.text(point(name_x, y), &node.label, LABEL.in_colour(colour));
            drawing.text(point(note_x, y), &node.note, LABEL.in_colour(GREY));
            if node.symbol.is_some() {
                drawing.disc(end, 1.5, BLACK);
            }
            if node.symbol.is_some() && shows_codewords {
                let at = point(note_x + self.note_width, y);
                drawing.text(at, &self.tree.path(index), LABEL.in_colour(BLUE));
            }
        }
        drawing.width = name_x - GAP + labels_width;
    }

    /// The branch that leads to a node, with its digit and an inner node's label above it.
    fn draw_branch(&self, drawing: &mut Drawing, index: usize, left: f64, level_width: f64) {
        let Some(y) = self.heights[index] else {
            return;
        };
        let node = &self.tree.nodes[index];
        let start_x = left + level_width * node.depth as f64;
        let end_x = start_x + level_width;
        let parent_y = self.tree.parents[index].and_then(|parent| self.heights[parent]);
        let corners = [
            point(start_x, parent_y.unwrap_or(y)),
            point(start_x, y),
            point(end_x, y),
        ];
        drawing.line(&corners, LineStyle::branch(node.is_unused));

        let above = y - 3.6;
        if let Some(digit) = node.edge
            && level_width >= MIN_LEVEL_WIDTH
        {
            drawing.text(point(start_x + 1.5, above), &digit.to_string(), DIGIT);
        }
        let label_width = width_of((self.tree.measure)(&node.label), INNER_LABEL.size);
        // The root's 1 would be taken for a digit.
        let is_inner = node.depth > 0 && !self.rows.contains(&index);
        if is_inner && level_width >= label_width + MIN_LEVEL_WIDTH + 3.0 {
            drawing.text(point(end_x - 1.5, above), &node.label, INNER_LABEL);
        }
    }
}
