//! The charts of typical sets and of codes that may fail.

use super::chart::{Chart, Mark, Scale, Series, SeriesRole};
use crate::engine::Typicality;

/// An error this close to 0 or 1 cannot be told from it on a chart.
const FLAT_ERROR: f64 = 0.001;
/// The most steps of the least error that are drawn without a line between them.
const MAX_SEPARATE_POINTS: f64 = 8.0;

/// The probability of the blocks of each rate, with the band H ± ε that makes a block typical.
pub(crate) fn histogram(typical: &Typicality) -> Chart {
    let mut with_others = Vec::new();
    let mut typical_alone = Vec::new();
    let mut highest: f64 = 0.0;
    for bin in &typical.histogram.bins {
        // Where a bin has blocks of both kinds, the typical part is drawn over the whole.
        if bin.others > 0.0 {
            with_others.push((bin.rate, bin.probability()));
        }
        if bin.typical > 0.0 {
            typical_alone.push((bin.rate, bin.typical));
        }
        highest = highest.max(bin.probability());
    }
    let epsilon = typical.epsilon.to_f64();
    let band = [typical.entropy - epsilon, typical.entropy + epsilon];
    let bars = Mark::Bars {
        width: typical.histogram.width,
    };
    let series = vec![
        Series::rules("H ± ε", SeriesRole::Limit, &band),
        Series::new("not", SeriesRole::Rival, bars, with_others),
        Series::new("typical", SeriesRole::Main, bars, typical_alone),
    ];
    let rates = Scale::linear("rate", typical.shown.start..=typical.shown.end);
    Chart::new(rates, Scale::linear("P", 0.0..=highest), series)
}

/// The least chance of error that a fixed-length code of each rate can have.
pub(crate) fn error_chart(typical: &Typicality) -> Chart {
    let n = typical.n as f64;
    let mut points = Vec::new();
    for point in &typical.errors {
        points.push((point.bits as f64 / n, point.error));
    }
    let needed_rate = typical.bits as f64 / n;
    let mut lowest = typical.entropy.min(needed_rate);
    let mut highest = typical.entropy.max(needed_rate);
    // The scale keeps to where the error falls, and one point more on each side.
    for pair in typical.errors.windows(2) {
        if pair[1].error < 1.0 - FLAT_ERROR && pair[0].error > FLAT_ERROR {
            lowest = lowest.min(pair[0].bits as f64 / n);
            highest = highest.max(pair[1].bits as f64 / n);
        }
    }
    // There is no code between two whole numbers of bits, which matters where they are few.
    let is_sparse = (highest - lowest) * n <= MAX_SEPARATE_POINTS;
    let mark = if is_sparse {
        Mark::Points
    } else {
        Mark::LinkedPoints
    };
    let series = vec![
        Series::rules("H", SeriesRole::Limit, &[typical.entropy]),
        Series::new("least", SeriesRole::Main, mark, points),
    ];
    let rates = Scale::linear("rate", lowest..=highest);
    Chart::new(rates, Scale::linear("Error", 0.0..=1.0), series).with_cursor(needed_rate)
}
