//! The verdict on the user's own code, with the reason for each part of it.

mod origin;
mod parses;
mod quality;
mod standing;

use std::cmp::Ordering;
use std::collections::BTreeMap;

pub(crate) use parses::{add_parses, add_reading};
pub(crate) use quality::add_quality;
pub(crate) use standing::{add_standing, headline};

use super::report::codeword_brief;
use super::{Cell, ColumnKind, Page, Sketch, SketchNode, Table};
use crate::code::{Codeword, Digit};
use crate::engine::OwnCodeReview;
use crate::source::Symbol;
use crate::support::{Fraction, figures, first_few, visible};

/// The most members of a set or a list that a sentence names.
const MAX_NAMED: usize = 16;
/// The most digits, in all, of a code whose tree is drawn.
const MAX_DRAWN_DIGITS: usize = 300;

/// The whole verdict, as the `check` command prints it.
pub(crate) fn page(review: &OwnCodeReview) -> Page {
    let mut page = Page::default();
    page.heading(headline(review));
    page.table(table(review));
    page.text(kraft_sentence(review));
    add_standing(&mut page, review);
    if let Some(fit) = &review.fit {
        quality::add_fit(&mut page, review, fit);
    }
    add_parses(&mut page, review);
    page
}

/// Each codeword's length, with the typed and the canonical codeword where there are such.
fn table(review: &OwnCodeReview) -> Table {
    let mut columns = vec![("symbol", ColumnKind::Name), ("length", ColumnKind::Number)];
    let digit_set = review.query.own.digit_set();
    // Digits of the user's own are text that a spreadsheet might run.
    let word_kind = if digit_set.is_usual() {
        ColumnKind::Digits
    } else {
        ColumnKind::Name
    };
    let mut word_columns = Vec::new();
    if let Some(words) = review.typed_words() {
        columns.push(("codeword", word_kind));
        word_columns.push(&words.codewords);
    }
    if let Some(words) = &review.canonical {
        columns.push(("canonical", word_kind));
        word_columns.push(words);
    }
    let mut rows = Vec::new();
    for (position, length) in review.query.own.all_lengths().into_iter().enumerate() {
        let mut row = vec![name(review, position).into(), length.to_string().into()];
        for words in &word_columns {
            let word = digit_set.write(&words[position]);
            let shown = if word.is_empty() { "ε" } else { &word };
            row.push(Cell::new(shown, &word));
        }
        rows.push(row);
    }
    Table::new(&columns, rows)
}

/// The Kraft sum, with its terms if they are few, and what it means.
pub(crate) fn kraft_sentence(review: &OwnCodeReview) -> String {
    let remark = match review.kraft.cmp(&Fraction::ONE) {
        Ordering::Less => "part of the interval is left free",
        Ordering::Equal => "the interval is exactly full",
        Ordering::Greater => "it overflows the interval",
    };
    let mut counts = BTreeMap::<usize, usize>::new();
    for length in review.query.own.all_lengths() {
        *counts.entry(length).or_default() += 1;
    }
    let mut sum = figures::brief(&review.kraft);
    let is_brief = (2..=6).contains(&counts.len()) && counts.keys().all(|&length| length <= 12);
    if is_brief {
        let mut terms = Vec::new();
        for (length, count) in counts {
            terms.push(format!("{count}/{}", review.query.radix.pow(length)));
        }
        sum = format!("{} = {sum}", terms.join(" + "));
    }
    format!("Kraft sum {sum}: {remark}.")
}

/// The codewords as a tree, if it is small. One that starts another is an inner node.
pub(crate) fn sketch(review: &OwnCodeReview) -> Option<Sketch> {
    let words = &review.words.as_ref()?.codewords;
    let size: usize = words.iter().map(|word| word.len() + 1).sum();
    if size > MAX_DRAWN_DIGITS {
        return None;
    }
    let mut nodes = BTreeMap::<_, SketchNode>::new();
    for (position, word) in words.iter().enumerate() {
        let node = nodes.entry(word.to_vec()).or_default();
        // Equal codewords share a node.
        if node.symbol.is_some() {
            node.label += "=";
        } else {
            node.symbol = Some(position as Symbol);
        }
        node.label += &name(review, position);
    }
    let digit_set = review.query.own.digit_set();
    Some(Sketch::of_paths(nodes, |digit| digit_set.character(digit)))
}

/// The name that the codeword at `position` was given, or else its block, if that is known.
fn owner(review: &OwnCodeReview, position: usize) -> Option<String> {
    if let Some(name) = review.query.own.names().get(position) {
        return Some(visible(name));
    }
    let source = review.query.source.as_ref()?;
    let fit = review.fit.as_ref()?;
    Some(source.alphabet().brief(&fit.blocks[position], 12))
}

/// That name, or else the codeword's number: "#3".
fn name(review: &OwnCodeReview, position: usize) -> String {
    owner(review, position).unwrap_or_else(|| format!("#{}", position + 1))
}

/// The first codewords of a list, between spaces.
fn first_words(review: &OwnCodeReview, words: &[Codeword]) -> String {
    first_few(
        words.iter().map(|word| digits_brief(review, word)),
        MAX_NAMED,
        " ",
    )
}

/// Digits in the code's own characters, with the middle of a long string left out.
fn digits_brief(review: &OwnCodeReview, digits: &[Digit]) -> String {
    let digit_set = review.query.own.digit_set();
    let mut text = String::new();
    for character in codeword_brief(digits).chars() {
        text.push(match character.to_digit(16) {
            Some(digit) => digit_set.character(digit as Digit),
            None => character,
        });
    }
    text
}
