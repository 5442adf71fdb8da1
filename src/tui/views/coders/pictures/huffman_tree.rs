//! Huffman coding: the code tree, with the path of the step's symbol lit.

use super::fitted_tree::{DescribedNode, FittedTree, leaf_name};
use crate::code::{Code, Digit};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::ArtNode;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>, code: &Code) -> BorderLabels {
    let codeword: Vec<Digit> = moment.trace.bits.digits(moment.step.bits.clone()).collect();
    let tree = FittedTree {
        node_at: &|path| describe(moment, code, path),
        lit_path: &codeword,
        lit_style: theme::symbol(moment.symbols(moment.step)[0]),
    };
    let remark = tree.draw(canvas);
    BorderLabels::noted("the code tree").footed(remark.unwrap_or_default())
}

fn describe(moment: Moment<'_>, code: &Code, path: &[Digit]) -> Option<DescribedNode> {
    let node = code.node(path);
    if node.is_unused() {
        return None;
    }
    let share = figures::share(&node.weight, code.source().total());
    let mut art = ArtNode::default();
    match node.blocks.first() {
        Some(block) => {
            art.label = leaf_name(moment, block[0]);
            art.note = share;
        }
        None => art.label = share.into(),
    }
    Some(DescribedNode {
        art,
        is_inner: node.blocks.is_empty(),
    })
}
