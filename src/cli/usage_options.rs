//! The options that say how a code is put to use.

use clap::Args;

use crate::engine::Document;
use crate::import::{read_typed_list, read_typed_weight};
use crate::support::Failure;

#[derive(Args)]
pub(super) struct PinOption {
    /// Build the code for these weights, and use it on the source
    #[arg(long, value_name = "WEIGHTS", help_heading = "Code")]
    designed_for: Option<String>,
}

impl PinOption {
    pub fn apply(&self, mut document: Document) -> Result<Document, Failure> {
        if let Some(weights) = &self.designed_for {
            read_typed_list(weights)
                .and_then(|q| document.design_for(&q))
                .map_err(|failure| failure.at("--designed-for"))?;
        }
        Ok(document)
    }
}

#[derive(Args)]
pub(super) struct RateOption {
    /// Symbols a second, for the bit rates
    #[arg(
        long,
        value_name = "R",
        allow_hyphen_values = true,
        help_heading = "Source"
    )]
    rate: Option<String>,
}

impl RateOption {
    pub fn apply(&self, mut document: Document) -> Result<Document, Failure> {
        if let Some(rate) = &self.rate {
            read_typed_weight(rate)
                .and_then(|rate| document.set_rate(rate))
                .map_err(|failure| failure.at("--rate"))?;
        }
        Ok(document)
    }
}
