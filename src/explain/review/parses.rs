//! The ways in which a string of digits parses under a typed code.

use std::collections::HashSet;

use super::name;
use crate::code::{Codeword, Digit, Parse, digit_char};
use crate::engine::OwnCodeReview;
use crate::explain::Page;
use crate::explain::report::codeword_brief;
use crate::support::figures;

/// Adds the parses of the user's digits, or where parsing them fails.
pub(crate) fn add_parses(page: &mut Page, review: &OwnCodeReview) {
    let (Some(digits), Some(parses), Some(words)) =
        (&review.query.digits, &review.parses, &review.words)
    else {
        return;
    };
    let words = &words.codewords;
    if parses.count == 0 {
        page.text(no_parse(words, digits, &parses.partial));
        let partial = std::slice::from_ref(&parses.partial);
        page.lines(lined_up(review, words, digits, partial));
        return;
    }
    let aside = if words.iter().any(|word| word.is_empty()) {
        ", leaving the empty codeword aside"
    } else {
        ""
    };
    page.text(match parses.count {
        1 => format!("✓ One parse{aside}."),
        u64::MAX => "✗ Too many parses to count; here are the first.".into(),
        many if many as usize > parses.some.len() => {
            let many = figures::count(many);
            format!("✗ {many} parses{aside}; here are the first.")
        }
        many => format!("✗ {many} parses{aside}."),
    });
    page.lines(lined_up(review, words, digits, &parses.some));
}

/// Why the digits after the `partial` parse cannot be read.
fn no_parse(words: &[Codeword], digits: &[Digit], partial: &Parse) -> String {
    let read: usize = partial.iter().map(|&word| words[word].len()).sum();
    let rest = &digits[read..];
    let fault = if words.iter().any(|word| word.starts_with(rest)) {
        "is only the start of a codeword"
    } else {
        "starts with no codeword"
    };
    format!(
        "✗ No parse: from digit {} on, {} {fault}.",
        read + 1,
        codeword_brief(rest)
    )
}

/// One line for each parse, with the same digit in the same column and `|` between codewords.
pub(super) fn lined_up(
    review: &OwnCodeReview,
    words: &[Codeword],
    digits: &[Digit],
    parses: &[Parse],
) -> Vec<String> {
    let mut all_cuts = HashSet::new();
    for parse in parses {
        all_cuts.extend(cuts(words, parse));
    }
    let mut lines = Vec::new();
    for parse in parses {
        let own_cuts = cuts(words, parse);
        let mut line = String::from("  ");
        for (place, &digit) in digits.iter().enumerate() {
            if own_cuts.contains(&place) {
                line.push('|');
            } else if all_cuts.contains(&place) {
                line.push(' ');
            }
            line.push(digit_char(digit));
        }
        let names: Vec<_> = parse.iter().map(|&word| name(review, word)).collect();
        line += &format!("   {}", names.join(" "));
        lines.push(line.trim_end().to_owned());
    }
    lines
}

/// The places at which the codewords of a parse end.
fn cuts(words: &[Codeword], parse: &Parse) -> HashSet<usize> {
    let mut cuts = HashSet::new();
    let mut end = 0;
    for &word in parse {
        end += words[word].len();
        cuts.insert(end);
    }
    cuts
}
