//! `entropane encode`

use std::io::{self, IsTerminal, Write};

use super::file_pair::{Files, not_for_a_terminal};
use super::options::choice;
use super::tuning::{TuningOptions, coder_failure};
use crate::explain::trace::comparison::Figures;
use crate::stream::coders::{Coder, Tuning};
use crate::stream::file::{ContainerHeader, pack};
use crate::support::Failure;
use crate::support::figures;

/// Compress a file with one of the coders
#[derive(clap::Args)]
pub(super) struct Encode {
    #[command(flatten)]
    files: Files,
    /// The coder
    #[arg(long, default_value = "huffman", value_parser = choice::<Coder>(), help_heading = "Coder")]
    coder: Coder,
    /// Code the differences between neighbouring bytes, which suits images and sound
    #[arg(long, help_heading = "Coder")]
    delta: bool,
    #[command(flatten)]
    tuning: TuningOptions,
}

impl Encode {
    pub fn run(self) -> Result<(), Failure> {
        let header = ContainerHeader {
            coder: self.coder,
            tuning: self.tuning.over(Tuning::FOR_FILES, &[self.coder])?,
            delta: self.delta,
        };
        header.check().map_err(coder_failure)?;
        if self.files.is_to_terminal() {
            return Err(not_for_a_terminal());
        }
        let (original, coded) = self.files.convert("Encoding", |input, output, progress| {
            let size = input.size;
            pack(header, input, size, output, progress)
        })?;
        if io::stderr().is_terminal() && !self.files.is_piped() {
            let [each, ratio, _] =
                Figures::cells(Figures::of_file(original, coded)).map(|cell| cell.shown);
            let [original, coded] = [original, coded].map(|size| figures::counted(size, "bytes"));
            _ = writeln!(
                io::stderr(),
                "{original} → {coded}: {each} bits/byte, ratio {ratio}"
            );
        }
        Ok(())
    }
}
