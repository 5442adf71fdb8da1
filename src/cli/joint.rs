//! `entropane joint`

use std::path::PathBuf;

use serde_json::{Value, json};

use super::output::FormatOption;
use super::progress_bar::answer;
use crate::engine::{Engine, JointAnalysis, JointQuery};
use crate::explain::joint;
use crate::import::{self, InputFile};
use crate::source::{Joint, Source};
use crate::store::{Saved, resume};
use crate::support::Failure;

/// Print the entropies of two sources together, and what a code for X saves when Y is known
#[derive(clap::Args)]
pub(super) struct JointCommand {
    #[command(flatten)]
    input: JointInput,
    #[command(flatten)]
    format: FormatOption,
}

#[derive(clap::Args)]
#[group(required = true, multiple = false)]
struct JointInput {
    /// A row for each value of X and a column for each of Y: "1 2 1; 0 1 3", or with names
    /// "wet dry; cloud: 3 1; sun: 1 5"
    #[arg(long, value_name = "ROWS", allow_hyphen_values = true)]
    matrix: Option<String>,
    /// The same from a table; - is standard input
    #[arg(long, value_name = "FILE")]
    matrix_file: Option<PathBuf>,
    /// The matrix of a saved document
    #[arg(long, value_name = "FILE")]
    open: Option<PathBuf>,
    /// The matrix of the document that the explorer last changed
    #[arg(long)]
    resume: bool,
}

impl JointCommand {
    pub fn run(self) -> Result<(), Failure> {
        let query = JointQuery(self.input.read()?);
        let analysis = answer("Building the codes", &Engine::default(), &query)?;
        self.format
            .print(|| joint::page(&analysis), || to_json(&analysis))
    }
}

impl JointInput {
    fn read(&self) -> Result<Joint, Failure> {
        if let Some(rows) = &self.matrix {
            return import::read_joint(rows);
        }
        if let Some(path) = &self.matrix_file {
            return import::open_joint(InputFile::open(path)?);
        }
        let saved = match &self.open {
            Some(path) => Saved::open(InputFile::open(path)?)?,
            None => resume::resume()?,
        };
        Ok(saved.document.memory.as_joint())
    }
}

fn to_json(analysis: &JointAnalysis) -> Value {
    json!({
        "joint_entropy": analysis.joint_entropy,
        "entropy_x": analysis.entropy_x(),
        "entropy_y": analysis.entropy_y,
        "x_given_y": analysis.x_given_y,
        "y_given_x": analysis.y_given_x,
        "mutual_information": analysis.mutual_information,
        "independent": analysis.is_independent,
        "weight_sum": analysis.pairs.sum().to_string(),
        "marginal_x": marginal(analysis.x()),
        "marginal_y": marginal(&analysis.y),
        "length_x": JointAnalysis::length_of(&analysis.alone).to_f64(),
        "length_x_given_y": analysis.length_given_y.to_f64(),
    })
}

/// Each value's name and exact probability.
fn marginal(source: &Source) -> Value {
    let mut values = Vec::new();
    for symbol in source.symbols() {
        values.push(json!({
            "name": source.alphabet().name(symbol),
            "probability": source.probability(&[symbol]).to_string(),
        }));
    }
    values.into()
}
