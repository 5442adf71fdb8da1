//! The table that goes with a step, and under it the unit interval where the method has one.

use ratatui::text::Line;

use crate::explain::ColumnKind;
use crate::explain::steps::StepTable;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, Scroll, Stretch, draw_labelled_interval};

/// A scroll whose cursor is past the table goes to the rows of the step.
pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    board: &StepTable,
    scroll: &mut Scroll,
) -> BorderLabels {
    let StepTable {
        title,
        table,
        marked,
        taken,
    } = board;
    let mut height = canvas.height();
    if !taken.is_empty() && height > 7 {
        height -= 3;
        let stretch = |(index, (range, symbol)): (usize, &(std::ops::Range<f64>, _))| {
            Stretch::patterned(
                range.clone(),
                index,
                theme::symbol(*symbol),
                index + 1 == taken.len(),
            )
        };
        let width = canvas.width().saturating_sub(4);
        draw_labelled_interval(
            &mut canvas.part(
                2,
                height + 1,
                if width >= 32 { width / 16 * 16 } else { width },
                2,
            ),
            &taken.iter().enumerate().map(stretch).collect::<Vec<_>>(),
        );
    }
    if scroll.cursor >= table.rows.len() {
        scroll.cursor = marked.end.saturating_sub(1);
    }
    let window = scroll.window(table.rows.len(), height.saturating_sub(1));
    let row = |index: usize| -> Vec<GridCell> {
        table.rows[index]
            .iter()
            .map(|cell| {
                Line::styled(
                    cell.shown.clone(),
                    theme::when(marked.contains(&index), theme::KEY),
                )
                .into()
            })
            .collect()
    };
    let column = |(title, kind): &(String, ColumnKind)| {
        if *kind == ColumnKind::Number {
            Column::right(title)
        } else {
            Column::left(title)
        }
    };
    let cursor = marked
        .clone()
        .find(|row| window.contains(row))
        .map(|row| row - window.start);
    let (columns, rows): (Vec<_>, Vec<_>) = (
        table.columns.iter().map(column).collect(),
        window.map(row).collect(),
    );
    Grid {
        columns: &columns,
        rows: &rows,
        cursor,
    }
    .draw(&mut canvas.part(0, 0, usize::MAX, height));
    BorderLabels::noted(*title).footed(scroll.range_label(table.rows.len()))
}
