//! The one selection that all four panes light up.

use crate::code::{Codeword, Digit};
use crate::engine::Analysis;
use crate::source::Symbol;
use crate::tui::session::Selection;

/// The selection, in the terms of one analysis.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub(super) struct Highlight {
    pub selection: Selection,
    /// The block that was picked, or else the one made of the selected symbol alone.
    pub block: Vec<Symbol>,
    /// The codeword of `block`, if it has one.
    pub codeword: Option<Codeword>,
}

impl Highlight {
    pub fn new(analysis: &Analysis, selection: &Selection) -> Self {
        let selection = within_source(selection, analysis);
        let Some(code) = analysis.code() else {
            return Self {
                selection,
                ..Self::default()
            };
        };
        let start = match &selection.block {
            Some(picked) => picked.clone(),
            None => vec![selection.symbol; code.longest_block()],
        };
        let block = code.first_block(&start).into_owned();
        Self {
            selection,
            codeword: code.codeword(&block),
            block,
        }
    }

    /// Whether the node at `path` is the selected codeword.
    pub fn ends_at(&self, path: &[Digit]) -> bool {
        self.codeword.as_deref() == Some(path)
    }

    /// Whether the way from the root to the selected codeword leads through the node at `path`.
    pub fn passes_through(&self, path: &[Digit]) -> bool {
        match &self.codeword {
            Some(codeword) => codeword.starts_with(path),
            None => false,
        }
    }
}

/// The selection without symbols that the analysis lacks, as it may when it lags behind an edit.
fn within_source(selection: &Selection, analysis: &Analysis) -> Selection {
    let known = analysis.source.symbols();
    let is_known = |block: &Vec<Symbol>| block.iter().all(|symbol| known.contains(symbol));
    Selection {
        symbol: selection.symbol.min(known.end - 1),
        block: selection.block.clone().filter(is_known),
    }
}
