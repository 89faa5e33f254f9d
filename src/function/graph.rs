//! Checks the points of a function, and solves them.
//!
//! With a period the curve is a loop, whose last point is the first one again, a period further on. It goes through
//! the same cyclic equations as a closed shape.

use crate::knots::{Knots, rounding};
use crate::{Error, MAX_COORDINATE, Options, solve};

/// The solved curve of a function.
pub(crate) struct Graph {
    /// The points as given. With a period, the first is repeated at the end unless it was there already.
    pub points: Vec<f64>,
    /// The first control point of every segment, and then the second of every segment.
    pub controls: Vec<f64>,
    /// How far apart two x may be and still count as equal.
    pub slack: f64,
}

impl Graph {
    /// There must be a point, and the method must have an axis.
    pub fn new(
        given: &[f64],
        dimensions: usize,
        options: &Options,
        period: Option<f64>,
    ) -> Result<Self, Error> {
        Knots::check(given, dimensions, options)?;
        let axis = options.method.axis().map_or(0, |axis| axis as usize);
        let (first, mut last) = (given[axis], given[given.len() - dimensions + axis]);
        let mut points = Vec::new();
        points.extend_from_slice(given);
        if let Some(period) = period
            && !is_whole_period(given, dimensions, axis, period)?
        {
            last = first + if last < first { -period } else { period };
            points.extend_from_slice(&given[..dimensions]);
            points[given.len() + axis] = last;
        }
        let slack = rounding::step_slack(rounding::larger_size(first, last));
        let controls = solve::whole(&points, dimensions, options, period.is_some(), slack);
        Ok(Self { points, controls, slack })
    }
}

/// Whether the last point is the first again, one period on. Refuses points that do not suit the period.
fn is_whole_period(points: &[f64], dimensions: usize, axis: usize, period: f64) -> Result<bool, Error> {
    Error::require(period > 0.0 && period <= MAX_COORDINATE, "period", "above 0, and at most 1e100")?;
    let (index, last) = (points.len() / dimensions - 1, &points[points.len() - dimensions..]);
    let slack = |k| rounding::ring_slack(rounding::largest_size(points, dimensions, k));
    let excess = (last[axis] - points[axis]).abs() - period;
    if excess < -slack(axis) {
        return Ok(false);
    }
    let fault = if excess > slack(axis) {
        "is more than one period from the first"
    } else if (0..dimensions).any(|k| k != axis && (last[k] - points[k]).abs() > slack(k)) {
        "is one period from the first, so it must have its value"
    } else {
        return Ok(true);
    };
    Err(Error::Point { index, fault })
}
