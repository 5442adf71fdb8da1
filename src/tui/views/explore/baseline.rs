//! The code from before the latest edit, against which changed codewords are marked.

use std::sync::Arc;

use crate::code::Code;
use crate::engine::Analysis;
use crate::tui::session::Session;

#[derive(Default)]
pub(super) struct Baseline {
    analysis: Option<Arc<Analysis>>,
    /// The number of the edit that replaced `analysis`.
    edit: u64,
}

impl Baseline {
    /// Takes an analysis that has just been replaced. The keystrokes of one edit are all compared
    /// with the state before the first, so only the first analysis of each edit is kept.
    pub fn remember(&mut self, replaced: Arc<Analysis>, session: &Session) {
        // The edit in an open dialog has not been counted yet.
        let edit = session.edits + u64::from(session.dialog.is_some());
        if self.analysis.is_none() || self.edit != edit {
            self.analysis = Some(replaced);
            self.edit = edit;
        }
    }

    /// The earlier code, if it too was for blocks of `n` symbols.
    pub fn code_for(&self, n: usize) -> Option<&Code> {
        let code = self.analysis.as_ref()?.code()?;
        if code.design().n == n {
            Some(code)
        } else {
            None
        }
    }
}
