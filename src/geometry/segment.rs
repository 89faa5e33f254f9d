//! The measures of a segment on kurbo's types, for code that only ever works in the plane.

use super::{Cubic, Extent, Vector};
use kurbo::{CubicBez, Point, Rect, Vec2};

/// The box that adds nothing to a union.
pub(crate) const NOWHERE: Rect = Extent::EMPTY.planar();

pub(crate) fn point([x, y]: [f64; 2]) -> Point {
    Point { x, y }
}

pub(crate) fn pair(Point { x, y }: Point) -> [f64; 2] {
    [x, y]
}

fn lift(Point { x, y }: Point) -> Vector {
    Vector { x, y, z: 0.0 }
}

fn lift_cubic(&CubicBez { p0, p1, p2, p3 }: &CubicBez) -> Cubic {
    Cubic([lift(p0), lift(p1), lift(p2), lift(p3)])
}

impl Vector {
    pub const fn planar(self) -> Point {
        Point::new(self.x, self.y)
    }
}

impl Cubic {
    pub fn planar(&self) -> CubicBez {
        let [p0, p1, p2, p3] = self.0;
        CubicBez { p0: p0.planar(), p1: p1.planar(), p2: p2.planar(), p3: p3.planar() }
    }
}

impl Extent {
    pub const fn planar(&self) -> Rect {
        Rect::new(self.low.x, self.low.y, self.high.x, self.high.y)
    }
}

#[cfg_attr(not(feature = "editor"), allow(dead_code))]
pub(crate) fn position(cubic: &CubicBez, t: f64) -> Point {
    lift_cubic(cubic).position(t).planar()
}

/// The smallest box that holds the segment.
pub(crate) fn bounds(cubic: &CubicBez) -> Rect {
    lift_cubic(cubic).bounds().planar()
}

/// A planar segment, for the measures that are taken at unit size.
#[cfg_attr(not(feature = "editor"), allow(dead_code))]
pub(crate) struct Unit(Cubic);

#[cfg_attr(not(feature = "editor"), allow(dead_code))]
impl Unit {
    pub fn new(cubic: &CubicBez) -> Self {
        Self(lift_cubic(cubic))
    }

    /// The parameter of the place that is closest to `to`.
    pub fn nearest(&self, to: Point) -> f64 {
        self.0.nearest(lift(to))
    }

    /// The unit tangent and the signed curvature, or `None` if the segment has no length.
    pub fn direction(&self, t: f64) -> Option<(Vec2, f64)> {
        self.0
            .direction(t)
            .map(|direction| (direction.tangent.planar().to_vec2(), direction.signed_curvature()))
    }
}
