//! A coder's convention in words: briefly for a title, and as a clause for a verdict.

use crate::stream::coders::{Coder, CoderOutput, DictionaryStart, Ending, Escape, Tuning};
use crate::support::{Choice, HasSettings};

/// "LZ77, window 255, lookahead 16". Without anything to note, it says what the coder is.
pub(crate) fn title(coder: Coder, tuning: &Tuning, has_chain: bool) -> String {
    let mut notes = Vec::new();
    if has_chain && coder.output() == CoderOutput::Tag {
        notes.push("by the chain".into());
    }
    for setting in Tuning::settings() {
        let is_usual = setting.get(tuning) == setting.get(&Tuning::FOR_MESSAGES);
        // No window is usual enough to go without saying.
        let is_always_noted = matches!(setting.key, "window" | "lookahead");
        if setting.is_used_by(coder) && (!is_usual || is_always_noted) {
            notes.push(words_for(setting.key, tuning).note);
        }
    }
    if notes.is_empty() {
        format!("{}: {}", coder.title(), coder.gist())
    } else {
        format!("{}, {}", coder.title(), notes.join(", "))
    }
}

/// "entries are numbered from 1 and indexes have 4 bits": how `tuning` differs from that `before`.
pub(super) fn changes_text(tuning: &Tuning, before: &Tuning) -> String {
    let mut clauses = Vec::new();
    for change in tuning.changes_from(before) {
        clauses.push(words_for(change.setting.key, tuning).clause);
    }
    clauses.join(" and ")
}

/// Two ways to say what value a setting has.
struct SettingWords {
    note: String,
    clause: String,
}

fn words(note: impl Into<String>, clause: impl Into<String>) -> SettingWords {
    SettingWords {
        note: note.into(),
        clause: clause.into(),
    }
}

/// The words for a setting that is a number: its `name` and its `value`.
fn number_words(name: &str, value: usize) -> SettingWords {
    words(format!("{name} {value}"), format!("the {name} is {value}"))
}

fn index_words(fixed_width: Option<u32>) -> SettingWords {
    match fixed_width {
        Some(width) => words(
            format!("{width}-bit indexes"),
            format!("indexes have {width} bits"),
        ),
        None => words("growing indexes", "indexes grow with the dictionary"),
    }
}

fn words_for(key: &str, tuning: &Tuning) -> SettingWords {
    match key {
        "window" => number_words("window", tuning.window),
        "lookahead" => number_words("lookahead", tuning.lookahead),
        "min_match" => number_words("shortest match", tuning.min_match),
        "context" => number_words("context length", tuning.context),
        "start" => {
            let entries = match tuning.start {
                DictionaryStart::Alphabet => "the alphabet",
                DictionaryStart::Ascii => "ASCII",
                DictionaryStart::Bytes => "the 256 bytes",
            };
            words(
                format!("from {entries}"),
                format!("the dictionary starts as {entries}"),
            )
        }
        "first_index" => {
            let numbered = format!("numbered from {}", tuning.first_index);
            words(&numbered, format!("entries are {numbered}"))
        }
        "reserved" => {
            let count = tuning.reserved;
            let codes = if count == 1 { "code is" } else { "codes are" };
            words(
                format!("{count} reserved"),
                format!("{count} {codes} reserved"),
            )
        }
        "index_bits" => index_words(tuning.index_bits),
        "lz78_lzw_index_bits" => index_words(tuning.lz78_lzw_index_bits),
        "ending" => {
            let code = match tuning.ending {
                Ending::Midpoint => "the midpoint's first bits",
                Ending::Point => "the shortest point inside",
                Ending::Interval => "the shortest bits that stay inside",
            };
            words(
                format!("{} ending", tuning.ending.name()),
                format!("the code is {code}"),
            )
        }
        "unbounded" if tuning.unbounded => words("unbounded", "the state is unbounded"),
        "unbounded" => words("bounded", "the state sheds bits"),
        "escape" => match tuning.escape {
            Escape::Fixed => words("fixed escape", "all new symbols take the same bits"),
            Escape::Short => words("short escape", "new symbols take Sayood's short code"),
        },
        other => words(other, format!("{other} is changed")),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_setting_has_words_of_its_own() {
        for setting in Tuning::settings() {
            let clause = words_for(setting.key, &Tuning::FOR_MESSAGES).clause;
            assert!(!clause.ends_with("is changed"), "{clause}");
        }
    }
}
