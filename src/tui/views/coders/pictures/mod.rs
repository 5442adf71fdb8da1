//! The Picture pane: a drawing for each kind of event.

mod adaptive_tree;
mod fitted_tree;
mod huffman_tree;
mod nested_intervals;
mod phrases;
mod rans_state;
mod share_bar;
mod sliding_window;

pub(super) use adaptive_tree::TreeMemo;

use super::moment::Moment;
use crate::stream::coders::StepEvent;
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::BorderLabels;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    trees: &mut TreeMemo,
) -> BorderLabels {
    let canvas = &mut canvas.part(1, 0, canvas.width().saturating_sub(2), usize::MAX);
    match &moment.step.event {
        StepEvent::Codeword(lookup) => huffman_tree::draw(canvas, moment, &lookup.code),
        StepEvent::TreeUpdate(update) => adaptive_tree::draw(canvas, moment, update, trees),
        StepEvent::Narrowing(_) | StepEvent::FinalInterval(_) => {
            nested_intervals::draw(canvas, moment)
        }
        StepEvent::StateChange(change) => rans_state::draw_change(canvas, moment, change),
        StepEvent::FinalState(state) => rans_state::draw_final(canvas, moment, state),
        StepEvent::WindowMatch(found) => sliding_window::draw(canvas, moment, found),
        StepEvent::Lz78(token) => phrases::draw_lz78(canvas, moment, token),
        StepEvent::Lzw(token) => phrases::draw_lzw(canvas, moment, token),
        StepEvent::Run(_) => phrases::draw_runs(canvas, moment),
    }
}
