//! Lines on a grid of characters, which join where they meet.

use std::collections::BTreeMap;

use ratatui::style::Style;

use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::glyphs::{self, Arms, Stroke};
use crate::tui::draw::theme;

/// A column and a row of the canvas.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in crate::tui) struct TreeSpot {
    pub x: usize,
    pub y: usize,
}

/// The lines that meet in one cell.
#[derive(Clone, Default)]
struct Junction {
    arms: Arms,
    /// The style of the first lit line through the cell.
    lit: Option<Style>,
}

#[derive(Clone, Default)]
pub(in crate::tui) struct Wires {
    junctions: BTreeMap<TreeSpot, Junction>,
}

impl Wires {
    /// Adds a line through `corners`, each in a row or column with the last. A lit line is heavy.
    pub fn lay(&mut self, corners: &[TreeSpot], lit: Option<Style>) {
        let stroke = if lit.is_some() {
            Stroke::Heavy
        } else {
            Stroke::Light
        };
        for ends in corners.windows(2) {
            let from = ends[0].min(ends[1]);
            let to = ends[0].max(ends[1]);
            for y in from.y..to.y {
                self.arms_at(from.x, y, lit).down.thicken(stroke);
                self.arms_at(from.x, y + 1, lit).up.thicken(stroke);
            }
            for x in from.x..to.x {
                self.arms_at(x, from.y, lit).right.thicken(stroke);
                self.arms_at(x + 1, from.y, lit).left.thicken(stroke);
            }
        }
    }

    /// The arms of a cell that a line passes through. The cell takes the line's style if it has none.
    fn arms_at(&mut self, x: usize, y: usize, lit: Option<Style>) -> &mut Arms {
        let junction = self.junctions.entry(TreeSpot { x, y }).or_default();
        junction.lit = junction.lit.or(lit);
        &mut junction.arms
    }

    pub fn draw(self, canvas: &mut Canvas<'_>) {
        for (TreeSpot { x, y }, Junction { arms, lit }) in self.junctions {
            let character = match glyphs::ascii_bend(arms) {
                Some(bend) if canvas.look.ascii => bend,
                Some(_) | None => glyphs::junction(arms),
            };
            canvas.set(x, y, character, lit.unwrap_or(theme::MUTED));
        }
    }
}
