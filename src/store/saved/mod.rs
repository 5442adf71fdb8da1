//! A document as versioned TOML that a person can edit. `docs/files.md` describes it.
//!
//! Everything but the version and the weights may be left out. A later version of the format must
//! still read every earlier one: `tests/fixtures/` has a file of each.

mod document_file;
mod joint;
mod message;
mod section;
mod weights;

use serde::Deserialize;

use crate::engine::Document;
use crate::import::InputFile;
use crate::import::text_encoding::read_text;
use crate::support::Failure;
use document_file::DocumentFile;
use section::{SectionEntries, failure_at_byte};

const VERSION: i64 = 1;
const MAX_BYTES: usize = 256 << 20;
const FIRST_LINE: &str = "# An entropane document. Open it with: entropane --open FILE\n";

/// A document, and the view that was open.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(crate) struct Saved {
    pub document: Document,
    pub view: Option<String>,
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
        start.contains(FIRST_LINE.trim_end())
            || (has_line(start, "version=") && has_line(start, "[weights]"))
    }

    pub fn to_toml(&self) -> Result<String, Failure> {
        let file = DocumentFile::of(VERSION, &self.document, self.view.clone())?;
        let mut text = String::from(FIRST_LINE);
        file.write_start(&self.document.source, &mut text)?;
        Ok(text + &toml::to_string(&file)?)
    }

    fn from_toml(text: &str) -> Result<Self, Failure> {
        let mut root =
            toml::de::DeTable::parse(text).map_err(|error| toml_failure(text, &error))?;
        weights::quote_floats(root.get_mut());
        match DocumentFile::<SectionEntries>::deserialize(toml::Deserializer::from(root)) {
            Ok(file) => {
                check_version(file.version)?;
                let view = file.view.clone();
                Ok(Self {
                    document: file.read(text)?,
                    view,
                })
            }
            Err(error) => {
                // The version is blamed first, since a newer file may have fields that this one lacks.
                let start: VersionOnly =
                    toml::from_str(text).map_err(|error| toml_failure(text, &error))?;
                check_version(start.version)?;
                Err(toml_failure(text, &error))
            }
        }
    }
}

/// All that a document of any version is sure to have.
#[derive(Deserialize)]
struct VersionOnly {
    #[serde(default)]
    version: i64,
}

fn check_version(version: i64) -> Result<(), Failure> {
    match version {
        VERSION => Ok(()),
        0 => Err(Failure::new(
            "it has no line `version = 1`, so it is not an entropane document",
        )),
        other => Err(Failure::new(format!(
            "it is of version {other}, and this release reads version {VERSION}: use a newer entropane"
        ))),
    }
}

fn toml_failure(text: &str, error: &toml::de::Error) -> Failure {
    let offset = error.span().map_or(0, |span| span.start);
    failure_at_byte(text, offset, error.message())
}

/// Whether a line of `text`, without its spaces, starts with `prefix`.
fn has_line(text: &str, prefix: &str) -> bool {
    text.lines()
        .any(|line| line.replace(' ', "").starts_with(prefix))
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::{Message, Source};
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
