//! The layouts that a table may have, each with its cost.

use super::field::{FieldContent, FieldSample};
use super::table_sample::TableSample;
use super::{MAX_FIELDS, cost};
use crate::import::table::layout::LayoutChoices;
use crate::support::Failure;

pub(super) struct LayoutCandidate<'s, 'a> {
    pub table: &'s TableSample<'a>,
    pub names: Option<&'s FieldSample<'a>>,
    pub weights: &'s FieldSample<'a>,
    /// The other fields of numbers that follow from neither.
    pub unexplained: Vec<&'s FieldSample<'a>>,
    pub cost: i32,
}

/// There is at least one. Of two that cost the same, the earlier table and field come first.
pub(super) fn cheapest_first<'s, 'a>(
    tables: &'s [TableSample<'a>],
    choices: &LayoutChoices,
) -> Result<Vec<LayoutCandidate<'s, 'a>>, Failure> {
    let has_fields = choices.names.is_some() || choices.weights.is_some();
    let mut candidates = Vec::new();
    let mut failure = None;
    for table in tables {
        // The user's numbers are those of columns, if the table has such columns.
        let is_down = has_fields && choices.across.is_none() && failure.is_none();
        if is_down && table.entries.across && !candidates.is_empty() {
            continue;
        }
        match candidates_in(table, choices) {
            Ok(found) => candidates.extend(found),
            Err(unknown_field) => failure = failure.or(Some(unknown_field)),
        }
    }
    if candidates.is_empty() {
        let problem = format!("no weights stand below a header, in at most {MAX_FIELDS} columns");
        return Err(failure.unwrap_or(Failure::new(problem)));
    }
    candidates.sort_by_key(|candidate| candidate.cost);
    Ok(candidates)
}

fn candidates_in<'s, 'a>(
    table: &'s TableSample<'a>,
    choices: &LayoutChoices,
) -> Result<Vec<LayoutCandidate<'s, 'a>>, Failure> {
    let mut numbers = Vec::from_iter(&table.fields);
    numbers.retain(|field| field.content == FieldContent::Numbers);
    let mut all_weights = Vec::from_iter(&table.fields);
    all_weights
        .retain(|field| field.content == FieldContent::Numbers || field.kind.is_of_weights());
    let mut all_names = Vec::from_iter(table.fields.iter().map(Some).chain([None]));
    all_names.retain(|names| names.is_none_or(|names| names.content != FieldContent::Nothing));
    if let Some(choice) = &choices.weights {
        all_weights = Vec::from_iter(table.chosen(choice)?);
    }
    if let Some(choice) = &choices.names {
        all_names = vec![table.chosen(choice)?];
    }
    let table_cost = cost::of_table(table);
    let mut candidates = Vec::new();
    for weights in all_weights {
        let weights_cost = cost::of_weights(table, weights);
        let mut others = numbers.clone();
        others.retain(|other| other.index != weights.index && !weights.explains(other));
        for &names in &all_names {
            if choices.names.is_none() && names.is_some_and(|names| names.index == weights.index) {
                continue;
            }
            let mut unexplained = others.clone();
            unexplained.retain(|other| !names.is_some_and(|names| other.goes_with_names(names)));
            let names_cost = cost::of_names(table, names, weights);
            let rest_cost = unexplained.len() as i32 * cost::UNEXPLAINED_FIELD;
            let cost = table_cost + weights_cost + names_cost + rest_cost;
            candidates.push(LayoutCandidate {
                table,
                names,
                weights,
                unexplained,
                cost,
            });
        }
    }
    Ok(candidates)
}
