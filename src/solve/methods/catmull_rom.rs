//! Catmull-Rom splines, parameterised as by Yuksel, Schaefer and Keyser (2011).
//!
//! Let a and b be the spans before and after knot i: the lengths of its two chords to the power alpha. Then
//!
//! ```text
//! V      = a² (P[i+1] − P[i]) + b² (P[i] − P[i−1])
//! Q[i]   = P[i] + V / (3 a (a + b))
//! R[i−1] = P[i] − V / (3 b (a + b))
//! ```
//!
//! An open end borrows a phantom knot, `P[0] + 0.0001 (P[0] − P[1])`, and then takes the same formula.

use crate::Error;
use crate::maths::pow;
use crate::pair::Pair;
use crate::solve::run::Run;
use crate::solve::solver::{About, LOCAL, Solver, check_alpha};
use crate::solve::spacing::Spacing;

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

    fn spacing(self) -> Spacing {
        Spacing::Chords(self.alpha)
    }

    fn reach(self) -> usize {
        LOCAL
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.alpha);
    }
}

#[inline(never)]
fn solve(run: &mut Run, alpha: f64) {
    let (first, last) = (run.segment(0), run.segment(run.last()));
    // Working with secants, which are chords over spans, keeps the cubes of the formula from overflowing.
    let (mut secant, one) = (last.chord * (1.0 / last.span), Pair::constant(1.0));
    run.set_joins(|before, after| {
        let (a, b) = (before.span, after.span);
        // Division is the bottleneck, so one instruction does both.
        let reciprocals = one / Pair::new(b, 3.0 * (a + b));
        let behind = std::mem::replace(&mut secant, after.chord * reciprocals.x());
        let third = (behind * b + secant * a) * reciprocals.y();
        [third * a, third * b]
    });
    if !run.cyclic {
        // The phantom is on the chord's line, so the formula reduces to a fixed share of the chord.
        let ratio = if alpha == 0.5 { PHANTOM.sqrt() } else { pow(PHANTOM, alpha) };
        let share = (ratio * ratio + PHANTOM) / (3.0 * ratio * (ratio + 1.0));
        run.set_leaving(0, first.chord * share);
        run.set_arriving(run.last(), last.chord * -share);
    }
}
