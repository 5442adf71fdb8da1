//! The three charts of the Limits view.

use crate::engine::{DistortionAnalysis, Typicality};
use crate::explain::{distortion, limit_charts};
use crate::support::figures;
use crate::theory::DistortionMeasure;
use crate::tui::draw::canvas::Canvas;
use crate::tui::views::BorderLabels;

/// The probability of the blocks of each rate, with the band H ± ε that makes a block typical.
pub(super) fn draw_histogram(canvas: &mut Canvas<'_>, typical: &Typicality) -> BorderLabels {
    limit_charts::histogram(typical).draw(canvas);
    if typical.n < 8 {
        BorderLabels::default().footed("> doubles n: rates gather at H")
    } else {
        BorderLabels::default()
    }
}

/// The least chance of error that a fixed-length code of each rate can have.
pub(super) fn draw_errors(canvas: &mut Canvas<'_>, typical: &Typicality) -> BorderLabels {
    limit_charts::error_chart(typical).draw(canvas);
    BorderLabels::default().footed(format!("needs {}", figures::counted(typical.bits, "bits")))
}

/// The rate-distortion function R(D), with a cursor at the D that the user set.
pub(super) fn draw_distortion(
    canvas: &mut Canvas<'_>,
    analysis: &DistortionAnalysis,
) -> BorderLabels {
    distortion::chart(analysis).draw(canvas);
    let measure = match analysis.measure {
        DistortionMeasure::Hamming => "Hamming",
        DistortionMeasure::Squared => "squared error",
    };
    BorderLabels::noted(measure).footed(distortion::rate_at(analysis))
}
