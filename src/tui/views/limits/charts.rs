//! The three charts of the Limits view.

use crate::engine::{DistortionAnalysis, Typicality};
use crate::explain::limits;
use crate::theory::DistortionMeasure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Mark, Series};

/// The probability of the blocks of each rate, with the band H ± ε that makes a block typical.
pub(super) fn draw_histogram(canvas: &mut Canvas<'_>, typical: &Typicality) -> BorderLabels {
    let mut inside = Vec::new();
    let mut outside = Vec::new();
    for bar in &typical.bars {
        if bar.is_typical {
            inside.push((bar.rate, bar.probability));
        } else {
            outside.push((bar.rate, bar.probability));
        }
    }
    let epsilon = typical.epsilon.to_f64();
    let band_edges = [
        (typical.entropy - epsilon, 0.0),
        (typical.entropy + epsilon, 0.0),
    ];
    let series = vec![
        Series::new("H ± ε", '│', theme::GOOD, Mark::Rules, band_edges),
        Series::new("not", '▒', theme::RIVAL, Mark::Bars, outside),
        Series::new("typical", '█', theme::ACCENT, Mark::Bars, inside),
    ];
    let rates = typical.shown.start..=typical.shown.end;
    Chart::new("rate", rates, "P", 0.0..=1.0, series).draw(canvas);
    if typical.n < 8 {
        BorderLabels::default().footed("> doubles n: rates gather at H")
    } else {
        BorderLabels::default()
    }
}

/// The least chance of error that a fixed-length code of each rate can have.
pub(super) fn draw_errors(canvas: &mut Canvas<'_>, typical: &Typicality) -> BorderLabels {
    let n = typical.n as f64;
    let mut points = Vec::new();
    for point in &typical.errors {
        points.push((point.bits as f64 / n, point.error));
    }
    let highest_rate = points.last().map_or(1.0, |&(rate, _)| rate);
    let is_dense = points.len() > canvas.width() / 2;
    let mark = if is_dense { Mark::Line } else { Mark::Points };
    let series = vec![
        Series::new("H", '│', theme::GOOD, Mark::Rules, [(typical.entropy, 0.0)]),
        Series::new("least", '●', theme::KEY, mark, points),
    ];
    let mut chart = Chart::new("rate", 0.0..=highest_rate, "Error", 0.0..=1.0, series);
    chart.cursor = Some(typical.bits as f64 / n);
    chart.draw(canvas);
    BorderLabels::noted(format!("error {}", typical.error))
        .footed(format!("needs {}", limits::bits_needed(typical)))
}

/// The rate-distortion function R(D), with a cursor at the D that the user set.
pub(super) fn draw_distortion(
    canvas: &mut Canvas<'_>,
    analysis: &DistortionAnalysis,
) -> BorderLabels {
    let mut points = Vec::new();
    for point in &analysis.curve {
        points.push((point.distortion, point.rate));
    }
    let series = vec![Series::new("", '•', theme::KEY, Mark::Line, points)];
    let largest = analysis.largest();
    let rates = 0.0..=analysis.curve[0].rate;
    let mut chart = Chart::new("D", 0.0..=largest, "R, bits/symbol", rates, series);
    chart.cursor = Some(analysis.at.to_f64().min(largest));
    chart.draw(canvas);
    let measure = match analysis.measure {
        DistortionMeasure::Hamming => "Hamming",
        DistortionMeasure::Squared => "squared error",
    };
    BorderLabels::noted(measure).footed(limits::rate_at(analysis))
}
