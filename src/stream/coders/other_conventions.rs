//! The conventions that a book may have used for an answer.

use super::given::{CodedInput, GivenTokens, InputForm, TokenField, TokenShape};
use super::{CoderTerms, Tuning};
use crate::support::{HasSettings, Setting, ValueForm};

/// A tuning to try, and the number of settings in which it differs from the one in force.
#[derive(Clone, Copy)]
pub(super) struct ConventionGuess {
    pub tuning: Tuning,
    pub changes: usize,
}

/// Every mix of likely values for the coder's settings, those with the fewest changes first.
pub(super) fn conventions_to_try(
    form: InputForm,
    answer: &CodedInput,
    terms: &CoderTerms,
) -> Vec<ConventionGuess> {
    let mut tuning = terms.tuning;
    tuning.unbounded |= form == InputForm::State;
    let mut guesses = vec![ConventionGuess { tuning, changes: 0 }];
    // A single number fits some other convention too easily.
    if matches!(form, InputForm::Tag | InputForm::State) {
        return guesses;
    }
    for setting in Tuning::settings() {
        if !setting.is_used_by(terms.coder) {
            continue;
        }
        let unchanged = guesses.clone();
        for value in likely_values(&setting, answer) {
            if setting.get(&tuning).unwrap_or_default() == value {
                continue;
            }
            for mut guess in unchanged.iter().copied() {
                guess.changes += 1;
                if setting.set(&mut guess.tuning, &value).is_ok() {
                    guesses.push(guess);
                }
            }
        }
    }
    guesses.sort_by_key(|guess| guess.changes);
    guesses
}

/// The values that books give a setting, as text.
fn likely_values(setting: &Setting<Tuning>, answer: &CodedInput) -> Vec<String> {
    if let ValueForm::OneOf(values) = &setting.form {
        return values.iter().map(|value| value.name.into()).collect();
    }
    if matches!(setting.form, ValueForm::Switch) {
        return vec![true.to_string(), false.to_string()];
    }
    let numbers = match answer {
        CodedInput::Tokens(given) => implied_by(given, setting.key),
        CodedInput::Bits(_) | CodedInput::Tag(_) => None,
    };
    let numbers = numbers.unwrap_or_else(|| usual_numbers(setting.key));
    let mut values: Vec<String> = numbers.iter().map(usize::to_string).collect();
    if setting.menu.is_some_and(|menu| menu.when_empty.is_some()) {
        values.push(String::new());
    }
    values
}

fn usual_numbers(key: &str) -> Vec<usize> {
    match key {
        // Each width of the distance, at its largest window in LZ77 and in LZSS.
        "window" => (1..=15)
            .flat_map(|bits| [(1 << bits) - 1, 1 << bits])
            .chain(5..=6)
            .collect(),
        "lookahead" => (2..=8).chain([16, 18, 32, 64, 256]).collect(),
        "min_match" => vec![1, 2, 3],
        "first_index" => vec![0, 1],
        "reserved" => vec![0, 1, 2],
        "index_bits" | "lz78_lzw_index_bits" => (1..=16).collect(),
        "context" => vec![0, 1, 2, 3],
        _ => Vec::new(),
    }
}

/// If any window gives these tokens, then so does the least that holds their matches. The same
/// goes for the lookahead, and for the shortest match of LZSS.
fn implied_by(given: &GivenTokens, key: &str) -> Option<Vec<usize>> {
    let mut distances = Vec::new();
    let mut lengths = Vec::new();
    for token in &given.tokens {
        let flags = usize::from(given.shape == TokenShape::Flagged);
        let fields = &token.fields[flags..];
        if let [TokenField::Number(distance), TokenField::Number(length), ..] = *fields {
            distances.push(distance);
            lengths.push(length);
        }
    }
    let longest = lengths.iter().max().copied();
    let value = match key {
        "window" => distances.iter().max().copied(),
        "lookahead" if given.shape == TokenShape::Flagged => longest,
        "lookahead" => longest.map(|length| length.saturating_add(1)),
        "min_match" => lengths.iter().min().copied(),
        _ => None,
    };
    value.map(|value| vec![value])
}
