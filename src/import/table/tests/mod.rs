//! The reader's tests, by subject.

mod any_text;
mod choices;
mod columns;
mod forms;
mod invariant;
mod matrices;
mod messages;
mod names;

use crate::import::{LayoutChoices, attempt_table};
use crate::source::Source;
use crate::support::Failure;

fn read_table(text: &str) -> Result<Source, Failure> {
    attempt_table(text, &LayoutChoices::default()).result
}

/// Each symbol with its exact probability.
fn read(text: &str) -> String {
    read_with(text, &LayoutChoices::default())
}

fn read_with(text: &str, choices: &LayoutChoices) -> String {
    match attempt_table(text, choices).result {
        Ok(source) => source
            .probabilities()
            .map(|(name, p)| format!("{name}={p}"))
            .collect::<Vec<_>>()
            .join(" "),
        Err(failure) => failure.to_string(),
    }
}

#[track_caller]
fn all_give(expected: &str, tables: &[&str]) {
    let wrong: Vec<_> = tables
        .iter()
        .map(|table| (table, read(table)))
        .filter(|(_, found)| found != expected)
        .collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}
