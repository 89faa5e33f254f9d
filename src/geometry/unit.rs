//! The measures that square a segment's coordinates, and so are taken on a copy of about unit size.

use super::vector::power_of_two;
use super::{Cubic, Vector};
use crate::maths::larger;

/// A derivative below this share of the segment's size is rounding noise.
const STILL: f64 = 1e-11;

/// A segment moved to the origin and scaled to about unit size, where squares and cubes are safe to take.
pub(crate) struct UnitCubic {
    pub cubic: Cubic,
    pub origin: Vector,
    pub scale: f64,
}

/// Which way a curve goes at some place, and how it turns there.
#[derive(Clone, Copy)]
pub(crate) struct Direction {
    /// The unit direction of travel.
    pub tangent: Vector,
    /// The axis that the curve turns about, with the curvature as its length. For a planar curve, its `z` is the
    /// signed curvature.
    pub turn: Vector,
}

impl UnitCubic {
    #[inline(always)]
    pub fn new(&Cubic([origin, q, r, end]): &Cubic) -> Self {
        let (q, r, end) = (q - origin, r - origin, end - origin);
        let scale = power_of_two((q.size() + r.size() + end.size()) / 2.0);
        let shrink = 1.0 / scale;
        Self { cubic: Cubic([Vector::ZERO, q * shrink, r * shrink, end * shrink]), origin, scale }
    }

    /// The coefficients of t, t² and t³ in the position.
    #[inline(always)]
    pub(super) fn powers(&self) -> [Vector; 3] {
        let [_, q, r, end] = self.cubic.0;
        [q * 3.0, (r - q * 2.0) * 3.0, q * 3.0 - r * 3.0 + end]
    }
}

impl Cubic {
    /// The parameter of the place that is closest to `to`.
    ///
    /// That is an end, or a place where the offset from `to` is at right angles to the tangent. Their dot product
    /// is a quintic in t, whose roots polycool finds by Yuksel's method (2022).
    pub fn nearest(&self, to: Vector) -> f64 {
        // From very far away only the direction matters, and the distance is about to be squared.
        let unit = UnitCubic::new(self);
        let offset = to - unit.origin;
        let target = offset / larger(unit.scale, offset.norm() * 1e-7);
        let [a, b, c] = unit.powers();
        let quintic = polycool::Poly::new([
            -target.dot(a),
            a.dot(a) - 2.0 * b.dot(target),
            3.0 * (b.dot(a) - c.dot(target)),
            4.0 * c.dot(a) + 2.0 * b.dot(b),
            5.0 * c.dot(b),
            3.0 * c.dot(c),
        ]);
        let mut best = (f64::INFINITY, 0.0);
        // The ends come last and win a tie, so that asking at a knot gives that knot.
        for &t in quintic.roots_between(0.0, 1.0, 1e-12).iter().chain(&[0.0, 1.0]) {
            let gap = unit.cubic.position(t) - target;
            if gap.dot(gap) <= best.0 {
                best = (gap.dot(gap), t);
            }
        }
        best.1
    }

    /// The direction at `t`, or `None` if the segment has no length.
    ///
    /// Where the curve stands still, as at a handle of no length, the tangent is its limit from inside the
    /// segment. Curvature has no finite limit there, and is given as 0.
    pub fn direction(&self, t: f64) -> Option<Direction> {
        let mix = |from: Vector, to: Vector| from * (1.0 - t) + to * t;
        let unit = UnitCubic::new(self);
        let [a, b, c] = unit.cubic.legs();
        let (velocity, bend) = (mix(mix(a, b), mix(b, c)), mix(b - a, c - b));
        let speed = velocity.length();
        if speed > STILL {
            let turn = velocity.cross(bend) * (2.0 / 3.0 / (speed * speed * speed)) * (1.0 / unit.scale);
            return Some(Direction { tangent: velocity / speed, turn });
        }
        let limits = [if t > 1.0 - STILL { bend * -1.0 } else { bend }, (c - b) - (b - a)];
        let limit = limits.into_iter().find(|limit| limit.length() > STILL)?;
        Some(Direction { tangent: limit / limit.length(), turn: Vector::ZERO })
    }
}

impl Direction {
    /// The curvature of a planar curve, which is positive when it turns from +x toward +y.
    pub fn signed_curvature(&self) -> f64 {
        self.turn.z.clamp(f64::MIN, f64::MAX)
    }

    /// The curvature of a curve in space, which has no sign.
    pub fn curvature(&self) -> f64 {
        if self.turn.size() < f64::MAX { self.turn.norm() } else { f64::MAX }
    }
}
