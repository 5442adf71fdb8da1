//! Drawing symbols so that an edit of the source changes as few of them as it can.
//!
//! Each draw is a race. Every symbol runs in a lane of its own, for a random time that is
//! exponential with its probability as the rate, and the first to finish is drawn. The luck of each
//! lane is fixed by the seed. So when one symbol becomes likelier, or is added, it wins some more
//! races and all the other results stand. A deleted symbol leaves its lane empty, to the same end.

use super::{Source, Symbol};
use crate::support::Fraction;

/// The races for one source.
pub(super) struct Race {
    runners: Vec<Runner>,
}

/// A symbol that can occur.
struct Runner {
    symbol: Symbol,
    probability: f64,
    luck: fastrand::Rng,
}

impl Race {
    /// A draw takes a step for each symbol, so larger alphabets are not raced.
    pub const MAX_SYMBOLS: usize = 1024;

    /// The symbols take the lanes in their order, but for the `empty_lanes`.
    pub fn new(source: &Source, seed: u64, empty_lanes: &[u32]) -> Self {
        let mut seeds = fastrand::Rng::with_seed(seed);
        let mut runners = Vec::new();
        let mut symbols = source.symbols();
        for lane in 0.. {
            let luck = seeds.fork();
            if empty_lanes.contains(&lane) {
                continue;
            }
            let Some(symbol) = symbols.next() else {
                break;
            };
            let weight = source.weight(symbol);
            if !weight.is_zero() {
                let probability = Fraction::new(weight.clone(), source.total().clone()).to_f64();
                runners.push(Runner {
                    symbol,
                    probability,
                    luck,
                });
            }
        }
        Self { runners }
    }

    /// Runs the next race.
    pub fn winner(&mut self) -> Symbol {
        let mut winner = self.runners[0].symbol;
        let mut best_time = f64::INFINITY;
        for runner in &mut self.runners {
            let time = -(1.0 - runner.luck.f64()).ln() / runner.probability;
            if time < best_time {
                best_time = time;
                winner = runner.symbol;
            }
        }
        winner
    }
}

/// The lane in which `symbol` runs.
pub(crate) fn lane_of(symbol: Symbol, empty_lanes: &[u32]) -> u32 {
    let mut taken = (0..).filter(|lane| !empty_lanes.contains(lane));
    taken.nth(symbol as usize).unwrap_or_default()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn drawn(weights: &str, empty_lanes: &[u32]) -> Vec<Symbol> {
        let mut race = Race::new(&Source::of(weights), 1, empty_lanes);
        (0..2000).map(|_| race.winner()).collect()
    }

    #[test]
    fn only_the_symbol_that_gains_takes_new_places() {
        let before = drawn("4 3 2 1", &[]);
        // Each of the two gains 0.1, which is 200 places, give or take four standard deviations.
        for (weights, gainer) in [("4 14/3 2 1", 1), ("4 3 2 1 10/9", 4)] {
            let mut changes = 0usize;
            for (&old, new) in before.iter().zip(drawn(weights, &[])) {
                if new != old {
                    assert_eq!(new, gainer);
                    changes += 1;
                }
            }
            assert!(changes.abs_diff(200) < 54, "{changes}");
        }
    }

    #[test]
    fn only_the_places_of_a_deleted_symbol_change() {
        let after = drawn("4 2 1", &[1]);
        for (old, new) in drawn("4 3 2 1", &[]).into_iter().zip(after) {
            assert!(old == 1 || old == lane_of(new, &[1]));
        }
    }
}
