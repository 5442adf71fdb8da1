//! A chart with its scales and its legend. Its series differ in stroke too, for a grey printer.

use super::{
    BLUE, Drawing, GREEN, GREY, LIGHT_GREY, LabelAlign, LabelStyle, LineStyle, ORANGE, PAGE_WIDTH,
    PagePoint, point, width_of,
};
use crate::explain::chart::{Chart, ChartPoint, Mark, Series, SeriesRole, part_within};

const HEIGHT: f64 = 250.0;
/// The edges of the area that the series are drawn in.
const LEFT: f64 = 54.0;
const RIGHT: f64 = PAGE_WIDTH - 20.0;
const TOP: f64 = 24.0;
const BOTTOM: f64 = HEIGHT - 32.0;
/// The middle of the line that holds the title of the y scale and the legend.
const LEGEND_Y: f64 = 8.0;

const TEXT_SIZE: u8 = 9;
const MARKER_RADIUS: f64 = 1.9;
/// The most points of a line that get a marker each.
const MAX_MARKERS: usize = 64;
/// A point of a line that is this close to the one before is left out.
const GRAIN: f64 = 0.25;

pub(super) fn draw(chart: &Chart) -> Drawing {
    let mut drawing = Drawing::new(PAGE_WIDTH, HEIGHT);
    draw_scales(&mut drawing, chart);
    // Upright lines mark places among the rest, so they must not vanish behind a bar.
    let (rules, others): (Vec<&Series>, Vec<&Series>) = chart
        .series
        .iter()
        .partition(|series| series.mark == Mark::Rules);
    for series in others.into_iter().chain(rules) {
        draw_series(&mut drawing, chart, series);
    }
    draw_legend(&mut drawing, chart);
    drawing
}

fn x_of(chart: &Chart, value: f64) -> f64 {
    LEFT + (RIGHT - LEFT) * chart.x.share(value)
}

fn y_of(chart: &Chart, value: f64) -> f64 {
    BOTTOM - (BOTTOM - TOP) * chart.y.share(value)
}

fn place(chart: &Chart, at: ChartPoint) -> PagePoint {
    point(x_of(chart, at.x), y_of(chart, at.y))
}

fn is_inside(at: PagePoint) -> bool {
    (LEFT - GRAIN..=RIGHT + GRAIN).contains(&at.x) && (TOP - GRAIN..=BOTTOM + GRAIN).contains(&at.y)
}

fn draw_scales(drawing: &mut Drawing, chart: &Chart) {
    let grid = LineStyle::solid(LIGHT_GREY, 0.4);
    let label = |align| LabelStyle::prose(TEXT_SIZE, align);
    for tick in chart.x.ticks(chart.x.step_for(8)) {
        let x = x_of(chart, tick.value);
        if is_inside(point(x, TOP)) {
            drawing.line(&[point(x, TOP), point(x, BOTTOM)], grid);
            drawing.text(
                point(x, BOTTOM + 9.0),
                &tick.label,
                label(LabelAlign::Middle),
            );
        }
    }
    for tick in chart.y.ticks(chart.y.step_for(7)) {
        let y = y_of(chart, tick.value);
        if is_inside(point(LEFT, y)) {
            drawing.line(&[point(LEFT, y), point(RIGHT, y)], grid);
            drawing.text(point(LEFT - 5.0, y), &tick.label, label(LabelAlign::End));
        }
    }
    let axes = [point(LEFT, TOP), point(LEFT, BOTTOM), point(RIGHT, BOTTOM)];
    drawing.line(&axes, LineStyle::solid(GREY, 0.6));
    let below_ticks = point(LEFT.midpoint(RIGHT), BOTTOM + 23.0);
    drawing.text(below_ticks, &chart.x.title, label(LabelAlign::Middle));
    drawing.text(
        point(LEFT - 24.0, LEGEND_Y),
        &chart.y.title,
        label(LabelAlign::Start),
    );
}

fn stroke(role: SeriesRole) -> LineStyle {
    match role {
        SeriesRole::Main => LineStyle::solid(BLUE, 1.3),
        SeriesRole::Rival => LineStyle::solid(ORANGE, 1.1).dashed(3.0, 2.0),
        SeriesRole::Limit => LineStyle::solid(GREEN, 1.1).dashed(7.0, 3.0),
        SeriesRole::Bound => LineStyle::solid(GREY, 1.1).dashed(1.1, 2.2),
    }
}

