//! The stationary distribution of a Markov chain, exactly.
//!
//! There is just one when the chain has just one closed set of states. It is 0 outside that set,
//! and inside it solves π P = π, which `lifting.rs` does on integers.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::lifting::LinearSystem;
use crate::source::{Chain, Source, SourceError, Symbol, Weight};
use crate::support::{Cancelled, Progress, quoted};

/// The most work for one chain, in operations on machine words.
const MAX_WORK: f64 = 5e9;

/// Why a chain's stationary distribution was not found.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub(crate) enum ChainError {
    #[error("the chain has more than one stationary distribution: {} and {} can never reach each other", quoted(.0), quoted(.1))]
    Reducible(String, String),
    #[error(
        "a chain of {0} states with such long numbers is past the limit on work: use fewer states or fewer digits"
    )]
    TooLarge(usize),
    #[error(transparent)]
    Source(#[from] SourceError),
    #[error(transparent)]
    Cancelled(#[from] Cancelled),
}

/// The distribution as a source whose weights are fractions.
pub(crate) fn stationary(chain: &Chain, progress: &Progress) -> Result<Source, ChainError> {
    let closed = closed_set(chain)?;
    let weights = match balanced_counts(chain) {
        Some(weights) => weights,
        None => solve(chain, &closed, progress)?,
    };
    let mut total = RBig::ZERO;
    for weight in &weights {
        total += weight;
    }
    let mut probabilities = Vec::with_capacity(weights.len());
    for weight in weights {
        probabilities.push(Weight::fraction(weight / &total));
    }
    Ok(chain.rows()[0].with_weights(probabilities)?)
}

/// The states that the chain keeps coming back to, if they can all reach each other.
fn closed_set(chain: &Chain) -> Result<Vec<usize>, ChainError> {
    let states = chain.len();
    let reaches: Vec<Vec<bool>> = (0..states).map(|from| reachable(chain, from)).collect();
    let mut recurrent = Vec::new();
    for (state, onward) in reaches.iter().enumerate() {
        let can_always_return = (0..states).all(|other| !onward[other] || reaches[other][state]);
        if can_always_return {
            recurrent.push(state);
        }
    }
    let first = recurrent[0];
    for &other in &recurrent {
        if !reaches[first][other] {
            let names = chain.alphabet().names();
            return Err(ChainError::Reducible(
                names[first].to_string(),
                names[other].to_string(),
            ));
        }
    }
    Ok(recurrent)
}

/// For each state, whether the chain can get there from the state `from`.
fn reachable(chain: &Chain, from: usize) -> Vec<bool> {
    let mut reached = vec![false; chain.len()];
    reached[from] = true;
    let mut waiting = vec![from];
    while let Some(state) = waiting.pop() {
        for &next in chain.rows()[state].sorted() {
            let next = next as usize;
            if !reached[next] {
                reached[next] = true;
                waiting.push(next);
            }
        }
    }
    reached
}

/// The sums of the rows, if they are counts and each state is entered as often as it is left, as
/// in a chain fitted to a text. They are then in the proportion of the distribution.
fn balanced_counts(chain: &Chain) -> Option<Vec<RBig>> {
    let mut entered = vec![RBig::ZERO; chain.len()];
    for row in chain.rows() {
        for (sum, weight) in entered.iter_mut().zip(row.typed()) {
            if !weight.value().is_int() {
                return None;
            }
            *sum += weight.value();
        }
    }
    let left = chain.rows().iter().map(Source::sum);
    if left.eq(&entered) {
        Some(entered)
    } else {
        None
    }
}

/// Weights in the proportion of the distribution, given the closed set of `states`.
fn solve(chain: &Chain, states: &[usize], progress: &Progress) -> Result<Vec<RBig>, ChainError> {
    if estimated_work(chain, states) > MAX_WORK {
        return Err(ChainError::TooLarge(chain.len()));
    }
    // By the matrix-tree theorem, the solution's numbers add up the weights of spanning trees. Such
    // a tree takes at most one entry of each row.
    let mut bound = UBig::ONE;
    for &state in states {
        bound *= chain.rows()[state].total();
    }
    let solution = balance_equations(chain, states).solve(&bound, progress)?;
    let mut unknowns = solution.numerators;
    unknowns.push(solution.denominator);
    let mut weights = vec![RBig::ZERO; chain.len()];
    for (&state, unknown) in states.iter().zip(unknowns) {
        weights[state] = RBig::from(unknown * chain.rows()[state].total());
    }
    Ok(weights)
}

/// The work of [`LinearSystem::solve`], whose answer is as long as the product of the rows' totals.
fn estimated_work(chain: &Chain, states: &[usize]) -> f64 {
    let mut bits = 0.0;
    for &state in states {
        bits += chain.rows()[state].total().bit_len() as f64;
    }
    let unknowns = (states.len() - 1) as f64;
    let words = bits / 64.0;
    // Each digit of 32 bits takes a pass over the matrix, and lengthens every unknown.
    let digits = 2.0 * bits / 32.0;
    let work_per_digit = unknowns * (10.0 * unknowns + 2.0 * words);
    let euclid = bits * words;
    digits * work_per_digit + euclid
}

/// "What leaves a state, less what enters it, is 0", in the unknowns xᵢ = πᵢ / totalᵢ. They are
/// scaled so that the last is 1. Its equation follows from the others, and is left out.
fn balance_equations(chain: &Chain, states: &[usize]) -> LinearSystem {
    let others = &states[..states.len() - 1];
    let last_row = &chain.rows()[states[others.len()]];
    let mut matrix = Vec::with_capacity(others.len());
    let mut right_side = Vec::with_capacity(others.len());
    for &to in others {
        let mut equation = Vec::with_capacity(others.len());
        for &from in others {
            let row = &chain.rows()[from];
            let mut coefficient = IBig::ZERO - row.weight(to as Symbol);
            if from == to {
                coefficient += row.total();
            }
            equation.push(coefficient);
        }
        matrix.push(equation);
        right_side.push(last_row.weight(to as Symbol).clone().into());
    }
    LinearSystem { matrix, right_side }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    /// Square matrices of small counts, many of them 0.
    fn matrices() -> impl Strategy<Value = Vec<Vec<u64>>> {
        (1usize..=5).prop_flat_map(|states| {
            let row = prop::collection::vec(prop_oneof![Just(0), 0u64..9], states);
            prop::collection::vec(row, states)
        })
    }

    /// Whether some state can be reached from all, by Warshall's algorithm. Just then a chain has a
    /// single stationary distribution.
    fn has_common_goal(counts: &[Vec<u64>]) -> bool {
        let states = counts.len();
        let mut reaches = Vec::new();
        for (from, row) in counts.iter().enumerate() {
            let mut reached: Vec<bool> = row.iter().map(|&count| count > 0).collect();
            reached[from] = true;
            reaches.push(reached);
        }
        for via in 0..states {
            let onward = reaches[via].clone();
            for row in &mut reaches {
                for to in 0..states {
                    row[to] |= row[via] && onward[to];
                }
            }
        }
        (0..states).any(|to| reaches.iter().all(|row| row[to]))
    }

    /// The probability of the state `to`, one step after the distribution `pi`.
    fn after_a_step(chain: &Chain, pi: &Source, to: Symbol) -> RBig {
        let mut sum = RBig::ZERO;
        for (share, row) in pi.typed().iter().zip(chain.rows()) {
            sum += share.value() * row.probability(&[to]).reduced();
        }
        sum
    }

    #[test]
    fn the_distribution_of_many_states_or_of_long_weights_is_unchanged_by_a_step() {
        let mut random = fastrand::Rng::with_seed(1);
        for (states, largest) in [(30, 100), (6, u64::MAX)] {
            let mut counts = vec![vec![0; states]; states];
            for count in counts.iter_mut().flatten() {
                *count = random.u64(1..largest);
            }
            let chain = Chain::counted(&counts).unwrap();
            let pi = stationary(&chain, &Progress::default()).unwrap();
            assert!(pi.sum().is_one());
            for (to, share) in pi.symbols().zip(pi.typed()) {
                assert_eq!(&after_a_step(&chain, &pi, to), share.value());
            }
        }
    }

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_distribution_is_unchanged_by_a_step_or_else_there_are_several(counts in matrices()) {
            let chain = Chain::counted(&counts);
            if counts.iter().any(|row| row.iter().all(|&count| count == 0)) {
                prop_assert!(matches!(chain, Err(SourceError::ZeroRow(_))));
                return Ok(());
            }
            let chain = chain.unwrap();
            let found = stationary(&chain, &Progress::default());
            if !has_common_goal(&counts) {
                prop_assert!(matches!(found, Err(ChainError::Reducible(..))));
                return Ok(());
            }
            let pi = found.unwrap();
            prop_assert!(pi.sum().is_one());
            for to in pi.symbols() {
                prop_assert_eq!(&after_a_step(&chain, &pi, to), pi.typed()[to as usize].value());
            }
        }
    }
}
