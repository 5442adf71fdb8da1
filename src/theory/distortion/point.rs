//! What every measure of distortion gives: the points of a curve.

/// A point of the curve R(D).
#[derive(Debug, Clone, Copy)]
pub(crate) struct DistortionPoint {
    pub distortion: f64,
    /// The least rate that keeps to this distortion, in bits for each symbol.
    pub rate: f64,
}
