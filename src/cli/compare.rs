//! `entropane compare`

use std::path::PathBuf;

use super::file_pair::file_failure;
use super::output::FormatOption;
use super::progress_bar::with_bar;
use super::tuning::TuningOptions;
use crate::explain::trace::comparison;
use crate::import::InputFile;
use crate::stream::coders::{Coder, Tuning};
use crate::stream::file::survey;
use crate::support::{Choice, Failure};

/// Print the size that every coder makes of a file, beside its entropy
#[derive(clap::Args)]
pub(super) struct CompareCommand {
    /// The file to read; - is standard input
    file: PathBuf,
    /// Code the differences between neighbouring bytes, which suits images and sound
    #[arg(long, help_heading = "Coder")]
    delta: bool,
    #[command(flatten)]
    tuning: TuningOptions,
    #[command(flatten)]
    format: FormatOption,
}

impl CompareCommand {
    pub fn run(self) -> Result<(), Failure> {
        let tuning = self.tuning.over(Tuning::FOR_FILES, Coder::ALL)?;
        let mut input = InputFile::open(&self.file)?;
        let size = input.size;
        let survey = with_bar("Comparing", |progress| {
            survey(tuning, self.delta, &mut input, size, progress)
        });
        let survey = survey.map_err(|error| file_failure(error, &input.name, "the result"))?;
        self.format.print(
            || comparison::page(&input.name, &survey, self.delta),
            || comparison::json(&survey, self.delta),
        )
    }
}
