//! `entropane check`

use serde_json::{Value, json};

use super::output::FormatOption;
use super::value_parsers::radix;
use crate::code::{Codeword, Decodability, DigitSet, OwnCode, Radix};
use crate::engine::{Engine, FanoVerdict, HuffmanShape, JudgedWords, OwnCodeQuery, OwnCodeReview};
use crate::explain::review;
use crate::import::read_typed_list;
use crate::source::Source;
use crate::support::{Failure, Progress, figures};

/// Judge a code: is it decodable, and if not, which string shows it?
#[derive(clap::Args)]
pub(super) struct CheckCommand {
    /// The codewords, such as 0 10 11, A=1 B=01 or . - .- (ε is the empty one)
    #[arg(value_name = "WORD", required_unless_present = "lengths")]
    words: Vec<String>,
    /// Only the lengths of the codewords, such as 1,2,3,3
    #[arg(long, conflicts_with = "words", num_args = 1..)]
    lengths: Vec<String>,
    /// The size of the code alphabet, from 2 to 16
    #[arg(long, value_name = "D", default_value = "2", value_parser = radix())]
    radix: Radix,
    /// Also list the ways to read these digits
    #[arg(long, value_name = "DIGITS", allow_hyphen_values = true)]
    parse: Option<String>,
    /// Also say whether the code is optimal for these weights, such as "0.4 0.3 0.2 0.1"
    #[arg(long, value_name = "WEIGHTS")]
    source: Option<String>,
    /// The codewords are for the source's blocks of this many symbols, in dictionary order
    #[arg(short, value_name = "N", requires = "source", value_parser = clap::value_parser!(u32).range(1..))]
    n: Option<u32>,
    #[command(flatten)]
    format: FormatOption,
}

impl CheckCommand {
    pub fn run(self) -> Result<(), Failure> {
        let own = self.own_code()?;
        let source = self.source.as_deref().map(read_typed_list).transpose()?;
        let n = self.n.unwrap_or(1) as usize;
        check_count(&own, source.as_ref(), n)?;
        let query = OwnCodeQuery {
            radix: own.radix(self.radix),
            digits: self.digits(&own)?,
            own,
            source,
            n,
        };
        let reviewed = Engine::default().ask(&query, &Progress::default())?;
        let source = query.source.as_ref();
        self.format
            .print_about(source, || review::page(&reviewed), || to_json(&reviewed))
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
    fn digits(&self, own: &OwnCode) -> Result<Option<Codeword>, Failure> {
        match &self.parse {
            Some(text) => Ok(Some(
                own.digit_set().read(&text.replace(' ', ""), self.radix)?,
            )),
            None => Ok(None),
        }
    }
}

/// There must be a codeword for each block, or without weights at least one.
fn check_count(own: &OwnCode, source: Option<&Source>, n: usize) -> Result<(), Failure> {
    let wanted = match source {
        Some(source) if source.len().checked_pow(n as u32) == Some(own.len()) => return Ok(()),
        Some(source) if n == 1 => format!(
            "one for each of the {} weights, or -n for blocks",
            source.len()
        ),
        Some(source) => format!("one for each of the {}", figures::blocks(source.len(), n)),
        None if own.len() == 0 => "at least one".into(),
        None => return Ok(()),
    };
    Err(Failure::new(format!(
        "there are {} codewords: give {wanted}",
        own.len()
    )))
}

fn to_json(reviewed: &OwnCodeReview) -> Value {
    let digit_set = reviewed.query.own.digit_set();
    let canonical = reviewed
        .canonical
        .as_ref()
        .map(|words| written(words, &digit_set));
    let mut json = match reviewed.typed_words() {
        Some(JudgedWords { verdict, .. }) => json!({
            "non_singular": verdict.decodability() >= Decodability::NonSingular,
            "uniquely_decodable": verdict.decodability() >= Decodability::Unique,
            "prefix_free": verdict.decodability() == Decodability::Prefix,
            "witness": verdict.witness.as_ref().map(|witness| json!({ "digits": digit_set.write(&witness.digits), "parses": witness.parses })),
            "canonical": canonical,
        }),
        None => json!({ "feasible": canonical.is_some(), "codewords": canonical }),
    };
    json["kraft_exact"] = reviewed.kraft.to_string().into();
    json["could_be_huffman"] = (reviewed.huffman_shape == HuffmanShape::Possible).into();
    let names = reviewed.query.own.names();
    if !names.is_empty() {
        json["names"] = json!(names);
    }
    if let Some(parses) = &reviewed.parses {
        json["parse_count"] = parses.count.to_string().into();
        json["parses"] = json!(parses.some);
    }
    if let Some(fit) = &reviewed.fit {
        let is_decodable = reviewed.decodability() >= Some(Decodability::Unique);
        json["length_exact"] = fit.length.to_string().into();
        json["optimal"] = (is_decodable && fit.length <= fit.huffman_length).into();
        json["huffman"] = fit.is_huffman.into();
        json["fano"] = (fit.fano == FanoVerdict::Fano).into();
    }
    json
}

fn written(words: &[Codeword], digit_set: &DigitSet) -> Vec<String> {
    words.iter().map(|word| digit_set.write(word)).collect()
}
