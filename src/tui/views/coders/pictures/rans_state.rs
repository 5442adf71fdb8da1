//! rANS: the symbol's slots, the state in binary as it sheds and grows, and the states before.

use ratatui::text::{Line, Span};

use super::{super::Moment, share_bar};
use crate::explain::trace::step_bits;
use crate::stream::coders::Transition;
use crate::stream::coders::{CoderStep, Pass, StepEvent};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, block_name};

/// The state after a step, and the floor of its range.
fn after(step: &CoderStep, pass: Pass) -> (u64, u64) {
    match &step.event {
        StepEvent::Transition(change) => (
            if pass == Pass::Encoding {
                change.with
            } else {
                change.without
            },
            change.system.floor,
        ),
        StepEvent::State { state, floor } => (*state, *floor),
        _ => (0, 1),
    }
}

pub(in crate::tui::views::coders) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
) -> BorderLabels {
    let (state, floor) = after(moment.step, moment.pass);
    let used = match &moment.step.event {
        StepEvent::Transition(transition) => change(canvas, moment, transition),
        _ => {
            register(canvas, 0, "state", state, floor, 0);
            let sent = format!(
                "{state} − {floor} is sent as {}",
                step_bits(moment.trace, moment.step, 64)
            );
            canvas.paragraph(1, &sent, theme::PLAIN)
        }
    };
    history(&mut canvas.below(used + 1), moment);
    BorderLabels::noted("the state").footed(format!("{floor} ≤ state < {}", 2 * floor))
}

/// Returns the row after it.
fn change(canvas: &mut Canvas<'_>, moment: Moment<'_>, transition: &Transition) -> usize {
    let &Transition {
        system,
        span,
        without,
        reduced,
        with,
        ref partition,
    } = transition;
    let (symbol, alphabet) = (moment.symbols(moment.step), moment.trace.source.alphabet());
    let (total, floor, start, size) = (
        system.total,
        system.floor,
        u64::from(span.start),
        u64::from(span.size),
    );
    share_bar::draw(canvas, 0, partition, symbol[0], alphabet);
    let end = canvas.line(0, 1, &block_name(alphabet, symbol, 1));
    canvas.put(
        end,
        1,
        &format!(" owns {size} of {total} slots, from {start}"),
        theme::PLAIN,
    );
    let (rounds, place, moved) = (reduced / size, reduced % size, moment.step.bits.len());
    let (small, large) = (
        format!("{rounds}×{size} + {place}"),
        format!("{rounds}×{total} + {start} + {place}"),
    );
    let rows = if moment.pass == Pass::Encoding {
        [
            ("state", without, moved, ""),
            ("shed", reduced, 0, &*small),
            ("push", with, 0, &large),
        ]
    } else {
        [
            ("state", with, 0, &*large),
            ("pop", reduced, 0, &small),
            ("refill", without, moved, ""),
        ]
    };
    let top = 2 + usize::from(canvas.height() > 14);
    let mut is_beside = true;
    for (y, (label, value, lit, sum)) in (top..).zip(rows) {
        let x = register(canvas, y, label, value, floor, lit) + 2;
        is_beside &= x + 2 + large.len() <= canvas.width();
        if is_beside && !sum.is_empty() {
            canvas.put(x, y, &format!("= {sum}"), theme::MUTED);
        }
    }
    let (from, to) = if moment.pass == Pass::Encoding {
        (small, large)
    } else {
        (large, small)
    };
    if is_beside {
        top + 3
    } else {
        canvas.paragraph(top + 3, &format!("{from} → {to}"), theme::MUTED)
    }
}

/// A state in decimal and in binary, its `lit` lowest bits marked. Returns the column after the longest.
fn register(
    canvas: &mut Canvas<'_>,
    y: usize,
    label: &str,
    value: u64,
    floor: u64,
    lit: usize,
) -> usize {
    let (binary, most) = (format!("{value:b}"), 2 * floor - 1);
    let (kept, moved) = binary.split_at(binary.len().saturating_sub(lit));
    let decimal = format!("{value:>width$}  ", width = most.to_string().len());
    let x = canvas.line(
        0,
        y,
        &Line::from(vec![
            Span::styled(format!("{label:<7}"), theme::MUTED),
            Span::styled(decimal, theme::STRONG),
        ]),
    );
    canvas.line(
        x,
        y,
        &Line::from(vec![Span::raw(kept), Span::styled(moved, theme::LIT)]),
    );
    x + most.ilog2() as usize + 1
}

/// The latest steps, each with a bar for where in its range the state is.
fn history(canvas: &mut Canvas<'_>, moment: Moment<'_>) {
    let steps = moment.so_far();
    let first = steps
        .len()
        .saturating_sub(canvas.height().saturating_sub(1));
    let row = |(index, step): (usize, &CoderStep)| -> Vec<GridCell> {
        let (state, floor) = after(step, moment.pass);
        vec![
            (index + 1).to_string().into(),
            block_name(moment.trace.source.alphabet(), moment.symbols(step), 1).into(),
            step_bits(moment.trace, step, 32).into(),
            state.to_string().into(),
            GridCell::Bar(state as f64 / (2 * floor) as f64, theme::ACCENT),
        ]
    };
    let bits = if moment.pass == Pass::Encoding {
        "shed"
    } else {
        "read"
    };
    let columns = [
        Column::right("step"),
        Column::left("sym"),
        Column::left(bits),
        Column::right("state"),
        Column::left("").drop_order(1),
    ];
    let rows: Vec<_> = steps.iter().enumerate().skip(first).map(row).collect();
    if let Some(last) = rows.len().checked_sub(1) {
        Grid {
            columns: &columns,
            rows: &rows,
            cursor: Some(last),
        }
        .draw(canvas);
    }
}
