//! The natural spline: first and second derivatives match at every inner knot, and the second is 0 at open ends.
//!
//! The unknown at each knot is D, a third of the derivative. With h[i] the span of segment i, its secant is
//! `s[i] = (P[i+1] − P[i]) / h[i]`, and with `w = h[i] / (h[i−1] + h[i])`, matching second derivatives gives
//!
//! ```text
//! w D[i−1] + 2 D[i] + (1 − w) D[i+1] = w s[i−1] + (1 − w) s[i]
//! Q[i] = P[i] + h[i] D[i]        R[i] = P[i+1] − h[i] D[i+1]
//! ```
//!
//! A free end is the same equation with all of the weight on its one side, and a pinned end has a known D. A loop
//! is the exact cyclic system. The spans are the chords' lengths to the power alpha, or their widths along the axis.

use crate::pair::Pair;
use crate::solve::run::{Limit, MAX_SLOPE, Run, RunSegment, THIRD};
use crate::solve::solver::{About, Solver, check_alpha};
use crate::solve::spacing::Spacing;
use crate::solve::tridiagonal::{self, Equation};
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

    fn spacing(self) -> Spacing {
        Spacing::Chords(self.alpha)
    }

    fn reach(self) -> usize {
        if self.alpha == 0.0 { UNIFORM_REACH } else { UNEVEN_REACH }
    }

    fn solve(self, run: &mut Run) {
        solve(run, None);
    }
}

impl Solver for super::NaturalAlong {
    const ABOUT: About = About { sliders: &[], ..super::Natural::ABOUT };
    const FLOWS_INTO_PINS: bool = true;

    fn check(self) -> Result<(), Error> {
        Ok(())
    }

    fn spacing(self) -> Spacing {
        Spacing::Along(self.axis)
    }

    fn reach(self) -> usize {
        UNEVEN_REACH
    }

    fn solve(self, run: &mut Run) {
        solve(run, run.is_first_plane.then_some(self.axis));
    }
}

#[inline(never)]
fn solve(run: &mut Run, axis: Option<Axis>) {
    let (count, limit) = (run.spans.len(), Limit::new(MAX_SLOPE));
    let ends = (!run.cyclic)
        .then(|| [end(run.segment(0), run.pins[0], 1.0), end(run.segment(count - 1), run.pins[1], -1.0)]);
    let mut secant = run.before_first_join().secant(limit);
    let joins = run.joins().map(|[before, after]| {
        let weights = Pair::new(after.span, before.span) / Pair::splat(before.span + after.span);
        let (lower, upper) = (weights.x(), weights.y());
        let behind = std::mem::replace(&mut secant, after.secant(limit));
        Equation { lower, diagonal: 2.0, upper, value: behind * lower + secant * upper }
    });
    let (rows, mut unknown) = tridiagonal::eliminate(count, ends, joins);

    // Along the axis D is a third, and only rounding makes the solution differ from that.
    let (mut solved, mut exact) = ([1.0; 2], [0.0; 2]);
    if let Some(axis) = axis {
        (solved[axis as usize], exact[axis as usize]) = (0.0, THIRD);
    }
    let (solved, exact, rows) = (Pair::load(&solved), Pair::load(&exact), &rows[..count]);
    let mut third = unknown * solved + exact;
    run.set_backwards(|i, RunSegment { span, .. }| {
        unknown = rows[i].unknown(unknown);
        let next = std::mem::replace(&mut third, unknown * solved + exact);
        [third * span, next * span]
    });
}

/// The equation at an open end. `forwards` is 1 at the start, and −1 at the finish, where a pin points backwards.
#[inline(never)]
fn end(RunSegment { chord, span }: RunSegment, pin: Option<Pair>, forwards: f64) -> Equation {
    let value =
        RunSegment { chord: pin.map_or(chord, |pin| pin * forwards), span }.secant(Limit::new(MAX_SLOPE));
    if pin.is_some() {
        Equation::known(value)
    } else {
        Equation { lower: 1.0, diagonal: 2.0, upper: 1.0, value }
    }
}
