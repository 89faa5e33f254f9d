//! Raising many lengths to one power, two at a time.
//!
//! JavaScript's `Math.pow` takes five times as long as all the rest of a fit. This works out `exp(power × ln x)` with
//! a Padé approximant for each function, and is right to about 1e-15 (1 + |ln x|) of the result.

use crate::pair::Pair;
use std::f64::consts::{LN_2, LOG2_E};

/// `atanh(z) / z` as one polynomial in z² over another, for z up to 3 − 2√2 in size. Constant terms come first.
const ATANH: [[f64; 4]; 2] = [[15015.0, -19250.0, 5943.0, -256.0], [15015.0, -24255.0, 11025.0, -1225.0]];
/// With these two polynomials in r², `exp(r) = (even + r odd) / (even − r odd)`, for r up to ln 2 / 2 in size.
const EXP: [[f64; 4]; 2] = [[665_280.0, 75600.0, 840.0, 1.0], [332_640.0, 10080.0, 42.0, 0.0]];

/// Raises each length to a power from 0 to 1. The lengths are between 1e-300 and 1e300.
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

#[inline(always)]
fn polynomial([a, b, c, d]: [f64; 4], x: Pair) -> Pair {
    (Pair::splat(a) + x * b) + (x * x) * (Pair::splat(c) + x * d)
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_standard_power() {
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
