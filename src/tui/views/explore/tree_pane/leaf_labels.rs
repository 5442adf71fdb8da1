//! The labels of a packed tree's nodes, from the fullest to a mere dot.

use ratatui::text::Line;

use super::unfolding::LabelledNode;
use crate::code::Code;
use crate::source::Symbol;
use crate::tui::draw::look::Look;
use crate::tui::draw::theme;
use crate::tui::widgets::{UNUSED_MARK, fitted_name};

const CODEWORD_MARK: &str = "•";
/// The longest block that is written downwards, and the cells that each of its symbols may take.
const MAX_STACKED: usize = 8;
const STACKED_WIDTH: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum LeafLabel {
    NameAndProbability,
    Name,
    /// A block's symbols one below the other, or in pairs where the rows are too few for that.
    Folded,
    /// The same, with a dot where the rows are too few.
    Stacked,
    Dot,
}

impl LeafLabel {
    pub const FULLEST_FIRST: [Self; 5] = [
        Self::NameAndProbability,
        Self::Name,
        Self::Folded,
        Self::Stacked,
        Self::Dot,
    ];

    /// The blank columns that keep neighbouring labels apart. Tall stacks side by side would read
    /// as rows of letters.
    pub fn least_gap(self, code: &Code) -> usize {
        match self {
            Self::Folded | Self::Stacked if code.longest_block() > 2 => 1,
            Self::NameAndProbability | Self::Name => 1,
            Self::Folded | Self::Stacked | Self::Dot => 0,
        }
    }

    /// The lines of a node's label. A name that cannot be stacked in `lines` lines becomes a dot.
    pub fn label(
        self,
        node: &LabelledNode,
        code: &Code,
        lines: usize,
        look: Look,
    ) -> Vec<Line<'static>> {
        if node.subtree.is_unused() {
            return vec![Line::styled(UNUSED_MARK, theme::MUTED)];
        }
        let Some(block) = node.subtree.blocks.first() else {
            return Vec::new();
        };
        // A codeword that is the start of others has its branch below it, and so has one line.
        let is_leaf = !node.subtree.has_children();
        let is_alone = node.subtree.blocks.len() == 1;
        let can_stack = is_alone && block.len() <= if is_leaf { MAX_STACKED } else { 1 };
        match self {
            Self::NameAndProbability if is_leaf => {
                vec![node.name.clone(), Line::from(node.probability.clone())]
            }
            Self::Folded | Self::Stacked if can_stack && block.len() <= lines => {
                stacked(block, 1, code, look)
            }
            Self::Folded if can_stack && block.len() <= 2 * lines => stacked(block, 2, code, look),
            Self::Folded | Self::Stacked if can_stack => Self::Dot.label(node, code, lines, look),
            Self::NameAndProbability | Self::Name | Self::Folded | Self::Stacked => {
                vec![node.name.clone()]
            }
            Self::Dot => vec![Line::styled(CODEWORD_MARK, theme::symbol(block[0]))],
        }
    }
}

/// A block's name on several lines, with `symbols_a_line` on each.
fn stacked(block: &[Symbol], symbols_a_line: usize, code: &Code, look: Look) -> Vec<Line<'static>> {
    let alphabet = code.source().alphabet();
    let room = symbols_a_line * STACKED_WIDTH;
    let parts = block.chunks(symbols_a_line);
    parts
        .map(|part| fitted_name(alphabet, part, room, look))
        .collect()
}
