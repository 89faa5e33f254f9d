//! The place on the curve that is closest to a point. The search skips segments by their boxes.

use super::boxes::ROOT;
use super::{Location, RawSpline};
use crate::geometry::Vector;
use crate::{Error, MAX_COORDINATE};

/// The place on a [`Spline`](super::Spline) that is closest to a point.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Nearest<const D: usize = 2> {
    /// Where it is.
    pub location: Location<D>,
    /// How far it is from the point.
    pub distance: f64,
}

/// The closest place found so far.
struct Best {
    distance: f64,
    segment: usize,
    t: f64,
}

impl Best {
    fn consider(&mut self, offset: Vector, segment: usize, t: f64) {
        let distance = offset.norm();
        if distance < self.distance {
            *self = Self { distance, segment, t };
        }
    }
}

/// Checks a point that a query is about.
pub(super) fn check_target(point: Vector, name: &'static str) -> Result<(), Error> {
    let is_sound = point.to_array().iter().all(|value| value.abs() <= MAX_COORDINATE);
    Error::require(is_sound, name, "finite, and at most 1e100 in size")
}

impl RawSpline {
    pub fn nearest(&self, to: Vector) -> Result<Nearest<3>, Error> {
        check_target(to, "the point")?;
        let mut best = Best { distance: f64::INFINITY, segment: 0, t: 0.0 };
        if self.layout.points > 0 {
            best.consider(self.point(0) - to, 0, 0.0);
        }
        self.approach(ROOT, to, &mut best);
        let location = self.locate(best.segment, best.t).ok_or(Error::Empty)?;
        Ok(Nearest { location, distance: best.distance })
    }

    /// Improves on the best place with what is under `node`, trying the closer parts first.
    fn approach(&self, node: usize, to: Vector, best: &mut Best) {
        let Some(segments) = self.leaf(node) else {
            let reach = |child| (self.node_bounds(child).distance_to(to), child);
            let (left, right) = (reach(2 * node), reach(2 * node + 1));
            for (distance, child) in if right.0 < left.0 { [right, left] } else { [left, right] } {
                if distance < best.distance {
                    self.approach(child, to, best);
                }
            }
            return;
        };
        // Knots are cheap to try, and rule out most segments before any is solved.
        self.each_segment(segments.clone(), &mut |index, cubic| best.consider(cubic.0[0] - to, index, 0.0));
        self.each_segment(segments, &mut |index, cubic| {
            if cubic.is_gap() {
                best.consider(cubic.0[3] - to, index, 1.0);
            } else if cubic.hull().distance_to(to) < best.distance
                && cubic.bounds().distance_to(to) < best.distance
            {
                let t = cubic.nearest(to);
                best.consider(cubic.position(t) - to, index, t);
            }
        });
    }
}
