//! The Bit stream pane: each codeword under its symbol, and a cursor that steps the decoder.

mod segments;

use std::sync::Arc;

use ratatui::layout::{Position, Rect};
use ratatui::text::Line;

use super::Highlight;
use crate::code::{Digit, Radix};
use crate::engine::Transmission;
use crate::explain::{decoder_sentence, report};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::keymap::action::Action;
use crate::tui::session::Session;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::{Identity, Memo, Motion, block_name};
use segments::{Segment, segments};

#[derive(Default)]
pub(super) struct StreamPane {
    /// The digit that the decoder has just read, and the first one in sight.
    cursor: u64,
    first: u64,
    hex: bool,
    window: Memo<(Identity<Transmission>, u64, usize, usize), Vec<Segment>>,
    bytes: Memo<(Identity<Transmission>, u64, usize), Vec<Digit>>,
    sentence: Memo<(Identity<Transmission>, u64), String>,
    /// Where the digits of each segment were drawn, and the position of the first.
    places: Vec<(Rect, u64)>,
    /// The number of digits in the last frame.
    page: u64,
}

impl StreamPane {
    pub fn act(
        &mut self,
        action: Action,
        transmission: Option<&Arc<Transmission>>,
        session: &mut Session,
    ) {
        match action {
            Action::SwitchTreeOrStreamForm if session.document.design.radix != Radix::BINARY => {
                session.tell("Only a binary stream has a hex form")
            }
            Action::SwitchTreeOrStreamForm => self.hex = !self.hex,
            Action::FoldOrDigitBack => {
                self.visit(self.cursor.saturating_sub(1), transmission, session)
            }
            Action::UnfoldOrDigitOn => self.visit(self.cursor + 1, transmission, session),
            Action::ToggleFoldOrNextCodeword => self.go(Motion::Down, transmission, session),
            _ => session.edit(|session| {
                match action {
                    Action::RepairBits => session.document.flips.clear(),
                    _ if transmission.is_some() => session.document.flip(self.cursor),
                    _ => {}
                }
                Ok(())
            }),
        }
    }

    pub fn go(
        &mut self,
        motion: Motion,
        transmission: Option<&Arc<Transmission>>,
        session: &mut Session,
    ) {
        let Some(encoded) = transmission.map(|transmission| &transmission.encoded) else {
            return;
        };
        let piece_at = |position| {
            encoded
                .piece_at(position)
                .map_or(0..0, |piece| piece.start..piece.end())
        };
        // By codewords, the cursor stops on each last digit, where the decoder has its answer.
        let position = match motion {
            Motion::Up => piece_at(self.cursor).start.saturating_sub(1),
            Motion::Down => piece_at(self.cursor + 1)
                .end
                .checked_sub(1)
                .unwrap_or(u64::MAX),
            Motion::PageUp => self.cursor.saturating_sub(self.page),
            Motion::PageDown => self.cursor + self.page,
            Motion::First => 0,
            Motion::Last => u64::MAX,
        };
        self.visit(position, transmission, session);
    }

    pub fn click(
        &mut self,
        at: Position,
        transmission: Option<&Arc<Transmission>>,
        session: &mut Session,
    ) {
        if let Some(&(area, start)) = self.places.iter().find(|(area, _)| area.contains(at)) {
            self.visit(start + u64::from(at.x - area.x), transmission, session);
        }
    }

    /// Moves the cursor, and selects the block that was sent there.
    fn visit(
        &mut self,
        position: u64,
        transmission: Option<&Arc<Transmission>>,
        session: &mut Session,
    ) {
        let Some(encoded) = transmission.map(|transmission| &transmission.encoded) else {
            return;
        };
        self.cursor = position.min(encoded.len().saturating_sub(1));
        encoded
            .piece_at(self.cursor)
            .into_iter()
            .for_each(|piece| session.select(&piece.block));
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        transmission: &Arc<Transmission>,
        lit: &Highlight,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let encoded = &transmission.encoded;
        self.cursor = self.cursor.min(encoded.len().saturating_sub(1));
        let canvas = &mut canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX);
        let is_damaged = !transmission.damage.episodes.is_empty();
        let sentence = self
            .sentence
            .get((Identity::new(transmission), self.cursor), || {
                decoder_sentence::sentence(transmission, self.cursor)
            });
        let needed = 2 + usize::from(is_damaged);
        let spare = canvas.height().saturating_sub(needed);
        let remark_rows = canvas
            .wrap(sentence)
            .len()
            .min(if scene.focused || is_damaged {
                spare.min(3)
            } else {
                spare.div_ceil(3)
            });
        let rows = canvas.height() - remark_rows;
        let in_trouble = transmission.damage.episode_at(self.cursor).is_some();
        canvas.below(rows).paragraph(
            0,
            sentence,
            if in_trouble {
                theme::BAD
            } else {
                theme::when(!scene.focused, theme::MUTED)
            },
        );

        let body = &mut canvas.part(0, 0, usize::MAX, rows);
        self.places.clear();
        let is_hex = self.hex && encoded.code().radix() == Radix::BINARY;
        let end = if is_hex {
            self.draw_hex(body, transmission)
        } else {
            self.draw_codewords(body, transmission, lit, scene.focused)
        };
        self.page = end.saturating_sub(self.first).max(1);

