//! `entropane distortion`

use serde_json::{Value, json};

use super::options::{SourceOptions, choice};
use super::output::FormatOption;
use super::progress_bar::with_bar;
use crate::engine::{Engine, RateDistortionQuery};
use crate::explain::limits;
use crate::import::read_weight;
use crate::support::Failure;
use crate::theory::DistortionMeasure;

/// Print the rate-distortion curve R(D)
#[derive(clap::Args)]
pub(super) struct Distortion {
    /// Also give the rate at this distortion
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    at: Option<String>,
    /// What a wrong symbol costs [default: hamming]
    #[arg(long, value_parser = choice::<DistortionMeasure>())]
    measure: Option<DistortionMeasure>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl Distortion {
    pub fn run(self) -> Result<(), Failure> {
        let mut document = self.source.require()?;
        document.limits.measure = self.measure.unwrap_or(document.limits.measure);
        self.at
            .iter()
            .try_for_each(|text| document.limits.set_distortion(read_weight(text)?))
            .map_err(|failure| failure.at("--at"))?;
        let found = with_bar("Tracing the curve", |progress| {
            Engine::default().ask(&RateDistortionQuery::of(&document), progress)
        })?;
        let json = || {
            let mut json = json!({ "curve": found.curve.iter().map(|point| json!({ "distortion": point.distortion, "rate": point.rate })).collect::<Value>() });
            self.at
                .iter()
                .for_each(|_| json["rate"] = found.rate.into());
            json
        };
        self.format
            .print(|| limits::distortion_page(&found, self.at.is_some()), json)
    }
}
