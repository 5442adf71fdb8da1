//! What the first entries show of a field, and finding a field by the name that the user gave.

use std::collections::HashSet;

use crate::import::numerals::is_numeral;
use crate::import::table::layout::{FieldChoice, TableEntries};
use crate::import::table::words;
use crate::support::{Failure, listed, quoted};

/// What a sample shows of one field.
pub(super) struct FieldSample<'a> {
    pub index: usize,
    pub heading: &'a str,
    pub cells: Vec<&'a str>,
    pub is_filled: bool,
    pub is_numeric: bool,
    pub is_distinct: bool,
}

impl<'a> FieldSample<'a> {
    pub fn of(entries: &TableEntries<'a>, index: usize, count: usize) -> Self {
        let cells = entries.texts(index, count);
        let names = || (0..count).map(|entry| entries.get(entry, index).name());
        let heading = entries.heading(index);
        let filled = cells.iter().filter(|cell| !cell.is_empty()).count();
        let numerals = cells.iter().filter(|cell| is_numeral(cell)).count();
        // Names may be blanks themselves.
        let has_blank_names = words::means_names(heading) && names().all(|name| !name.is_empty());
        Self {
            index,
            heading,
            is_filled: 2 * filled >= count || has_blank_names,
            is_numeric: 2 * numerals >= count,
            is_distinct: names().collect::<HashSet<_>>().len() == count,
            cells,
        }
    }

    /// Its number from 1, and its heading if it has one.
    pub fn title(&self) -> String {
        match self.heading {
            "" => (self.index + 1).to_string(),
            heading => format!("{} ({})", self.index + 1, quoted(heading)),
        }
    }
}

/// The field that the user named, if any.
pub(super) fn told(
    choice: Option<&FieldChoice>,
    fields: &[FieldSample<'_>],
    entries: &TableEntries<'_>,
) -> Result<Option<usize>, Failure> {
    let text = match choice {
        None | Some(FieldChoice::Absent) => return Ok(None),
        Some(FieldChoice::Index(index)) => return Ok(Some((*index).min(fields.len() - 1))),
        Some(FieldChoice::Typed(text)) => text.trim(),
    };
    if let Ok(number) = text.parse::<usize>()
        && (1..=fields.len()).contains(&number)
    {
        return Ok(Some(number - 1));
    }
    let bare = |heading: &str| heading.trim_start_matches(['#', ' ']).to_lowercase();
    let exact = fields.iter().find(|field| field.heading == text);
    match exact.or_else(|| {
        fields
            .iter()
            .find(|field| bare(field.heading) == bare(text))
    }) {
        Some(field) => Ok(Some(field.index)),
        None => Err(Failure::new(format!(
            "it has no {} {}, only {}",
            entries.field_noun(),
            quoted(text),
            listed_titles(&fields.iter().collect::<Vec<_>>())
        ))),
    }
}

/// "2 and 3", or "2 ("english"), 3 ("french") and 4 ("german")".
pub(super) fn listed_titles(fields: &[&FieldSample<'_>]) -> String {
    const MOST: usize = 12;
    let mut titles: Vec<String> = fields
        .iter()
        .take(MOST)
        .map(|field| field.title())
        .collect();
    if fields.len() > MOST {
        titles.push(format!("{} more", fields.len() - MOST));
    }
    listed(titles.into_iter(), "and")
}
