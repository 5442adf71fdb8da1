//! The chart of L, or of the redundancy, against n.

use crate::engine::{Curve, Curves, Document, SweepPoint};
use crate::explain::report;
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Mark, Series};

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    curves: &Curves,
    document: &Document,
    log_scale: bool,
) -> BorderLabels {
    let n = document.design.n;
    let (width, height) = (canvas.width(), canvas.height());
    // Where there is room for both forms, the log scale stands beside or below the other.
    let (x, y) = match (width, height) {
        _ if log_scale => (0, 0),
        (140.., _) => (width / 2, 0),
        (_, 32..) => (0, height / 2),
        _ => (width, 0),
    };
    if !log_scale {
        length_chart(curves, n).draw(&mut if y == 0 {
            canvas.part(0, 0, x, height)
        } else {
            canvas.part(0, 0, width, y)
        });
    }
    redundancy_chart(curves, n).draw(&mut canvas.part(x, y, width, height));
    let reading = |curve: &Curve| {
        let metrics = &curve.points.get(n - 1)?.as_ref()?.metrics;
        let value = if log_scale {
            figures::small(metrics.redundancy)
        } else {
            figures::decimal(&metrics.length, 4)
        };
        Some(format!("{} {value}", curve.design.method.title()))
    };
    let readings: Vec<_> = curves.curves.iter().filter_map(reading).collect();
    let reached = curves.curves[0].points.len();
    let foot = match &readings[..] {
        [] if n > reached => format!("n = {n} is off the chart: K sets its end"),
        [] => String::new(),
        _ => format!("n = {n}: {}", readings.join(", ")),
    };
    let limited = if reached < document.sweep.to {
        ", where the limit on work stops it"
    } else {
        ""
    };
    BorderLabels::noted(format!(
        "H = {}, n from 1 to {reached}{limited}",
        figures::figure(curves.entropy)
    ))
    .footed(foot)
}

/// L between the lines H and H + 1/n.
pub(in crate::tui::views) fn length_chart(curves: &Curves, cursor: usize) -> Chart {
    let radix = curves.curves[0].design.radix;
    let (floor, floor_name) = (curves.entropy / radix.bits(), report::floor_name(radix));
    let mut series = vec![
        bound(curves, format!("{floor_name} + 1/n"), '·', |n| {
            floor + 1.0 / n
        }),
        bound(curves, floor_name, '─', |_| floor),
    ];
    series.extend(measured(curves, |point| point.metrics.length.to_f64()));
    // A lone curve is shown closely, even if that leaves the upper line out of sight.
    let least_bound = floor + 1.0 / curves.curves[0].points.len() as f64;
    let top = values(&series[2..]).fold(
        if curves.curves.len() > 1 {
            least_bound
        } else {
            floor + 0.01
        },
        f64::max,
    );
    series.drain(..usize::from(top < least_bound));
    chart(
        curves,
        cursor,
        format!("L, {}/symbol", radix.unit()),
        floor..=top,
        false,
        series,
    )
}

fn redundancy_chart(curves: &Curves, cursor: usize) -> Chart {
    let digit = curves.curves[0].design.radix.bits();
    let mut series = vec![bound(
        curves,
        if digit == 1.0 {
            "1/n".into()
        } else {
            "1 digit/n".into()
        },
        '·',
        |n| digit / n,
    )];
    series.extend(measured(curves, |point| point.metrics.redundancy));
    let least = values(&series)
        .filter(|&value| value > 0.0)
        .fold(digit / 10.0, f64::min);
    let top = values(&series).fold(digit, f64::max);
    // A redundancy of 0 has no logarithm: it is drawn on the axis.
    series
        .iter_mut()
        .flat_map(|series| &mut series.points)
        .for_each(|point| point.1 = point.1.max(least));
    chart(
        curves,
        cursor,
        "Redundancy, bits/symbol".into(),
        least..=top,
        true,
        series,
    )
}

fn chart(
    curves: &Curves,
    cursor: usize,
    y_title: String,
    y: std::ops::RangeInclusive<f64>,
    log_y: bool,
    series: Vec<Series>,
) -> Chart {
    let x = 1.0..=curves.curves[0].points.len() as f64;
    Chart {
        whole_x: true,
        log_y,
        cursor: Some(cursor as f64),
        ..Chart::new("n", x, &y_title, y, series)
    }
}

fn bound(curves: &Curves, name: String, glyph: char, value: impl Fn(f64) -> f64) -> Series {
    let span = curves.curves[0].points.len() as f64 - 1.0;
    let points = (0..=200)
        .map(|step| 1.0 + span * f64::from(step) / 200.0)
        .map(|n| (n, value(n)));
    Series::new(
        name,
        glyph,
        if glyph == '─' {
            theme::GOOD
        } else {
            theme::MUTED
        },
        Mark::Line,
        points,
    )
}

/// The first curve last, so that it lies on top.
fn measured(curves: &Curves, value: impl Fn(&SweepPoint) -> f64) -> Vec<Series> {
    let series = |(curve, (glyph, style)): (&Curve, _)| {
        let points = curve
            .points
            .iter()
            .flatten()
            .map(|point| (point.n as f64, value(point)));
        Series::new(
            curve.design.method.title(),
            glyph,
            style,
            Mark::Points,
            points,
        )
    };
    curves
        .curves
        .iter()
        .zip([('●', theme::KEY), ('○', theme::RIVAL)])
        .map(series)
        .rev()
        .collect()
}

fn values(series: &[Series]) -> impl Iterator<Item = f64> {
    series
        .iter()
        .flat_map(|series| &series.points)
        .map(|point| point.1)
}
