//! The code tree by levels: a bar for the probability at each depth, and a line at nH.

use std::collections::HashMap;

use dashu_int::UBig;
use ratatui::layout::Position;
use ratatui::text::{Line, Span};

use crate::code::{Code, Radix};
use crate::explain::levels::{LevelChart, LevelRow};
use crate::explain::report;
use crate::source::Symbol;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::explore::Highlight;
use crate::tui::widgets::{Column, Grid, GridCell, GridPlaces, Motion, Strips, fitted_name};

/// The lines for the titles and for nH.
const OTHER_LINES: usize = 2;
/// In a narrower pane the bars need the room more than mere counts of codewords do.
const MIN_WIDTH_FOR_COUNTS: usize = 48;
const MAX_NAME: usize = 20;
/// From this n on, and in a pane of this height, a sentence says why L is near H.
const MIN_N_FOR_REASON: usize = 10;
const MIN_HEIGHT_FOR_REASON: usize = 10;

pub(super) struct LevelBars {
    chart: LevelChart,
    columns: [Column; 4],
    /// The cells of each line. That of nH is blank, and is drawn over.
    lines: Vec<Vec<GridCell>>,
    ideal_text: String,
    /// The lines of the sentence under the bars, if there is one.
    reason: Vec<String>,
    /// The row that holds the selected codeword.
    lit_row: Option<usize>,
    /// For each row that the cursor has tried, the block that stands for it.
    examples: HashMap<usize, Option<Vec<Symbol>>>,
    places: GridPlaces,
}

impl LevelBars {
    pub fn new(code: &Code, entropy: f64, canvas: &Canvas<'_>) -> Self {
        let reason = reason_lines(code, canvas);
        let most_rows = canvas.height().saturating_sub(OTHER_LINES + reason.len());
        let chart = LevelChart::new(code, entropy, most_rows);
        let mut lines = Vec::new();
        let mut named_rows = 0;
        for row in &chart.rows {
            let names = leaf_names(code, row, canvas);
            named_rows += usize::from(names.is_some());
            lines.push(vec![
                row.lengths_text().into(),
                GridCell::Bar(chart.bar_share(row), theme::ACCENT),
                row.percent_text().into(),
                names.unwrap_or_else(|| leaf_count(row)).into(),
            ]);
        }
        lines.insert(chart.rows_below_ideal(), vec!["".into(); 4]);
        let is_wide = canvas.width() >= MIN_WIDTH_FOR_COUNTS;
        let shows_leaves = is_wide || 2 * named_rows > chart.rows.len();
        let has_long_bars = is_wide || !shows_leaves;
        let columns = [
            Column::right(code.radix().unit()),
            Column::left(if has_long_bars { "probability" } else { "p" }),
            Column::right(""),
            Column::left("leaves").drop_order(1).wanted(shows_leaves),
        ];
        let mut ideal_text = chart.ideal.text();
        if code.radix() != Radix::BINARY {
            ideal_text += &format!(" {}", code.radix().unit());
        }
        Self {
            chart,
            columns,
            lines,
            ideal_text,
            reason,
            lit_row: None,
            examples: HashMap::new(),
            places: GridPlaces::default(),
        }
    }

    /// The lines that it takes, with its titles and the sentence.
    pub fn height(&self) -> usize {
        1 + self.lines.len() + self.reason.len()
    }

    /// A block of the row that `motion` leads to. Empty rows are passed over.
    pub fn go(&mut self, motion: Motion, code: &Code) -> Option<Vec<Symbol>> {
        let rows = self.chart.rows.len();
        let from = self.lit_row.unwrap_or(0);
        let to_try: Vec<usize> = match motion {
            Motion::Up => (0..from).rev().collect(),
            Motion::Down => (from + 1..rows).collect(),
            Motion::First | Motion::PageUp => (0..rows).collect(),
            Motion::Last | Motion::PageDown => (0..rows).rev().collect(),
        };
        to_try.into_iter().find_map(|row| self.pick(row, code))
    }

    /// The row that the last frame drew at this place on the screen.
    pub fn row_at(&self, at: Position) -> Option<usize> {
        let line = self.places.row_at(at)?;
        (0..self.chart.rows.len()).find(|&row| self.line_of(row) == line)
    }

    pub fn is_lit(&self, row: usize) -> bool {
        self.lit_row == Some(row)
    }

