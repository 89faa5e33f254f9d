//! The members that a `Spline` has only in the plane.

use super::{Location, Spline};
use crate::geometry::Vector;
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::{Error, Gaps, Options};
use kurbo::{BezPath, Rect};

impl Spline {
    /// Fits a curve through `points`. A last point that repeats the first to close a ring is dropped.
    ///
    /// # Errors
    ///
    /// Those of [`control_points`](crate::control_points).
    pub fn new(points: &[[f64; 2]], options: &Options) -> Result<Self, Error> {
        Self::with_gaps(points, options, Gaps::Error)
    }

    /// The smallest box that holds the curve. Without points it is [`Rect::ZERO`].
    pub fn bounds(&self) -> Rect {
        self.raw().bounds().planar()
    }

    /// The locations on the vertical line at `x`, in curve order. A hit at a knot counts once.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `x` is not finite or is too large.
    pub fn at_x(&self, x: f64) -> Result<Vec<Location>, Error> {
        Ok(self.raw().at_x(x)?.into_iter().map(Location::narrow).collect())
    }

    /// The locations on the line segment from `a` to `b`, in curve order. A hit at a knot counts once, and a
    /// stretch of curve that lies along the line gives its ends and its knots.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `a` or `b` is not finite or is too large.
    pub fn intersect(&self, a: [f64; 2], b: [f64; 2]) -> Result<Vec<Location>, Error> {
        Ok(self.raw().intersect(Vector::of(&a), Vector::of(&b))?.into_iter().map(Location::narrow).collect())
    }

    /// SVG path data for the whole curve, with `digits` decimals or else full precision.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `digits` is above 15.
    pub fn svg_path(&self, digits: Option<u8>) -> Result<String, Error> {
        self.svg_path_between(0.0, f64::INFINITY, digits)
    }

    /// SVG path data for the part between two parameters, with its shape unchanged.
    ///
    /// Both are clamped to the curve. On a closed curve, a `from` after `to` wraps round through the first knot.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `digits` is above 15, if a parameter is NaN, or if `from` is after `to` on an open curve.
    pub fn svg_path_between(&self, from: f64, to: f64, digits: Option<u8>) -> Result<String, Error> {
        let mut text = Text::new(Precision::new(digits)?);
        self.raw().trace(&mut text, from, to)?;
        Ok(text.into_string())
    }

    /// The whole curve, for kurbo and the libraries built on it.
    pub fn bez_path(&self) -> BezPath {
        let mut path = BezPath::new();
        self.raw().trace(&mut path, 0.0, f64::INFINITY).expect("the parameters are in order");
        path
    }
}

/// What the editor needs besides the public members.
#[cfg(feature = "editor")]
impl Spline {
    /// Keeps every point, even one that closes a ring.
    pub(crate) fn of_all_knots(knots: &crate::knots::Knots, options: &Options) -> Self {
        let mut spline = Self(super::RawSpline::new(super::storage::Heap::default()));
        spline.raw_mut().fit_knots(knots, options);
        spline
    }

    pub(crate) fn segment(&self, index: usize) -> kurbo::CubicBez {
        self.raw().segment(index).planar()
    }

    pub(crate) fn each_segment(
        &self,
        range: std::ops::Range<usize>,
        mut each: impl FnMut(usize, &kurbo::CubicBez),
    ) {
        self.raw().each_segment(range, &mut |index, cubic| each(index, &cubic.planar()));
    }

    /// Replaces a knot's settings, at the cost of a move.
    pub(crate) fn set_knot(
        &mut self,
        index: usize,
        knot: &crate::Knot,
    ) -> Result<super::SegmentRange, Error> {
        self.raw_mut().set_knot(index, knot)
    }
}

/// Whether [`Spline::new`] would drop the last point, because it only closes a ring.
#[cfg(feature = "editor")]
pub(crate) fn ends_in_closing_point(points: &[[f64; 2]], options: &Options) -> bool {
    super::build::has_closing_point(points.as_flattened(), 2, options)
}
