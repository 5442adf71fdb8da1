//! The tokens of LZ77 and LZSS in words.

use serde_json::{Value, json};

use super::{EventWording, TracedStep};
use crate::stream::coders::{Pass, WindowMatch, WindowToken};

impl EventWording for WindowToken {
    fn sentence(&self, at: TracedStep<'_>) -> String {
        let WindowMatch { distance, length } = self.found;
        if length == 0 {
            return no_match_sentence(self, at);
        }
        let token = at.token().unwrap_or_default();
        let start = at.step.symbols.start;
        let copied = at.show(start..start + length);
        let last = at.last_symbol();
        let mut sentence = match (at.pass, self.symbol) {
            (Pass::Encoding, Some(_)) => format!(
                "The longest match is {copied}, {distance} back, and {last} follows: {token}."
            ),
            (Pass::Encoding, None) => {
                format!(
                    "The longest match is {copied}, {distance} back and {length} long: {token}."
                )
            }
            (Pass::Decoding, Some(_)) => format!(
                "{token} goes {distance} back and copies {length}, {copied}, then adds {last}."
            ),
            (Pass::Decoding, None) => {
                format!("{token} goes {distance} back and copies {length}: {copied}.")
            }
        };
        if length > distance {
            sentence += " The copy runs on into itself.";
        }
        sentence
    }

    fn add_step_fields(&self, at: TracedStep<'_>, json: &mut Value) {
        let mut fields: Vec<Value> = self.numbers().into_iter().map(Value::from).collect();
        if self.symbol.is_some() || !self.is_flagged {
            fields.push(json!(self.symbol.map(|symbol| at.name(symbol))));
        }
        json["token"] = fields.into();
    }
}

fn no_match_sentence(sent: &WindowToken, at: TracedStep<'_>) -> String {
    let token = at.token().unwrap_or_default();
    let symbol = at.last_symbol();
    if at.pass == Pass::Decoding {
        return format!("{token} copies nothing, and adds {symbol}.");
    }
    let tuning = &at.trace.tuning;
    let ends_message = at.step.symbols.end == at.trace.message.len();
    let reason = if sent.is_flagged && tuning.min_match > 1 {
        format!("The window has no match of {} or more", tuning.min_match)
    } else if !sent.is_flagged && (ends_message || tuning.lookahead == 1) {
        "A token ends in a symbol".into()
    } else {
        format!("Nothing in the window starts with {symbol}")
    };
    format!("{reason}, so {symbol} goes as it is: {token}.")
}
