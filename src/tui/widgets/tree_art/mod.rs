//! Draws a tree or a forest with its branches: from the top down if it fits, else from the left.
//!
//! Both directions are worked out in the same terms. *Along* runs from the root to the leaves, and
//! *across* runs from the first leaf to the last.

mod arrangement;
mod wires;

use ratatui::layout::Rect;
use ratatui::style::Style;
use ratatui::text::Line;

use self::arrangement::{Arrangement, FORK_TO_CHILD};
pub(in crate::tui) use self::wires::{TreeSpot, Wires};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// One node. A forest is a list of them, each parent before its children.
#[derive(Debug, Clone, Default)]
pub(in crate::tui) struct ArtNode {
    pub depth: usize,
    /// The digit on the branch that leads here.
    pub edge: Option<char>,
    pub label: Line<'static>,
    /// The text under or after the label of a leaf.
    pub note: String,
    /// If set, the branch that leads here is heavy and has this style.
    pub lit: Option<Style>,
    /// Whether an inner node's label must be shown even where space is short.
    pub keeps_label: bool,
}

/// The nodes of a forest, and the indices of each one's children.
struct LinkedNodes<'a> {
    nodes: &'a [ArtNode],
    children: Vec<Vec<usize>>,
}

impl<'a> LinkedNodes<'a> {
    fn new(nodes: &'a [ArtNode]) -> Self {
        let mut children = vec![Vec::new(); nodes.len()];
        let mut ancestors: Vec<usize> = Vec::new();
        for (index, node) in nodes.iter().enumerate() {
            ancestors.truncate(node.depth);
            if let Some(&parent) = ancestors.last() {
                children[parent].push(index);
            }
            ancestors.push(index);
        }
        Self { nodes, children }
    }

    fn is_leaf(&self, index: usize) -> bool {
        self.children[index].is_empty()
    }
}

/// A forest with a place for every node.
pub(in crate::tui) struct TreeArt<'a> {
    forest: LinkedNodes<'a>,
    arrangement: Arrangement,
}

impl<'a> TreeArt<'a> {
    /// The forest in the roomiest arrangement that fits the canvas, if any does.
    pub fn fit(nodes: &'a [ArtNode], canvas: &Canvas<'_>) -> Option<Self> {
        let forest = LinkedNodes::new(nodes);
        let arrangement = Arrangement::roomiest(&forest, canvas)?;
        Some(Self {
            forest,
            arrangement,
        })
    }

    /// Draws the forest in the middle of the canvas, and returns where each node's label is.
    pub fn draw(&self, canvas: &mut Canvas<'_>) -> Vec<Rect> {
        let left = (canvas.width() - self.arrangement.width) / 2;
        let top = (canvas.height() - self.arrangement.height) / 2;
        let mut canvas = canvas.part(left, top, usize::MAX, usize::MAX);
        self.draw_branches(&mut canvas);
        self.draw_digits(&mut canvas);
        let mut label_areas = Vec::new();
        for index in 0..self.forest.nodes.len() {
            label_areas.push(self.draw_label(index, &mut canvas));
        }
        label_areas
    }

    fn spot(&self, along: usize, across: usize) -> TreeSpot {
        if self.arrangement.is_sideways {
            TreeSpot {
                x: along,
                y: across,
            }
        } else {
            TreeSpot {
                x: across,
                y: along,
            }
        }
    }

    /// How far along a node is.
    fn along(&self, index: usize) -> usize {
        self.forest.nodes[index].depth * self.arrangement.level_size
    }

    /// How far along the branches to a parent's children part from each other.
    fn fork(&self, parent: usize) -> usize {
        if self.arrangement.is_sideways {
            self.along(parent) + self.arrangement.level_size - FORK_TO_CHILD
        } else {
            self.along(parent) + 1
        }
    }

    fn draw_branches(&self, canvas: &mut Canvas<'_>) {
        let across = &self.arrangement.across;
        let mut wires = Wires::default();
        for (parent, children) in self.forest.children.iter().enumerate() {
            let start = self.along(parent);
            let fork = self.fork(parent);
            let end = start + self.arrangement.level_size;
            for &child in children {
                let corners = [
                    self.spot(start, across[parent]),
                    self.spot(fork, across[parent]),
                    self.spot(fork, across[child]),
                    self.spot(end, across[child]),
                ];
                wires.lay(&corners, self.forest.nodes[child].lit);
            }
        }
        wires.draw(canvas);
    }

    fn draw_digits(&self, canvas: &mut Canvas<'_>) {
        for (parent, children) in self.forest.children.iter().enumerate() {
            for &child in children {
                let node = &self.forest.nodes[child];
                let Some(digit) = node.edge else { continue };
                let style = match node.lit {
                    Some(lit) => lit.patch(theme::STRONG),
                    None => theme::PLAIN,
                };
                let TreeSpot { x, y } = self.digit_spot(parent, child);
                canvas.set(x, y, digit, Style::reset().patch(style));
            }
        }
    }

    /// A digit goes on its branch after the fork. Where no row lies between the fork and the child,
    /// it goes beside the branch's corner.
    fn digit_spot(&self, parent: usize, child: usize) -> TreeSpot {
        let fork = self.fork(parent);
        let across = self.arrangement.across[child];
        if self.arrangement.is_sideways {
            return self.spot(fork + 1, across);
        }
        let rows_after_fork = self.arrangement.level_size - 2;
        if rows_after_fork > 0 {
            return self.spot(fork + rows_after_fork.div_ceil(2), across);
        }
        let siblings = &self.forest.children[parent];
        if siblings.len() > 1 && siblings.last() == Some(&child) {
            self.spot(fork, across + 1)
        } else {
            self.spot(fork, across.saturating_sub(1))
        }
    }

    /// Draws a node's label and note, and returns where the label is.
    fn draw_label(&self, index: usize, canvas: &mut Canvas<'_>) -> Rect {
        let node = &self.forest.nodes[index];
        let is_leaf = self.forest.is_leaf(index);
        let is_sideways = self.arrangement.is_sideways;
        let TreeSpot { x, y } = self.spot(self.along(index), self.arrangement.across[index]);
        if !(is_leaf || node.keeps_label || self.arrangement.has_inner_labels) {
            return canvas.part(x, y, 1, 1).area;
        }

        let width = canvas.measure(&node.label);
        let left = if is_sideways {
            x
        } else {
            x.saturating_sub(width / 2)
        };
        canvas.part(left, y, width, 1).clear();
        canvas.line(left, y, &node.label);
        if is_leaf && is_sideways {
            canvas.put(x + width + 1, y, &node.note, theme::PLAIN);
        } else if is_leaf {
            let note_left = x.saturating_sub(canvas.look.width(&node.note) / 2);
            canvas.put(note_left, y + 1, &node.note, theme::PLAIN);
        }
        canvas.part(left, y, width.max(1), 1).area
    }
}
