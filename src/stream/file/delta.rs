//! Bytes as their differences, modulo 256. The byte before the first counts as 0.

/// Goes through the blocks of one file, in order.
#[derive(Default)]
pub(super) struct DeltaFilter {
    /// The last original byte of the blocks so far.
    previous: u8,
}

impl DeltaFilter {
    /// Replaces each byte by its difference from the one before.
    pub fn subtract(&mut self, block: &mut [u8]) {
        for byte in block {
            let original = *byte;
            *byte = original.wrapping_sub(self.previous);
            self.previous = original;
        }
    }

    /// Undoes [`Self::subtract`].
    pub fn accumulate(&mut self, block: &mut [u8]) {
        for byte in block {
            self.previous = self.previous.wrapping_add(*byte);
            *byte = self.previous;
        }
    }
}
