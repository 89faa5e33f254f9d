//! How the solver reads knots, whether they are in the caller's slice or in a spline's storage.

use super::rounding;
use crate::{Axis, Knot};
use std::ops::Range;

/// Checked knots, wherever they are kept.
pub(crate) trait KnotSource {
    fn dimensions(&self) -> usize;
    /// The number of points, leaving out a last one that repeats the first to close a ring.
    fn knot_count(&self) -> usize;
    /// Whether two knots are exactly equal.
    fn coincide(&self, a: usize, b: usize) -> bool;
    /// All the coordinates, if they can be had without copying.
    fn lend(&self) -> Option<&[f64]>;
    /// Appends the coordinates of these knots to `to`.
    fn copy_points(&self, range: Range<usize>, to: &mut Vec<f64>);
    /// Appends the settings of these knots to `to`, in order and with their indices.
    fn copy_settings(&self, range: Range<usize>, to: &mut Vec<(usize, Knot)>);

    fn segment_count(&self, closed: bool) -> usize {
        match self.knot_count() {
            0 | 1 => 0,
            count => count - usize::from(!closed),
        }
    }

    /// How far apart along the axis two neighbours may be and still count as equal, for a source that has knots.
    /// It follows from the largest coordinate on the axis, which is at an end when the knots are in order.
    fn step_slack(&self, axis: Axis) -> f64 {
        let (mut ends, last) = (Vec::new(), self.knot_count() - 1);
        self.copy_points(0..1, &mut ends);
        self.copy_points(last..last + 1, &mut ends);
        rounding::step_slack(rounding::larger_size(
            ends[axis as usize],
            ends[self.dimensions() + axis as usize],
        ))
    }
}
