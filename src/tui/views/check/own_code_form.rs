//! The lines that the user types: codewords or lengths, digits to decode, and the source's weights.

use std::sync::Arc;

use ratatui::layout::Position;

use crate::code::{Codeword, OwnCode};
use crate::engine::{Document, OwnCodeReview};
use crate::import::write_list;
use crate::source::Weight;
use crate::support::{Failure, printable};
use crate::tui::dialogs::{Field, source_prompts};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::{BorderLabels, Scene};
use crate::tui::widgets::{Motion, Scroll};

/// The column where the values start.
const VALUE_X: usize = 13;
/// The most weights that their row shows.
const MAX_LISTED_WEIGHTS: usize = 64;
/// The rows of the form, with its border.
pub(super) const FORM_HEIGHT: u16 = FormRow::ALL.len() as u16 + 2;

#[derive(Debug, Clone, Copy)]
enum FormRow {
    Codewords,
    Lengths,
    Digits,
    Weights,
}

impl FormRow {
    const ALL: [Self; 4] = [Self::Codewords, Self::Lengths, Self::Digits, Self::Weights];

    fn label(self) -> &'static str {
        match self {
            Self::Codewords => "Codewords",
            Self::Lengths => "Lengths",
            Self::Digits => "To decode",
            Self::Weights => "Weights",
        }
    }

    /// What the row shows while it is empty.
    fn example(self) -> &'static str {
        match self {
            Self::Codewords => "such as 0 10 11, or A=1, B=01, or . - .-",
            Self::Lengths => "or only these, such as 1 2 2",
            Self::Digits => "a string of digits, such as 010011",
            Self::Weights => "those of the source, which are too many to list",
        }
    }

    /// Whether the row follows from another: the user types codewords or lengths, never both.
    fn is_derived(self, own: &OwnCode) -> bool {
        match self {
            Self::Codewords => matches!(own, OwnCode::Lengths(_)),
            Self::Lengths => matches!(own, OwnCode::Words(_)),
            Self::Digits | Self::Weights => false,
        }
    }

    /// What the row holds. `canonical` are the codewords that follow from typed lengths.
    fn text(self, document: &Document, canonical: Option<&[Codeword]>) -> String {
        let own = &document.design.own;
        match self {
            Self::Codewords if self.is_derived(own) => match canonical {
                Some(words) => words
                    .iter()
                    .map(Codeword::to_string)
                    .collect::<Vec<_>>()
                    .join(" "),
                None => String::new(),
            },
            Self::Codewords => own.to_string(),
            Self::Lengths => OwnCode::Lengths(own.all_lengths().into()).to_string(),
            Self::Digits => own.digit_set().write(&document.digits),
            Self::Weights if document.source.len() > MAX_LISTED_WEIGHTS => String::new(),
            Self::Weights => write_list(&document.source).unwrap_or_default(),
        }
    }

    /// The same while no field is open. Weights that have slid are rounded, as in Explore.
    fn shown_text(self, document: &Document, canonical: Option<&[Codeword]>) -> String {
        let source = &document.source;
        let are_listed =
            source.len() <= MAX_LISTED_WEIGHTS && source.alphabet().has_default_names();
        if matches!(self, Self::Weights) && are_listed {
            let weights: Vec<String> = source.typed().iter().map(Weight::shown).collect();
            return weights.join(" ");
        }
        self.text(document, canonical)
    }

    fn set(self, text: &str, session: &mut Session) -> Result<(), Failure> {
        let document = &mut session.document;
        let radix = document.design.radix;
        match self {
            Self::Codewords => document.set_own(OwnCode::words(text, radix)?),
            Self::Lengths => document.set_own(OwnCode::lengths(text)?),
            Self::Digits => {
                let digit_set = document.design.own.digit_set();
                document.digits = digit_set.read(&text.replace([' ', '\n'], ""), radix)?;
            }
            Self::Weights => source_prompts::set_source(text, session)?,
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
            row.set(text, session)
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
            let text = printable(&row.shown_text(document, canonical));
            if text.is_empty() {
                canvas.put(VALUE_X, y, row.example(), theme::MUTED);
            } else {
                canvas.put(VALUE_X, y, &text, value_style);
            }
        }
        let rows_area = canvas.part(0, 0, usize::MAX, FormRow::ALL.len()).area;
        self.scroll.drawn_in(rows_area);
        labels
    }
}
