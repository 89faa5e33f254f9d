//! Catmull-Rom splines, parameterised as by Yuksel, Schaefer and Keyser (2011).

use crate::Error;
use crate::maths::pow;
use crate::solve::run::{Run, slope};
use crate::solve::solver::{About, LOCAL, Solver, check_alpha};

/// An open end borrows a phantom knot, this fraction of its chord beyond the end.
const PHANTOM: f64 = 1e-4;

impl Solver for super::CatmullRom {
    const ABOUT: About = About {
        name: "catmull-rom",
        label: "Catmull-Rom",
        blurb: "A knot moves only its neighbours",
        colour: "#f08018",
        sliders: &[("alpha", [0.0, 1.0])],
        is_planar: false,
    };
    const FLOWS_INTO_PINS: bool = false;

    fn check(self) -> Result<(), Error> {
        check_alpha(self.alpha)
    }

    fn skips_repeats(self) -> bool {
        self.alpha != 0.0
    }

    fn reach(self) -> usize {
        LOCAL
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.alpha);
    }
}

fn solve(run: &mut Run, alpha: f64) {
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
