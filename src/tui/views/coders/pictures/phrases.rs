//! The coders that cut the message into phrases: each over its token, and the dictionary so far.

use std::ops::Range;

use ratatui::text::{Line, Span};

use super::super::Moment;
use super::super::flow::{Flow, Pair};
use crate::explain::trace::token;
use crate::source::Symbol;
use crate::stream::coders::{Coder, CoderStep, Phrase, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::block_name;

/// The symbols of a phrase that are shown.
const SHOWN: usize = 14;

/// The phrases so far. Returns the number of lines that they took.
fn parse(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> usize {
    let pair = |(index, step): (usize, &CoderStep)| {
        let (is_current, token) = (
            index == moment.index,
            token(moment.trace, step).unwrap_or_default(),
        );
        let phrase = block_name(moment.trace.source.alphabet(), moment.symbols(step), SHOWN);
        let bottom = Line::styled(
            token,
            if is_current {
                theme::STRONG
            } else {
                theme::MUTED
            },
        );
        Pair {
            top: phrase.patch_style(theme::when(is_current, theme::LIT)),
            bottom,
            least: 0,
        }
    };
    Flow {
        gap: 1,
        focus: moment.index,
        pinned: None,
    }
    .draw(canvas, moment.so_far().iter().enumerate().map(pair))
}

pub(in crate::tui::views::coders) fn draw_runs(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
) -> BorderLabels {
    parse(canvas, moment);
    let mean = moment.step.symbols.end as f64 / (moment.index + 1) as f64;
    BorderLabels::noted("the runs").footed(format!(
        "{}, {mean:.2} long on average",
        figures::counted(moment.index + 1, "runs")
    ))
}

pub(in crate::tui::views::coders) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    phrase: &Phrase,
) -> BorderLabels {
    let (trace, alphabet) = (moment.trace, moment.trace.source.alphabet());
    let added = |step: &CoderStep| {
        if let StepEvent::Phrase(phrase) = &step.event {
            phrase.added.clone()
        } else {
            None
        }
    };
    let places: Vec<Range<usize>> = moment
        .so_far()
        .iter()
        .filter_map(added)
        .map(|(_, place)| place)
        .collect();
    let first_added = if trace.coder == Coder::Lz78 {
        1
    } else {
        alphabet.len()
    };
    let count = first_added + places.len();
    let digits = (count - 1).to_string().len();
    let line = |entry: usize| {
        let is_new = phrase
            .added
            .as_ref()
            .is_some_and(|&(number, _)| number as usize == entry);
        let (mark, style) = match entry == phrase.entry as usize {
            true => (">", theme::KEY),
            false if is_new => ("+", theme::CHANGED),
            false => (" ", theme::MUTED),
        };
        let name = match entry.checked_sub(first_added) {
            Some(index) => block_name(alphabet, &trace.message[places[index].clone()], SHOWN),
            None if trace.coder == Coder::Lz78 => "ε".into(),
            None => block_name(alphabet, &[entry as Symbol], 1),
        };
        Line::from_iter(
            [Span::styled(format!("{mark}{entry:>digits$} "), style)]
                .into_iter()
                .chain(name.spans),
        )
    };
    let top = parse(
        &mut canvas.part(0, 0, usize::MAX, (canvas.height() / 3).max(2)),
        moment,
    );
    let mut table = canvas.below(top + usize::from(canvas.height() > 6));

    // The newest entries that fit, in columns. The entry in use takes the first place if it is older.
    let widest = (count.saturating_sub(500)..count)
        .chain([phrase.entry as usize])
        .map(|entry| table.measure(&line(entry)))
        .max();
    let (width, height) = (
        (widest.unwrap_or(0) + 2).min(table.width()).max(1),
        table.height().max(1),
    );
    let room = (table.width() / width).max(1) * height;
    let mut entries: Vec<Option<usize>> = (count.saturating_sub(room)..count).map(Some).collect();
    if count > room && room > 2 {
        let older = Some(phrase.entry as usize).filter(|&entry| entry <= count - room + 1);
        entries[0] = older;
        entries[1] = entries[1].filter(|_| older.is_none());
    }
    for (place, entry) in entries.into_iter().enumerate() {
        let text = entry.map_or(Line::styled(" …", theme::MUTED), line);
        table
            .part(place / height * width, place % height, width, 1)
            .line(0, 0, &text);
    }
    let size = if count == 1 {
        "1 entry".into()
    } else {
        format!("{} entries", figures::count(count))
    };
    BorderLabels::noted("phrases, dictionary").footed(format!("{size}: > used, + new"))
}
