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
    let mut spans: Vec<Span<'_>> = Vec::new();
    for same in shown.chunk_by(|a, b| a == b) {
        let gap = if spans.is_empty() {
            ""
        } else {
            alphabet.separator()
        };
        let names = vec![visible(alphabet.name(same[0])); same.len()].join(alphabet.separator());
        spans.push(Span::styled(
            format!("{gap}{names}"),
            theme::symbol(same[0]),
        ));
    }
    spans.extend((shown.len() < block.len()).then(|| "…".into()));
    spans.into()
}
