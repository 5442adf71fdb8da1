//! The options that tune a coder.

use super::setting_options::{OptionGroup, SettingOptions, only};
use super::wrong_call;
use crate::stream::coders::{Coder, CoderError, Tuning};
use crate::stream::file::ContainerHeader;
use crate::support::{Choice, Failure, Setting};

/// The settings that a file's header can hold.
struct FileTuningGroup;

impl OptionGroup for FileTuningGroup {
    type Owner = Tuning;

    fn settings() -> Vec<Setting<Tuning>> {
        let mut settings = only(&["window", "lookahead", "min_match", "index_bits"]);
        for setting in &mut settings {
            let mut users = Coder::ALL.to_vec();
            users.retain(|&coder| ContainerHeader::records(coder, setting.key));
            *setting = setting.clone().only_for(&users);
        }
        settings
    }
}

#[derive(clap::Args)]
#[command(next_help_heading = "Coder")]
pub(super) struct TuningOptions {
    #[command(flatten)]
    options: SettingOptions<FileTuningGroup>,
}

impl TuningOptions {
    /// The `usual` tuning with what was given, which must be of use to one of the `coders`.
    pub fn over(&self, usual: Tuning, coders: &[Coder]) -> Result<Tuning, Failure> {
        let mut tuning = usual;
        apply_for(coders, &self.options, &mut tuning)?;
        Ok(tuning)
    }
}

/// Sets the `options` that were given, each of which must be of use to one of the `coders`.
pub(super) fn apply_for<Group: OptionGroup>(
    coders: &[Coder],
    options: &SettingOptions<Group>,
    owner: &mut Group::Owner,
) -> Result<(), Failure> {
    for setting in options.given() {
        if !coders.iter().any(|&coder| setting.is_used_by(coder)) {
            let flag = setting.flag();
            let users = setting.users.clone().unwrap_or_default().join(" or ");
            return Err(wrong_call(format!(
                "{flag} tunes only {users}, so it needs --coder {users}"
            )));
        }
    }
    options
        .apply(owner)
        .map_err(|failure| wrong_call(failure.to_string()))
}

/// A setting that cannot work is a wrong call.
pub(super) fn coder_failure(failure: impl Into<Failure>) -> Failure {
    let failure = failure.into();
    match failure.cause() {
        Some(CoderError::OutOfRange { .. } | CoderError::NarrowIndex { .. }) => {
            wrong_call(failure.to_string())
        }
        _ => failure,
    }
}
