//! Steffen's monotone interpolation (1990), with the end slopes of d3's `curveMonotoneX`.

use crate::solve::run::{Run, slope};
use crate::solve::solver::{About, LOCAL, Solver};
use crate::{Axis, Error};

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

    fn skips_repeats(self) -> bool {
        true
    }

    fn reach(self) -> usize {
        LOCAL
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.axis);
    }
}

fn solve(run: &mut Run, axis: Axis) {
    let widths = run.widths(axis);
    let last = widths.len() - 1;
    run.set_thirds(axis as usize);
    for k in (0..run.dimensions).filter(|&k| k != axis as usize) {
        let mut s0 = slope(run.chord(0, k), widths[0]);
        for after in 1..=last {
            let (h0, h1) = (widths[after - 1], widths[after]);
            let s1 = slope(run.chord(after, k), h1);
            let parabola = (s0 * h1 + s1 * h0) / (h0 + h1);
            // The signs cancel at a peak or a trough, which is left flat.
            let here = (1f64.copysign(s0) + 1f64.copysign(s1)) * least(least(s0, s1), 0.5 * parabola);
            run.set_arriving(after - 1, k, -h0 / 3.0 * here);
            run.set_leaving(after, k, h1 / 3.0 * here);
            if after == 1 {
                run.set_leaving(0, k, h0 / 3.0 * ((3.0 * s0 - here) / 2.0));
            }
            if after == last {
                run.set_arriving(last, k, -h1 / 3.0 * ((3.0 * s1 - here) / 2.0));
            }
            s0 = s1;
        }
    }
}

/// The smaller size. On wasm `f64::min` is a function call, for the sake of NaNs that cannot occur here.
#[inline(always)]
fn least(a: f64, b: f64) -> f64 {
    if a.abs() < b.abs() { a.abs() } else { b.abs() }
}
