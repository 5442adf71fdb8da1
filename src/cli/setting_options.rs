//! The options that are made from the declarations of settings.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser, ValueParser};
use clap::{Arg, ArgAction, ArgMatches, Args, Command, FromArgMatches};

use crate::import::read_weight;
use crate::support::{Failure, HasSettings, OptionText, Setting, ValueForm};

/// The settings that a command takes as options.
pub(super) trait OptionGroup {
    type Owner: HasSettings;

    fn settings() -> Vec<Setting<Self::Owner>> {
        Self::Owner::settings()
    }
}

/// Those of an owner's settings that have these keys.
pub(super) fn only<Owner: HasSettings>(keys: &[&str]) -> Vec<Setting<Owner>> {
    let mut settings = Owner::settings();
    settings.retain(|setting| keys.contains(&setting.key));
    settings
}

/// The options of one group that were given. A command takes it in with `#[command(flatten)]`.
pub(super) struct SettingOptions<Group: OptionGroup> {
    given: Vec<GivenOption<Group::Owner>>,
}

struct GivenOption<Owner> {
    setting: Setting<Owner>,
    text: String,
}

impl<Group: OptionGroup> SettingOptions<Group> {
    pub fn given(&self) -> impl Iterator<Item = &Setting<Group::Owner>> {
        self.given.iter().map(|option| &option.setting)
    }

    /// Whether the option of the setting with this `key` was given.
    pub fn has(&self, key: &str) -> bool {
        self.given().any(|setting| setting.key == key)
    }

    /// Sets what was given, and leaves the rest of `owner` as it is.
    pub fn apply(&self, owner: &mut Group::Owner) -> Result<(), Failure> {
        for option in &self.given {
            option
                .apply(owner)
                .map_err(|failure| failure.at(option.setting.flag()))?;
        }
        owner.validate()
    }
}

impl<Owner: HasSettings> GivenOption<Owner> {
    fn apply(&self, owner: &mut Owner) -> Result<(), Failure> {
        if matches!(self.setting.form, ValueForm::Exact) {
            // It may have a decimal comma.
            return self.setting.set(owner, read_weight(&self.text)?.text());
        }
        self.setting.set(owner, &self.text)
    }
}

impl<Group: OptionGroup> Args for SettingOptions<Group> {
    fn augment_args(mut command: Command) -> Command {
        for setting in Group::settings() {
            if let Some(text) = setting.option {
                command = command.arg(argument(&setting, text));
            }
        }
        command
    }

    fn augment_args_for_update(command: Command) -> Command {
        Self::augment_args(command)
    }
}

impl<Group: OptionGroup> FromArgMatches for SettingOptions<Group> {
    fn from_arg_matches(matches: &ArgMatches) -> Result<Self, clap::Error> {
        let mut given = Vec::new();
        for setting in Group::settings() {
            if setting.option.is_some()
                && let Some(text) = matches.get_one::<String>(setting.key)
            {
                given.push(GivenOption {
                    setting,
                    text: text.clone(),
                });
            }
        }
        Ok(Self { given })
    }

    fn update_from_arg_matches(&mut self, matches: &ArgMatches) -> Result<(), clap::Error> {
        *self = Self::from_arg_matches(matches)?;
        Ok(())
    }
}

fn argument<Owner: HasSettings>(setting: &Setting<Owner>, text: OptionText) -> Arg {
    let mut argument = Arg::new(setting.key)
        .value_name(text.value_name)
        .help(text.help)
        .value_parser(parser(setting))
        // A negative number is then refused for what it is, not as an unknown option.
        .allow_hyphen_values(matches!(setting.form, ValueForm::Exact | ValueForm::Text));
    if matches!(setting.form, ValueForm::Switch) {
        argument = argument
            .action(ArgAction::Set)
            .num_args(0)
            .default_missing_value("true")
            .value_name(None);
    }
    let flag = setting.flag();
    match flag.strip_prefix("--") {
        Some(long) => argument.long(long.to_owned()),
        None => argument.short(setting.key.chars().next()),
    }
}

/// Refuses what is no value of the setting, and passes on the rest as text.
fn parser<Owner>(setting: &Setting<Owner>) -> ValueParser {
    let check = setting.check;
    let checked = move |number: u32| checked_text(number.to_string(), check);
    let whole = clap::value_parser!(u32);
    match &setting.form {
        ValueForm::Positive => whole.range(1..).try_map(checked).into(),
        ValueForm::Whole(range) => {
            let least = *range.start() as i64;
            let most = (*range.end()).min(u32::MAX as usize) as i64;
            whole.range(least..=most).try_map(checked).into()
        }
        ValueForm::Exact | ValueForm::Switch | ValueForm::Text => ValueParser::string(),
        ValueForm::OneOf(values) => {
            let possible = values
                .iter()
                .map(|value| PossibleValue::new(value.name).help(value.about));
            PossibleValuesParser::new(possible).into()
        }
    }
}

fn checked_text(text: String, check: fn(&str) -> Result<(), Failure>) -> Result<String, String> {
    match check(&text) {
        Ok(()) => Ok(text),
        Err(failure) => Err(failure.to_string()),
    }
}
