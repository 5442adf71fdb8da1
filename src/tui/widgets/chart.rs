//! A chart with labelled axes. Each series has its own character, so it reads without colour.

use std::ops::RangeInclusive;

use ratatui::style::Style;

use super::axis::Axis;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;

const BAR_MARGIN: usize = 6;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(in crate::tui) enum Mark {
    Points,
    /// The points, by rising x, and every column between them.
    Line,
    /// Columns as high as the sum of the points that fall into them. They set the range of y.
    Bars,
    /// An upright line at each x.
    Rules,
}

pub(in crate::tui) struct Series {
    pub name: String,
    pub glyph: char,
    pub style: Style,
    pub mark: Mark,
    pub points: Vec<(f64, f64)>,
}

impl Series {
    pub fn new(
        name: impl Into<String>,
        glyph: char,
        style: Style,
        mark: Mark,
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        Self {
            name: name.into(),
            glyph,
            style,
            mark,
            points: points.into_iter().collect(),
        }
    }

    /// The value of a line at `x`.
    fn at(&self, x: f64) -> Option<f64> {
        let after = self.points.partition_point(|point| point.0 < x - 1e-12);
        let (right, left) = (
            *self.points.get(after)?,
            self.points[after.saturating_sub(1)],
        );
        if after == 0 {
            (right.0 - x < 1e-9).then_some(right.1)
        } else {
            Some(left.1 + (right.1 - left.1) * (x - left.0) / (right.0 - left.0))
        }
    }
}

pub(in crate::tui) struct Chart {
    pub x_title: String,
    pub x: RangeInclusive<f64>,
    /// Whether the ticks of x must be whole numbers.
    pub whole_x: bool,
    pub y_title: String,
    pub y: RangeInclusive<f64>,
    pub log_y: bool,
    /// Later ones are drawn over earlier ones, and named first.
    pub series: Vec<Series>,
    pub cursor: Option<f64>,
}

impl Chart {
    pub fn new(
        x_title: &str,
        x: RangeInclusive<f64>,
        y_title: &str,
        y: RangeInclusive<f64>,
        series: Vec<Series>,
    ) -> Self {
        Self {
            x_title: x_title.into(),
            x,
            whole_x: false,
            y_title: y_title.into(),
            y,
            log_y: false,
            series,
            cursor: None,
        }
    }

    /// For each column, the height of its bar and the series that has most of it.
    fn bars(&self, x_axis: &Axis) -> Vec<(f64, &Series)> {
        let count: usize = self
            .series
            .iter()
            .filter(|series| series.mark == Mark::Bars)
            .map(|series| series.points.len())
            .sum();
        let sums = |series: &Series| {
            let mut sums = vec![0.0; x_axis.cells];
            for &(x, y) in &series.points {
                // Dense points are shared between two columns, or one more point in some would show as spikes.
                let place = if 2 * count > x_axis.cells {
                    x_axis.place(x)
                } else {
                    x_axis.place(x).round()
                };
                let shares = [
                    (place.floor(), 1.0 - place.fract()),
                    (place.floor() + 1.0, place.fract()),
                ];
                shares.into_iter().for_each(|(cell, share)| {
                    sums[(cell as usize).min(x_axis.cells - 1)] += y * share
                });
            }
            sums
        };
        let all: Vec<_> = self
            .series
            .iter()
            .filter(|series| series.mark == Mark::Bars)
            .map(|series| (sums(series), series))
            .collect();
        let bar = |cell: usize| {
            Some((
                all.iter().map(|(sums, _)| sums[cell]).sum(),
                all.iter().max_by(|a, b| a.0[cell].total_cmp(&b.0[cell]))?.1,
            ))
        };
        (0..x_axis.cells).filter_map(bar).collect()
    }

