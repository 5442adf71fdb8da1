//! The `[memory.joint]` table of a saved document.

use serde::{Deserialize, Serialize};

use super::weights::read_row;
use crate::engine::MemorySettings;
use crate::source::{Alphabet, Joint};
use crate::support::Failure;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct JointTable {
    /// Whether Memory shows it in place of the chain.
    #[serde(default)]
    shown: bool,
    x: Vec<String>,
    y: Vec<String>,
    /// A list of weights for each value of X.
    weights: Vec<toml::Value>,
}

impl JointTable {
    /// None if the document has no joint distribution.
    pub fn of(memory: &MemorySettings) -> Option<Self> {
        let joint = memory.joint.as_ref()?;
        let mut weights = Vec::new();
        for x in 0..joint.xs().len() {
            let row: Vec<&str> = joint.row(x).iter().map(|weight| weight.text()).collect();
            weights.push(row.into());
        }
        Some(Self {
            shown: memory.shows_joint,
            x: names_of(joint.xs()),
            y: names_of(joint.ys()),
            weights,
        })
    }

    pub fn read_into(self, memory: &mut MemorySettings) -> Result<(), Failure> {
        let rows = self
            .weights
            .iter()
            .map(read_row)
            .collect::<Result<_, _>>()?;
        memory.joint = Some(Joint::new(
            Alphabet::new(self.x)?,
            Alphabet::new(self.y)?,
            rows,
        )?);
        memory.shows_joint = self.shown;
        Ok(())
    }
}

fn names_of(values: &Alphabet) -> Vec<String> {
    values.names().iter().map(|name| name.to_string()).collect()
}
