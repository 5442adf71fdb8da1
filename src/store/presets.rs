//! The sources in `assets/presets.toml`, which is compiled in.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::code::{Method, Radix};
use crate::engine::{ChainQuery, Document, Engine};
use crate::import::{read_list, read_matrix};
use crate::source::Tally;
use crate::support::{Choice, Failure, Progress, quoted};

/// The seed of the walk that a chain's preset has as its message.
const WALK_SEED: u64 = 1;

/// A ready-made example. Its source is given by one of `weights`, `text` and `matrix`.
#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Preset {
    pub name: String,
    /// A sentence on what to look for in it.
    pub notice: String,
    weights: Option<String>,
    text: Option<String>,
    pub matrix: Option<String>,
    method: Option<String>,
    radix: Option<u32>,
    n: Option<usize>,
}

#[derive(Default, Deserialize)]
struct PresetFile {
    preset: Vec<Preset>,
}

// A test builds every preset, so the file is known to parse.
static PRESETS: LazyLock<PresetFile> =
    LazyLock::new(|| toml::from_str(include_str!("../../assets/presets.toml")).unwrap_or_default());

impl Preset {
    /// Every preset. The first is the default.
    pub fn all() -> &'static [Self] {
        &PRESETS.preset
    }

    pub fn named(name: &str) -> Result<&'static Self, Failure> {
        for preset in Self::all() {
            if preset.name.eq_ignore_ascii_case(name) {
                return Ok(preset);
            }
        }
        Err(Failure::new(format!(
            "there is no preset {}: `entropane presets` lists them",
            quoted(name)
        )))
    }

    /// A document with the preset's source, and with the default settings.
    fn source_document(&self) -> Result<Document, Failure> {
        if let Some(text) = &self.text {
            return Ok(Document::counted(Tally::characters(text)?));
        }
        if let Some(matrix) = &self.matrix {
            let query = ChainQuery(read_matrix(matrix)?);
            let analysis = Engine::default().ask(&query, &Progress::default())?;
            let mut document = analysis.document(WALK_SEED)?;
            document.memory.chain = analysis.chain.clone();
            return Ok(document);
        }
        let weights = self.weights.as_deref().unwrap_or_default();
        Ok(Document::new(read_list(weights)?))
    }

    pub fn document(&self) -> Result<Document, Failure> {
        let mut document = self.source_document()?;
        if let Some(method) = &self.method {
            document.design.method = Method::named(method).map_err(Failure::new)?;
        }
        document.design.radix = Radix::new(self.radix.unwrap_or(2))?;
        document.design.n = self.n.unwrap_or(1);
        Ok(document.titled(self.name.as_str()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_preset_is_a_valid_document() {
        assert!(Preset::all().len() >= 15);
        for preset in Preset::all() {
            let document = preset.document().unwrap();
            assert_eq!(
                document.design.check(&document.source),
                Ok(()),
                "{}",
                preset.name
            );
        }
    }
}