fn draw_series(drawing: &mut Drawing, chart: &Chart, series: &Series) {
    let style = stroke(series.role);
    let places: Vec<PagePoint> = series.points.iter().map(|&at| place(chart, at)).collect();
    match series.mark {
        Mark::Line => draw_line(drawing, &places, style),
        Mark::Points => draw_markers(drawing, &places, style),
        Mark::LinkedPoints => {
            draw_line(drawing, &places, style);
            if places.len() <= MAX_MARKERS {
                draw_markers(drawing, &places, style);
            }
        }
        Mark::Bars { width } => {
            let width = (RIGHT - LEFT) * width / chart.x.span();
            draw_bars(drawing, &places, width, style);
        }
        Mark::Rules => {
            for at in places.iter().filter(|at| is_inside(point(at.x, TOP))) {
                drawing.line(&[point(at.x, TOP), point(at.x, BOTTOM)], style);
            }
        }
    }
}

fn draw_markers(drawing: &mut Drawing, places: &[PagePoint], style: LineStyle) {
    for &at in places.iter().filter(|&&at| is_inside(at)) {
        drawing.disc(at, MARKER_RADIUS, style.colour);
    }
}

fn draw_bars(drawing: &mut Drawing, tops: &[PagePoint], width: f64, style: LineStyle) {
    let half_width = (0.45 * width).max(1.0);
    for top in tops {
        if is_inside(point(top.x, TOP)) && top.y < BOTTOM - GRAIN {
            let from = point((top.x - half_width).max(LEFT), top.y.max(TOP));
            let to = point((top.x + half_width).min(RIGHT), BOTTOM);
            drawing.bar(from, to, style.colour);
        }
    }
}

/// Draws the stretches of the line that lie inside the scales.
fn draw_line(drawing: &mut Drawing, places: &[PagePoint], style: LineStyle) {
    let mut stretches: Vec<Vec<PagePoint>> = Vec::new();
    for pair in places.windows(2) {
        let Some([start, end]) = clipped(pair[0], pair[1]) else {
            continue;
        };
        match stretches.last_mut() {
            Some(stretch) if ends_near(stretch, start) => {
                if !ends_near(stretch, end) {
                    stretch.push(end);
                }
            }
            Some(_) | None => stretches.push(vec![start, end]),
        }
    }
    for stretch in stretches {
        drawing.line(&stretch, style);
    }
}

fn ends_near(stretch: &[PagePoint], at: PagePoint) -> bool {
    stretch
        .last()
        .is_some_and(|last| (last.x - at.x).hypot(last.y - at.y) < GRAIN)
}

/// The ends of the part of a segment that lies inside the scales. TeX cannot hold a point that is
/// far outside them, even if it is then hidden.
fn clipped(start: PagePoint, end: PagePoint) -> Option<[PagePoint; 2]> {
    let run = end.x - start.x;
    let rise = end.y - start.y;
    if !run.is_finite() || !rise.is_finite() {
        return None;
    }
    let slack = GRAIN / 2.0;
    let within_x = part_within(start.x, run, LEFT - slack..=RIGHT + slack);
    let within_y = part_within(start.y, rise, TOP - slack..=BOTTOM + slack);
    let enters = within_x.start.max(within_y.start);
    let leaves = within_x.end.min(within_y.end);
    let along = |share: f64| point(start.x + share * run, start.y + share * rise);
    (enters <= leaves).then(|| [along(enters), along(leaves)])
}

/// A sample and the name of each series, against the right edge.
fn draw_legend(drawing: &mut Drawing, chart: &Chart) {
    const SAMPLE_WIDTH: f64 = 18.0;
    let mut right = PAGE_WIDTH;
    for series in chart.series.iter().filter(|series| !series.name.is_empty()) {
        let name_x = right - width_of(series.name.chars().count(), TEXT_SIZE) - 4.0;
        let label = LabelStyle::prose(TEXT_SIZE, LabelAlign::Start);
        drawing.text(point(name_x, LEGEND_Y), &series.name, label);

        let style = stroke(series.role);
        let end = name_x - 4.0;
        let start = end - SAMPLE_WIDTH;
        match series.mark {
            Mark::Line | Mark::LinkedPoints | Mark::Rules => {
                drawing.line(&[point(start, LEGEND_Y), point(end, LEGEND_Y)], style);
            }
            Mark::Points => drawing.disc(point(end - 4.0, LEGEND_Y), MARKER_RADIUS, style.colour),
            Mark::Bars { .. } => {
                drawing.bar(
                    point(end - 8.0, LEGEND_Y - 4.0),
                    point(end, LEGEND_Y + 4.0),
                    style.colour,
                );
            }
        }
        right = start - 4.0;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_segment_is_cut_where_it_leaves_the_scales() {
        let [start, end] = clipped(point(100.0, 100.0), point(100.0, 1e9)).unwrap();
        assert_eq!(start, point(100.0, 100.0));
        assert!((end.y - BOTTOM).abs() < GRAIN);
        assert!(clipped(point(LEFT, BOTTOM), point(RIGHT, BOTTOM)).is_some());
        assert!(clipped(point(100.0, 0.0), point(200.0, 0.0)).is_none());
        assert!(clipped(point(100.0, 100.0), point(200.0, f64::INFINITY)).is_none());
    }
}
