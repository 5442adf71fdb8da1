//! A document as versioned TOML that a person can edit. `docs/files.md` describes it.
//!
//! Everything but the version and the weights may be left out. A later version of the format must
//! still read every earlier one: `tests/fixtures/` has a file of each.

use serde::{Deserialize, Serialize};

use super::Input;
use super::decode::read_text;
use crate::code::{Codeword, Design, OwnCode, Radix};
use crate::engine::{Document, Failure, MessageChoice, SweepSettings};
use crate::source::{Choice, Message, Source, Tally, Weight, quoted};

const VERSION: i64 = 1;
const MAX_BYTES: usize = 256 << 20;
const FIRST_LINE: &str = "# An entropane document. Open it with: entropane --open FILE\n";

/// A document, and the view that was open.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Saved {
    pub document: Document,
    pub view: Option<String>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct File {
    version: i64,
    #[serde(skip_serializing_if = "String::is_empty")]
    title: String,
    view: Option<String>,
    weights: toml::Table,
    code: CodePart,
    blocks: BlocksPart,
    message: MessagePart,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct CodePart {
    method: Option<String>,
    n: Option<usize>,
    radix: Option<u32>,
    ties: Option<String>,
    labels: Option<String>,
    max_length: Option<usize>,
    word_length: Option<usize>,
    divisor: Option<usize>,
    /// The user's own code, in one of two forms, and the digits to parse under it.
    codewords: Option<String>,
    lengths: Option<String>,
    parse: Option<String>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct BlocksPart {
    to: Option<usize>,
    target: Option<toml::Value>,
}

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct MessagePart {
    seed: Option<u32>,
    whole_length: Option<u64>,
    /// A position for each time that its digit was flipped.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    flips: Vec<u64>,
    /// One symbol to a character.
    text: Option<String>,
    /// Names between spaces, with `\s` for a space inside one and `\\` for a backslash.
    names: Option<String>,
}

impl Saved {
    pub fn open(mut input: Input) -> Result<Self, Failure> {
        let (text, _) = read_text(&mut input, None, MAX_BYTES, "a document")?;
        Self::from_toml(&text).map_err(|failure| failure.at(&input.name))
    }

    /// Whether a file that starts so is meant as a document.
    pub fn is_document(start: &str) -> bool {
        let has_line = |prefix| start.lines().any(|line| line.replace(' ', "").starts_with(prefix));
        start.contains(FIRST_LINE.trim_end()) || (has_line("version=") && has_line("[weights]"))
    }

    pub fn to_toml(&self) -> Result<String, Failure> {
        let Document { title, source, design, message, flips, digits, sweep } = &self.document;
        let names = source.alphabet().names().iter().map(ToString::to_string);
        let file = File {
            version: VERSION,
            title: title.to_string(),
            view: self.view.clone(),
            weights: names.zip(source.typed().iter().map(|weight| weight.text().into())).collect(),
            code: CodePart::of(design, digits),
            blocks: BlocksPart { to: Some(sweep.to), target: Some(sweep.target.to_string().into()) },
            message: MessagePart {
                flips: flips
                    .iter()
                    .flat_map(|(&position, &shift)| std::iter::repeat_n(position + 1, shift.into()))
                    .collect(),
                ..MessagePart::of(message)
            },
        };
        Ok(format!("{FIRST_LINE}{}", toml::to_string(&file)?))
    }

    pub fn from_toml(text: &str) -> Result<Self, Failure> {
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<i64>,
        }
        let explain = |error: toml::de::Error| {
            let line = 1 + text.as_bytes()[..error.span().map_or(0, |span| span.start.min(text.len()))]
                .iter()
                .filter(|&&byte| byte == b'\n')
                .count();
            Failure::new(format!(
                "line {line}: {}",
                crate::source::printable(&error.message().chars().take(200).collect::<String>())
            ))
        };
        // The version comes first, since a newer file may have fields that this one lacks.
        let file = toml::from_str::<File>(text);
        let version = file
            .as_ref()
            .map(|file| file.version)
            .or_else(|_| toml::from_str(text).map(|it: Versioned| it.version.unwrap_or(0)));
        match version.map_err(explain)? {
            VERSION => file.map_err(explain)?.read(),
            0 => Err(Failure::new("it has no line `version = 1`, so it is not an entropane document")),
            other => Err(Failure::new(format!(
                "it is of version {other}, and this release reads version {VERSION}: use a newer entropane"
            ))),
        }
    }
}

impl File {
    fn read(self) -> Result<Saved, Failure> {
        let row = |(name, value): (String, toml::Value)| {
            let weight = weight(&value).map_err(|failure| failure.at(format!("the weight of {}", quoted(&name))))?;
            Ok((Some(name), weight))
        };
        let source = Source::from_rows(self.weights.into_iter().map(row).collect::<Result<_, Failure>>()?)?;
        let mut document = Document::new(source).titled(self.title);
        document.design = self.code.read().map_err(|failure| failure.at("[code]"))?;
        document.digits = Codeword::parse(self.code.parse.as_deref().unwrap_or_default(), Radix::LARGEST)?;
        document.sweep = self.blocks.read().map_err(|failure| failure.at("[blocks]"))?;
        document.message = self.message.read(&document.source).map_err(|failure| failure.at("[message]"))?;
        for position in self.message.flips {
            let shift = document.flips.entry(within("flips", Some(position), 1, u64::MAX >> 2)? - 1).or_default();
            *shift = (*shift + 1) % 16;
        }
        Ok(Saved { document, view: self.view })
    }
}

/// A weight may go without quotes if it is a plain number.
fn weight(value: &toml::Value) -> Result<Weight, Failure> {
    Ok(number_text(value)?.parse()?)
}

fn number_text(value: &toml::Value) -> Result<String, Failure> {
    match value {
        toml::Value::String(text) => Ok(text.clone()),
        toml::Value::Float(float) if format!("{float:e}").find('e').is_some_and(|digits| digits > 16) => {
            Err(Failure::new(format!("{float} has more digits than TOML keeps exactly: put it in quotes")))
        }
        toml::Value::Float(float) => Ok(format!("{float:?}")),
        other => Ok(other.to_string()),
    }
}

fn choice<C: Choice + Default>(name: Option<&String>) -> Result<C, Failure> {
    name.map_or(Ok(C::default()), |name| C::named(name).map_err(Failure::new))
}

/// A whole number from 1 to `most`, or the default.
fn within<N: Copy + PartialOrd + From<u8> + std::fmt::Display>(
    key: &str,
    value: Option<N>,
    default: N,
    most: N,
) -> Result<N, Failure> {
    let value = value.unwrap_or(default);
    if value < N::from(1) || value > most {
        return Err(Failure::new(format!("{key} = {value} is out of range: it runs from 1 to {most}")));
    }
    Ok(value)
}

impl CodePart {
    fn of(design: &Design, digits: &Codeword) -> Self {
        let own = Some(design.own.to_string()).filter(|text| !text.is_empty());
        let (codewords, lengths) = if let OwnCode::Words(_) = design.own { (own, None) } else { (None, own) };
        Self {
            method: Some(design.method.name().into()),
            n: Some(design.n),
            radix: Some(design.radix.get().into()),
            ties: Some(design.ties.name().into()),
            labels: Some(design.labels.name().into()),
            max_length: design.max_length,
            word_length: design.word_length,
            divisor: design.divisor,
            codewords,
            lengths,
            parse: Some(digits.to_string()).filter(|text| !text.is_empty()),
        }
    }

    fn read(&self) -> Result<Design, Failure> {
        let default = Design::default();
        Ok(Design {
            method: choice(self.method.as_ref())?,
            n: within("n", self.n, default.n, Design::MAX_SHOWN_N)?,
            radix: self.radix.map_or(Ok(default.radix), Radix::new)?,
            ties: choice(self.ties.as_ref())?,
            labels: choice(self.labels.as_ref())?,
            max_length: self.max_length,
            word_length: self.word_length,
            divisor: self.divisor,
            own: match (&self.codewords, &self.lengths) {
                (Some(_), Some(_)) => return Err(Failure::new("give codewords or lengths, not both")),
                (_, Some(lengths)) => OwnCode::lengths(lengths)?,
                (words, None) => OwnCode::words(words.as_deref().unwrap_or_default(), Radix::LARGEST)?,
            },
        })
    }
}

impl BlocksPart {
    fn read(&self) -> Result<SweepSettings, Failure> {
        let default = SweepSettings::default();
        Ok(SweepSettings {
            to: within("to", self.to, default.to, usize::MAX)?,
            target: self.target.as_ref().map_or(Ok(default.target), |target| number_text(target)?.parse())?,
        })
    }
}

impl MessagePart {
    fn of(choice: &MessageChoice) -> Self {
        let message = match choice {
            MessageChoice::Sampled { seed } => return Self { seed: Some(*seed), ..Self::default() },
            MessageChoice::Given(message) => message,
        };
        let whole_length = Some(message.whole_length()).filter(|&whole| whole > message.len() as u64);
        if message.alphabet().separator().is_empty() {
            return Self { whole_length, text: Some(message.text()), ..Self::default() };
        }
        let escaped: Vec<String> = message
            .alphabet()
            .names()
            .iter()
            .map(|name| name.replace('\\', "\\\\").replace(' ', "\\s") + " ")
            .collect();
        let mut names: String = message.symbols().iter().map(|&symbol| escaped[symbol as usize].as_str()).collect();
        names.pop();
        Self { whole_length, names: Some(names), ..Self::default() }
    }

    fn read(&self, source: &Source) -> Result<MessageChoice, Failure> {
        let mut tally = Tally::default();
        match (&self.text, &self.names, self.seed) {
            (Some(text), None, None) => {
                text.split_inclusive(|_| true).try_for_each(|character| tally.add(character))?
            }
            (None, Some(names), None) => {
                let unescaped =
                    |name: &str| name.split("\\\\").map(|part| part.replace("\\s", " ")).collect::<Vec<_>>().join("\\");
                let mut names = names.split(' ').filter(|name| !name.is_empty());
                names.try_for_each(
                    |name| if name.contains('\\') { tally.add(&unescaped(name)) } else { tally.add(name) },
                )?;
            }
            (None, None, seed) => {
                return Ok(seed.map_or_else(MessageChoice::default, |seed| MessageChoice::Sampled { seed }));
            }
            _ => return Err(Failure::new("give only one of text, names and seed")),
        }
        // It may hold a symbol that the source has lost since. The stream pane then says so.
        let message =
            tally.finish().map_or_else(|_| Message::new(source.alphabet(), Vec::new()), |(_, message)| message);
        let message = message.in_terms_of(source.alphabet()).unwrap_or(message);
        Ok(MessageChoice::Given(message.starting(self.whole_length.unwrap_or(0))))
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn any_names_and_message_come_back(
            names in prop::collection::btree_set("[ as\\\\\n\r\0\"'é#=]{1,3}", 1..6),
            picks in prop::collection::vec(0u32..100, 0..20),
        ) {
            let source = Source::from_rows(names.into_iter().rev().map(|name| (Some(name), "1/3".parse().unwrap())).collect()).unwrap();
            let message = Message::new(source.alphabet(), picks.iter().map(|pick| pick % source.len() as u32).collect());
            let mut document = Document::counted((source, message.starting(1000)));
            document.flip(7);
            let saved = Saved { document, view: Some("blocks".into()) };
            prop_assert_eq!(Saved::from_toml(&saved.to_toml().unwrap()).unwrap(), saved);
        }
    }
}
