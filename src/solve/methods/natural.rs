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
use crate::solve::run::{Limit, MAX_SLOPE, Run, Segment, THIRD};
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
    let (count, limit, cyclic) = (run.spans.len(), Limit::new(MAX_SLOPE), run.cyclic);
    let end = |segment: usize, pin: Option<Pair>, [lower, upper]: [f64; 2]| {
        let Segment { chord, span } = run.segment(segment);
        let value = Segment { chord: pin.unwrap_or(chord), span }.secant(limit);
        if pin.is_some() { Equation::known(value) } else { Equation { lower, diagonal: 2.0, upper, value } }
    };
    let ends =
        [end(0, run.pins[0], [0.0, 1.0]), end(count - 1, run.pins[1].map(|pin| pin * -1.0), [1.0, 0.0])];
    let (mut secant, mut span) = (run.segment(count - 1).secant(limit), run.spans[count - 1]);
    let thirds = tridiagonal::solve(count + usize::from(!cyclic), cyclic, |i| {
        if i == count {
            return ends[1];
        }
        let after = run.segment(i);
        let weights = Pair::new(after.span, span) / Pair::splat(span + after.span);
        let (lower, upper, behind) = (weights.x(), weights.y(), secant);
        (secant, span) = (after.secant(limit), after.span);
        if i == 0 && !cyclic {
            return ends[0];
        }
        Equation { lower, diagonal: 2.0, upper, value: behind * lower + secant * upper }
    });

    // Along the axis D is a third, and only rounding makes the solution differ from that.
    let (mut solved, mut exact) = ([1.0; 2], [0.0; 2]);
    if let Some(axis) = axis {
        (solved[axis as usize], exact[axis as usize]) = (0.0, THIRD);
    }
    let (solved, exact) = (Pair::load(&solved), Pair::load(&exact));
    let third = |i: usize| Pair::load(&thirds[i]) * solved + exact;
    run.set_joins(|i, before, after| [third(i) * before.span, third(i) * after.span]);
    if !cyclic {
        run.set_arriving(count - 1, third(count) * -span);
    }
}
