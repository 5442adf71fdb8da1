//! Keeps `-1/2` and `-1=0.3` from being taken for options, by a space before them. The one is then
//! refused as the negative weight it is, and the other names a symbol.

use std::cell::LazyCell;
use std::ffi::OsString;

use clap::{Arg, Command};

/// Puts a space before each negative word that is not the value of an option.
pub(super) fn guard_all(
    arguments: impl Iterator<Item = OsString>,
    program: fn() -> Command,
) -> Vec<OsString> {
    // Most calls have no negative word, and so never build the list of options twice.
    let program = LazyCell::new(program);
    let mut guarded = Vec::new();
    let mut previous = String::new();
    let mut options_have_ended = false;
    for argument in arguments {
        let word = argument.to_string_lossy().into_owned();
        if !options_have_ended && is_negative(&word) && !takes_value(&program, &previous) {
            guarded.push(format!(" {word}").into());
        } else {
            guarded.push(argument);
        }
        if word == "--" {
            options_have_ended = true;
        }
        previous = word;
    }
    guarded
}

/// The word as it was before [`guard_all`].
pub(super) fn unguarded_word(word: &str) -> &str {
    match word.strip_prefix(' ') {
        Some(rest) if is_negative(rest) => rest,
        _ => word,
    }
}

fn is_negative(word: &str) -> bool {
    let mut characters = word.chars();
    match (characters.next(), characters.next()) {
        (Some('-'), Some('0'..='9' | '.' | ',' | ' ')) => true,
        // No option goes on like this, but a codeword in Morse may.
        (Some('-'), Some('-')) => matches!(characters.next(), Some('-' | '.' | ',' | ' ')),
        _ => false,
    }
}

/// Whether `word` is an option of some command, and takes a value there.
fn takes_value(program: &Command, word: &str) -> bool {
    let commands = program.get_subcommands().chain([program]);
    let mut options = commands.flat_map(Command::get_arguments);
    options.any(|option| is_spelled(option, word) && option.get_action().takes_values())
}

fn is_spelled(option: &Arg, word: &str) -> bool {
    let long = option.get_long().map(|long| format!("--{long}"));
    let short = option.get_short().map(|short| format!("-{short}"));
    long.as_deref() == Some(word) || short.as_deref() == Some(word)
}
