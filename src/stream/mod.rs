//! Messages as streams of digits: encoding, decoding, and what damage does.

mod damage;
mod encoded;
mod reader;

pub(crate) use damage::{Damage, Episode, Flips};
pub(crate) use encoded::{Encoded, StreamError, decode};
