//! Places on the curve, by parameter and by distance.

use super::RawSpline;
use super::ruler::Ruler;
use crate::Error;
use crate::geometry::{Cubic, Direction, Vector};

/// A place on a [`Spline`](super::Spline) of `D` dimensions.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Location<const D: usize = 2> {
    /// The position's first coordinate.
    pub x: f64,
    /// The position's second coordinate.
    pub y: f64,
    /// The position's third coordinate, which is 0 in the plane.
    pub z: f64,
    /// The segment it is on.
    pub segment: usize,
    /// The parameter within that segment, from 0 to 1.
    pub t: f64,
    /// The unit direction of travel, taken as the limit where a handle has no length.
    pub tangent: [f64; D],
    /// In the plane it is positive when turning from +x toward +y, and in space it has no sign. It is 0 where the
    /// curve stands still.
    pub curvature: f64,
}

impl<const D: usize> Location<D> {
    /// The position as one point, which [`FromPoint`](crate::FromPoint) can turn into another type.
    pub fn position(&self) -> [f64; D] {
        std::array::from_fn(|k| [self.x, self.y, self.z][k])
    }
}

impl Location<3> {
    /// The same place on a spline of `D` dimensions.
    pub(super) fn narrow<const D: usize>(self) -> Location<D> {
        let Self { x, y, z, segment, t, tangent, curvature } = self;
        Location { x, y, z, segment, t, tangent: std::array::from_fn(|k| tangent[k]), curvature }
    }
}

/// The direction of a curve that has none.
const EAST: Direction = Direction { tangent: Vector { x: 1.0, y: 0.0, z: 0.0 }, turn: Vector::ZERO };

impl RawSpline {
    #[inline]
    pub fn at(&self, u: f64) -> Result<Location<3>, Error> {
        Error::require(!u.is_nan(), "the parameter", "a number")?;
        let (segment, t) = self.split_parameter(u);
        self.locate(segment, t).ok_or(Error::Empty)
    }

    pub fn at_length(&self, distance: f64) -> Result<Location<3>, Error> {
        Error::require(!distance.is_nan(), "the distance", "a number")?;
        let mut ruler = Ruler::default();
        let Some(t) = ruler.seek(self, distance) else {
            return self.at(if distance > 0.0 { f64::INFINITY } else { 0.0 });
        };
        Ok(self.locate_on(&ruler.cubic, ruler.segment, t))
    }

    /// The segment and the parameter within it, for a parameter of the whole curve.
    pub(super) fn split_parameter(&self, u: f64) -> (usize, f64) {
        let count = self.segment_count();
        let u = u.clamp(0.0, count as f64);
        let segment = (u as usize).min(count.saturating_sub(1));
        (segment, u - segment as f64 + 0.0)
    }

    /// The location at `t` of a segment, or at the nearer drawn end if that is a gap. There is none if nothing is drawn.
    #[inline]
    pub(super) fn locate(&self, segment: usize, t: f64) -> Option<Location<3>> {
        let count = self.segment_count();
        if count == 0 {
            return self.is_present(0).then(|| self.location(0, 0.0, self.point(0), &EAST));
        }
        let cubic = self.segment(segment);
        if !cubic.is_gap() {
            return Some(self.locate_on(&cubic, segment, t));
        }
        let knot = self.nearest_present(segment, t)?;
        if self.is_present(knot + 1) {
            self.locate(knot, 0.0)
        } else if self.is_present(knot.wrapping_sub(1)) {
            self.locate(knot - 1, 1.0)
        } else {
            let (segment, t) = self.split_parameter(knot as f64);
            Some(self.location(segment, t, self.point(knot), &EAST))
        }
    }

    /// The location at `t` of a segment that has been read, and is not a gap.
    fn locate_on(&self, cubic: &Cubic, segment: usize, t: f64) -> Location<3> {
        match &cubic.direction(t) {
            Some(direction) => self.location(segment, t, cubic.position(t), direction),
            None => self.location(segment, t, cubic.0[0], &self.borrowed_direction(segment)),
        }
    }

    /// A segment of no length takes the direction in which its run goes on, or else the one in which it came.
    fn borrowed_direction(&self, segment: usize) -> Direction {
        for (step, t) in [(1, 0.0), (-1, 1.0)] {
            let mut other = segment.wrapping_add_signed(step);
            while other < self.segment_count() {
                let cubic = self.segment(other);
                if cubic.is_gap() {
                    break;
                }
                if let Some(direction) = cubic.direction(t) {
                    return Direction { turn: Vector::ZERO, ..direction };
                }
                other = other.wrapping_add_signed(step);
            }
        }
        EAST
    }

    fn location(
        &self,
        segment: usize,
        t: f64,
        Vector { x, y, z }: Vector,
        direction: &Direction,
    ) -> Location<3> {
        let curvature =
            if self.dimensions() == 2 { direction.signed_curvature() } else { direction.curvature() };
        // Adding zero turns −0 into 0.
        let tangent = (direction.tangent + Vector::ZERO).to_array();
        Location { x, y, z, segment, t, tangent, curvature: curvature + 0.0 }
    }
}
