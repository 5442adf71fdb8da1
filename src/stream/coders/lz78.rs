//! LZ78: cut the message into phrases, each the longest one known and one more symbol.
//!
//! A token is that entry's number and the symbol, and the phrase becomes the next entry. If the
//! message ends inside a known phrase, the last token has no symbol; the decoder sees that from the
//! message's length. The primed form starts with the alphabet in the dictionary.

use super::bits::width_for;
use super::phrase_dictionary::{
    DecoderDictionary, DictionaryShape, EncoderDictionary, MAX_ENTRIES, NewEntry,
};
use super::{Agreement, CoderError, CoderRecipe, CoderResult, Decoder, Encoder, StepEvent, Tuning};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZ78",
    tuning_note: None,
    short_title: None,
    file_number: 8,
    has_tokens: true,
    encodes_backward: false,
    encode: |agreement, message, encoder| encode(Lz78Variant::PLAIN, agreement, message, encoder),
    decode: |_, decoder| decode(Lz78Variant::PLAIN, decoder),
    cost: None,
    reach: None,
};

pub(super) const PRIMED: CoderRecipe = CoderRecipe {
    title: "Primed LZ78",
    tuning_note: Some(tuning_note),
    short_title: None,
    file_number: 9,
    has_tokens: true,
    encodes_backward: false,
    encode: |agreement, message, encoder| {
        encode(Lz78Variant::primed(agreement)?, agreement, message, encoder)
    },
    decode: |agreement, decoder| decode(Lz78Variant::primed(agreement)?, decoder),
    cost: None,
    reach: None,
};

/// One token: an entry of the dictionary, and the symbol after it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Lz78Token {
    pub entry: u32,
    /// An unfinished last phrase has no symbol.
    pub symbol: Option<Symbol>,
    pub added: Option<NewEntry>,
    /// Whether the dictionary started as the alphabet, and not as the empty phrase.
    pub is_primed: bool,
}

/// What tells plain LZ78 from the primed form.
struct Lz78Variant {
    shape: DictionaryShape,
    /// The width of every index. Without one, indexes grow with the dictionary.
    index_bits: Option<u32>,
}

impl Lz78Variant {
    const PLAIN: Self = Self {
        shape: DictionaryShape {
            primed: None,
            capacity: MAX_ENTRIES,
        },
        index_bits: None,
    };

    fn primed(agreement: &Agreement<'_>) -> CoderResult<Self> {
        let symbols = agreement.source.len();
        let index_bits = agreement.tuning.index_bits;
        let mut capacity = MAX_ENTRIES;
        if let Some(width) = index_bits {
            let needed = agreement.symbol_width();
            if width < needed {
                return Err(CoderError::NarrowIndex {
                    width,
                    symbols,
                    needed,
                });
            }
            capacity = 1 << width.min(MAX_ENTRIES.ilog2());
        }
        let shape = DictionaryShape {
            primed: Some(symbols),
            capacity,
        };
        Ok(Self { shape, index_bits })
    }

    fn event(&self, entry: u32, symbol: Option<Symbol>, added: Option<NewEntry>) -> StepEvent {
        StepEvent::Lz78(Lz78Token {
            entry,
            symbol,
            added,
            is_primed: self.shape.primed.is_some(),
        })
    }

    fn index_width(&self, entries: usize) -> u32 {
        self.index_bits.unwrap_or(width_for(entries))
    }
}

fn encode(
    variant: Lz78Variant,
    agreement: &Agreement<'_>,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
) -> CoderResult {
    let mut dictionary = EncoderDictionary::new(variant.shape);
    let mut at = 0;
    while at < message.len() {
        let known = dictionary.longest(&message[at..]);
        let index_width = variant.index_width(dictionary.len());
        encoder.bits.put(known.entry.into(), index_width);

        let mut end = at + known.length;
        let mut added = None;
        let symbol = message.get(end).copied();
        if let Some(symbol) = symbol {
            encoder.bits.put(symbol.into(), agreement.symbol_width());
            end += 1;
            added = dictionary.add(known.entry, symbol, at..end);
        }
        encoder.step(end - at, || variant.event(known.entry, symbol, added))?;
        at = end;
    }
    Ok(())
}

fn decode(variant: Lz78Variant, decoder: &mut Decoder<'_>) -> CoderResult {
    let mut dictionary = DecoderDictionary::new(variant.shape);
    while decoder.missing() > 0 {
        let at = decoder.message.len();
        let entry = decoder.bits.take(variant.index_width(dictionary.len()))?;
        dictionary.spell(entry, decoder)?;
        if decoder.missing() == 0 {
            return decoder.step(|| variant.event(entry, None, None));
        }
        let symbol = decoder.take_symbol()?;
        decoder.message.push(symbol);
        let added = dictionary.add(at..decoder.message.len());
        decoder.step(|| variant.event(entry, Some(symbol), added))?;
    }
    Ok(())
}

fn tuning_note(tuning: &Tuning) -> Option<String> {
    let width = tuning.index_bits?;
    Some(format!("{width}-bit indexes"))
}
