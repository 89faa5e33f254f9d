//! Rob Spencer's construction (2010): a knot's handles are parallel to the line between its neighbours, and
//! share it in proportion to the two chords.
//!
//! Let a and b be the lengths of the chords before and after knot i, and t the tension. Then
//!
//! ```text
//! V      = t (P[i+1] − P[i−1])
//! Q[i]   = P[i] + V b / (a + b)
//! R[i−1] = P[i] − V a / (a + b)
//! ```
//!
//! The end segments of an open curve are quadratics. The one control point C of each is that of its inner knot,
//! and as a cubic it has its controls two thirds of the way from each knot to C.

use crate::Error;
use crate::pair::Pair;
use crate::solve::run::{Limit, MAX_HANDLE, Run, RunSegment};
use crate::solve::solver::{About, LOCAL, Solver};
use crate::solve::spacing::Spacing;

impl Solver for super::Spencer {
    const ABOUT: About = About {
        name: "spencer",
        label: "Spencer",
        blurb: "One dial, from polyline to round",
        colour: "#d6409f",
        sliders: &[("tension", [-1.0, 2.0])],
        is_planar: false,
    };
    const FLOWS_INTO_PINS: bool = false;

    fn check(self) -> Result<(), Error> {
        Error::require(self.tension.is_finite(), "tension", "a finite number")
    }

    fn spacing(self) -> Spacing {
        Spacing::Chords(1.0)
    }

    fn reach(self) -> usize {
        LOCAL
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.tension);
    }
}

#[inline(never)]
fn solve(run: &mut Run, tension: f64) {
    let limit = Limit::new(MAX_HANDLE);
    run.set_joins(|before, after| handles(before, after, tension, limit));
    if !run.cyclic {
        let last = run.last();
        let [outer, inner] = end_handles(run.segment(0), run.segment(1), tension);
        run.set_leaving(0, outer);
        run.set_arriving(0, inner * -1.0);
        let [outer, inner] = end_handles(run.segment(last), run.segment(last - 1), tension);
        run.set_leaving(last, inner);
        run.set_arriving(last, outer * -1.0);
    }
}

/// The handles of an end segment at its outer knot and at its inner one. Both point forwards.
#[inline(never)]
fn end_handles(end: RunSegment, neighbour: RunSegment, tension: f64) -> [Pair; 2] {
    let [inner, _] = handles(end, neighbour, tension, Limit::new(MAX_HANDLE));
    [(end.chord - inner) * (2.0 / 3.0), inner * (2.0 / 3.0)]
}

#[inline(always)]
fn handles(before: RunSegment, after: RunSegment, tension: f64, limit: Limit) -> [Pair; 2] {
    let across = limit.apply((before.chord + after.chord) * tension);
    let shares = Pair::new(before.span, after.span) / Pair::splat(before.span + after.span);
    [across * shares.x(), across * shares.y()]
}
