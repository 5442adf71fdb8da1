//! A codeword in a table, with a mark before it if the latest edit changed it.

use ratatui::text::{Line, Span};

use crate::code::{Code, Codeword};
use crate::explain::report;
use crate::source::Symbol;
use crate::tui::draw::theme;
use crate::tui::widgets::GridCell;

/// `codeword` is that of `block` in `code`, and `earlier_code` is from before the latest edit.
pub(super) fn codeword_cell(
    code: &Code,
    block: &[Symbol],
    codeword: Option<Codeword>,
    earlier_code: Option<&Code>,
) -> GridCell {
    let mut has_changed = false;
    if let Some(earlier_code) = earlier_code
        && let Some(earlier_block) = same_block_in(earlier_code, code, block)
    {
        has_changed = earlier_code.codeword(&earlier_block) != codeword;
    }
    let mark = if has_changed { "*" } else { " " };
    let text = match codeword {
        Some(codeword) => Span::raw(report::codeword_text(&codeword)),
        None => Span::styled("none", theme::MUTED),
    };
    let line = Line::from(vec![Span::raw(mark), text]);
    line.style(theme::when(has_changed, theme::CHANGED)).into()
}

/// A block of `code` in the symbols of `earlier_code`, if it was a block there too.
fn same_block_in(earlier_code: &Code, code: &Code, block: &[Symbol]) -> Option<Vec<Symbol>> {
    let alphabet = code.source().alphabet();
    let earlier_alphabet = earlier_code.source().alphabet();
    let mut earlier_block = block.to_vec();
    // After a renaming the places still match; after a deletion only the names do.
    if alphabet.len() != earlier_alphabet.len() {
        for symbol in &mut earlier_block {
            *symbol = earlier_alphabet.position(alphabet.name(*symbol))?;
        }
    }
    let was_a_block = *earlier_code.first_block(&earlier_block) == *earlier_block;
    was_a_block.then_some(earlier_block)
}
