//! How often each symbol occurs in the typical blocks.

use std::ops::{Range, RangeInclusive};

use crate::source::{Extension, Symbol};
use crate::support::{Cancelled, Progress};

/// The counts are worked out for this many of the likeliest symbols.
const MAX_SYMBOLS: usize = 64;

/// The counts that one symbol has in some typical block.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct TypicalCounts {
    pub symbol: Symbol,
    /// In rising order, with gaps between them.
    pub counts: Vec<RangeInclusive<usize>>,
}

/// The counts of the likeliest symbols, in source order, over all blocks of the runs `members`.
pub(crate) fn typical_counts(
    extension: &Extension,
    members: Range<usize>,
    progress: &Progress,
) -> Result<Vec<TypicalCounts>, Cancelled> {
    if members.is_empty() {
        return Ok(Vec::new());
    }
    let source = extension.source();
    let classes: Vec<_> = source.classes().take(MAX_SYMBOLS).collect();
    // For each class, whether it fills 0, 1, … n places of some typical block.
    let mut is_seen = vec![vec![false; extension.n() + 1]; classes.len()];
    for run in members.clone() {
        progress.step(run - members.start, members.len())?;
        for block_type in extension.types(run) {
            // Both lists have the likeliest class first.
            let mut parts = block_type.iter().peekable();
            for (class, is_seen) in classes.iter().zip(&mut is_seen) {
                let part = parts.next_if(|part| part.class[0] == class.members[0]);
                is_seen[part.map_or(0, |part| part.times as usize)] = true;
            }
        }
    }

    let mut all_counts = Vec::new();
    for (class, is_seen) in classes.iter().zip(&is_seen) {
        let mut counts = true_stretches(is_seen);
        // Equally likely symbols can share their places in any way.
        if class.members.len() > 1 {
            counts = vec![0..=counts.last().map_or(0, |last| *last.end())];
        }
        for &symbol in class.members.iter().take(MAX_SYMBOLS - all_counts.len()) {
            let counts = counts.clone();
            all_counts.push(TypicalCounts { symbol, counts });
        }
    }
    all_counts.sort_by_key(|counts| counts.symbol);
    Ok(all_counts)
}

fn true_stretches(flags: &[bool]) -> Vec<RangeInclusive<usize>> {
    let mut stretches = Vec::new();
    let mut start = 0;
    for alike in flags.chunk_by(|a, b| a == b) {
        if alike[0] {
            stretches.push(start..=start + alike.len() - 1);
        }
        start += alike.len();
    }
    stretches
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use proptest::prelude::*;

    use super::*;
    use crate::source::{DictionaryOrder, Source};
    use crate::testing::seeded;
    use crate::theory::{TypicalSet, entropy};

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn counts_equal_those_from_listing_every_block(
            weights in prop::collection::vec(1u64..6, 1..=4),
            n in 1usize..=5,
            epsilon in 0.01f64..0.5,
        ) {
            let source = Source::counted(&weights);
            let h = entropy(&source);
            let mut expected = BTreeSet::new();
            for block in DictionaryOrder::of_all(&source, n).blocks() {
                let rate = -source.probability(&block).to_f64().log2() / n as f64;
                for symbol in source.symbols().filter(|_| (rate - h).abs() < epsilon) {
                    expected.insert((symbol, block.iter().filter(|&&s| s == symbol).count()));
                }
            }

            let progress = Progress::default();
            let extension = Extension::new(&source, n, &progress).unwrap();
            let members = TypicalSet::new(extension.runs(), n, h, epsilon).members();
            let mut found = BTreeSet::new();
            for one in typical_counts(&extension, members, &progress).unwrap() {
                found.extend(one.counts.into_iter().flatten().map(|count| (one.symbol, count)));
            }
            prop_assert_eq!(found, expected);
        }
    }
}
