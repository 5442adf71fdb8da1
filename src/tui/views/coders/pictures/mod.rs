//! The Picture pane: a drawing for each kind of event.

mod adaptive_tree;
mod dictionary;
mod fitted_tree;
mod huffman_tree;
mod nested_intervals;
mod phrase_tree;
mod phrases;
mod rans_growth;
mod rans_state;
mod runs;
mod share_bar;
mod sliding_window;
mod window_scene;
mod window_table;

use adaptive_tree::TreeMemo;
use dictionary::DictionaryScroll;

use super::moment::Moment;
use crate::stream::coders::StepEvent;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::{BorderLabels, inset};

/// From this height on, a picture fills its spare room with the steps to come, greyed out.
const TALL: usize = 16;

/// What the pictures keep from frame to frame.
#[derive(Default)]
pub(super) struct PictureState {
    trees: TreeMemo,
    pub dictionary: DictionaryScroll,
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    state: &mut PictureState,
) -> BorderLabels {
    draw_event(&mut inset(canvas), moment, state)
}

fn draw_event(
    canvas: &mut Canvas<'_>,
    moment: Moment<'_>,
    state: &mut PictureState,
) -> BorderLabels {
    match &moment.step.event {
        StepEvent::Codeword(lookup) => huffman_tree::draw(canvas, moment, &lookup.code),
        StepEvent::TreeUpdate(update) => {
            adaptive_tree::draw(canvas, moment, update, &mut state.trees)
        }
        StepEvent::Narrowing(_) | StepEvent::FinalInterval(_) => {
            nested_intervals::draw(canvas, moment)
        }
        StepEvent::StateChange(change) => rans_state::draw_change(canvas, moment, change),
        StepEvent::FinalState(last) => rans_state::draw_final(canvas, moment, last),
        StepEvent::StateGrowth(_) | StepEvent::WholeState(_) => rans_growth::draw(canvas, moment),
        StepEvent::Window(token) => sliding_window::draw(canvas, moment, token),
        StepEvent::Lz78(token) => {
            dictionary::draw(canvas, moment, &token.used, &mut state.dictionary)
        }
        StepEvent::Lzw(used) => dictionary::draw(canvas, moment, used, &mut state.dictionary),
        StepEvent::Run(_) => runs::draw(canvas, moment),
        // The picture stays as the last step left it.
        StepEvent::Fault(_) => match moment.previous() {
            Some(previous) => draw_event(canvas, previous, state),
            None => {
                canvas.placeholder("Nothing is decoded yet", theme::MUTED);
                BorderLabels::default()
            }
        },
    }
}
