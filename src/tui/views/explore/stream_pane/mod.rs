//! The Bit stream pane: each codeword under its symbol, and a cursor that steps the decoder.

mod block_bars;
mod border_labels;
mod codeword_lines;
mod damage_marks;
mod hex_dump;
mod segments;
mod sentence;
pub(super) mod typed_digits;

use std::ops::Range;
use std::sync::Arc;

use ratatui::layout::{Position, Rect};

use super::Highlight;
use crate::code::{Codeword, Radix};
use crate::engine::Transmission;
use crate::stream::EncodedMessage;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::session::Session;
use crate::tui::views::{BorderLabels, Scene, inset};
use crate::tui::widgets::Motion;
use block_bars::BlockBars;
use codeword_lines::CodewordLines;
use hex_dump::HexDump;
use sentence::Sentence;

/// The least height of a pane that shows long blocks both as bars and as digits.
const MIN_HEIGHT_FOR_BOTH: usize = 10;

#[derive(Default)]
pub(super) struct StreamPane {
    /// The position of the digit that the decoder has just read.
    cursor: u64,
    prefers_hex: bool,
    last_page: StreamPage,
    codeword_lines: CodewordLines,
    hex_dump: HexDump,
    block_bars: BlockBars,
    sentence: Sentence,
    /// The typed digits of the last frame, to notice when they change.
    typed: Codeword,
}

/// What all forms of the stream draw from.
struct StreamScene<'a> {
    transmission: &'a Arc<Transmission>,
    highlight: &'a Highlight,
    cursor: u64,
    focused: bool,
}

/// The part of the stream that one frame showed.
#[derive(Default)]
struct StreamPage {
    /// The positions of the digits in sight.
    digits: Range<u64>,
    places: Vec<DigitsPlace>,
}

/// Where some digits were drawn, for a click to find them.
struct DigitsPlace {
    area: Rect,
    /// The position in the stream of the first of them.
    start: u64,
}

impl StreamPage {
    /// The number of digits by which a page key moves the cursor.
    fn length(&self) -> u64 {
        self.digits.end.saturating_sub(self.digits.start)
    }
}

impl StreamPane {
    /// Where the cursor is: "bit 12".
    pub fn place(&self, radix: Radix) -> String {
        let unit = radix.unit().trim_end_matches('s');
        format!("{unit} {}", figures::count(self.cursor + 1))
    }

    pub fn toggle_hex(&mut self, session: &mut Session) {
        if session.document.design.radix == Radix::BINARY {
            self.prefers_hex = !self.prefers_hex;
        } else {
            session.tell("Only a binary stream has a hex form");
        }
    }

    pub fn flip_bit(&self, transmission: Option<&Arc<Transmission>>, session: &mut Session) {
        session.edit(|session| {
            if transmission.is_some() {
                session.document.flip(self.cursor);
            }
            Ok(())
        });
    }

    pub fn repair_bits(&self, session: &mut Session) {
        session.edit(|session| {
            session.document.flips.clear();
            Ok(())
        });
    }

    pub fn digit_back(&mut self, transmission: Option<&Arc<Transmission>>, session: &mut Session) {
        if let Some(transmission) = transmission {
            self.visit(
                self.cursor.saturating_sub(1),
                &transmission.encoded,
                session,
            );
        }
    }

    pub fn digit_on(&mut self, transmission: Option<&Arc<Transmission>>, session: &mut Session) {
        if let Some(transmission) = transmission {
            self.visit(self.cursor + 1, &transmission.encoded, session);
        }
    }

