//! A block as four lanes: its quarters, coded apart.
//!
//! Each step of a decoder waits for the one before. With four decoders taking turns, the processor
//! has other work to do meanwhile. The coded lanes follow the sizes of all but the last.

use crate::stream::coders::CoderError;

pub(super) const LANES: usize = 4;
const SIZES: usize = 4 * (LANES - 1);

/// Appends the sizes, and what `encode` appends for each lane.
pub(super) fn write(
    block: &[u8],
    payload: &mut Vec<u8>,
    mut encode: impl FnMut(&[u8], &mut Vec<u8>),
) {
    let (sizes, mut lanes) = (payload.len(), block.chunks(block.len().div_ceil(LANES)));
    payload.extend([0; SIZES]);
    for lane in 0..LANES {
        let start = payload.len();
        encode(lanes.next().unwrap_or_default(), payload);
        let size = (payload.len() - start) as u32;
        if lane + 1 < LANES {
            payload[sizes + 4 * lane..][..4].copy_from_slice(&size.to_be_bytes());
        }
    }
}

/// The coded bytes of each lane.
pub(super) fn read(payload: &[u8]) -> Result<[&[u8]; LANES], CoderError> {
    let (sizes, rest) = payload.split_at_checked(SIZES).ok_or(CoderError::Short)?;
    let mut lanes = [rest; LANES];
    for (lane, &size) in sizes.as_chunks().0.iter().enumerate() {
        let size = u32::from_be_bytes(size) as usize;
        (lanes[lane], lanes[lane + 1]) = lanes[lane]
            .split_at_checked(size)
            .ok_or(CoderError::Short)?;
    }
    Ok(lanes)
}

/// The part of a block that each lane fills. No later one is longer than an earlier one.
pub(super) fn quarters(block: &mut [u8]) -> [&mut [u8]; LANES] {
    let mut lanes = block.chunks_mut(block.len().div_ceil(LANES));
    std::array::from_fn(|_| lanes.next().unwrap_or_default())
}
