//! Writing a container.

use std::io::{Read, Write};

use crc32fast::Hasher;

use super::counted_input::CountedInput;
use super::delta::DeltaFilter;
use super::header::{MAGIC, VERSION};
use super::{ContainerHeader, FileError, FileSizes, MAX_BLOCK};
use crate::support::Progress;

/// Codes all that `reader` has, which is `size` bytes if that is known.
pub(crate) fn pack(
    header: ContainerHeader,
    reader: &mut dyn Read,
    size: Option<u64>,
    writer: &mut dyn Write,
    progress: &Progress,
) -> Result<FileSizes, FileError> {
    let mut input = CountedInput::new(reader, size, progress);
    let mut block = Vec::new();
    // An input that cannot be read at all must not leave a header in a pipe.
    input.fill(MAX_BLOCK, &mut block)?;

    let mut packer = Packer::new(header, writer)?;
    let mut original_checksum = Hasher::new();
    let mut delta = DeltaFilter::default();
    let mut payload = Vec::new();
    while !block.is_empty() {
        original_checksum.update(&block);
        if header.delta {
            delta.subtract(&mut block);
        }
        packer.write_block(&block, &mut payload)?;
        input.fill(MAX_BLOCK, &mut block)?;
    }
    let coded = packer.finish(input.count, original_checksum.finalize())?;
    Ok(FileSizes {
        original: input.count,
        coded,
    })
}

/// Writes a container, one block at a time.
pub(super) struct Packer<W> {
    header: ContainerHeader,
    writer: W,
    /// The CRC of all bytes so far but the checksums: a CRC over its own value would forget what
    /// came before.
    checksum: Hasher,
    written: u64,
}

impl<W: Write> Packer<W> {
    /// Writes the header.
    pub fn new(header: ContainerHeader, writer: W) -> Result<Self, FileError> {
        header.check()?;
        let mut packer = Self {
            header,
            writer,
            checksum: Hasher::new(),
            written: 0,
        };
        packer.write_record(&[&MAGIC, &[VERSION], &header.fields()])?;
        Ok(packer)
    }

    /// Codes and writes one block. `payload` is room to work in.
    pub fn write_block(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<(), FileError> {
        payload.clear();
        self.header.encode_block(block, payload)?;
        let block_length = (block.len() as u32).to_be_bytes();
        let payload_length = (payload.len() as u32).to_be_bytes();
        self.write_record(&[&block_length, &payload_length, payload])
    }

    /// Ends with the `length` and the `checksum` of the original, and returns the container's size.
    pub fn finish(mut self, length: u64, checksum: u32) -> Result<u64, FileError> {
        self.write_record(&[&[0; 4], &length.to_be_bytes(), &checksum.to_be_bytes()])?;
        self.writer.flush().map_err(FileError::Write)?;
        Ok(self.written)
    }

    /// Writes the `parts`, and then the checksum of the file so far.
    fn write_record(&mut self, parts: &[&[u8]]) -> Result<(), FileError> {
        for part in parts {
            self.checksum.update(part);
            self.write(part)?;
        }
        let checksum = self.checksum.clone().finalize();
        self.write(&checksum.to_be_bytes())
    }

    fn write(&mut self, bytes: &[u8]) -> Result<(), FileError> {
        self.writer.write_all(bytes).map_err(FileError::Write)?;
        self.written += bytes.len() as u64;
        Ok(())
    }
}
