//! The weights of a saved document: those of its source, and those of its chain.

use crate::source::{Alphabet, Chain, Source, Weight};
use crate::support::{Failure, quoted};

/// The `[weights]` table: each symbol's name, and its weight as it was typed.
pub(super) fn write_source(source: &Source) -> toml::Table {
    let mut table = toml::Table::new();
    for (name, weight) in source.alphabet().names().iter().zip(source.typed()) {
        table.insert(name.to_string(), weight.text().into());
    }
    table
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
        let weights: Vec<&str> = row.typed().iter().map(Weight::text).collect();
        table.insert(name.to_string(), weights.into());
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

fn read_row(row: &toml::Value) -> Result<Vec<Weight>, Failure> {
    match row.as_array() {
        Some(weights) => weights.iter().map(read_weight).collect(),
        None => Err(Failure::new("it is not a list of weights")),
    }
}

fn read_weight(value: &toml::Value) -> Result<Weight, Failure> {
    Ok(number_text(value)?.parse()?)
}

/// The text of an exact number. A plain one may go without quotes.
pub(super) fn number_text(value: &toml::Value) -> Result<String, Failure> {
    match value {
        toml::Value::String(text) => Ok(text.clone()),
        toml::Value::Float(float) if may_have_lost_digits(*float) => Err(Failure::new(format!(
            "{float} has more digits than TOML keeps exactly: put it in quotes"
        ))),
        toml::Value::Float(float) => Ok(format!("{float:?}")),
        other => Ok(other.to_string()),
    }
}

/// A float keeps 15 digits for sure, which with the point are 16 characters.
fn may_have_lost_digits(float: f64) -> bool {
    format!("{float:e}")
        .find('e')
        .is_some_and(|characters| characters > 16)
}
