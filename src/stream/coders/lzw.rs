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

use super::given::TokenShape;
use super::phrase_dictionary::{
    DecoderDictionary, DictionaryShape, DictionaryUse, EncoderDictionary, KnownPhrase, NewEntry,
};
use super::{Agreement, CoderOutput, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZW",
    short_title: None,
    gist: "known phrases only",
    file_number: 10,
    output: CoderOutput::Tokens(TokenShape::Entry),
    uses_weights: false,
    encode,
    decode,
    cost: None,
    reach: None,
};

fn event(shape: DictionaryShape, entry: usize, added: Option<NewEntry>) -> StepEvent {
    StepEvent::Lzw(DictionaryUse {
        shape,
        entry,
        added,
    })
}

fn encode(agreement: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let shape = DictionaryShape::of_lzw(agreement)?;
    let mut dictionary = EncoderDictionary::new(shape);
    let mut at = 0;
    while at < message.len() {
        let KnownPhrase { index, length } = dictionary.longest(&message[at..]);
        let entry = shape.number_of(index as usize);
        encoder
            .bits
            .put(entry as u64, shape.width(dictionary.len()));
        let added = match message.get(at + length) {
            Some(&next) => dictionary.add(index, next, at..at + length + 1),
            None => None,
        };
        encoder.step(length, || event(shape, entry, added))?;
        at += length;
    }
    Ok(())
}

fn decode(agreement: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let shape = DictionaryShape::of_lzw(agreement)?;
    let mut dictionary = DecoderDictionary::new(shape);
    let mut previous_start = None;
    while decoder.has_more() {
        let at = decoder.message.len();
        // The new entry is the phrase before and the symbol at `at`, which is not written yet.
        // A phrase is copied symbol by symbol, so that symbol is there by the time it is needed.
        let added = match previous_start {
            Some(start) => dictionary.add(start..at + 1),
            None => None,
        };
        let entry = decoder.take_number(shape.width(dictionary.len()))?;
        dictionary.spell(entry, decoder)?;
        decoder.step(|| event(shape, entry, added))?;
        previous_start = Some(at);
    }
    Ok(())
}
