//! Which field holds the names, which the weights, and how well that explains the table.

use super::field_sample::{FieldSample, listed_titles, told};
use super::shares::{FieldValues, counts_among};
use super::{is_counting, totals};
use crate::import::numerals::is_numeral;
use crate::import::table::delimiter::Delimiter;
use crate::import::table::layout::{LayoutChoices, TableEntries};
use crate::import::table::reading::at_line;
use crate::import::table::sheet::SAMPLE_ROWS;
use crate::import::table::words;
use crate::support::Failure;

pub(super) const MAX_FIELDS: usize = 200;

// What each finding adds to the evidence for a direction.
/// Every field of numbers is accounted for: it is the weights, their shares, or the symbols.
const ALL_EXPLAINED: u32 = 4;
/// The weights have a heading such as "count".
const HEADED: u32 = 3;
/// They sum to 1 or 100.
const WHOLE: u32 = 2;
/// They have a heading such as "p", or the names count up.
const HINTED: u32 = 1;

pub(super) struct ChosenFields {
    pub names: Option<usize>,
    pub weights: usize,
    /// Whether all of those are numbers.
    pub is_intact: bool,
    pub evidence: u32,
    pub doubts: Vec<String>,
    /// Why the weights are only the first of several that would do.
    pub ambiguity: Option<String>,
}

pub(super) fn choose(
    entries: &TableEntries<'_>,
    choices: &LayoutChoices,
) -> Result<ChosenFields, Failure> {
    let line = entries.get(0, 0).row.line;
    if entries.fields() > MAX_FIELDS {
        let problem =
            format!("a table with its symbols in rows may have at most {MAX_FIELDS} columns");
        return Err(at_line(line, problem));
    }
    // A closing total says nothing of what the fields are.
    let symbols = entries.len() - usize::from(totals::may_end_in_total(entries));
    let fields: Vec<FieldSample<'_>> = (0..entries.fields())
        .map(|index| FieldSample::of(entries, index, symbols.min(SAMPLE_ROWS)))
        .collect();
    let mut chosen = ChosenFields {
        names: None,
        weights: 0,
        is_intact: false,
        evidence: 0,
        doubts: Vec::new(),
        ambiguity: None,
    };
    let told_weights = told(choices.weights.as_ref(), &fields, entries)?;
    chosen.names = match &choices.names {
        Some(choice) => told(Some(choice), &fields, entries)?,
        None => choose_names(&fields, told_weights, entries.sheet.delimiter),
    };
    let names = chosen.names.map(|index| &fields[index]);
    let numeric: Vec<&FieldSample<'_>> = fields
        .iter()
        .filter(|field| field.is_numeric && Some(field.index) != chosen.names)
        .filter(|field| !numbers_the_entries(field, names))
        .collect();
    let candidates = match told_weights {
        Some(index) => vec![&fields[index]],
        None => best_headed(&fields, &numeric, chosen.names),
    };
    if candidates.is_empty() {
        let noun = entries.field_noun();
        return Err(at_line(line, format!("no {noun} holds the weights")));
    }
    chosen.choose_weights(entries, &numeric, &candidates, symbols);
    if told_weights.is_none() && entries.sheet.delimiter != Delimiter::Exported {
        chosen.weigh_unused(entries, &fields, &numeric, symbols);
    }
    chosen.is_intact = fields[chosen.weights]
        .cells
        .iter()
        .all(|cell| is_numeral(cell));
    if let Some(names) = names
        && choices.names.is_none()
    {
        chosen.weigh_names(entries, &fields, names, told_weights.is_some());
    }
    Ok(chosen)
}

