//! One axis of a chart: which cell a value falls in, and where the round values are.

/// Values from `low` to `high`, spread over some cells.
pub(super) struct Axis {
    pub low: f64,
    pub high: f64,
    pub cells: usize,
}

impl Axis {
    pub fn new(low: f64, high: f64, cells: usize) -> Self {
        let low = if low.is_finite() { low } else { 0.0 };
        Self {
            low,
            high: if high.is_finite() && high - low > 1e-12 {
                high
            } else {
                low + 1.0
            },
            cells,
        }
    }

    pub fn place(&self, value: f64) -> f64 {
        (value - self.low) / (self.high - self.low) * (self.cells - 1) as f64
    }

    pub fn cell(&self, value: f64) -> Option<usize> {
        let cell = self.place(value).round();
        (cell >= 0.0 && cell < self.cells as f64).then_some(cell as usize)
    }

    pub fn value(&self, cell: usize) -> f64 {
        self.low + (self.high - self.low) * cell as f64 / (self.cells - 1) as f64
    }

    /// The least round step that gives at most about `most` ticks.
    pub fn step(&self, most: usize, whole: bool) -> f64 {
        let rough =
            ((self.high - self.low) / most.max(2) as f64).max(if whole { 1.0 } else { 0.0 });
        round_steps(rough, &[1.0, 2.0, 5.0]).next().unwrap_or(rough)
    }

    /// The finest scale that still shows the whole range and has a round step every so many cells,
    /// with that step. Over a few rows, ticks that are rounded to the nearest one look uneven.
    pub fn evenly_ticked(self, whole: bool) -> (Self, f64) {
        let (last, span) = ((self.cells - 1) as f64, self.high - self.low);
        let pitches = 1 + usize::from(self.cells > 8)..self.cells;
        let fewest = if whole { 2 } else { 2 + self.cells / 12 };
        let scale = |(step, pitch): (f64, usize)| {
            let unit = step / pitch as f64;
            let low = (self.low / unit).round() * unit;
            let axis = Self {
                low,
                high: low + last * unit,
                cells: self.cells,
            };
            let holds_range = axis.cell(self.low) == Some(0) && axis.cell(self.high).is_some();
            (holds_range && axis.ticks(step).len() >= fewest).then_some((axis, step))
        };
        let least = span / (last + 1.0);
        let steps = if whole {
            round_steps(least.max(1.0), &[1.0, 2.0, 5.0])
        } else {
            round_steps(least, &[1.0, 2.0, 2.5, 5.0])
        };
        let scales = steps
            .flat_map(|step| pitches.clone().map(move |pitch| (step, pitch)))
            .filter_map(scale);
        let finest = scales
            .min_by(|a, b| ((a.0.high - a.0.low) as f32).total_cmp(&((b.0.high - b.0.low) as f32)));
        finest.unwrap_or_else(|| {
            let step = self.step(self.cells / 2, whole);
            (self, step)
        })
    }

    /// The multiples of `step`, with their labels.
    pub fn ticks(&self, step: f64) -> Vec<(f64, String)> {
        let is_whole = |value: f64| (value / value.round() - 1.0).abs() < 1e-9;
        let places = (0..7)
            .find(|&places| is_whole(step * 10f64.powi(places as i32)))
            .unwrap_or(7usize);
        let multiples =
            (self.low / step - 1e-9).ceil() as i64..=(self.high / step + 1e-9).floor() as i64;
        multiples
            .map(|multiple| multiple as f64 * step)
            .map(|value| {
                (
                    value,
                    if places > 6 || step > 1e6 {
                        format!("{value:.1e}")
                    } else {
                        format!("{value:.places$}")
                    },
                )
            })
            .collect()
    }
}

/// The `factors` times the next few powers of ten, from `least` on.
fn round_steps(least: f64, factors: &'static [f64]) -> impl Iterator<Item = f64> {
    let first = least.log10().floor() as i32;
    let steps = (first..first + 3)
        .flat_map(move |power| factors.iter().map(move |factor| factor * 10f64.powi(power)));
    steps.filter(move |&step| step >= least * 0.999)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn even_ticks_fall_on_whole_rows_and_the_range_stays_in_sight() {
        for (low, high) in [
            (0.7219, 1.4),
            (0.0, 1.0),
            (1.8464, 1.9),
            (-4.5, 0.0),
            (0.0, 0.0031),
            (0.0, 19.0),
        ] {
            for rows in 4..40 {
                let (axis, step) = Axis::new(low, high, rows).evenly_ticked(false);
                assert!(
                    axis.cell(low) == Some(0) && axis.cell(high).is_some(),
                    "{low} to {high} in {rows}"
                );
                let places: Vec<_> = axis
                    .ticks(step)
                    .iter()
                    .map(|(value, _)| axis.place(*value))
                    .collect();
                assert!(
                    places.len() >= 2
                        && places
                            .iter()
                            .all(|place| (place - place.round()).abs() < 1e-6)
                );
            }
        }
    }
}
