//! John Hobby's splines ("Smooth, easy to compute interpolating splines", 1986), as MetaPost draws them.
//!
//! The unknown at each knot is θ, the angle from its leaving chord to the curve. The chords turn by ψ there,
//! so the curve arrives at φ = −ψ − θ to the chord before. Matching mock curvatures is tridiagonal in θ.

use crate::Error;
use crate::maths;
use crate::solve::run::Run;
use crate::solve::solver::{About, Solver};
use crate::solve::tridiagonal;
use std::f64::consts::{PI, SQRT_2};

/// MetaPost's cap on a handle's length, in chords.
const MAX_HANDLE: f64 = 4.0;
/// (√5 − 1) / 2
const GOLDEN: f64 = 0.618_033_988_749_894_9;

impl Solver for super::Hobby {
    const ABOUT: About = About {
        name: "hobby",
        label: "Hobby",
        blurb: "The roundest, as in type design",
        colour: "#9b6fe0",
        sliders: &[("tension", [0.75, 4.0])],
        is_planar: true,
    };
    const FLOWS_INTO_PINS: bool = true;

    fn check(self) -> Result<(), Error> {
        Error::require(
            (0.75..=f64::MAX).contains(&self.tension),
            "tension",
            "finite, and 0.75 or more for hobby",
        )
    }

    fn skips_repeats(self) -> bool {
        true
    }

    fn reach(self) -> usize {
        // With each knot, influence shrinks to 1 / (3 tension − 1) or less: ½ at tension 1, and 0.8 at 0.75.
        if self.tension >= 1.0 { 64 } else { 192 }
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.tension);
    }
}

fn solve(run: &mut Run, tension: f64) {
    let lengths = run.spans(1.0);
    let (count, last) = (lengths.len(), lengths.len() - 1);
    let unknowns = count + usize::from(!run.cyclic);
    let next = |i: usize| if i + 1 == unknowns { 0 } else { i + 1 };
    let chord = |run: &Run, i| [run.chord(i, 0), run.chord(i, 1)];

    let mut turns = vec![0.0; unknowns];
    for (before, after) in run.joins() {
        turns[after] = angle(chord(run, before), chord(run, after));
    }
    // Rows that no join overwrites are free ends. Curl 1 makes θ equal φ on their segments.
    let mut rows = vec![[0.0, 1.0, 1.0]; unknowns];
    let mut thetas = vec![0.0; unknowns];
    let slack = 1.0 / tension;
    for (before, after) in run.joins() {
        let total = lengths[before] + lengths[after];
        let (behind, ahead) = (lengths[after] / total, lengths[before] / total);
        rows[after] = [slack * behind, 3.0 - slack, slack * ahead];
        thetas[after] = -(3.0 - slack) * behind * turns[after] - slack * ahead * turns[next(after)];
    }
    if !run.cyclic {
        // A pin of no length has no direction, so its end stays free.
        let direction = |pinned: bool, handle: [f64; 2]| (pinned && handle != [0.0; 2]).then_some(handle);
        let start = direction(run.pinned[0], [run.leaving[0], run.leaving[1]]);
        let end = direction(run.pinned[1], [-run.arriving[2 * last], -run.arriving[2 * last + 1]]);
        (rows[0], thetas[0]) = match start {
            Some(start) => ([0.0, 1.0, 0.0], angle(chord(run, 0), start)),
            None if count == 1 && end.is_none() => ([0.0, 1.0, 0.0], 0.0),
            None => ([0.0, 1.0, 1.0], -turns[1]),
        };
        (rows[count], thetas[count]) = match end {
            Some(end) => ([0.0, 1.0, 0.0], angle(chord(run, last), end)),
            None => ([1.0, 1.0, 0.0], 0.0),
        };
    }
    tridiagonal::solve(&rows, &mut thetas, run.cyclic);

    for i in 0..count {
        let (theta, phi) = (sin_cos(thetas[i]), sin_cos(-turns[next(i)] - thetas[next(i)]));
        let (rho, sigma) = (velocity(theta, phi, tension), velocity(phi, theta, tension));
        let [x, y] = chord(run, i);
        run.set_leaving(i, 0, rho * (x * theta.1 - y * theta.0));
        run.set_leaving(i, 1, rho * (y * theta.1 + x * theta.0));
        run.set_arriving(i, 0, -sigma * (x * phi.1 + y * phi.0));
        run.set_arriving(i, 1, -sigma * (y * phi.1 - x * phi.0));
    }
}

/// The angle from one non-zero vector to another. A hairpin is always +π, whatever the signs of its zeros.
fn angle(from: [f64; 2], to: [f64; 2]) -> f64 {
    let shrink = |[x, y]: [f64; 2]| {
        let size = x.abs().max(y.abs());
        [x / size, y / size]
    };
    let ([ax, ay], [bx, by]) = (shrink(from), shrink(to));
    let (cross, dot) = (ax * by - ay * bx, ax * bx + ay * by);
    if cross == 0.0 && dot < 0.0 { PI } else { maths::atan2(cross, dot) }
}

fn sin_cos(angle: f64) -> (f64, f64) {
    (maths::sin(angle), maths::cos(angle))
}

/// A handle's length in chords, from the sine and cosine of the angle at its own end and at the other.
fn velocity((sin, cos): (f64, f64), (far_sin, far_cos): (f64, f64), tension: f64) -> f64 {
    let above = (2.0 + SQRT_2 * (sin - far_sin / 16.0) * (far_sin - sin / 16.0) * (cos - far_cos)) / tension;
    let below = 3.0 * (1.0 + GOLDEN * cos + (1.0 - GOLDEN) * far_cos);
    if above >= MAX_HANDLE * below { MAX_HANDLE } else { above / below }
}
