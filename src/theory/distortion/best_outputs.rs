//! The inner problem of rate-distortion: the output distribution q that minimises −Σᵢ pᵢ ln (Kq)ᵢ.
//!
//! Blahut and Arimoto's iteration solves it, but needs millions of rounds near each slope at which
//! an output drops out of use. Newton's method behind a shrinking barrier −μ Σ ln qⱼ needs about
//! twenty, and ends within μ times the number of outputs of the minimum. A term Σ qⱼ in the
//! objective makes q sum to 1 by itself.
//!
//! At the minimum for one μ, the barrier pushes each qⱼ up with the *force* μ/qⱼ. The forces are
//! unknowns of their own here (the primal-dual method), so that μ can shrink with every step.

use std::ops::Range;

const FIRST_BARRIER: f64 = 0.1;
const LAST_BARRIER: f64 = 1e-12;
/// What each step aims to shrink the barrier by.
const SHRINKING: f64 = 0.1;
/// The most Newton steps.
const MAX_STEPS: usize = 300;
/// A share below this counts as 0. At a steep slope, that is all but those of nearby values.
const NEGLIGIBLE: f64 = 1e-20;
/// A dot product is split into this many sums, which the processor can work on side by side.
const LANES: usize = 8;

/// The problem for one source and one kernel.
pub(super) struct OutputProblem<'a> {
    /// The probabilities of the source.
    pub p: &'a [f64],
    /// The matrix K. It is square, with no entry below 0 and a positive diagonal.
    pub kernel: &'a [Vec<f64>],
}

/// Where the search stands.
struct Iterate {
    q: Vec<f64>,
    forces: Vec<f64>,
}

/// The equations H x = −g for one Newton step x, which is in relative changes of q.
struct NewtonSystem {
    /// The lower triangle of the Hessian H.
    hessian: Vec<Vec<f64>>,
    /// The gradient g, negated.
    descent: Vec<f64>,
}

/// One output's probability given each input, times the root of that input's own probability. The
/// Hessian of the surprise holds the dot products of these columns.
struct ShareColumn {
    shares: Vec<f64>,
    /// The inputs outside which every share is 0.
    inputs: Range<usize>,
}

impl ShareColumn {
    fn new(shares: Vec<f64>) -> Self {
        let start = shares.iter().take_while(|&&share| share == 0.0).count();
        let trailing = shares.iter().rev().take_while(|&&share| share == 0.0);
        let end = shares.len() - trailing.count();
        Self {
            shares,
            inputs: start..end,
        }
    }

    fn dot(&self, other: &Self) -> f64 {
        let start = self.inputs.start.max(other.inputs.start);
        let end = self.inputs.end.min(other.inputs.end);
        if start >= end {
            return 0.0;
        }
        dot(&self.shares[start..end], &other.shares[start..end])
    }
}

