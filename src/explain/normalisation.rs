//! Saying that weights were divided by their sum.

use super::{Page, Part};
use crate::source::{Chain, Source};
use crate::support::{Fraction, figures, first_few};

/// The most rows of a chain that a sentence names.
const MAX_NAMED_ROWS: usize = 8;

/// The sum of the weights, unless it is 1.
pub(crate) fn divisor(source: &Source) -> Option<String> {
    let sum = source.sum();
    (!sum.is_one()).then(|| figures::plain(&Fraction::of(sum.clone())))
}

/// "÷ 1.2" for weights that had to be normalised, and nothing for those that sum to 1.
pub(crate) fn mark(source: &Source) -> String {
    match divisor(source) {
        Some(sum) => format!("÷ {sum}"),
        None => String::new(),
    }
}

/// The sentence which says that the weights were not probabilities, unless they were.
pub(crate) fn sentence(source: &Source) -> Option<String> {
    let sum = divisor(source)?;
    Some(format!(
        "The weights sum to {sum}, so they were normalised: p is each weight divided by the sum."
    ))
}

/// The same for the rows of a chain, each of which is divided by its own sum.
pub(crate) fn rows_sentence(chain: &Chain) -> Option<String> {
    let mut marked_rows = Vec::new();
    for (state, row) in (0..).zip(chain.rows()) {
        if !row.sum().is_one() {
            marked_rows.push(format!("{} {}", chain.alphabet().show(&[state]), mark(row)));
        }
    }
    if marked_rows.is_empty() {
        return None;
    }
    let list = first_few(marked_rows.into_iter(), MAX_NAMED_ROWS, ", ");
    Some(format!(
        "Rows that do not sum to 1 were normalised: {list}."
    ))
}

/// `page` with the [`sentence`] about `source` under its heading.
pub(crate) fn noted_on(page: Page, source: &Source) -> Page {
    with_note(page, sentence(source))
}

/// `page` with one of these sentences under its heading, if there is one.
pub(crate) fn with_note(mut page: Page, sentence: Option<String>) -> Page {
    if let Some(sentence) = sentence {
        let has_heading = matches!(page.parts.first(), Some(Part::Heading(_)));
        let place = usize::from(has_heading);
        page.parts.insert(place, Part::Note(sentence));
    }
    page
}
