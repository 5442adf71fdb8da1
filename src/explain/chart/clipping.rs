//! The part of a line that lies inside a chart's scales.

use std::ops::{Range, RangeInclusive};

/// From the least to the greatest t in 0 to 1 for which `start + t × change` lies `within` these
/// bounds. If there is no such t, the range starts above its end.
pub(crate) fn part_within(start: f64, change: f64, within: RangeInclusive<f64>) -> Range<f64> {
    if change == 0.0 {
        return if within.contains(&start) {
            0.0..1.0
        } else {
            1.0..0.0
        };
    }
    let at_low = (within.start() - start) / change;
    let at_high = (within.end() - start) / change;
    at_low.min(at_high).max(0.0)..at_low.max(at_high).min(1.0)
}
