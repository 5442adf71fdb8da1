//! The `[message]` section of a saved document.

use serde::{Deserialize, Serialize};

use super::section::out_of_range;
use crate::code::{Codeword, Radix};
use crate::engine::MessageChoice;
use crate::source::{Message, SamplingRule, Source, Tally};
use crate::stream::Flips;
use crate::support::Failure;

/// It holds one of `seed`, `text` and `names`.
#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct MessageSection {
    seed: Option<u32>,
    /// Whether the sample is drawn by a race.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    race: bool,
    /// The places that deleted symbols had among those that the sample is drawn from.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    deleted: Vec<u32>,
    /// The length of the text that the message is the start of.
    whole_length: Option<u64>,
    /// A position, counted from 1, for each time that its digit was flipped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    flips: Vec<u64>,
    /// Digits to decode, which the stream shows in place of the message.
    #[serde(skip_serializing_if = "String::is_empty")]
    received: String,
    /// One symbol to a character.
    text: Option<String>,
    /// Names between spaces, with `\s` for a space inside one and `\\` for a backslash.
    names: Option<String>,
}

impl MessageSection {
    pub fn of(choice: &MessageChoice, flips: &Flips, received: &Codeword) -> Self {
        let mut section = Self {
            received: received.to_string(),
            ..Self::default()
        };
        for (&position, &shift) in flips {
            section
                .flips
                .extend(std::iter::repeat_n(position + 1, shift.into()));
        }
        match choice {
            MessageChoice::Sampled { seed, drawing } => {
                section.seed = Some(*seed);
                if let SamplingRule::Race { empty_lanes } = drawing {
                    section.race = true;
                    section.deleted.clone_from(empty_lanes);
                }
            }
            MessageChoice::Given(message) => section.write_message(message),
        }
        section
    }

    fn write_message(&mut self, message: &Message) {
        if message.is_cut_short() {
            self.whole_length = Some(message.whole_length());
        }
        if message.alphabet().separator().is_empty() {
            self.text = Some(message.text());
        } else {
            self.names = Some(write_names(message));
        }
    }

    pub fn read_message(&self, source: &Source) -> Result<MessageChoice, Failure> {
        let tally = match (&self.text, &self.names, self.seed) {
            (Some(text), None, None) => read_characters(text)?,
            (None, Some(names), None) => read_names(names)?,
            (None, None, Some(seed)) => return self.read_sample(seed),
            (None, None, None) => return Ok(MessageChoice::default()),
            _ => return Err(Failure::new("give only one of text, names and seed")),
        };
        let message = match tally.finish() {
            Ok(counted) => counted.message,
            // There was nothing to count.
            Err(_) => Message::new(source.alphabet(), Vec::new()),
        };
        // It may hold a symbol that the source has lost since. The stream pane then says so.
        let message = message.in_terms_of(source.alphabet()).unwrap_or(message);
        Ok(MessageChoice::Given(
            message.cut_from(self.whole_length.unwrap_or(0)),
        ))
    }

    fn read_sample(&self, seed: u32) -> Result<MessageChoice, Failure> {
        let most = MessageChoice::MAX_EMPTY_LANES;
        if self.deleted.len() > most {
            return Err(Failure::new(format!("deleted lists at most {most} places")));
        }
        let drawing = if self.race {
            SamplingRule::Race {
                empty_lanes: self.deleted.clone(),
            }
        } else {
            SamplingRule::Cumulative
        };
        Ok(MessageChoice::Sampled { seed, drawing })
    }

    pub fn read_received(&self) -> Result<Codeword, Failure> {
        let received = Codeword::parse(&self.received, Radix::LARGEST);
        received.map_err(|error| Failure::from(error).at("[message] received"))
    }

    pub fn read_flips(&self) -> Result<Flips, Failure> {
        let positions = 1..=u64::MAX >> 2;
        let mut flips = Flips::new();
        for &position in &self.flips {
            if !positions.contains(&position) {
                return Err(out_of_range("flips", position, &positions));
            }
            let shift = flips.entry(position - 1).or_default();
            *shift = (*shift + 1) % Radix::LARGEST.get();
        }
        Ok(flips)
    }
}

fn write_names(message: &Message) -> String {
    let escaped: Vec<String> = message
        .alphabet()
        .names()
        .iter()
        .map(|name| escape(name))
        .collect();
    let mut text = String::new();
    for &symbol in message.symbols() {
        text += &escaped[symbol as usize];
        text.push(' ');
    }
    text.pop();
    text
}

fn read_characters(text: &str) -> Result<Tally, Failure> {
    let mut tally = Tally::default();
    for character in text.chars() {
        tally.add(character.encode_utf8(&mut [0; 4]))?;
    }
    Ok(tally)
}

fn read_names(text: &str) -> Result<Tally, Failure> {
    let mut tally = Tally::default();
    for name in text.split(' ') {
        if name.contains('\\') {
            tally.add(&unescape(name))?;
        } else if !name.is_empty() {
            tally.add(name)?;
        }
    }
    Ok(tally)
}

fn escape(name: &str) -> String {
    name.replace('\\', r"\\").replace(' ', r"\s")
}

fn unescape(name: &str) -> String {
    let parts: Vec<String> = name
        .split(r"\\")
        .map(|part| part.replace(r"\s", " "))
        .collect();
    parts.join(r"\")
}
