//! The parts of a document that belong to one view each.

use std::fmt;
use std::ops::Range;
use std::str::FromStr;

use crate::source::{Alphabet, Chain, Weight};
use crate::stream::coders::{Coder, Tuning};
use crate::support::Failure;
use crate::support::{Fraction, quoted};
use crate::theory::{DistortionMeasure, Metrics};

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
            target: TargetEfficiency(Weight::percent(Fraction::new(99u8, 100u8).reduced())),
        }
    }
}

/// An efficiency to reach, above 0 and at most 1.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TargetEfficiency(Weight);

impl TargetEfficiency {
    pub fn is_met_by(&self, metrics: &Metrics) -> bool {
        metrics.efficiency >= self.0.to_f64()
    }
}

/// Reads `99.5%`, `99,5` and `0.995` alike.
impl FromStr for TargetEfficiency {
    type Err = Failure;

    fn from_str(text: &str) -> Result<Self, Failure> {
        let wrong = || {
            Failure::new(format!(
                "{} is not an efficiency: write one above 0 and up to 100%, such as 99.5%",
                quoted(text)
            ))
        };
        let typed: Weight = text.replace(',', ".").parse().map_err(|_| wrong())?;
        let is_percent = !text.contains('%') && *typed.value() > 1u8.into();
        let ratio = typed.value() / dashu_ratio::RBig::from(if is_percent { 100u8 } else { 1 });
        if ratio.is_zero() || ratio > 1u8.into() {
            Err(wrong())
        } else {
            Ok(Self(Weight::percent(ratio)))
        }
    }
}

impl fmt::Display for TargetEfficiency {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct MemorySettings {
    pub chain: Chain,
    /// The highest order of the ladder.
    pub order: usize,
}

impl MemorySettings {
    /// Whether the chain is still the one that every document starts with.
    pub fn is_example(&self) -> bool {
        self.chain == Self::default().chain
    }
}

impl Default for MemorySettings {
    fn default() -> Self {
        let row = |tenths: [u8; 2]| {
            tenths
                .map(|tenths| Weight::decimal(Fraction::new(tenths, 10u8).reduced()))
                .to_vec()
        };
        let chain = Alphabet::new(["dry", "wet"])
            .and_then(|names| Chain::new(names, vec![row([9, 1]), row([5, 5])]));
        Self {
            chain: chain.unwrap_or_else(|_| unreachable!("these two rows make a chain")),
            order: 5,
        }
    }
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
        let hundredths = |count: u8| Weight::decimal(Fraction::new(count, 100u8).reduced());
        Self {
            epsilon: hundredths(10),
            error: hundredths(5),
            measure: DistortionMeasure::default(),
            distortion: hundredths(10),
        }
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

#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct CoderSettings {
    pub coder: Coder,
    pub tuning: Tuning,
}

impl Default for CoderSettings {
    fn default() -> Self {
        Self {
            coder: Coder::default(),
            tuning: Tuning::FOR_MESSAGES,
        }
    }
}
