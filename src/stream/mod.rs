//! Messages as streams of digits: encoding, decoding, and what damage does.

pub(crate) mod coders;
mod codeword_reader;
mod damage;
mod encoded;
pub(crate) mod file;
mod given_digits;

pub(crate) use damage::{Damage, Episode, Flips};
pub(crate) use encoded::{EncodedBlock, EncodedMessage, StreamError, decode};
pub(crate) use given_digits::{DecodedDigits, DecoderStop};
