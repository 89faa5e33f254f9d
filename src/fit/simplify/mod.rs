//! `simplify`: the fewest cubics that stay within a tolerance of a polyline.
//!
//! The `job` takes the points into a `frame` in which the tolerance is 1, as a `line` whose `skeleton` shows where it
//! bends. `corners` cuts that into runs. Along a `run`, `grow` chooses each knot by its `reach`, and `polish` makes
//! neighbours fair.
//!
//! Both use the `fitter`, which moves a `segment` towards a few `samples` as `refine` directs, each `step` from their
//! `sums`. It keeps nothing that `verify` has not proven against the whole polyline.

mod corners;
mod fitter;
mod frame;
mod grow;
mod job;
mod line;
mod polish;
mod reach;
mod refine;
mod run;
mod samples;
mod segment;
mod skeleton;
mod step;
mod sums;
#[cfg(test)]
mod tests;
mod verify;

use crate::geometry::plane::bounds_of;
use crate::{Error, Options};
pub(crate) use job::SimplifyJob;

/// Fits as few segments as it can to a polyline, such as a pen stroke, a coast or a track.
///
/// No point of the polyline is farther than the tolerance from the curve, nor any point of the curve from the
/// polyline, and the curve follows the polyline in order. The ends are exact, and corners stay sharp.
///
/// ```
/// use throughline::{PathOptions, Simplifier, svg_path};
///
/// let stroke = [[0.0, 0.0], [15.0, 0.4], [30.0, 0.0], [29.7, 15.0], [30.0, 30.0]];
/// let fitted = Simplifier::new().tolerance(1.0).fit(&stroke)?;
/// let path = svg_path(&fitted.points, &fitted.options, &PathOptions::default())?;
/// assert_eq!(path, "M0,0C10,0,20,0,30,0C30,10,30,20,30,30");
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct Simplifier {
    tolerance: Option<f64>,
    closed: bool,
}

/// What [`Simplifier`] gives: a few knots, and the options that draw the curve through them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SimplifiedCurve {
    /// The knots.
    pub points: Vec<[f64; 2]>,
    /// Pins every handle, and marks the corners.
    pub options: Options,
}

impl Simplifier {
    /// For an open polyline, at the default tolerance.
    pub fn new() -> Self {
        Self::default()
    }

    /// The farthest that the curve and the polyline may be from each other. The default, or `None`, is 1/300 of the
    /// diagonal of the points' box.
    pub fn tolerance(self, tolerance: impl Into<Option<f64>>) -> Self {
        Self { tolerance: tolerance.into(), ..self }
    }

    /// Whether the polyline goes on from its last point to its first.
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Fits the polyline through `points`.
    ///
    /// # Errors
    ///
    /// If the tolerance is not a finite number above 0, a point is missing or too large, or there are too many points.
    pub fn fit(&self, points: &[[f64; 2]]) -> Result<SimplifiedCurve, Error> {
        Ok(SimplifyJob::new(points, self)?.finish())
    }
}

/// The tolerance that `simplify` uses when it is given none.
fn default_tolerance(points: &[[f64; 2]]) -> f64 {
    frame::diagonal(bounds_of(points)) / 300.0
}
