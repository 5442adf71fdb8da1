//! The message's entropy given ever more of the symbols before each.
//!
//! The table is a ladder with one rung for each order of context. A rung is thin if the message
//! is too short for its figure to be believed.

use ratatui::text::Line;

use crate::engine::{Document, Ladder};
use crate::explain::{Cell, ladder, message_size};
use crate::support::{Failure, quoted};
use crate::theory::MAX_ORDER;
use crate::tui::dialogs::Field;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::session::Session;
use crate::tui::views::{BorderLabels, inset};
use crate::tui::widgets::{Column, Grid, GridCell, Scroll};

/// The place of the bar among the columns: right after the bits.
const BAR_COLUMN: usize = 2;
/// Below this width a thin rung is marked by `!` alone.
const NARROW: usize = 48;
const MIN_CHART_HEIGHT: usize = 8;
/// The columns of the top border that the title takes, with the spaces around the note.
const TITLE_WIDTH: usize = 12;

/// The rows of the table: one for log2 m, and one for each order from 0 on.
pub(super) fn row_count(document: &Document) -> usize {
    document.memory.order + 2
}

pub(super) fn order_field(document: &Document) -> Field {
    let current = document.memory.order.to_string();
    Field::new("Highest order", &current, set_order)
}

fn set_order(text: &str, session: &mut Session) -> Result<(), Failure> {
    let Ok(order @ ..=MAX_ORDER) = text.trim().parse() else {
        return Err(Failure::new(format!(
            "{} is not an order from 0 to {MAX_ORDER}",
            quoted(text)
        )));
    };
    session.document.memory.order = order;
    Ok(())
}

/// Stands in for the figures of Explore's sample, which say nothing of the chain beside them.
pub(super) fn ask_for_message(canvas: &mut Canvas<'_>) -> BorderLabels {
    let advice = "This pane measures what context would save on a message. \
                  Press R to sample one from the chain, i to type one, or o to open a book.";
    canvas.placeholder(advice, theme::MUTED);
    BorderLabels::default()
}

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    ladder: &Ladder,
    document: &Document,
    scroll: &mut Scroll,
) -> BorderLabels {
    let mut y = draw_table(canvas, ladder, scroll);
    if canvas.height() > y + 4 {
        y += 1;
    }
    if let Some(mut warning) = ladder::warning(ladder) {
        if canvas.width() < NARROW {
            warning = "! Too little data to trust".into();
        }
        y = inset(canvas).paragraph(y, &warning, theme::PLAIN) + 1;
    }
    if canvas.height() >= y + MIN_CHART_HEIGHT + 3 {
        y = inset(canvas).paragraph(y, ladder::HUFFMAN_REMARK, theme::PLAIN) + 1;
    }
    if canvas.height() >= y + MIN_CHART_HEIGHT {
        ladder::chart(ladder).draw(&mut canvas.below(y));
    }

    let length = message_size::in_symbols(&ladder.message);
    let mut foot = scroll.range_label(ladder.rungs.len() + 1);
    if foot.is_empty() {
        foot = "savings are against order 0".into();
    }
    // The pane stands beside the chain, but its message is the chain's only after R.
    let notes = match document.message.given() {
        Some(message) if message.alphabet() != document.memory.chain.alphabet() => [
            format!("{length}, not from the chain; R samples the chain"),
            format!("{length}, not the chain's"),
            "a text; R samples the chain".into(),
        ],
        Some(_) => [
            format!("{length}; R samples the chain"),
            format!("{length}; R new walk"),
            length,
        ],
        None => [
            format!("{length} from Explore's source; R samples the chain"),
            "from Explore's source; R samples the chain".into(),
            "from Explore's source".into(),
        ],
    };
    BorderLabels::noted(canvas.first_fitting(&notes, TITLE_WIDTH)).footed(foot)
}

/// Returns the rows that the table took, with its titles.
fn draw_table(canvas: &mut Canvas<'_>, ladder: &Ladder, scroll: &mut Scroll) -> usize {
    let table = ladder::table(ladder);
    let mut columns = Vec::new();
    for (title, _) in &table.columns {
        let drop_order = if title == "contexts" { 2 } else { 0 };
        columns.push(Column::right(title).drop_order(drop_order));
    }
    columns.insert(BAR_COLUMN, Column::left("").drop_order(1));

    let mut rows = Vec::new();
    for index in scroll.visible(table.rows.len(), canvas.height().saturating_sub(1)) {
        // The first row is that of log2 m, and has no rung.
        let rung = index.checked_sub(1).map(|order| &ladder.rungs[order]);
        let bits = rung.map_or(ladder.max_entropy, |rung| rung.entropy);
        let is_thin = rung.is_some_and(|rung| rung.is_thin());
        let share = bits / ladder.max_entropy;
        rows.push(row(&table.rows[index], share, is_thin, canvas.width()));
    }
    let grid = Grid {
        columns: &columns,
        rows: &rows,
        cursor: None,
    };
    grid.draw(canvas);
    rows.len() + 1
}

/// One row, with a bar for its `share` of log2 m. The last of `cells` is the remark on thinness.
fn row(cells: &[Cell], share: f64, is_thin: bool, pane_width: usize) -> Vec<GridCell> {
    let mut row: Vec<GridCell> = Vec::new();
    let Some((remark, figures)) = cells.split_last() else {
        return row;
    };
    for figure in figures {
        row.push(Line::styled(figure.shown.clone(), theme::when(is_thin, theme::MUTED)).into());
    }
    let bar_style = if is_thin { theme::MUTED } else { theme::ACCENT };
    row.insert(BAR_COLUMN, GridCell::Bar(share, bar_style));
    let remark = if is_thin && pane_width < NARROW {
        "!"
    } else {
        &remark.shown
    };
    row.push(Line::styled(remark.to_owned(), theme::BAD).into());
    row
}
