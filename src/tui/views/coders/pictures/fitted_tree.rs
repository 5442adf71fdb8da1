//! Huffman's tree, fixed or adaptive, with the path of the step's symbol lit.
//!
//! A tree that is too large loses its deepest branches off that path first, and then its top.

use ratatui::style::Style;
use ratatui::text::Line;

use super::super::Moment;
use crate::code::{Code, Digit, digit_char, digits_text};
use crate::engine::queries::coders::CoderTrace;
use crate::source::Symbol;
use crate::stream::coders::Update;
use crate::stream::coders::adaptive_tree::{AdaptiveTree, NodeKind};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{ArtNode, Identity, Memo, TreeArt, block_name};

/// More nodes than this fit no screen.
const MAX_DRAWN: usize = 300;
/// From this width on, the tree before the update stands beside the one after it.
const BOTH_TREES: usize = 100;

/// The adaptive trees before and after a step.
pub(in crate::tui::views::coders) type Trees =
    Memo<(Identity<CoderTrace>, usize), [AdaptiveTree; 2]>;

/// The node at the end of a path, and whether it has children; none for an unused branch.
type Describe<'a> = &'a dyn Fn(&[Digit]) -> Option<(ArtNode, bool)>;

/// The nodes from `root` down: those on the `lit` path, their children, and all to `depth` below it.
/// Tells too whether any were left out.
fn twigs(
    describe: Describe<'_>,
    (lit, style): (&[Digit], Style),
    root: usize,
    depth: usize,
) -> (Vec<ArtNode>, bool) {
    let (mut twigs, mut is_folded, mut paths) = (Vec::new(), false, vec![lit[..root].to_vec()]);
    while let Some(path) = paths.pop().filter(|_| twigs.len() <= MAX_DRAWN) {
        let Some((mut twig, is_inner)) = describe(&path) else {
            continue;
        };
        let is_lit = lit.starts_with(&path);
        (twig.depth, twig.lit) = (path.len() - root, is_lit.then_some(style));
        twig.edge = path
            .last()
            .filter(|_| path.len() > root)
            .map(|&digit| digit_char(digit));
        if is_inner && (is_lit || twig.depth < depth) {
            paths.extend([1, 0].map(|digit| [&path[..], &[digit]].concat()));
        } else if is_inner {
            (twig.note, is_folded) = ("…".into(), true);
        }
        twigs.push(twig);
    }
    (twigs, is_folded)
}

/// Draws as much as fits, and returns a remark if the top is not part of it.
fn draw(canvas: &mut Canvas<'_>, describe: Describe<'_>, lit: (&[Digit], Style)) -> Option<String> {
    let fits =
        |twigs: &[ArtNode]| twigs.len() <= MAX_DRAWN && TreeArt::fit(twigs, canvas).is_some();
    let length = lit.0.len();
    let Some(root) = (length.saturating_sub(canvas.height())..=length)
        .find(|&root| fits(&twigs(describe, lit, root, 0).0))
    else {
        canvas.placeholder("There is no room for the tree", theme::MUTED);
        return None;
    };
    let (mut best, mut is_folded) = twigs(describe, lit, root, 0);
    for depth in 2.. {
        let Some(deeper) = is_folded
            .then(|| twigs(describe, lit, root, depth))
            .filter(|deeper| fits(&deeper.0))
        else {
            break;
        };
        (best, is_folded) = deeper;
    }
    TreeArt::fit(&best, canvas)?.draw(canvas);
    (root > 0).then(|| format!("under {}", digits_text(&lit.0[..root])))
}

fn leaf_name(moment: Moment<'_>, symbol: Symbol) -> Line<'static> {
    let is_current = moment.symbols(moment.step) == [symbol];
    block_name(moment.trace.source.alphabet(), &[symbol], 1)
        .patch_style(theme::when(is_current, theme::LIT))
}

pub(in crate::tui::views::coders) fn draw_fixed(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    code: &Code,
) -> BorderLabels {
    let describe = |path: &[Digit]| {
        let node = Some(code.node(path)).filter(|node| !node.is_unused())?;
        let share = figures::share(&node.weight, code.source().total());
        Some(match node.blocks.first() {
            Some(block) => (
                ArtNode {
                    label: leaf_name(moment, block[0]),
                    note: share,
                    ..ArtNode::default()
                },
                false,
            ),
            None => (
                ArtNode {
                    label: share.into(),
                    ..ArtNode::default()
                },
                true,
            ),
        })
    };
    let path: Vec<Digit> = moment.trace.bits.digits(moment.step.bits.clone()).collect();
    let under = draw(
        canvas,
        &describe,
        (&path, theme::symbol(moment.symbols(moment.step)[0])),
    );
    BorderLabels::noted("the code tree").footed(under.unwrap_or_default())
}

pub(in crate::tui::views::coders) fn draw_adaptive(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    update: &Update,
    trees: &mut Trees,
) -> BorderLabels {
    let Moment {
        followed,
        trace,
        step,
        ..
    } = moment;
    let grow = || [step.symbols.start, step.symbols.end].map(|symbols| trace.tree_after(symbols));
    let [before, after] = &*trees.get((Identity::new(followed), step.symbols.start), grow);
    let moved: Vec<usize> = update
        .moves
        .iter()
        .flat_map(|one| [one.from, one.to])
        .collect();
    let legend = if moved.is_empty() {
        "#number:weight"
    } else {
        "#number:weight, * moved"
    };
    if canvas.width() < BOTH_TREES {
        let under = adaptive(canvas, moment, after, &moved);
        return BorderLabels::noted("the tree after the update")
            .footed(under.unwrap_or_else(|| legend.into()));
    }
    let half = canvas.width() / 2;
    let halves = [
        ("Before: the path that is sent", before, &[][..]),
        ("After the update", after, &moved),
    ];
    for (x, (title, tree, moved)) in [0, half].into_iter().zip(halves) {
        let mut side = canvas.part(x, 0, half - 1, usize::MAX);
        let under = adaptive(&mut side.below(1), moment, tree, moved);
        side.put(
            0,
            0,
            &under.map_or(title.into(), |under| format!("{title}, {under}")),
            theme::MUTED,
        );
    }
    BorderLabels::noted("the adaptive tree").footed(legend)
}

/// `moved` are the numbers of the nodes to mark.
fn adaptive(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    tree: &AdaptiveTree,
    moved: &[usize],
) -> Option<String> {
    let describe = |path: &[Digit]| {
        let place = tree.place_at(path)?;
        let (node, number) = (tree.nodes()[place], tree.number(place));
        let keeps_label = moved.contains(&number);
        let figures = format!(
            "#{number}:{}{}",
            node.weight,
            if keeps_label { "*" } else { "" }
        );
        let (label, note) = match node.kind {
            NodeKind::Inner(_) => (
                Line::styled(figures, theme::when(keeps_label, theme::CHANGED)),
                String::new(),
            ),
            NodeKind::Leaf(symbol) => (leaf_name(moment, symbol), figures),
            NodeKind::Escape => (Line::styled("esc", theme::STRONG), figures),
        };
        Some((
            ArtNode {
                label,
                note,
                keeps_label,
                ..ArtNode::default()
            },
            node.is_inner(),
        ))
    };
    let (symbol, mut path) = (moment.symbols(moment.step)[0], Vec::new());
    tree.path(symbol, &mut path);
    draw(canvas, &describe, (&path, theme::symbol(symbol)))
}
