//! The options that tune a coder.

use super::WrongCall;
use super::setting_options::{OptionGroup, SettingOptions};
use crate::stream::coders::{Coder, CoderError, Tuning};
use crate::support::Failure;

struct TuningGroup;

impl OptionGroup for TuningGroup {
    type Owner = Tuning;
}

#[derive(clap::Args)]
#[command(next_help_heading = "Coder")]
pub(super) struct TuningOptions {
    #[command(flatten)]
    options: SettingOptions<TuningGroup>,
}

impl TuningOptions {
    /// The `usual` tuning with what was given, which must be of use to one of the `coders`.
    pub fn over(&self, usual: Tuning, coders: &[Coder]) -> Result<Tuning, Failure> {
        for setting in self.options.given() {
            if !coders.iter().any(|&coder| setting.is_used_by(coder)) {
                let flag = setting.flag();
                let users = setting.users.clone().unwrap_or_default().join(" or ");
                return Err(WrongCall(format!(
                    "{flag} tunes only {users}, so it needs --coder {users}"
                ))
                .into());
            }
        }
        let mut tuning = usual;
        self.options
            .apply(&mut tuning)
            .map_err(|failure| WrongCall(failure.to_string()))?;
        Ok(tuning)
    }
}

/// A setting that cannot work is a wrong call.
pub(super) fn coder_failure(error: CoderError) -> Failure {
    match error {
        CoderError::OutOfRange { .. } | CoderError::NarrowIndex { .. } => {
            WrongCall(error.to_string()).into()
        }
        other => other.into(),
    }
}
