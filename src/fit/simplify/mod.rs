//! `simplify`: a few cubics that look like a polyline, and stay within a tolerance of it.
//!
//! The `job` takes the points into a `frame` in which the tolerance is 1, as a `line` whose `skeleton` shows where it
//! bends. A `ring` is first turned to start at a bend. The `profile` of each stretch, and any `grid`, tell its `noise`.
//!
//! The `plan` settles what the input plainly has: `corners`, straight `edges` and `arcs`. Each stretch that is left is
//! a `run`, along which `grow` chooses each knot by its `reach`, and `polish` makes neighbours fair. Both use the
//! `fitter`, which moves a `segment` towards a few `samples` as `refine` directs, each `step` from their `sums`.
//!
//! Nothing is kept that `verify` has not proven against the polyline. `untangle` parts neighbours that cross, and
//! `pieces` turns the segments into knots. A `stroke` runs the job on its newest points, and `seam` closes one.

mod arcs;
mod corners;
mod edges;
mod fitter;
mod frame;
mod grid;
mod grow;
mod job;
mod line;
mod noise;
mod pieces;
mod plan;
mod polish;
mod profile;
mod reach;
mod refine;
mod ring;
mod run;
mod samples;
#[cfg(feature = "page")]
mod seam;
mod segment;
mod skeleton;
mod step;
mod stroke;
mod sums;
#[cfg(test)]
mod tests;
mod untangle;
mod verify;

use super::{Input, Thinning};
use crate::{Axis, Error, Options};
use job::Ends;
pub(crate) use job::SimplifyJob;
pub use stroke::Stroke;
#[cfg(all(feature = "bindings", target_arch = "wasm32"))]
pub(crate) use {pieces::Join, stroke::Tail};

/// Fits a few segments to a polyline, such as a pen stroke, a coast or a track.
///
/// No point of the polyline is farther than the tolerance from the curve, nor any point of the curve from the
/// polyline, and the curve follows the polyline in order. The ends are exact, corners stay sharp, straight edges
/// stay straight and arcs stay round.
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
    axis: Option<Axis>,
}

/// What [`Simplifier`] gives: a few knots, and the options that draw the curve through them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct SimplifiedCurve {
    /// The knots.
    pub points: Vec<[f64; 2]>,
    /// Pins every handle, and marks the corners. With an axis, it is the monotone method instead.
    pub options: Options,
    /// For each knot, the index of the point that it stands for. They never descend.
    pub indices: Vec<usize>,
}

impl Simplifier {
    /// For an open polyline, at the default tolerance.
    pub fn new() -> Self {
        Self::default()
    }

    /// The farthest that the curve and the polyline may be from each other. The default, or `None`, is 1/300 of the
    /// diagonal of the points' box, but no less than a grid that they were rounded to.
    pub fn tolerance(self, tolerance: impl Into<Option<f64>>) -> Self {
        Self { tolerance: tolerance.into(), ..self }
    }

    /// Whether the polyline goes on from its last point to its first.
    pub fn closed(self, closed: bool) -> Self {
        Self { closed, ..self }
    }

    /// Makes the result a monotone curve through some of the points, which stays a function of this coordinate. Every
    /// point is within the tolerance of it. The default tolerance is then 1/300 of the diagonal of a square chart.
    pub fn axis(self, axis: impl Into<Option<Axis>>) -> Self {
        Self { axis: axis.into(), ..self }
    }

    /// Fits the polyline through `points`.
    ///
    /// # Errors
    ///
    /// If the tolerance is not a finite number above 0, a point is missing or too large, or there are too many points.
    /// With an axis, also if the points turn back along it, or the curve is closed.
    pub fn fit(&self, points: &[[f64; 2]]) -> Result<SimplifiedCurve, Error> {
        let Some(axis) = self.axis else { return Ok(self.start(points)?.finish()) };
        self.tolerance.map_or(Ok(()), check_tolerance)?;
        Error::require(!self.closed, "closed", "false for a curve with an axis")?;
        Ok(Thinning::checked(points, axis, self.tolerance)?.finish())
    }

    /// Begins the fit of a shape, which has no axis.
    pub(crate) fn start(&self, points: &[[f64; 2]]) -> Result<SimplifyJob, Error> {
        self.tolerance.map_or(Ok(()), check_tolerance)?;
        let ends = if self.closed { Ends::Closed } else { Ends::Open([None; 2]) };
        Ok(SimplifyJob::new(Input::new(points)?, self.tolerance, ends))
    }
}

pub(crate) fn check_tolerance(tolerance: f64) -> Result<(), Error> {
    Error::require(tolerance > 0.0 && tolerance.is_finite(), "tolerance", "a finite number above 0")
}
