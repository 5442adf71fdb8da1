//! LZ78: cut the message into phrases, each the longest one known and one more symbol.
//!
//! A token is that entry's number and the symbol, and the phrase becomes the next entry. If the
//! message ends inside a known phrase, the last token has no symbol; the decoder sees that from the
//! message's length. The primed form starts with the alphabet in the dictionary.

use super::bits::width_for;
use super::phrase_dictionary::{MAX_ENTRIES, Places, Shape, Trie};
use super::{Agreement, CoderError, CoderRecipe, CoderResult, Decoder, Encoder, Phrase, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZ78",
    encode: |task, message, encoder| encode(Lz78Variant::PLAIN, task, message, encoder),
    decode: |_, decoder| decode(Lz78Variant::PLAIN, decoder),
    cost: None,
    reach: None,
};

pub(super) const PRIMED: CoderRecipe = CoderRecipe {
    title: "Primed LZ78",
    encode: |task, message, encoder| encode(Lz78Variant::primed(task)?, task, message, encoder),
    decode: |task, decoder| decode(Lz78Variant::primed(task)?, decoder),
    cost: None,
    reach: None,
};

struct Lz78Variant {
    shape: Shape,
    index_bits: Option<u32>,
}

impl Lz78Variant {
    const PLAIN: Self = Self {
        shape: Shape {
            primed: None,
            capacity: MAX_ENTRIES,
        },
        index_bits: None,
    };

    fn primed(task: &Agreement<'_>) -> CoderResult<Self> {
        let (symbols, needed, index_bits) = (
            task.source.len(),
            task.symbol_width(),
            task.tuning.index_bits,
        );
        if let Some(width) = index_bits.filter(|&width| width < needed) {
            return Err(CoderError::NarrowIndex {
                width,
                symbols,
                needed,
            });
        }
        let capacity = index_bits.map_or(MAX_ENTRIES, |width| 1 << width.min(MAX_ENTRIES.ilog2()));
        Ok(Self {
            shape: Shape {
                primed: Some(symbols),
                capacity,
            },
            index_bits,
        })
    }

    fn index_width(&self, entries: usize) -> u32 {
        self.index_bits.unwrap_or(width_for(entries))
    }
}

fn encode(
    form: Lz78Variant,
    task: &Agreement<'_>,
    message: &[Symbol],
    encoder: &mut Encoder<'_>,
) -> CoderResult {
    let (mut dictionary, mut at) = (Trie::new(form.shape), 0);
    while at < message.len() {
        let (entry, known) = dictionary.longest(&message[at..]);
        let symbol = message.get(at + known).copied();
        encoder
            .bits
            .put(entry.into(), form.index_width(dictionary.len()));
        symbol
            .into_iter()
            .for_each(|symbol| encoder.bits.put(symbol.into(), task.symbol_width()));
        let place = at..at + known + usize::from(symbol.is_some());
        let added = symbol
            .and_then(|symbol| dictionary.add(entry, symbol))
            .map(|number| (number, place.clone()));
        encoder.step(place.len(), || {
            StepEvent::Phrase(Phrase {
                entry,
                symbol,
                added,
            })
        })?;
        at = place.end;
    }
    Ok(())
}

fn decode(form: Lz78Variant, decoder: &mut Decoder<'_>) -> CoderResult {
    let mut dictionary = Places::new(form.shape);
    while decoder.missing() > 0 {
        let (at, entry) = (
            decoder.message.len(),
            decoder.bits.take(form.index_width(dictionary.len()))?,
        );
        dictionary.spell(entry, decoder)?;
        let symbol = (decoder.missing() > 0)
            .then(|| decoder.take_symbol())
            .transpose()?;
        decoder.message.extend(symbol);
        let added = symbol.and_then(|_| dictionary.add(at..decoder.message.len()));
        decoder.step(|| {
            StepEvent::Phrase(Phrase {
                entry,
                symbol,
                added,
            })
        })?;
    }
    Ok(())
}