    /// Up and down go by codewords, and stop on each last digit, where the decoder has its answer.
    pub fn go(
        &mut self,
        motion: Motion,
        transmission: Option<&Arc<Transmission>>,
        session: &mut Session,
    ) {
        let Some(transmission) = transmission else {
            return;
        };
        let encoded = &transmission.encoded;
        let position = match motion {
            Motion::Up => match encoded.sent_block_at(self.cursor) {
                Some(current) => current.start.saturating_sub(1),
                None => 0,
            },
            Motion::Down => match encoded.sent_block_at(self.cursor + 1) {
                Some(next) => next.end().saturating_sub(1),
                None => encoded.len(),
            },
            Motion::PageUp => self.cursor.saturating_sub(self.last_page.length()),
            Motion::PageDown => self.cursor + self.last_page.length(),
            Motion::First => 0,
            Motion::Last => encoded.len(),
        };
        self.visit(position, encoded, session);
    }

    pub fn click(
        &mut self,
        at: Position,
        transmission: Option<&Arc<Transmission>>,
        session: &mut Session,
    ) {
        let Some(transmission) = transmission else {
            return;
        };
        let places = &self.last_page.places;
        if let Some(place) = places.iter().find(|place| place.area.contains(at)) {
            let position = place.start + u64::from(at.x - place.area.x);
            self.visit(position, &transmission.encoded, session);
        }
    }

    /// Moves the cursor, at most to the last digit, and selects the block that was sent there.
    fn visit(&mut self, position: u64, encoded: &EncodedMessage, session: &mut Session) {
        self.cursor = position.min(encoded.len().saturating_sub(1));
        if let Some(sent) = encoded.sent_block_at(self.cursor) {
            session.select(&sent.block);
        }
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        transmission: &Arc<Transmission>,
        highlight: &Highlight,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let encoded = &transmission.encoded;
        self.follow_typed(transmission);
        self.cursor = self.cursor.min(encoded.len().saturating_sub(1));
        let stream = StreamScene {
            transmission,
            highlight,
            cursor: self.cursor,
            focused: scene.focused,
        };
        // In a low pane, the bars of long blocks give way to the digits when those are wanted.
        let wants_digits = scene.focused
            || self.prefers_hex
            || transmission.typed.is_some()
            || !transmission.damage.episodes.is_empty();
        let has_room_for_both = canvas.height() >= MIN_HEIGHT_FOR_BOTH;
        let mut in_sight = None;
        if !block_bars::suits(encoded) || (wants_digits && !has_room_for_both) {
            in_sight = Some(self.draw_digits(canvas, &stream));
        } else if has_room_for_both {
            let half = canvas.height() / 2;
            let upper = &mut canvas.part(0, 0, canvas.width().saturating_sub(1), half);
            let top = self.block_bars.draw(upper, &stream) + 1;
            in_sight = Some(self.draw_digits(&mut canvas.below(top), &stream));
        } else {
            self.last_page.places.clear();
            self.block_bars.draw(canvas, &stream);
        }
        let document = &scene.session.document;
        let note = border_labels::note(canvas, transmission, document, in_sight.as_ref());
        BorderLabels::noted(note).footed(border_labels::foot(canvas, encoded))
    }

    /// Takes the cursor to the end of digits that were just typed, and to the start once they go.
    fn follow_typed(&mut self, transmission: &Transmission) {
        let nothing = Codeword::default();
        let typed = transmission.typed.as_ref();
        let digits = typed.map_or(&nothing, |typed| &typed.digits);
        if self.typed != *digits {
            self.typed = digits.clone();
            self.cursor = digits.len() as u64;
        }
    }

    /// Draws the digits and the sentence on them, and returns which digits are in sight.
    fn draw_digits(&mut self, canvas: &mut Canvas<'_>, stream: &StreamScene<'_>) -> Range<u64> {
        let canvas = &mut inset(canvas);
        let sentence_height = self.sentence.draw(canvas, stream);
        let body = &mut canvas.part(0, 0, usize::MAX, canvas.height() - sentence_height);
        let is_binary = stream.transmission.encoded.code().radix() == Radix::BINARY;
        self.last_page = if self.prefers_hex && is_binary {
            self.hex_dump.draw(body, stream)
        } else {
            self.codeword_lines.draw(body, stream, &self.last_page)
        };
        self.last_page.digits.clone()
    }
}
