//! Which classes of decodability a typed code is in, and why.

use super::origin::huffman_shape;
use super::parses::lined_up;
use super::{MAX_NAMED, digits_brief, first_words, owner};
use crate::code::{Codeword, Decodability, OwnCode, Verdict};
use crate::engine::OwnCodeReview;
use crate::explain::Page;
use crate::support::first_few;

/// The best class that the code is in.
pub(crate) fn headline(review: &OwnCodeReview) -> &'static str {
    let Some(class) = review.decodability() else {
        return "Impossible for any decodable code";
    };
    if let OwnCode::Lengths(_) = review.query.own {
        return "Possible, even for a prefix code";
    }
    match class {
        Decodability::Singular => "Singular",
        Decodability::NonSingular => "Non-singular, but ambiguous",
        Decodability::Unique => "Uniquely decodable, but not prefix",
        Decodability::Prefix => "A prefix code",
    }
}

/// Adds all that can be said of the code without a source.
pub(crate) fn add_standing(page: &mut Page, review: &OwnCodeReview) {
    add_classes(page, review);
    page.text(huffman_shape(review));
}

/// Adds a sentence for each class, with its evidence.
fn add_classes(page: &mut Page, review: &OwnCodeReview) {
    let Some(typed) = review.typed_words() else {
        page.text(feasibility(review));
        return;
    };
    let words = &typed.codewords;
    let verdict = &typed.verdict;
    page.text(singularity(review, words, verdict));
    page.text(uniqueness(review, verdict));
    if let Some(witness) = &verdict.witness
        && !witness.digits.is_empty()
    {
        page.lines(lined_up(review, words, &witness.digits, &witness.parses));
    }
    let Some([short, long]) = verdict.prefix_pair else {
        page.text("✓ Prefix-free: no codeword is the start of another.");
        return;
    };
    page.text(format!(
        "✗ Not prefix-free: {} is the start of {}.",
        digits_brief(review, &words[short]),
        digits_brief(review, &words[long])
    ));
    if verdict.collision.is_none() {
        page.text(suffix_sets(review, words, verdict));
    }
}

/// Whether any code has the typed lengths.
fn feasibility(review: &OwnCodeReview) -> String {
    match &review.canonical {
        Some(words) => format!(
            "✓ The Kraft sum is at most 1. Counting up from the shortest gives {}.",
            first_words(review, words)
        ),
        None => "✗ The Kraft sum is above 1, \
            and by McMillan's theorem that of every uniquely decodable code is at most 1."
            .into(),
    }
}

fn singularity(review: &OwnCodeReview, words: &[Codeword], verdict: &Verdict) -> String {
    let Some([one, other]) = verdict.collision else {
        return "✓ Non-singular: all codewords differ.".into();
    };
    format!(
        "✗ Singular: {} and {} are both {}.",
        subject(review, one),
        subject(review, other),
        digits_brief(review, &words[one])
    )
}

/// What a sentence calls the codeword at `position`: its block, or else "codeword 3".
fn subject(review: &OwnCodeReview, position: usize) -> String {
    owner(review, position).unwrap_or_else(|| format!("codeword {}", position + 1))
}

fn uniqueness(review: &OwnCodeReview, verdict: &Verdict) -> String {
    match &verdict.witness {
        Some(witness) if witness.digits.is_empty() => "✗ Not uniquely decodable: \
            the empty codeword can stand anywhere, any number of times."
            .into(),
        Some(witness) => format!(
            "✗ Not uniquely decodable: {} has two parses, and no shorter string has.",
            digits_brief(review, &witness.digits)
        ),
        None if verdict.prefix_pair.is_none() => {
            "✓ Uniquely decodable: every prefix code is.".into()
        }
        None => "✓ Uniquely decodable: \
            no dangling suffix is a codeword, though the decoder must look ahead."
            .into(),
    }
}

/// The sets of dangling suffixes, and how the test ends.
fn suffix_sets(review: &OwnCodeReview, words: &[Codeword], verdict: &Verdict) -> String {
    let mut sets = Vec::new();
    for (index, set) in verdict.sets.iter().enumerate() {
        let members = first_few(
            set.iter().map(|suffix| digits_brief(review, suffix)),
            MAX_NAMED,
            ", ",
        );
        sets.push(format!("S{} = {{{members}}}", index + 1));
    }
    let last_set = verdict.sets.last().cloned().unwrap_or_default();
    let ending = match last_set.iter().find(|suffix| words.contains(suffix)) {
        Some(word) => format!("which holds the codeword {}", digits_brief(review, word)),
        None if verdict.witness.is_some() => "and a later one holds a codeword".into(),
        None if last_set.is_empty() => "and none held a codeword".into(),
        None => "and so on, never with a codeword".into(),
    };
    format!("Sardinas-Patterson: {}, {ending}.", sets.join(", "))
}
