//! The most that a source may hold. The limit on block sizes is in `extension_size.rs`.

pub(crate) const MAX_SYMBOLS: usize = 1 << 20;
/// The most characters in a symbol's name.
pub(crate) const MAX_NAME: usize = 1000;
/// The most digits of one number in a weight.
pub(crate) const MAX_DIGITS: usize = 400;
/// The largest power of ten in a weight, up or down.
pub(crate) const MAX_EXPONENT: usize = 1000;
/// The most states of a Markov chain.
pub(crate) const MAX_STATES: usize = 256;
