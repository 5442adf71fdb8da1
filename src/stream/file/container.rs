//! The container: a header, blocks, and an end mark. `docs/container.md` gives the bytes.
//!
//! Each of them is followed by a checksum of the whole file so far. Invariant: no byte reaches a
//! decoder before its checksum has passed, and no length is used before it is known to be in bounds.

use std::io::{Read, Write};

use crc32fast::Hasher;

use super::header::{MAGIC, VERSION};
use super::{ContainerHeader, FileError, MAX_BLOCK, MAX_PAYLOAD};
use crate::support::Progress;

/// Bytes on their way in, and the progress that they stand for.
pub(super) struct Intake<'a> {
    reader: &'a mut dyn Read,
    size: Option<u64>,
    pub count: u64,
    progress: &'a Progress,
}

impl<'a> Intake<'a> {
    pub fn new(reader: &'a mut dyn Read, size: Option<u64>, progress: &'a Progress) -> Self {
        Self {
            reader,
            size,
            count: 0,
            progress,
        }
    }

    /// Reads the next `length` bytes into `buffer`, or fewer at the end, and tells whether any came.
    pub fn fill(&mut self, length: usize, buffer: &mut Vec<u8>) -> Result<bool, FileError> {
        // Without a known size the progress stays at 0.
        let (done, total) = self
            .size
            .map_or((0, 1), |size| (self.count >> 10, size >> 10));
        self.progress.reached(done as usize, total as usize)?;
        buffer.clear();
        self.count += self
            .reader
            .take(length as u64)
            .read_to_end(buffer)
            .map_err(FileError::Read)? as u64;
        Ok(!buffer.is_empty())
    }
}

/// Replaces each byte by its difference from the one before, modulo 256.
pub(super) fn subtract(previous: &mut u8, block: &mut [u8]) {
    block
        .iter_mut()
        .for_each(|byte| *byte = byte.wrapping_sub(std::mem::replace(previous, *byte)));
}

fn accumulate(previous: &mut u8, block: &mut [u8]) {
    for byte in block {
        *previous = previous.wrapping_add(*byte);
        *byte = *previous;
    }
}

/// Writes a container, one block at a time.
pub(super) struct Packer<W> {
    header: ContainerHeader,
    writer: W,
    /// Of all bytes so far but the checksums: a CRC over its own value would forget what came before.
    sum: Hasher,
    written: u64,
}

impl<W: Write> Packer<W> {
    pub fn new(header: ContainerHeader, writer: W) -> Result<Self, FileError> {
        header.check()?;
        let mut packer = Self {
            header,
            writer,
            sum: Hasher::new(),
            written: 0,
        };
        packer.record(&[&MAGIC, &[VERSION], &header.fields()])?;
        Ok(packer)
    }

    /// `payload` is room to work in.
    pub fn block(&mut self, block: &[u8], payload: &mut Vec<u8>) -> Result<(), FileError> {
        payload.clear();
        self.header.encode_block(block, payload)?;
        self.record(&[
            &(block.len() as u32).to_be_bytes(),
            &(payload.len() as u32).to_be_bytes(),
            payload,
        ])
    }

    /// Ends with the `length` and the `checksum` of the original, and returns the container's size.
    pub fn finish(mut self, length: u64, checksum: u32) -> Result<u64, FileError> {
        self.record(&[&[0; 4], &length.to_be_bytes(), &checksum.to_be_bytes()])?;
        self.writer.flush().map_err(FileError::Write)?;
        Ok(self.written)
    }

    fn record(&mut self, parts: &[&[u8]]) -> Result<(), FileError> {
        parts.iter().for_each(|part| self.sum.update(part));
        for part in parts
            .iter()
            .chain([&&self.sum.clone().finalize().to_be_bytes()[..]])
        {
            self.writer.write_all(part).map_err(FileError::Write)?;
            self.written += part.len() as u64;
        }
        Ok(())
    }
}

/// The bytes that went in and those that came out.
pub(crate) type Sizes = (u64, u64);

