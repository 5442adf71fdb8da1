//! LZ78 and LZW: the phrases over their tokens, and under them the dictionary.

use std::collections::BTreeSet;
use std::slice;

use ratatui::text::{Line, Span};

use super::phrase_tree::{self, ListedEntry};
use super::{TALL, phrases};
use crate::source::Symbol;
use crate::stream::coders::{CoderStep, DictionaryUse, NewEntry, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::block_name;

/// Of a larger alphabet, only the symbols that the message has are listed.
const LISTED_ALPHABET: usize = 32;

/// How far the user has scrolled from the newest entries.
#[derive(Default)]
pub(in crate::tui::views::coders) struct DictionaryScroll {
    columns_back: usize,
}

impl DictionaryScroll {
    pub fn back(&mut self) {
        self.columns_back += 1;
    }

    pub fn on(&mut self) {
        self.columns_back = self.columns_back.saturating_sub(1);
    }

    pub fn reset(&mut self) {
        self.columns_back = 0;
    }
}

/// The entries in the order of their numbers, with those that later steps add.
struct ShownDictionary<'a> {
    moment: Moment<'a>,
    used: &'a DictionaryUse,
    entries: Vec<ListedEntry<'a>>,
    /// The number of the entries that exist after this step.
    known: usize,
}

/// How the list of entries came out.
struct DrawnList {
    width: usize,
    /// Whether any known entry is out of sight.
    is_cut: bool,
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    used: &DictionaryUse,
    scroll: &mut DictionaryScroll,
) -> BorderLabels {
    let looks_ahead = canvas.height() >= TALL;
    let phrase_rows = (canvas.height() / 3).max(2);
    let mut top = canvas.part(0, 0, usize::MAX, phrase_rows);
    let rows_used = phrases::draw(&mut top, moment, looks_ahead);

    let first_symbols = first_symbols(moment, used);
    let dictionary = ShownDictionary::new(moment, used, &first_symbols);
    let gap = usize::from(canvas.height() > 6);
    let below = &mut canvas.below(rows_used + gap);
    let list = dictionary.draw(below, looks_ahead, scroll);
    if looks_ahead {
        dictionary.draw_tree(&mut below.part(list.width, 0, usize::MAX, usize::MAX));
    }

    let unlisted = used.shape.primed.unwrap_or(0) - first_symbols.len();
    let size = match dictionary.known + unlisted {
        1 => "1 entry".into(),
        count => format!("{} entries", figures::count(count)),
    };
    let mut foot = format!("{size}: > used, + new");
    if list.is_cut {
        foot += "; ↑↓ scroll";
    } else if unlisted > 0 {
        foot += &format!("; {unlisted} unlisted");
    }
    let note = match used.shape.primed {
        Some(_) => "phrases, dictionary; t sets its start",
        None => "phrases, dictionary",
    };
    BorderLabels::noted(note).footed(foot)
}

/// Those of the symbols that the dictionary starts with which are worth listing.
fn first_symbols(moment: Moment<'_>, used: &DictionaryUse) -> Vec<Symbol> {
    match used.shape.primed {
        None => Vec::new(),
        Some(count) if count <= LISTED_ALPHABET => (0..count as Symbol).collect(),
        Some(_) => {
            let occurring: BTreeSet<Symbol> = moment.trace.message.iter().copied().collect();
            occurring.into_iter().collect()
        }
    }
}

/// The entry that a step added to the dictionary.
fn added_by(step: &CoderStep) -> Option<&NewEntry> {
    if let StepEvent::Lz78(token) = &step.event {
        return token.used.added.as_ref();
    }
    if let StepEvent::Lzw(used) = &step.event {
        return used.added.as_ref();
    }
    None
}

impl<'a> ShownDictionary<'a> {
    fn new(moment: Moment<'a>, used: &'a DictionaryUse, first_symbols: &'a [Symbol]) -> Self {
        let mut entries = Vec::new();
        if used.shape.primed.is_none() {
            entries.push(ListedEntry {
                number: 0,
                phrase: &[],
            });
        }
        for symbol in first_symbols {
            entries.push(ListedEntry {
                number: used.shape.number_of(*symbol as usize),
                phrase: slice::from_ref(symbol),
            });
        }
        let known = entries.len() + moment.so_far().iter().filter_map(added_by).count();
        for added in moment.steps().iter().filter_map(added_by) {
            entries.push(ListedEntry {
                number: added.number,
                phrase: &moment.trace.message[added.place.clone()],
            });
        }
        Self {
            moment,
            used,
            entries,
            known,
        }
    }

    /// Draws the columns of entries that fit.
    fn draw(
        &self,
        canvas: &mut Canvas<'_>,
        looks_ahead: bool,
        scroll: &mut DictionaryScroll,
    ) -> DrawnList {
        let count = if looks_ahead {
            self.entries.len()
        } else {
            self.known
        };
        let longest = (0..count).max_by_key(|&place| self.entries[place].phrase.len());
        let widest = canvas.measure(&self.line(longest.unwrap_or(0)));
        let width = (widest + 2).min(canvas.width()).max(1);
        let height = canvas.height().max(1);
        let columns = ((canvas.width() + 1) / width).max(1);

        let hidden_columns = self.known.div_ceil(height).saturating_sub(columns);
        scroll.columns_back = scroll.columns_back.min(hidden_columns);
        let first = (hidden_columns - scroll.columns_back) * height;
        let in_sight = first..count.min(first + columns * height);
        let mut lines: Vec<Line<'_>> = in_sight.map(|place| self.line(place)).collect();
        // The entry in use stays in sight, unless the user is looking for another.
        let used = self
            .entries
            .partition_point(|entry| entry.number < self.used.entry);
        if scroll.columns_back == 0 && used < first && lines.len() > 2 {
            lines[0] = self.line(used);
            lines[1] = Line::styled(" …", theme::MUTED);
        }
        for (place, line) in lines.iter().enumerate() {
            let mut cell = canvas.part(place / height * width, place % height, width, 1);
            cell.line(0, 0, line);
        }
        DrawnList {
            width: lines.len().div_ceil(height) * width,
            is_cut: hidden_columns > 0,
        }
    }

    fn draw_tree(&self, canvas: &mut Canvas<'_>) {
        let known = &self.entries[..self.known];
        let in_use = known.iter().find(|entry| entry.number == self.used.entry);
        let in_use = in_use.map_or(&[][..], |entry| entry.phrase);
        phrase_tree::draw(canvas, known, in_use, self.moment.alphabet());
    }

    /// The mark, number and phrase of the entry at `place`. One that is still to come is grey.
    fn line(&self, place: usize) -> Line<'static> {
        let ListedEntry { number, phrase } = self.entries[place];
        let is_new = self
            .used
            .added
            .as_ref()
            .is_some_and(|added| added.number == number);
        let mark = if number == self.used.entry {
            Span::styled(">", theme::KEY)
        } else if is_new {
            Span::styled("+", theme::CHANGED)
        } else if place >= self.known {
            Span::styled("·", theme::MUTED)
        } else {
            Span::raw(" ")
        };
        let largest = self.entries.last().map_or(0, |last| last.number);
        let digits = largest.to_string().len();
        let mut name = block_name(self.moment.alphabet(), phrase, phrases::SHOWN_SYMBOLS);
        if phrase.is_empty() {
            name = "ε".into();
        } else if place >= self.known {
            name = Span::styled(name.to_string(), theme::MUTED).into();
        }
        let mut spans = vec![Span::styled(
            format!("{}{number:>digits$} ", mark.content),
            mark.style,
        )];
        spans.extend(name.spans);
        Line::from(spans)
    }
}
