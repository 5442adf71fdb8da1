//! The rate-distortion function R(D): in words, as a table and as a chart.

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};
use super::{Cell, ColumnKind, Page, Table};
use crate::engine::DistortionAnalysis;
use crate::support::figures;
use crate::theory::DistortionMeasure;

/// The rate at the cursor: "R(0.1) = 0.412295 bits".
pub(crate) fn rate_at(distortion: &DistortionAnalysis) -> String {
    format!("R({}) = {:.6} bits", distortion.at, distortion.rate)
}

/// The curve as a table, and after it the rate at the cursor if `with_rate`.
pub(crate) fn page(analysis: &DistortionAnalysis, with_rate: bool) -> Page {
    let measure = match analysis.measure {
        DistortionMeasure::Hamming => "Hamming",
        DistortionMeasure::Squared => "squared",
    };
    let largest = figures::small(analysis.largest());
    let columns = [
        ("distortion", ColumnKind::Number),
        ("rate", ColumnKind::Number),
    ];
    let mut rows = Vec::new();
    for point in &analysis.curve {
        rows.push(vec![
            Cell::small(point.distortion),
            Cell::new(format!("{:.6}", point.rate), point.rate),
        ]);
    }

    let mut page = Page::default();
    page.heading(format!(
        "R(D) for {measure} distortion, 0 from D = {largest} on"
    ));
    page.table(Table::new(&columns, rows));
    page.chart(chart(analysis));
    if with_rate {
        page.text(rate_at(analysis));
    }
    page
}

/// The rate-distortion function R(D), with a cursor at the D that the user set.
pub(crate) fn chart(analysis: &DistortionAnalysis) -> Chart {
    let mut points = Vec::new();
    for point in &analysis.curve {
        points.push((point.distortion, point.rate));
    }
    let series = vec![Series::new("", SeriesRole::Main, Mark::Line, points)];
    let largest = analysis.largest();
    let distortions = Scale::linear("D", 0.0..=largest);
    let rates = Scale::linear("R, bits/symbol", 0.0..=analysis.curve[0].rate);
    Chart::new(distortions, rates, series).with_cursor(analysis.at.to_f64().min(largest))
}
