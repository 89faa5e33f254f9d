//! Places on the curve, by parameter and by distance.

use super::Spline;
use crate::geometry::segment::{self, Unit};
use crate::{Error, MAX_POINTS};
use kurbo::Vec2;

/// A place on a [`Spline`].
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Location {
    /// The position's first coordinate.
    pub x: f64,
    /// The position's second coordinate.
    pub y: f64,
    /// The segment it is on.
    pub segment: usize,
    /// The parameter within that segment, from 0 to 1.
    pub t: f64,
    /// The unit direction of travel, taken as the limit where a handle has no length.
    pub tangent: [f64; 2],
    /// Positive when turning from +x toward +y. 0 where the curve stands still.
    pub curvature: f64,
}

impl Spline {
    /// The location at parameter `u`, clamped to the curve. Knot `i` is at `u = i`.
    pub fn at(&self, u: f64) -> Result<Location, Error> {
        self.require_points()?;
        Error::require(!u.is_nan(), "the parameter", "a number")?;
        let (segment, t) = self.split_parameter(u);
        Ok(self.locate(segment, t))
    }

    /// The location at `distance` along the curve, clamped to its length.
    pub fn at_length(&self, distance: f64) -> Result<Location, Error> {
        self.require_points()?;
        Error::require(!distance.is_nan(), "the distance", "a number")?;
        let (segment, t) = self.parameter_at_length(distance, self.length());
        Ok(self.locate(segment, t))
    }

    /// `count` points at equal distances along the curve, from exactly its start to exactly its end.
    pub fn sample(&self, count: usize) -> Result<Vec<[f64; 2]>, Error> {
        Error::require(count <= MAX_POINTS, "count", "at most 5,000,000")?;
        if self.segment_count() == 0 {
            return Ok(vec![self.point(0); count * self.layout.points.min(1)]);
        }
        let length = self.length();
        let point = |i: usize| {
            let (index, t) = self.parameter_at_length(i as f64 / (count - 1).max(1) as f64 * length, length);
            segment::pair(segment::position(&self.segment(index), t))
        };
        Ok((0..count).map(point).collect())
    }

    pub(super) fn require_points(&self) -> Result<(), Error> {
        if self.layout.points == 0 { Err(Error::Empty) } else { Ok(()) }
    }

    pub(super) fn split_parameter(&self, u: f64) -> (usize, f64) {
        let count = self.segment_count();
        let u = u.clamp(0.0, count as f64);
        let segment = (u as usize).min(count.saturating_sub(1));
        (segment, u - segment as f64 + 0.0)
    }

    fn parameter_at_length(&self, distance: f64, length: f64) -> (usize, f64) {
        if distance <= 0.0 {
            return (0, 0.0);
        }
        if distance >= length {
            return self.split_parameter(f64::INFINITY);
        }
        let (segment, rest) = self.find_length(distance);
        (segment, Unit::new(&self.segment(segment)).at_length(rest))
    }

    pub(super) fn locate(&self, segment: usize, t: f64) -> Location {
        let count = self.segment_count();
        if count == 0 {
            let [x, y] = self.point(0);
            return Location { x, y, segment: 0, t: 0.0, tangent: [1.0, 0.0], curvature: 0.0 };
        }
        let cubic = self.segment(segment);
        let (x, y) = segment::position(&cubic, t).into();
        // A segment of no length borrows the direction in which the curve goes on, or else came.
        let borrowed = || {
            let mut others =
                (segment + 1..count).map(|i| (i, 0.0)).chain((0..segment).rev().map(|i| (i, 1.0)));
            others
                .find_map(|(i, t)| Unit::new(&self.segment(i)).direction(t))
                .map(|(tangent, _)| (tangent, 0.0))
        };
        let (tangent, curvature) =
            Unit::new(&cubic).direction(t).or_else(borrowed).unwrap_or((Vec2::new(1.0, 0.0), 0.0));
        // Adding zero turns −0 into 0.
        Location { x, y, segment, t, tangent: [tangent.x + 0.0, tangent.y + 0.0], curvature: curvature + 0.0 }
    }
}
