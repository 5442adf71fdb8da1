//! Single values of a saved document.

use crate::source::Weight;
use crate::support::Choice;
use crate::support::Failure;

/// A weight may go without quotes if it is a plain number.
pub(super) fn weight(value: &toml::Value) -> Result<Weight, Failure> {
    Ok(number_text(value)?.parse()?)
}

pub(super) fn number_text(value: &toml::Value) -> Result<String, Failure> {
    match value {
        toml::Value::String(text) => Ok(text.clone()),
        toml::Value::Float(float)
            if format!("{float:e}")
                .find('e')
                .is_some_and(|digits| digits > 16) =>
        {
            Err(Failure::new(format!(
                "{float} has more digits than TOML keeps exactly: put it in quotes"
            )))
        }
        toml::Value::Float(float) => Ok(format!("{float:?}")),
        other => Ok(other.to_string()),
    }
}

pub(super) fn choice<C: Choice + Default>(name: Option<&String>) -> Result<C, Failure> {
    name.map_or(Ok(C::default()), |name| {
        C::named(name).map_err(Failure::new)
    })
}

/// A whole number from 1 to `most`, or the default.
pub(super) fn within<N: Copy + PartialOrd + From<u8> + std::fmt::Display>(
    key: &str,
    value: Option<N>,
    default: N,
    most: N,
) -> Result<N, Failure> {
    let value = value.unwrap_or(default);
    if value < N::from(1) || value > most {
        return Err(Failure::new(format!(
            "{key} = {value} is out of range: it runs from 1 to {most}"
        )));
    }
    Ok(value)
}
