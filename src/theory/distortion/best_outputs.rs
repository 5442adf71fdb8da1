//! The inner problem of rate-distortion: the output distribution q that minimises −Σᵢ pᵢ ln (Kq)ᵢ.
//!
//! Blahut and Arimoto's iteration solves it, but needs millions of rounds near each slope at which
//! an output drops out of use. Newton's method behind a shrinking barrier −μ Σ ln qⱼ needs about
//! seventy, and ends within μ times the number of outputs of the minimum. A term Σ qⱼ in the
//! objective makes q sum to 1 by itself.

const LAST_BARRIER: f64 = 1e-12;

/// The best q, and the minimum. `kernel` is square, with no entry below 0 and a positive diagonal.
pub(super) fn least_surprise(p: &[f64], kernel: &[Vec<f64>]) -> (Vec<f64>, f64) {
    let mut q = vec![1.0 / p.len() as f64; p.len()];
    let mut barrier = 0.1;
    while barrier >= LAST_BARRIER {
        for _ in 0..30 {
            if !improve(p, kernel, &mut q, barrier) {
                break;
            }
        }
        barrier /= 10.0;
    }
    let total: f64 = q.iter().sum();
    q.iter_mut().for_each(|output| *output /= total);
    let least = surprise(p, kernel, &q);
    (q, least)
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

fn surprise(p: &[f64], kernel: &[Vec<f64>], q: &[f64]) -> f64 {
    p.iter()
        .zip(kernel)
        .map(|(p, row)| -p * dot(row, q).ln())
        .sum()
}

/// One damped Newton step, in relative changes of q. Returns whether another is worth taking.
fn improve(p: &[f64], kernel: &[Vec<f64>], q: &mut [f64], barrier: f64) -> bool {
    let mut descent: Vec<f64> = q.iter().map(|output| barrier - output).collect();
    let mut hessian: Vec<Vec<f64>> = (0..q.len())
        .map(|row| {
            (0..=row)
                .map(|column| if row == column { barrier } else { 0.0 })
                .collect()
        })
        .collect();
    for (p, row) in p.iter().zip(kernel) {
        let total = dot(row, q);
        let posterior: Vec<f64> = row
            .iter()
            .zip(&*q)
            .map(|(likelihood, output)| likelihood * output / total)
            .collect();
        for (index, share) in posterior
            .iter()
            .enumerate()
            .filter(|(_, share)| **share > 1e-100)
        {
            descent[index] += p * share;
            hessian[index]
                .iter_mut()
                .zip(&posterior)
                .for_each(|(entry, other)| *entry += p * share * other);
        }
    }
    let step = solve(hessian, descent.clone());
    let gain = dot(&step, &descent);
    let objective = |q: &[f64]| {
        surprise(p, kernel, q)
            + q.iter()
                .map(|output| output - barrier * output.ln())
                .sum::<f64>()
    };
    let (before, mut length) = (
        objective(q),
        0.95 / step
            .iter()
            .fold(0.95, |most: f64, change| most.max(-change)),
    );
    while length > 1e-6 {
        let tried: Vec<f64> = q
            .iter()
            .zip(&step)
            .map(|(output, change)| output * (1.0 + length * change))
            .collect();
        if objective(&tried) <= before - 0.1 * length * gain + 1e-15 {
            q.copy_from_slice(&tried);
            return gain > 0.1 * barrier;
        }
        length /= 2.0;
    }
    false
}

/// Solves a positive definite system, given by its lower triangle, by Cholesky's method.
fn solve(mut lower: Vec<Vec<f64>>, mut x: Vec<f64>) -> Vec<f64> {
    for index in 0..x.len() {
        let (above, rest) = lower.split_at_mut(index);
        let row = &mut rest[0];
        for (column, earlier) in above.iter().enumerate() {
            row[column] = (row[column] - dot(&row[..column], earlier)) / earlier[column];
        }
        row[index] = (row[index] - dot(&row[..index], row))
            .max(LAST_BARRIER / 10.0)
            .sqrt();
        x[index] = (x[index] - dot(&row[..index], &x)) / row[index];
    }
    for (index, row) in lower.iter().enumerate().rev() {
        x[index] /= row[index];
        let solved = x[index];
        x.iter_mut()
            .zip(&row[..index])
            .for_each(|(earlier, factor)| *earlier -= factor * solved);
    }
    x
}
