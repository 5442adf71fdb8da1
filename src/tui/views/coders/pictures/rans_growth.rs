//! Unbounded rANS: the symbol's slots, and the state after each symbol with the sum that gives it.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::{TALL, share_bar};
use crate::explain::trace::whole_text;
use crate::stream::coders::{CoderStep, Pass, StateGrowth, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::views::coders::step_list;
use crate::tui::widgets::{Column, GridCell, block_name};

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    let formula = match moment.pass {
        Pass::Encoding => "x becomes (x div f)×M + start + x mod f",
        Pass::Decoding => "slot = x mod M; x becomes (x div M)×f + slot − start",
    };
    canvas.put(0, 0, formula, theme::MUTED);
    if let StepEvent::StateGrowth(growth) = &moment.step.event {
        let below = &mut canvas.below(1);
        share_bar::draw_slots(below, moment, &growth.partition, growth.span, growth.total);
    }
    let looks_ahead = canvas.height() >= TALL;
    draw_states(&mut canvas.below(4), moment, looks_ahead);
    let length = state_after(moment.step, moment.pass).map_or(0, UBig::bit_len);
    BorderLabels::noted("the state, unbounded").footed(figures::counted(length, "bits"))
}

fn draw_states(canvas: &mut Canvas<'_>, moment: Moment<'_>, looks_ahead: bool) {
    let steps = moment.steps();
    let room = canvas.height().saturating_sub(1).max(1);
    let mut end = moment.index + 1;
    if looks_ahead {
        end = end.max(room).min(steps.len());
    }
    let start = end.saturating_sub(room);
    let number_room = canvas.width() / 4;
    let mut rows: Vec<Vec<GridCell>> = Vec::new();
    for (index, step) in (start..end).zip(&steps[start..end]) {
        let mut sum = String::new();
        if let StepEvent::StateGrowth(growth) = &step.event {
            sum = sum_text(growth, moment.pass, number_room);
        }
        let state = state_after(step, moment.pass);
        rows.push(vec![
            (index + 1).to_string().into(),
            block_name(moment.alphabet(), moment.symbols(step), 1).into(),
            state
                .map(|state| whole_text(state, number_room))
                .unwrap_or_default()
                .into(),
            sum.into(),
        ]);
    }
    let columns = [
        Column::right("step"),
        Column::left("sym"),
        Column::right("state"),
        Column::left(""),
    ];
    step_list::draw_rows(canvas, &columns, &rows, moment.index - start);
}

/// "= 12×8 + 3 + 2": where the state after the step comes from.
fn sum_text(growth: &StateGrowth, pass: Pass, room: usize) -> String {
    let rounds = whole_text(&(&growth.with / growth.total), room);
    let slot = &growth.with % growth.total;
    let start = u64::from(growth.span.start);
    match pass {
        Pass::Encoding => format!("= {rounds}×{} + {start} + {}", growth.total, slot - start),
        Pass::Decoding => format!("= {rounds}×{} + {slot} − {start}", growth.span.size),
    }
}

/// The state after a step of unbounded rANS. Other steps have none.
fn state_after(step: &CoderStep, pass: Pass) -> Option<&UBig> {
    if let StepEvent::StateGrowth(growth) = &step.event {
        return Some(growth.last(pass));
    }
    if let StepEvent::WholeState(whole) = &step.event {
        return Some(&whole.state);
    }
    None
}
