//! Arithmetic coding: the intervals from [0, 1) on, each zoomed to the full width, and the bits settled.

use std::ops::Range;

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::{TALL, share_bar};
use crate::explain::trace::EndTexts;
use crate::source::Symbol;
use crate::stream::coders::{Narrowing, StepEvent};
use crate::support::{figures, printable};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::glyphs::{self, Arms, Stroke};
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::views::coders::to_come::grey_out;
use crate::tui::widgets::block_name;

/// The rows at the foot, for the settled bits and the stretch that they leave open.
const FOOT_ROWS: usize = 2;
/// The columns that an end always gets, so that the bars keep their place over the first steps.
const MIN_END_WIDTH: usize = 5;
/// Tells the bits from the decimal ends above them.
const BINARY_MARK: &str = " (binary)";

/// A symbol of the message, and what it did to the interval.
#[derive(Clone, Copy)]
struct NarrowedBy<'a> {
    symbol: Symbol,
    narrowing: &'a Narrowing,
}

/// Which intervals are drawn. Interval i is the one that i symbols leave.
struct IntervalRows {
    /// The last is drawn whole, and each other as it is shared out for the next symbol.
    shown: Vec<usize>,
    /// Whether lines lead from each symbol's share to the ends of the next interval.
    has_zoom: bool,
}

impl IntervalRows {
    /// The rows for `done` of `total` symbols. The zoom's lines go first, and then the intervals
    /// between [0, 1) and the latest.
    fn new(done: usize, total: usize, height: usize) -> Self {
        let room = height.saturating_sub(FOOT_ROWS);
        let is_tall = height >= TALL;
        let has_zoom = is_tall || 2 * done < room;
        let bars = room.saturating_sub(1) / if has_zoom { 2 } else { 1 };
        let last = if is_tall {
            done.max(bars).min(total)
        } else {
            done
        };
        let shown = if last <= bars {
            (0..=last).collect()
        } else if bars < 4 {
            (last - bars.max(1)..=last).collect()
        } else {
            // One row says how many are left out.
            std::iter::once(0).chain(last + 2 - bars..=last).collect()
        };
        Self { shown, has_zoom }
    }
}

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    let mut all = Vec::new();
    for step in moment.steps() {
        if let StepEvent::Narrowing(narrowing) = &step.event {
            let symbol = moment.symbols(step)[0];
            all.push(NarrowedBy { symbol, narrowing });
        }
    }
    let done = all.len().min(moment.index + 1);
    let rows = IntervalRows::new(done, all.len(), canvas.height());
    let are_ends_exact = draw_intervals(canvas, moment, &all, &rows, done);

    let given_tag = moment.answer.given_tag.as_deref().map(printable);
    let mut foot = canvas.below(canvas.height().saturating_sub(FOOT_ROWS).max(3));
    if let StepEvent::Narrowing(narrowing) = &moment.step.event {
        draw_bits(&mut foot, moment, "settled ", narrowing.pending);
        draw_open_stretch(&mut foot, narrowing);
    } else {
        if let Some(tag) = &given_tag {
            let end = foot.put(0, 0, "tag  ", theme::MUTED);
            foot.put(end, 0, tag, theme::PLAIN);
        }
        draw_bits(&mut foot.below(1), moment, "code ", 0);
    }

    let information = all[..done]
        .last()
        .map_or(0.0, |last| last.narrowing.information);
    let rounded = if are_ends_exact { "" } else { "ends rounded; " };
    let note = match given_tag {
        Some(tag) => format!("zooming in on ↑, the tag {tag}"),
        None => "the interval, zooming in".into(),
    };
    BorderLabels::noted(note).footed(format!("{rounded}width 2^-{information:.2}"))
}

