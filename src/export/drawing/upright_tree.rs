//! A small tree as a textbook draws it: the root at the top, and each block in a box.

use super::{
    BLUE, Drawing, DrawnShape, GREY, LabelAlign, LabelStyle, LineStyle, NameMeasure, PAGE_HEIGHT,
    PAGE_WIDTH, PALE_BLUE, PagePoint, WHITE, point, width_of,
};
use crate::explain::{Sketch, SketchNode};

const LABEL: LabelStyle = LabelStyle::verbatim(9, LabelAlign::Middle);
/// The distance from a parent down to its children.
const LEVEL_HEIGHT: f64 = 50.0;
/// The distance from a label down to its note.
const LINE_HEIGHT: f64 = 11.0;
/// How far a box reaches above the middle of its label, and below that of its note.
const PADDING: f64 = 8.0;
/// The room between two boxes.
const GAP: f64 = 5.0;

/// The drawing, if it fits on a page.
pub(super) fn draw(sketch: &Sketch, measure: NameMeasure) -> Option<Drawing> {
    let mut characters = 0;
    for node in sketch.nodes() {
        characters = characters
            .max(measure(&node.label))
            .max(measure(&node.note));
    }
    let box_width = width_of(characters, LABEL.size) + 6.0;
    let leaf_width = box_width + GAP;
    let width = leaf_width * sketch.leaf_count() as f64;
    let height = LEVEL_HEIGHT * sketch.depth() as f64 + LINE_HEIGHT + 2.0 * PADDING + 2.0;
    if width > PAGE_WIDTH || height > PAGE_HEIGHT {
        return None;
    }

    let places = sketch.places();
    let mut centres = Vec::new();
    for (node, place) in sketch.nodes().iter().zip(&places) {
        let y = 1.0 + PADDING + LEVEL_HEIGHT * node.depth as f64;
        centres.push(point(leaf_width * (place.across + 0.5), y));
    }
    let mut drawing = Drawing::new(width, height);
    // The branches come first, so that the digits and the boxes lie on top of all of them.
    let mut middles = Vec::new();
    for (index, node) in sketch.nodes().iter().enumerate() {
        let Some(parent) = places[index].parent else {
            continue;
        };
        let start = foot_of(&sketch.nodes()[parent], centres[parent]);
        let end = point(centres[index].x, centres[index].y - PADDING);
        drawing.line(&[start, end], LineStyle::branch(node.is_unused));
        middles.push((
            node,
            point(start.x.midpoint(end.x), start.y.midpoint(end.y)),
        ));
    }
    for (node, middle) in middles {
        if let Some(digit) = node.edge {
            drawing.disc(middle, 5.0, WHITE);
            drawing.text(middle, &digit.to_string(), LABEL.in_colour(BLUE));
        }
    }
    for (node, &centre) in sketch.nodes().iter().zip(&centres) {
        draw_node(&mut drawing, node, centre, box_width);
    }
    Some(drawing)
}

/// Where the branches to a node's children start.
fn foot_of(node: &SketchNode, centre: PagePoint) -> PagePoint {
    let has_two_lines = node.symbol.is_some() || !node.note.is_empty();
    let last_line = if has_two_lines { LINE_HEIGHT } else { 0.0 };
    point(centre.x, centre.y + last_line + PADDING)
}

/// The label above the note, in a box if the node stands for a block.
fn draw_node(drawing: &mut Drawing, node: &SketchNode, centre: PagePoint, box_width: f64) {
    if node.symbol.is_some() {
        drawing.shapes.push(DrawnShape::Box {
            from: point(centre.x - box_width / 2.0, centre.y - PADDING),
            to: point(centre.x + box_width / 2.0, foot_of(node, centre).y),
            fill: PALE_BLUE,
            outline: Some(GREY),
        });
    }
    drawing.text(centre, &node.label, LABEL);
    drawing.text(point(centre.x, centre.y + LINE_HEIGHT), &node.note, LABEL);
}
