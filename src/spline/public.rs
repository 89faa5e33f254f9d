//! The members that a `Spline` has in both two and three dimensions.

use super::storage::Heap;
use super::{Location, Nearest, RawSpline, SegmentRange};
use crate::geometry::{Bounds, Vector};
use crate::{ControlPoints, Error, Gaps, Options};

/// A fitted curve of `D` dimensions, which is 2 or 3. Its parameter runs from 0 to [`Self::segment_count`], with
/// knot `i` at `i`.
///
/// Lengths and boxes are measured on first use and kept. Threads can share a spline and ask it questions at once.
///
/// ```
/// use throughline::{Options, Spline};
///
/// let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 3.0], [6.0, 0.0]], &Options::default())?;
/// assert!((arch.at_x(1.5)?[0].y - 2.0625).abs() < 1e-12);
/// arch.move_knot(1, [3.0, 6.0])?;
/// assert_eq!(arch.bounds().height(), 6.0);
///
/// let track = Spline::new_3d(&[[0.0, 0.0, 0.0], [3.0, 3.0, 3.0], [6.0, 0.0, 0.0]], &Options::default())?;
/// assert!((track.at_length(track.length() / 2.0)?.z - 3.0).abs() < 1e-9);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone)]
pub struct Spline<const D: usize = 2>(pub(super) RawSpline<Heap>);

/// A box in space, with its sides along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Bounds3 {
    /// The least x, y and z.
    pub min: [f64; 3],
    /// The greatest x, y and z.
    pub max: [f64; 3],
}

impl Spline<3> {
    /// Fits a curve through points in space. A last point that repeats the first to close a ring is dropped.
    ///
    /// # Errors
    ///
    /// Those of [`control_points`](crate::control_points). Hobby's method is planar, and so is refused.
    pub fn new_3d(points: &[[f64; 3]], options: &Options) -> Result<Self, Error> {
        Self::with_gaps(points, options, Gaps::Error)
    }

    /// The smallest box that holds the curve. Without points it is just the origin.
    pub fn bounds_3d(&self) -> Bounds3 {
        let Bounds { low, high } = self.raw().bounds();
        Bounds3 { min: low.to_array(), max: high.to_array() }
    }
}

fn chunks<const D: usize>(coordinates: &[f64]) -> Vec<[f64; D]> {
    coordinates.as_chunks().0.to_vec()
}

impl<const D: usize> Spline<D> {
    /// Fits a curve through points that may be missing, if `gaps` is [`Gaps::Split`].
    ///
    /// Point `i` stays at parameter `i`. A segment that touches a missing point has no length and no hits, its control
    /// points are NaN, and its locations are those of the nearer drawn end.
    ///
    /// ```
    /// use throughline::{Gaps, Options, Spline};
    ///
    /// let points = [[0.0, 0.0], [1.0, 1.0], [2.0, f64::NAN], [3.0, 1.0], [4.0, 0.0]];
    /// let series = Spline::with_gaps(&points, &Options::default(), Gaps::Split)?;
    /// assert!(series.at_x(2.0)?.is_empty());
    /// assert_eq!(series.at(2.5)?.x, 3.0);
    /// # Ok::<(), throughline::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`control_points`](crate::control_points), and [`Error::Invalid`] for [`Gaps::Skip`] or for a missing
    /// point on a closed curve.
    pub fn with_gaps(points: &[[f64; D]], options: &Options, gaps: Gaps) -> Result<Self, Error> {
        const { assert!(D == 2 || D == 3, "a spline has 2 or 3 dimensions") };
        let mut spline = Self(RawSpline::new(Heap::default()));
        spline.raw_mut().fit(points.as_flattened(), D, options, gaps)?;
        Ok(spline)
    }

    pub(super) fn raw(&self) -> &RawSpline {
        &self.0
    }

    pub(super) fn raw_mut(&mut self) -> &mut RawSpline {
        &mut self.0
    }

    /// The knots.
    pub fn points(&self) -> Vec<[f64; D]> {
        chunks(&self.raw().points())
    }

    /// How many [`Self::points`] there are, which is the index at which [`Self::insert_knot`] appends.
    pub fn point_count(&self) -> usize {
        self.raw().point_count()
    }

