//! Lines, as dots on ratatui's canvas, and the markers of points.
//!
//! A cell holds 2 × 4 Braille dots, 1 × 2 half blocks, or one ASCII character.

use ratatui::style::{Color, Style};
use ratatui::symbols::Marker;
use ratatui::widgets::Widget;
use ratatui::widgets::canvas::{Canvas as DotCanvas, Context, Points};

use super::pen::Pen;
use crate::explain::chart::{Mark, SeriesRole, part_within};
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::look::{ChartDots, Look};

/// Linked points that are fewer cells apart than this get no markers.
const MIN_MARKER_GAP: f64 = 2.5;

/// A place on a canvas, from its bottom left corner.
#[derive(Clone, Copy)]
pub(super) struct PlotSpot {
    pub x: f64,
    pub y: f64,
}

/// A series whose points are given in cells.
pub(super) struct PlacedSeries {
    pub role: SeriesRole,
    pub mark: Mark,
    pub spots: Vec<PlotSpot>,
}

impl PlacedSeries {
    fn has_line(&self) -> bool {
        matches!(self.mark, Mark::Line | Mark::LinkedPoints)
    }

    /// A marker takes a whole cell, so it would blur a line that is finer than that.
    fn has_markers(&self, look: Look) -> bool {
        match self.mark {
            Mark::Points => true,
            Mark::LinkedPoints if look.ascii => self.mean_gap() >= MIN_MARKER_GAP,
            Mark::LinkedPoints => self.spots.len() == 1,
            Mark::Line | Mark::Bars { .. } | Mark::Rules => false,
        }
    }

    fn mean_gap(&self) -> f64 {
        match self.spots.as_slice() {
            [first, .., last] => (last.x - first.x) / (self.spots.len() - 1) as f64,
            _ => f64::INFINITY,
        }
    }
}

/// The dots of a canvas.
struct DotGrid {
    look: Look,
    /// The number of dots across and up one cell.
    per_cell: PlotSpot,
    /// The number of dots across and up the canvas.
    size: PlotSpot,
}

pub(super) fn draw(canvas: &mut Canvas<'_>, all_series: &[PlacedSeries]) {
    let grid = DotGrid::of(canvas);
    DotCanvas::default()
        .marker(Marker::Braille)
        .x_bounds([0.0, grid.size.x - 1.0])
        .y_bounds([0.0, grid.size.y - 1.0])
        .paint(|context| grid.paint(context, all_series))
        .render(canvas.area, canvas.buffer);
    // Half blocks colour the background too, which would stay when colour is taken out.
    let no_background = Style::new().bg(Color::Reset);
    canvas.buffer.set_style(canvas.area, no_background);
    for series in all_series {
        draw_markers(canvas, series);
    }
}

/// The markers of the points. Those of a main series that lie above or below the chart become arrows.
fn draw_markers(canvas: &mut Canvas<'_>, series: &PlacedSeries) {
    if series.mark == Mark::Line {
        return;
    }
    let pen = Pen::of(series.role);
    let has_markers = series.has_markers(canvas.look);
    let height = canvas.height() as f64;
    for spot in series.spots.iter().filter(|spot| spot.x >= 0.0) {
        if spot.y >= height && series.role == SeriesRole::Main {
            canvas.set(spot.x as usize, 0, '↑', pen.style);
        } else if spot.y < 0.0 && series.role == SeriesRole::Main {
            canvas.set(spot.x as usize, canvas.height() - 1, '↓', pen.style);
        } else if has_markers && (0.0..height).contains(&spot.y) {
            let row = canvas.height() - 1 - spot.y as usize;
            canvas.set(spot.x as usize, row, pen.marker, pen.style);
        }
    }
}

impl DotGrid {
    fn of(canvas: &Canvas<'_>) -> Self {
        let per_cell = match (canvas.look.ascii, canvas.look.dots) {
            (true, _) => PlotSpot { x: 1.0, y: 1.0 },
            (false, ChartDots::Blocks) => PlotSpot { x: 1.0, y: 2.0 },
            (false, ChartDots::Braille) => PlotSpot { x: 2.0, y: 4.0 },
        };
        Self {
            look: canvas.look,
            per_cell,
            size: PlotSpot {
                x: canvas.width() as f64 * per_cell.x,
                y: canvas.height() as f64 * per_cell.y,
            },
        }
    }

    /// In Braille all series share a layer, so that two lines can pass through one cell.
    fn paint(&self, context: &mut Context<'_>, all_series: &[PlacedSeries]) {
        for series in all_series.iter().filter(|series| series.has_line()) {
            let pen = Pen::of(series.role);
            if self.look.ascii {
                context.marker(Marker::Custom(pen.ascii));
            } else if self.look.dots == ChartDots::Blocks {
                context.marker(Marker::HalfBlock);
            }
            let dots = self.line_dots(&series.spots, &pen);
            context.draw(&Points::new(&dots, pen.colour()));
        }
    }

    fn in_dots(&self, spot: PlotSpot) -> PlotSpot {
        PlotSpot {
            x: spot.x * self.per_cell.x,
            y: spot.y * self.per_cell.y,
        }
    }

    /// The dots of the line through `spots`, less the gaps between the pen's dashes.
    fn line_dots(&self, spots: &[PlotSpot], pen: &Pen) -> Vec<(f64, f64)> {
        let mut path = Vec::new();
        for pair in spots.windows(2) {
            self.extend_path(&mut path, self.in_dots(pair[0]), self.in_dots(pair[1]));
        }
        // In ASCII the character tells the lines apart.
        if !self.look.ascii {
            let mut dashes = pen.dashes.iter().cycle();
            path.retain(|_| dashes.next() == Some(&true));
        }
        path
    }

    /// Adds the dots of a straight line, as far as it is on the canvas.
    fn extend_path(&self, path: &mut Vec<(f64, f64)>, from: PlotSpot, to: PlotSpot) {
        let run = to.x - from.x;
        let rise = to.y - from.y;
        if !(run + rise).is_finite() {
            return;
        }
        let within_x = part_within(from.x, run, 0.0..=self.size.x);
        let within_y = part_within(from.y, rise, 0.0..=self.size.y);
        let enters = within_x.start.max(within_y.start);
        let leaves = within_x.end.min(within_y.end);
        if enters > leaves {
            return;
        }
        let steps = ((leaves - enters) * run.abs().max(rise.abs()))
            .ceil()
            .max(1.0);
        for step in 0..=steps as usize {
            let share = enters + (leaves - enters) * step as f64 / steps;
            let dot = (
                (from.x + share * run).floor(),
                (from.y + share * rise).floor(),
            );
            push_thinly(path, dot);
        }
    }
}

/// Adds `dot`, in place of the last one if the path holds together without that.
fn push_thinly(path: &mut Vec<(f64, f64)>, dot: (f64, f64)) {
    if path.last() == Some(&dot) {
        return;
    }
    let (x, y) = dot;
    if let [.., (earlier_x, earlier_y), _] = path[..]
        && (x - earlier_x).abs() == 1.0
        && (y - earlier_y).abs() == 1.0
    {
        path.pop();
    }
    path.push(dot);
}
