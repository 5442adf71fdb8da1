//! The charts of L, and of the redundancy, against the block size.

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};
use super::report;
use crate::engine::{Curves, SweepPoint};

/// The number of straight pieces that the curve of a bound is drawn with.
const BOUND_STEPS: u32 = 100;
/// The number of block sizes before the cursor that the scale of L makes room for.
const SIZES_BEHIND: usize = 2;

/// L between the lines H and H + 1/n.
///
/// The first few values of L dwarf the differences between the later ones. So as the cursor moves
/// on, the scale closes in, and leaves them above the chart.
pub(crate) fn length_chart(curves: &Curves, cursor: usize) -> Chart {
    let radix = curves.main().design.radix;
    let floor = curves.entropy / radix.bits();
    let floor_name = report::floor_name(radix);
    let lengths = measured_series(curves, |point| point.metrics.length.to_f64());

    let first_n = cursor.saturating_sub(SIZES_BEHIND).min(last_n(curves) / 2);
    // A one-to-one code can go below H.
    let mut bottom = floor;
    let mut top = floor;
    for point in lengths.iter().flat_map(|series| &series.points) {
        if point.x >= first_n as f64 {
            bottom = bottom.min(point.y);
            top = top.max(point.y);
        }
    }
    let end_of_upper_line = floor + 1.0 / last_n(curves) as f64;
    if top - bottom < 1e-9 {
        top = floor + 1.0;
    }

    let mut series = Vec::new();
    if top > end_of_upper_line {
        let points = bound_points(curves, |n| floor + 1.0 / n);
        let name = format!("{floor_name} + 1/n");
        series.push(Series::new(name, SeriesRole::Bound, Mark::Line, points));
    }
    let ends = [(1.0, floor), (last_n(curves) as f64, floor)];
    series.push(Series::new(floor_name, SeriesRole::Limit, Mark::Line, ends));
    series.extend(lengths);
    let y = Scale::linear(format!("L, {}/symbol", radix.unit()), bottom..=top);
    chart_against_n(curves, cursor, y, series)
}

/// The redundancy on a log scale, under its bound of one digit for each block.
pub(crate) fn redundancy_chart(curves: &Curves, cursor: usize) -> Chart {
    let digit_bits = curves.main().design.radix.bits();
    let name = if digit_bits == 1.0 {
        "1/n"
    } else {
        "1 digit/n"
    };
    let points = bound_points(curves, |n| digit_bits / n);
    let mut series = vec![Series::new(name, SeriesRole::Bound, Mark::Line, points)];
    series.extend(measured_series(curves, |point| point.metrics.redundancy));

    let mut least = digit_bits / 10.0;
    let mut top = digit_bits;
    for point in series.iter().flat_map(|series| &series.points) {
        if point.y > 0.0 {
            least = least.min(point.y);
            top = top.max(point.y);
        }
    }
    // A redundancy of 0 has no logarithm: it is put far below the chart.
    for point in series.iter_mut().flat_map(|series| &mut series.points) {
        point.y = point.y.max(least * 1e-9);
    }
    let y = Scale::log("Redundancy, bits/symbol", least..=top);
    chart_against_n(curves, cursor, y, series)
}

/// Whether the first curve has any redundancy, without which a log scale has nothing to show.
pub(crate) fn has_redundancy(curves: &Curves) -> bool {
    let mut points = curves.main().points.iter().flatten();
    points.any(|point| point.metrics.redundancy > 0.0)
}

fn chart_against_n(curves: &Curves, cursor: usize, y: Scale, series: Vec<Series>) -> Chart {
    let x = Scale::whole("n", 1.0..=last_n(curves) as f64);
    Chart::new(x, y, series).with_cursor(cursor as f64)
}

pub(crate) fn last_n(curves: &Curves) -> usize {
    curves.main().points.len()
}

/// Points of the function `bound` across the chart. They crowd at small n, where it bends most.
fn bound_points(curves: &Curves, bound: impl Fn(f64) -> f64) -> Vec<(f64, f64)> {
    let last_n = last_n(curves) as f64;
    let mut points = Vec::new();
    for step in 0..=BOUND_STEPS {
        let n = last_n.powf(f64::from(step) / f64::from(BOUND_STEPS));
        points.push((n, bound(n)));
    }
    points
}

/// A series for each method. The main one comes last, so that it lies on top of its rival.
fn measured_series(curves: &Curves, value: impl Fn(&SweepPoint) -> f64) -> Vec<Series> {
    let roles = [SeriesRole::Main, SeriesRole::Rival];
    let mut series = Vec::new();
    for (curve, role) in curves.curves.iter().zip(roles) {
        let mut points = Vec::new();
        for point in curve.points.iter().flatten() {
            points.push((point.n as f64, value(point)));
        }
        let name = curve.design.method.title();
        series.push(Series::new(name, role, Mark::LinkedPoints, points));
    }
    series.reverse();
    series
}
