//! John Hobby's splines ("Smooth, easy to compute interpolating splines", 1986), as MetaPost draws them.
//!
//! The unknown at each knot is θ, the angle from its leaving chord to the curve. The chords turn by ψ there, so the
//! curve arrives at φ = −ψ − θ to the chord before. With chord lengths d, tension τ and
//! `w = d[i] / (d[i−1] + d[i])`, matching the *mock curvatures* on the two sides of knot i gives
//!
//! ```text
//! w θ[i−1] + (3τ − 1) θ[i] + (1 − w) θ[i+1] = −(3τ − 1) w ψ[i] − (1 − w) ψ[i+1]
//! ```
//!
//! A free end has curl 1, which makes θ equal φ on its segment. A pinned end has a known θ. The handle that leaves
//! a knot is ρ(θ, φ) chords long, and the one that arrives at the next is ρ(φ, θ), up to a cap of 4:
//!
//! ```text
//!           2 + √2 (sin θ − sin φ / 16) (sin φ − sin θ / 16) (cos θ − cos φ)
//! ρ(θ, φ) = ────────────────────────────────────────────────────────────────
//!                3τ (1 + (√5 − 1) / 2 cos θ + (3 − √5) / 2 cos φ)
//! ```

use crate::Error;
use crate::maths;
use crate::pair::Pair;
use crate::solve::elementary::cos_sin;
use crate::solve::run::{Run, RunSegment};
use crate::solve::solver::{About, Solver};
use crate::solve::spacing::Spacing;
use crate::solve::tridiagonal::{self, Eliminated, Equation};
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

    fn spacing(self) -> Spacing {
        Spacing::Chords(1.0)
    }

    fn reach(self) -> usize {
        // With each knot, influence shrinks to 1 / (3 tension − 1) or less: ½ at tension 1, and 0.8 at 0.75.
        if self.tension >= 1.0 { 64 } else { 192 }
    }

    fn solve(self, run: &mut Run) {
        solve(run, self.tension);
    }
}

#[inline(never)]
fn solve(run: &mut Run, tension: f64) {
    let (count, (rows, mut theta)) = (run.spans.len(), eliminate(run, tension));
    // Each place holds θ at a knot, until two at a time are replaced by their cosine and sine.
    let mut angles = vec![[0.0; 2]; count + 2];
    theta.store(&mut angles[count]);
    for (place, row) in angles[..count].iter_mut().zip(&rows).rev() {
        theta = row.unknown(theta);
        theta.store(place);
    }
    for [one, two] in angles.as_chunks_mut().0 {
        let [cosines, sines] = cos_sin(Pair::new(one[0], two[0]));
        let [first, second] = cosines.transpose(sines);
        first.store(one);
        second.store(two);
    }
    // The unit tangent at a knot serves the segments on both sides, so φ needs no sine and cosine of its own.
    let tangent = |along: Pair, [cos, sin]: [f64; 2]| along * cos + Pair::new(-along.y(), along.x()) * sin;
    let RunSegment { chord, span } = run.segment(if run.cyclic { 0 } else { count - 1 });
    let (mut leaving, slack) = (tangent(chord * (1.0 / span), angles[count]), 1.0 / tension);
    run.set_backwards(|i, RunSegment { chord, span }| {
        let along = chord * (1.0 / span);
        let arriving = std::mem::replace(&mut leaving, tangent(along, angles[i]));
        let [cosines, sines] = Pair::load(&angles[i]).transpose(products(arriving, along));
        let lengths = velocities(cosines, sines, slack) * span;
        [leaving * lengths.x(), arriving * lengths.y()]
    });
}

/// Sets up the equations for θ, which fills both places of each pair.
fn eliminate(run: &Run, tension: f64) -> (Vec<Eliminated>, Pair) {
    let (count, first_join) = (run.spans.len(), usize::from(!run.cyclic));
    // The extra turn at the end is that of the first knot again, which on an open run is none.
    let mut turns = vec![0.0; count + 1];
    for (turn, [before, after]) in turns[first_join..].iter_mut().zip(run.joins()) {
        *turn = angle(before.chord, after.chord);
    }
    turns[count] = turns[0];

    let ends = (!run.cyclic).then(|| {
        let start = end(run.segment(0), run.pins[0], 1.0, turns[1]);
        let finish = end(run.segment(count - 1), run.pins[1], -1.0, 0.0);
        // A lone segment with two free ends would satisfy them with any arc. It is straight.
        let is_loose = count == 1 && start.upper != 0.0 && finish.lower != 0.0;
        [if is_loose { Equation::known(Pair::splat(0.0)) } else { start }, finish]
    });
    // Every row is divided by the tension, which may be huge.
    let (slack, diagonal) = (1.0 / tension, 3.0 - 1.0 / tension);
    let joins = (first_join..count).map(|i| {
        let (before, after) = (run.spans[if i == 0 { count } else { i } - 1], run.spans[i]);
        let weights = Pair::new(after, before) / Pair::splat(before + after);
        let value = Pair::splat(-diagonal * weights.x() * turns[i] - slack * weights.y() * turns[i + 1]);
        Equation { lower: slack * weights.x(), diagonal, upper: slack * weights.y(), value }
    });
    tridiagonal::eliminate(count, ends, joins)
}

/// The equation at an open end. `forwards` is 1 at the start, and −1 at the finish, where a pin points backwards.
#[inline(never)]
fn end(segment: RunSegment, pin: Option<Pair>, forwards: f64, next_turn: f64) -> Equation {
    match pin {
        // A pin of no length has no direction, so its end stays free.
        Some(pin) if pin.abs().sum() > 0.0 => {
            Equation::known(Pair::splat(angle(segment.chord, pin * forwards)))
        }
        _ => Equation { lower: 1.0, diagonal: 1.0, upper: 1.0, value: Pair::splat(-next_turn) },
    }
}

/// The angle from one non-zero vector to another. A hairpin is always +π, whatever the signs of its zeros.
#[inline(never)]
fn angle(from: Pair, to: Pair) -> f64 {
    // Dividing by the larger coordinate keeps tiny products from vanishing, and parallel vectors exactly parallel.
    let [xs, ys] = from.abs().transpose(to.abs());
    let sizes = xs.max(ys);
    let [dot, cross] = products(from / Pair::splat(sizes.x()), to / Pair::splat(sizes.y())).to_array();
    if cross == 0.0 && dot < 0.0 { PI } else { maths::atan2(cross, dot) }
}

/// The dot and cross products. For unit vectors, they are the cosine and sine of the angle from one to the other.
#[inline(always)]
fn products(from: Pair, to: Pair) -> Pair {
    Pair::new((from * to).sum(), from.x() * to.y() - from.y() * to.x())
}

/// ρ(θ, φ) and ρ(φ, θ), from the cosines and the sines of θ and φ. `slack` is 1 / τ.
#[inline(always)]
fn velocities(cos: Pair, sin: Pair, slack: f64) -> Pair {
    let (far_cos, far_sin) = (Pair::new(cos.y(), cos.x()), Pair::new(sin.y(), sin.x()));
    let bend = (sin - far_sin * (1.0 / 16.0)) * (far_sin - sin * (1.0 / 16.0)) * (cos - far_cos);
    let above = (Pair::splat(2.0) + bend * SQRT_2) * slack;
    let below = (Pair::splat(1.0) + cos * GOLDEN + far_cos * (1.0 - GOLDEN)) * 3.0;
    // Raising the divisor applies the cap, and also covers a divisor of 0.
    above / below.max(above * (1.0 / MAX_HANDLE))
}
