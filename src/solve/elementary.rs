//! Powers, sines and cosines for the inner loops of the methods, by Padé approximants.
//!
//! JavaScript's `Math.pow` took five times as long as all the rest of a fit, and its sine and cosine half of Hobby's.
//! These have no branches and no calls, and are right to rounding.

use crate::pair::Pair;
use std::f64::consts::{LN_2, LOG2_E, TAU};

/// `atanh(z) / z` as one polynomial in z² over another, for z up to 3 − 2√2 in size. Constant terms come first.
const ATANH: [[f64; 4]; 2] = [[15015.0, -19250.0, 5943.0, -256.0], [15015.0, -24255.0, 11025.0, -1225.0]];
/// With these two polynomials in r², `exp(r) = (even + r odd) / (even − r odd)`, for r up to 0.4 in size,
/// real or imaginary.
const EXP: [[f64; 4]; 2] = [[665_280.0, 75600.0, 840.0, 1.0], [332_640.0, 10080.0, 42.0, 0.0]];

/// Raises each length to a power from 0 to 1. The lengths are between 1e-300 and 1e300. The result is
/// `exp(power × ln x)`, so its relative error is about 1e-15 (1 + |ln x|).
#[inline(never)]
pub(super) fn raise(lengths: &mut [[f64; 2]], power: f64) {
    let (one, [above, below], [even, odd]) = (Pair::constant(1.0), ATANH, EXP);
    for length in lengths {
        // With x = 2ᵉ m and m near 1, ln x = e ln 2 + 2 atanh((m − 1) / (m + 1)).
        let (exponent, mantissa) = Pair::load(length).split_exponent();
        let z = (mantissa - one) / (mantissa + one);
        let ratio = polynomial(above, z * z) / polynomial(below, z * z);
        let log2 = (exponent + z * ratio * (2.0 * LOG2_E)) * power;

        let (whole, scale) = log2.nearest_power_of_two();
        let r = (log2 - whole) * LN_2;
        let (even, odd) = (polynomial(even, r * r), r * polynomial(odd, r * r));
        (scale * (even + odd) / (even - odd)).store(length);
    }
}

/// The cosines and the sines of two angles, each of no more than a few turns.
#[inline(always)]
pub(super) fn cos_sin(angles: Pair) -> [Pair; 2] {
    let r = (angles - (angles * (1.0 / TAU)).round() * TAU) * (1.0 / 8.0);
    let square = r * r * -1.0;
    // The approximant of exp(i r) is this complex number over its conjugate, so its angle is r / 2. Each squaring
    // doubles the angle.
    let half = [polynomial(EXP[0], square), r * polynomial(EXP[1], square)];
    let double = |[x, y]: [Pair; 2]| [x * x - y * y, (x + x) * y];
    let [x, y] = double(double(double(half)));
    let ([cos, sin], size) = (double([x, y]), x * x + y * y);
    [cos / size, sin / size]
}

#[inline(always)]
fn polynomial([a, b, c, d]: [f64; 4], x: Pair) -> Pair {
    (Pair::splat(a) + x * b) + (x * x) * (Pair::splat(c) + x * d)
}

#[cfg(test)]
mod tests {
    use super::Pair;

    #[test]
    fn sines_and_cosines_agree_with_the_standard_ones() {
        for step in -20_000..=20_000 {
            let angle = f64::from(step) * std::f64::consts::PI / 4000.0;
            let [cos, sin] = super::cos_sin(Pair::new(0.0, angle)).map(Pair::y);
            assert!((cos - angle.cos()).hypot(sin - angle.sin()) < 3e-15, "at {angle}");
        }
        assert_eq!(super::cos_sin(Pair::splat(0.0)).map(Pair::x), [1.0, 0.0]);
    }

    #[test]
    fn powers_agree_with_the_standard_ones() {
        let mut rng = fastrand::Rng::with_seed(1);
        for round in 0..20_000 {
            let (range, power) = (if round % 2 == 0 { 3.0 } else { 300.0 }, rng.f64());
            let lengths = [10f64.powf(range * (2.0 * rng.f64() - 1.0)), 2f64.powi(rng.i32(-990..990))];
            let mut raised = [lengths];
            super::raise(&mut raised, power);
            for (length, raised) in lengths.into_iter().zip(raised[0]) {
                let error = (raised / length.powf(power) - 1.0).abs();
                assert!(
                    error < 1e-15 * (1.0 + length.ln().abs()),
                    "{length} to the {power} is off by {error}"
                );
            }
        }
    }
}
