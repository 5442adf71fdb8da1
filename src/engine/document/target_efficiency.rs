//! The efficiency that Blocks looks for.

use std::fmt;
use std::str::FromStr;

use dashu_ratio::RBig;

use crate::source::Weight;
use crate::support::{Failure, Fraction, SettingValue, ValueForm, quoted};
use crate::theory::Metrics;

/// An efficiency to reach, above 0 and at most 1.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct TargetEfficiency(Weight);

impl TargetEfficiency {
    pub fn is_met_by(&self, metrics: &Metrics) -> bool {
        metrics.efficiency >= self.0.to_f64()
    }
}

impl Default for TargetEfficiency {
    fn default() -> Self {
        Self(Weight::percent(Fraction::new(99u8, 100u8).reduced()))
    }
}

/// Reads `99.5%`, `99,5` and `0.995` alike.
impl FromStr for TargetEfficiency {
    type Err = Failure;

    fn from_str(text: &str) -> Result<Self, Failure> {
        let Ok(typed) = text.replace(',', ".").parse::<Weight>() else {
            return Err(not_an_efficiency(text));
        };
        let mut ratio = typed.value().clone();
        let lacks_its_percent_sign = ratio > RBig::ONE && !text.contains('%');
        if lacks_its_percent_sign {
            ratio /= RBig::from(100u8);
        }
        if ratio.is_zero() || ratio > RBig::ONE {
            return Err(not_an_efficiency(text));
        }
        Ok(Self(Weight::percent(ratio)))
    }
}

fn not_an_efficiency(text: &str) -> Failure {
    Failure::new(format!(
        "{} is not an efficiency: write one above 0 and up to 100%, such as 99.5%",
        quoted(text)
    ))
}

impl fmt::Display for TargetEfficiency {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(formatter)
    }
}

impl SettingValue for TargetEfficiency {
    fn form() -> ValueForm {
        ValueForm::Exact
    }

    fn read(text: &str) -> Result<Self, Failure> {
        text.parse()
    }

    fn write(&self) -> Option<String> {
        Some(self.to_string())
    }
}
