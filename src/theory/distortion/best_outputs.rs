//! The inner problem of rate-distortion: the output distribution q that minimises −Σᵢ pᵢ ln (Kq)ᵢ.
//!
//! Blahut and Arimoto's iteration solves it, but needs millions of rounds near each slope at which
//! an output drops out of use. Newton's method behind a shrinking barrier −μ Σ ln qⱼ needs about
//! seventy, and ends within μ times the number of outputs of the minimum. A term Σ qⱼ in the
//! objective makes q sum to 1 by itself.

const FIRST_BARRIER: f64 = 0.1;
const LAST_BARRIER: f64 = 1e-12;
/// The most Newton steps for one value of the barrier.
const MAX_STEPS: usize = 30;

/// The problem for one source and one kernel.
pub(super) struct OutputProblem<'a> {
    /// The probabilities of the source.
    pub p: &'a [f64],
    /// The matrix K. It is square, with no entry below 0 and a positive diagonal.
    pub kernel: &'a [Vec<f64>],
}

/// The equations H x = −g for one Newton step x, which is in relative changes of q.
struct NewtonSystem {
    /// The lower triangle of the Hessian H.
    hessian: Vec<Vec<f64>>,
    /// The gradient g, negated.
    descent: Vec<f64>,
}

impl OutputProblem<'_> {
    /// The q with the least [`Self::surprise`].
    pub fn best_outputs(&self) -> Vec<f64> {
        let mut q = vec![1.0 / self.p.len() as f64; self.p.len()];
        let mut barrier = FIRST_BARRIER;
        while barrier >= LAST_BARRIER {
            for _ in 0..MAX_STEPS {
                if !self.improve(&mut q, barrier) {
                    break;
                }
            }
            barrier /= 10.0;
        }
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

    /// Takes one damped Newton step. Returns whether another is worth taking.
    fn improve(&self, q: &mut [f64], barrier: f64) -> bool {
        let system = self.newton_system(q, barrier);
        let step = solve_by_cholesky(system.hessian, system.descent.clone());
        let gain = dot(&step, &system.descent);
        let before = self.objective(q, barrier);
        let mut length = longest_safe_length(&step);
        while length > 1e-6 {
            let mut tried = q.to_vec();
            for (output, change) in tried.iter_mut().zip(&step) {
                *output *= 1.0 + length * change;
            }
            // Armijo's rule: the step must bring a tenth of the gain that its slope promises.
            if self.objective(&tried, barrier) <= before - 0.1 * length * gain + 1e-15 {
                q.copy_from_slice(&tried);
                return gain > 0.1 * barrier;
            }
            length /= 2.0;
        }
        false
    }

    fn newton_system(&self, q: &[f64], barrier: f64) -> NewtonSystem {
        let mut descent = Vec::with_capacity(q.len());
        let mut hessian = Vec::with_capacity(q.len());
        for (index, output) in q.iter().enumerate() {
            descent.push(barrier - output);
            let mut row = vec![0.0; index + 1];
            row[index] = barrier;
            hessian.push(row);
        }
        for (p, row) in self.p.iter().zip(self.kernel) {
            let shares = output_shares(row, q);
            for (index, &share) in shares.iter().enumerate() {
                if share > 1e-100 {
                    descent[index] += p * share;
                    for (entry, other) in hessian[index].iter_mut().zip(&shares) {
                        *entry += p * share * other;
                    }
                }
            }
        }
        NewtonSystem { hessian, descent }
    }
}

/// The probability of each output, given the input that has this `row` of the kernel.
fn output_shares(row: &[f64], q: &[f64]) -> Vec<f64> {
    let total = dot(row, q);
    let mut shares = row.to_vec();
    for (share, output) in shares.iter_mut().zip(q) {
        *share = *share * output / total;
    }
    shares
}

/// The longest part of `step`, up to all of it, that leaves every output 5 % of its probability.
fn longest_safe_length(step: &[f64]) -> f64 {
    let mut steepest_fall: f64 = 0.95;
    for change in step {
        steepest_fall = steepest_fall.max(-change);
    }
    0.95 / steepest_fall
}

/// The dot product, over the length of the shorter vector.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// Solves A x = b, for a positive definite A given by its `lower` triangle. `x` comes in as b.
fn solve_by_cholesky(mut lower: Vec<Vec<f64>>, mut x: Vec<f64>) -> Vec<f64> {
    // Row by row, turn A into the L with A = L Lᵀ, and solve L y = b.
    for index in 0..x.len() {
        let (above, rest) = lower.split_at_mut(index);
        let row = &mut rest[0];
        for (column, earlier) in above.iter().enumerate() {
            row[column] = (row[column] - dot(&row[..column], earlier)) / earlier[column];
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
