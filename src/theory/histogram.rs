//! A histogram of the blocks' rates that shows their distribution, and not the choice of bins.
//!
//! Rates often lie evenly apart. Bins of an arbitrary width would then hold now one rate and now
//! two, which shows as spikes that the distribution does not have.

use std::ops::{Range, RangeInclusive};

/// Up to this many rates are each shown as a thin bar.
const FEW_RATES: usize = 16;
/// How many bins there may be, where the rates are uneven.
const BIN_COUNTS: RangeInclusive<f64> = 20.0..=60.0;

/// The blocks whose rates are at or around `rate`.
#[derive(Debug, Clone, Copy)]
pub(crate) struct RateBin {
    pub rate: f64,
    /// The probability of the typical ones among them.
    pub typical: f64,
    /// The probability of the rest.
    pub others: f64,
}

pub(crate) struct RateHistogram {
    /// The width of every bin. It is 0 if they are a few single rates.
    pub width: f64,
    pub bins: Vec<RateBin>,
}

impl RateBin {
    pub fn probability(&self) -> f64 {
        self.typical + self.others
    }
}

impl RateHistogram {
    /// `rates` are in rising order and lie in `shown`. The typical ones lie in `band`.
    pub fn new(rates: Vec<RateBin>, shown: &Range<f64>, band: &Range<f64>) -> Self {
        if rates.len() <= FEW_RATES {
            return Self {
                width: 0.0,
                bins: rates,
            };
        }
        if let Some(width) = even_spacing(&rates) {
            return Self { width, bins: rates };
        }
        let span = shown.end - shown.start;
        let band_width = band.end - band.start;
        // Bins that divide the band evenly hold only typical blocks, or none.
        let mut widths = Vec::new();
        for parts in 1..=*BIN_COUNTS.end() as u32 {
            let width = band_width / f64::from(parts);
            if BIN_COUNTS.contains(&(span / width)) {
                widths.push(width);
            }
        }
        let candidates = widths
            .iter()
            .map(|&width| Self::binned(&rates, band.start, width));
        let smoothest = candidates.min_by(|a, b| a.roughness().total_cmp(&b.roughness()));
        smoothest.unwrap_or_else(|| Self::binned(&rates, shown.start, span / BIN_COUNTS.start()))
    }

    /// Bins of `width`, with one of their edges at `edge`.
    fn binned(rates: &[RateBin], edge: f64, width: f64) -> Self {
        let bin_of = |rate: f64| ((rate - edge) / width).floor();
        let first = bin_of(rates[0].rate);
        let mut bins = Vec::new();
        for single in rates {
            let index = (bin_of(single.rate) - first) as usize;
            while bins.len() <= index {
                bins.push(RateBin {
                    rate: edge + (first + bins.len() as f64 + 0.5) * width,
                    typical: 0.0,
                    others: 0.0,
                });
            }
            bins[index].typical += single.typical;
            bins[index].others += single.others;
        }
        Self { width, bins }
    }

    /// How much the outline of the density bends, in all. A smooth hill has about the same
    /// roughness at any width, and spikes add to it.
    fn roughness(&self) -> f64 {
        let mut bends = 0.0;
        for three in self.bins.windows(3) {
            let mean_of_sides = three[0].probability().midpoint(three[2].probability());
            bends += (three[1].probability() - mean_of_sides).abs();
        }
        bends / (self.width * self.width)
    }
}

/// The distance between neighbouring rates, if it is the same for all.
fn even_spacing(rates: &[RateBin]) -> Option<f64> {
    let spacing = rates[1].rate - rates[0].rate;
    let is_even = |pair: &[RateBin]| (pair[1].rate - pair[0].rate - spacing).abs() < 1e-3 * spacing;
    rates.windows(2).all(is_even).then_some(spacing)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::source::{Extension, Source};
    use crate::support::Progress;
    use crate::theory::{TypicalSet, entropy};

    fn histogram(weights: &str, n: usize) -> RateHistogram {
        let source = Source::of(weights);
        let extension = Extension::new(&source, n, &Progress::default()).unwrap();
        let h = entropy(&source);
        let shown = h - 0.25..h + 0.25;
        let rates = TypicalSet::new(extension.runs(), n, h, 0.1).rates(&shown);
        RateHistogram::new(rates, &shown, &(h - 0.1..h + 0.1))
    }

    #[test]
    fn a_coin_gets_the_binomial_distribution() {
        let histogram = histogram("0.75 0.25", 200);
        assert!((histogram.width - 3f64.log2() / 200.0).abs() < 1e-9);
        let highest = histogram
            .bins
            .iter()
            .map(RateBin::probability)
            .fold(0.0, f64::max);
        // C(200, 50) × 0.25^50 × 0.75^150
        assert!((highest - 0.06503).abs() < 1e-5, "{highest}");
    }

    #[test]
    fn long_blocks_make_a_hill_without_spikes() {
        let sources = [
            ("0.75 0.25", 200),
            ("4 2 1 1", 100),
            ("4 3 2 1", 60),
            ("6 3 1", 150),
        ];
        for (weights, n) in sources {
            let heights: Vec<f64> = histogram(weights, n)
                .bins
                .iter()
                .map(RateBin::probability)
                .collect();
            let highest = heights.iter().copied().fold(0.0, f64::max);
            for three in heights.windows(3) {
                let spike = (three[1] - three[0].midpoint(three[2])).abs();
                assert!(spike < 0.1 * highest, "{weights}: {heights:?}");
            }
        }
    }
}
