//! Solves linear equations exactly, by Dixon's p-adic lifting.
//!
//! Elimination on whole numbers is slow, because the numbers grow as long as the answer. So it is
//! done only once, modulo a prime p. That gives the last digit of each unknown in base p. Taking
//! this digit out leaves the same equations with another right side, and so on, digit by digit.
//!
//! The unknowns are fractions, whose digits never end: in base 5, 1/3 is …131313132, since three
//! times that is …000000001. But enough digits tell which fraction it is, by Euclid's algorithm.

use dashu_base::{DivRem, RemEuclid};
use dashu_int::{IBig, UBig};

use crate::support::{Cancelled, Progress};

/// The equations A x = b, where A is square and none of its leading minors is 0.
pub(super) struct LinearSystem {
    pub matrix: Vec<Vec<IBig>>,
    pub right_side: Vec<IBig>,
}

/// The unknowns, as fractions over one denominator.
#[derive(Debug, PartialEq, Eq)]
pub(super) struct ExactSolution {
    pub numerators: Vec<UBig>,
    pub denominator: UBig,
}

impl LinearSystem {
    /// No unknown may be negative, and no number in the solution may exceed `bound`.
    pub fn solve(&self, bound: &UBig, progress: &Progress) -> Result<ExactSolution, Cancelled> {
        let factors = ModularFactors::of(&self.matrix, &progress.stage(0.0, 0.1))?;
        let prime = factors.prime;

        // Two fractions within the bound cannot agree modulo anything larger than this.
        let enough = bound.sqr() * 2u8;
        let lifting = progress.stage(0.1, 0.9);
        let mut modulus = UBig::ONE;
        let mut residues = vec![UBig::ZERO; self.matrix.len()];
        let mut right_side = self.right_side.clone();
        while modulus <= enough {
            lifting.reached(modulus.as_words().len(), enough.as_words().len())?;
            let digits = factors.solve(&right_side);
            for (residue, &digit) in residues.iter_mut().zip(&digits) {
                *residue += &modulus * digit;
            }
            for (rest, row) in right_side.iter_mut().zip(&self.matrix) {
                for (coefficient, &digit) in row.iter().zip(&digits) {
                    *rest -= coefficient * digit;
                }
                *rest /= prime;
            }
            modulus *= prime;
        }

        // The unknowns share nearly all of their denominator, so only the first few take long.
        let progress = progress.stage(0.9, 1.0);
        let mut denominator = UBig::ONE;
        for residue in &residues {
            let scaled = residue * &denominator % &modulus;
            denominator *= denominator_of(scaled, &modulus, bound, &progress)?;
        }
        let mut numerators = Vec::with_capacity(residues.len());
        for residue in residues {
            numerators.push(residue * &denominator % &modulus);
        }
        Ok(ExactSolution {
            numerators,
            denominator,
        })
    }
}

/// The denominator of the fraction within `bound` that equals `residue`, modulo `modulus`.
fn denominator_of(
    residue: UBig,
    modulus: &UBig,
    bound: &UBig,
    progress: &Progress,
) -> Result<UBig, Cancelled> {
    // Euclid's algorithm. Each remainder is, but for its sign, `residue` times its multiplier.
    let mut previous_remainder = modulus.clone();
    let mut remainder = residue;
    let mut previous_multiplier = UBig::ZERO;
    let mut multiplier = UBig::ONE;
    while remainder > *bound {
        progress.reached(multiplier.as_words().len(), bound.as_words().len())?;
        let (quotient, next_remainder) = previous_remainder.div_rem(&remainder);
        let next_multiplier = previous_multiplier + quotient * &multiplier;
        previous_remainder = std::mem::replace(&mut remainder, next_remainder);
        previous_multiplier = std::mem::replace(&mut multiplier, next_multiplier);
    }
    Ok(multiplier)
}

/// A matrix as the product L U of two triangular ones, modulo a prime below 2^32.
struct ModularFactors {
    prime: u64,
    /// L below the diagonal, U above it, and on it the inverses of the diagonal of U.
    rows: Vec<Vec<u64>>,
}

