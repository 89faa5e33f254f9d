//! Rob Spencer's construction (2010): a knot's handles are parallel to the line between its neighbours, and
//! share it in proportion to the two chords.

use crate::Error;
use crate::solve::run::{Run, scaled};
use crate::solve::solver::{About, LOCAL, Solver};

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

    fn skips_repeats(self) -> bool {
        true
    }

    fn reach(self) -> usize {
        LOCAL
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.tension);
    }
}

fn solve(run: &mut Run, tension: f64) {
    let lengths = run.spans(1.0);
    for (before, after) in run.joins() {
        let total = lengths[before] + lengths[after];
        let (share_before, share_after) = (lengths[before] / total, lengths[after] / total);
        for k in 0..run.dimensions {
            let across = scaled(run.chord(before, k) + run.chord(after, k), tension);
            run.set_arriving(before, k, -across * share_before);
            run.set_leaving(after, k, across * share_after);
        }
    }
    if !run.cyclic {
        // Each end segment is a quadratic on its inner knot's control point, raised to a cubic.
        let last = lengths.len() - 1;
        let raised = |handle: f64| handle * 2.0 / 3.0;
        for k in 0..run.dimensions {
            let (second, last_but_one) = (run.arriving[k], run.leaving[last * run.dimensions + k]);
            run.set_leaving(0, k, raised(run.chord(0, k) + second));
            run.set_arriving(0, k, raised(second));
            run.set_leaving(last, k, raised(last_but_one));
            run.set_arriving(last, k, raised(last_but_one - run.chord(last, k)));
        }
    }
}
