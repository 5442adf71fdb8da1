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
    /// Where each thing that the decoder read starts, and the block; none if it was no codeword.
    pub read: Vec<(u64, Option<Vec<Symbol>>)>,
    /// The symbols that were sent in this stretch.
    pub sent: Vec<Symbol>,
    /// Whether the decoder is in step at `end`.
    pub recovered: bool,
}

impl Episode {
    pub fn symbols_read(&self) -> Vec<Symbol> {
        self.read
            .iter()
            .flat_map(|(_, block)| block.iter().flatten().copied())
            .collect()
    }
}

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
        let effective = flips
            .range(..encoded.len())
            .map(|(&at, &shift)| (at, shift % radix))
            .filter(|(_, shift)| *shift > 0);
        let mut damage = Self {
            flips: effective.collect(),
            episodes: Vec::new(),
        };
        // An ambiguous code has no decoder to mislead.
        let (reader, mut from) = (
            CodewordReader::new(encoded.code()),
            if encoded.code().decodability() >= Decodability::Unique {
                0
            } else {
                u64::MAX
            },
        );
        while let Some((&flipped, _)) = damage.flips.range(from..).next() {
            // A decoder that looks ahead may misread what came before the flip.
            let start = flipped
                .saturating_sub(reader.lookahead() as u64 / 2)
                .max(from);
            let episode = damage.follow(encoded, &reader, start, flipped, progress)?;
            from = if episode.recovered {
                episode.end
            } else {
                u64::MAX
            };
            damage.episodes.push(episode);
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
        let shifted = move |(digit, at)| {
            self.flips
                .get(&at)
                .map_or(digit, |shift| (digit + shift) % radix)
        };
        encoded.digits_from(position).zip(position..).map(shifted)
    }

    /// The episode that holds `position`.
    pub fn episode_at(&self, position: u64) -> Option<&Episode> {
        self.episodes
            .iter()
            .find(|episode| (episode.start..episode.end).contains(&position))
    }

    fn follow(
        &self,
        encoded: &EncodedMessage,
        reader: &CodewordReader<'_>,
        from: u64,
        flipped: u64,
        progress: &Progress,
    ) -> Result<Episode, Cancelled> {
        let mut pieces = encoded.pieces_from(from).peekable();
        let start = pieces.peek().map_or(flipped, |piece| piece.start);
        let mut episode = Episode {
            start,
            end: start,
            read: Vec::new(),
            sent: Vec::new(),
            recovered: false,
        };
        let (mut incoming, mut window) = (self.received(encoded, start), Vec::new());
        let mut sent_end = start;
        while !episode.recovered && episode.end < encoded.len() && episode.end < flipped + PATIENCE
        {
            progress.reached(0, 1)?;
            window.extend(
                incoming.by_ref().take(
                    encoded.code().profile().longest() + reader.lookahead() + 1 - window.len(),
                ),
            );
            let (block, length) = match reader.read(&window) {
                Reading::Block { block, length } if length > 0 => (Some(block), length),
                Reading::Unused { length } => (None, length),
                _ => (None, window.len()),
            };
            let is_codeword = block.is_some();
            episode.read.push((episode.end, block));
            episode.end += length as u64;
            window.drain(..length);
            while let Some(piece) = pieces.next_if(|piece| piece.start < episode.end) {
                episode.sent.extend(piece.block.iter());
                sent_end = piece.end();
            }
            if episode.end <= flipped
                && episode.end == sent_end
                && episode.symbols_read() == episode.sent
            {
                episode = Episode {
                    start: sent_end,
                    read: Vec::new(),
                    sent: Vec::new(),
                    ..episode
                };
            }
            episode.recovered = episode.end > flipped
                && episode.end == sent_end
                && (is_codeword || sent_end < encoded.len());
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

    /// Under the code A = 0, B = 10, C = 110, D = 111.
    fn episodes(message: &str, flipped: u64) -> Vec<(String, String, u64, bool)> {
        let (source, progress) = (Source::of("0.4 0.3 0.2 0.1"), Progress::default());
        let code = Arc::new(Code::new(&source, &Design::default(), &progress).unwrap());
        let encoded =
            EncodedMessage::new(&code, &Message::read(message, &source).unwrap(), &progress)
                .unwrap();
        let damage = Damage::new(&encoded, &Flips::from([(flipped, 1)]), &progress).unwrap();
        let spell = |symbols: &[Symbol]| source.alphabet().spell(symbols);
        damage
            .episodes
            .iter()
            .map(|it| {
                (
                    spell(&it.sent),
                    spell(&it.symbols_read()),
                    it.end,
                    it.recovered,
                )
            })
            .collect()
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
