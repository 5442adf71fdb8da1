//! Huffman coding: the code tree, with the path of the step's symbol lit.

use super::fitted_tree::{DescribedNode, FittedTree, leaf_name};
use crate::code::{Code, Digit};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::{ArtNode, Column, Grid, GridCell};

/// From this width on, the table of codewords stands beside the tree.
const MIN_WIDTH_FOR_TABLE: usize = 90;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>, code: &Code) -> BorderLabels {
    let codeword: Vec<Digit> = moment.trace.bits.digits(moment.step.bits.clone()).collect();
    let tree = FittedTree {
        node_at: &|path| describe(moment, code, path),
        lit_path: &codeword,
        lit_style: theme::symbol(moment.symbols(moment.step)[0]),
    };
    let table_width = if canvas.width() >= MIN_WIDTH_FOR_TABLE {
        canvas.width() * 2 / 5
    } else {
        0
    };
    let tree_width = canvas.width() - table_width;
    let remark = tree.draw(&mut canvas.part(0, 0, tree_width, usize::MAX));
    if table_width > 0 {
        draw_table(
            &mut canvas.part(tree_width, 0, table_width, usize::MAX),
            moment,
            code,
        );
    }
    BorderLabels::noted("the code tree").footed(remark.unwrap_or_default())
}

/// Draws the codewords of the likeliest symbols, with how often each has come so far.
fn draw_table(canvas: &mut Canvas<'_>, moment: Moment<'_>, code: &Code) {
    let source = code.source();
    let listed = &source.sorted()[..source.sorted().len().min(canvas.height().saturating_sub(1))];
    let so_far = &moment.trace.message[..moment.step.symbols.end];
    let mut rows: Vec<Vec<GridCell>> = Vec::new();
    for &symbol in listed {
        let count = so_far.iter().filter(|&&other| other == symbol).count();
        let codeword = code.codeword(&[symbol]).unwrap_or_default();
        rows.push(vec![
            leaf_name(moment, symbol).into(),
            figures::share(source.weight(symbol), source.total()).into(),
            codeword.to_string().into(),
            figures::count(count).into(),
        ]);
    }
    let columns = [
        Column::left("symbol"),
        Column::right("p"),
        Column::left("codeword"),
        Column::right("so far"),
    ];
    let grid = Grid {
        columns: &columns,
        rows: &rows,
        cursor: listed
            .iter()
            .position(|symbol| so_far.last() == Some(symbol)),
    };
    grid.draw(canvas);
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
