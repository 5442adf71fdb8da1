//! How good a typed code is for the source, and what would improve it.

use super::{first_few, first_words, name};
use crate::code::check::optimality::Improvement;
use crate::code::{Decodability, OwnCode};
use crate::engine::{OwnCodeReview, SourceFit};
use crate::explain::Page;
use crate::support::{Fraction, figures};

/// Adds how good the code is for the source, and the canonical code with its lengths.
pub(crate) fn add_quality(page: &mut Page, review: &OwnCodeReview) {
    if let Some(fit) = &review.fit {
        add_fit(page, review, fit);
    } else if let Some((source, _)) = &review.query.source {
        let symbols = figures::counted(source.len(), "symbols");
        page.text(format!(
            "For its L, give one codeword for each of the source's {symbols}."
        ));
    }
    if review.typed_words().is_some()
        && let Some(canonical) = &review.canonical
    {
        let words = first_words(canonical);
        page.text(format!("Canonical prefix code with these lengths: {words}"));
    }
}

/// Adds the code's L, whether it is optimal, and whether it is a Huffman code.
pub(super) fn add_fit(page: &mut Page, review: &OwnCodeReview, fit: &SourceFit) {
    page.text(format!(
        "L = {}, against Huffman's {}.",
        figures::decimal(&fit.length, 4),
        figures::decimal(&fit.huffman_length, 4)
    ));
    if review.decodability() < Some(Decodability::Unique) {
        page.text("✗ Not optimal: only a decodable code can be.");
    } else if fit.length > fit.huffman_length {
        page.text(format!("✗ Not optimal: {}.", advice(review, fit)));
        page.text("✗ Not a Huffman code: those are all optimal.");
    } else {
        page.text("✓ Optimal: no decodable code is shorter.");
        page.text(huffman_verdict(review, fit));
    }
}

/// Whether an optimal code is also one that Huffman's algorithm could make.
fn huffman_verdict(review: &OwnCodeReview, fit: &SourceFit) -> &'static str {
    if fit.is_huffman {
        match review.query.own {
            OwnCode::Lengths(_) => "✓ Huffman's lengths, for some choice of ties.",
            OwnCode::Words(_) => "✓ A Huffman code, for some choice of ties and labels.",
        }
    } else if review.decodability() == Some(Decodability::Unique) {
        "✗ Not a Huffman code: those are all prefix-free."
    } else {
        "✗ Not a Huffman code: whatever the ties, it pairs nodes that were not the lightest."
    }
}

/// What would make the code shorter.
fn advice(review: &OwnCodeReview, fit: &SourceFit) -> String {
    let Some(change) = &fit.improvement else {
        let lengths = first_few(fit.huffman_lengths.iter().map(length_text), " ");
        return format!("no one swap or cut helps, but the lengths {lengths} do");
    };
    let saving = Fraction::new(change.saving().clone(), fit.scale.clone());
    let saving = figures::small(saving.to_f64());
    match *change {
        Improvement::Swap {
            likelier, rarer, ..
        } => format!(
            "{} is likelier than {} but has the longer codeword. Swapping them saves {saving}",
            name(review, likelier),
            name(review, rarer)
        ),
        Improvement::Shorten { word, .. } => format!(
            "there is a spare digit. Making {} one shorter saves {saving}",
            name(review, word)
        ),
    }
}

fn length_text(length: &Option<usize>) -> String {
    match length {
        Some(length) => length.to_string(),
        None => "none".into(),
    }
}
