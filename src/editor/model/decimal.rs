//! Round numbers: powers of ten, and steps of 1, 2 or 5 times one.

use crate::maths::ln;
use std::f64::consts::LN_10;

/// The smallest of 1, 2 or 5 times a power of ten that is at least `least`, as that factor and the exponent.
pub(super) fn round_step(least: f64) -> (f64, i32) {
    let exponent = exponent(least);
    let factor = [1.0, 2.0, 5.0].into_iter().find(|&factor| scaled(factor, exponent) >= least);
    factor.map_or((1.0, exponent + 1), |factor| (factor, exponent))
}

/// Multiplies by a power of ten. Dividing by the exact inverse makes 3 × 10⁻¹ the same number as 0.3.
pub(super) fn scaled(value: f64, exponent: i32) -> f64 {
    let power = 10f64.powi(exponent.abs());
    if exponent < 0 { value / power } else { value * power }
}

/// The exponent of the largest power of ten that is at most `size`.
pub(super) fn exponent(size: f64) -> i32 {
    // The logarithm can be rounded either way at a power of ten, so the comparison decides.
    let nearest = ((ln(size) / LN_10 + 0.5).floor() as i32).clamp(-300, 300);
    nearest - i32::from(scaled(1.0, nearest) > size)
}

/// Rounds to the largest power of ten that is at most `grain`.
pub(crate) fn round_to(value: f64, grain: f64) -> f64 {
    let exponent = exponent(grain);
    let rounded = scaled(scaled(value, -exponent).round(), exponent);
    if (rounded - value).abs() <= grain { rounded + 0.0 } else { value }
}
