//! What one source tells about another: their entropies, and a code for X for each value of Y.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::chain::huffman_code;
use crate::engine::{Job, MeasuredCode, Query};
use crate::source::{Alphabet, Joint, Source, Weight};
use crate::support::{Failure, Fraction, Shared};
use crate::theory::entropy;

/// Asks for the entropies of a joint distribution, and for the codes of X.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub(crate) struct JointQuery(pub Joint);

/// A joint distribution with all that follows from it. Entropies and lengths are in bits.
pub(crate) struct JointAnalysis {
    pub joint: Joint,
    /// The source of [`Joint::pairs`].
    pub pairs: Source,
    /// The Huffman code of X's marginal distribution.
    pub alone: MeasuredCode,
    /// Y's marginal distribution.
    pub y: Source,
    /// For each value of Y that can occur, the Huffman code of X given that value.
    pub given: Vec<Option<MeasuredCode>>,
    pub joint_entropy: f64,
    pub entropy_y: f64,
    pub x_given_y: f64,
    pub y_given_x: f64,
    pub mutual_information: f64,
    /// Whether every pair's probability is exactly the product of its marginals.
    pub is_independent: bool,
    /// The mean length when each X takes the code for its Y.
    pub length_given_y: Fraction,
}

impl JointAnalysis {
    /// X's marginal distribution.
    pub fn x(&self) -> &Source {
        self.alone.code.source()
    }

    pub fn entropy_x(&self) -> f64 {
        self.alone.metrics.entropy
    }

    /// The mean length of a code for X. A certain X needs no bits, since the decoder can tell
    /// from Y how many there are.
    pub fn length_of(code: &MeasuredCode) -> Fraction {
        if code.code.source().sorted().len() == 1 {
            Fraction::new(0u8, 1u8)
        } else {
            code.metrics.length.clone()
        }
    }

    /// The bits that knowing Y saves on each X.
    pub fn saving(&self) -> Fraction {
        Fraction::of(Self::length_of(&self.alone).reduced() - self.length_given_y.reduced())
    }
}

impl Query for JointQuery {
    type Answer = JointAnalysis;

    fn answer(&self, job: &Job<'_>) -> Result<JointAnalysis, Failure> {
        let Self(joint) = self;
        let pairs = joint.pairs()?;
        let weights: Vec<UBig> = pairs.weights().cloned().collect();
        let rows: Vec<&[UBig]> = weights.chunks(joint.ys().len()).collect();
        let mut columns: Vec<Vec<UBig>> = Vec::new();
        for y in 0..joint.ys().len() {
            columns.push(rows.iter().map(|row| row[y].clone()).collect());
        }
        let row_sums: Vec<UBig> = rows.iter().map(|row| row.iter().sum()).collect();
        let column_sums: Vec<UBig> = columns.iter().map(|column| column.iter().sum()).collect();
        let share = |sum: &UBig| Fraction::new(sum.clone(), pairs.total().clone());

        let mut given = Vec::new();
        let mut x_given_y = 0.0;
        let mut length_given_y = RBig::ZERO;
        for (column, sum) in columns.iter().zip(&column_sums) {
            job.progress.reached(given.len(), columns.len())?;
            if sum.is_zero() {
                given.push(None);
                continue;
            }
            let code = huffman_code(&source_of(joint.xs(), column)?, &job.progress)?;
            x_given_y += share(sum).to_f64() * code.metrics.entropy;
            length_given_y += share(sum).reduced() * JointAnalysis::length_of(&code).reduced();
            given.push(Some(code));
        }
        let mut y_given_x = 0.0;
        for (row, sum) in rows.iter().zip(&row_sums) {
            if !sum.is_zero() {
                y_given_x += share(sum).to_f64() * entropy(&source_of(joint.ys(), row)?);
            }
        }

        let alone = huffman_code(&source_of(joint.xs(), &row_sums)?, &job.progress)?;
        let y = source_of(joint.ys(), &column_sums)?;
        let is_independent = is_product(&rows, &row_sums, &column_sums, pairs.total());
        let difference = (alone.metrics.entropy - x_given_y).max(0.0);
        Ok(JointAnalysis {
            joint: joint.clone(),
            joint_entropy: entropy(&pairs),
            entropy_y: entropy(&y),
            x_given_y,
            y_given_x,
            mutual_information: if is_independent { 0.0 } else { difference },
            is_independent,
            length_given_y: Fraction::of(length_given_y),
            pairs,
            alone,
            y,
            given,
        })
    }

