//! The Ranking pane: every coder's bits for the message, as bars against the entropy.

use ratatui::text::Line;

use super::ranking_bars;
use crate::engine::queries::coder_ranking::{CoderRanking, CostOutcome, RankedCoder};
use crate::explain::trace::comparison::CompressionCells;
use crate::stream::coders::{Coder, Cost};
use crate::support::{Choice, figures};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Column, Grid, GridCell, Scroll};

/// From this width on, the table has all its columns and the coders' full titles.
const WIDE: usize = 70;
/// Below this width there is room for only the titles and the bits for each symbol.
const NARROW: usize = 30;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    ranking: &CoderRanking,
    chosen: Coder,
    scroll: &mut Scroll,
) -> BorderLabels {
    scroll.cursor = ranking.place_of(chosen);
    if canvas.width() < NARROW {
        return draw_narrow(canvas, ranking, scroll);
    }
    let is_wide = canvas.width() >= WIDE;
    let count = ranking.rows.len();
    let window = scroll.window(count, canvas.height().saturating_sub(1));
    let in_sight = &ranking.rows[window.clone()];

    let mut rows = Vec::new();
    for ranked in in_sight {
        rows.push(row(ranking, ranked, is_wide));
    }
    let columns = columns(canvas.width() / 4);
    let grid = Grid {
        columns: &columns,
        rows: &rows,
        cursor: Some(scroll.cursor - window.start),
    };
    let bar_area = grid.draw(canvas)[columns.len() - 1];
    scroll.drawn_in(canvas.part(0, 1, usize::MAX, rows.len()).area);

    let left = usize::from(bar_area.x.saturating_sub(canvas.area.x));
    let mut bar_canvas = canvas.part(left, 0, bar_area.width.into(), usize::MAX);
    ranking_bars::draw(&mut bar_canvas, ranking, in_sight, chosen);

    let mut legend = canvas.part(2, count + 1, usize::MAX, usize::MAX);
    let mut y = 0;
    for remark in remarks(ranking) {
        y = legend.paragraph(y, &remark, theme::MUTED);
    }
    draw_descriptions(&mut legend.below(y + 1), ranking, scroll.cursor);

    let foot = if rows.len() < count {
        scroll.range_label(count)
    } else if !is_wide && let Some(cost) = ranking.rows[scroll.cursor].cost() {
        dropped_figures(ranking, cost, canvas.width())
    } else {
        String::new()
    };
    BorderLabels::noted(entropy_note(ranking)).footed(foot)
}

/// A list without titles or bars, which leaves the room to the picture.
fn draw_narrow(
    canvas: &mut Canvas<'_>,
    ranking: &CoderRanking,
    scroll: &mut Scroll,
) -> BorderLabels {
    let count = ranking.rows.len();
    let window = scroll.window(count, canvas.height());
    scroll.drawn_in(canvas.part(0, 0, usize::MAX, window.len()).area);
    for (y, place) in window.enumerate() {
        let ranked = &ranking.rows[place];
        let style = theme::when(place == scroll.cursor, theme::STRONG);
        if place == scroll.cursor {
            canvas.put(0, y, ">", theme::KEY);
        }
        let end = canvas.put(2, y, ranked.coder.short_title(), style);
        let figure = RankingFigures::of(ranking, ranked).bits_per_symbol;
        canvas.right(end + 1, y, &Line::styled(figure + " ", style));
    }
    let mut foot = scroll.range_label(count);
    if foot.is_empty() {
        foot = match ranking.entropy_rate {
            Some(rate) => format!("H rate = {}", figures::figure(rate)),
            None if is_any_below_entropy(ranking) => {
                format!("H {} on average", figures::figure(ranking.entropy))
            }
            None => format!("H = {}", figures::figure(ranking.entropy)),
        };
    }
    BorderLabels::noted("b/sym").footed(foot)
}

/// Says what the coder in the row `first` does, and those after it for as long as there is room.
fn draw_descriptions(canvas: &mut Canvas<'_>, ranking: &CoderRanking, first: usize) {
    let mut y = 0;
    let rows = ranking.rows.iter().cycle().skip(first);
    for ranked in rows.take(ranking.rows.len()) {
        let text = format!("{}. {}.", ranked.coder.short_title(), ranked.coder.about());
        if y + canvas.wrap(&text).len() > canvas.height() {
            break;
        }
        y = canvas.paragraph(y, &text, theme::when(y > 0, theme::MUTED));
    }
}

