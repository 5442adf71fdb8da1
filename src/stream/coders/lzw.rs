//! LZW: send only the longest known phrase, and add it with the symbol that follows it.
//!
//! That symbol is the first of the next phrase, so the decoder learns each entry one token late.
//! The next token may name that very entry; it then starts, and so ends, with the first symbol of
//! the phrase before.

use super::bits::width_for;
use super::phrase_dictionary::{MAX_ENTRIES, Places, Shape, Trie};
use super::{Agreement, CoderRecipe, CoderResult, Decoder, Encoder, Phrase, StepEvent};
use crate::source::Symbol;

pub(super) const RECIPE: CoderRecipe = CoderRecipe {
    title: "LZW",
    encode,
    decode,
    cost: None,
    reach: None,
};

fn shape(task: &Agreement<'_>) -> Shape {
    Shape {
        primed: Some(task.source.len()),
        capacity: MAX_ENTRIES,
    }
}

fn encode(task: &Agreement<'_>, message: &[Symbol], encoder: &mut Encoder<'_>) -> CoderResult {
    let (mut dictionary, mut at) = (Trie::new(shape(task)), 0);
    while at < message.len() {
        let (entry, length) = dictionary.longest(&message[at..]);
        encoder.bits.put(entry.into(), width_for(dictionary.len()));
        let added = message
            .get(at + length)
            .and_then(|&next| dictionary.add(entry, next));
        let added = added.map(|number| (number, at..at + length + 1));
        encoder.step(length, || {
            StepEvent::Phrase(Phrase {
                entry,
                symbol: None,
                added,
            })
        })?;
        at += length;
    }
    Ok(())
}

fn decode(task: &Agreement<'_>, decoder: &mut Decoder<'_>) -> CoderResult {
    let (mut dictionary, mut previous) = (Places::new(shape(task)), None);
    while decoder.missing() > 0 {
        let at = decoder.message.len();
        // The entry's last symbol is the next one to be written, in time for a copy to reach it.
        let added = previous.and_then(|start| dictionary.add(start..at + 1));
        let entry = decoder.bits.take(width_for(dictionary.len()))?;
        dictionary.spell(entry, decoder)?;
        decoder.step(|| {
            StepEvent::Phrase(Phrase {
                entry,
                symbol: None,
                added,
            })
        })?;
        previous = Some(at);
    }
    Ok(())
}
