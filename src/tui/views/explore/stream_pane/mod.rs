//! The Bit stream pane: each codeword under its symbol, and a cursor that steps the decoder.

mod codeword_lines;
mod damage_marks;
mod hex_dump;
mod segments;

use std::ops::Range;
use std::sync::Arc;

use ratatui::layout::{Position, Rect};

use super::Highlight;
use crate::code::Radix;
use crate::engine::Transmission;
use crate::explain::{decoder_sentence, report};
use crate::stream::EncodedMessage;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::{BorderLabels, Scene, inset};
use crate::tui::widgets::{Identity, Memo, Motion};
use codeword_lines::{CodewordLines, rows_per_line};
use hex_dump::HexDump;

#[derive(Default)]
pub(super) struct StreamPane {
    /// The position of the digit that the decoder has just read.
    cursor: u64,
    prefers_hex: bool,
    last_page: StreamPage,
    codeword_lines: CodewordLines,
    hex_dump: HexDump,
    /// What the decoder does at the cursor, in words.
    sentence: Memo<(Identity<Transmission>, u64), String>,
}

/// What both forms of the stream draw from.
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
            Motion::Up => match encoded.piece_at(self.cursor) {
                Some(current) => current.start.saturating_sub(1),
                None => 0,
            },
            Motion::Down => match encoded.piece_at(self.cursor + 1) {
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
        if let Some(sent) = encoded.piece_at(self.cursor) {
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
        self.cursor = self.cursor.min(encoded.len().saturating_sub(1));
        let stream = StreamScene {
            transmission,
            highlight,
            cursor: self.cursor,
            focused: scene.focused,
        };
        let canvas = &mut inset(canvas);
        let sentence_height = self.draw_sentence(canvas, &stream);

        let body = &mut canvas.part(0, 0, usize::MAX, canvas.height() - sentence_height);
        self.last_page = if self.prefers_hex && encoded.code().radix() == Radix::BINARY {
            self.hex_dump.draw(body, &stream)
        } else {
            self.codeword_lines.draw(body, &stream, &self.last_page)
        };

        let is_sampled = scene.session.document.message.given().is_none();
        let note = digits_label(&self.last_page.digits, encoded, is_sampled, canvas.width());
        BorderLabels::noted(note).footed(totals_label(encoded, canvas.width()))
    }

    /// Says at the foot of the canvas what the decoder does, and returns the rows that it took.
    fn draw_sentence(&mut self, canvas: &mut Canvas<'_>, stream: &StreamScene<'_>) -> usize {
        let StreamScene {
            transmission,
            cursor,
            ..
        } = *stream;
        let damage = &transmission.damage;
        let key = (Identity::new(transmission), cursor);
        let sentence = self
            .sentence
            .get(key, || decoder_sentence::sentence(transmission, cursor));

        let spare_rows = canvas.height().saturating_sub(rows_per_line(damage));
        let is_of_interest = stream.focused || !damage.episodes.is_empty();
        let most_rows = if is_of_interest {
            spare_rows.min(3)
        } else {
            spare_rows.div_ceil(3)
        };
        let rows = canvas.wrap(sentence).len().min(most_rows);
        let style = if damage.episode_at(cursor).is_some() {
            theme::BAD
        } else {
            theme::when(!stream.focused, theme::MUTED)
        };
        canvas
            .below(canvas.height() - rows)
            .paragraph(0, sentence, style);
        rows
    }
}

/// Where the message comes from and which digits are in sight: "sampled · bits 1-60 of 114".
fn digits_label(
    digits: &Range<u64>,
    encoded: &EncodedMessage,
    is_sampled: bool,
    width: usize,
) -> String {
    if encoded.len() == 0 {
        return String::new();
    }
    let first = figures::count(digits.start + 1);
    let last = figures::count(digits.end);
    let range = format!("{first}-{last} of {}", figures::count(encoded.len()));
    let unit = encoded.code().radix().unit();
    if !is_sampled {
        return format!("{unit} {range}");
    }
    match width {
        0..44 => format!("sampled · {range}"),
        44..64 => format!("sampled · {unit} {range}"),
        64.. => format!("sampled; i types your own · {unit} {range}"),
    }
}

/// The length of the stream, and if it fits, how that compares with a fixed-length code.
fn totals_label(encoded: &EncodedMessage, width: usize) -> String {
    let (totals, against_fixed) = report::totals(encoded);
    let both = format!("{totals} ({against_fixed})");
    if both.len() <= width { both } else { totals }
}
