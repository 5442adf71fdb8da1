//! Every coder on one file, in a single pass, so that a pipe will do.
//!
//! Invariant: each size is counted by the code that writes the container.

use std::io::{self, Read};

use super::counted_input::CountedInput;
use super::delta::DeltaFilter;
use super::model::histogram;
use super::pack::Packer;
use super::{ContainerHeader, FileError, MAX_BLOCK};
use crate::stream::coders::{Coder, Tuning};
use crate::support::{Choice, Progress};

/// A file's bytes, counted, and what every coder makes of them.
pub(crate) struct Survey {
    pub bytes: u64,
    /// How often each byte occurs in the file.
    pub original: [u64; 256],
    /// How often each byte occurs in what is coded: the differences, or the file as it is.
    pub coded: [u64; 256],
    pub sizes: Vec<CodedSize>,
}

/// The size of the container that one coder writes.
#[derive(Clone, Copy)]
pub(crate) struct CodedSize {
    pub coder: Coder,
    pub bytes: u64,
}

pub(crate) fn survey(
    tuning: Tuning,
    delta: bool,
    reader: &mut dyn Read,
    size: Option<u64>,
    progress: &Progress,
) -> Result<Survey, FileError> {
    let mut packers = Vec::new();
    for &coder in Coder::ALL {
        let header = ContainerHeader {
            coder,
            tuning,
            delta,
        };
        packers.push(Packer::new(header, io::sink())?);
    }

    let mut input = CountedInput::new(reader, size, progress);
    let mut filter = DeltaFilter::default();
    let mut block = Vec::new();
    let mut payload = Vec::new();
    let mut original = [0; 256];
    let mut coded = [0; 256];
    while input.fill(MAX_BLOCK, &mut block)? {
        add_counts(&mut original, &block);
        if delta {
            filter.subtract(&mut block);
        }
        add_counts(&mut coded, &block);
        for packer in &mut packers {
            packer.write_block(&block, &mut payload)?;
        }
    }

    let mut sizes = Vec::new();
    for (&coder, packer) in Coder::ALL.iter().zip(packers) {
        // The checksum's value does not change a size.
        let bytes = packer.finish(input.count, 0)?;
        sizes.push(CodedSize { coder, bytes });
    }
    Ok(Survey {
        bytes: input.count,
        original,
        coded,
        sizes,
    })
}

fn add_counts(counts: &mut [u64; 256], block: &[u8]) {
    for (count, more) in counts.iter_mut().zip(histogram(block)) {
        *count += more;
    }
}
