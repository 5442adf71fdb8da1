//! A codeword in a table. If the latest edit changed it, it has a mark, and the old one beside it.

use ratatui::text::{Line, Span};

use crate::code::{Code, Codeword};
use crate::source::Symbol;
use crate::tui::draw::theme;
use crate::tui::widgets::{GridCell, fitted_codeword};

/// The most cells that an old codeword takes.
const OLD_ROOM: usize = 12;

pub(super) struct CodewordCells {
    pub now: GridCell,
    pub before: GridCell,
}

impl CodewordCells {
    pub fn blank() -> Self {
        Self {
            now: "".into(),
            before: "".into(),
        }
    }
}

/// `codeword` is that of `block` in `code`, and gets `room` cells. `earlier_code` is from before
/// the latest edit.
pub(super) fn codeword_cells(
    code: &Code,
    block: &[Symbol],
    codeword: Option<Codeword>,
    earlier_code: Option<&Code>,
    room: usize,
) -> CodewordCells {
    let mut has_changed = false;
    let mut before = String::new();
    if let Some(earlier_code) = earlier_code
        && let Some(earlier_block) = same_block_in(earlier_code, code, block)
    {
        let earlier = earlier_code.codeword(&earlier_block);
        has_changed = earlier != codeword;
        if has_changed {
            before = text(earlier.as_ref(), OLD_ROOM);
        }
    }
    let mark = if has_changed { "*" } else { " " };
    let style = theme::when(codeword.is_none(), theme::MUTED);
    let digits = Span::styled(text(codeword.as_ref(), room), style);
    let now = Line::from(vec![Span::raw(mark), digits]);
    CodewordCells {
        now: now.style(theme::when(has_changed, theme::CHANGED)).into(),
        before: Line::styled(before, theme::MUTED).into(),
    }
}

fn text(codeword: Option<&Codeword>, room: usize) -> String {
    match codeword {
        Some(codeword) => fitted_codeword(codeword, room),
        None => "none".into(),
    }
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
