//! The file coders, by name: on bare blocks, as the peers work, and inside the container.

use crate::stream::coders::{Coder, Tuning};
use crate::stream::file::{ContainerHeader, MAX_BLOCK, pack, unpack};
use crate::support::{Choice, Progress};

/// The most bytes in a block.
pub const BLOCK: usize = MAX_BLOCK;

/// One coder with its usual tuning for files.
#[derive(Clone, Copy)]
pub struct FileCoder {
    header: ContainerHeader,
}

impl FileCoder {
    pub fn names() -> impl Iterator<Item = &'static str> {
        Coder::ALL.iter().map(|coder| coder.name())
    }

    pub fn named(name: &str) -> Self {
        let header = ContainerHeader {
            coder: Coder::named(name).expect("a coder's name"),
            tuning: Tuning::FOR_FILES,
            delta: false,
        };
        Self { header }
    }

    pub fn encode_block(&self, block: &[u8], payload: &mut Vec<u8>) {
        self.header
            .encode_block(block, payload)
            .expect("any block can be coded");
    }

    pub fn decode_block(&self, payload: &[u8], block: &mut [u8]) {
        self.header
            .decode_block(payload, block)
            .expect("the payload is the encoder's");
    }

    pub fn pack(&self, mut bytes: &[u8], file: &mut Vec<u8>) {
        pack(self.header, &mut bytes, None, file, &Progress::default())
            .expect("memory can be read and written");
    }

    pub fn unpack(mut file: &[u8], mut bytes: &mut [u8]) {
        unpack(&mut file, None, &mut bytes, &Progress::default())
            .expect("the file is the encoder's");
    }
}
