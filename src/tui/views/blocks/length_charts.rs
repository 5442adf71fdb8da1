//! The chart of L, or of the redundancy, against n.

use crate::engine::{Curves, Document};
use crate::explain::sweep_charts::{has_redundancy, last_n, length_chart, redundancy_chart};
use crate::support::figures;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;

/// The width of the legend of L, with a short title.
const LEGEND_WIDTH: usize = 48;
const MIN_CHART_WIDTH: usize = 28;
/// From this width on, both charts stand side by side with their full legends.
const ROOMY_WIDTH: usize = 140;
const MIN_HEIGHT_TO_STACK: usize = 20;

pub(super) fn draw(
    canvas: &mut Canvas<'_>,
    curves: &Curves,
    document: &Document,
    log_scale: bool,
) -> BorderLabels {
    let n = document.design.n;
    if !has_redundancy(curves) && log_scale {
        let reason = "No n has a redundancy above 0, so a log scale shows nothing.";
        canvas.placeholder(reason, theme::PLAIN);
    } else if !has_redundancy(curves) {
        length_chart(curves, n).draw(canvas);
    } else if log_scale {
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

/// Draws L. Where there is room, the redundancy stands beside or below it, since its log scale
/// shows the differences that are too small to see in L.
fn draw_length_and_redundancy(canvas: &mut Canvas<'_>, curves: &Curves, n: usize) {
    let width = canvas.width();
    let height = canvas.height();
    let mut lengths = length_chart(curves, n);
    let mut redundancies = redundancy_chart(curves, n);
    if width < ROOMY_WIDTH && height >= MIN_HEIGHT_TO_STACK {
        lengths.draw(&mut canvas.part(0, 0, width, height / 2));
        redundancies.draw(&mut canvas.below(height / 2));
        return;
    }
    if width < LEGEND_WIDTH + MIN_CHART_WIDTH {
        lengths.draw(canvas);
        return;
    }
    // Each legend keeps to one row. That of L names the methods for both charts.
    if width < ROOMY_WIDTH {
        lengths.y.title = "L".into();
        redundancies.y.title = "Redundancy".into();
        for series in &mut redundancies.series[1..] {
            series.name.clear();
        }
    }
    let left = LEGEND_WIDTH.max(width / 2);
    lengths.draw(&mut canvas.part(0, 0, left, height));
    redundancies.draw(&mut canvas.part(left, 0, width, height));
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
