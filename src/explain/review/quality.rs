//! How good a typed code is for the source, and what would improve it.

use super::origin::fano_verdict;
use super::{MAX_NAMED, digits_brief, first_words, name};
use crate::code::check::optimality::Improvement;
use crate::code::{Decodability, OwnCode};
use crate::engine::{OwnCodeReview, SourceFit};
use crate::explain::{ColumnKind, Page, Table};
use crate::source::Source;
use crate::support::{Fraction, figures, first_few};

/// The most codewords whose terms of L are listed.
const MAX_TERMS: usize = 256;

/// Adds how good the code is for the source, and the canonical code with its lengths.
pub(crate) fn add_quality(page: &mut Page, review: &OwnCodeReview) {
    if let Some(fit) = &review.fit {
        add_fit(page, review, fit);
        add_terms(page, review, fit);
    } else if let Some(source) = &review.query.source {
        page.text(what_is_missing(review, source));
    }
    if review.typed_words().is_some()
        && let Some(canonical) = &review.canonical
    {
        let words = first_words(review, canonical);
        page.text(format!("Canonical prefix code with these lengths: {words}"));
    }
}

/// What it takes to find the cost of a code that has not one codeword for each symbol or block.
fn what_is_missing(review: &OwnCodeReview, source: &Source) -> String {
    let own = &review.query.own;
    let n = review.query.n;
    // No typed code has as many codewords as there are blocks of 16.
    let fitting = (2..16).find(|&size| own.block_size(source.len(), size).is_some());
    if let Some(size) = fitting {
        return format!(
            "There is a codeword for each block of {size}: for its L, set n to {size}."
        );
    }
    let mut wanted = figures::counted(source.len(), "symbols");
    if n > 1 {
        wanted += &format!(", or of its {}", figures::blocks(source.len(), n));
    }
    format!("For its L, give one codeword for each of the source's {wanted}.")
}

/// Adds each block's share of L, beside the length that Huffman gives it.
fn add_terms(page: &mut Page, review: &OwnCodeReview, fit: &SourceFit) {
    let (Some(source), Some(words)) = (&review.query.source, &review.words) else {
        return;
    };
    if fit.blocks.len() > MAX_TERMS {
        return;
    }
    let mut rows = Vec::new();
    for (position, block) in fit.blocks.iter().enumerate() {
        let word = &words.codewords[position];
        let weight = source.block_weight(block);
        let total = source.total().pow(block.len());
        rows.push(vec![
            name(review, position).into(),
            figures::share(&weight, &total).into(),
            digits_brief(review, word).into(),
            word.len().to_string().into(),
            figures::decimal(&Fraction::new(weight * word.len(), total), 4).into(),
            length_text(&fit.huffman_lengths[position]).into(),
        ]);
    }
    let columns = [
        ("", ColumnKind::Name),
        ("p", ColumnKind::Number),
        ("code", ColumnKind::Digits),
        ("len", ColumnKind::Number),
        ("p·len", ColumnKind::Number),
        ("Huffman", ColumnKind::Number),
    ];
    page.table(Table::new(&columns, rows));
}

/// Adds the code's L, whether it is optimal, and whether it is Huffman's or Fano's.
pub(super) fn add_fit(page: &mut Page, review: &OwnCodeReview, fit: &SourceFit) {
    page.text(format!(
        "It costs L = {} {}/symbol, against Huffman's {}.",
        figures::decimal(&fit.length, 4),
        review.query.radix.unit(),
        figures::decimal(&fit.huffman_length, 4)
    ));
    if !fit.is_by_name && !review.query.own.names().is_empty() {
        page.text("The names are not the source's, so the codewords take its weights in order.");
    }
    if review.decodability() < Some(Decodability::Unique) {
        page.text("✗ Not optimal: only a decodable code can be.");
    } else if fit.length > fit.huffman_length {
        page.text(format!("✗ Not optimal: {}.", advice(review, fit)));
        page.text("✗ Not a Huffman code: those are all optimal.");
    } else {
        page.text("✓ Optimal: no decodable code is shorter.");
        page.text(huffman_verdict(review, fit));
    }
    if let Some(verdict) = fano_verdict(review, fit) {
        page.text(verdict);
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
        let lengths = first_few(fit.huffman_lengths.iter().map(length_text), MAX_NAMED, " ");
        return format!("no one swap or cut helps, but the lengths {lengths} do");
    };
    let saving = Fraction::new(change.saving().clone(), fit.scale.clone());
    let saving = figures::small(saving.to_f64());
    match *change {
        Improvement::Swap {
            likelier, rarer, ..
        } => format!(
            "swapping {0} and {1} saves {saving}, as {0} is likelier than {1} but has the longer codeword",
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
