//! What the unit tests share.

use proptest::strategy::Strategy;
use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run, and no files left behind.
pub(crate) fn seeded(cases: u32) -> Config {
    Config {
        cases,
        rng_seed: RngSeed::Fixed(1948),
        failure_persistence: None,
        ..Config::default()
    }
}

/// Numbers below `count`. The lesser of two draws makes some likelier than others.
pub(crate) fn skewed_symbols(count: u32) -> impl Strategy<Value = u32> {
    (0..count, 0..count).prop_map(|(first, second)| first.min(second))
}
