//! The second stage: a guess at each part of the layout that the user left open.
//!
//! Every choice of delimiter, direction, names and weights is a candidate, and has a cost on a
//! sample of the rows. The cheapest wins. A rival that is nearly as cheap leaves a note or a
//! refusal, which names the option that settles it.

mod candidate;
mod cost;
pub(super) mod delimiter;
mod edges;
pub(super) mod extent;
mod field;
mod rivals;
mod table_sample;

use super::layout::{LayoutChoices, TableEntries, TableLayout};
use super::reading::{FileReading, at_line};
use super::sheet::Sheet;
use super::words::Heading;
use super::{apply, words};
use crate::import::numerals::is_numeral;
use crate::source::Weight;
use crate::support::Failure;
use candidate::LayoutCandidate;
use table_sample::TableSample;

const MAX_FIELDS: usize = 200;
/// The share by which a sum of rounded parts may miss its total.
pub(super) const ROUNDING: f64 = 0.021;

/// A layout, and why it cannot be taken without the user's word.
pub(super) struct LayoutGuess<'a> {
    pub layout: TableLayout<'a>,
    ambiguity: Option<Failure>,
}

impl LayoutGuess<'_> {
    /// Reads the weights, which settle the last part of the guess: whether they end in their total.
    pub fn weights(
        &mut self,
        choices: &LayoutChoices,
        reading: &mut FileReading,
    ) -> Result<Vec<Weight>, Failure> {
        let mut weights = apply::weights(&self.layout, choices)?;
        if let Some(ambiguity) = self.ambiguity.take() {
            return Err(ambiguity);
        }
        edges::settle(&mut self.layout, &weights, choices, reading)?;
        weights.truncate(self.layout.symbols());
        apply::check_percent_signs(&self.layout, &weights)?;
        Ok(weights)
    }
}

/// `sheets` has the text under each delimiter that it may have.
pub(super) fn layout<'a>(
    sheets: &'a [Sheet<'a>],
    choices: &LayoutChoices,
    reading: &mut FileReading,
) -> Result<LayoutGuess<'a>, Failure> {
    let choices = &choices.completed_by(sheets[0].delimiter);
    let mut samples = Vec::new();
    for sheet in sheets {
        let down = extent::find(sheet, choices, reading)?;
        for entries in directions(down, choices) {
            samples.push(TableSample::of(entries, choices));
        }
    }
    let candidates = candidate::cheapest_first(&samples, choices)?;
    let layout = layout_of(&candidates[0]);
    let line = layout.line(0);
    let ambiguity = rivals::ambiguity(&candidates, choices).map(|problem| at_line(line, problem));
    reading.is_ambiguous = ambiguity.is_some();
    if ambiguity.is_none() {
        for doubt in rivals::doubts(&candidates, choices) {
            reading.doubt(line, doubt);
        }
    }
    Ok(LayoutGuess { layout, ambiguity })
}

/// The table as it is and turned, as far as either has symbols and is allowed.
fn directions<'a>(down: TableEntries<'a>, choices: &LayoutChoices) -> Vec<TableEntries<'a>> {
    let mut directions = Vec::new();
    if choices.across != Some(true) && down.fields() <= MAX_FIELDS {
        directions.push(down.clone());
    }
    if choices.across != Some(false) && down.rows.len() <= MAX_FIELDS {
        directions.push(turned(down, choices));
    }
    directions.retain(|entries| entries.len() > 0);
    directions
}

/// Across, the table has a header if each of its rows of numbers starts with a word.
fn turned<'a>(mut entries: TableEntries<'a>, choices: &LayoutChoices) -> TableEntries<'a> {
    let top = entries.sheet.row(entries.rows.start);
    let body = entries.sheet.sample(entries.rows.clone());
    let is_labelled = body.iter().all(|row| !is_numeral(row.label()));
    let is_one_short = body.iter().all(|row| row.len() == top.len() + 1);
    entries.lacks_corner =
        is_labelled && is_one_short && Heading::of(top.label()) != Heading::Names;
    entries.turned(choices.header.unwrap_or(is_labelled))
}

fn layout_of<'a>(candidate: &LayoutCandidate<'_, 'a>) -> TableLayout<'a> {
    let entries = candidate.table.entries.clone();
    let last = entries.get(entries.len() - 1, candidate.weights.index);
    TableLayout {
        // A total may be left empty, or be a formula. Any other is found with all weights at hand.
        total: entries.last_says(words::means_total) && !is_numeral(last.text()),
        names: candidate.names.map(|names| names.index),
        weights: candidate.weights.index,
        entries,
    }
}

/// Whether the cells are 1, 2, 3… from any start.
fn is_counting(cells: &[&str]) -> bool {
    let Some(Ok(first)) = cells.first().map(|cell| cell.parse::<u32>()) else {
        return false;
    };
    let mut numbered = cells.iter().zip(u64::from(first)..);
    numbered.all(|(cell, number)| cell.parse() == Ok(number))
}

fn are_equal(sum: f64, total: f64) -> bool {
    (sum - total).abs() <= 1e-9 * total
}

/// Whether `total` is `sum`, as far as rounded parts allow.
pub(super) fn adds_up(sum: f64, total: f64) -> bool {
    (sum - total).abs() <= ROUNDING * total
}
