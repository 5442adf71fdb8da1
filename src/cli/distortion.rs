//! `entropane distortion`

use serde_json::{Value, json};

use super::output::{FormatOption, with_svg};
use super::progress_bar::answer;
use super::setting_options::{OptionGroup, SettingOptions, only};
use super::source_options::SourceOptions;
use crate::engine::{DistortionAnalysis, Engine, LimitSettings, RateDistortionQuery};
use crate::explain::distortion;
use crate::import::read_weight;
use crate::support::{Failure, Setting};

struct MeasureGroup;

impl OptionGroup for MeasureGroup {
    type Owner = LimitSettings;

    fn settings() -> Vec<Setting<LimitSettings>> {
        only(&["measure"])
    }
}

/// Print the rate-distortion curve R(D)
#[derive(clap::Args)]
#[command(mut_arg("format", with_svg))]
pub(super) struct DistortionCommand {
    /// Also give the rate at this distortion
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    at: Option<String>,
    #[command(flatten)]
    measure: SettingOptions<MeasureGroup>,
    #[command(flatten)]
    source: SourceOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl DistortionCommand {
    pub fn run(self) -> Result<(), Failure> {
        let mut document = self.source.require()?;
        self.measure.apply(&mut document.limits)?;
        if let Some(text) = &self.at {
            read_weight(text)
                .and_then(|distortion| document.limits.set_distortion(distortion))
                .map_err(|failure| failure.at("--at"))?;
        }
        let analysis = answer(
            "Tracing the curve",
            &Engine::default(),
            &RateDistortionQuery::of(&document),
        )?;
        self.format.print_about(
            &document.source,
            || distortion::page(&analysis, self.at.is_some()),
            || self.source.reading.added_to(self.json(&analysis)),
        )
    }

    fn json(&self, analysis: &DistortionAnalysis) -> Value {
        let mut curve = Vec::new();
        for point in analysis.curve.iter() {
            curve.push(json!({ "distortion": point.distortion, "rate": point.rate }));
        }
        let mut json = json!({ "curve": curve });
        if self.at.is_some() {
            json["rate"] = analysis.rate.into();
        }
        json
    }
}
