//! Where a step of LZ77 or LZSS lies among the symbols.

use std::ops::Range;

use crate::source::Symbol;
use crate::stream::coders::WindowToken;
use crate::tui::views::coders::moment::Moment;

/// One step, with its places counted from the start of the history.
pub(super) struct WindowScene<'a> {
    pub moment: Moment<'a>,
    /// The symbols that the step codes.
    pub coded: Range<usize>,
    /// The earlier symbols that it copies.
    pub matched: Range<usize>,
}

impl<'a> WindowScene<'a> {
    pub fn new(moment: Moment<'a>, sent: &WindowToken) -> Self {
        let start = moment.trace.history.len() + moment.step.symbols.start;
        let match_start = start - sent.found.distance;
        Self {
            moment,
            coded: start..start + moment.step.symbols.len(),
            matched: match_start..match_start + sent.found.length,
        }
    }

    pub fn symbol_at(&self, place: usize) -> Symbol {
        let trace = self.moment.trace;
        match place.checked_sub(trace.history.len()) {
            Some(at) => trace.message[at],
            None => trace.history[place],
        }
    }
}
