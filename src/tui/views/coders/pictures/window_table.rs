//! LZ77 and LZSS as the textbook's table: the window at each step, the match in it, and the token.

use std::ops::Range;

use ratatui::text::Line;

use super::window_scene::WindowScene;
use crate::explain::trace::token;
use crate::source::Symbol;
use crate::stream::coders::{Pass, StepEvent};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::coders::moment::Moment;
use crate::tui::views::coders::step_list;
use crate::tui::widgets::{Column, GridCell, block_name};

/// The most symbols that are shown of the window, and of those after it.
const WINDOW_SYMBOLS: usize = 32;
const SYMBOLS_AHEAD: usize = 16;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) {
    let in_sight = step_list::in_sight(canvas, moment);
    let mut rows = Vec::new();
    for index in in_sight.clone() {
        if let Some(moment) = Moment::new(moment.answer, moment.pass, index)
            && let StepEvent::Window(sent) = &moment.step.event
        {
            rows.push(row(&WindowScene::new(moment, sent)));
        }
    }
    let ahead_title = match moment.pass {
        Pass::Encoding => "lookahead",
        Pass::Decoding => "written",
    };
    let columns = [
        Column::right("step"),
        Column::right("window, [match]"),
        Column::left(""),
        Column::left(ahead_title),
        Column::left("token").whole(),
    ];
    step_list::draw_rows(canvas, &columns, &rows, moment.index - in_sight.start);
}

fn row(scene: &WindowScene<'_>) -> Vec<GridCell> {
    let moment = scene.moment;
    let trace = moment.trace;
    let at = scene.coded.start;
    let end = match moment.pass {
        Pass::Encoding => {
            (at + trace.tuning.lookahead).min(trace.history.len() + trace.message.len())
        }
        Pass::Decoding => scene.coded.end,
    };
    vec![
        figures::count(moment.index + 1).into(),
        window_text(scene).into(),
        Line::styled("│", theme::MUTED).into(),
        names(scene, at..end, SYMBOLS_AHEAD).into(),
        token(trace, moment.pass, moment.step)
            .unwrap_or_default()
            .into(),
    ]
}

/// The end of the window, with brackets around as much of the match as lies there.
fn window_text(scene: &WindowScene<'_>) -> Line<'static> {
    let end = scene.coded.start;
    let window = end.min(scene.moment.trace.tuning.window);
    let start = end - window.min(WINDOW_SYMBOLS);
    let matched = scene.matched.start.clamp(start, end)..scene.matched.end.clamp(start, end);
    let mut text = Line::raw(if window > WINDOW_SYMBOLS { "…" } else { "" });
    if matched.is_empty() {
        text.extend(names(scene, start..end, WINDOW_SYMBOLS));
        return text;
    }
    text.extend(names(scene, start..matched.start, WINDOW_SYMBOLS));
    text.push_span("[");
    text.extend(names(scene, matched.clone(), WINDOW_SYMBOLS));
    text.push_span("]");
    text.extend(names(scene, matched.end..end, WINDOW_SYMBOLS));
    text
}

/// The names of at `most` so many of the symbols at these places.
fn names(scene: &WindowScene<'_>, places: Range<usize>, most: usize) -> Line<'static> {
    let symbols: Vec<Symbol> = places
        .take(most + 1)
        .map(|place| scene.symbol_at(place))
        .collect();
    block_name(scene.moment.alphabet(), &symbols, most)
}
