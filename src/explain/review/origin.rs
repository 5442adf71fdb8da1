//! Whether a typed code could have come from Huffman's method for any source, or from Fano's for
//! this one.

use super::{MAX_NAMED, digits_brief};
use crate::code::Radix;
use crate::code::check::fano_code::{FanoFault, FanoFaultKind};
use crate::engine::{FanoVerdict, HuffmanShape, OwnCodeReview, SourceFit};
use crate::support::first_few;

/// Whether the code is Huffman's for some source. If so it names one, and if not it says why.
pub(super) fn huffman_shape(review: &OwnCodeReview) -> String {
    let never = "✗ Cannot be Huffman's, for any source";
    match &review.huffman_shape {
        HuffmanShape::Possible => {
            let misses_source = review.fit.as_ref().is_some_and(|fit| !fit.is_huffman);
            let weights = if misses_source {
                "other weights,"
            } else {
                "weights"
            };
            format!(
                "✓ Could be Huffman's for {weights} such as {}.",
                dyadic_weights(review)
            )
        }
        HuffmanShape::NotPrefix => format!("{never}: those codes are prefix-free."),
        HuffmanShape::WastedBranch(_) if review.typed_words().is_none() => {
            format!("{never}: a tree with these lengths has a branch to spare.")
        }
        HuffmanShape::WastedBranch(path) => format!(
            "{never}: the branch {} is unused, so a codeword could be shorter.",
            digits_brief(review, path)
        ),
    }
}

/// Whole numbers in proportion to D^−length.
fn dyadic_weights(review: &OwnCodeReview) -> String {
    let lengths = review.query.own.all_lengths();
    let longest = lengths.iter().copied().max().unwrap_or(0);
    let radix = review.query.radix;
    let weights = lengths
        .iter()
        .map(|length| power_text(radix, longest - length));
    first_few(weights, MAX_NAMED, " ")
}

/// "8", or "2^40" where the number would be long.
fn power_text(radix: Radix, exponent: usize) -> String {
    let power = radix.pow(exponent);
    if power < 10_000u16.into() {
        power.to_string()
    } else {
        format!("{}^{exponent}", radix.get())
    }
}

/// Whether the code is Fano's for the source. His method has no verdict on a code that is not binary.
pub(super) fn fano_verdict(review: &OwnCodeReview, fit: &SourceFit) -> Option<String> {
    Some(match &fit.fano {
        FanoVerdict::NotBinary => return None,
        FanoVerdict::Fano if review.typed_words().is_none() => {
            "✓ Fano's lengths, for some choice of ties.".into()
        }
        FanoVerdict::Fano => "✓ A Fano code, for some choice of ties and labels.".into(),
        FanoVerdict::NotPrefix => "✗ Not a Fano code: those are all prefix-free.".into(),
        FanoVerdict::OtherLengths => "✗ Not Fano's lengths, whatever the ties.".into(),
        FanoVerdict::Faulty(fault) => format!("✗ Not a Fano code: {}.", reason(review, fault)),
    })
}

fn reason(review: &OwnCodeReview, fault: &FanoFault) -> String {
    let digit = if fault.start.is_empty() {
        "the first digit".into()
    } else {
        format!("the digit after {}", digits_brief(review, &fault.start))
    };
    let flaw = match fault.kind {
        FanoFaultKind::OneSided => "splits nothing",
        FanoFaultKind::Unsorted => "does not cut the sorted list in two",
        FanoFaultKind::Uneven => "splits less evenly than it could",
    };
    format!("{digit} {flaw}")
}
