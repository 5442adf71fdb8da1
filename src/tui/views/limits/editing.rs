//! The number that each pane lets the user set.

use crate::engine::Document;
use crate::import::read_weight;
use crate::source::{Direction, Weight};
use crate::support::Failure;
use crate::theory::{DistortionMeasure, RateDistortion};
use crate::tui::dialogs::Field;
use crate::tui::session::Session;

#[derive(Debug, Clone, Copy)]
pub(super) enum LimitValue {
    Epsilon,
    Error,
    Distortion { largest: f64 },
}

impl LimitValue {
    fn get(self, document: &Document) -> &Weight {
        match self {
            Self::Epsilon => document.limits.epsilon(),
            Self::Error => document.limits.error(),
            Self::Distortion { .. } => document.limits.distortion(),
        }
    }

    fn set(self, document: &mut Document, value: Weight) -> Result<(), Failure> {
        match self {
            Self::Epsilon => document.limits.set_epsilon(value),
            Self::Error => document.limits.set_error(value),
            Self::Distortion { .. } => document.limits.set_distortion(value),
        }
    }

    pub fn field(self, document: &Document, typed: Option<char>) -> Field {
        let label = match self {
            Self::Epsilon => "ε, the half-width of the typical band",
            Self::Error => "The chance of error to allow",
            Self::Distortion { .. } => "D, the mean distortion",
        };
        Field::in_cell(
            label,
            self.get(document).text(),
            typed,
            move |text, session| self.set(&mut session.document, read_weight(text)?),
        )
    }

    /// Moves to the next round value: along the curve for D, and in the leading digit for the others.
    pub fn step(self, document: &mut Document, direction: Direction) -> Result<(), Failure> {
        let mut value = self.get(document).to_f64();
        // A step is the largest power of ten within this scale.
        let scale = if let Self::Distortion { largest } = self {
            value = value.min(largest);
            largest / 10.0
        } else if value == 0.0 {
            0.001
        } else if direction == Direction::Up {
            value * 1.001
        } else {
            value * 0.999
        };
        self.set(document, next_round_value(value, scale, direction)?)
    }
}

fn next_round_value(value: f64, scale: f64, direction: Direction) -> Result<Weight, Failure> {
    /// What keeps 2.9999999 steps from being taken for fewer than 3.
    const SLACK: f64 = 1e-6;
    let exponent = scale.max(1e-100).log10().floor() as i32;
    let steps = value / 10f64.powi(exponent);
    let next = if direction == Direction::Up {
        (steps + SLACK).floor() + 1.0
    } else {
        ((steps - SLACK).ceil() - 1.0).max(0.0)
    };
    let exact: Weight = format!("{}e{exponent}", next.abs()).parse()?;
    Ok(Weight::decimal(exact.value().clone()))
}

pub(super) fn other_measure(session: &mut Session) -> Result<(), Failure> {
    let document = &mut session.document;
    document.limits.measure = match document.limits.measure {
        DistortionMeasure::Hamming => DistortionMeasure::Squared,
        DistortionMeasure::Squared => DistortionMeasure::Hamming,
    };
    RateDistortion::new(&document.source, document.limits.measure)?;
    Ok(())
}
