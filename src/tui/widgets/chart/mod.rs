//! A chart in a pane: its legend, its labelled axes, and its series.

mod axis;
mod bars;
mod curves;
mod pen;
#[cfg(test)]
mod tests;

use ratatui::style::Style;

use crate::explain::chart::{Chart, Mark, Series};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use axis::Axis;
use curves::{PlacedSeries, PlotSpot};
use pen::Pen;

/// The columns that the labels of y always get, so that a chart stays in place as they change.
const LABEL_WIDTH: usize = 5;
/// The width of the sample of a line in the legend.
const SAMPLE_WIDTH: usize = 3;

/// The area between the axes.
struct Plot {
    left: usize,
    top: usize,
    rows: usize,
    x: Axis,
    /// It starts in the lowest row, or under bars in the row of the x axis, on which they stand.
    y: Axis,
}

impl Chart {
    pub(in crate::tui) fn draw(&self, canvas: &mut Canvas<'_>) {
        let top = self.draw_legend(canvas);
        let Some(plot) = Plot::new(self, canvas, top) else {
            return;
        };
        plot.draw_y_axis(canvas);
        plot.draw_x_axis(canvas);
        let inside = &mut canvas.part(plot.left, plot.top, plot.x.cells, plot.rows);
        self.draw_series(inside, &plot);
    }

    fn draw_series(&self, canvas: &mut Canvas<'_>, plot: &Plot) {
        if let Some(x) = self.cursor {
            plot.draw_rule(canvas, x, '┊', theme::ACCENT);
        }
        let mut lines = Vec::new();
        for series in &self.series {
            match series.mark {
                Mark::Line | Mark::Points | Mark::LinkedPoints => lines.push(plot.place(series)),
                Mark::Bars { width } => bars::draw(canvas, series, width, &plot.x, &plot.y),
                Mark::Rules => {
                    for point in &series.points {
                        plot.draw_rule(canvas, point.x, '│', Pen::of(series.role).style);
                    }
                }
            }
        }
        if !lines.is_empty() {
            curves::draw(canvas, &lines);
        }
        if let Some(point) = self.cursor_point()
            && let Some(column) = plot.x.cell(point.x)
            && let Some(row) = plot.row(point.y)
        {
            // In ASCII every point may have a marker, so this one is lit too.
            let style = if canvas.look.ascii {
                theme::LIT
            } else {
                theme::KEY
            };
            canvas.set(column, row, '●', style);
        }
    }

    /// Writes the title of y and the names of the series, and returns the rows that they took.
    fn draw_legend(&self, canvas: &mut Canvas<'_>) -> usize {
        let mut x = 1;
        if !self.y.title.is_empty() {
            x = canvas.put(x, 0, &self.y.title, theme::STRONG) + 2;
        }
        let mut y = 0;
        for series in self.series.iter().rev() {
            if series.name.is_empty() {
                continue;
            }
            let sample_width = match series.mark {
                Mark::Line | Mark::LinkedPoints => SAMPLE_WIDTH,
                Mark::Points | Mark::Bars { .. } | Mark::Rules => 1,
            };
            if x + sample_width + 1 + canvas.look.width(&series.name) > canvas.width() {
                x = 1;
                y += 1;
            }
            draw_sample(&mut canvas.part(x, y, sample_width, 1), series);
            x = canvas.put(x + sample_width + 1, y, &series.name, theme::PLAIN) + 2;
        }
        y + 1
    }
}