/// Draws each interval between its two ends, and greys out those past the first `done` symbols.
/// Returns whether all ends are exact.
fn draw_intervals(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    all: &[NarrowedBy<'_>],
    rows: &IntervalRows,
    done: usize,
) -> bool {
    let room = (canvas.width() / 5).clamp(7, 24);
    let ends: Vec<EndTexts> = rows
        .shown
        .iter()
        .map(|&count| ends_after(&all[..count], room))
        .collect();
    let mut widest = MIN_END_WIDTH;
    for EndTexts { low, high, .. } in &ends {
        widest = widest
            .max(canvas.look.width(low))
            .max(canvas.look.width(high));
    }
    let margin = widest + 1;
    let bar_width = canvas.width().saturating_sub(2 * margin);

    let mut y = 0;
    for (place, &count) in rows.shown.iter().enumerate() {
        let style = theme::when(count == done, theme::STRONG);
        let EndTexts { low, high, .. } = &ends[place];
        canvas.put(margin - 1 - canvas.look.width(low), y, low, style);
        canvas.put(margin + bar_width + 1, y, high, style);
        let mut strip = canvas.part(margin, y, bar_width, 2);
        let Some(&next) = rows.shown.get(place + 1) else {
            draw_last_interval(&mut strip, moment, count);
            if count > done {
                canvas.part(0, y, usize::MAX, 1).fade();
            }
            break;
        };
        draw_narrowing(&mut strip, moment, all[count], rows.has_zoom);
        if count == done {
            grey_out(&mut strip);
        } else if count > done {
            grey_out(&mut canvas.part(0, y, usize::MAX, 2));
        }
        y += 1 + usize::from(rows.has_zoom);
        if next > count + 1 {
            let skipped = figures::count(next - count - 1);
            canvas.put(margin, y, &format!("… {skipped} more …"), theme::MUTED);
            y += 1;
        }
    }
    ends.iter().all(|ends| ends.is_exact)
}

/// The ends of the interval that these symbols leave.
fn ends_after(symbols: &[NarrowedBy<'_>], room: usize) -> EndTexts {
    let Some(NarrowedBy { narrowing, .. }) = symbols.last() else {
        return named_ends("0", "1");
    };
    match &narrowing.ends {
        Some(ends) => EndTexts::new(ends, narrowing.information, room),
        None => named_ends("low", "high"),
    }
}

fn named_ends(low: &str, high: &str) -> EndTexts {
    EndTexts {
        low: low.into(),
        high: high.into(),
        is_exact: true,
    }
}

/// Draws how an interval is shared out, and for the decoder where the coded point lies in it.
fn draw_narrowing(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    narrowed: NarrowedBy<'_>,
    has_zoom: bool,
) {
    let NarrowedBy { symbol, narrowing } = narrowed;
    let cells = share_bar::draw(canvas, 0, &narrowing.partition, symbol, moment.alphabet());
    if has_zoom {
        draw_zoom(canvas, 1, cells.clone(), theme::symbol(symbol));
    }
    if let Some(point) = narrowing.point {
        let width = canvas.width();
        let mut x = ((point * width as f64) as usize).min(width.saturating_sub(1));
        // Within the bar, the arrow gives way to a short name in the middle of the share.
        if !has_zoom && cells.len() > 2 && x == cells.start + (cells.len() - 1) / 2 {
            x += 1;
        }
        canvas.set(
            x,
            usize::from(has_zoom),
            '↑',
            Style::reset().patch(theme::STRONG),
        );
    }
}

/// Draws the interval of the first `count` symbols as a line, with those symbols on it.
fn draw_last_interval(canvas: &mut Canvas<'_>, moment: Moment<'_>, count: usize) {
    let width = canvas.width();
    canvas.put(
        0,
        0,
        &format!("├{}┤", "─".repeat(width.saturating_sub(2))),
        theme::PLAIN,
    );
    let mut name = block_name(moment.alphabet(), &moment.trace.message[..count], width / 2);
    name.spans.insert(0, " ".into());
    name.spans.push(" ".into());
    if let Some(spare) = width.checked_sub(canvas.measure(&name) + 2) {
        canvas.line(1 + spare / 2, 0, &name);
    }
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
        .saturating_sub(label.len() + 3 + waiting.len() + BINARY_MARK.len());
    let first_shown = end.saturating_sub(room);
    let bits = &moment.trace.bits;
    let line = Line::from(vec![
        Span::styled(label, theme::MUTED),
        Span::raw(if first_shown > 0 { "0.…" } else { "0." }),
        Span::raw(bits.text(first_shown..start)),
        Span::styled(bits.text(start.max(first_shown)..end), theme::LIT),
        Span::styled(waiting, theme::CHANGED),
        Span::styled(BINARY_MARK, theme::MUTED),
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
