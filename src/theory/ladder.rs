//! A text's conditional entropy given its last 0, 1, … k symbols.
//!
//! The positions are sorted by what follows them, one symbol deeper at each order. Those that still
//! stand together at order k share a context. So it takes time k × length, and no table of contexts.

use crate::source::Symbol;
use crate::support::{Cancelled, Progress};

pub(crate) const MAX_ORDER: usize = 16;
/// A figure counts as too thin when each different window is seen fewer times than this on average.
const ENOUGH: usize = 10;

#[derive(Debug, Clone, Default, PartialEq)]
pub(crate) struct Rung {
    /// In bits, over all windows of the order plus one symbols.
    pub entropy: f64,
    pub windows: usize,
    /// How many different contexts, and different windows, occur.
    pub contexts: usize,
    pub different: usize,
}

impl Rung {
    /// With too little data the figure falls towards 0 whatever the source.
    pub fn is_thin(&self) -> bool {
        self.windows < ENOUGH * self.different
    }
}

/// One rung for each order up to `order` that the text is long enough for. Its symbols are below
/// `alphabet`.
pub(crate) fn ladder(
    text: &[Symbol],
    alphabet: usize,
    order: usize,
    progress: &Progress,
) -> Result<Vec<Rung>, Cancelled> {
    let mut rungs: Vec<Rung> = (0..text.len().min(order + 1))
        .map(|order| Rung {
            windows: text.len() - order,
            ..Rung::default()
        })
        .collect();
    let mut starts: Vec<u32> = (0..text.len() as u32).collect();
    let (mut next, mut counts, mut seen) =
        (Vec::<(Symbol, u32)>::new(), vec![0; alphabet], Vec::new());
    let (mut open, mut work) = (vec![(0..text.len(), 0)], 0);
    while let Some((group, order)) = open.pop() {
        next.clear();
        next.extend(
            starts[group.clone()]
                .iter()
                .filter_map(|&start| Some((*text.get(start as usize + order)?, start))),
        );
        if let [(_, start)] = next[..] {
            // Alone in its context, it is so at every higher order too.
            for rung in rungs
                .iter_mut()
                .take(text.len() - start as usize)
                .skip(order)
            {
                (rung.contexts, rung.different) = (rung.contexts + 1, rung.different + 1);
            }
        } else if !next.is_empty() {
            for &(symbol, _) in &next {
                seen.extend((counts[symbol as usize] == 0).then_some(symbol as usize));
                counts[symbol as usize] += 1;
            }
            let (goes_on, rung, mut end) =
                (order + 1 < rungs.len(), &mut rungs[order], group.start);
            (rung.contexts, rung.different) = (rung.contexts + 1, rung.different + seen.len());
            let first_child = open.len();
            for &symbol in &seen {
                let count = std::mem::replace(&mut counts[symbol], end);
                rung.entropy += count as f64 * (next.len() as f64 / count as f64).log2();
                open.extend(goes_on.then_some((end..end + count, order + 1)));
                end += count;
            }
            open[first_child..].reverse();
            for &(symbol, start) in next.iter().take_while(|_| goes_on) {
                starts[counts[symbol as usize]] = start;
                counts[symbol as usize] += 1;
            }
            seen.drain(..).for_each(|symbol| counts[symbol] = 0);
        }
        work += group.len();
        if work > 1 << 16 {
            work = 0;
            progress.reached(group.start, text.len())?;
        }
    }
    rungs
        .iter_mut()
        .for_each(|rung| rung.entropy /= rung.windows as f64);
    Ok(rungs)
}

#[cfg(test)]
mod tests {
    use std::collections::HashMap;

    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(200))]

        #[test]
        fn each_rung_equals_counting_every_window(text in prop::collection::vec(0u32..3, 0..60)) {
            let rungs = ladder(&text, 3, 6, &Progress::default()).unwrap();
            prop_assert_eq!(rungs.len(), text.len().min(7));
            for (order, rung) in rungs.iter().enumerate() {
                let (mut windows, mut contexts) = (HashMap::<_, f64>::new(), HashMap::<_, f64>::new());
                for window in text.windows(order + 1) {
                    *windows.entry(window).or_default() += 1.0;
                    *contexts.entry(&window[..order]).or_default() += 1.0;
                }
                let bits: f64 = text.windows(order + 1).map(|window| (contexts[&window[..order]] / windows[window]).log2()).sum();
                prop_assert!((rung.entropy - bits / (text.len() - order) as f64).abs() < 1e-12);
                prop_assert_eq!((rung.contexts, rung.different), (contexts.len(), windows.len()));
            }
        }
    }
}
