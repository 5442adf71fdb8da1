//! A token of LZ77 in words.

use serde_json::{Value, json};

use super::{EventWording, TracedStep};
use crate::stream::coders::{Pass, WindowMatch};

impl EventWording for WindowMatch {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let Self { distance, length } = *self;
        let token = self.token(at).unwrap_or_default();
        if length == 0 {
            return no_match_sentence(at, &token);
        }
        let copied = at.leading_symbols();
        let last = at.last_symbol();
        let mut sentence = match at.pass {
            Pass::Encoding => format!(
                "The longest match is {copied}, {distance} back, and {last} follows: {token}."
            ),
            Pass::Decoding => format!(
                "{token} goes {distance} back and copies {length}, {copied}, then adds {last}."
            ),
        };
        if length > distance {
            sentence += " The copy runs on into itself.";
        }
        sentence
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        let last = at.trace.message[at.step.symbols.end - 1];
        json["token"] = json!([self.distance, self.length, at.name(last)]);
    }

    fn token(&self, at: TracedStep<'_>) -> Option<String> {
        Some(format!(
            "({},{},{})",
            self.distance,
            self.length,
            at.last_symbol()
        ))
    }
}

fn no_match_sentence(at: TracedStep<'_>, token: &str) -> String {
    let symbol = at.last_symbol();
    if at.pass == Pass::Decoding {
        return format!("{token} copies nothing, and adds {symbol}.");
    }
    let ends_message = at.step.symbols.end == at.trace.message.len();
    if ends_message || at.trace.tuning.lookahead == 1 {
        format!("A token ends in a symbol, so {symbol} goes as it is: {token}.")
    } else {
        format!("Nothing in the window starts with {symbol}, so it goes as it is: {token}.")
    }
}
