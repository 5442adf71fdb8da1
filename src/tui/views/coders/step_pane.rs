//! The Step pane: the message over its bits, as far as the coder has come, and a sentence on the step.

use ratatui::text::Line;

use super::Moment;
use super::flow::{Flow, Pair};
use crate::explain::trace::{sentence, step_bits};
use crate::stream::coders::Pass;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::block_name;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    let Moment {
        trace,
        pass,
        index,
        step,
        ..
    } = moment;
    let (steps, told) = (trace.steps(pass), sentence(trace, pass, step));
    // In the order of the message, whichever way the coder goes.
    let turned = |place: usize| {
        if trace.is_backward(pass) {
            steps.len() - 1 - place
        } else {
            place
        }
    };
    let pair = |at: usize| {
        let one = &steps[at];
        let symbols = match moment.symbols(one) {
            [] => Line::styled("·", theme::MUTED),
            symbols => block_name(trace.source.alphabet(), symbols, 16),
        };
        let bits = if one.bits.is_empty() {
            Line::styled("·", theme::MUTED)
        } else {
            step_bits(trace, one, 32).into()
        };
        let [mut top, mut bottom] =
            [symbols, bits].map(|line| line.patch_style(theme::when(at == index, theme::LIT)));
        let least = top.width().max(bottom.width());
        if at > index {
            *(if pass == Pass::Encoding {
                &mut bottom
            } else {
                &mut top
            }) = Line::default();
        }
        Pair { top, bottom, least }
    };
    let mut words = canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX);
    let needed = words
        .wrap(&told)
        .len()
        .max(if words.height() > 8 { 5 } else { 3 });
    let rows = (words.height().saturating_sub(needed) / 2 * 2)
        .max(2)
        .min(words.height().saturating_sub(1));
    words.paragraph(rows + usize::from(words.height() > 8), &told, theme::PLAIN);
    let flow = Flow {
        gap: 1,
        focus: turned(index),
        pinned: None,
    };
    flow.draw(
        &mut canvas.part(0, 0, usize::MAX, rows),
        (0..steps.len()).map(turned).map(pair),
    );

    let (symbols, bits) = moment.so_far().iter().fold((0, 0), |sum, step| {
        (sum.0 + step.symbols.len(), sum.1 + step.bits.len())
    });
    let (held, whole) = (trace.message.len(), moment.followed.whole_length);
    let note = if whole > held as u64 {
        format!(
            "only the first {} of {}",
            figures::count(held),
            figures::counted(whole, "symbols")
        )
    } else {
        String::new()
    };
    BorderLabels::noted(note).footed(format!(
        "{} of {}, {} of {}",
        figures::count(symbols),
        figures::counted(held, "symbols"),
        figures::count(bits),
        figures::counted(trace.bits.len(), "bits")
    ))
}
