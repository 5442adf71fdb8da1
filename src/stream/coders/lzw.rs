//! LZW: send only the longest known phrase, and add it with the symbol that follows it.
//!
//! The dictionary starts as the alphabet. With A = 0 and B = 1, the message ABABABA goes:
//!
//! | Phrase | Token | New entry |
//! | ------ | ----- | --------- |
//! | A      | 0     | 2 = AB    |
//! | B      | 1     | 3 = BA    |
//! | AB     | 2     | 4 = ABA   |
//! | ABA    | 4     |           |
//!
//! An entry's last symbol is the first of the next phrase, so the decoder learns each entry one
//! token late. That token may name the very entry, as 4 does here. The decoder knows that entry 4
//! is AB and one more symbol, and that this symbol is the first of entry 4 itself: so it is A.

use super::bits::width_for;
use super::phrase_dictionary::{
    DecoderDictionary, DictionaryShape, EncoderDictionary, KnownPhrase, MAX_ENTRIES, NewEntry,
};
use super::{Agreement, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZW",
    tuning_note: None,
    short_title: None,
    file_number: 10,
    has_tokens: true,
    encodes_backward: false,
    encode,
    decode,
    cost: None,
    reach: None,
};

/// One token: an entry of the dictionary.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct LzwToken {
    pub entry: u32,
    /// The entry that the step made: for the decoder, the one that the encoder made a step before.
    pub added: Option<NewEntry>,
}

/// LZW's dictionary starts with an entry for each symbol of the alphabet.
fn shape(agreement: &Agreement<'_>) -> DictionaryShape {
    DictionaryShape {
        primed: Some(agreement.source.len()),
        capacity: MAX_ENTRIES,
    }
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let mut dictionary = EncoderDictionary::new(shape(agreement));
    let mut at = 0;
    while at < message.len() {
        let KnownPhrase { entry, length } = dictionary.longest(&message[at..]);
        encoder.bits.put(entry.into(), width_for(dictionary.len()));
        let added = match message.get(at + length) {
            Some(&next) => dictionary.add(entry, next, at..at + length + 1),
            None => None,
        };
        encoder.step(length, || StepEvent::Lzw(LzwToken { entry, added }))?;
        at += length;
    }
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let mut dictionary = DecoderDictionary::new(shape(agreement));
    let mut previous_start = None;
    while decoder.missing() > 0 {
        let at = decoder.message.len();
        // The new entry is the phrase before and the symbol at `at`, which is not written yet.
        // A phrase is copied symbol by symbol, so that symbol is there by the time it is needed.
        let added = match previous_start {
            Some(start) => dictionary.add(start..at + 1),
            None => None,
        };
        let entry = decoder.bits.take(width_for(dictionary.len()))?;
        dictionary.spell(entry, decoder)?;
        decoder.step(|| StepEvent::Lzw(LzwToken { entry, added }))?;
        previous_start = Some(at);
    }
    Ok(())
}