impl OutputProblem<'_> {
    /// The q with the least [`Self::surprise`].
    pub fn best_outputs(&self) -> Vec<f64> {
        let count = self.p.len();
        let mut iterate = Iterate {
            q: vec![1.0 / count as f64; count],
            forces: vec![FIRST_BARRIER * count as f64; count],
        };
        for _ in 0..MAX_STEPS {
            let reached = dot(&iterate.q, &iterate.forces) / count as f64;
            let barrier = f64::max(SHRINKING * reached, LAST_BARRIER);
            let gain = self.improve(&mut iterate, barrier);
            if barrier == LAST_BARRIER && gain < 0.1 * barrier {
                break;
            }
        }
        let mut q = iterate.q;
        let total: f64 = q.iter().sum();
        for output in &mut q {
            *output /= total;
        }
        q
    }

    /// The value of −Σᵢ pᵢ ln (Kq)ᵢ.
    pub fn surprise(&self, q: &[f64]) -> f64 {
        let mut surprise = 0.0;
        for (p, row) in self.p.iter().zip(self.kernel) {
            surprise -= p * dot(row, q).ln();
        }
        surprise
    }

    /// What Newton's method minimises: the surprise, the sum of q, and the barrier.
    fn objective(&self, q: &[f64], barrier: f64) -> f64 {
        let mut penalty = 0.0;
        for output in q {
            penalty += output - barrier * output.ln();
        }
        self.surprise(q) + penalty
    }

    /// Takes one damped Newton step, and returns what a whole one promised to gain.
    fn improve(&self, iterate: &mut Iterate, barrier: f64) -> f64 {
        let system = self.newton_system(iterate, barrier);
        let step = solve_by_cholesky(system.hessian, system.descent.clone());
        let gain = dot(&step, &system.descent);

        // The relative change of each force that would make its product with q the barrier.
        let mut force_step = Vec::with_capacity(step.len());
        for (index, change) in step.iter().enumerate() {
            let product = iterate.q[index] * iterate.forces[index];
            force_step.push(barrier / product - 1.0 - change);
        }
        iterate.forces = moved(
            &iterate.forces,
            &force_step,
            longest_safe_length(&force_step),
        );

        let before = self.objective(&iterate.q, barrier);
        let mut length = longest_safe_length(&step);
        while length > 1e-6 {
            let tried = moved(&iterate.q, &step, length);
            // Armijo's rule: the step must bring a tenth of the gain that its slope promises.
            if self.objective(&tried, barrier) <= before - 0.1 * length * gain + 1e-15 {
                iterate.q = tried;
                return gain;
            }
            length /= 2.0;
        }
        0.0
    }

    fn newton_system(&self, Iterate { q, forces }: &Iterate, barrier: f64) -> NewtonSystem {
        let roots: Vec<f64> = self.p.iter().map(|p| p.sqrt()).collect();
        let columns = self.share_columns(q, &roots);
        let mut descent = Vec::with_capacity(q.len());
        let mut hessian = Vec::with_capacity(q.len());
        for (index, column) in columns.iter().enumerate() {
            descent.push(barrier - q[index] + dot(&column.shares, &roots));
            let mut row = Vec::with_capacity(index + 1);
            for other in &columns[..=index] {
                row.push(column.dot(other));
            }
            row[index] += q[index] * forces[index];
            hessian.push(row);
        }
        NewtonSystem { hessian, descent }
    }

    /// `roots` are the square roots of the source's probabilities.
    fn share_columns(&self, q: &[f64], roots: &[f64]) -> Vec<ShareColumn> {
        let mut columns = vec![vec![0.0; q.len()]; q.len()];
        for (input, row) in self.kernel.iter().enumerate() {
            let scale = roots[input] / dot(row, q);
            for (output, column) in columns.iter_mut().enumerate() {
                let share = row[output] * q[output] * scale;
                if share > NEGLIGIBLE {
                    column[input] = share;
                }
            }
        }
        columns.into_iter().map(ShareColumn::new).collect()
    }
}

/// `values` after this `length` of a `step`, which is in relative changes.
fn moved(values: &[f64], step: &[f64], length: f64) -> Vec<f64> {
    let mut moved = values.to_vec();
    for (value, change) in moved.iter_mut().zip(step) {
        *value *= 1.0 + length * change;
    }
    moved
}

/// The longest part of `step`, up to all of it, that leaves 5 % of every value.
fn longest_safe_length(step: &[f64]) -> f64 {
    let mut steepest_fall: f64 = 0.95;
    for change in step {
        steepest_fall = steepest_fall.max(-change);
    }
    0.95 / steepest_fall
}

/// The dot product, over the length of the shorter vector.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    let length = a.len().min(b.len());
    let (a_groups, a_rest) = a[..length].as_chunks::<LANES>();
    let (b_groups, b_rest) = b[..length].as_chunks::<LANES>();
    let mut sums = [0.0; LANES];
    for (a_group, b_group) in a_groups.iter().zip(b_groups) {
        for lane in 0..LANES {
            sums[lane] += a_group[lane] * b_group[lane];
        }
    }
    let rest: f64 = a_rest.iter().zip(b_rest).map(|(a, b)| a * b).sum();
    sums.iter().sum::<f64>() + rest
}

/// Solves A x = b, for a positive definite A given by its `lower` triangle. `x` comes in as b.
fn solve_by_cholesky(mut lower: Vec<Vec<f64>>, mut x: Vec<f64>) -> Vec<f64> {
    // Row by row, turn A into the L with A = L Lᵀ, and solve L y = b.
    for index in 0..x.len() {
        let (above, rest) = lower.split_at_mut(index);
        let row = &mut rest[0];
        // The zeros that a row of A starts with are zeros of L too.
        let zeros = row.iter().take_while(|&&entry| entry == 0.0).count();
        for (column, earlier) in above.iter().enumerate().skip(zeros) {
            let known = dot(&row[zeros..column], &earlier[zeros..column]);
            row[column] = (row[column] - known) / earlier[column];
        }
        let square = row[index] - dot(&row[..index], row);
        row[index] = square.max(LAST_BARRIER / 10.0).sqrt();
        x[index] = (x[index] - dot(&row[..index], &x)) / row[index];
    }
    // From the last row up, solve Lᵀ x = y.
    for (index, row) in lower.iter().enumerate().rev() {
        x[index] /= row[index];
        let solved = x[index];
        for (earlier, factor) in x.iter_mut().zip(&row[..index]) {
            *earlier -= factor * solved;
        }
    }
    x
}
