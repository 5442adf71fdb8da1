//! The parts of a saved document that hold the settings of one view each.

use serde::{Deserialize, Serialize};

use super::values::{choice, number_text, weight, within};
use crate::engine::{CoderSettings, LimitSettings, MemorySettings, SweepSettings};
use crate::source::{Alphabet, Chain};
use crate::stream::coders::Tuning;
use crate::support::Failure;
use crate::support::{Choice, quoted};
use crate::theory::MAX_ORDER;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct BlocksPart {
    to: Option<usize>,
    target: Option<toml::Value>,
}

impl BlocksPart {
    pub fn of(sweep: &SweepSettings) -> Self {
        Self {
            to: Some(sweep.to),
            target: Some(sweep.target.to_string().into()),
        }
    }

    pub fn read(&self) -> Result<SweepSettings, Failure> {
        let default = SweepSettings::default();
        Ok(SweepSettings {
            to: within("to", self.to, default.to, usize::MAX)?,
            target: self
                .target
                .as_ref()
                .map_or(Ok(default.target), |target| number_text(target)?.parse())?,
        })
    }
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct MemoryPart {
    order: Option<usize>,
    /// Each state's name, and its row.
    chain: Option<toml::Table>,
}

impl MemoryPart {
    pub fn of(MemorySettings { chain, order }: &MemorySettings) -> Self {
        let rows = chain.rows().iter().map(|row| {
            row.typed()
                .iter()
                .map(|weight| weight.text())
                .collect::<Vec<_>>()
                .into()
        });
        Self {
            order: Some(*order),
            chain: Some(
                chain
                    .alphabet()
                    .names()
                    .iter()
                    .map(ToString::to_string)
                    .zip(rows)
                    .collect(),
            ),
        }
    }

    pub fn read(&self) -> Result<MemorySettings, Failure> {
        let default = MemorySettings::default();
        let order = self.order.unwrap_or(default.order);
        if order > MAX_ORDER {
            return Err(Failure::new(format!(
                "order = {order} is out of range: it runs from 0 to {MAX_ORDER}"
            )));
        }
        let Some(table) = &self.chain else {
            return Ok(MemorySettings { order, ..default });
        };
        let row = |(name, row): (&String, &toml::Value)| {
            let weights = row
                .as_array()
                .ok_or_else(|| Failure::new("it is not a list of weights"))
                .and_then(|row| row.iter().map(weight).collect());
            weights.map_err(|failure| failure.at(format!("the row of {}", quoted(name))))
        };
        let rows = table.iter().map(row).collect::<Result<_, _>>()?;
        Ok(MemorySettings {
            order,
            chain: Chain::new(Alphabet::new(table.keys().map(String::as_str))?, rows)?,
        })
    }
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct LimitsPart {
    epsilon: Option<toml::Value>,
    error: Option<toml::Value>,
    measure: Option<String>,
    distortion: Option<toml::Value>,
}

impl LimitsPart {
    pub fn of(limits: &LimitSettings) -> Self {
        let [epsilon, error, distortion] = [limits.epsilon(), limits.error(), limits.distortion()]
            .map(|value| Some(value.text().into()));
        Self {
            epsilon,
            error,
            measure: Some(limits.measure.name().into()),
            distortion,
        }
    }

    pub fn read(&self) -> Result<LimitSettings, Failure> {
        let mut limits = LimitSettings::default();
        limits.measure = choice(self.measure.as_ref())?;
        self.epsilon
            .iter()
            .try_for_each(|value| limits.set_epsilon(weight(value)?))?;
        self.error
            .iter()
            .try_for_each(|value| limits.set_error(weight(value)?))?;
        self.distortion
            .iter()
            .try_for_each(|value| limits.set_distortion(weight(value)?))?;
        Ok(limits)
    }
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct CodersPart {
    coder: Option<String>,
    window: Option<usize>,
    lookahead: Option<usize>,
    index_bits: Option<u32>,
}

impl CodersPart {
    pub fn of(settings: &CoderSettings) -> Self {
        let Tuning {
            window,
            lookahead,
            index_bits,
        } = settings.tuning;
        Self {
            coder: Some(settings.coder.name().into()),
            window: Some(window),
            lookahead: Some(lookahead),
            index_bits,
        }
    }

    pub fn read(&self) -> Result<CoderSettings, Failure> {
        let tuning = Tuning::FOR_MESSAGES.with(self.window, self.lookahead, self.index_bits)?;
        Ok(CoderSettings {
            coder: choice(self.coder.as_ref())?,
            tuning,
        })
    }
}
