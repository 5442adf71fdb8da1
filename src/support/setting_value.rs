//! The types that a setting can have, and how each is read from text and written as text.

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::{Choice, Failure};

/// The kind of text that a setting takes. It decides how the command line parses it, how the
/// explorer asks for it, and which type it has in a saved document.
#[derive(Clone)]
pub(crate) enum ValueForm {
    /// A whole number from 1 on, whose upper limit its owner judges.
    Positive,
    Whole(RangeInclusive<usize>),
    /// An exact number, such as 0.1, 1/3 or 5%.
    Exact,
    OneOf(Vec<NamedValue>),
    /// `true` or `false`. Its option takes no value.
    Switch,
    /// Any text, which its owner reads.
    Text,
}

/// One value of a [`Choice`].
#[derive(Clone, Copy)]
pub(crate) struct NamedValue {
    pub name: &'static str,
    pub about: &'static str,
}

pub(crate) trait SettingValue: Sized + 'static {
    fn form() -> ValueForm;

    fn read(text: &str) -> Result<Self, Failure>;

    /// The text that [`Self::read`] takes back, or none for a value that is not set.
    fn write(&self) -> Option<String>;
}

impl<C: Choice> SettingValue for C {
    fn form() -> ValueForm {
        let named = |choice: &C| NamedValue {
            name: choice.name(),
            about: choice.about(),
        };
        ValueForm::OneOf(C::ALL.iter().map(named).collect())
    }

    fn read(text: &str) -> Result<Self, Failure> {
        C::named(text).map_err(Failure::new)
    }

    fn write(&self) -> Option<String> {
        Some(self.name().into())
    }
}

impl SettingValue for usize {
    fn form() -> ValueForm {
        ValueForm::Positive
    }

    fn read(text: &str) -> Result<Self, Failure> {
        Ok(text.parse()?)
    }

    fn write(&self) -> Option<String> {
        Some(self.to_string())
    }
}

impl SettingValue for u32 {
    fn form() -> ValueForm {
        ValueForm::Whole(0..=u32::MAX as usize)
    }

    fn read(text: &str) -> Result<Self, Failure> {
        Ok(text.parse()?)
    }

    fn write(&self) -> Option<String> {
        Some(self.to_string())
    }
}

impl SettingValue for bool {
    fn form() -> ValueForm {
        ValueForm::Switch
    }

    fn read(text: &str) -> Result<Self, Failure> {
        Ok(text.parse()?)
    }

    fn write(&self) -> Option<String> {
        Some(self.to_string())
    }
}

/// An empty text counts as not set.
impl SettingValue for Arc<str> {
    fn form() -> ValueForm {
        ValueForm::Text
    }

    fn read(text: &str) -> Result<Self, Failure> {
        Ok(text.into())
    }

    fn write(&self) -> Option<String> {
        (!self.is_empty()).then(|| self.to_string())
    }
}

/// A value that may be left unset, which the empty text does.
impl<Value: SettingValue> SettingValue for Option<Value> {
    fn form() -> ValueForm {
        Value::form()
    }

    fn read(text: &str) -> Result<Self, Failure> {
        if text.is_empty() {
            Ok(None)
        } else {
            Value::read(text).map(Some)
        }
    }

    fn write(&self) -> Option<String> {
        self.as_ref()?.write()
    }
}
