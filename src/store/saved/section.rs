//! One section of a saved document, such as `[code]`, made from the declarations of settings.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde::de::DeserializeOwned;
use toml::Spanned;

use super::weights::number_text;
use crate::support::{Failure, HasSettings, Setting, ValueForm, printable};

/// A section's keys and values as they were read. Each key knows its place in the text.
pub(super) type SectionEntries = BTreeMap<Spanned<String>, toml::Value>;

/// A key for each of `owner`'s settings that has a value.
pub(super) fn write_settings<Owner: HasSettings>(owner: &Owner) -> Result<toml::Table, Failure> {
    let mut table = toml::Table::new();
    for setting in Owner::settings() {
        let Some(text) = setting.get(owner) else {
            continue;
        };
        if setting.unsaved_value == Some(text.as_str()) {
            continue;
        }
        let value = match setting.form {
            ValueForm::Positive | ValueForm::Whole(_) => toml::Value::Integer(text.parse()?),
            ValueForm::Exact | ValueForm::OneOf(_) | ValueForm::Text => toml::Value::String(text),
            ValueForm::Switch => toml::Value::Boolean(text.parse()?),
        };
        table.insert(setting.key.into(), value);
    }
    Ok(table)
}

/// Takes the keys of a section one by one, and at the end refuses those that are left.
pub(super) struct SectionReader<'a> {
    name: &'static str,
    entries: Vec<(Spanned<String>, toml::Value)>,
    /// The keys that were asked for, which the error for an unknown one lists.
    known_keys: Vec<&'static str>,
    /// The whole document, for the numbers of its lines.
    text: &'a str,
}

impl<'a> SectionReader<'a> {
    pub fn new(name: &'static str, entries: SectionEntries, text: &'a str) -> Self {
        Self {
            name,
            entries: entries.into_iter().collect(),
            known_keys: Vec::new(),
            text,
        }
    }

    /// Sets those of `owner`'s settings that the section has.
    pub fn read_settings<Owner: HasSettings>(&mut self, owner: &mut Owner) -> Result<(), Failure> {
        for setting in Owner::settings() {
            if let Some(text) = self.take_text(&setting)? {
                setting
                    .set(owner, &text)
                    .map_err(|failure| self.blame(failure))?;
            }
        }
        owner.validate().map_err(|failure| self.blame(failure))
    }

    /// The value of `key`, if the section has it.
    pub fn take<Value: DeserializeOwned>(
        &mut self,
        key: &'static str,
    ) -> Result<Option<Value>, Failure> {
        self.known_keys.push(key);
        let Some(place) = self
            .entries
            .iter()
            .position(|(name, _)| name.get_ref() == key)
        else {
            return Ok(None);
        };
        let (name, value) = self.entries.remove(place);
        match value.try_into() {
            Ok(value) => Ok(Some(value)),
            Err(error) => Err(failure_at_byte(
                self.text,
                name.span().start,
                error.message(),
            )),
        }
    }

    /// Fails if the section has a key that was not taken.
    pub fn finish(self) -> Result<(), Failure> {
        let Some((name, _)) = self.entries.first() else {
            return Ok(());
        };
        let known: Vec<String> = self
            .known_keys
            .iter()
            .map(|key| format!("`{key}`"))
            .collect();
        let expected = if known.len() <= 2 {
            known.join(" or ")
        } else {
            format!("one of {}", known.join(", "))
        };
        let message = format!("unknown field `{}`, expected {expected}", name.get_ref());
        Err(failure_at_byte(self.text, name.span().start, &message))
    }

    /// The same failure, said to be in this section.
    pub fn blame(&self, failure: impl Into<Failure>) -> Failure {
        failure.into().at(format!("[{}]", self.name))
    }

    fn take_text<Owner>(&mut self, setting: &Setting<Owner>) -> Result<Option<String>, Failure> {
        match &setting.form {
            ValueForm::Positive => self.take_whole(setting.key, &(0..=usize::MAX)),
            ValueForm::Whole(range) => self.take_whole(setting.key, range),
            ValueForm::OneOf(_) | ValueForm::Text => self.take(setting.key),
            ValueForm::Switch => {
                let is_on: Option<bool> = self.take(setting.key)?;
                Ok(is_on.map(|is_on| is_on.to_string()))
            }
            ValueForm::Exact => Ok(self.take(setting.key)?.as_ref().map(number_text)),
        }
    }

    fn take_whole(
        &mut self,
        key: &'static str,
        range: &RangeInclusive<usize>,
    ) -> Result<Option<String>, Failure> {
        match self.take::<usize>(key)? {
            Some(number) if range.contains(&number) => Ok(Some(number.to_string())),
            Some(number) => Err(self.blame(out_of_range(key, number, range))),
            None => Ok(None),
        }
    }
}

pub(super) fn out_of_range<N: std::fmt::Display>(
    key: &str,
    value: N,
    range: &RangeInclusive<N>,
) -> Failure {
    Failure::new(format!(
        "{key} = {value} is out of range: it runs from {} to {}",
        range.start(),
        range.end()
    ))
}

/// A failure that names the line of `text` which holds the byte at `offset`.
pub(super) fn failure_at_byte(text: &str, offset: usize, message: &str) -> Failure {
    let line_ends = text
        .bytes()
        .take(offset)
        .filter(|&byte| byte == b'\n')
        .count();
    let message: String = message.chars().take(200).collect();
    Failure::new(format!("line {}: {}", line_ends + 1, printable(&message)))
}