/// The last column is left empty for the bars, which get at least `bar_width`.
fn columns(bar_width: usize) -> [Column; 7] {
    [
        Column::left("coder"),
        Column::right("bits").drop_order(1),
        Column::right("model").drop_order(2),
        Column::right("b/sym"),
        Column::right("ratio").drop_order(3),
        Column::right("savings").drop_order(4),
        Column::left("").at_least(bar_width.max(9)),
    ]
}

/// The texts of one row, between the coder's title and its bar.
#[derive(Default)]
struct RankingFigures {
    bits: String,
    model: String,
    bits_per_symbol: String,
    ratio: String,
    savings: String,
}

impl RankingFigures {
    fn of(ranking: &CoderRanking, ranked: &RankedCoder) -> Self {
        match &ranked.outcome {
            CostOutcome::Known(cost) => Self::new(ranking, *cost),
            CostOutcome::Pending => Self::missing("…"),
            CostOutcome::Failed(_) => Self::missing("✗"),
        }
    }

    fn new(ranking: &CoderRanking, cost: Cost) -> Self {
        let cells = CompressionCells::new(ranking.symbols as u64, ranking.fixed, cost.message);
        let model = match cost.model {
            0 => String::new(),
            bits => format!("+{}", figures::count(bits)),
        };
        Self {
            bits: figures::count(cost.message),
            model,
            bits_per_symbol: cells.bits_per_symbol.shown,
            ratio: cells.ratio.shown,
            savings: cells.savings.shown,
        }
    }

    /// Only a `mark`, in the column that is never dropped.
    fn missing(mark: &str) -> Self {
        Self {
            bits_per_symbol: mark.into(),
            ..Self::default()
        }
    }
}

fn row(ranking: &CoderRanking, ranked: &RankedCoder, is_wide: bool) -> Vec<GridCell> {
    let title = if is_wide {
        ranked.coder.title()
    } else {
        ranked.coder.short_title()
    };
    let texts = RankingFigures::of(ranking, ranked);
    vec![
        title.into(),
        texts.bits.into(),
        texts.model.into(),
        texts.bits_per_symbol.into(),
        texts.ratio.into(),
        texts.savings.into(),
        GridCell::Bar(0.0, theme::PLAIN),
    ]
}

fn entropy_note(ranking: &CoderRanking) -> String {
    let entropy = format!("H = {}", figures::figure(ranking.entropy));
    if ranking.whole_length > ranking.symbols as u64 {
        let symbols = figures::counted(ranking.symbols, "symbols");
        format!("first {symbols}, {entropy}")
    } else {
        entropy
    }
}

/// A narrow table has dropped columns, so the chosen row's figures go on a border of this `width`.
fn dropped_figures(ranking: &CoderRanking, cost: Cost, width: usize) -> String {
    let bits = figures::counted(cost.message, "bits");
    let texts = RankingFigures::new(ranking, cost);
    let with_more = if cost.model > 0 {
        format!("{bits}, {} model", texts.model)
    } else {
        format!("{bits}, ratio {}", texts.ratio)
    };
    if with_more.len() + 2 <= width {
        with_more
    } else {
        bits
    }
}

/// The legend, and what would mislead without a word.
fn remarks(ranking: &CoderRanking) -> Vec<String> {
    let fixed = figures::counted(ranking.fixed, "bits");
    let mut remarks = vec![format!(
        "█ message  ░ model  ┊ entropy; at a fixed length it is {fixed}"
    )];
    if let Some(CostOutcome::Failed(failure)) = ranking.rows.last().map(|row| &row.outcome) {
        remarks.push(format!("✗ {failure}"));
    }
    if let Some(rate) = ranking.entropy_rate {
        let rate = figures::figure(rate);
        remarks.push(format!(
            "The chain's entropy rate is {rate}: the least on average."
        ));
    }
    if let Some(best) = ranking.best_with_model()
        && best != ranking.rows[0].coder
    {
        remarks.push(format!("With the model counted, {} is best.", best.title()));
    }
    if is_any_below_entropy(ranking) {
        remarks.push("Below H: by using the symbols' order, or by the luck of the sample.".into());
    }
    remarks
}

/// H bounds only the mean over all messages, so one message may cost less.
fn is_any_below_entropy(ranking: &CoderRanking) -> bool {
    let entropy_bits = ranking.entropy_bits();
    ranking
        .costs()
        .any(|cost| (cost.message as f64) < entropy_bits)
}
