//! The three lines that the user types: codewords, or lengths, and digits to parse.

use ratatui::layout::Position;

use crate::code::{Codeword, OwnCode};
use crate::engine::{Document, OwnCodeReview};
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Motion, Scroll};

const ROWS: [&str; 3] = ["Codewords", "Lengths", "Digits"];
const VALUE: usize = 13;

#[derive(Default)]
pub(super) struct Entry {
    scroll: Scroll,
}

/// What each row holds. The one that the user did not type follows from the other.
fn texts(document: &Document, canonical: Option<&Vec<Codeword>>) -> [String; 3] {
    let own = &document.design.own;
    let words = match own {
        OwnCode::Words(_) => own.to_string(),
        OwnCode::Lengths(_) => canonical.map_or(String::new(), |words| {
            OwnCode::Words(words[..].into()).to_string()
        }),
    };
    [
        words,
        OwnCode::Lengths(own.all_lengths().into()).to_string(),
        document.digits.to_string(),
    ]
}

impl Entry {
    pub fn go(&mut self, motion: Motion) {
        self.scroll.go(motion, ROWS.len());
    }

    pub fn click(&mut self, at: Position) {
        self.scroll.cursor = self.scroll.row_at(at).unwrap_or(self.scroll.cursor);
    }

    pub fn field(&self, document: &Document, typed: Option<char>) -> Field {
        let (row, design) = (self.scroll.cursor, &document.design);
        let apply = move |text: &str, session: &mut Session| -> Result<(), Failure> {
            let (radix, document) = (session.document.design.radix, &mut session.document);
            match row {
                0 => document.set_own(OwnCode::words(text, radix)?),
                1 => document.set_own(OwnCode::lengths(text)?),
                _ => document.digits = Codeword::parse(&text.replace([' ', '\n'], ""), radix)?,
            }
            Ok(())
        };
        Field::in_cell(
            ROWS[row],
            &texts(document, design.own.canonical(design.radix).as_ref())[row],
            typed,
            apply,
        )
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        document: &Document,
        reviewed: Option<&OwnCodeReview>,
        focused: bool,
    ) -> BorderLabels {
        let texts = texts(
            document,
            reviewed.and_then(|reviewed| reviewed.canonical.as_ref()),
        );
        let derived = usize::from(matches!(document.design.own, OwnCode::Words(_)));
        let mut cell = None;
        for (y, row) in self.scroll.window(ROWS.len(), canvas.height()).enumerate() {
            let is_selected = row == self.scroll.cursor;
            canvas.put(0, y, if is_selected { ">" } else { "" }, theme::KEY);
            canvas.put(
                2,
                y,
                ROWS[row],
                theme::when(is_selected && focused, theme::LIT),
            );
            canvas.put(
                VALUE,
                y,
                &texts[row],
                if row == derived {
                    theme::MUTED
                } else {
                    theme::STRONG
                },
            );
            cell = cell.or(is_selected.then(|| {
                canvas
                    .part(VALUE, y, canvas.width().saturating_sub(VALUE + 1), 1)
                    .area
            }));
        }
        self.scroll
            .drawn_in(canvas.part(0, 0, usize::MAX, ROWS.len()).area);
        BorderLabels {
            cell,
            ..BorderLabels::default()
        }
    }
}
