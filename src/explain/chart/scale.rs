//! One scale of a chart: where a value lies on it, and where the round values are.

use std::ops::RangeInclusive;

/// A scale from `start` to `end`. On a log scale those two, and all steps, are powers of ten.
#[derive(Debug, Clone)]
pub(crate) struct Scale {
    pub title: String,
    pub kind: ScaleKind,
    pub start: f64,
    pub end: f64,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum ScaleKind {
    Linear,
    /// Linear, with ticks only at whole numbers.
    Whole,
    Log,
}

/// A round value on a scale.
pub(crate) struct Tick {
    pub value: f64,
    pub label: String,
}

impl Scale {
    pub fn linear(title: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        Self::new(title, ScaleKind::Linear, *range.start(), *range.end())
    }

    pub fn whole(title: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        Self::new(title, ScaleKind::Whole, *range.start(), *range.end())
    }

    /// `range` is widened, if need be, until it holds two powers of ten.
    pub fn log(title: impl Into<String>, range: RangeInclusive<f64>) -> Self {
        let end = range.end().log10();
        let start = range.start().log10().min(end.floor() - 1.0);
        Self::new(title, ScaleKind::Log, start, end)
    }

    /// A range that is empty or not finite becomes one of length 1.
    fn new(title: impl Into<String>, kind: ScaleKind, start: f64, end: f64) -> Self {
        let start = if start.is_finite() { start } else { 0.0 };
        let least_span = 1e-12 * start.abs().max(1e-200);
        let is_usable = end.is_finite() && end - start > least_span;
        Self {
            title: title.into(),
            kind,
            start,
            end: if is_usable {
                end
            } else {
                start + start.abs().max(1.0)
            },
        }
    }

    pub fn span(&self) -> f64 {
        self.end - self.start
    }

    /// How far along the scale `value` lies: 0 at its start and 1 at its end.
    pub fn share(&self, value: f64) -> f64 {
        let position = match self.kind {
            ScaleKind::Linear | ScaleKind::Whole => value,
            ScaleKind::Log => value.log10(),
        };
        (position - self.start) / self.span()
    }

    /// The round steps from `least` on, over three powers of ten.
    pub fn round_steps(&self, least: f64) -> Vec<f64> {
        let least = match self.kind {
            ScaleKind::Linear => least,
            ScaleKind::Whole | ScaleKind::Log => least.max(1.0),
        };
        let first_power = least.log10().floor() as i32;
        let mut steps = Vec::new();
        for power in first_power..first_power + 3 {
            for factor in [1.0, 2.0, 2.5, 5.0] {
                let step = factor * 10f64.powi(power);
                let suits_kind = self.kind == ScaleKind::Linear || step.fract() == 0.0;
                if suits_kind && step >= least * 0.999 {
                    steps.push(step);
                }
            }
        }
        steps
    }

    /// The least round step that gives at most about `most` ticks.
    pub fn step_for(&self, most: usize) -> f64 {
        let rough = self.span() / most.max(2) as f64;
        self.round_steps(rough).first().copied().unwrap_or(rough)
    }

    /// The numbers k for which k × `step` is on the scale.
    pub fn multiples(&self, step: f64) -> RangeInclusive<i64> {
        let first = (self.start / step - 1e-9).ceil();
        let last = (self.end / step + 1e-9).floor();
        first as i64..=last as i64
    }

    /// A tick at each multiple of `step`.
    pub fn ticks(&self, step: f64) -> Vec<Tick> {
        let mut ticks = Vec::new();
        for multiple in self.multiples(step) {
            let position = multiple as f64 * step;
            ticks.push(match self.kind {
                ScaleKind::Linear | ScaleKind::Whole => linear_tick(position, step),
                ScaleKind::Log => power_tick(position as i32),
            });
        }
        ticks
    }
}

/// The label has as many digits as it takes to tell the tick from its neighbours.
fn linear_tick(value: f64, step: f64) -> Tick {
    let step_power = (step * 1.001).log10().floor();
    let has_half = (step / 10f64.powf(step_power) - 2.5).abs() < 0.1;
    let last_power = step_power - f64::from(has_half);
    let is_tiny = last_power < -6.0 && value.abs() < 1e-3;
    let label = if value == 0.0 && (is_tiny || step > 1e6) {
        "0".to_owned()
    } else if is_tiny || step > 1e6 {
        let digits = ((value.abs() * 1.001).log10().floor() - last_power) as usize;
        format!("{value:.digits$e}")
    } else {
        let places = (-last_power).max(0.0) as usize;
        format!("{value:.places$}")
    };
    Tick { value, label }
}

fn power_tick(power: i32) -> Tick {
    let value = 10f64.powi(power);
    let label = if power.abs() > 3 {
        format!("1e{power}")
    } else {
        let places = (-power).max(0) as usize;
        format!("{value:.places$}")
    };
    Tick { value, label }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn labels(scale: Scale, most: usize) -> String {
        let ticks = scale.ticks(scale.step_for(most));
        let labels: Vec<String> = ticks.into_iter().map(|tick| tick.label).collect();
        labels.join(" ")
    }

    #[test]
    fn ticks_are_round_and_their_labels_differ() {
        let linear = |range, most| labels(Scale::linear("", range), most);
        assert_eq!(linear(0.0..=1.0, 4), "0.00 0.25 0.50 0.75 1.00");
        assert_eq!(linear(0.0..=4e-9, 2), "0 2e-9 4e-9");
        assert_eq!(linear(1.0..=1.0000002, 2), "1.0000000 1.0000001 1.0000002");
        assert_eq!(labels(Scale::whole("", 1.0..=3.0), 9), "1 2 3");
        assert_eq!(labels(Scale::log("", 1e-4..=0.5), 9), "1e-4 0.001 0.01 0.1");
        assert_eq!(labels(Scale::log("", 0.3..=0.5), 9), "0.01 0.1");
    }
}
