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

use crate::solve::run::{Run, slope};
use crate::solve::solver::{About, Solver, check_alpha};
use crate::solve::tridiagonal;
use crate::{Axis, Error};

/// A knot's influence falls by a factor of 2 − √3 with each knot when the spans are all equal.
const UNIFORM_REACH: usize = 32;
/// With any other spans, it at least halves.
const UNEVEN_REACH: usize = 64;

impl Solver for super::Natural {
    const ABOUT: About = About {
        name: "natural",
        label: "Natural",
        blurb: "The smoothest: no jump in curvature",
        colour: "#8b8d98",
        sliders: &[("alpha", [0.0, 1.0])],
        is_planar: false,
    };
    const FLOWS_INTO_PINS: bool = true;

    fn check(self) -> Result<(), Error> {
        check_alpha(self.alpha)
    }

    fn skips_repeats(self) -> bool {
        self.alpha != 0.0
    }

    fn reach(self) -> usize {
        if self.alpha == 0.0 { UNIFORM_REACH } else { UNEVEN_REACH }
    }

    fn solve(self, run: &mut Run) {
        solve(run, &run.spans(self.alpha));
    }
}

impl Solver for super::NaturalAlong {
    const ABOUT: About = About { sliders: &[], ..super::Natural::ABOUT };
    const FLOWS_INTO_PINS: bool = true;

    fn check(self) -> Result<(), Error> {
        Ok(())
    }

    fn skips_repeats(self) -> bool {
        true
    }

    fn reach(self) -> usize {
        UNEVEN_REACH
    }

    fn solve(self, run: &mut Run) {
        solve_along(run, self.axis);
    }
}

fn solve(run: &mut Run, spans: &[f64]) {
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

fn solve_along(run: &mut Run, axis: Axis) {
    solve(run, &run.widths(axis));
    run.set_thirds(axis as usize);
}
