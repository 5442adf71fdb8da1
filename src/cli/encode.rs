//! `entropane encode`

use std::io::{self, IsTerminal, Write};

use super::file_pair::{FilePair, not_for_a_terminal};
use super::tuning::{TuningOptions, coder_failure};
use super::value_parsers::choice;
use crate::explain::trace::comparison::CompressionCells;
use crate::stream::coders::{Coder, Tuning};
use crate::stream::file::{ContainerHeader, FileSizes, pack};
use crate::support::{Failure, figures};

/// Compress a file with one of the coders
#[derive(clap::Args)]
pub(super) struct EncodeCommand {
    #[command(flatten)]
    files: FilePair,
    /// The coder
    #[arg(long, default_value = "huffman", value_parser = choice::<Coder>(), help_heading = "Coder")]
    coder: Coder,
    /// Code the differences between neighbouring bytes, which suits images and sound
    #[arg(long, help_heading = "Coder")]
    delta: bool,
    #[command(flatten)]
    tuning: TuningOptions,
}

impl EncodeCommand {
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
        let sizes = self.files.convert("Encoding", |input, output, progress| {
            let size = input.size;
            pack(header, input, size, output, progress)
        })?;
        if io::stderr().is_terminal() && !self.files.is_piped() {
            _ = writeln!(io::stderr(), "{}", summary(&sizes));
        }
        Ok(())
    }
}

/// The two sizes, and how they compare.
fn summary(sizes: &FileSizes) -> String {
    let cells = CompressionCells::of_file(sizes.original, sizes.coded);
    format!(
        "{} → {}: {} bits/byte, ratio {}",
        figures::counted(sizes.original, "bytes"),
        figures::counted(sizes.coded, "bytes"),
        cells.bits_per_symbol.shown,
        cells.ratio.shown,
    )
}
