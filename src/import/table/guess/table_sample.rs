//! A table under one delimiter and in one direction, as its first entries show it.

use super::field::{FieldSample, listed_titles};
use crate::import::table::layout::{FieldChoice, LayoutChoices, TableEntries};
use crate::import::table::sheet::SAMPLE_ROWS;
use crate::import::table::words;
use crate::support::{Failure, quoted};

pub(super) struct TableSample<'a> {
    pub entries: TableEntries<'a>,
    pub fields: Vec<FieldSample<'a>>,
}

impl<'a> TableSample<'a> {
    pub fn of(entries: TableEntries<'a>, choices: &LayoutChoices) -> Self {
        let count = entries.len().min(SAMPLE_ROWS);
        let mut fields = fields_of(&entries, count, choices);
        // A closing total, which may have no name, says nothing of what the fields are.
        let is_nameless = fields.iter().any(FieldSample::ends_in_gap);
        let may_be_total = is_nameless || entries.last_says(words::may_mean_total);
        if may_be_total && count > 2 && fields.iter().any(FieldSample::ends_in_sum) {
            fields = fields_of(&entries, count - 1, choices);
        }
        Self { entries, fields }
    }

    /// The field that the user named.
    pub fn chosen(&self, choice: &FieldChoice) -> Result<Option<&FieldSample<'a>>, Failure> {
        let fields = &self.fields;
        let text = match choice {
            FieldChoice::Absent => return Ok(None),
            FieldChoice::Index(index) => return Ok(fields.get(*index).or(fields.last())),
            FieldChoice::Typed(text) => text.trim(),
        };
        let bare = |heading: &str| heading.trim_start_matches(['#', ' ']).to_lowercase();
        let numbered = fields.iter().find(|one| text.parse() == Ok(one.index + 1));
        let headed = fields.iter().find(|one| one.heading == text);
        let headed_alike = fields.iter().find(|one| bare(one.heading) == bare(text));
        if let Some(field) = numbered.or(headed).or(headed_alike) {
            return Ok(Some(field));
        }
        let noun = self.entries.field_noun();
        let titles = listed_titles(&Vec::from_iter(fields));
        let problem = format!("it has no {noun} {}, only {titles}", quoted(text));
        Err(Failure::new(problem))
    }
}

fn fields_of<'a>(
    entries: &TableEntries<'a>,
    count: usize,
    choices: &LayoutChoices,
) -> Vec<FieldSample<'a>> {
    let field = |index| FieldSample::of(entries, index, count, choices);
    (0..entries.fields()).map(field).collect()
}