    pub fn draw(&self, canvas: &mut Canvas<'_>) {
        let top = self.legend(canvas);
        let rows = canvas.height().saturating_sub(top + 2);
        if rows < 2 || canvas.width() < 16 {
            return;
        }
        let scaled = |y: f64| if self.log_y { y.log10() } else { y };
        let title = canvas.look.width(&self.x_title).min(6);
        let x_axis = |left: usize| {
            Axis::new(
                *self.x.start(),
                *self.x.end(),
                canvas.width().saturating_sub(left + 3 + title).max(2),
            )
        };
        // Bars depend on the width, so the labels beside them get a fixed one.
        let bars = self.bars(&x_axis(BAR_MARGIN));
        let highest = bars.iter().map(|bar| bar.0).reduce(f64::max);
        let y_axis = Axis::new(
            scaled(*self.y.start()),
            scaled(highest.unwrap_or(*self.y.end())),
            rows,
        );
        let has_decades = self.log_y && y_axis.high - y_axis.low > 1.5;
        let (y_axis, y_step) = y_axis.evenly_ticked(has_decades);
        let y_label = |(value, text): (f64, String)| {
            let power = match value {
                ..-3.5 if value.fract() == 0.0 => format!("1e{value}"),
                _ => format!(
                    "{:.*}",
                    (f64::from(!has_decades) - value.floor()).max(0.0) as usize,
                    10f64.powf(value)
                ),
            };
            (value, if self.log_y { power } else { text })
        };
        let y_ticks: Vec<_> = y_axis.ticks(y_step).into_iter().map(y_label).collect();
        let left = highest.map_or(
            y_ticks
                .iter()
                .map(|(_, text)| text.len())
                .max()
                .unwrap_or(0)
                + 2,
            |_| BAR_MARGIN,
        );
        let x_axis = x_axis(left);
        let columns = x_axis.cells;
        let row = |y: f64| y_axis.cell(y).map(|cell| top + rows - 1 - cell);
        let column = |x: f64| x_axis.cell(x).map(|cell| left + 1 + cell);

        let base = top + rows;
        (top..base).for_each(|y| canvas.set(left - 1, y, '│', theme::MUTED));
        canvas.put(
            left - 1,
            base,
            &format!("└{}", "─".repeat(columns + 1)),
            theme::MUTED,
        );
        for (y, text) in y_ticks
            .iter()
            .filter_map(|(value, text)| Some((row(*value)?, text)))
        {
            canvas.put(
                0,
                y,
                &format!("{text:>width$}", width = left - 1),
                theme::PLAIN,
            );
            canvas.set(left - 1, y, '┤', theme::MUTED);
        }
        let title_start = canvas
            .width()
            .saturating_sub(canvas.look.width(&self.x_title) + 1);
        for (x, text) in x_axis
            .ticks(x_axis.step(columns / 8 + 1, self.whole_x))
            .into_iter()
            .filter_map(|(value, text)| Some((column(value)?, text)))
        {
            canvas.set(x, base, '┬', theme::MUTED);
            canvas.put(
                (x - text.len().min(2 * x) / 2).min(canvas.width().saturating_sub(text.len())),
                base + 1,
                &text,
                theme::PLAIN,
            );
        }
        canvas.put(
            title_start,
            base,
            &format!(" {}", self.x_title),
            Style::reset(),
        );

        let cursor = self.cursor.and_then(column);
        if let Some(x) = cursor {
            (top..base).for_each(|y| canvas.set(x, y, '┊', theme::ACCENT));
        }
        for series in self
            .series
            .iter()
            .filter(|series| series.mark == Mark::Rules)
        {
            series
                .points
                .iter()
                .filter_map(|point| column(point.0))
                .for_each(|x| {
                    (top..base).for_each(|y| canvas.set(x, y, series.glyph, series.style))
                });
        }
        // A bar too low for a cell of its own still leaves a trace.
        for (cell, (height, series)) in bars
            .into_iter()
            .enumerate()
            .filter(|(_, bar)| bar.0 > y_axis.high / 500.0)
        {
            let is_low = height < y_axis.high / (2 * rows) as f64;
            (row(height).unwrap_or(base)..base).for_each(|y| {
                canvas.set(
                    left + 1 + cell,
                    y,
                    if is_low { '_' } else { series.glyph },
                    series.style,
                )
            });
        }
        for series in self
            .series
            .iter()
            .filter(|series| matches!(series.mark, Mark::Points | Mark::Line))
        {
            let along = (0..columns)
                .filter(|_| series.mark == Mark::Line)
                .map(|cell| x_axis.value(cell));
            for (x, y) in along
                .filter_map(|x| Some((x, series.at(x)?)))
                .chain(series.points.iter().copied())
            {
                if let (Some(x), Some(y)) = (column(x), row(scaled(y))) {
                    canvas.set(x, y, series.glyph, Style::reset().patch(series.style));
                }
            }
        }
        let main = self
            .series
            .last()
            .zip(self.cursor)
            .and_then(|(series, x)| row(scaled(series.at(x)?)));
        if let Some((x, y)) = cursor.zip(main) {
            canvas.restyle(x, y, 1, theme::LIT);
        }
    }

    /// Returns the rows that it took.
    fn legend(&self, canvas: &mut Canvas<'_>) -> usize {
        let (mut x, mut y) = (canvas.put(1, 0, &self.y_title, theme::STRONG), 0);
        for series in self
            .series
            .iter()
            .rev()
            .filter(|series| !series.name.is_empty())
        {
            if x + 4 + canvas.look.width(&series.name) > canvas.width() {
                (x, y) = (0, y + 1);
            }
            let start = if x == 0 { 1 } else { x + 2 };
            canvas.set(start, y, series.glyph, series.style);
            x = canvas.put(start + 2, y, &series.name, theme::PLAIN);
        }
        y + 1
    }
}