    /// One fewer than the knots, or as many when closed.
    pub fn segment_count(&self) -> usize {
        self.raw().segment_count()
    }

    /// The control points of every segment.
    pub fn control_points(&self) -> ControlPoints<D> {
        let [q, r] = self.raw().control_points();
        ControlPoints { q: chunks(&q), r: chunks(&r) }
    }

    /// The arc length.
    pub fn length(&self) -> f64 {
        self.raw().length()
    }

    /// The distance along the curve to parameter `u`, clamped to the curve. It is the inverse of [`Self::at_length`].
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `u` is NaN.
    pub fn length_at(&self, u: f64) -> Result<f64, Error> {
        self.raw().length_at(u)
    }

    /// The location at parameter `u`, clamped to the curve. Knot `i` is at `u = i`.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `u` is NaN, and [`Error::Empty`] if there are no points.
    pub fn at(&self, u: f64) -> Result<Location<D>, Error> {
        self.raw().at(u).map(Location::narrow)
    }

    /// The location at `distance` along the curve, clamped to its length.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `distance` is NaN, and [`Error::Empty`] if there are no points.
    pub fn at_length(&self, distance: f64) -> Result<Location<D>, Error> {
        self.raw().at_length(distance).map(Location::narrow)
    }

    /// The place on the curve that is closest to `to`.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `to` is not finite or is too large, and [`Error::Empty`] if there are no points.
    pub fn nearest(&self, to: [f64; D]) -> Result<Nearest<D>, Error> {
        let Nearest { location, distance } = self.raw().nearest(Vector::of(&to))?;
        Ok(Nearest { location: location.narrow(), distance })
    }

    /// `count` points at equal distances along the curve, from exactly its start to exactly its end.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `count` is above [`MAX_POINTS`](crate::MAX_POINTS).
    pub fn sample(&self, count: usize) -> Result<Vec<[f64; D]>, Error> {
        Ok(chunks(&self.raw().sample(count)?))
    }

    /// A polyline within `tolerance` of the curve. It passes exactly through every knot, and has a point of NaNs at
    /// each gap.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] unless `tolerance` is finite and above 0, or if it would take about
    /// [`MAX_POINTS`](crate::MAX_POINTS) or more.
    pub fn flatten(&self, tolerance: f64) -> Result<Vec<[f64; D]>, Error> {
        Ok(chunks(&self.raw().flatten(tolerance)?))
    }

    /// Moves a knot, and gives the segments that changed.
    ///
    /// The result is the curve that a fresh fit of [`Self::points`] gives. The cost does not grow with the curve's
    /// length, unless the move makes or breaks a ring.
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchPoint`] for a bad index, [`Error::Missing`] or [`Error::TooLarge`] for a bad point, and
    /// [`Error::TurnsBack`] if it would break the order along the axis. On an error nothing changes.
    pub fn move_knot(&mut self, index: usize, to: [f64; D]) -> Result<SegmentRange, Error> {
        self.raw_mut().move_knot(index, Vector::of(&to))
    }

    /// Adds a knot that then has this index, and gives the segments that changed, in the new numbering.
    ///
    /// Settings stay with their knots. Appending takes amortised constant time. Elsewhere the later knots move in
    /// memory, but only those nearby are solved again.
    ///
    /// # Errors
    ///
    /// [`Error::Invalid`] if `index` is above [`Self::point_count`], [`Error::TooManyPoints`] if the spline is full,
    /// and those of [`Self::move_knot`] for the point. On an error nothing changes.
    pub fn insert_knot(&mut self, index: usize, point: [f64; D]) -> Result<SegmentRange, Error> {
        self.raw_mut().insert_knot(index, Vector::of(&point))
    }

    /// Removes a knot and its settings, and gives the segments that changed, in the new numbering.
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchPoint`] for a bad index, and [`Error::TurnsBack`] if removing a missing point would join two
    /// runs out of order along the axis. On an error nothing changes.
    pub fn remove_knot(&mut self, index: usize) -> Result<SegmentRange, Error> {
        self.raw_mut().remove_knot(index)
    }
}

impl<const D: usize> std::fmt::Debug for Spline<D> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let mut options = self.raw().options();
        self.raw().copy_settings(0..self.point_count(), &mut options.at);
        f.debug_struct("Spline").field("points", &self.points()).field("options", &options).finish()
    }
}
