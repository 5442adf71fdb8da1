//! Arithmetic coding: the latest intervals, each zoomed to the full width, and the bits settled.

use std::ops::Range;

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::share_bar;
use crate::explain::trace::decimal_ends;
use crate::source::{Symbol, Weight};
use crate::stream::coders::{Narrowing, StepEvent};
use crate::support::{Fraction, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::glyphs::{self, Arms, Stroke};
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;

/// An interval takes a row each for its bar, the zoom to the next, and that one's ends.
const ROWS_PER_INTERVAL: usize = 3;

/// A symbol of the message, and what it did to the interval.
struct NarrowedBy<'a> {
    symbol: Symbol,
    narrowing: &'a Narrowing,
}

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    let mut all = Vec::new();
    for step in moment.so_far() {
        if let StepEvent::Narrowing(narrowing) = &step.event {
            let symbol = moment.symbols(step)[0];
            all.push(NarrowedBy { symbol, narrowing });
        }
    }
    let room = (canvas.height().saturating_sub(3) / ROWS_PER_INTERVAL).max(1);
    let (hidden, shown) = all.split_at(all.len().saturating_sub(room));

    match hidden.last() {
        Some(before) => draw_ends(canvas, 0, before.narrowing),
        None => draw_at_both_ends(canvas, 0, "0", "1"),
    }
    let mut y = 1;
    for narrowed in shown {
        draw_narrowing(canvas, y, moment, narrowed);
        y += ROWS_PER_INTERVAL;
    }

    let mut foot = canvas.below(y.max(canvas.height().saturating_sub(2)));
    if let StepEvent::Narrowing(narrowing) = &moment.step.event {
        draw_bits(&mut foot, moment, "settled ", narrowing.pending);
        draw_open_stretch(&mut foot, narrowing);
    } else {
        draw_bits(&mut foot, moment, "code ", 0);
    }

    let note = match hidden.len() {
        0 => "the interval, zooming in".into(),
        count => format!("zooming in from symbol {}", figures::count(count + 1)),
    };
    let information = all.last().map_or(0.0, |last| last.narrowing.information);
    BorderLabels::noted(note).footed(format!("width 2^-{information:.2}"))
}

/// Draws one interval's rows, from `y` on.
fn draw_narrowing(
    canvas: &mut Canvas<'_>,
    y: usize,
    moment: Moment<'_>,
    narrowed: &NarrowedBy<'_>,
) {
    let NarrowedBy { symbol, narrowing } = *narrowed;
    let cells = share_bar::draw(canvas, y, &narrowing.partition, symbol, moment.alphabet());
    draw_zoom(canvas, y + 1, cells, theme::symbol(symbol));
    if let Some(point) = narrowing.point {
        let width = canvas.width();
        let x = ((point * width as f64) as usize).min(width.saturating_sub(1));
        canvas.set(x, y + 1, '↑', Style::reset().patch(theme::STRONG));
    }
    draw_ends(canvas, y + 2, narrowing);
}

/// Draws the low and the high end after a narrowing.
fn draw_ends(canvas: &mut Canvas<'_>, y: usize, narrowing: &Narrowing) {
    let information = narrowing.information;
    let Some(ends) = &narrowing.ends else {
        draw_at_both_ends(canvas, y, "low", &format!("low + 2^-{information:.1}"));
        return;
    };
    let room = (canvas.width() / 2).saturating_sub(1);
    let [low, high] = decimal_ends(ends, information, room.min(40));
    let low = end_text(&ends.start, low, room);
    let high = end_text(&ends.end, high, room);
    draw_at_both_ends(canvas, y, &low, &high);
}

/// An `end` as its `decimal`, with its fraction in front if there is `room`: "1/3 ≈ 0.3333".
fn end_text(end: &Fraction, decimal: String, room: usize) -> String {
    let exact = figures::exact(end, room.saturating_sub(decimal.len() + 3)).unwrap_or_default();
    if !exact.contains('/') {
        return decimal;
    }
    let sign = match decimal.parse::<Weight>() {
        Ok(shown) if *shown.value() != end.reduced() => '≈',
        _ => '=',
    };
    format!("{exact} {sign} {decimal}")
}

fn draw_at_both_ends(canvas: &mut Canvas<'_>, y: usize, left: &str, right: &str) {
    let left_end = canvas.put(0, y, left, theme::PLAIN);
    let right_start = canvas.width().saturating_sub(canvas.look.width(right));
    canvas.put(right_start.max(left_end + 1), y, right, theme::PLAIN);
}

/// Draws lines from the two ends of `cells` out to the two ends of the row.
fn draw_zoom(canvas: &mut Canvas<'_>, y: usize, cells: Range<usize>, style: Style) {
    let last = canvas.width().saturating_sub(1);
    let left = cells.start;
    let right = cells.end.saturating_sub(1);
    for x in (0..=left).chain(right..=last) {
        let arms = Arms {
            up: Stroke::light_if(x == left || x == right),
            down: Stroke::light_if(x == 0 || x == last),
            left: Stroke::light_if((x > 0 && x <= left) || x > right),
            right: Stroke::light_if(x < left || (x >= right && x < last)),
        };
        canvas.set(x, y, glyphs::junction(arms), style);
    }
}

/// Draws the latest bits as a binary fraction, with `?` for each that is `pending`.
fn draw_bits(canvas: &mut Canvas<'_>, moment: Moment<'_>, label: &str, pending: usize) {
    let Range { start, end } = moment.step.bits;
    let waiting = if pending > 4 {
        format!("?×{pending}")
    } else {
        "?".repeat(pending)
    };
    let room = canvas
        .width()
        .saturating_sub(label.len() + 3 + waiting.len());
    let first_shown = end.saturating_sub(room);
    let bits = &moment.trace.bits;
    let line = Line::from(vec![
        Span::styled(label, theme::MUTED),
        Span::raw(if first_shown > 0 { "0.…" } else { "0." }),
        Span::raw(bits.text(first_shown..start)),
        Span::styled(bits.text(start.max(first_shown)..end), theme::LIT),
        Span::styled(waiting, theme::CHANGED),
    ]);
    canvas.line(0, 0, &line);
}

/// Draws the interval within the stretch that the bits so far leave open.
fn draw_open_stretch(canvas: &mut Canvas<'_>, narrowing: &Narrowing) {
    let left = canvas.put(0, 1, "next 0 ", theme::MUTED);
    let width = canvas.width().saturating_sub(left + 2);
    canvas.put(left, 1, &"─".repeat(width), theme::MUTED);
    canvas.put(left + width, 1, " 1", theme::MUTED);
    let cells = share_bar::cells(&narrowing.zoomed, width);
    let solid = Style::reset().patch(theme::ACCENT);
    canvas.put(left + cells.start, 1, &"━".repeat(cells.len()), solid);
    canvas.set(left + width / 2, 1, '┿', solid);
}
