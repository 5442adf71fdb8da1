//! The coders that cut the message into phrases: each over its token, and the dictionary so far.

use std::ops::Range;

use ratatui::text::{Line, Span};

use crate::explain::trace::token;
use crate::source::Symbol;
use crate::stream::coders::{Lz78Token, LzwToken, NewEntry, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::flow::{Flow, TextPair};
use crate::tui::views::coders::moment::Moment;
use crate::tui::widgets::block_name;

/// The most symbols of a phrase that are shown.
const SHOWN_SYMBOLS: usize = 14;
/// The number of the newest entries that set the width of the dictionary's columns.
const MEASURED_ENTRIES: usize = 500;

pub(super) fn draw_runs(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    draw_phrases(canvas, moment);
    let count = moment.index + 1;
    let mean = moment.step.symbols.end as f64 / count as f64;
    let runs = figures::counted(count, "runs");
    BorderLabels::noted("the runs").footed(format!("{runs}, {mean:.2} long on average"))
}

pub(super) fn draw_lz78(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    token: &Lz78Token,
) -> BorderLabels {
    let mut dictionary = ShownDictionary::new(moment, token.is_primed, token.entry, &token.added);
    for step in moment.so_far() {
        if let StepEvent::Lz78(Lz78Token {
            added: Some(added), ..
        }) = &step.event
        {
            dictionary.places.push(added.place.clone());
        }
    }
    draw_with_dictionary(canvas, moment, &dictionary)
}

pub(super) fn draw_lzw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    token: &LzwToken,
) -> BorderLabels {
    let mut dictionary = ShownDictionary::new(moment, true, token.entry, &token.added);
    for step in moment.so_far() {
        if let StepEvent::Lzw(LzwToken {
            added: Some(added), ..
        }) = &step.event
        {
            dictionary.places.push(added.place.clone());
        }
    }
    draw_with_dictionary(canvas, moment, &dictionary)
}

fn draw_with_dictionary(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    dictionary: &ShownDictionary<'_>,
) -> BorderLabels {
    let phrase_rows = (canvas.height() / 3).max(2);
    let rows_used = draw_phrases(&mut canvas.part(0, 0, usize::MAX, phrase_rows), moment);
    let gap = usize::from(canvas.height() > 6);
    dictionary.draw(&mut canvas.below(rows_used + gap));
    let size = match dictionary.len() {
        1 => "1 entry".into(),
        count => format!("{} entries", figures::count(count)),
    };
    BorderLabels::noted("phrases, dictionary").footed(format!("{size}: > used, + new"))
}

/// Draws the phrases so far. Returns the number of lines that they took.
fn draw_phrases(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> usize {
    let flow = Flow {
        gap: 1,
        focus: moment.index,
        pinned: None,
    };
    let pairs = (0..=moment.index).map(|index| phrase_over_token(moment, index));
    flow.draw(canvas, pairs)
}

fn phrase_over_token(moment: Moment<'_>, index: usize) -> TextPair {
    let step = &moment.so_far()[index];
    let is_current = index == moment.index;
    let phrase = block_name(moment.alphabet(), moment.symbols(step), SHOWN_SYMBOLS);
    let token = token(moment.trace, moment.pass, step).unwrap_or_default();
    let token_style = if is_current {
        theme::STRONG
    } else {
        theme::MUTED
    };
    TextPair {
        top: phrase.patch_style(theme::when(is_current, theme::LIT)),
        bottom: Line::styled(token, token_style),
        least_width: 0,
    }
}

/// The dictionary as it stands after a step.
struct ShownDictionary<'a> {
    moment: Moment<'a>,
    /// Whether it started as the alphabet, and not as the empty phrase.
    is_primed: bool,
    /// For each entry that was added, a place in the message that spells it.
    places: Vec<Range<usize>>,
    /// The entry that the step sent.
    used: usize,
    /// The entry that the step added.
    new: Option<usize>,
}

impl<'a> ShownDictionary<'a> {
    fn new(moment: Moment<'a>, is_primed: bool, used: u32, added: &Option<NewEntry>) -> Self {
        Self {
            moment,
            is_primed,
            places: Vec::new(),
            used: used as usize,
            new: added.as_ref().map(|added| added.number as usize),
        }
    }

    fn first_added(&self) -> usize {
        if self.is_primed {
            self.moment.alphabet().len()
        } else {
            1
        }
    }

    fn len(&self) -> usize {
        self.first_added() + self.places.len()
    }

    /// Draws the newest entries that fit, in columns.
    fn draw(&self, canvas: &mut Canvas<'_>) {
        let mut widest = canvas.measure(&self.line(self.used));
        for entry in self.len().saturating_sub(MEASURED_ENTRIES)..self.len() {
            widest = widest.max(canvas.measure(&self.line(entry)));
        }
        let width = (widest + 2).min(canvas.width()).max(1);
        let height = canvas.height().max(1);
        let room = (canvas.width() / width).max(1) * height;
        for (place, entry) in self.entries_in(room).into_iter().enumerate() {
            let line = match entry {
                Some(entry) => self.line(entry),
                None => Line::styled(" …", theme::MUTED),
            };
            let mut cell = canvas.part(place / height * width, place % height, width, 1);
            cell.line(0, 0, &line);
        }
    }

    /// The newest entries that there is `room` for, with `None` for those left out. The entry in
    /// use takes the first place if it is older than the others.
    fn entries_in(&self, room: usize) -> Vec<Option<usize>> {
        let count = self.len();
        let mut entries: Vec<_> = (count.saturating_sub(room)..count).map(Some).collect();
        if count > room && room > 2 {
            if self.used <= count - room + 1 {
                entries[0] = Some(self.used);
                entries[1] = None;
            } else {
                entries[0] = None;
            }
        }
        entries
    }

    /// An entry's mark, number and phrase.
    fn line(&self, entry: usize) -> Line<'static> {
        let (mark, style) = if entry == self.used {
            (">", theme::KEY)
        } else if Some(entry) == self.new {
            ("+", theme::CHANGED)
        } else {
            (" ", theme::MUTED)
        };
        let digits = (self.len() - 1).to_string().len();
        let mut spans = vec![Span::styled(format!("{mark}{entry:>digits$} "), style)];
        spans.extend(self.phrase(entry).spans);
        Line::from(spans)
    }

    fn phrase(&self, entry: usize) -> Line<'static> {
        let alphabet = self.moment.alphabet();
        match entry.checked_sub(self.first_added()) {
            Some(index) => {
                let symbols = &self.moment.trace.message[self.places[index].clone()];
                block_name(alphabet, symbols, SHOWN_SYMBOLS)
            }
            None if self.is_primed => block_name(alphabet, &[entry as Symbol], 1),
            None => "ε".into(),
        }
    }
}
