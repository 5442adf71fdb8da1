//! A block as four lanes: its quarters, coded apart.
//!
//! Each step of a decoder waits for the one before. With four decoders taking turns, the processor
//! has other work to do meanwhile. The coded lanes follow the sizes of all but the last.

use crate::stream::coders::CoderError;

pub(super) const LANES: usize = 4;
/// The number of bytes that the lanes' sizes take.
const SIZE_BYTES: usize = 4 * (LANES - 1);

/// Appends the sizes, and what `encode` appends for each lane.
pub(super) fn write(
    block: &[u8],
    payload: &mut Vec<u8>,
    mut encode: impl FnMut(&[u8], &mut Vec<u8>),
) {
    let mut lanes = block.chunks(block.len().div_ceil(LANES));
    let sizes_at = payload.len();
    payload.extend([0; SIZE_BYTES]);
    for lane in 0..LANES {
        let start = payload.len();
        encode(lanes.next().unwrap_or_default(), payload);
        let size = (payload.len() - start) as u32;
        if lane + 1 < LANES {
            payload[sizes_at + 4 * lane..][..4].copy_from_slice(&size.to_be_bytes());
        }
    }
}

/// The coded bytes of each lane.
pub(super) fn read(payload: &[u8]) -> Result<[&[u8]; LANES], CoderError> {
    let (sizes, mut rest) = payload
        .split_at_checked(SIZE_BYTES)
        .ok_or(CoderError::Short)?;
    let (sizes, _) = sizes.as_chunks::<4>();
    let mut lanes: [&[u8]; LANES] = [&[]; LANES];
    for (lane, &size) in lanes.iter_mut().zip(sizes) {
        let size = u32::from_be_bytes(size) as usize;
        *lane = rest.split_off(..size).ok_or(CoderError::Short)?;
    }
    lanes[LANES - 1] = rest;
    Ok(lanes)
}

/// The part of a block that each lane fills. No later one is longer than an earlier one.
pub(super) fn quarters(block: &mut [u8]) -> [&mut [u8]; LANES] {
    let mut lanes = block.chunks_mut(block.len().div_ceil(LANES));
    std::array::from_fn(|_| lanes.next().unwrap_or_default())
}
