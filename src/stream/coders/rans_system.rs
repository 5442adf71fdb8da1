//! The arithmetic of rANS: how a symbol goes into the state, and comes out again.

use super::shares::Span;

/// The numbers that fix one kind of rANS.
#[derive(Debug, Clone, Copy)]
pub(crate) struct System {
    pub total: u64,
    pub floor: u64,
    /// The bits of a digit that is shed.
    pub digit: u32,
}

impl System {
    /// Sheds digits until the symbol fits, lowest first, and returns what is left of the state.
    pub fn shed(&self, mut state: u64, span: Span, mut emit: impl FnMut(u64)) -> u64 {
        while state >= (self.floor / self.total * u64::from(span.size)) << self.digit {
            emit(state % (1 << self.digit));
            state >>= self.digit;
        }
        state
    }

    pub fn push(&self, state: u64, Span { start, size }: Span) -> u64 {
        state / u64::from(size) * self.total + u64::from(start) + state % u64::from(size)
    }

    pub fn pop(&self, state: u64, Span { start, size }: Span) -> u64 {
        state / self.total * u64::from(size) + state % self.total - u64::from(start)
    }
}
