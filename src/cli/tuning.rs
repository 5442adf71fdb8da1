//! The options that tune a coder.

use super::WrongCall;
use super::options::positive;
use crate::stream::coders::{Coder, CoderError, Tuning};
use crate::support::Choice;
use crate::support::Failure;

#[derive(clap::Args)]
pub(super) struct TuningOptions {
    /// How far back lz77 looks for a match [default: 255 in a trace, 32767 in a file]
    #[arg(long, value_name = "SYMBOLS", value_parser = positive(), help_heading = "Coder")]
    window: Option<usize>,
    /// The most symbols in one token of lz77 [default: 16 in a trace, 32 in a file]
    #[arg(long, value_name = "SYMBOLS", value_parser = positive(), help_heading = "Coder")]
    lookahead: Option<usize>,
    /// Fix the width of lz78-primed's indexes, and so the size of its dictionary [default: they grow]
    #[arg(long, value_name = "BITS", help_heading = "Coder")]
    index_bits: Option<u32>,
}

impl TuningOptions {
    /// The `usual` tuning with what was given, which must be of use to one of the `coders`.
    pub fn over(&self, usual: Tuning, coders: &[Coder]) -> Result<Tuning, Failure> {
        let owners = [
            ("--window", self.window.is_some(), Coder::Lz77),
            ("--lookahead", self.lookahead.is_some(), Coder::Lz77),
            ("--index-bits", self.index_bits.is_some(), Coder::Lz78Primed),
        ];
        if let Some((option, _, owner)) = owners
            .iter()
            .find(|(_, is_given, owner)| *is_given && !coders.contains(owner))
        {
            return Err(WrongCall(format!(
                "{option} tunes only {0}, so it needs --coder {0}",
                owner.name()
            ))
            .into());
        }
        usual
            .with(self.window, self.lookahead, self.index_bits)
            .map_err(coder_failure)
    }
}

/// A setting that cannot work is a wrong call.
pub(super) fn coder_failure(error: CoderError) -> Failure {
    match error {
        CoderError::OutOfRange { .. } | CoderError::NarrowIndex { .. } => {
            WrongCall(error.to_string()).into()
        }
        other => other.into(),
    }
}
