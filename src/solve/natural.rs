//! The C2 spline, on any spacing of its parameter.
//!
//! The unknown at each knot is D, a third of the derivative, so a handle is D times its segment's span. With
//! secants s and w = span after / (span before + span after), matching second derivatives gives
//!
//! ```text
//! w D[i−1] + 2 D[i] + (1 − w) D[i+1] = w s[i−1] + (1 − w) s[i]
//! ```
//!
//! A free end is the same equation with all of the weight on its one side.

use super::run::{Run, slope};
use super::tridiagonal;
use crate::Axis;

pub(super) fn fit(run: &mut Run, spans: &[f64]) {
    let (count, dimensions) = (spans.len(), run.dimensions);
    let unknowns = count + usize::from(!run.cyclic);
    let mut rows = Vec::with_capacity(unknowns);
    let mut thirds = Vec::with_capacity(unknowns * dimensions);
    for i in 0..unknowns {
        let (is_start, is_end) = (i == 0 && !run.cyclic, i == count);
        let (before, after) = (if i == 0 { count } else { i } - 1, i.min(count - 1));
        let total = spans[before] + spans[after];
        let (lower, upper) = match (is_start, is_end) {
            (true, _) => (0.0, 1.0),
            (_, true) => (1.0, 0.0),
            _ => (spans[after] / total, spans[before] / total),
        };
        let is_pinned = (is_start && run.pinned[0]) || (is_end && run.pinned[1]);
        rows.push(if is_pinned { [0.0, 1.0, 0.0] } else { [lower, 2.0, upper] });
        thirds.extend((0..dimensions).map(|k| match (is_pinned, is_start) {
            (true, true) => slope(run.leaving[k], spans[0]),
            (true, false) => -slope(run.arriving[before * dimensions + k], spans[before]),
            _ => {
                lower * slope(run.chord(before, k), spans[before])
                    + upper * slope(run.chord(after, k), spans[after])
            }
        }));
    }
    tridiagonal::solve(&rows, &mut thirds, run.cyclic);

    for (segment, span) in spans.iter().enumerate() {
        let next = if segment + 1 == unknowns { 0 } else { segment + 1 };
        for k in 0..dimensions {
            run.set_leaving(segment, k, thirds[segment * dimensions + k] * span);
            run.set_arriving(segment, k, -thirds[next * dimensions + k] * span);
        }
    }
}

pub(super) fn fit_along(run: &mut Run, axis: Axis) {
    fit(run, &run.widths(axis));
    run.set_thirds(axis as usize);
}
