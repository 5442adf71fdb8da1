//! A JSON object of names and weights, or an array of weights.

use serde::de::{Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::at_line;
use crate::import::numerals::{DecimalMark, read_column};
use crate::source::Source;
use crate::support::Failure;

/// `{` or `[` alone may be a table's first symbol.
pub(super) fn is_json(trimmed: &str) -> bool {
    let follows = |open, starts: &[char]| {
        trimmed
            .strip_prefix(open)
            .is_some_and(|rest: &str| rest.trim_start().starts_with(starts))
    };
    follows('{', &['"', '}', '\'']) || (trimmed.starts_with('[') && trimmed.ends_with(']'))
}

pub(super) fn read(text: &str) -> Result<Source, Failure> {
    let mut reader = serde_json::Deserializer::from_str(text);
    let entries = reader
        .deserialize_any(JsonEntries)
        .and_then(|entries| reader.end().map(|()| entries));
    let entries =
        entries.map_err(|error| Failure::new(format!("it is not valid JSON: {error}")))?;
    // The digits as they are written, since a float would round them.
    let cells: Vec<String> = entries
        .iter()
        .map(|(_, raw)| serde_json::from_str(raw.get()).unwrap_or_else(|_| raw.get().to_owned()))
        .collect();
    let line = |index: usize| {
        1 + text[..entries[index].1.get().as_ptr().addr() - text.as_ptr().addr()]
            .matches('\n')
            .count()
    };
    let weights = read_column(
        &cells.iter().map(String::as_str).collect::<Vec<_>>(),
        DecimalMark::Decimal,
    )
    .map_err(|error| at_line(line(error.index), error.failure))?;
    Ok(Source::from_rows(
        entries
            .into_iter()
            .map(|(name, _)| name)
            .zip(weights)
            .collect(),
    )?)
}

/// Keeps the order, and a name that comes twice, which a map would drop without a word.
struct JsonEntries;

impl<'a> Visitor<'a> for JsonEntries {
    type Value = Vec<(Option<String>, &'a RawValue)>;

    fn expecting(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str("an object of names and weights")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose())
            .map(|entry| entry.map(|(name, raw)| (Some(name), raw)))
            .collect()
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut list: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| list.next_element().transpose())
            .map(|raw| raw.map(|raw| (None, raw)))
            .collect()
    }
}
