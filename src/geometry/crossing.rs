//! Where a cubic meets a straight line.
//!
//! The distance from the line is a cubic in t. Cut at its turning points it is monotone, so each piece holds at
//! most one root, found by bracketing. No step divides by the leading coefficient, so parabolas and straight
//! segments need no special case.

use super::cubic::{blend, turns};

/// Reports each t in 0..=1 where the cubic with these control values is zero, in order.
///
/// A turning point within `tolerance` of zero is a tangent, and counts once. If all four values are zero, only
/// the two ends are reported.
pub(crate) fn roots(values: [f64; 4], tolerance: f64, mut found: impl FnMut(f64)) {
    let (mut start, mut at_start) = (0.0, values[0]);
    if at_start == 0.0 {
        found(0.0);
    }
    // A touch waits for the next piece, since it may be the same one as at the segment's end.
    let mut touch = None;
    for end in turns(values).chain([1.0]) {
        let at_end = Some(blend(values, end)).filter(|v| end == 1.0 || v.abs() > tolerance).unwrap_or(0.0);
        if at_end != 0.0 {
            if let Some(t) = touch.take() {
                found(t);
            }
            if at_start != 0.0 && (at_start < 0.0) != (at_end < 0.0) {
                found(bracket(values, [start, end], [at_start, at_end]));
            }
        } else if end == 1.0 {
            found(1.0);
        } else if at_start != 0.0 {
            touch = Some(end);
        }
        (start, at_start) = (end, at_end);
    }
}

/// Newton's method, falling back on bisection whenever it would leave the bracket.
fn bracket(
    values @ [a, b, c, d]: [f64; 4],
    [mut low, mut high]: [f64; 2],
    [at_low, at_high]: [f64; 2],
) -> f64 {
    let mut t = low + (high - low) * (at_low / (at_low - at_high));
    for _ in 0..100 {
        let value = blend(values, t);
        if (value < 0.0) == (at_low < 0.0) {
            low = t;
        } else {
            high = t;
        }
        let slope = 3.0 * ((1.0 - t) * ((1.0 - t) * (b - a) + 2.0 * t * (c - b)) + t * t * (d - c));
        let newton = t - value / slope;
        if value == 0.0 || newton == t || high - low <= f64::EPSILON * high {
            break;
        }
        t = if newton > low && newton < high { newton } else { (low + high) / 2.0 };
    }
    // Only a root exactly on the far knot may be 1, which callers leave to the next segment.
    t.min(1.0 - f64::EPSILON / 2.0)
}
