//! Catmull-Rom splines, parameterised as by Yuksel, Schaefer and Keyser (2011).

use super::run::{Run, slope};
use crate::maths::pow;

/// An open end borrows a phantom knot, this fraction of its chord beyond the end.
const PHANTOM: f64 = 1e-4;

pub(super) fn fit(run: &mut Run, alpha: f64) {
    let spans = run.spans(alpha);
    for (before, after) in run.joins() {
        let (a, b) = (spans[before], spans[after]);
        let (weight_before, weight_after) = (b / (3.0 * (a + b)), a / (3.0 * (a + b)));
        for k in 0..run.dimensions {
            let third =
                weight_before * slope(run.chord(before, k), a) + weight_after * slope(run.chord(after, k), b);
            run.set_arriving(before, k, -third * a);
            run.set_leaving(after, k, third * b);
        }
    }
    if !run.cyclic {
        // The phantom is on the chord's line, so the formula above reduces to a fixed share of the chord.
        let ratio = pow(PHANTOM, alpha);
        let share = (ratio * ratio + PHANTOM) / (3.0 * ratio * (ratio + 1.0));
        let last = spans.len() - 1;
        for k in 0..run.dimensions {
            run.set_leaving(0, k, share * run.chord(0, k));
            run.set_arriving(last, k, -share * run.chord(last, k));
        }
    }
}
