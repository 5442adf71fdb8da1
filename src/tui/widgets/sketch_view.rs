//! A sketch of a tree or forest. If it does not fit, the part around the newest node.

use ratatui::text::Line;

use super::{ArtNode, TreeArt};
use crate::explain::{Sketch, SketchNode};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

/// Returns a note on what was left out, or none if not even a part fits.
pub(in crate::tui) fn draw_sketch(
    canvas: &mut Canvas<'_>,
    Sketch(knots): &Sketch,
) -> Option<String> {
    let deepest = knots
        .iter()
        .map(|knot| knot.depth)
        .max()
        .unwrap_or(0)
        .min(24);
    // First all of it, then with ever less of what the step did not touch.
    for kept in (0..=deepest).rev() {
        let twigs = twigs(knots, kept, usize::MAX);
        if let Some(art) = (twigs.len() <= 400)
            .then(|| TreeArt::fit(&twigs, canvas))
            .flatten()
        {
            art.draw(canvas);
            return Some(
                if twigs.len() < knots.len() {
                    "in part"
                } else {
                    ""
                }
                .into(),
            );
        }
    }
    // Of a large forest, only the trees from the newest on, or else the lightest.
    let roots: Vec<usize> = (0..knots.len())
        .filter(|&index| knots[index].depth == 0)
        .collect();
    let newest = roots.iter().position(|&root| knots[root].is_new);
    for count in (1..=canvas.height().min(roots.len())).rev() {
        let first = newest.unwrap_or(usize::MAX).min(roots.len() - count);
        let twigs = twigs(&knots[roots[first]..], 0, count);
        if let Some(art) = TreeArt::fit(&twigs, canvas) {
            art.draw(canvas);
            return Some(format!("{count} of {} trees", roots.len()));
        }
    }
    None
}

/// The first `trees` trees, in which old nodes at depth `kept` stand for all below them.
fn twigs(knots: &[SketchNode], kept: usize, trees: usize) -> Vec<ArtNode> {
    let (mut twigs, mut folded, mut roots) = (Vec::new(), usize::MAX, 0);
    for (index, knot) in knots.iter().enumerate() {
        roots += usize::from(knot.depth == 0);
        if knot.depth > folded || roots > trees {
            continue;
        }
        let family = knots[index + 1..]
            .iter()
            .take_while(|other| other.depth > knot.depth);
        let has_children = family.clone().next().is_some();
        let is_folded =
            has_children && knot.depth >= kept && !family.into_iter().any(|other| other.is_new);
        folded = if is_folded { knot.depth } else { usize::MAX };
        let style = match knot.symbol {
            Some(symbol) => theme::symbol(symbol).patch(theme::STRONG),
            None if knot.is_unused => theme::MUTED,
            None => theme::when(knot.is_new, theme::KEY),
        };
        let text = match knot.symbol {
            _ if is_folded => format!("{}…", knot.label),
            Some(_) if has_children => format!("[{}]", knot.label),
            _ => knot.label.clone(),
        };
        let lit = knot.is_new.then_some(theme::ACCENT);
        twigs.push(ArtNode {
            depth: knot.depth,
            edge: knot.edge,
            label: Line::styled(text, style),
            note: knot.note.clone(),
            lit,
            keeps_label: knot.symbol.is_some(),
        });
    }
    twigs
}
