//! rANS: the symbol's slots, the state in binary as it sheds and grows, and the states before.

use ratatui::text::{Line, Span};

use super::share_bar;
use crate::explain::trace::step_bits;
use crate::stream::coders::{CoderStep, FinalState, Pass, StateChange, StepEvent, ThreeStates};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::views::coders::step_list;
use crate::tui::widgets::{Column, GridCell, block_name};

/// From this many rows on, the list of states fills up with the steps to come.
const LONG_LIST: usize = 10;

pub(super) fn draw_change(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    change: &StateChange,
) -> BorderLabels {
    let total = change.system.total;
    share_bar::draw_slots(canvas, moment, &change.partition, change.span, total);
    let rows_used = draw_three_states(canvas, moment, change);
    draw_history(
        &mut canvas.below(rows_used + 1),
        moment,
        change.system.floor,
    );
    labels(change.system.floor)
}

pub(super) fn draw_final(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    &FinalState { state, floor }: &FinalState,
) -> BorderLabels {
    StateRow::plain("state", state).draw(canvas, 0, floor);
    let bits = step_bits(moment.trace, moment.step, 64);
    let sent = format!("{state} − {floor} is sent as {bits}");
    let rows_used = canvas.paragraph(1, &sent, theme::PLAIN);
    draw_history(&mut canvas.below(rows_used + 1), moment, floor);
    labels(floor)
}

fn labels(floor: u64) -> BorderLabels {
    BorderLabels::noted("the state").footed(format!("{floor} ≤ state < {}", 2 * floor))
}

/// Draws the states that the step passes, and the sums that link them. Returns the row after them.
fn draw_three_states(canvas: &mut Canvas<'_>, moment: Moment<'_>, change: &StateChange) -> usize {
    let ThreeStates {
        without,
        reduced,
        with,
    } = change.states;
    let size = u64::from(change.span.size);
    let quotient = reduced / size;
    let remainder = reduced % size;
    let reduced_sum = format!("{quotient}×{size} + {remainder}");
    let with_sum = format!(
        "{quotient}×{} + {} + {remainder}",
        change.system.total, change.span.start
    );
    let bits_moved = moment.step.bits.len();
    let rows = match moment.pass {
        Pass::Encoding => [
            StateRow::lit("state", without, bits_moved),
            StateRow::summed("shed", reduced, &reduced_sum),
            StateRow::summed("push", with, &with_sum),
        ],
        Pass::Decoding => [
            StateRow::summed("state", with, &with_sum),
            StateRow::summed("pop", reduced, &reduced_sum),
            StateRow::lit("refill", without, bits_moved),
        ],
    };

    let mut y = 2 + usize::from(canvas.height() > 14);
    let mut sums_fit_beside = true;
    for row in rows {
        let x = row.draw(canvas, y, change.system.floor) + 2;
        if x + 2 + with_sum.len() > canvas.width() {
            sums_fit_beside = false;
        }
        if sums_fit_beside && let Some(sum) = row.sum {
            canvas.put(x, y, &format!("= {sum}"), theme::MUTED);
        }
        y += 1;
    }
    if sums_fit_beside {
        return y;
    }
    let sums = match moment.pass {
        Pass::Encoding => format!("{reduced_sum} → {with_sum}"),
        Pass::Decoding => format!("{with_sum} → {reduced_sum}"),
    };
    canvas.paragraph(y, &sums, theme::MUTED)
}

/// A state in decimal and in binary.
struct StateRow<'a> {
    label: &'static str,
    state: u64,
    /// The number of its lowest bits that are shed or taken in.
    lit_bits: usize,
    /// The state as a sum, which shows where it comes from.
    sum: Option<&'a str>,
}

impl<'a> StateRow<'a> {
    fn plain(label: &'static str, state: u64) -> Self {
        Self::lit(label, state, 0)
    }

    fn lit(label: &'static str, state: u64, lit_bits: usize) -> Self {
        Self {
            label,
            state,
            lit_bits,
            sum: None,
        }
    }

    fn summed(label: &'static str, state: u64, sum: &'a str) -> Self {
        Self {
            sum: Some(sum),
            ..Self::plain(label, state)
        }
    }

    /// Draws all but the sum. Returns the column after the longest state that there can be.
    fn draw(&self, canvas: &mut Canvas<'_>, y: usize, floor: u64) -> usize {
        let largest = 2 * floor - 1;
        let decimal_width = largest.to_string().len();
        let label = Span::styled(format!("{:<7}", self.label), theme::MUTED);
        let decimal = Span::styled(format!("{:>decimal_width$}  ", self.state), theme::STRONG);
        let x = canvas.line(0, y, &Line::from(vec![label, decimal]));

        let binary = format!("{:b}", self.state);
        let (kept, moved) = binary.split_at(binary.len().saturating_sub(self.lit_bits));
        let binary = Line::from(vec![Span::raw(kept), Span::styled(moved, theme::LIT)]);
        canvas.line(x, y, &binary);
        x + largest.ilog2() as usize + 1
    }
}

/// Draws the latest steps, each with a bar for where in its range the state is.
fn draw_history(canvas: &mut Canvas<'_>, moment: Moment<'_>, floor: u64) {
    let room = canvas.height().saturating_sub(1);
    let mut steps = moment.so_far();
    if room >= LONG_LIST && steps.len() < room {
        steps = &moment.steps()[..room.min(moment.steps().len())];
    }
    let mut rows = Vec::new();
    for (index, step) in steps
        .iter()
        .enumerate()
        .skip(steps.len().saturating_sub(room))
    {
        let Some(state) = state_after(step, moment.pass) else {
            continue;
        };
        rows.push(vec![
            (index + 1).to_string().into(),
            block_name(moment.alphabet(), moment.symbols(step), 1).into(),
            step_bits(moment.trace, step, 32).into(),
            state.to_string().into(),
            GridCell::Bar(state as f64 / (2 * floor) as f64, theme::ACCENT),
        ]);
    }
    if rows.is_empty() {
        return;
    }
    let cursor = moment.index.min(rows.len() - 1);
    let bits_title = match moment.pass {
        Pass::Encoding => "shed",
        Pass::Decoding => "read",
    };
    let columns = [
        Column::right("step"),
        Column::left("sym"),
        Column::left(bits_title),
        Column::right("state"),
        Column::left("").drop_order(1),
    ];
    step_list::draw_rows(canvas, &columns, &rows, cursor);
}

/// The state after a step of rANS. The steps of other coders have none.
fn state_after(step: &CoderStep, pass: Pass) -> Option<u64> {
    if let StepEvent::StateChange(change) = &step.event {
        return Some(change.states.last(pass));
    }
    if let StepEvent::FinalState(last) = &step.event {
        return Some(last.state);
    }
    None
}
