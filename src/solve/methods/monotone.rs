//! Steffen's monotone interpolation (1990), with the end slopes of d3's `curveMonotoneX`.
//!
//! Let s0 and s1 be the secants on the two sides of a knot, over the widths h0 and h1. The slope m there is 0
//! unless they have the same sign. Then it has that sign too, and
//!
//! ```text
//! |m| = min(2 |s0|, 2 |s1|, |s0 h1 + s1 h0| / (h0 + h1))
//! ```
//!
//! The slope at an end is (3 s − m) / 2, where s is its secant and m the slope at the next knot. The control points
//! stand at thirds of each width. The axis itself needs no special case: its secants are 1, and so are its slopes.

use crate::Error;
use crate::pair::Pair;
use crate::solve::run::{Limit, MAX_SLOPE, Run, THIRD};
use crate::solve::solver::{About, LOCAL, Solver};
use crate::solve::spacing::Spacing;

impl Solver for super::Monotone {
    const ABOUT: About = About {
        name: "monotone",
        label: "Monotone",
        blurb: "For charts: no false peaks",
        colour: "#6aa821",
        sliders: &[],
        is_planar: false,
    };
    const FLOWS_INTO_PINS: bool = false;

    fn check(self) -> Result<(), Error> {
        Ok(())
    }

    fn spacing(self) -> Spacing {
        Spacing::Along(self.axis)
    }

    fn reach(self) -> usize {
        LOCAL
    }

    fn solve(self, run: &mut Run) {
        solve(run);
    }
}

#[inline(never)]
fn solve(run: &mut Run) {
    let (last, limit) = (run.last(), Limit::new(MAX_SLOPE));
    let (mut secant, third) = (run.segment(last).secant(limit), Pair::constant(THIRD));
    run.set_joins(|before, after| {
        let behind = std::mem::replace(&mut secant, after.secant(limit));
        let slope = inner_slope([behind, secant], [before.span, after.span]);
        [slope * (third * before.span), slope * (third * after.span)]
    });
    if run.cyclic {
        return;
    }
    // The formula for an inner knot is symmetric, so it serves from either end.
    for (end, next) in [(0, 1), (last, last - 1)] {
        let (outer, inner) = (run.segment(end), run.segment(next));
        let secant = outer.secant(limit);
        let slope = end_slope(secant, inner_slope([secant, inner.secant(limit)], [outer.span, inner.span]));
        let handle = slope * (third * outer.span);
        if end == 0 { run.set_leaving(end, handle) } else { run.set_arriving(end, handle * -1.0) }
    }
}

/// The slope at a knot, from the secants and the widths on its two sides.
#[inline(always)]
pub(crate) fn inner_slope([s0, s1]: [Pair; 2], [h0, h1]: [f64; 2]) -> Pair {
    let parabola = (s0 * h1 + s1 * h0) / (Pair::splat(h0) + Pair::splat(h1));
    // At a peak or a trough both bounds are 0. A branch here would be mispredicted on noisy data.
    let (zero, lower, higher) = (Pair::splat(0.0), s0.min(s1), s0.max(s1));
    parabola.clamp((higher + higher).min(zero), (lower + lower).max(zero))
}

#[inline(always)]
pub(crate) fn end_slope(secant: Pair, next_slope: Pair) -> Pair {
    (secant * 3.0 - next_slope) * 0.5
}
