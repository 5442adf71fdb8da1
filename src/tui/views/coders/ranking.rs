//! The Ranking pane: every coder's bits for the message, as bars against the entropy.

use ratatui::style::Style;

use crate::engine::queries::coders::CoderRanking;
use crate::explain::trace::comparison::Figures;
use crate::stream::coders::{Coder, Cost};
use crate::support::Failure;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::{glyphs, theme};
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, Scroll};

const BAR: usize = 6;

type RankingRow = (Coder, Option<Result<Cost, Failure>>);

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    ranking: &CoderRanking,
    chosen: Coder,
    scroll: &mut Scroll,
) -> BorderLabels {
    let figures = |cost: &Cost| {
        Figures::cells(Figures::new(
            ranking.symbols as u64,
            ranking.fixed,
            cost.message,
        ))
        .map(|cell| cell.shown)
    };
    let (is_wide, count) = (canvas.width() >= 70, ranking.rows.len());
    let row = |(coder, cost): &RankingRow| -> Vec<GridCell> {
        let title = if *coder == Coder::AdaptiveArithmetic && !is_wide {
            "Adaptive AC"
        } else {
            coder.title()
        };
        let mut cells = [const { String::new() }; BAR - 1];
        match cost {
            Some(Ok(cost)) => {
                let [each, ratio, savings] = figures(cost);
                let model = if cost.model > 0 {
                    format!("+{}", figures::count(cost.model))
                } else {
                    String::new()
                };
                cells = [figures::count(cost.message), model, each, ratio, savings];
            }
            Some(Err(_)) => cells[2] = "✗".into(),
            None => cells[2] = "…".into(),
        }
        std::iter::once(title.into())
            .chain(cells.map(GridCell::from))
            .chain([GridCell::Bar(0.0, theme::PLAIN)])
            .collect()
    };
    let columns = [
        Column::left("coder"),
        Column::right("bits").drop_order(1),
        Column::right("model").drop_order(2),
        Column::right("b/sym"),
        Column::right("ratio").drop_order(3),
        Column::right("savings").drop_order(4),
        Column::left("").at_least(9),
    ];
    scroll.cursor = ranking
        .rows
        .iter()
        .position(|&(coder, _)| coder == chosen)
        .unwrap_or(0);
    let window = scroll.window(count, canvas.height().saturating_sub(1));
    let rows: Vec<_> = ranking.rows[window.clone()].iter().map(row).collect();
    let cell = Grid {
        columns: &columns,
        rows: &rows,
        cursor: Some(scroll.cursor - window.start),
    }
    .draw(canvas)[BAR];
    scroll.drawn_in(canvas.part(0, 1, usize::MAX, rows.len()).area);
    let left = usize::from(cell.x.saturating_sub(canvas.area.x));
    bars(
        &mut canvas.part(left, 0, cell.width.into(), usize::MAX),
        ranking,
        &ranking.rows[window],
        chosen,
    );
    let mut legend = canvas.part(2, count + 1, usize::MAX, usize::MAX);
    remarks(ranking)
        .iter()
        .fold(0, |y, remark| legend.paragraph(y, remark, theme::MUTED));

    let mut note = format!("H = {}", figures::figure(ranking.entropy));
    if ranking.whole_length > ranking.symbols as u64 {
        note = format!(
            "first {}, {note}",
            figures::counted(ranking.symbols, "symbols")
        );
    }
    // A narrow table has dropped columns, so the chosen row's figures go on the border.
    let foot = match &ranking.rows[scroll.cursor].1 {
        _ if rows.len() < count => scroll.range_label(count),
        Some(Ok(cost)) if !is_wide => {
            let (bits, [_, ratio, _]) = (figures::counted(cost.message, "bits"), figures(cost));
            let more = if cost.model > 0 {
                format!("+{} model", figures::count(cost.model))
            } else {
                format!("ratio {ratio}")
            };
            Some(format!("{bits}, {more}"))
                .filter(|all| all.len() + 2 <= canvas.width())
                .unwrap_or(bits)
        }
        _ => String::new(),
    };
    BorderLabels::noted(note).footed(foot)
}

/// The legend, and what would mislead without a word.
fn remarks(ranking: &CoderRanking) -> Vec<String> {
    let costs = || {
        ranking
            .rows
            .iter()
            .filter_map(|(coder, cost)| Some((*coder, cost.as_ref()?.as_ref().ok()?)))
    };
    let fixed = figures::counted(ranking.fixed, "bits");
    let mut remarks = vec![format!(
        "█ message  ░ model  ┊ entropy; at a fixed length it is {fixed}"
    )];
    let best = costs()
        .min_by_key(|(_, cost)| cost.message + cost.model)
        .filter(|best| best.0 != ranking.rows[0].0);
    remarks.extend(
        best.map(|(coder, _)| format!("With the model counted, {} is best.", coder.title())),
    );
    if costs().any(|(_, cost)| (cost.message as f64) < ranking.entropy * ranking.symbols as f64) {
        remarks.push("Below H: by using the symbols' order, or by the luck of the sample.".into());
    }
    remarks
}

/// A title row, and a bar for each of `rows`, all to the scale of the longest in the ranking.
fn bars(canvas: &mut Canvas<'_>, ranking: &CoderRanking, rows: &[RankingRow], chosen: Coder) {
    let (width, ideal) = (canvas.width(), ranking.entropy * ranking.symbols as f64);
    let costs = ranking
        .rows
        .iter()
        .filter_map(|(_, cost)| cost.as_ref()?.as_ref().ok());
    let longest = costs
        .map(|cost| (cost.message + cost.model) as f64)
        .fold(ideal.max(1.0), f64::max);
    let mark = ((ideal / longest * width as f64) as usize).min(width.saturating_sub(1));
    canvas.put(mark, 0, "H", theme::STRONG);
    for (y, (coder, cost)) in (1..).zip(rows) {
        let style = if *coder == chosen {
            theme::RIVAL
        } else {
            theme::ACCENT
        };
        match cost {
            Some(Ok(cost)) => {
                let end = canvas.put(
                    0,
                    y,
                    &glyphs::bar(cost.message as f64 / longest, width),
                    style,
                );
                let whole =
                    ((cost.message + cost.model) as f64 / longest * width as f64).round() as usize;
                // A model of a quarter of a cell or more is always seen.
                let is_seen = 4.0 * cost.model as f64 * width as f64 >= longest;
                let model = whole
                    .saturating_sub(end)
                    .max(is_seen.into())
                    .min(width - end);
                canvas.put(end, y, &"░".repeat(model), style);
                // The line shows through a bar that passes it, but hides neither its end nor a model's only cell.
                if mark + 1 != end && (mark, model) != (end, 1) {
                    canvas.set(
                        mark,
                        y,
                        '┊',
                        Style::reset().patch(theme::when(mark < end, style.patch(theme::LIT))),
                    );
                }
            }
            Some(Err(failure)) => _ = canvas.put(0, y, &failure.to_string(), theme::BAD),
            None => canvas.set(mark, y, '┊', theme::PLAIN),
        }
    }
}