    fn bytes(analysis: &JointAnalysis) -> usize {
        let codes = analysis.given.iter().flatten();
        200 * analysis.pairs.len() + codes.map(|given| given.code.bytes()).sum::<usize>()
    }
}

/// The source of `values` with these weights, which are not all 0.
fn source_of(values: &Shared<Alphabet>, weights: &[UBig]) -> Result<Source, Failure> {
    let typed = weights
        .iter()
        .map(|weight| Weight::fraction(weight.clone().into()));
    Ok(Source::over(values.clone(), typed.collect())?)
}

/// Whether each weight over `total` is the product of its row's and its column's sum over `total`.
fn is_product(rows: &[&[UBig]], row_sums: &[UBig], column_sums: &[UBig], total: &UBig) -> bool {
    for (row, row_sum) in rows.iter().zip(row_sums) {
        for (weight, column_sum) in row.iter().zip(column_sums) {
            if weight * total != row_sum * column_sum {
                return false;
            }
        }
    }
    true
}

#[cfg(test)]
mod tests {
    use std::sync::Arc;

    use proptest::prelude::*;

    use super::*;
    use crate::engine::Engine;
    use crate::support::Progress;
    use crate::testing::seeded;

    fn analysed(counts: &[Vec<u64>]) -> Arc<JointAnalysis> {
        let names =
            |letter, count| Alphabet::new(Joint::default_names(letter).take(count)).unwrap();
        let weights = |row: &Vec<u64>| row.iter().copied().map(Weight::from).collect();
        let rows = counts.iter().map(weights).collect();
        let joint = Joint::new(names('x', counts.len()), names('y', counts[0].len()), rows);
        Engine::default()
            .ask(&JointQuery(joint.unwrap()), &Progress::default())
            .unwrap()
    }

    #[test]
    fn the_textbook_example_has_its_entropies_and_dyadic_codes_reach_them() {
        let counts = [[4, 2, 2, 8], [2, 4, 2, 0], [1, 1, 2, 0], [1, 1, 2, 0]];
        let found = analysed(&counts.map(Vec::from));
        assert_eq!(found.joint_entropy, 27.0 / 8.0);
        assert_eq!((found.entropy_x(), found.entropy_y), (1.75, 2.0));
        assert!((found.y_given_x - 13.0 / 8.0).abs() < 1e-12);
        assert_eq!(found.length_given_y, Fraction::new(11u8, 8u8));
        assert_eq!(found.saving(), Fraction::new(3u8, 8u8));
    }

    #[test]
    fn independent_sources_share_exactly_nothing() {
        let found = analysed(&[vec![3, 7, 11], vec![9, 21, 33]]);
        assert!(found.is_independent && found.mutual_information == 0.0);
    }

    proptest! {
        #![proptest_config(seeded(100))]

        #[test]
        fn entropies_equal_their_sums_over_all_pairs(
            mut counts in (1usize..=4).prop_flat_map(|width| {
                prop::collection::vec(prop::collection::vec(0u64..5, width), 1..=4)
            }),
        ) {
            counts[0][0] += 1;
            let total = counts.iter().flatten().sum::<u64>() as f64;
            let found = analysed(&counts);
            let mut joint_entropy = 0.0;
            let mut x_given_y = 0.0;
            let mut y_given_x = 0.0;
            let mut mutual_information = 0.0;
            for row in &counts {
                for (y, &count) in row.iter().enumerate().filter(|(_, count)| **count > 0) {
                    let p = count as f64 / total;
                    let p_x = row.iter().sum::<u64>() as f64 / total;
                    let p_y = counts.iter().map(|row| row[y]).sum::<u64>() as f64 / total;
                    joint_entropy -= p * p.log2();
                    x_given_y -= p * (p / p_y).log2();
                    y_given_x -= p * (p / p_x).log2();
                    mutual_information += p * (p / (p_x * p_y)).log2();
                }
            }
            prop_assert!((found.joint_entropy - joint_entropy).abs() < 1e-12);
            prop_assert!((found.x_given_y - x_given_y).abs() < 1e-12);
            prop_assert!((found.y_given_x - y_given_x).abs() < 1e-12);
            prop_assert!((found.mutual_information - mutual_information).abs() < 1e-12);
            let length = found.length_given_y.to_f64();
            prop_assert!(found.x_given_y <= length + 1e-12 && length < found.x_given_y + 1.0);
            prop_assert!(found.length_given_y <= JointAnalysis::length_of(&found.alone));
        }
    }
}
