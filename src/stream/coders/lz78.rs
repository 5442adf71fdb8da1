//! LZ78: cut the message into phrases, each the longest one known and one more symbol.
//!
//! A token is that entry's number and the symbol, and the phrase becomes the next entry. If the
//! message ends inside a known phrase, the last token has no symbol; the decoder sees that from the
//! message's length. The primed form starts with the alphabet in the dictionary.

use super::given::TokenShape;
use super::phrase_dictionary::{
    DecoderDictionary, DictionaryShape, DictionaryUse, EncoderDictionary, NewEntry,
};
use super::{CoderOutput, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZ78",
    short_title: None,
    gist: "phrase plus symbol",
    file_number: 8,
    output: CoderOutput::Tokens(TokenShape::EntryAndSymbol),
    uses_weights: false,
    encode: |agreement, message, encoder| {
        encode(DictionaryShape::plain(agreement)?, message, encoder)
    },
    decode: |agreement, decoder| decode(DictionaryShape::plain(agreement)?, decoder),
    cost: None,
    reach: None,
};

pub(super) const PRIMED: CoderRecipe = CoderRecipe {
    title: "Primed LZ78",
    short_title: None,
    gist: "from the alphabet",
    file_number: 9,
    output: CoderOutput::Tokens(TokenShape::EntryAndSymbol),
    uses_weights: false,
    encode: |agreement, message, encoder| {
        encode(DictionaryShape::primed(agreement)?, message, encoder)
    },
    decode: |agreement, decoder| decode(DictionaryShape::primed(agreement)?, decoder),
    cost: None,
    reach: None,
};

/// One token: an entry of the dictionary, and the symbol after it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Lz78Token {
    pub used: DictionaryUse,
    /// An unfinished last phrase has no symbol.
    pub symbol: Option<Symbol>,
}

fn event(
    shape: DictionaryShape,
    entry: usize,
    symbol: Option<Symbol>,
    added: Option<NewEntry>,
) -> StepEvent {
    let used = DictionaryUse {
        shape,
        entry,
        added,
    };
    StepEvent::Lz78(Lz78Token { used, symbol })
}

fn encode(shape: DictionaryShape, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let mut dictionary = EncoderDictionary::new(shape);
    let mut at = 0;
    while at < message.len() {
        let known = dictionary.longest(&message[at..]);
        let entry = shape.number_of(known.index as usize);
        encoder
            .bits
            .put(entry as u64, shape.width(dictionary.len()));

        let mut end = at + known.length;
        let mut added = None;
        let symbol = message.get(end).copied();
        if let Some(symbol) = symbol {
            encoder.put_symbol(symbol);
            end += 1;
            added = dictionary.add(known.index, symbol, at..end);
        }
        encoder.step(end - at, || event(shape, entry, symbol, added))?;
        at = end;
    }
    Ok(())
}

fn decode(shape: DictionaryShape, decoder: &mut Decoder<'_>) -> CoderResult {
    let mut dictionary = DecoderDictionary::new(shape);
    while decoder.has_more() {
        let at = decoder.message.len();
        let entry = decoder.take_number(shape.width(dictionary.len()))?;
        dictionary.spell(entry, decoder)?;
        let lacks_symbol =
            decoder.is_complete() || decoder.is_token_used_up() || decoder.are_bits_used_up();
        if lacks_symbol && decoder.message.len() > at {
            decoder.step(|| event(shape, entry, None, None))?;
            continue;
        }
        let symbol = decoder.take_symbol()?;
        decoder.message.push(symbol);
        let added = dictionary.add(at..decoder.message.len());
        decoder.step(|| event(shape, entry, Some(symbol), added))?;
    }
    Ok(())
}
