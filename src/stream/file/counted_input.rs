//! Bytes on their way in, and the progress that they stand for.

use std::io::Read;

use super::FileError;
use crate::support::Progress;

pub(super) struct CountedInput<'a> {
    reader: &'a mut dyn Read,
    /// The number of bytes in all, if that is known.
    size: Option<u64>,
    /// The number of bytes read so far.
    pub count: u64,
    progress: &'a Progress,
}

impl<'a> CountedInput<'a> {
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
        // Progress is in KiB, which a usize holds on any machine. Without a size it stays at 0.
        match self.size {
            Some(size) => self
                .progress
                .reached((self.count >> 10) as usize, (size >> 10) as usize)?,
            None => self.progress.reached(0, 1)?,
        }
        buffer.clear();
        let mut next = self.reader.take(length as u64);
        self.count += next.read_to_end(buffer).map_err(FileError::Read)? as u64;
        Ok(!buffer.is_empty())
    }
}
