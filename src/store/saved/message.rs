//! The `[message]` part of a saved document.

use serde::{Deserialize, Serialize};

use crate::engine::MessageChoice;
use crate::source::{Message, Source, Tally};
use crate::stream::Flips;
use crate::support::Failure;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(super) struct MessagePart {
    seed: Option<u32>,
    whole_length: Option<u64>,
    /// A position for each time that its digit was flipped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub flips: Vec<u64>,
    /// One symbol to a character.
    text: Option<String>,
    /// Names between spaces, with `\s` for a space inside one and `\\` for a backslash.
    names: Option<String>,
}

impl MessagePart {
    pub fn of(choice: &MessageChoice, flips: &Flips) -> Self {
        let flips = flips
            .iter()
            .flat_map(|(&position, &shift)| std::iter::repeat_n(position + 1, shift.into()))
            .collect();
        Self {
            flips,
            ..Self::of_message(choice)
        }
    }

    fn of_message(choice: &MessageChoice) -> Self {
        let message = match choice {
            MessageChoice::Sampled { seed } => {
                return Self {
                    seed: Some(*seed),
                    ..Self::default()
                };
            }
            MessageChoice::Given(message) => message,
        };
        let whole_length =
            Some(message.whole_length()).filter(|&whole| whole > message.len() as u64);
        if message.alphabet().separator().is_empty() {
            return Self {
                whole_length,
                text: Some(message.text()),
                ..Self::default()
            };
        }
        let escaped: Vec<String> = message
            .alphabet()
            .names()
            .iter()
            .map(|name| name.replace('\\', "\\\\").replace(' ', "\\s") + " ")
            .collect();
        let mut names: String = message
            .symbols()
            .iter()
            .map(|&symbol| escaped[symbol as usize].as_str())
            .collect();
        names.pop();
        Self {
            whole_length,
            names: Some(names),
            ..Self::default()
        }
    }

    pub fn read(&self, source: &Source) -> Result<MessageChoice, Failure> {
        let mut tally = Tally::default();
        match (&self.text, &self.names, self.seed) {
            (Some(text), None, None) => text
                .split_inclusive(|_| true)
                .try_for_each(|character| tally.add(character))?,
            (None, Some(names), None) => {
                let unescaped = |name: &str| {
                    name.split("\\\\")
                        .map(|part| part.replace("\\s", " "))
                        .collect::<Vec<_>>()
                        .join("\\")
                };
                let mut names = names.split(' ').filter(|name| !name.is_empty());
                names.try_for_each(|name| {
                    if name.contains('\\') {
                        tally.add(&unescaped(name))
                    } else {
                        tally.add(name)
                    }
                })?;
            }
            (None, None, seed) => {
                return Ok(seed.map_or_else(MessageChoice::default, |seed| {
                    MessageChoice::Sampled { seed }
                }));
            }
            _ => return Err(Failure::new("give only one of text, names and seed")),
        }
        // It may hold a symbol that the source has lost since. The stream pane then says so.
        let message = tally.finish().map_or_else(
            |_| Message::new(source.alphabet(), Vec::new()),
            |counted| counted.message,
        );
        let message = message.in_terms_of(source.alphabet()).unwrap_or(message);
        Ok(MessageChoice::Given(
            message.cut_from(self.whole_length.unwrap_or(0)),
        ))
    }
}
