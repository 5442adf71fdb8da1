//! The three lines that the user types: codewords, or lengths, and digits to parse.

use std::sync::Arc;

use ratatui::layout::Position;

use crate::code::{Codeword, OwnCode};
use crate::engine::{Document, OwnCodeReview};
use crate::support::Failure;
use crate::tui::dialogs::Field;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::{Motion, Scroll};

/// The column where the values start.
const VALUE_X: usize = 13;

#[derive(Debug, Clone, Copy)]
enum FormRow {
    Codewords,
    Lengths,
    Digits,
}

impl FormRow {
    const ALL: [Self; 3] = [Self::Codewords, Self::Lengths, Self::Digits];

    fn label(self) -> &'static str {
        match self {
            Self::Codewords => "Codewords",
            Self::Lengths => "Lengths",
            Self::Digits => "Digits",
        }
    }

    /// Whether the row follows from another: the user types codewords or lengths, never both.
    fn is_derived(self, own: &OwnCode) -> bool {
        match self {
            Self::Codewords => matches!(own, OwnCode::Lengths(_)),
            Self::Lengths => matches!(own, OwnCode::Words(_)),
            Self::Digits => false,
        }
    }

    /// What the row holds. `canonical` are the codewords that follow from typed lengths.
    fn text(self, document: &Document, canonical: Option<&[Codeword]>) -> String {
        let own = &document.design.own;
        match self {
            Self::Codewords if self.is_derived(own) => match canonical {
                Some(words) => OwnCode::Words(words.into()).to_string(),
                None => String::new(),
            },
            Self::Codewords => own.to_string(),
            Self::Lengths => OwnCode::Lengths(own.all_lengths().into()).to_string(),
            Self::Digits => document.digits.to_string(),
        }
    }

    fn set(self, text: &str, document: &mut Document) -> Result<(), Failure> {
        let radix = document.design.radix;
        match self {
            Self::Codewords => document.set_own(OwnCode::words(text, radix)?),
            Self::Lengths => document.set_own(OwnCode::lengths(text)?),
            Self::Digits => {
                document.digits = Codeword::parse(&text.replace([' ', '\n'], ""), radix)?
            }
        }
        Ok(())
    }
}

#[derive(Default)]
pub(super) struct OwnCodeForm {
    scroll: Scroll,
}

impl OwnCodeForm {
    pub fn go(&mut self, motion: Motion) {
        self.scroll.go(motion, FormRow::ALL.len());
    }

    pub fn click(&mut self, at: Position) {
        if let Some(row) = self.scroll.row_at(at) {
            self.scroll.cursor = row;
        }
    }

    /// A field that edits the row under the cursor.
    pub fn field(&self, document: &Document, typed: Option<char>) -> Field {
        let row = FormRow::ALL[self.scroll.cursor];
        let canonical = document.design.own.canonical(document.design.radix);
        let current = row.text(document, canonical.as_deref());
        Field::in_cell(row.label(), &current, typed, move |text, session| {
            row.set(text, &mut session.document)
        })
    }

    pub fn draw(
        &mut self,
        canvas: &mut Canvas<'_>,
        reviewed: Option<&Arc<OwnCodeReview>>,
        scene: &Scene<'_>,
    ) -> BorderLabels {
        let document = &scene.session.document;
        let canonical = reviewed.and_then(|reviewed| reviewed.canonical.as_deref());
        let mut labels = BorderLabels::default();
        let window = self.scroll.window(FormRow::ALL.len(), canvas.height());
        for (y, index) in window.enumerate() {
            let row = FormRow::ALL[index];
            let is_selected = index == self.scroll.cursor;
            if is_selected {
                canvas.put(0, y, ">", theme::KEY);
                let value_width = canvas.width().saturating_sub(VALUE_X + 1);
                labels.cell = Some(canvas.part(VALUE_X, y, value_width, 1).area);
            }
            let label_style = theme::when(is_selected && scene.focused, theme::LIT);
            canvas.put(2, y, row.label(), label_style);
            let is_derived = row.is_derived(&document.design.own);
            let value_style = if is_derived {
                theme::MUTED
            } else {
                theme::STRONG
            };
            canvas.put(VALUE_X, y, &row.text(document, canonical), value_style);
        }
        let rows_area = canvas.part(0, 0, usize::MAX, FormRow::ALL.len()).area;
        self.scroll.drawn_in(rows_area);
        labels
    }
}
