//! Reading a container.
//!
//! Invariant: no byte reaches a decoder before its checksum has passed, and no length is used
//! before it is known to be in bounds.

use std::io::{Read, Write};

use crc32fast::Hasher;

use super::counted_input::CountedInput;
use super::delta::DeltaFilter;
use super::header::{MAGIC, VERSION};
use super::{ContainerHeader, FileError, FileSizes, MAX_BLOCK, MAX_PAYLOAD};
use crate::support::Progress;

/// Restores the bytes that were packed. After an error, `writer` may have the blocks before the
/// fault.
pub(crate) fn unpack(
    reader: &mut dyn Read,
    size: Option<u64>,
    writer: &mut dyn Write,
    progress: &Progress,
) -> Result<FileSizes, FileError> {
    let mut file = Unpacker {
        input: CountedInput::new(reader, size, progress),
        checksum: Hasher::new(),
        bytes: Vec::new(),
        payload: Vec::new(),
    };
    let header = file.read_header()?;
    let mut block = Vec::new();
    let mut original_checksum = Hasher::new();
    let mut delta = DeltaFilter::default();
    let mut written = 0;
    for number in 1.. {
        if !file.read_block(&header, number, &mut block)? {
            break;
        }
        if header.delta {
            delta.accumulate(&mut block);
        }
        original_checksum.update(&block);
        writer.write_all(&block).map_err(FileError::Write)?;
        written += block.len() as u64;
    }
    file.read_end_mark(written, original_checksum.finalize())?;
    writer.flush().map_err(FileError::Write)?;
    Ok(FileSizes {
        original: written,
        coded: file.input.count,
    })
}

/// Reads the parts of a container, and checks each.
struct Unpacker<'a> {
    input: CountedInput<'a>,
    /// The CRC of all bytes so far but the checksums.
    checksum: Hasher,
    /// The bytes that were read last.
    bytes: Vec<u8>,
    /// A block's coded bytes, kept while the checksum after them is read.
    payload: Vec<u8>,
}

impl Unpacker<'_> {
    fn read_header(&mut self) -> Result<ContainerHeader, FileError> {
        self.read_magic()?;
        let [version] = self.field()?;
        if version != VERSION {
            return Err(FileError::Version(version));
        }
        let fields = self.field()?;
        self.verify("the header")?;
        ContainerHeader::from_fields(fields)
    }

    /// A file that ends within the magic bytes is cut short only if it starts like ours.
    fn read_magic(&mut self) -> Result<(), FileError> {
        let outcome = self.take(MAGIC.len());
        let is_unreadable = matches!(outcome, Err(FileError::Read(_)));
        let starts_like_ours = !self.bytes.is_empty() && MAGIC.starts_with(&self.bytes);
        if is_unreadable || starts_like_ours {
            outcome
        } else {
            Err(FileError::Foreign)
        }
    }

    /// Decodes the next block into `block`. Returns false if the end mark starts here instead.
    fn read_block(
        &mut self,
        header: &ContainerHeader,
        number: u64,
        block: &mut Vec<u8>,
    ) -> Result<bool, FileError> {
        let block_length = u32::from_be_bytes(self.field()?) as usize;
        if block_length == 0 {
            return Ok(false);
        }
        let payload_length = u32::from_be_bytes(self.field()?) as usize;
        let name = format!("block {number}");
        if block_length > MAX_BLOCK || payload_length > MAX_PAYLOAD {
            return Err(FileError::Damaged(format!(
                "{name} claims more bytes than a block can hold"
            )));
        }
        self.take(payload_length)?;
        std::mem::swap(&mut self.payload, &mut self.bytes);
        self.verify(&name)?;
        block.resize(block_length, 0);
        match header.decode_block(&self.payload, block) {
            Ok(()) => Ok(true),
            Err(error) => Err(FileError::Damaged(format!("in {name}, {error}"))),
        }
    }

    /// The end mark must give this `length` and `checksum` for the original, and end the file.
    fn read_end_mark(&mut self, length: u64, checksum: u32) -> Result<(), FileError> {
        let stored_length = u64::from_be_bytes(self.field()?);
        let stored_checksum = u32::from_be_bytes(self.field()?);
        self.verify("the end mark")?;
        if stored_length != length || stored_checksum != checksum {
            return Err(FileError::Damaged(
                "the decoded bytes are not those that were coded".into(),
            ));
        }
        if self.input.fill(1, &mut self.bytes)? {
            return Err(FileError::Damaged("more bytes follow its end mark".into()));
        }
        Ok(())
    }

    /// Reads exactly `length` bytes into `self.bytes`.
    fn take(&mut self, length: usize) -> Result<(), FileError> {
        self.input.fill(length, &mut self.bytes)?;
        self.checksum.update(&self.bytes);
        if self.bytes.len() < length {
            return Err(FileError::Cut(self.input.count));
        }
        Ok(())
    }

    fn field<const N: usize>(&mut self) -> Result<[u8; N], FileError> {
        self.take(N)?;
        let mut field = [0; N];
        field.copy_from_slice(&self.bytes);
        Ok(field)
    }

    /// Reads the checksum that ends this `part` of the file.
    fn verify(&mut self, part: &str) -> Result<(), FileError> {
        let before = self.checksum.clone();
        let stored = u32::from_be_bytes(self.field()?);
        // A checksum is no part of the later ones.
        self.checksum = before.clone();
        if stored != before.finalize() {
            return Err(FileError::Damaged(format!(
                "{part} does not match its checksum"
            )));
        }
        Ok(())
    }
}
