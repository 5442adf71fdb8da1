//! The chart of L, or of the redundancy, against n.

use std::ops::RangeInclusive;

use crate::engine::{Curves, Document, SweepPoint};
use crate::explain::report;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Mark, Series};

/// The number of straight pieces that the curve of a bound is drawn with.
const BOUND_STEPS: u32 = 200;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    curves: &Curves,
    document: &Document,
    log_scale: bool,
) -> BorderLabels {
    let n = document.design.n;
    if log_scale {
        redundancy_chart(curves, n).draw(canvas);
    } else {
        draw_length_and_redundancy(canvas, curves, n);
    }
    let last_n = last_n(curves);
    let entropy = figures::figure(curves.entropy);
    let mut note = format!("H = {entropy}, n from 1 to {last_n}");
    if last_n < document.sweep.to {
        note += ", where the limit on work stops it";
    }
    BorderLabels::noted(note).footed(readings_at(curves, n, log_scale))
}

/// Draws L. Where there is room for both charts, the redundancy stands beside or below it.
fn draw_length_and_redundancy(canvas: &mut Canvas<'_>, curves: &Curves, n: usize) {
    let width = canvas.width();
    let height = canvas.height();
    let lengths = length_chart(curves, n);
    if width >= 140 {
        lengths.draw(&mut canvas.part(0, 0, width / 2, height));
        redundancy_chart(curves, n).draw(&mut canvas.part(width / 2, 0, width, height));
    } else if height >= 32 {
        lengths.draw(&mut canvas.part(0, 0, width, height / 2));
        redundancy_chart(curves, n).draw(&mut canvas.below(height / 2));
    } else {
        lengths.draw(canvas);
    }
}

/// The value of each curve at the cursor, for the foot of the pane.
fn readings_at(curves: &Curves, n: usize, log_scale: bool) -> String {
    let mut readings = Vec::new();
    for curve in &curves.curves {
        let Some(Some(point)) = curve.points.get(n - 1) else {
            continue;
        };
        let value = if log_scale {
            figures::small(point.metrics.redundancy)
        } else {
            figures::decimal(&point.metrics.length, 4)
        };
        readings.push(format!("{} {value}", curve.design.method.title()));
    }
    if !readings.is_empty() {
        format!("n = {n}: {}", readings.join(", "))
    } else if n > last_n(curves) {
        format!("n = {n} is off the chart: K sets its end")
    } else {
        String::new()
    }
}

/// L between the lines H and H + 1/n.
pub(in crate::tui::views) fn length_chart(curves: &Curves, cursor: usize) -> Chart {
    let radix = curves.curves[0].design.radix;
    let floor = curves.entropy / radix.bits();
    let floor_name = report::floor_name(radix);
    let lengths = measured_series(curves, |point| point.metrics.length.to_f64());

    // A lone curve is shown closely, even if that leaves the upper line out of sight.
    let end_of_upper_line = floor + 1.0 / last_n(curves) as f64;
    let is_lone = curves.curves.len() == 1;
    let least_top = if is_lone {
        floor + 0.01
    } else {
        end_of_upper_line
    };
    let top = y_values(&lengths).into_iter().fold(least_top, f64::max);

    let mut series = Vec::new();
    if top >= end_of_upper_line {
        let points = bound_points(curves, |n| floor + 1.0 / n);
        let name = format!("{floor_name} + 1/n");
        series.push(Series::new(name, '·', theme::MUTED, Mark::Line, points));
    }
    let points = bound_points(curves, |_| floor);
    series.push(Series::new(
        floor_name,
        '─',
        theme::GOOD,
        Mark::Line,
        points,
    ));
    series.extend(lengths);
    let title = format!("L, {}/symbol", radix.unit());
    chart_against_n(curves, cursor, &title, floor..=top, series)
}

/// The redundancy on a log scale, under its bound of one digit for each block.
fn redundancy_chart(curves: &Curves, cursor: usize) -> Chart {
    let digit_bits = curves.curves[0].design.radix.bits();
    let name = if digit_bits == 1.0 {
        "1/n"
    } else {
        "1 digit/n"
    };
    let points = bound_points(curves, |n| digit_bits / n);
    let mut series = vec![Series::new(name, '·', theme::MUTED, Mark::Line, points)];
    series.extend(measured_series(curves, |point| point.metrics.redundancy));

    let mut least = digit_bits / 10.0;
    let mut top = digit_bits;
    for y in y_values(&series) {
        if y > 0.0 {
            least = least.min(y);
            top = top.max(y);
        }
    }
    // A redundancy of 0 has no logarithm: it is drawn on the axis.
    for one_series in &mut series {
        for (_, y) in &mut one_series.points {
            *y = y.max(least);
        }
    }
    let title = "Redundancy, bits/symbol";
    Chart {
        log_y: true,
        ..chart_against_n(curves, cursor, title, least..=top, series)
    }
}

fn chart_against_n(
    curves: &Curves,
    cursor: usize,
    y_title: &str,
    y: RangeInclusive<f64>,
    series: Vec<Series>,
) -> Chart {
    let x = 1.0..=last_n(curves) as f64;
    Chart {
        whole_x: true,
        cursor: Some(cursor as f64),
        ..Chart::new("n", x, y_title, y, series)
    }
}

fn last_n(curves: &Curves) -> usize {
    curves.curves[0].points.len()
}

/// Points of the function `bound` across the chart, close enough to look like a curve.
fn bound_points(curves: &Curves, bound: impl Fn(f64) -> f64) -> Vec<(f64, f64)> {
    let span = last_n(curves) as f64 - 1.0;
    let mut points = Vec::new();
    for step in 0..=BOUND_STEPS {
        let n = 1.0 + span * f64::from(step) / f64::from(BOUND_STEPS);
        points.push((n, bound(n)));
    }
    points
}

/// A series for each method. The main one comes last, so that it lies on top of its rival.
fn measured_series(curves: &Curves, value: impl Fn(&SweepPoint) -> f64) -> Vec<Series> {
    let looks = [('●', theme::KEY), ('○', theme::RIVAL)];
    let mut series = Vec::new();
    for (curve, (glyph, style)) in curves.curves.iter().zip(looks) {
        let mut points = Vec::new();
        for point in curve.points.iter().flatten() {
            points.push((point.n as f64, value(point)));
        }
        let name = curve.design.method.title();
        series.push(Series::new(name, glyph, style, Mark::Points, points));
    }
    series.reverse();
    series
}

fn y_values(series: &[Series]) -> Vec<f64> {
    let mut values = Vec::new();
    for one_series in series {
        for &(_, y) in &one_series.points {
            values.push(y);
        }
    }
    values
}