        let (totals, fixed) = report::totals(encoded);
        let origin = match canvas.width() {
            _ if scene.session.document.message.given().is_some() => "",
            ..64 => "sampled · ",
            _ => "sampled; i types your own · ",
        };
        let [first, last, all] = [self.first + 1, end, encoded.len()].map(figures::count);
        let unit = if canvas.width() < 44 && !origin.is_empty() {
            String::new()
        } else {
            format!("{} ", encoded.code().radix().unit())
        };
        let span = format!("{origin}{unit}{first}-{last} of {all}");
        let both = format!("{totals} ({fixed})");
        BorderLabels::noted(if encoded.len() == 0 {
            String::new()
        } else {
            span
        })
        .footed(if both.len() <= canvas.width() {
            both
        } else {
            totals
        })
    }

    /// Returns the position after the last digit in sight.
    fn draw_codewords(
        &mut self,
        canvas: &mut Canvas<'_>,
        transmission: &Arc<Transmission>,
        lit: &Highlight,
        focused: bool,
    ) -> u64 {
        let (encoded, damage) = (&transmission.encoded, &transmission.damage);
        let needed = 2 + usize::from(!damage.episodes.is_empty());
        let pitch = needed + usize::from(canvas.height() > 2 * needed && needed == 2);
        let lines = ((canvas.height() + pitch - needed) / pitch).max(1);
        // Turn the page until the cursor is on it: to the start of a codeword where that is near.
        let near = |position: u64| {
            encoded
                .piece_at(position)
                .map(|piece| piece.start)
                .filter(|start| position - start < 16)
                .unwrap_or(position)
        };
        let tries = [
            self.first,
            self.cursor.saturating_sub(self.page / 3),
            self.cursor,
        ];
        for first in tries
            .into_iter()
            .filter(|&first| first <= self.cursor)
            .map(near)
            .chain([self.cursor])
        {
            self.first = first;
            let window = self.window.get(
                (Identity::new(transmission), first, lines, canvas.width()),
                || segments(transmission, first, lines, canvas),
            );
            if encoded.len() == 0 || window.iter().any(|segment| segment.holds(self.cursor)) {
                break;
            }
        }
        let window = self.window.last().map_or(&[][..], Vec::as_slice);
        for segment in window {
            let (x, y) = (segment.x, segment.line * pitch);
            let is_lit = segment.block == lit.block;
            let mut name = canvas.part(x, y, segment.width, 1);
            let end = name.line(0, 0, &segment.name);
            name.restyle(0, 0, end, theme::when(is_lit, theme::LIT));
            canvas.put(
                x,
                y + 1,
                &segment.digits,
                theme::symbol(segment.block[0]).patch(theme::when(is_lit, theme::STRONG)),
            );
            self.places.push((
                canvas.part(x, y, segment.digits.len(), needed).area,
                segment.start,
            ));
        }
        let place = |position: u64| {
            let segment = window.iter().find(|segment| segment.holds(position))?;
            Some((
                segment.x + (position - segment.start) as usize,
                segment.line * pitch + 1,
            ))
        };
        let end = window
            .last()
            .map_or(0, |last| last.start + last.digits.len() as u64);
        for episode in damage
            .episodes
            .iter()
            .filter(|episode| episode.start < end && episode.end > self.first)
        {
            let in_sight = episode.start.max(self.first)..episode.end.min(end);
            for (position, (x, y)) in in_sight
                .clone()
                .filter_map(|position| Some((position, place(position)?)))
            {
                canvas.set(x, y + 1, '·', theme::BAD);
                canvas.restyle(
                    x,
                    y,
                    1,
                    theme::when(damage.is_flipped(position), theme::BAD.patch(theme::LIT)),
                );
            }
            // What the decoder reads goes under the digit where it starts.
            for ((x, y), block) in episode
                .read
                .iter()
                .filter(|(start, _)| in_sight.contains(start))
                .filter_map(|(start, block)| Some((place(*start)?, block)))
            {
                let name = block.as_ref().map_or(Line::from("?"), |block| {
                    block_name(encoded.code().source().alphabet(), block, 12)
                });
                let end = canvas.line(x, y + 1, &name);
                canvas.restyle(x, y + 1, end - x, theme::BAD);
            }
        }
        if let Some((x, y)) = place(self.cursor) {
            canvas.restyle(
                x,
                y,
                1,
                theme::MARKED.patch(theme::when(focused, theme::LIT)),
            );
        }
        end
    }

    fn draw_hex(&mut self, canvas: &mut Canvas<'_>, transmission: &Arc<Transmission>) -> u64 {
        const MARGIN: usize = 10;
        let (encoded, damage) = (&transmission.encoded, &transmission.damage);
        let across = (canvas.width().saturating_sub(MARGIN) / 3 / 4 * 4).max(2);
        let capacity = 8 * across * canvas.height().max(1);
        self.first = self.cursor / capacity as u64 * capacity as u64;
        let bits = self
            .bytes
            .get((Identity::new(transmission), self.first, capacity), || {
                damage
                    .received(encoded, self.first)
                    .take(capacity)
                    .collect()
            });
        for (index, byte) in bits.chunks(8).enumerate() {
            let (x, y, start) = (
                MARGIN + 3 * (index % across),
                index / across,
                self.first + 8 * index as u64,
            );
            if index % across == 0 {
                canvas.put(0, y, &format!("{:08x}", start / 8), theme::MUTED);
            }
            let value = (0..8).fold(0, |value, bit| value << 1 | byte.get(bit).unwrap_or(&0));
            let flipped = theme::when(
                (start..start + 8).any(|position| damage.is_flipped(position)),
                theme::BAD.patch(theme::MARKED),
            );
            canvas.put(
                x,
                y,
                &format!("{value:02x}"),
                flipped.patch(theme::when(self.cursor / 8 == start / 8, theme::LIT)),
            );
            self.places.push((canvas.part(x, y, 2, 1).area, start));
        }
        self.first + bits.len() as u64
    }
}
