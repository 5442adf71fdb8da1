//! `entropane check`

use serde_json::{Value, json};

use super::output::FormatOption;
use super::value_parsers::radix;
use crate::code::{Codeword, Decodability, OwnCode, Radix};
use crate::engine::{Engine, JudgedWords, OwnCodeQuery, OwnCodeReview};
use crate::explain::review;
use crate::import::read_typed_list;
use crate::source::Source;
use crate::support::{Failure, Progress};

/// Judge a code: is it decodable, and if not, which string shows it?
#[derive(clap::Args)]
pub(super) struct CheckCommand {
    /// The codewords; ε or - is the empty one
    #[arg(value_name = "WORD", required_unless_present = "lengths")]
    words: Vec<String>,
    /// Only the lengths of the codewords, such as 1,2,3,3
    #[arg(long, conflicts_with = "words", num_args = 1..)]
    lengths: Vec<String>,
    /// The size of the code alphabet, from 2 to 16
    #[arg(long, value_name = "D", default_value = "2", value_parser = radix())]
    radix: Radix,
    /// Also list the ways to read these digits
    #[arg(long, value_name = "DIGITS")]
    parse: Option<String>,
    /// Also say whether the code is optimal for these weights, such as "0.4 0.3 0.2 0.1"
    #[arg(long, value_name = "WEIGHTS")]
    source: Option<String>,
    #[command(flatten)]
    format: FormatOption,
}

impl CheckCommand {
    pub fn run(self) -> Result<(), Failure> {
        let own = self.own_code()?;
        let source = self.source.as_deref().map(read_typed_list).transpose()?;
        check_count(&own, source.as_ref())?;
        let query = OwnCodeQuery {
            own,
            radix: self.radix,
            digits: self.digits()?,
            source: source.map(|source| (source, 1)),
        };
        let reviewed = Engine::default().ask(&query, &Progress::default())?;
        self.format
            .print(|| review::page(&reviewed), || to_json(&reviewed))
    }

    fn own_code(&self) -> Result<OwnCode, Failure> {
        if self.words.is_empty() {
            return Ok(OwnCode::lengths(&self.lengths.join(" "))?);
        }
        let words: Vec<&str> = self
            .words
            .iter()
            .map(|word| if word.is_empty() { "ε" } else { word })
            .collect();
        Ok(OwnCode::words(&words.join(" "), self.radix)?)
    }

    /// The digits of `--parse`.
    fn digits(&self) -> Result<Option<Codeword>, Failure> {
        match &self.parse {
            Some(text) => Ok(Some(Codeword::parse(&text.replace(' ', ""), self.radix)?)),
            None => Ok(None),
        }
    }
}

/// There must be a codeword for each weight, or without weights at least one.
fn check_count(own: &OwnCode, source: Option<&Source>) -> Result<(), Failure> {
    let wanted = match source {
        Some(source) if source.len() != own.len() => {
            format!("one for each of the {} weights", source.len())
        }
        None if own.len() == 0 => "at least one".into(),
        _ => return Ok(()),
    };
    Err(Failure::new(format!(
        "there are {} codewords: give {wanted}",
        own.len()
    )))
}

fn to_json(reviewed: &OwnCodeReview) -> Value {
    let canonical = reviewed
        .canonical
        .as_ref()
        .map(|words| words.iter().map(Codeword::to_string).collect::<Vec<_>>());
    let mut json = match reviewed.typed_words() {
        Some(JudgedWords { verdict, .. }) => json!({
            "non_singular": verdict.decodability() >= Decodability::NonSingular,
            "uniquely_decodable": verdict.decodability() >= Decodability::Unique,
            "prefix_free": verdict.decodability() == Decodability::Prefix,
            "witness": verdict.witness.as_ref().map(|witness| json!({ "digits": witness.digits.to_string(), "parses": witness.parses })),
            "canonical": canonical,
        }),
        None => json!({ "feasible": canonical.is_some(), "codewords": canonical }),
    };
    json["kraft_exact"] = reviewed.kraft.to_string().into();
    if let Some(parses) = &reviewed.parses {
        json["parse_count"] = parses.count.to_string().into();
        json["parses"] = json!(parses.some);
    }
    if let Some(fit) = &reviewed.fit {
        let is_decodable = reviewed.decodability() >= Some(Decodability::Unique);
        json["length_exact"] = fit.length.to_string().into();
        json["optimal"] = (is_decodable && fit.length <= fit.huffman_length).into();
        json["huffman"] = fit.is_huffman.into();
    }
    json
}
