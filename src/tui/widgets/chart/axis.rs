//! A chart's scale, laid over a row or a column of cells.

use crate::explain::chart::{Scale, Tick};

/// The scale starts in the middle of the first cell, and ends in the middle of the last.
pub(super) struct Axis {
    pub scale: Scale,
    pub cells: usize,
    /// The distance between two ticks.
    step: f64,
}

impl Axis {
    /// An axis with a tick about every eight cells.
    pub fn horizontal(scale: &Scale, cells: usize) -> Self {
        Self {
            scale: scale.clone(),
            cells,
            step: scale.step_for((cells / 8 + 1).max(3)),
        }
    }

    /// The finest axis that holds the whole scale and has a round tick every so many cells. Over a
    /// few rows, ticks that are rounded to the nearest one would look uneven.
    pub fn upright(scale: &Scale, cells: usize) -> Self {
        let least_pitch = if cells > 8 { 2 } else { 1 };
        let fewest_ticks = 2 + cells / 16;
        let mut finest: Option<Self> = None;
        for step in scale.round_steps(scale.span() / cells as f64) {
            // More cells between two ticks would leave the end of the scale out of sight.
            let most_pitch = (step * cells as f64 / scale.span()) as usize;
            for pitch in (least_pitch..=most_pitch.min(cells - 1)).rev().take(3) {
                let axis = Self::with_pitch(scale, cells, step, pitch);
                let holds_scale = scale.end < axis.scale.end + 0.49 * step / pitch as f64;
                let is_finer = finest
                    .as_ref()
                    .is_none_or(|best| axis.scale.span() < 0.999 * best.scale.span());
                if holds_scale && is_finer && axis.scale.multiples(step).count() >= fewest_ticks {
                    finest = Some(axis);
                }
            }
        }
        finest.unwrap_or_else(|| Self {
            scale: scale.clone(),
            cells,
            step: scale.step_for(cells / 2),
        })
    }

    /// The axis that starts where `scale` does, with a tick every `pitch` cells.
    fn with_pitch(scale: &Scale, cells: usize, step: f64, pitch: usize) -> Self {
        let per_cell = step / pitch as f64;
        let mut scale = scale.clone();
        scale.start = (scale.start / per_cell + 0.5).floor() * per_cell;
        scale.end = scale.start + (cells - 1) as f64 * per_cell;
        Self { scale, cells, step }
    }

    /// Where `value` lies, in cells from the outer edge of the first.
    pub fn place(&self, value: f64) -> f64 {
        // The excess keeps rounding errors from deciding on which side of a cell's middle it is.
        self.scale.share(value) * (self.cells - 1) as f64 + 0.500_001
    }

    pub fn cell(&self, value: f64) -> Option<usize> {
        let place = self.place(value);
        (place >= 0.0 && place < self.cells as f64).then_some(place as usize)
    }

    pub fn ticks(&self) -> Vec<Tick> {
        self.scale.ticks(self.step)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn upright_ticks_fall_on_whole_rows_and_the_range_stays_in_sight() {
        let ranges = [
            0.7219..=1.4,
            0.0..=1.0,
            1.8464..=1.9,
            -4.5..=0.0,
            0.0..=0.0031,
            0.0..=19.0,
        ];
        for range in ranges {
            for rows in 4..40 {
                let axis = Axis::upright(&Scale::linear("", range.clone()), rows);
                assert_eq!(axis.cell(*range.start()), Some(0), "{range:?} in {rows}");
                assert!(axis.cell(*range.end()).is_some(), "{range:?} in {rows}");
                let ticks = axis.ticks();
                assert!(ticks.len() >= 2, "{range:?} in {rows}");
                for tick in ticks {
                    let place = axis.place(tick.value);
                    assert!((place.fract() - 0.5).abs() < 1e-4, "{range:?} in {rows}");
                }
            }
        }
    }
}
