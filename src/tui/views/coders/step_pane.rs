//! The Step pane: the message over its bits, as far as the coder has come, and a sentence on the step.

use ratatui::text::Line;

use super::flow::{Flow, TextPair};
use super::moment::Moment;
use crate::explain::trace::{sentence, step_bits};
use crate::stream::coders::Pass;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::block_name;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    let rows_left = draw_sentence(canvas, moment);
    draw_message(&mut canvas.part(0, 0, usize::MAX, rows_left), moment);
    BorderLabels::noted(cut_note(moment)).footed(progress_text(moment))
}

/// Draws the sentence at the foot, and returns the number of rows that are left above it.
fn draw_sentence(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> usize {
    let text = sentence(moment.trace, moment.pass, moment.step);
    let mut inner = canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX);
    let height = inner.height();
    let is_tall = height > 8;
    // Short sentences get the room of long ones, so that the message keeps its place.
    let least_rows = if is_tall { 5 } else { 3 };
    let sentence_rows = inner.wrap(&text).len().max(least_rows);
    let pairs_of_rows = (height.saturating_sub(sentence_rows) / 2).max(1);
    let rows_left = (2 * pairs_of_rows).min(height.saturating_sub(1));
    inner.paragraph(rows_left + usize::from(is_tall), &text, theme::PLAIN);
    rows_left
}

fn draw_message(canvas: &mut Canvas<'_>, moment: Moment<'_>) {
    let count = moment.trace.steps(moment.pass).len();
    let flow = Flow {
        gap: 1,
        focus: in_message_order(moment, moment.index),
        pinned: None,
    };
    let pairs = (0..count).map(|place| step_pair(moment, in_message_order(moment, place)));
    flow.draw(canvas, pairs);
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
fn cut_note(moment: Moment<'_>) -> String {
    let traced = moment.trace.message.len();
    let whole = moment.answer.whole_length;
    if whole <= traced as u64 {
        return String::new();
    }
    format!(
        "only the first {} of {}",
        figures::count(traced),
        figures::counted(whole, "symbols")
    )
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