/// Codes all that `reader` has, which is `size` bytes if that is known.
pub(crate) fn pack(
    header: ContainerHeader,
    reader: &mut dyn Read,
    size: Option<u64>,
    writer: &mut dyn Write,
    progress: &Progress,
) -> Result<Sizes, FileError> {
    let (mut intake, mut block, mut payload) =
        (Intake::new(reader, size, progress), Vec::new(), Vec::new());
    // An input that cannot be read at all must not leave a header in a pipe.
    intake.fill(MAX_BLOCK, &mut block)?;
    let (mut packer, mut original, mut previous) = (Packer::new(header, writer)?, Hasher::new(), 0);
    while !block.is_empty() {
        original.update(&block);
        if header.delta {
            subtract(&mut previous, &mut block);
        }
        packer.block(&block, &mut payload)?;
        intake.fill(MAX_BLOCK, &mut block)?;
    }
    Ok((
        intake.count,
        packer.finish(intake.count, original.finalize())?,
    ))
}

struct Unpacker<'a> {
    intake: Intake<'a>,
    sum: Hasher,
    bytes: Vec<u8>,
}

impl Unpacker<'_> {
    /// Reads exactly `length` bytes into `self.bytes`.
    fn take(&mut self, length: usize) -> Result<(), FileError> {
        self.intake.fill(length, &mut self.bytes)?;
        self.sum.update(&self.bytes);
        if self.bytes.len() == length {
            Ok(())
        } else {
            Err(FileError::Cut(self.intake.count))
        }
    }

    fn field<const N: usize>(&mut self) -> Result<[u8; N], FileError> {
        self.take(N)?;
        Ok(std::array::from_fn(|index| self.bytes[index]))
    }

    /// Reads the checksum that ends this `part` of the file.
    fn verify(&mut self, part: &str) -> Result<(), FileError> {
        let sum = self.sum.clone();
        let stored = u32::from_be_bytes(self.field()?);
        self.sum = sum.clone();
        sound(stored == sum.finalize(), || {
            format!("{part} does not match its checksum")
        })
    }

    fn header(&mut self) -> Result<ContainerHeader, FileError> {
        let start = self.take(MAGIC.len());
        if !matches!(start, Err(FileError::Read(_)))
            && (self.bytes.is_empty() || !MAGIC.starts_with(&self.bytes))
        {
            return Err(FileError::Foreign);
        }
        start?;
        let [version] = self.field()?;
        if version != VERSION {
            return Err(FileError::Version(version));
        }
        let fields = self.field()?;
        self.verify("the header")?;
        ContainerHeader::from_fields(fields)
    }
}

fn sound(is_sound: bool, fault: impl FnOnce() -> String) -> Result<(), FileError> {
    if is_sound {
        Ok(())
    } else {
        Err(FileError::Damaged(fault()))
    }
}

/// Restores what [`pack`] was given. After an error, `writer` may have the blocks before the fault.
pub(crate) fn unpack(
    reader: &mut dyn Read,
    size: Option<u64>,
    writer: &mut dyn Write,
    progress: &Progress,
) -> Result<Sizes, FileError> {
    let mut file = Unpacker {
        intake: Intake::new(reader, size, progress),
        sum: Hasher::new(),
        bytes: Vec::new(),
    };
    let header = file.header()?;
    let (mut payload, mut block, mut original, mut previous, mut written) =
        (Vec::new(), Vec::new(), Hasher::new(), 0, 0);
    for number in 1u64.. {
        let length = u32::from_be_bytes(file.field()?) as usize;
        if length == 0 {
            break;
        }
        let (coded, name) = (
            u32::from_be_bytes(file.field()?) as usize,
            format!("block {number}"),
        );
        sound(length <= MAX_BLOCK && coded <= MAX_PAYLOAD, || {
            format!("{name} claims more bytes than a block can hold")
        })?;
        file.take(coded)?;
        std::mem::swap(&mut payload, &mut file.bytes);
        file.verify(&name)?;
        block.resize(length, 0);
        header
            .decode_block(&payload, &mut block)
            .map_err(|error| FileError::Damaged(format!("in {name}, {error}")))?;
        if header.delta {
            accumulate(&mut previous, &mut block);
        }
        original.update(&block);
        writer.write_all(&block).map_err(FileError::Write)?;
        written += length as u64;
    }
    let promised = (
        u64::from_be_bytes(file.field()?),
        u32::from_be_bytes(file.field()?),
    );
    file.verify("the end mark")?;
    sound(promised == (written, original.finalize()), || {
        "the decoded bytes are not those that were coded".into()
    })?;
    sound(!file.intake.fill(1, &mut payload)?, || {
        "more bytes follow its end mark".into()
    })?;
    writer.flush().map_err(FileError::Write)?;
    Ok((file.intake.count, written))
}
