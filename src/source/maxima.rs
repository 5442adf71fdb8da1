//! The most that a source may hold. The limit on block sizes is in `size.rs`.

pub(crate) const MAX_SYMBOLS: usize = 1 << 20;
/// In characters.
pub(crate) const MAX_NAME: usize = 1000;
/// Of one number in a weight.
pub(crate) const MAX_DIGITS: usize = 400;
pub(crate) const MAX_EXPONENT: usize = 1000;
/// Of a Markov chain.
pub(crate) const MAX_STATES: usize = 256;
