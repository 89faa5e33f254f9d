//! Control points, in any number of dimensions.

use crate::knots::{KnotSource, Knots};
use crate::solve;
use crate::{Error, Options};

/// The two control points of every segment: segment `i` is `P[i], q[i], r[i], P[i + 1]`.
#[derive(Clone, Debug, PartialEq)]
pub struct ControlPoints<const D: usize = 2> {
    /// The control point that leaves each segment's first knot.
    pub q: Vec<[f64; D]>,
    /// The control point that arrives at each segment's second knot.
    pub r: Vec<[f64; D]>,
}

/// Fits a curve through `points`.
///
/// There is one segment fewer than points, or as many when closed. A closed curve whose last point equals its
/// first, up to rounding, is the same loop as without that point.
///
/// # Errors
/// If a point is missing or too large, if there are too many, if they turn back along the method's axis, or if the
/// options are out of range or do not suit the points.
pub fn control_points<const D: usize>(
    points: &[[f64; D]],
    options: &Options,
) -> Result<ControlPoints<D>, Error> {
    let (mut q, mut r) = (vec![[0.0; D]; points.len()], vec![[0.0; D]; points.len()]);
    let count =
        control_points_into(points.as_flattened(), D, options, q.as_flattened_mut(), r.as_flattened_mut())?;
    q.truncate(count);
    r.truncate(count);
    Ok(ControlPoints { q, r })
}

/// [`control_points`] for flat coordinates, written to the start of `q` and `r`. Gives the number of segments.
///
/// Buffers as long as `coordinates` are always enough.
///
/// # Errors
/// As for [`control_points`], and if the coordinates are not a whole number of points or a buffer is too short. An
/// error leaves the buffers as they were.
pub fn control_points_into(
    coordinates: &[f64],
    dimensions: usize,
    options: &Options,
    q: &mut [f64],
    r: &mut [f64],
) -> Result<usize, Error> {
    let knots = Knots::check(coordinates, dimensions, options)?;
    let count = knots.segment_count(options.closed);
    let fits = q.len().min(r.len()) >= count * dimensions;
    Error::require(fits, "q and r", "long enough for one point per segment")?;
    solve::in_blocks(&knots, options, |first, block| {
        q[first * dimensions..][..block.q.len()].copy_from_slice(block.q);
        r[first * dimensions..][..block.r.len()].copy_from_slice(block.r);
    });
    Ok(count)
}