impl ModularFactors {
    /// Uses the largest prime that divides no pivot.
    fn of(matrix: &[Vec<IBig>], progress: &Progress) -> Result<Self, Cancelled> {
        let mut prime = 1 << 32;
        loop {
            prime = prime_before(prime);
            if let Some(rows) = eliminate(matrix, prime, progress)? {
                return Ok(Self { prime, rows });
            }
        }
    }

    /// The x with L U x = `right_side`, modulo the prime.
    fn solve(&self, right_side: &[IBig]) -> Vec<u64> {
        let prime = self.prime;
        let mut x = reduced(right_side, prime);
        for (index, row) in self.rows.iter().enumerate() {
            let known = dot(&row[..index], &x[..index], prime);
            x[index] = (x[index] + prime - known) % prime;
        }
        for (index, row) in self.rows.iter().enumerate().rev() {
            let known = dot(&row[index + 1..], &x[index + 1..], prime);
            x[index] = (x[index] + prime - known) % prime * row[index] % prime;
        }
        x
    }
}

/// Gauss's elimination modulo `prime`. Gives [`ModularFactors::rows`], unless a pivot is 0.
fn eliminate(
    matrix: &[Vec<IBig>],
    prime: u64,
    progress: &Progress,
) -> Result<Option<Vec<Vec<u64>>>, Cancelled> {
    let mut rows: Vec<Vec<u64>> = matrix.iter().map(|row| reduced(row, prime)).collect();
    for pivot in 0..rows.len() {
        progress.reached(pivot, matrix.len())?;
        let (done, rest) = rows.split_at_mut(pivot + 1);
        let pivot_row = &mut done[pivot];
        if pivot_row[pivot] == 0 {
            return Ok(None);
        }
        pivot_row[pivot] = inverse(pivot_row[pivot], prime);
        for row in rest {
            row[pivot] = row[pivot] * pivot_row[pivot] % prime;
            let negated = prime - row[pivot];
            for column in pivot + 1..row.len() {
                row[column] = (row[column] + negated * pivot_row[column]) % prime;
            }
        }
    }
    Ok(Some(rows))
}

/// Each of `numbers`, modulo `prime`.
fn reduced(numbers: &[IBig], prime: u64) -> Vec<u64> {
    let prime = IBig::from(prime);
    let mut residues = Vec::with_capacity(numbers.len());
    for number in numbers {
        residues.push(u64::try_from(number.rem_euclid(&prime)).unwrap_or(0));
    }
    residues
}

/// The dot product, modulo `prime`.
fn dot(first: &[u64], second: &[u64], prime: u64) -> u64 {
    let sum: u128 = first
        .iter()
        .zip(second)
        .map(|(a, b)| u128::from(a * b))
        .sum();
    (sum % u128::from(prime)) as u64
}

/// 1/`value` modulo a prime p. By Fermat's little theorem, that is `value` to the power p − 2.
fn inverse(value: u64, prime: u64) -> u64 {
    let mut power = 1;
    for bit in (0..32).rev() {
        power = power * power % prime;
        if ((prime - 2) >> bit) & 1 == 1 {
            power = power * value % prime;
        }
    }
    power
}

/// The largest prime below `number`.
fn prime_before(number: u64) -> u64 {
    let mut candidate = number - 1;
    while (2..=candidate.isqrt()).any(|divisor| candidate.is_multiple_of(divisor)) {
        candidate -= 1;
    }
    candidate
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_pivot_that_the_first_prime_divides_only_changes_the_prime() {
        // The largest prime below 2^32.
        let prime = (1i64 << 32) - 5;
        assert_eq!(prime_before(1 << 32), prime as u64);
        // p x − y = 1 and −x + 2 y = 3 give x = 5/(2p − 1) and y = (3p + 1)/(2p − 1).
        let system = LinearSystem {
            matrix: vec![vec![prime.into(), (-1).into()], vec![(-1).into(), 2.into()]],
            right_side: vec![1.into(), 3.into()],
        };
        let prime = prime as u64;
        let expected = ExactSolution {
            numerators: vec![5u8.into(), (3 * prime + 1).into()],
            denominator: (2 * prime - 1).into(),
        };
        let solution = system.solve(&(4 * prime).into(), &Progress::default());
        assert_eq!(solution, Ok(expected));
    }
}
