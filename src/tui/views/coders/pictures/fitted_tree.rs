//! As much of a binary tree as fits, with the path of the step's symbol lit.
//!
//! A tree that is too large loses its deepest branches off that path first, and then its top.

use ratatui::style::Style;
use ratatui::text::Line;

use crate::code::{Digit, digit_char, digits_text};
use crate::source::Symbol;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::{ArtNode, TreeArt, block_name};

/// More nodes than this fit no screen.
const MAX_DRAWN: usize = 300;

/// How a node looks, and whether it has children.
pub(super) struct DescribedNode {
    pub art: ArtNode,
    pub is_inner: bool,
}

/// A tree to draw.
pub(super) struct FittedTree<'a> {
    /// The node at the end of a path; none for an unused branch.
    pub node_at: &'a dyn Fn(&[Digit]) -> Option<DescribedNode>,
    pub lit_path: &'a [Digit],
    pub lit_style: Style,
}

/// Some of a tree's nodes, in the order in which they are drawn.
#[derive(Default)]
struct TreeExcerpt {
    nodes: Vec<ArtNode>,
    /// Whether the children of some node are left out.
    is_folded: bool,
}

impl TreeExcerpt {
    fn fits(&self, canvas: &Canvas<'_>) -> bool {
        self.nodes.len() <= MAX_DRAWN && TreeArt::fit(&self.nodes, canvas).is_some()
    }
}

impl FittedTree<'_> {
    /// Draws as much as fits, and returns a remark if the top is not part of it.
    pub fn draw(&self, canvas: &mut Canvas<'_>) -> Option<String> {
        let Some(top) = self.highest_top(canvas) else {
            canvas.placeholder("There is no room for the tree", theme::MUTED);
            return None;
        };
        let mut best = self.excerpt(top, 0);
        // The children of the top are always there, so depth 1 adds nothing.
        let mut depth = 2;
        while best.is_folded {
            let deeper = self.excerpt(top, depth);
            if !deeper.fits(canvas) {
                break;
            }
            best = deeper;
            depth += 1;
        }
        TreeArt::fit(&best.nodes, canvas)?.draw(canvas);
        (top > 0).then(|| format!("under {}", digits_text(&self.lit_path[..top])))
    }

    /// The least depth on the lit path from which the rest of that path fits.
    fn highest_top(&self, canvas: &Canvas<'_>) -> Option<usize> {
        let length = self.lit_path.len();
        let mut depths = length.saturating_sub(canvas.height())..=length;
        depths.find(|&top| self.excerpt(top, 0).fits(canvas))
    }

    /// The nodes under the one at depth `top` of the lit path: those on that path, their children,
    /// and all others down to `depth` below the top.
    fn excerpt(&self, top: usize, depth: usize) -> TreeExcerpt {
        let mut excerpt = TreeExcerpt::default();
        let mut paths = vec![self.lit_path[..top].to_vec()];
        while excerpt.nodes.len() <= MAX_DRAWN
            && let Some(path) = paths.pop()
        {
            let Some(DescribedNode { mut art, is_inner }) = (self.node_at)(&path) else {
                continue;
            };
            let is_lit = self.lit_path.starts_with(&path);
            art.depth = path.len() - top;
            art.lit = is_lit.then_some(self.lit_style);
            art.edge = path[top..].last().copied().map(digit_char);
            if is_inner && (is_lit || art.depth < depth) {
                for digit in [1, 0] {
                    paths.push([&path[..], &[digit]].concat());
                }
            } else if is_inner {
                art.note = "…".into();
                excerpt.is_folded = true;
            }
            excerpt.nodes.push(art);
        }
        excerpt
    }
}

/// A leaf's label, lit if it is the step's symbol.
pub(super) fn leaf_name(moment: Moment<'_>, symbol: Symbol) -> Line<'static> {
    let is_current = moment.symbols(moment.step) == [symbol];
    block_name(moment.alphabet(), &[symbol], 1).patch_style(theme::when(is_current, theme::LIT))
}
