//! The Step pane: the message over its bits, as far as the coder has come, and a sentence on the step.

use ratatui::text::Line;

use super::flow::{Flow, TextPair};
use super::moment::Moment;
use super::step_list;
use crate::explain::trace::{sentence, step_bits, summary};
use crate::stream::coders::{Pass, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::block_name;

/// From this height on, the pane lists the steps too.
const TALL: usize = 12;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    let is_tall = canvas.height() >= TALL;
    let text = sentence(moment.trace, moment.pass, moment.step);
    let text_width = canvas.width().saturating_sub(2);
    // Short sentences get the room of long ones, so that the rest keeps its place.
    let least_rows = if text_width > 120 { 2 } else { 3 };
    let sentence_rows = canvas
        .part(1, 0, text_width, 1)
        .wrap(&text)
        .len()
        .max(least_rows);
    let message_room = if is_tall {
        canvas.height() / 4
    } else {
        canvas.height().saturating_sub(sentence_rows)
    };
    let message_room = message_room.max(2).min(canvas.height().saturating_sub(1));
    let message_rows = draw_message(&mut canvas.part(0, 0, usize::MAX, message_room), moment);

    let top = message_rows.min(message_room) + usize::from(is_tall);
    let is_fault = matches!(moment.step.event, StepEvent::Fault(_));
    let mut inner = canvas.part(1, 0, text_width, usize::MAX);
    inner.paragraph(top, &text, theme::when(is_fault, theme::BAD));
    if is_tall {
        step_list::draw(&mut canvas.below(top + sentence_rows), moment);
    }
    let note = cut_note(moment).unwrap_or_else(|| summary(moment.trace));
    BorderLabels::noted(note).footed(progress_text(moment))
}

/// Returns the number of rows that it took.
fn draw_message(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> usize {
    let count = moment.trace.steps(moment.pass).len();
    let flow = Flow {
        gap: 1,
        focus: in_message_order(moment, moment.index),
        pinned: None,
    };
    let pairs = (0..count).map(|place| step_pair(moment, in_message_order(moment, place)));
    flow.draw(canvas, pairs)
}

/// Turns a step's index into its place in the message's order, or the other way round.
fn in_message_order(moment: Moment<'_>, index: usize) -> usize {
    if moment.trace.is_backward(moment.pass) {
        moment.trace.steps(moment.pass).len() - 1 - index
    } else {
        index
    }
}

/// The symbols of the step at `index` over its bits. A step to come shows only its input.
fn step_pair(moment: Moment<'_>, index: usize) -> TextPair {
    let step = &moment.trace.steps(moment.pass)[index];
    let nothing = Line::styled("·", theme::MUTED);
    let symbols = match moment.symbols(step) {
        [] if matches!(step.event, StepEvent::Fault(_)) => Line::styled("✗", theme::BAD),
        [] => nothing.clone(),
        symbols => block_name(moment.alphabet(), symbols, 16),
    };
    let bits = if step.bits.is_empty() {
        nothing
    } else {
        step_bits(moment.trace, step, 32).into()
    };
    let style = theme::when(index == moment.index, theme::LIT);
    let mut pair = TextPair {
        least_width: symbols.width().max(bits.width()),
        top: symbols.patch_style(style),
        bottom: bits.patch_style(style),
    };
    if index > moment.index {
        match moment.pass {
            Pass::Encoding => pair.bottom = Line::default(),
            Pass::Decoding => pair.top = Line::default(),
        }
    }
    pair
}

/// A note if the trace covers only the start of the text.
fn cut_note(moment: Moment<'_>) -> Option<String> {
    let traced = moment.trace.message.len();
    let whole = moment.answer.whole_length;
    if whole <= traced as u64 {
        return None;
    }
    Some(format!(
        "only the first {} of {}",
        figures::count(traced),
        figures::counted(whole, "symbols")
    ))
}

/// "3 of 11 symbols, 7 of 23 bits".
fn progress_text(moment: Moment<'_>) -> String {
    let mut symbols = 0;
    let mut bits = 0;
    for step in moment.so_far() {
        symbols += step.symbols.len();
        bits += step.bits.len();
    }
    format!(
        "{} of {}, {} of {}",
        figures::count(symbols),
        figures::counted(moment.trace.message.len(), "symbols"),
        figures::count(bits),
        figures::counted(moment.trace.bits.len(), "bits")
    )
}