/// Words are better names than numbers, a heading says more than either, and names must differ.
fn choose_names(
    fields: &[FieldSample<'_>],
    told_weights: Option<usize>,
    delimiter: Delimiter,
) -> Option<usize> {
    if delimiter == Delimiter::Uniq && fields.len() > 1 && told_weights != Some(1) {
        return Some(1);
    }
    let filled: Vec<&FieldSample<'_>> = fields.iter().filter(|field| field.is_filled).collect();
    let may_be_weights =
        |field: &FieldSample<'_>| field.is_numeric || words::may_mean_weights(field.heading);
    let mut candidates = filled.clone();
    candidates.retain(|field| {
        let mut others = filled.iter().filter(|other| other.index != field.index);
        others.any(|other| may_be_weights(other))
            && !words::means_weights(field.heading)
            && Some(field.index) != told_weights
    });
    let is_headed = |field: &FieldSample<'_>| words::means_names(field.heading);
    let is_first = |field: &FieldSample<'_>| field.index == filled[0].index;
    let is_pair = filled.len() == 2;
    let are_whole =
        |field: &FieldSample<'_>| field.cells.iter().all(|cell| cell.parse::<i64>().is_ok());
    let preferences: [&dyn Fn(&FieldSample<'_>) -> bool; 6] = [
        &|field| field.is_distinct && is_headed(field),
        &|field| field.is_distinct && !field.is_numeric,
        &|field| is_headed(field) || (!field.is_numeric && is_first(field)),
        &|field| field.is_distinct && is_first(field),
        &|field| field.is_distinct && is_pair && are_whole(field),
        &|field| is_pair && is_first(field),
    ];
    let mut found = preferences
        .iter()
        .filter_map(|prefers| candidates.iter().find(|field| prefers(field)));
    found.next().map(|field| field.index)
}

/// Whether a field before the names holds 1, 2, 3… or 0, 1, 2…, under no heading of weights.
fn numbers_the_entries(field: &FieldSample<'_>, names: Option<&FieldSample<'_>>) -> bool {
    names.is_some_and(|names| field.index < names.index)
        && is_counting(&field.cells)
        && ["0", "1"].contains(&field.cells[0])
        && !words::may_mean_weights(field.heading)
}

/// The fields whose heading says most plainly that they are the weights. One that is named so
/// counts even if its cells are not numbers.
fn best_headed<'a, 'b>(
    fields: &'a [FieldSample<'b>],
    numeric: &[&'a FieldSample<'b>],
    names: Option<usize>,
) -> Vec<&'a FieldSample<'b>> {
    let others: Vec<&FieldSample<'_>> = fields
        .iter()
        .filter(|field| Some(field.index) != names)
        .collect();
    let headed = |among: &[&'a FieldSample<'b>], says: fn(&str) -> bool| {
        let kept = among.iter().copied().filter(|field| says(field.heading));
        kept.collect::<Vec<_>>()
    };
    let mut hinted = headed(numeric, words::may_mean_weights);
    if is_alphabet(numeric) {
        hinted.clear();
    }
    let preferences = [
        headed(numeric, |heading| heading.eq_ignore_ascii_case("weight")),
        headed(numeric, words::means_weights),
        headed(&others, words::means_weights),
        hinted,
        numeric.to_vec(),
        headed(&others, words::may_mean_weights),
        others
            .into_iter()
            .filter(|field| field.is_numeric)
            .collect(),
    ];
    preferences
        .into_iter()
        .find(|found| !found.is_empty())
        .unwrap_or_default()
}

/// Whether the headings are letters, among which "f" and "p" mean nothing special.
fn is_alphabet(numeric: &[&FieldSample<'_>]) -> bool {
    let letters = numeric
        .iter()
        .filter(|field| field.heading.chars().count() == 1)
        .count();
    letters > 2 && letters + 1 >= numeric.len()
}

impl ChosenFields {
    /// Takes the only candidate, or the one of which the others are shares, or else the only one
    /// that holds probabilities.
    fn choose_weights(
        &mut self,
        entries: &TableEntries<'_>,
        numeric: &[&FieldSample<'_>],
        candidates: &[&FieldSample<'_>],
        symbols: usize,
    ) {
        let noun = entries.field_noun();
        let heading = candidates[0].heading;
        let is_hinted = words::may_mean_weights(heading) && !is_alphabet(numeric);
        let read = |count| -> Vec<FieldValues> {
            let values = |field: &&FieldSample<'_>| FieldValues::of(entries, field.index, count);
            candidates.iter().map(values).collect()
        };
        let values = read(symbols);
        // The entry that seemed a total may be a symbol after all.
        let counts = counts_among(&values, is_hinted).or_else(|| {
            (symbols < entries.len()).then(|| counts_among(&read(entries.len()), is_hinted))?
        });
        let whole: Vec<&FieldValues> = values.iter().filter(|one| one.is_whole()).collect();
        self.weights = counts.unwrap_or(candidates[0].index);
        if counts.is_some() {
            self.evidence += if candidates.len() >= numeric.len() {
                ALL_EXPLAINED
            } else {
                0
            };
        } else if let [shares] = whole[..]
            && !shares.are_counts()
        {
            self.weights = shares.field;
            self.evidence += HINTED;
        } else {
            let quantifier = if candidates.len() == 2 { "both" } else { "all" };
            let across = if entries.across { "--across and " } else { "" };
            self.ambiguity = Some(format!(
                "{noun}s {} {quantifier} hold numbers: choose one with {across}--weights",
                listed_titles(candidates)
            ));
        }
        if !whole.is_empty() && symbols > 1 {
            self.evidence += WHOLE;
        }
        if words::means_weights(heading) {
            self.evidence += HEADED;
        } else if is_hinted {
            self.evidence += HINTED;
        }
    }

    /// A heading is only a word, so the other fields of numbers have their say. Counts replace
    /// their rounded shares, and a field that would give another source leaves a doubt.
    fn weigh_unused(
        &mut self,
        entries: &TableEntries<'_>,
        fields: &[FieldSample<'_>],
        numeric: &[&FieldSample<'_>],
        symbols: usize,
    ) {
        if numeric.len() < 2 || self.ambiguity.is_some() {
            return;
        }
        let values = |index: usize| FieldValues::of(entries, index, symbols);
        let mut taken = values(self.weights);
        if !fields[self.weights].heading.eq_ignore_ascii_case("weight") {
            let mut others = numeric.iter().map(|field| values(field.index));
            let counts = others.find(|other| other.are_counts_behind(&taken));
            taken = counts.unwrap_or(taken);
        }
        self.weights = taken.field;
        let mut unused = numeric.to_vec();
        unused.retain(|field| {
            let other = values(field.index);
            let agrees = other.is_proportional_to(&taken) || other.are_shares_of(&taken);
            field.index != taken.field && !agrees
        });
        // An unused row is reported as a skipped line.
        if !unused.is_empty() && !entries.across {
            self.doubts.push(format!(
                "column {} is taken as the weights, and not {} (--weights chooses another)",
                fields[self.weights].title(),
                listed_titles(&unused)
            ));
        }
    }

    /// Judges the guess at the names, once the weights are known.
    fn weigh_names(
        &mut self,
        entries: &TableEntries<'_>,
        fields: &[FieldSample<'_>],
        names: &FieldSample<'_>,
        are_weights_told: bool,
    ) {
        let noun = entries.field_noun();
        let weights = &fields[self.weights];
        let is_twin =
            |other: &FieldSample<'_>| other.heading == names.heading && other.cells != names.cells;
        if !names.heading.is_empty() && !are_weights_told && fields.iter().any(is_twin) {
            self.ambiguity = Some(
                "two tables stand side by side: move the rows of one below the other, or choose one with --weights".into(),
            );
        }
        let is_headed = words::means_names(names.heading);
        let repeats =
            |field: &&FieldSample<'_>| field.is_filled && !field.is_numeric && !field.is_distinct;
        if let Some(repeating) = fields[..names.index].iter().find(repeats)
            && (!is_headed || names.is_numeric)
        {
            self.doubts.push(format!(
                "{noun} {} repeats, so {noun} {} is taken as the names (--names chooses another)",
                repeating.title(),
                names.title()
            ));
        }
        let counts_up = names.cells.len() > 1 && is_counting(&names.cells);
        self.evidence += if counts_up { HINTED } else { 0 };
        let is_told_apart = is_headed
            || are_weights_told
            || words::may_mean_weights(weights.heading)
            || (counts_up && names.index < weights.index);
        if is_told_apart || !names.cells.iter().all(|cell| is_numeral(cell)) {
            return;
        }
        // One number, or several under a heading of their own, are more likely weights too.
        if (entries.header && !counts_up) || entries.len() == 1 {
            self.evidence = self.evidence.saturating_sub(ALL_EXPLAINED);
        }
        self.doubts.push(format!(
            "{noun} {} is taken as the names and {noun} {} as the weights (--names and --weights choose others)",
            names.title(),
            weights.title()
        ));
    }
}
