//! Run-length coding: each run over its token, and in a tall pane a bar for each run's length.

use super::{TALL, phrases};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::views::coders::moment::Moment;
use crate::tui::views::coders::step_list;
use crate::tui::widgets::{Column, GridCell, block_name};

/// The shortest run that fills its bar, so that runs of 1 look short.
const LEAST_FULL_BAR: usize = 8;

pub(super) fn draw(canvas: &mut Canvas<'_>, moment: Moment<'_>) -> BorderLabels {
    if canvas.height() >= TALL {
        let top = &mut canvas.part(0, 0, usize::MAX, canvas.height() / 3);
        let rows_used = phrases::draw(top, moment, true);
        draw_lengths(&mut canvas.below(rows_used + 1), moment);
    } else {
        phrases::draw(canvas, moment, false);
    }
    let count = moment.index + 1;
    let mean = moment.step.symbols.end as f64 / count as f64;
    let runs = figures::counted(count, "runs");
    BorderLabels::noted("the runs").footed(format!("{runs}, {mean:.2} long on average"))
}

fn draw_lengths(canvas: &mut Canvas<'_>, moment: Moment<'_>) {
    let steps = moment.steps();
    let longest = steps
        .iter()
        .map(|step| step.symbols.len())
        .fold(LEAST_FULL_BAR, usize::max);
    let in_sight = step_list::in_sight(canvas, moment);
    let mut rows = Vec::new();
    for index in in_sight.clone() {
        let run = moment.symbols(&steps[index]);
        let Some(&symbol) = run.first() else {
            continue;
        };
        rows.push(vec![
            figures::count(index + 1).into(),
            block_name(moment.alphabet(), &[symbol], 1).into(),
            figures::count(run.len()).into(),
            figures::count(steps[index].bits.len()).into(),
            GridCell::Bar(run.len() as f64 / longest as f64, theme::symbol(symbol)),
        ]);
    }
    let columns = [
        Column::right("step"),
        Column::left("sym"),
        Column::right("length"),
        Column::right("bits"),
        Column::left(""),
    ];
    step_list::draw_rows(canvas, &columns, &rows, moment.index - in_sight.start);
}
