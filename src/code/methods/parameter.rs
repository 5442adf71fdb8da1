//! The number that some methods take, such as Golomb's divisor.

use std::collections::BTreeMap;

use crate::code::Radix;
use crate::source::Source;

/// The declaration of a method's number. It stands in the method's own file.
#[derive(Debug)]
pub(crate) struct Parameter {
    /// Its key in a saved document, such as `max_length`. With hyphens, it is its option too.
    pub key: &'static str,
    /// Its name in a sentence, such as "maximum length".
    pub name: &'static str,
    /// The letter that stands for its value in `--help`.
    pub value_name: &'static str,
    /// Its line in `--help`.
    pub help: &'static str,
    /// Its value when the user gives none.
    pub default: fn(source: &Source, radix: Radix, n: usize) -> usize,
}

/// The values that the user gave to parameters. Each is kept while another method is in use.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(crate) struct ParameterValues(BTreeMap<&'static str, usize>);

impl ParameterValues {
    pub fn get(&self, parameter: &Parameter) -> Option<usize> {
        self.0.get(parameter.key).copied()
    }

    pub fn set(&mut self, parameter: &Parameter, value: usize) {
        self.0.insert(parameter.key, value);
    }
}
