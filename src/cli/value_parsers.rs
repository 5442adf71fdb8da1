//! The parsers of option values.

use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};

use crate::code::Radix;
use crate::support::Choice;

/// Parses a [`Choice`], and lists its values in the help.
pub(super) fn choice<C: Choice>() -> impl TypedValueParser<Value = C> {
    choice_of(C::ALL)
}

pub(super) fn choice_of<C: Choice>(choices: &[C]) -> impl TypedValueParser<Value = C> + use<C> {
    let values = choices
        .iter()
        .map(|choice| PossibleValue::new(choice.name()).help(choice.about()));
    PossibleValuesParser::new(values).try_map(|name| C::named(&name))
}

/// Parses a whole number from 1 on.
pub(super) fn positive() -> impl TypedValueParser<Value = usize> {
    clap::value_parser!(u32)
        .range(1..)
        .map(|number| number as usize)
}

pub(super) fn radix() -> impl TypedValueParser<Value = Radix> {
    clap::value_parser!(u32).try_map(Radix::new)
}
