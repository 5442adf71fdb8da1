//! A dictionary as a tree: each phrase hangs from the one that it extends by a symbol.

use ratatui::text::{Line, Span};

use super::phrases::SHOWN_SYMBOLS;
use crate::source::{Alphabet, Symbol};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::widgets::{ArtNode, TreeArt, block_name};

/// More entries than this fit no pane.
const MAX_ENTRIES: usize = 100;

/// An entry of the dictionary, and what it spells.
pub(super) struct ListedEntry<'a> {
    pub number: usize,
    pub phrase: &'a [Symbol],
}

/// Draws the tree if all of it fits, with the way to the phrase `in_use` lit.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    entries: &[ListedEntry<'_>],
    in_use: &[Symbol],
    alphabet: &Alphabet,
) {
    if entries.len() > MAX_ENTRIES {
        return;
    }
    // In the order of a dictionary, each phrase comes before those that extend it.
    let mut sorted: Vec<&ListedEntry<'_>> = entries.iter().collect();
    sorted.retain(|entry| !entry.phrase.is_empty());
    sorted.sort_by_key(|entry| entry.phrase);
    let mut nodes = vec![ArtNode {
        label: "ε".into(),
        ..ArtNode::default()
    }];
    for entry in sorted {
        nodes.push(ArtNode {
            depth: entry.phrase.len(),
            label: label(entry, alphabet),
            lit: in_use.starts_with(entry.phrase).then_some(theme::ACCENT),
            keeps_label: true,
            ..ArtNode::default()
        });
    }
    if let Some(art) = TreeArt::fit(&nodes, canvas) {
        art.draw(canvas);
    }
}

/// "5:AB".
fn label(entry: &ListedEntry<'_>, alphabet: &Alphabet) -> Line<'static> {
    let mut label = block_name(alphabet, entry.phrase, SHOWN_SYMBOLS);
    let number = Span::styled(format!("{}:", entry.number), theme::MUTED);
    label.spans.insert(0, number);
    label
}
