//! A document as versioned TOML that a person can edit. `docs/files.md` describes it.
//!
//! Everything but the version and the weights may be left out. A later version of the format must
//! still read every earlier one: `tests/fixtures/` has a file of each.

mod code;
mod message;
mod values;
mod views;

use serde::{Deserialize, Serialize};

use crate::code::{Codeword, Radix};
use crate::engine::Document;
use crate::import::InputFile;
use crate::import::text_encoding::read_text;
use crate::source::Source;
use crate::support::Failure;
use crate::support::quoted;
use code::CodePart;
use message::MessagePart;
use values::{weight, within};
use views::{BlocksPart, CodersPart, LimitsPart, MemoryPart};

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
struct DocumentFile {
    version: i64,
    #[serde(skip_serializing_if = "String::is_empty")]
    title: String,
    view: Option<String>,
    weights: toml::Table,
    code: CodePart,
    blocks: BlocksPart,
    coders: CodersPart,
    memory: MemoryPart,
    limits: LimitsPart,
    message: MessagePart,
}

impl Saved {
    pub fn open(mut input: InputFile) -> Result<Self, Failure> {
        let text = read_text(&mut input, None, MAX_BYTES, "a document")?;
        Self::from_toml(&text).map_err(|failure| failure.at(&input.name))
    }

    /// The title and the first weights of a document that this program wrote, however large it is.
    pub fn glimpse(mut input: InputFile) -> Result<Document, Failure> {
        let mut start = Vec::new();
        input.read_up_to(16 << 10, &mut start)?;
        let start = String::from_utf8_lossy(&start);
        let end = start
            .find("\n[code]")
            .or_else(|| start.rfind('\n'))
            .unwrap_or(0);
        Ok(Self::from_toml(&start[..end])?.document)
    }

    /// Whether a file that starts so is meant as a document.
    pub fn is_document(start: &str) -> bool {
        let has_line = |prefix| {
            start
                .lines()
                .any(|line| line.replace(' ', "").starts_with(prefix))
        };
        start.contains(FIRST_LINE.trim_end()) || (has_line("version=") && has_line("[weights]"))
    }

    pub fn to_toml(&self) -> Result<String, Failure> {
        let Document {
            title,
            source,
            design,
            message,
            flips,
            digits,
            sweep,
            memory,
            limits,
            coders,
        } = &self.document;
        let names = source.alphabet().names().iter().map(ToString::to_string);
        let file = DocumentFile {
            version: VERSION,
            title: title.to_string(),
            view: self.view.clone(),
            weights: names
                .zip(source.typed().iter().map(|weight| weight.text().into()))
                .collect(),
            code: CodePart::of(design, digits),
            blocks: BlocksPart::of(sweep),
            coders: CodersPart::of(coders),
            memory: MemoryPart::of(memory),
            limits: LimitsPart::of(limits),
            message: MessagePart::of(message, flips),
        };
        Ok(format!("{FIRST_LINE}{}", toml::to_string(&file)?))
    }

    fn from_toml(text: &str) -> Result<Self, Failure> {
        #[derive(Deserialize)]
        struct Versioned {
            version: Option<i64>,
        }
        let explain = |error: toml::de::Error| {
            let line = 1 + text.as_bytes()
                [..error.span().map_or(0, |span| span.start.min(text.len()))]
                .iter()
                .filter(|&&byte| byte == b'\n')
                .count();
            Failure::new(format!(
                "line {line}: {}",
                crate::support::printable(&error.message().chars().take(200).collect::<String>())
            ))
        };
        // The version comes first, since a newer file may have fields that this one lacks.
        let file = toml::from_str::<DocumentFile>(text);
        let version = file
            .as_ref()
            .map(|file| file.version)
            .or_else(|_| toml::from_str(text).map(|it: Versioned| it.version.unwrap_or(0)));
        match version.map_err(explain)? {
            VERSION => file.map_err(explain)?.read(),
            0 => Err(Failure::new(
                "it has no line `version = 1`, so it is not an entropane document",
            )),
            other => Err(Failure::new(format!(
                "it is of version {other}, and this release reads version {VERSION}: use a newer entropane"
            ))),
        }
    }
}

impl DocumentFile {
    fn read(self) -> Result<Saved, Failure> {
        let row = |(name, value): (String, toml::Value)| {
            let weight = weight(&value)
                .map_err(|failure| failure.at(format!("the weight of {}", quoted(&name))))?;
            Ok((Some(name), weight))
        };
        let source = Source::from_rows(
            self.weights
                .into_iter()
                .map(row)
                .collect::<Result<_, Failure>>()?,
        )?;
        let mut document = Document::new(source).titled(self.title);
        document.design = self.code.read().map_err(|failure| failure.at("[code]"))?;
        document.digits = Codeword::parse(
            self.code.parse.as_deref().unwrap_or_default(),
            Radix::LARGEST,
        )?;
        document.sweep = self
            .blocks
            .read()
            .map_err(|failure| failure.at("[blocks]"))?;
        document.coders = self
            .coders
            .read()
            .map_err(|failure| failure.at("[coders]"))?;
        document.memory = self
            .memory
            .read()
            .map_err(|failure| failure.at("[memory]"))?;
        document.limits = self
            .limits
            .read()
            .map_err(|failure| failure.at("[limits]"))?;
        document.message = self
            .message
            .read(&document.source)
            .map_err(|failure| failure.at("[message]"))?;
        for position in self.message.flips {
            let shift = document
                .flips
                .entry(within("flips", Some(position), 1, u64::MAX >> 2)? - 1)
                .or_default();
            *shift = (*shift + 1) % 16;
        }
        Ok(Saved {
            document,
            view: self.view,
        })
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::Message;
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
            let mut document = Document::counted(crate::source::CountedMessage { source, message: message.cut_from(1000) });
            document.flip(7);
            let saved = Saved { document, view: Some("blocks".into()) };
            prop_assert_eq!(Saved::from_toml(&saved.to_toml().unwrap()).unwrap(), saved);
        }
    }
}
