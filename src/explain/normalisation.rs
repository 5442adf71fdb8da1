//! Saying that weights were divided by their sum.

use super::{Page, Part};
use crate::source::Source;
use crate::support::{Fraction, figures};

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

/// `page` with that sentence under its heading.
pub(crate) fn noted_on(mut page: Page, source: &Source) -> Page {
    if let Some(sentence) = sentence(source) {
        let has_heading = matches!(page.parts.first(), Some(Part::Heading(_)));
        let place = usize::from(has_heading);
        page.parts.insert(place, Part::Note(sentence));
    }
    page
}
