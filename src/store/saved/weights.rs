//! The weights of a saved document: those of its source, and those of its chain.

use std::fmt;

use toml::de::{DeTable, DeValue};
use toml_writer::TomlWrite;

use crate::source::{Alphabet, Chain, Source, Weight};
use crate::support::{Failure, quoted};

/// Appends the lines of `[weights]`: each symbol's name, and its weight as it was typed. For a million
/// symbols, this is many times as quick as building a table first, and a quit waits for it.
pub(super) fn write_source(source: &Source, text: &mut String) -> fmt::Result {
    for (name, weight) in source.alphabet().names().iter().zip(source.typed()) {
        text.key(&name[..])?;
        text.push_str(" = ");
        text.value(weight.text())?;
        text.push('\n');
    }
    Ok(())
}

pub(super) fn read_source(table: toml::Table) -> Result<Source, Failure> {
    let mut rows = Vec::with_capacity(table.len());
    for (name, value) in table {
        let weight = read_weight(&value)
            .map_err(|failure| failure.at(format!("the weight of {}", quoted(&name))))?;
        rows.push((Some(name), weight));
    }
    Ok(Source::from_rows(rows)?)
}

/// The `[memory.chain]` table: each state's name, and its row.
pub(super) fn write_chain(chain: &Chain) -> toml::Table {
    let mut table = toml::Table::new();
    for (name, row) in chain.alphabet().names().iter().zip(chain.rows()) {
        table.insert(name.to_string(), write_row(row));
    }
    table
}

pub(super) fn read_chain(table: &toml::Table) -> Result<Chain, Failure> {
    let mut rows = Vec::new();
    for (name, row) in table {
        rows.push(
            read_row(row).map_err(|failure| failure.at(format!("the row of {}", quoted(name))))?,
        );
    }
    let states = Alphabet::new(table.keys().map(String::as_str))?;
    Ok(Chain::new(states, rows)?)
}

/// A source's weights without their names.
pub(super) fn write_row(source: &Source) -> toml::Value {
    let weights: Vec<&str> = source.typed().iter().map(Weight::text).collect();
    weights.into()
}

/// Other weights for the symbols of `source`.
pub(super) fn read_row_over(row: &toml::Value, source: &Source) -> Result<Source, Failure> {
    let weights = read_row(row)?;
    if weights.len() != source.len() {
        return Err(Failure::new("it needs one weight for each symbol"));
    }
    Ok(source.with_weights(weights)?)
}

pub(super) fn read_row(row: &toml::Value) -> Result<Vec<Weight>, Failure> {
    match row.as_array() {
        Some(weights) => weights.iter().map(read_weight).collect(),
        None => Err(Failure::new("it is not a list of weights")),
    }
}

pub(super) fn read_weight(value: &toml::Value) -> Result<Weight, Failure> {
    Ok(number_text(value).parse()?)
}

/// The text of an exact number. A plain one may go without quotes.
pub(super) fn number_text(value: &toml::Value) -> String {
    match value {
        toml::Value::String(text) => text.clone(),
        other => other.to_string(),
    }
}

/// Makes a string of each number with a point or an exponent, before it is rounded to a float.
pub(super) fn quote_floats(table: &mut DeTable<'_>) {
    for (_, value) in table.iter_mut() {
        quote_floats_in(value.get_mut());
    }
}

fn quote_floats_in(value: &mut DeValue<'_>) {
    match value {
        DeValue::Float(float) => {
            let digits = float.as_str().trim_start_matches('+').to_owned();
            *value = DeValue::String(digits.into());
        }
        DeValue::Array(items) => {
            for item in items.iter_mut() {
                quote_floats_in(item.get_mut());
            }
        }
        DeValue::Table(table) => quote_floats(table),
        DeValue::String(_) | DeValue::Integer(_) | DeValue::Boolean(_) | DeValue::Datetime(_) => {}
    }
}
