//! The arithmetic of rANS: how a symbol goes into the state, and comes out again.

use super::shares::SymbolSpan;

/// The numbers that fix one kind of rANS.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RansSystem {
    /// M, the number of slots that the symbols share.
    pub total: u64,
    /// The least state between two symbols.
    pub floor: u64,
    /// The bits of a digit that is shed.
    pub digit: u32,
}

impl RansSystem {
    /// Sheds digits until the symbol fits, lowest first, and returns what is left of the state.
    pub fn shed(&self, mut state: u64, span: SymbolSpan, mut emit: impl FnMut(u64)) -> u64 {
        while state >= (self.floor / self.total * u64::from(span.size)) << self.digit {
            emit(state % (1 << self.digit));
            state >>= self.digit;
        }
        state
    }

    /// The state with the symbol of this span in it: the `state`-th number that the symbol owns.
    pub fn push(&self, state: u64, SymbolSpan { start, size }: SymbolSpan) -> u64 {
        state / u64::from(size) * self.total + u64::from(start) + state % u64::from(size)
    }

    /// Undoes [`Self::push`].
    pub fn pop(&self, state: u64, SymbolSpan { start, size }: SymbolSpan) -> u64 {
        state / self.total * u64::from(size) + state % self.total - u64::from(start)
    }
}
