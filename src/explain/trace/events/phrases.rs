//! The tokens of LZ78 and LZW in words.

use serde_json::{Value, json};

use super::{EventWording, TracedStep};
use crate::stream::coders::{DictionaryUse, Lz78Token, NewEntry, Pass};

impl EventWording for Lz78Token {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let entry = self.used.entry;
        let token = at.token().unwrap_or_default();
        if self.symbol.is_none() {
            let phrase = at.symbols();
            return format!(
                "The token {token} has no symbol: the message ends with {phrase}, which is entry {entry}."
            );
        }
        let mut known = at.leading_symbols();
        if known.is_empty() {
            known = "the empty one".into();
        }
        let last = at.last_symbol();
        let added = match &self.used.added {
            Some(added) => added_sentence(added, at),
            None => "The dictionary is full.".into(),
        };
        match at.pass {
            Pass::Encoding => format!(
                "The longest known phrase is {known}, entry {entry}, and {last} follows: {token}. \
                 {added}"
            ),
            Pass::Decoding => {
                format!("{token} is the phrase of entry {entry}, {known}, and then {last}. {added}")
            }
        }
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        let symbol = self.symbol.map(|symbol| at.name(symbol));
        json["token"] = json!([self.used.entry, symbol]);
        json["added"] = added_json(self.used.added.as_ref(), at);
    }
}

/// A token of LZW is no more than its use of the dictionary.
impl EventWording for DictionaryUse {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let entry = self.entry;
        let phrase = at.symbols();
        let coded = match (at.pass, &self.added) {
            (Pass::Encoding, _) => {
                format!("The longest known phrase is {phrase}: send its entry, {entry}.")
            }
            (Pass::Decoding, Some(added)) if added.number == entry => format!(
                "Entry {entry} is not defined yet, so it is the one being made: \
                 the phrase before and its own first symbol."
            ),
            (Pass::Decoding, Some(_)) => {
                format!("Entry {entry} is {phrase}. Its first symbol completes the phrase before.")
            }
            (Pass::Decoding, None) => format!("Entry {entry} is {phrase}."),
        };
        match &self.added {
            Some(added) => format!("{coded} {}", added_sentence(added, at)),
            None => coded,
        }
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        json["token"] = self.entry.into();
        json["added"] = added_json(self.added.as_ref(), at);
    }
}

/// "Entry 4 is now xyx."
fn added_sentence(added: &NewEntry, at: TracedStep<'_>) -> String {
    let phrase = at.show(added.place.clone());
    format!("Entry {} is now {phrase}.", added.number)
}

fn added_json(added: Option<&NewEntry>, at: TracedStep<'_>) -> Value {
    match added {
        Some(added) => json!({ "entry": added.number, "phrase": at.spell(added.place.clone()) }),
        None => Value::Null,
    }
}
