//! What a decoder reads after digits of the stream were changed, and where it recovers.
//!
//! The decoder is back in step once it ends a codeword exactly where the encoder ended one.

use std::collections::BTreeMap;

use super::EncodedMessage;
use super::codeword_reader::CodewordReader;
use crate::code::{Decodability, Digit, Reading};
use crate::source::Symbol;
use crate::support::{Cancelled, Progress};

/// How far a decoder that is out of step is followed, in digits.
const PATIENCE: u64 = 20_000;

/// For each changed position, what was added to its digit (modulo the radix).
pub(crate) type Flips = BTreeMap<u64, Digit>;

/// A stretch of the stream that the decoder reads wrongly.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Episode {
    pub start: u64,
    pub end: u64,
    /// Where each word that the decoder read starts, and its block; none if it was no codeword.
    pub read: Vec<(u64, Option<Vec<Symbol>>)>,
    /// The symbols that were sent in this stretch.
    pub sent: Vec<Symbol>,
    /// Whether the decoder is in step at `end`.
    pub recovered: bool,
}

impl Episode {
    fn empty_at(start: u64) -> Self {
        Self {
            start,
            end: start,
            read: Vec::new(),
            sent: Vec::new(),
            recovered: false,
        }
    }

    pub fn symbols_read(&self) -> Vec<Symbol> {
        let mut symbols = Vec::new();
        for (_, block) in &self.read {
            if let Some(block) = block {
                symbols.extend(block);
            }
        }
        symbols
    }
}

/// The flips that change a stream, and the episodes that they cause.
#[derive(Debug, Clone, Default)]
pub(crate) struct Damage {
    flips: Flips,
    pub episodes: Vec<Episode>,
}

impl Damage {
    pub fn new(
        encoded: &EncodedMessage,
        flips: &Flips,
        progress: &Progress,
    ) -> Result<Self, Cancelled> {
        let radix = encoded.code().radix().get();
        let mut damage = Self::default();
        for (&position, &shift) in flips.range(..encoded.len()) {
            let shift = shift % radix;
            if shift > 0 {
                damage.flips.insert(position, shift);
            }
        }
        // An ambiguous code has no decoder to mislead.
        if encoded.code().decodability() < Decodability::Unique {
            return Ok(damage);
        }

        let reader = CodewordReader::new(encoded.code());
        let mut in_step_at = 0;
        while let Some((&flipped, _)) = damage.flips.range(in_step_at..).next() {
            // A decoder that looks ahead may misread what came before the flip.
            let earliest = flipped.saturating_sub(reader.lookahead() as u64 / 2);
            let from = earliest.max(in_step_at);
            let episode = damage.follow(encoded, &reader, from, flipped, progress)?;
            let recovered = episode.recovered;
            in_step_at = episode.end;
            damage.episodes.push(episode);
            if !recovered {
                break;
            }
        }
        Ok(damage)
    }

    pub fn is_flipped(&self, position: u64) -> bool {
        self.flips.contains_key(&position)
    }

    /// The digits that arrive, from `position` on.
    pub fn received<'a>(
        &'a self,
        encoded: &'a EncodedMessage,
        position: u64,
    ) -> impl Iterator<Item = Digit> {
        let radix = encoded.code().radix().get();
        let sent = encoded.digits_from(position).zip(position..);
        sent.map(move |(digit, at)| self.arriving(digit, at, radix))
    }

    /// What becomes of the `digit` that is sent at `position`.
    fn arriving(&self, digit: Digit, position: u64, radix: Digit) -> Digit {
        match self.flips.get(&position) {
            Some(shift) => (digit + shift) % radix,
            None => digit,
        }
    }

    /// The episode that holds `position`.
    pub fn episode_at(&self, position: u64) -> Option<&Episode> {
        self.episodes
            .iter()
            .find(|episode| (episode.start..episode.end).contains(&position))
    }

    /// Decodes from the codeword that holds `from`, until the decoder has passed the digit that was
    /// `flipped` and is in step again, or the search gives up.
    fn follow(
        &self,
        encoded: &EncodedMessage,
        reader: &CodewordReader<'_>,
        from: u64,
        flipped: u64,
        progress: &Progress,
    ) -> Result<Episode, Cancelled> {
        let mut sent_blocks = encoded.sent_blocks_from(from).peekable();
        let start = sent_blocks.peek().map_or(flipped, |sent| sent.start);
        let mut episode = Episode::empty_at(start);
        let mut incoming = self.received(encoded, start);
        let mut window = Vec::new();
        let window_length = encoded.code().profile().longest() + reader.lookahead() + 1;
        let give_up_at = encoded.len().min(flipped + PATIENCE);
        let mut sent_end = start;
        while !episode.recovered && episode.end < give_up_at {
            progress.reached(0, 1)?;

            // The decoder reads one word.
            window.extend(incoming.by_ref().take(window_length - window.len()));
            let (block, length) = match reader.read(&window) {
                Reading::Block { block, length } if length > 0 => (Some(block), length),
                Reading::Unused { length } => (None, length),
                Reading::Block { .. } | Reading::Unfinished => (None, window.len()),
            };
            let is_codeword = block.is_some();
            episode.read.push((episode.end, block));
            episode.end += length as u64;
            window.drain(..length);

            // What was sent catches up with it.
            while let Some(sent) = sent_blocks.next_if(|sent| sent.start < episode.end) {
                episode.sent.extend(sent.block.iter());
                sent_end = sent.end();
            }

            let is_in_step = episode.end == sent_end;
            if is_in_step && episode.end > flipped {
                episode.recovered = is_codeword || sent_end < encoded.len();
            } else if is_in_step && episode.symbols_read() == episode.sent {
                // Nothing has gone wrong yet, so the episode starts later.
                episode = Episode::empty_at(sent_end);
            }
        }
        Ok(episode)
    }
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use super::*;
    use crate::code::{Code, Design};
    use crate::source::{Message, Source};

    /// What was sent and read in each episode, its end, and whether the decoder recovered.
    /// The code is A = 0, B = 10, C = 110, D = 111.
    fn episodes(message: &str, flipped: u64) -> Vec<(String, String, u64, bool)> {
        let source = Source::of("0.4 0.3 0.2 0.1");
        let progress = Progress::default();
        let code = Arc::new(Code::new(&source, &Design::default(), &progress).unwrap());
        let message = Message::read(message, &source).unwrap();
        let encoded = EncodedMessage::new(&code, &message, &progress).unwrap();
        let damage = Damage::new(&encoded, &Flips::from([(flipped, 1)]), &progress).unwrap();
        let mut summaries = Vec::new();
        for episode in damage.episodes {
            let sent = source.alphabet().spell(&episode.sent);
            let read = source.alphabet().spell(&episode.symbols_read());
            summaries.push((sent, read, episode.end, episode.recovered));
        }
        summaries
    }

    #[test]
    fn a_flip_misleads_the_decoder_until_two_boundaries_meet() {
        // 0 110 0 10 becomes 111 0 0 10.
        assert_eq!(episodes("ACAB", 0), [("AC".into(), "DA".into(), 4, true)]);
    }

    #[test]
    fn the_stream_may_end_first() {
        // 10 0 becomes 10 1.
        assert_eq!(episodes("BA", 2), [("A".into(), String::new(), 3, false)]);
        assert_eq!(episodes("BA", 3), []);
    }
}
