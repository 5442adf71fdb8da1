//! The forms of the code tree, and which of them a pane gets.

use ratatui::layout::Rect;

use super::drawn_tree;
use super::level_bars::LevelBars;
use super::packed::PackedDrawing;
use super::unfolding::Unfolding;
use crate::tui::draw::canvas::Canvas;

/// The fewest rows in which the top of the tree is worth drawing under its levels.
const MIN_TOP_ROWS: usize = 9;

/// The form that the user asked for.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub(super) enum FormChoice {
    /// The richest form that shows the whole tree.
    #[default]
    Whole,
    Outline,
    /// The outline, reached by opening a node or a level. It lasts only as long as the code.
    Opened,
    /// The levels of a tree that could be drawn, or the top of one that could not.
    Other,
}

impl FormChoice {
    pub fn is_outline(self) -> bool {
        matches!(self, Self::Outline | Self::Opened)
    }

    pub fn next(self) -> Self {
        match self {
            Self::Whole => Self::Outline,
            Self::Outline => Self::Other,
            Self::Opened | Self::Other => Self::Whole,
        }
    }
}

/// The form on screen.
#[derive(Default)]
pub(super) enum TreeForm {
    #[default]
    Outline,
    /// With digits and probabilities, down to this depth.
    Full {
        depth: usize,
    },
    Packed(Box<PackedDrawing>),
    /// If the bars leave room, the tree is drawn below them down to `top_depth`.
    Levels {
        bars: Box<LevelBars>,
        top_depth: Option<usize>,
    },
}

impl TreeForm {
    /// `entropy` is the source's, in bits a symbol.
    pub fn choose(
        choice: FormChoice,
        tree: &mut Unfolding,
        entropy: f64,
        canvas: &mut Canvas<'_>,
    ) -> Self {
        let drawn = match choice {
            FormChoice::Outline | FormChoice::Opened => return Self::Outline,
            FormChoice::Whole => Self::whole_drawing(tree, canvas),
            FormChoice::Other if Self::whole_drawing(tree, canvas).is_some() => None,
            FormChoice::Other => {
                drawn_tree::deepest_fit(tree, canvas).map(|depth| Self::Full { depth })
            }
        };
        drawn.unwrap_or_else(|| Self::levels(tree, entropy, canvas))
    }

    /// Whether the whole tree could be drawn if the canvas had this area.
    pub fn fits_whole(tree: &mut Unfolding, area: Rect, canvas: &mut Canvas<'_>) -> bool {
        let measured = Canvas {
            buffer: canvas.buffer,
            area,
            look: canvas.look,
        };
        Self::whole_drawing(tree, &measured).is_some()
    }

    fn whole_drawing(tree: &mut Unfolding, canvas: &Canvas<'_>) -> Option<Self> {
        if let Some(depth) = drawn_tree::whole_depth(tree, canvas) {
            return Some(Self::Full { depth });
        }
        let drawing = PackedDrawing::fit(tree, canvas)?;
        Some(Self::Packed(Box::new(drawing)))
    }

    fn levels(tree: &mut Unfolding, entropy: f64, canvas: &mut Canvas<'_>) -> Self {
        let bars = Box::new(LevelBars::new(&tree.code, entropy, canvas));
        let rest = canvas.below(bars.height() + 1);
        let mut top_depth = None;
        if rest.height() >= MIN_TOP_ROWS {
            top_depth = drawn_tree::deepest_fit(tree, &rest);
        }
        Self::Levels { bars, top_depth }
    }
}
