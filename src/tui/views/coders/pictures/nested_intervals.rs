//! Arithmetic coding: the latest intervals, each zoomed to the full width, and the bits settled.

use std::ops::Range;

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{super::Moment, share_bar};
use crate::explain::trace::decimal_ends;
use crate::source::Weight;
use crate::stream::coders::Narrowing;
use crate::stream::coders::{CoderStep, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::BorderLabels;

/// An interval takes a row each for its ends, its bar and the zoom to the next.
const LEVEL: usize = 3;

fn narrowing(step: &CoderStep) -> Option<&Narrowing> {
    if let StepEvent::Narrowing(narrowing) = &step.event {
        Some(narrowing)
    } else {
        None
    }
}

pub(in crate::tui::views::coders) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
) -> BorderLabels {
    let all: Vec<_> = moment
        .so_far()
        .iter()
        .filter_map(|step| Some((step, narrowing(step)?)))
        .collect();
    let first = all
        .len()
        .saturating_sub((canvas.height().saturating_sub(3) / LEVEL).max(1));
    ends(canvas, 0, first.checked_sub(1).map(|before| all[before].1));
    let mut y = 1;
    for &(step, narrowing) in &all[first..] {
        let symbol = moment.symbols(step)[0];
        let cells = share_bar::draw(
            canvas,
            y,
            &narrowing.partition,
            symbol,
            moment.trace.source.alphabet(),
        );
        zoom(canvas, y + 1, cells, theme::symbol(symbol));
        if let Some(point) = narrowing.point {
            let x =
                ((point * canvas.width() as f64) as usize).min(canvas.width().saturating_sub(1));
            canvas.set(x, y + 1, '↑', Style::reset().patch(theme::STRONG));
        }
        ends(canvas, y + 2, Some(narrowing));
        y += LEVEL;
    }
    let latest = all.last().map(|&(_, narrowing)| narrowing);
    settled(
        &mut canvas.below(y.max(canvas.height().saturating_sub(2))),
        moment,
        latest,
    );
    let note = match first {
        0 => "the interval, zooming in".into(),
        _ => format!("zooming in from symbol {}", figures::count(first + 1)),
    };
    let information = latest.map_or(0.0, |narrowing| narrowing.information);
    BorderLabels::noted(note).footed(format!("width 2^-{information:.2}"))
}

/// The low and the high end after a narrowing, or before the first.
fn ends(canvas: &mut Canvas<'_>, y: usize, narrowing: Option<&Narrowing>) {
    let room = (canvas.width() / 2).saturating_sub(1);
    let [low, high] = match narrowing.map(|narrowing| (&narrowing.ends, narrowing.information)) {
        None => ["0".into(), "1".into()],
        Some((None, information)) => ["low".into(), format!("low + 2^-{information:.1}")],
        Some((Some((low, high)), information)) => {
            let [low_text, high_text] = decimal_ends(low, high, information, room.min(40));
            [(low, low_text), (high, high_text)].map(|(end, decimal)| {
                let exact = figures::exact(end, room.saturating_sub(decimal.len() + 3))
                    .filter(|exact| exact.contains('/'));
                let Some(exact) = exact else { return decimal };
                let is_rounded = decimal
                    .parse::<Weight>()
                    .is_ok_and(|shown| *shown.value() != end.reduced());
                format!("{exact} {} {decimal}", if is_rounded { '≈' } else { '=' })
            })
        }
    };
    let end = canvas.put(0, y, &low, theme::PLAIN);
    match canvas
        .width()
        .checked_sub(canvas.look.width(&high))
        .filter(|&x| x > end)
    {
        Some(x) => canvas.put(x, y, &high, theme::PLAIN),
        None => canvas.put(end + 1, y, &high, theme::PLAIN),
    };
}

/// Lines from the two ends of `cells` out to the two ends of the row.
fn zoom(canvas: &mut Canvas<'_>, y: usize, cells: Range<usize>, style: Style) {
    let (last, left, right) = (
        canvas.width().saturating_sub(1),
        cells.start,
        cells.end.saturating_sub(1),
    );
    for x in (0..=left).chain(right..=last) {
        let (up, down) = (x == left || x == right, x == 0 || x == last);
        let (leftward, rightward) = (
            (x > 0 && x <= left) || x > right,
            x < left || (x >= right && x < last),
        );
        canvas.set(
            x,
            y,
            glyphs::junction([up, down, leftward, rightward].map(u8::from)),
            style,
        );
    }
}

/// The bits so far, and the interval within the stretch that they leave open.
fn settled(canvas: &mut Canvas<'_>, moment: Moment<'_>, latest: Option<&Narrowing>) {
    let Range { start, end } = moment.step.bits;
    let is_over = narrowing(moment.step).is_none();
    let (label, pending) = if is_over {
        ("code ", 0)
    } else {
        ("settled ", latest.map_or(0, |latest| latest.pending))
    };
    let waiting = if pending > 4 {
        format!("?×{pending}")
    } else {
        "?".repeat(pending)
    };
    let from = end.saturating_sub(
        canvas
            .width()
            .saturating_sub(label.len() + 3 + waiting.len()),
    );
    let bits = |range: Range<usize>| moment.trace.bits.text(range.start.max(from)..range.end);
    let line = Line::from(vec![
        Span::styled(label, theme::MUTED),
        Span::raw(if from > 0 { "0.…" } else { "0." }),
        Span::raw(bits(0..start)),
        Span::styled(bits(start..end), theme::LIT),
        Span::styled(waiting, theme::CHANGED),
    ]);
    canvas.line(0, 0, &line);
    if let Some(latest) = latest.filter(|_| !is_over) {
        let left = canvas.put(0, 1, "next 0 ", theme::MUTED);
        let width = canvas.width().saturating_sub(left + 2);
        canvas.put(left, 1, &"─".repeat(width), theme::MUTED);
        canvas.put(left + width, 1, " 1", theme::MUTED);
        let (cells, solid) = (
            share_bar::cells(latest.zoomed, width),
            Style::reset().patch(theme::ACCENT),
        );
        canvas.put(left + cells.start, 1, &"━".repeat(cells.len()), solid);
        canvas.set(left + width / 2, 1, '┿', solid);
    }
}
