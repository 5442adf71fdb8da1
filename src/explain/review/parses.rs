//! The ways in which a string of digits parses under a typed code.

use std::collections::HashSet;

use super::{digits_brief, name};
use crate::code::{Codeword, Digit, Parse};
use crate::engine::OwnCodeReview;
use crate::explain::{ColumnKind, Page, Table};
use crate::support::figures;

/// The most codewords whose reading is listed one by one.
const MAX_READ: usize = 200;

/// Adds the parses of the user's digits, or where parsing them fails.
pub(crate) fn add_parses(page: &mut Page, review: &OwnCodeReview) {
    let (Some(digits), Some(parses), Some(words)) =
        (&review.query.digits, &review.parses, &review.words)
    else {
        return;
    };
    let words = &words.codewords;
    if parses.count == 0 {
        page.text(no_parse(review, words, digits, &parses.partial));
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
        1 => format!(
            "✓ One parse{aside}: it decodes to {}.",
            names(review, &parses.some[0])
        ),
        u64::MAX => "✗ Too many parses to count; here are the first.".into(),
        many if many as usize > parses.some.len() => {
            let many = figures::count(many);
            format!("✗ {many} parses{aside}; here are the first.")
        }
        many => format!("✗ {many} parses{aside}."),
    });
    page.lines(lined_up(review, words, digits, &parses.some));
}

/// Adds the start of the only parse, or of as much as can be parsed, codeword by codeword.
pub(crate) fn add_reading(page: &mut Page, review: &OwnCodeReview) {
    let (Some(parses), Some(words)) = (&review.parses, &review.words) else {
        return;
    };
    let parse = match &parses.some[..] {
        [] => &parses.partial,
        [only] => only,
        _ => return,
    };
    let mut rows = Vec::new();
    let mut digits_read = 0;
    for &position in parse.iter().take(MAX_READ) {
        let word = &words.codewords[position];
        rows.push(vec![
            (digits_read + 1).to_string().into(),
            digits_brief(review, word).into(),
            name(review, position).into(),
        ]);
        digits_read += word.len();
    }
    let columns = [
        ("at digit", ColumnKind::Number),
        ("read", ColumnKind::Digits),
        ("write", ColumnKind::Name),
    ];
    if !rows.is_empty() {
        page.table(Table::new(&columns, rows));
    }
}

/// Why the digits after the `partial` parse cannot be read.
fn no_parse(
    review: &OwnCodeReview,
    words: &[Codeword],
    digits: &[Digit],
    partial: &Parse,
) -> String {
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
        digits_brief(review, rest)
    )
}

/// One line for each parse, with the same digit in the same column and `|` between codewords.
pub(super) fn lined_up(
    review: &OwnCodeReview,
    words: &[Codeword],
    digits: &[Digit],
    parses: &[Parse],
) -> Vec<String> {
    let digit_set = review.query.own.digit_set();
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
            line.push(digit_set.character(digit));
        }
        line += &format!("   {}", names(review, parse));
        lines.push(line.trim_end().to_owned());
    }
    lines
}

/// What the codewords of a parse stand for.
fn names(review: &OwnCodeReview, parse: &Parse) -> String {
    let names: Vec<_> = parse.iter().map(|&word| name(review, word)).collect();
    names.join(" ")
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
