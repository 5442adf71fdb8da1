//! Adaptive Huffman coding: the tree after the step's update, and before it if there is room.

use ratatui::text::Line;

use super::fitted_tree::{DescribedNode, FittedTree, leaf_name};
use crate::code::Digit;
use crate::engine::queries::coders::CoderTrace;
use crate::stream::coders::TreeUpdate;
use crate::stream::coders::adaptive_tree::{AdaptiveTree, NodeKind};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::{ArtNode, Identity, Memo};

/// From this width on, the tree before the update stands beside the one after it.
const MIN_WIDTH_FOR_BOTH: usize = 90;

/// The trees of the step that was drawn last, by its trace and its place in the message.
pub(super) type TreeMemo = Memo<(Identity<CoderTrace>, usize), StepTrees>;

pub(super) struct StepTrees {
    before: Box<dyn AdaptiveTree>,
    after: Box<dyn AdaptiveTree>,
}

impl StepTrees {
    fn new(Moment { trace, step, .. }: Moment<'_>, update: &TreeUpdate) -> Self {
        let alphabet_size = trace.source.len();
        Self {
            before: update.tree_after(alphabet_size, &trace.message[..step.symbols.start]),
            after: update.tree_after(alphabet_size, &trace.message[..step.symbols.end]),
        }
    }
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    update: &TreeUpdate,
    memo: &mut TreeMemo,
) -> BorderLabels {
    let key = (Identity::new(moment.answer), moment.step.symbols.start);
    let trees = memo.get(key, || StepTrees::new(moment, update));
    let mut moved = Vec::new();
    for node_move in &update.moves {
        moved.extend([node_move.from, node_move.to]);
    }
    let legend = if moved.is_empty() {
        "#number:weight"
    } else {
        "#number:weight, * moved"
    };
    let before = MarkedTree {
        moment,
        tree: trees.before.as_ref(),
        moved: &[],
    };
    let after = MarkedTree {
        moment,
        tree: trees.after.as_ref(),
        moved: &moved,
    };

    if canvas.width() < MIN_WIDTH_FOR_BOTH {
        let foot = after.draw(canvas).unwrap_or(legend.into());
        return BorderLabels::noted("the tree after the update").footed(foot);
    }
    let half = canvas.width() / 2;
    let mut left = canvas.part(0, 0, half - 1, usize::MAX);
    before.draw_titled(&mut left, "Before: the path that is sent");
    let mut right = canvas.part(half, 0, half - 1, usize::MAX);
    after.draw_titled(&mut right, "After the update");
    BorderLabels::noted("the adaptive tree").footed(legend)
}

/// A tree, with the step's symbol lit and some nodes marked.
struct MarkedTree<'a> {
    moment: Moment<'a>,
    tree: &'a dyn AdaptiveTree,
    /// The numbers of the nodes to mark.
    moved: &'a [usize],
}

impl MarkedTree<'_> {
    fn draw_titled(&self, canvas: &mut Canvas<'_>, title: &str) {
        let title = match self.draw(&mut canvas.below(1)) {
            Some(remark) => format!("{title}, {remark}"),
            None => title.into(),
        };
        canvas.put(0, 0, &title, theme::MUTED);
    }

    /// Returns a remark if the top of the tree does not fit.
    fn draw(&self, canvas: &mut Canvas<'_>) -> Option<String> {
        let symbol = self.moment.symbols(self.moment.step)[0];
        let mut lit_path = Vec::new();
        self.tree.path(symbol, &mut lit_path);
        let fitted = FittedTree {
            node_at: &|path| self.describe(path),
            lit_path: &lit_path,
            lit_style: theme::symbol(symbol),
        };
        fitted.draw(canvas)
    }

    fn describe(&self, path: &[Digit]) -> Option<DescribedNode> {
        let place = self.tree.place_at(path)?;
        let node = self.tree.node(place);
        let number = self.tree.number(place);
        let has_moved = self.moved.contains(&number);
        let mark = if has_moved { "*" } else { "" };
        let figures = format!("#{number}:{}{mark}", node.weight);

        let mut art = ArtNode {
            keeps_label: has_moved,
            ..ArtNode::default()
        };
        match node.kind {
            NodeKind::Inner(_) => {
                art.label = Line::styled(figures, theme::when(has_moved, theme::CHANGED));
            }
            NodeKind::Leaf(symbol) => {
                art.label = leaf_name(self.moment, symbol);
                art.note = figures;
            }
            NodeKind::Escape => {
                art.label = Line::styled("esc", theme::STRONG);
                art.note = figures;
            }
        }
        Some(DescribedNode {
            art,
            is_inner: node.is_inner(),
        })
    }
}