/// A little of what `series` looks like, for the legend.
fn draw_sample(canvas: &mut Canvas<'_>, series: &Series) {
    let pen = Pen::of(series.role);
    match series.mark {
        Mark::Rules => canvas.set(0, 0, '│', pen.style),
        Mark::Bars { .. } => {
            let fills = bars::fills(series.role, canvas.look);
            canvas.set(0, 0, fills[fills.len() - 1], pen.style);
        }
        Mark::Points => canvas.set(0, 0, pen.marker, pen.style),
        // Ratatui's canvas paints nothing if it is only one dot high.
        Mark::Line | Mark::LinkedPoints if canvas.look.ascii => {
            let line = pen.ascii.to_string().repeat(canvas.width());
            canvas.put(0, 0, &line, pen.style);
        }
        Mark::Line | Mark::LinkedPoints => {
            let ends = [0.0, canvas.width() as f64];
            let line = PlacedSeries {
                role: series.role,
                mark: Mark::Line,
                spots: ends.map(|x| PlotSpot { x, y: 0.4 }).into(),
            };
            curves::draw(canvas, &[line]);
        }
    }
}

impl Plot {
    /// The plot from row `top` on, if there is room for one.
    fn new(chart: &Chart, canvas: &Canvas<'_>, top: usize) -> Option<Self> {
        let rows = canvas.height().saturating_sub(top + 2);
        if rows < 2 {
            return None;
        }
        let is_bars = |series: &Series| matches!(series.mark, Mark::Bars { .. });
        let has_bars = chart.series.iter().any(is_bars);
        let y = Axis::upright(&chart.y, rows + usize::from(has_bars));
        let label_widths = y.ticks().into_iter().map(|tick| tick.label.len());
        let left = label_widths.fold(LABEL_WIDTH, usize::max) + 1;
        let title_width = canvas.look.width(&chart.x.title);
        let columns = canvas.width().saturating_sub(left + title_width + 2);
        if columns < 6 {
            return None;
        }
        Some(Self {
            left,
            top,
            rows,
            x: Axis::horizontal(&chart.x, columns),
            y,
        })
    }

    /// The row of `value`, from the top of the plot.
    fn row(&self, value: f64) -> Option<usize> {
        Some(self.y.cells - 1 - self.y.cell(value)?)
    }

    fn place(&self, series: &Series) -> PlacedSeries {
        let cells_below = (self.y.cells - self.rows) as f64;
        let mut spots = Vec::new();
        for point in &series.points {
            spots.push(PlotSpot {
                x: self.x.place(point.x),
                y: self.y.place(point.y) - cells_below,
            });
        }
        PlacedSeries {
            role: series.role,
            mark: series.mark,
            spots,
        }
    }

    fn draw_rule(&self, inside: &mut Canvas<'_>, x: f64, glyph: char, style: Style) {
        if let Some(column) = self.x.cell(x) {
            for row in 0..self.rows {
                inside.set(column, row, glyph, style);
            }
        }
    }

    fn draw_y_axis(&self, canvas: &mut Canvas<'_>) {
        let line = self.left - 1;
        for row in 0..self.rows {
            canvas.set(line, self.top + row, '│', theme::MUTED);
        }
        for tick in self.y.ticks() {
            if let Some(row) = self.row(tick.value) {
                canvas.put(
                    line - tick.label.len(),
                    self.top + row,
                    &tick.label,
                    theme::PLAIN,
                );
                canvas.set(line, self.top + row, '┤', theme::MUTED);
            }
        }
    }

    fn draw_x_axis(&self, canvas: &mut Canvas<'_>) {
        let row = self.top + self.rows;
        let line = format!("└{}", "─".repeat(self.x.cells));
        let end = canvas.put(self.left - 1, row, &line, theme::MUTED);
        canvas.put(end + 1, row, &self.x.scale.title, theme::PLAIN);
        let mut first_free = 0;
        for tick in self.x.ticks() {
            let Some(cell) = self.x.cell(tick.value) else {
                continue;
            };
            let column = self.left + cell;
            canvas.set(column, row, '┬', theme::MUTED);
            let last_start = canvas.width().saturating_sub(tick.label.len());
            let start = column.saturating_sub(tick.label.len() / 2).min(last_start);
            if start >= first_free {
                first_free = canvas.put(start, row + 1, &tick.label, theme::PLAIN) + 1;
            }
        }
    }
}
