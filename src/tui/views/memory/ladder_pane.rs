//! The message's entropy given ever more of the symbols before each.

use ratatui::text::Line;

use crate::engine::{Document, Ladder};
use crate::explain::{memory, report};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Column, Grid, GridCell, Mark, Scroll, Series};

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    ladder: &Ladder,
    document: &Document,
    scroll: &mut Scroll,
) -> BorderLabels {
    let table = memory::ladder_table(ladder);
    let is_narrow = canvas.width() < 48;
    let bits =
        std::iter::once(ladder.max_entropy).chain(ladder.rungs.iter().map(|rung| rung.entropy));
    let row = |(cells, bits): (&Vec<crate::explain::Cell>, f64)| -> Vec<GridCell> {
        let is_thin = cells[4].shown == memory::THIN;
        let mut row: Vec<GridCell> = cells[..4]
            .iter()
            .map(|cell| Line::styled(cell.shown.clone(), theme::when(is_thin, theme::MUTED)).into())
            .collect();
        row.insert(
            2,
            GridCell::Bar(
                bits / ladder.max_entropy,
                if is_thin { theme::MUTED } else { theme::ACCENT },
            ),
        );
        row.push(
            Line::styled(
                if is_thin && is_narrow {
                    "!".into()
                } else {
                    cells[4].shown.clone()
                },
                theme::BAD,
            )
            .into(),
        );
        row
    };
    let window = scroll.visible(table.rows.len(), canvas.height().saturating_sub(1));
    let rows: Vec<_> = table
        .rows
        .iter()
        .zip(bits)
        .take(window.end)
        .skip(window.start)
        .map(row)
        .collect();
    let mut columns: Vec<_> = table
        .columns
        .iter()
        .map(|(title, _)| Column::right(title))
        .collect();
    columns.insert(2, Column::left("").drop_order(1));
    Grid {
        columns: &columns,
        rows: &rows,
        cursor: None,
    }
    .draw(canvas);
    let mut end = rows.len() + 1 + usize::from(canvas.height() > rows.len() + 5);
    if let Some(warning) = memory::warning(ladder) {
        let text = if is_narrow {
            "! Too little data to trust".into()
        } else {
            warning
        };
        end += canvas
            .part(1, end, canvas.width().saturating_sub(2), usize::MAX)
            .paragraph(0, &text, theme::PLAIN)
            + 1;
    }
    if canvas.height() >= end + 8 {
        let rungs = |is_thin| {
            (0..)
                .zip(&ladder.rungs)
                .filter(move |(_, rung)| rung.is_thin() == is_thin)
                .map(|(order, rung)| (f64::from(order), rung.entropy))
        };
        let series = vec![
            Series::new(memory::THIN, '○', theme::PLAIN, Mark::Points, rungs(true)),
            Series::new("entropy", '●', theme::KEY, Mark::Points, rungs(false)),
        ];
        let orders = 0.0..=(ladder.rungs.len() - 1) as f64;
        Chart {
            whole_x: true,
            ..Chart::new("order", orders, "bits", 0.0..=ladder.max_entropy, series)
        }
        .draw(&mut canvas.below(end));
    }
    let origin = if document.message.given().is_some() {
        ""
    } else {
        "sampled · "
    };
    let place = Some(scroll.range_label(table.rows.len())).filter(|place| !place.is_empty());
    BorderLabels::noted(format!("{origin}{}", report::held(&ladder.message)))
        .footed(place.unwrap_or_else(|| "savings are against order 0".into()))
}
