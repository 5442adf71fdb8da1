//! The names of symbols and blocks, in their colours.

use ratatui::text::{Line, Span};

use crate::source::{Alphabet, Symbol};
use crate::support::visible;
use crate::tui::draw::theme;

/// A block's symbols. Past the first `most`, which is all that could be seen, it ends in `…`.
pub(in crate::tui) fn block_name(
    alphabet: &Alphabet,
    block: &[Symbol],
    most: usize,
) -> Line<'static> {
    let shown = &block[..block.len().min(most)];
    let separator = alphabet.separator();
    let mut spans: Vec<Span<'_>> = Vec::new();
    // Repeats of one symbol have one colour, and so share a span.
    for repeats in shown.chunk_by(Symbol::eq) {
        let symbol = repeats[0];
        let gap = if spans.is_empty() { "" } else { separator };
        let names = vec![visible(alphabet.name(symbol)); repeats.len()].join(separator);
        spans.push(Span::styled(format!("{gap}{names}"), theme::symbol(symbol)));
    }
    if shown.len() < block.len() {
        spans.push("…".into());
    }
    spans.into()
}