    /// Lights a row and gives one of its blocks, if it has any.
    pub fn pick(&mut self, row: usize, code: &Code) -> Option<Vec<Symbol>> {
        let find = || self.chart.rows[row].blocks(code, 1).pop();
        let block = self.examples.entry(row).or_insert_with(find).clone()?;
        self.lit_row = Some(row);
        Some(block)
    }

    fn line_of(&self, row: usize) -> usize {
        row + usize::from(row >= self.chart.rows_below_ideal())
    }

    pub fn draw(&mut self, canvas: &mut Canvas<'_>, highlight: &Highlight, focused: bool) {
        let codeword = highlight.codeword.as_ref();
        self.lit_row = codeword.and_then(|codeword| self.chart.row_of_length(codeword.len()));
        let lit_line = self.lit_row.map(|row| self.line_of(row));
        let grid = Grid {
            columns: &self.columns,
            rows: &self.lines,
            cursor: lit_line.filter(|_| focused),
        };
        let canvas = &mut canvas.part(0, 0, canvas.width().saturating_sub(1), usize::MAX);
        self.places = grid.draw_in_strips(canvas, Strips::ONE);
        if let Some(line) = lit_line {
            let mut lengths = canvas.within(self.places.cell(line, 0));
            lengths.restyle(0, 0, usize::MAX, theme::LIT);
        }
        let y = 1 + self.chart.rows_below_ideal();
        let rule = "─".repeat(canvas.width().saturating_sub(2));
        canvas.put(2, y, &rule, theme::GOOD);
        let label = format!(" {} ", self.ideal_text);
        let x = canvas.width().saturating_sub(label.len()) / 2;
        canvas.put(x, y, &label, theme::GOOD.patch(theme::STRONG));
        for (y, line) in (1 + self.lines.len()..).zip(&self.reason) {
            canvas.put(1, y, line, theme::PLAIN);
        }
    }
}

/// Why L is near H, if the blocks are long and the source coding theorem covers the code.
fn reason_lines(code: &Code, canvas: &Canvas<'_>) -> Vec<String> {
    let design = code.design();
    let is_covered = design.method.is_within_one_digit()
        && code.designed_for().is_none()
        && code.source().sorted().len() > 1;
    if !is_covered || design.n < MIN_N_FOR_REASON || canvas.height() < MIN_HEIGHT_FOR_REASON {
        return Vec::new();
    }
    let sentence = format!(
        "L is near {}: a block wastes under {}, and {} share it.",
        report::floor_name(design.radix),
        figures::counted(1_usize, design.radix.unit()),
        figures::counted(design.n, "symbols"),
    );
    let lines = textwrap::wrap(&sentence, canvas.width().saturating_sub(2).max(1));
    if lines.len() > canvas.height() / 3 {
        return Vec::new();
    }
    lines.into_iter().map(String::from).collect()
}

fn leaf_count(row: &LevelRow) -> Line<'static> {
    if row.codewords.is_zero() {
        return Line::default();
    }
    Line::styled(figures::count(row.codewords.clone()), theme::MUTED)
}

/// The names of a row's leaves, if at least a third of them fit. `+5` stands for the others.
fn leaf_names(code: &Code, row: &LevelRow, canvas: &Canvas<'_>) -> Option<Line<'static>> {
    let room = canvas.width() * 3 / 10;
    let count = usize::try_from(&row.codewords).ok()?;
    if count == 0 || row.codewords > UBig::from(2 * room) || code.longest_block() > room {
        return None;
    }
    let mut names = Line::default();
    let mut named = 0;
    for block in row.blocks(code, room / 2 + 1) {
        let name = fitted_name(code.source().alphabet(), &block, MAX_NAME, canvas.look);
        let gap = if named == 0 { "" } else { " " };
        let rest = unnamed_count(count - named - 1);
        if canvas.measure(&names) + gap.len() + canvas.measure(&name) + rest.len() > room {
            break;
        }
        names.push_span(gap);
        names.spans.extend(name.spans);
        named += 1;
    }
    names.push_span(Span::styled(unnamed_count(count - named), theme::MUTED));
    (3 * named >= count).then_some(names)
}

fn unnamed_count(count: usize) -> String {
    match count {
        0 => String::new(),
        _ => format!(" +{count}"),
    }
}
