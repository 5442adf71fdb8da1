//! Huffman's lengths for a plain list of numbers, with no `Source` and no names.

use super::depths::walk_back;
use super::merging::{self, rules_for};
use crate::code::codebook::levels::Levels;
use crate::code::{Radix, Ties};
use crate::support::Progress;

/// The binary codeword length for each of `weights`, whose sum must be below 2^63; 0 for weight 0.
pub(crate) fn lengths(weights: &[u64]) -> Vec<u8> {
    let mut sorted = weights.to_vec();
    sorted.sort_unstable();
    let zeros = sorted.partition_point(|&weight| weight == 0);
    let positive = &sorted[zeros..];
    if positive.is_empty() {
        return vec![0; weights.len()];
    }
    let rules = rules_for(positive, Radix::BINARY, Ties::MinVariance);
    // Nothing can cancel a default `Progress`.
    let places = merging::places(positive, rules, &Progress::default());
    let levels = walk_back(positive, places.unwrap_or_default(), Radix::BINARY);
    let mut table = LengthByWeight::new(&levels, positive);
    weights.iter().map(|&weight| table.take(weight)).collect()
}

/// Hands out lengths by weight, so that the symbols themselves need not be sorted. A *level* is the
/// codewords of one length. Each field has an entry for each level, the shortest first.
#[derive(Default)]
struct LengthByWeight {
    lengths: Vec<u8>,
    /// The least weight at the level.
    lightest: Vec<u64>,
    /// How many more symbols of that least weight the level takes. The rest go deeper.
    room: Vec<usize>,
}

impl LengthByWeight {
    /// `rising` are the weights that `levels` was made for.
    fn new(levels: &Levels, rising: &[u64]) -> Self {
        let mut table = Self::default();
        let mut deeper = rising;
        for level in levels.as_slice() {
            let count = usize::try_from(level.count()).unwrap_or(0);
            let (rest, members) = deeper.split_at(deeper.len() - count);
            deeper = rest;
            table.lengths.push(level.length as u8);
            table.lightest.push(members[0]);
            table
                .room
                .push(members.partition_point(|&weight| weight == members[0]));
        }
        table
    }

    /// The length for the next symbol of this weight; 0 for weight 0.
    #[inline]
    fn take(&mut self, weight: u64) -> u8 {
        // The first level light enough. Equal weights may fill it and go on in the next.
        let mut level = self.lightest.partition_point(|&lightest| lightest > weight);
        while self.lightest.get(level) == Some(&weight) {
            if self.room[level] > 0 {
                self.room[level] -= 1;
                break;
            }
            level += 1;
        }
        self.lengths.get(level).copied().unwrap_or(0)
    }
}
