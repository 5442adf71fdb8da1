//! The sources in `assets/presets.toml`, which is compiled in.

use std::sync::LazyLock;

use serde::Deserialize;

use crate::code::{Method, Radix};
use crate::engine::{ChainQuery, Document, Engine};
use crate::import::{read_list, read_matrix};
use crate::source::Tally;
use crate::support::Failure;
use crate::support::{Choice, Progress, quoted};

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Preset {
    pub name: String,
    /// What to look for.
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
    /// The first is the default.
    pub fn all() -> &'static [Self] {
        &PRESETS.preset
    }

    pub fn named(name: &str) -> Result<&'static Self, Failure> {
        let found = Self::all()
            .iter()
            .find(|preset| preset.name.eq_ignore_ascii_case(name));
        found.ok_or_else(|| {
            Failure::new(format!(
                "there is no preset {}: `entropane presets` lists them",
                quoted(name)
            ))
        })
    }

    pub fn document(&self) -> Result<Document, Failure> {
        let mut document = match (&self.text, &self.matrix) {
            (Some(text), _) => Document::counted(Tally::characters(text)?),
            (_, Some(matrix)) => {
                let analysis = Engine::default()
                    .ask(&ChainQuery(read_matrix(matrix)?), &Progress::default())?;
                let mut document = analysis.document(1)?;
                document.memory.chain = analysis.chain.clone();
                document
            }
            _ => Document::new(read_list(self.weights.as_deref().unwrap_or_default())?),
        };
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
