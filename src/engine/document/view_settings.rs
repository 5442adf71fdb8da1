//! The parts of a document that belong to one view each.

use std::ops::Range;

use super::target_efficiency::TargetEfficiency;
use crate::source::{Alphabet, Chain, Joint, Weight};
use crate::support::{
    Failure, Fraction, HasSettings, Setting, SettingValue, ValueForm, quoted, setting,
};
use crate::theory::{DistortionMeasure, MAX_ORDER};

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct SweepSettings {
    /// k, the last block size.
    pub to: usize,
    pub target: TargetEfficiency,
}

impl Default for SweepSettings {
    fn default() -> Self {
        Self {
            to: 16,
            target: TargetEfficiency::default(),
        }
    }
}

impl HasSettings for SweepSettings {
    fn settings() -> Vec<Setting<Self>> {
        vec![setting!(to).range(1..=usize::MAX), setting!(target)]
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct MemorySettings {
    pub chain: Chain,
    /// The matrix as a joint distribution, once it was read as one. It can then take any shape.
    pub joint: Option<Joint>,
    /// Whether Memory shows `joint` in place of the chain.
    pub shows_joint: bool,
    /// The highest order of the ladder.
    pub order: usize,
}

impl MemorySettings {
    /// A new matrix replaces the joint distribution too.
    pub fn set_chain(&mut self, chain: Chain) {
        self.joint = self.shows_joint.then(|| Joint::of_chain(&chain));
        self.chain = chain;
    }

    pub fn as_joint(&self) -> Joint {
        match &self.joint {
            Some(joint) => joint.clone(),
            None => Joint::of_chain(&self.chain),
        }
    }

    pub fn shown_joint(&self) -> Option<&Joint> {
        self.joint.as_ref().filter(|_| self.shows_joint)
    }

    /// Goes from the chain to the joint distribution, or back. One that was edited is kept.
    pub fn switch_reading(&mut self) {
        let joint = self.as_joint();
        self.shows_joint = !self.shows_joint;
        let is_needed = self.shows_joint || joint != Joint::of_chain(&self.chain);
        self.joint = is_needed.then_some(joint);
    }

    /// Whether the chain is still the one that every document starts with.
    pub fn is_example(&self) -> bool {
        self.chain == Self::default().chain
    }
}

impl Default for MemorySettings {
    fn default() -> Self {
        Self {
            chain: example_chain(),
            joint: None,
            shows_joint: false,
            order: 5,
        }
    }
}

impl HasSettings for MemorySettings {
    fn settings() -> Vec<Setting<Self>> {
        vec![setting!(order).range(0..=MAX_ORDER).option(
            "K",
            "The most earlier symbols that a text's symbol is conditioned on [default: 5]",
        )]
    }
}

fn example_chain() -> Chain {
    let after_dry = vec![hundredths(90), hundredths(10)];
    let after_wet = vec![hundredths(50), hundredths(50)];
    let chain = Alphabet::new(["dry", "wet"])
        .and_then(|names| Chain::new(names, vec![after_dry, after_wet]));
    chain.unwrap_or_else(|_| unreachable!("these two rows make a chain"))
}

fn hundredths(count: u8) -> Weight {
    Weight::decimal(Fraction::new(count, 100u8).reduced())
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct LimitSettings {
    /// The half-width of the typical band. It is above 0.
    epsilon: Weight,
    /// The chance of a block without a codeword. It is below 1.
    error: Weight,
    pub measure: DistortionMeasure,
    /// Where the cursor is on the curve R(D).
    distortion: Weight,
}

impl Default for LimitSettings {
    fn default() -> Self {
        Self {
            epsilon: hundredths(10),
            error: hundredths(5),
            measure: DistortionMeasure::default(),
            distortion: hundredths(10),
        }
    }
}

impl HasSettings for LimitSettings {
    fn settings() -> Vec<Setting<Self>> {
        vec![
            Setting::new(
                "epsilon",
                |limits: &Self| limits.epsilon.clone(),
                Self::set_epsilon,
            )
            .option(
                "E",
                "How far a typical block's rate may be from H [default: 0.1]",
            ),
            Setting::new(
                "error",
                |limits: &Self| limits.error.clone(),
                Self::set_error,
            )
            .option(
                "P",
                "The chance of a block without a codeword that is allowed [default: 0.05]",
            ),
            setting!(measure).option("MEASURE", "What a wrong symbol costs [default: hamming]"),
            Setting::new(
                "distortion",
                |limits: &Self| limits.distortion.clone(),
                Self::set_distortion,
            ),
        ]
    }
}

impl SettingValue for Weight {
    fn form() -> ValueForm {
        ValueForm::Exact
    }

    fn read(text: &str) -> Result<Self, Failure> {
        Ok(text.parse()?)
    }

    fn write(&self) -> Option<String> {
        Some(self.text().into())
    }
}

impl LimitSettings {
    pub fn epsilon(&self) -> &Weight {
        &self.epsilon
    }

    pub fn error(&self) -> &Weight {
        &self.error
    }

    pub fn distortion(&self) -> &Weight {
        &self.distortion
    }

    pub fn set_epsilon(&mut self, epsilon: Weight) -> Result<(), Failure> {
        self.epsilon = within(epsilon, 1e-9..1e6, "ε runs from 1e-9 to 1e6")?;
        Ok(())
    }

    pub fn set_error(&mut self, error: Weight) -> Result<(), Failure> {
        self.error = within(error, 0.0..1.0, "the chance of an error is below 1")?;
        Ok(())
    }

    pub fn set_distortion(&mut self, distortion: Weight) -> Result<(), Failure> {
        self.distortion = within(distortion, 0.0..1e200, "a distortion is below 1e200")?;
        Ok(())
    }
}

/// Passes `value` on if it is within `range`, which `rule` puts in words.
fn within(value: Weight, range: Range<f64>, rule: &str) -> Result<Weight, Failure> {
    if range.contains(&value.to_f64()) {
        Ok(value)
    } else {
        Err(Failure::new(format!(
            "{} is out of range: {rule}",
            quoted(value.text())
        )))
    }
}
