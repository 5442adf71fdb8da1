//! The three charts of the Limits view.

use crate::engine::{DistortionAnalysis, Typicality};
use crate::explain::limits;
use crate::theory::DistortionMeasure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::draw::theme;
use crate::tui::views::BorderLabels;
use crate::tui::widgets::{Chart, Mark, Series};

pub(super) fn histogram(canvas: &mut Canvas<'_>, typical: &Typicality) -> BorderLabels {
    let (entropy, epsilon) = (typical.entropy, typical.epsilon.to_f64());
    let bars = |wanted| {
        typical
            .bars
            .iter()
            .filter(move |bar| bar.is_typical == wanted)
            .map(|bar| (bar.rate, bar.probability))
    };
    let series = vec![
        Series::new(
            "H ± ε",
            '│',
            theme::GOOD,
            Mark::Rules,
            [entropy - epsilon, entropy + epsilon].map(|edge| (edge, 0.0)),
        ),
        Series::new("not", '▒', theme::RIVAL, Mark::Bars, bars(false)),
        Series::new("typical", '█', theme::ACCENT, Mark::Bars, bars(true)),
    ];
    Chart::new(
        "rate",
        typical.shown.start..=typical.shown.end,
        "P",
        0.0..=1.0,
        series,
    )
    .draw(canvas);
    BorderLabels::default().footed(if typical.n < 8 {
        "> doubles n: rates gather at H"
    } else {
        ""
    })
}

pub(super) fn errors(canvas: &mut Canvas<'_>, typical: &Typicality) -> BorderLabels {
    let rate = |bits: usize| bits as f64 / typical.n as f64;
    let points: Vec<_> = typical
        .errors
        .iter()
        .map(|point| (rate(point.bits), point.error))
        .collect();
    let most = points.last().map_or(1.0, |point| point.0);
    let mark = if points.len() > canvas.width() / 2 {
        Mark::Line
    } else {
        Mark::Points
    };
    let series = vec![
        Series::new("H", '│', theme::GOOD, Mark::Rules, [(typical.entropy, 0.0)]),
        Series::new("least", '●', theme::KEY, mark, points),
    ];
    Chart {
        cursor: Some(rate(typical.bits)),
        ..Chart::new("rate", 0.0..=most, "Error", 0.0..=1.0, series)
    }
    .draw(canvas);
    BorderLabels::noted(format!("error {}", typical.error))
        .footed(format!("needs {}", limits::bits_needed(typical)))
}

pub(super) fn distortion(canvas: &mut Canvas<'_>, distortion: &DistortionAnalysis) -> BorderLabels {
    let (largest, top) = (distortion.largest(), distortion.curve[0].rate);
    let series = vec![Series::new(
        "",
        '•',
        theme::KEY,
        Mark::Line,
        distortion
            .curve
            .iter()
            .map(|point| (point.distortion, point.rate)),
    )];
    Chart {
        cursor: Some(distortion.at.to_f64().min(largest)),
        ..Chart::new("D", 0.0..=largest, "R, bits/symbol", 0.0..=top, series)
    }
    .draw(canvas);
    BorderLabels::noted(if distortion.measure == DistortionMeasure::Hamming {
        "Hamming"
    } else {
        "squared error"
    })
    .footed(limits::rate_at(distortion))
}
