//! Every coder on one file, in a single pass, so that a pipe will do.
//!
//! Invariant: each size is counted by the code that writes the container.

use std::io::{self, Read};

use super::container::{Intake, Packer, subtract};
use super::model::histogram;
use super::{ContainerHeader, FileError, MAX_BLOCK};
use crate::stream::coders::{Coder, Tuning};
use crate::support::{Choice, Progress};

pub(crate) struct Survey {
    pub bytes: u64,
    /// How often each byte occurs in the file, and among what is coded: its differences, or the same.
    pub original: [u64; 256],
    pub coded: [u64; 256],
    /// The size of each coder's container.
    pub sizes: Vec<(Coder, u64)>,
}

pub(crate) fn survey(
    (tuning, delta): (Tuning, bool),
    reader: &mut dyn Read,
    size: Option<u64>,
    progress: &Progress,
) -> Result<Survey, FileError> {
    let packers = Coder::ALL.iter().map(|&coder| {
        Packer::new(
            ContainerHeader {
                coder,
                tuning,
                delta,
            },
            io::sink(),
        )
    });
    let mut packers = packers.collect::<Result<Vec<_>, _>>()?;
    let (mut intake, mut block, mut payload) =
        (Intake::new(reader, size, progress), Vec::new(), Vec::new());
    let (mut original, mut coded, mut previous) = ([0; 256], [0; 256], 0);
    let count = |counts: &mut [u64; 256], block: &[u8]| {
        counts
            .iter_mut()
            .zip(histogram(block))
            .for_each(|(count, more)| *count += more);
    };
    while intake.fill(MAX_BLOCK, &mut block)? {
        count(&mut original, &block);
        if delta {
            subtract(&mut previous, &mut block);
        }
        count(&mut coded, &block);
        packers
            .iter_mut()
            .try_for_each(|packer| packer.block(&block, &mut payload))?;
    }
    // The checksum's value does not change a size.
    let sizes = Coder::ALL
        .iter()
        .zip(packers)
        .map(|(&coder, packer)| Ok((coder, packer.finish(intake.count, 0)?)));
    Ok(Survey {
        bytes: intake.count,
        original,
        coded,
        sizes: sizes.collect::<Result<_, FileError>>()?,
    })
}
