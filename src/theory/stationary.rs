//! The stationary distribution of a Markov chain, exactly.
//!
//! There is just one when the chain has just one closed set of states. It is 0 outside that set,
//! and inside it solves π P = π, which is done on integers by Bareiss's elimination.

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::source::{Chain, Source, SourceError, Symbol, Weight};
use crate::support::{Cancelled, Progress, quoted};

/// In operations on machine words.
const MAX_WORK: f64 = 2e10;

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
    let weights = match balanced(chain) {
        Some(weights) => weights,
        None => solve(chain, &closed, progress)?,
    };
    let total = weights
        .iter()
        .fold(RBig::ZERO, |total, weight| total + weight);
    Ok(chain.rows()[0].with_weights(
        weights
            .into_iter()
            .map(|weight| Weight::fraction(weight / &total))
            .collect(),
    )?)
}

fn closed_set(chain: &Chain) -> Result<Vec<usize>, ChainError> {
    let reach = |from: usize| {
        let (mut reached, mut open) = (vec![false; chain.len()], vec![from]);
        reached[from] = true;
        while let Some(state) = open.pop() {
            open.extend(
                chain.rows()[state]
                    .sorted()
                    .iter()
                    .map(|&next| next as usize)
                    .filter(|&next| !std::mem::replace(&mut reached[next], true)),
            );
        }
        reached
    };
    let reaches: Vec<Vec<bool>> = (0..chain.len()).map(reach).collect();
    let is_recurrent = |&state: &usize| {
        (0..chain.len()).all(|other| !reaches[state][other] || reaches[other][state])
    };
    let recurrent: Vec<usize> = (0..chain.len()).filter(is_recurrent).collect();
    let name = |state: usize| chain.alphabet().name(state as Symbol).to_owned();
    match recurrent
        .iter()
        .find(|&&other| !reaches[recurrent[0]][other])
    {
        Some(&other) => Err(ChainError::Reducible(name(recurrent[0]), name(other))),
        None => Ok(recurrent),
    }
}

/// The sums of the rows, if they are counts and each state is entered as often as it is left.
fn balanced(chain: &Chain) -> Option<Vec<RBig>> {
    let rows = chain.rows();
    let entered = |state: usize| {
        rows.iter()
            .fold(RBig::ZERO, |sum, row| sum + row.typed()[state].value())
    };
    let are_counts = rows
        .iter()
        .flat_map(Source::typed)
        .all(|weight| weight.value().is_int());
    (are_counts && (0..chain.len()).all(|state| entered(state) == *rows[state].sum()))
        .then(|| rows.iter().map(|row| row.sum().clone()).collect())
}

fn solve(chain: &Chain, states: &[usize], progress: &Progress) -> Result<Vec<RBig>, ChainError> {
    let (rows, last) = (chain.rows(), states.len() - 1);
    let words = states
        .iter()
        .map(|&state| rows[state].total().bit_len())
        .sum::<usize>() as f64
        / 64.0;
    if (last as f64).powi(3) * (30.0 + words * words / 6.0) > MAX_WORK {
        return Err(ChainError::TooLarge(chain.len()));
    }
    // With xᵢ = πᵢ / totalᵢ, what leaves state j equals what enters it. The last equation follows
    // from the others, and the last unknown goes to the right side. No pivot of this system is 0.
    let entry = |to: usize, from: usize| {
        let staying = if to == from {
            rows[from].total().clone()
        } else {
            UBig::ZERO
        };
        IBig::from(staying) - rows[from].weight(to as Symbol)
    };
    let mut matrix: Vec<Vec<IBig>> = states[..last]
        .iter()
        .map(|&to| states.iter().map(|&from| entry(to, from)).collect())
        .collect();
    let mut determinant = IBig::ONE;
    for pivot in 0..last {
        let (done, rest) = matrix.split_at_mut(pivot + 1);
        for row in rest {
            progress.reached(pivot, last)?;
            for column in pivot + 1..=last {
                row[column] = (&row[column] * &done[pivot][pivot]
                    - &row[pivot] * &done[pivot][column])
                    / &determinant;
            }
        }
        determinant = matrix[pivot][pivot].clone();
    }
    let mut unknowns = vec![determinant; last + 1];
    for (index, row) in matrix.iter().enumerate().rev() {
        unknowns[index] = -(index + 1..=last)
            .map(|column| &row[column] * &unknowns[column])
            .sum::<IBig>()
            / &row[index];
    }
    let mut weights = vec![RBig::ZERO; chain.len()];
    states.iter().zip(unknowns).for_each(|(&state, unknown)| {
        weights[state] = (unknown.unsigned_abs() * rows[state].total()).into()
    });
    Ok(weights)
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::source::Alphabet;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn the_distribution_is_unchanged_by_a_step_or_else_there_are_several(
            rows in (1usize..=5).prop_flat_map(|m| prop::collection::vec(prop::collection::vec(prop_oneof![Just(0), 0u64..9], m), m)),
        ) {
            let names = Alphabet::new(Alphabet::default_names().take(rows.len())).unwrap();
            let Ok(chain) = Chain::new(names, rows.iter().map(|row| row.iter().map(|&count| count.into()).collect()).collect()) else { return Ok(()) };
            let p = |from: usize, to: Symbol| chain.rows()[from].probability(&[to]).reduced();
            // A single distribution exists exactly when some state can be reached from all.
            let mut reaches: Vec<Vec<bool>> = rows.iter().enumerate().map(|(from, row)| row.iter().enumerate().map(|(to, &count)| count > 0 || to == from).collect()).collect();
            for via in 0..rows.len() {
                reaches = reaches.iter().map(|row| (0..rows.len()).map(|to| row[to] || (row[via] && reaches[via][to])).collect()).collect();
            }
            let found = stationary(&chain, &Progress::default());
            prop_assert_eq!(found.is_ok(), (0..rows.len()).any(|to| reaches.iter().all(|row| row[to])));
            for (pi, to) in found.iter().flat_map(|pi| pi.symbols().map(move |to| (pi, to))) {
                let after = (0..rows.len()).fold(RBig::ZERO, |sum, from| sum + pi.typed()[from].value() * p(from, to));
                prop_assert!(after == *pi.typed()[to as usize].value() && pi.sum().is_one());
            }
        }
    }
}
