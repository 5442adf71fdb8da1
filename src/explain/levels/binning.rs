//! Bins of codeword lengths that show the distribution, and not the choice of bins.
//!
//! The blocks of a 0.9 coin have lengths in clusters, log₂ 9 = 3.17 bits apart. Bins of 8 bits
//! would hold now two clusters and now three, and their bars would jump by half. Bins of 9.51 bits
//! hold three each. So the widths that are tried are whole numbers and multiples of such steps,
//! and the one that gives the smoothest bars is taken.

use std::ops::RangeInclusive;

/// With fewer rows than this, there is no distribution to see.
const MIN_ROWS: usize = 3;
/// The probability at each end that is left to the first or last row, times the number of rows.
const TAIL: f64 = 0.05;
/// The places within one digit at which the bins' edges are tried.
const PHASES: usize = 16;
/// A probability too small to show as a bar. It keeps the logarithm of an empty bin finite.
const UNSEEN: f64 = 1e-4;

/// The lengths that codewords have, in rising order, with their probabilities.
#[derive(Default)]
pub(super) struct LengthMasses {
    lengths: Vec<usize>,
    /// The probability of each length and all shorter ones.
    through: Vec<f64>,
}

/// Bins of one width. Bin 0 starts at `origin`.
#[derive(Debug, Clone, Copy)]
struct Bins {
    origin: f64,
    width: f64,
}

impl Bins {
    /// The shortest length in a bin.
    fn start(self, bin: i64) -> usize {
        (self.origin + bin as f64 * self.width).ceil().max(0.0) as usize
    }

    /// The bins that hold some of `lengths`.
    fn covering(self, lengths: &RangeInclusive<usize>) -> RangeInclusive<i64> {
        let holding = |length: usize| ((length as f64 - self.origin) / self.width).floor() as i64;
        holding(*lengths.start())..=holding(*lengths.end())
    }
}

impl LengthMasses {
    pub fn push(&mut self, length: usize, probability: f64) {
        let before = self.through.last().copied().unwrap_or(0.0);
        self.lengths.push(length);
        self.through.push(before + probability);
    }

    /// The lengths of each row. No row has both `edge` and a shorter length. `steps` are the
    /// distances at which the lengths may cluster.
    pub fn rows(&self, most_rows: usize, edge: usize, steps: &[f64]) -> Vec<RangeInclusive<usize>> {
        let most_rows = most_rows.max(MIN_ROWS);
        let (Some(&shortest), Some(&longest)) = (self.lengths.first(), self.lengths.last()) else {
            return Vec::new();
        };
        if longest - shortest < most_rows {
            return (shortest..=longest).map(|only| only..=only).collect();
        }
        if self.lengths.len() <= most_rows {
            return self.lengths.iter().map(|&only| only..=only).collect();
        }
        let tail = TAIL / most_rows as f64;
        let first = self
            .quantile(tail)
            .min(edge.saturating_sub(1))
            .max(shortest);
        let last = self.quantile(1.0 - tail).max(edge).min(longest);
        let middle = first..=last;
        let bins = self.smoothest(&middle, most_rows, edge, steps);
        let shown = widened(
            bins.covering(&middle),
            bins.covering(&(shortest..=longest)),
            most_rows,
        );

        // The first and the last row take the tails.
        let mut rows = Vec::new();
        let mut start = shortest;
        for bin in shown.skip(1) {
            let next = bins.start(bin);
            if next > start && next <= longest {
                rows.push(start..=next - 1);
                start = next;
            }
        }
        rows.push(start..=longest);
        rows
    }

    /// The first length by which this share of the probability is reached.
    fn quantile(&self, share: f64) -> usize {
        let index = self.through.partition_point(|&through| through < share);
        self.lengths[index.min(self.lengths.len() - 1)]
    }

    /// The probability of all lengths below `length`.
    fn before(&self, length: usize) -> f64 {
        match self.lengths.partition_point(|&other| other < length) {
            0 => 0.0,
            count => self.through[count - 1],
        }
    }

    /// The best bins that cover `middle` in `most_rows` rows, with one that starts at `edge`.
    fn smoothest(
        &self,
        middle: &RangeInclusive<usize>,
        most_rows: usize,
        edge: usize,
        steps: &[f64],
    ) -> Bins {
        let span = middle.clone().count() as f64;
        let edge = edge as f64;
        if span <= most_rows as f64 {
            return Bins {
                origin: edge,
                width: 1.0,
            };
        }
        // This width fits wherever the edge is. One a little less may, too.
        let safe_width = span / (most_rows - 1) as f64;
        let least_width = span / most_rows as f64;
        let mut best = Bins {
            origin: edge,
            width: safe_width.ceil(),
        };
        // The last is a quarter wider, in case the others beat with a step that is not known.
        let mut widths = vec![least_width.ceil(), (1.25 * safe_width).ceil()];
        for step in steps {
            widths.push((least_width / step).ceil() * step);
            widths.push((safe_width / step).ceil() * step);
        }
        let mut least_roughness = self.roughness(best, middle);
        for width in widths {
            for phase in 0..PHASES {
                let origin = edge - phase as f64 / PHASES as f64;
                let bins = Bins { origin, width };
                let roughness = self.roughness(bins, middle);
                if roughness < least_roughness && bins.covering(middle).count() <= most_rows {
                    best = bins;
                    least_roughness = roughness;
                }
            }
        }
        best
    }

    /// How far the bars are from a bell, counted more for wider bins. The logarithm of a bell is
    /// a parabola at any width, so its third differences are 0.
    fn roughness(&self, bins: Bins, middle: &RangeInclusive<usize>) -> f64 {
        let mut masses = Vec::new();
        for bin in bins.covering(middle) {
            let mass = self.before(bins.start(bin + 1)) - self.before(bins.start(bin));
            masses.push(mass.max(0.0) + UNSEEN);
        }
        let mut sum = 0.0;
        let mut weights = 0.0;
        for four in masses.windows(4) {
            let third_difference = (four[3] / four[0]).ln() - 3.0 * (four[2] / four[1]).ln();
            let weight = four[1] + four[2];
            sum += weight * third_difference.abs();
            weights += weight;
        }
        if masses.len() < 4 {
            f64::INFINITY
        } else {
            bins.width * sum / weights
        }
    }
}

/// The bins `shown`, and on both sides as many more of `all` as make `most` bins.
fn widened(
    shown: RangeInclusive<i64>,
    all: RangeInclusive<i64>,
    most: usize,
) -> RangeInclusive<i64> {
    let spare = most.saturating_sub(shown.clone().count()) as i64;
    let free_before = shown.start() - all.start();
    let free_after = all.end() - shown.end();
    let before = free_before.min((spare / 2).max(spare - free_after));
    let after = free_after.min(spare - before);
    shown.start() - before..=shown.end() + after
}
