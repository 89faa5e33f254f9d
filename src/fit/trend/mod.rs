//! `trend`: the cubic smoothing spline of a noisy series.
//!
//! `series` checks and sorts the data, and `summary` reduces it to a few sums. From those, `solve` finds the curve at
//! any stiffness, one `triangle` of equations at a time. `range` keeps that curve between two heights, and `knots`
//! picks the few points that draw it.
//!
//! `choose` finds the detail from the `means` of the data, as the rung of a `ladder` of curves that is nearest to a
//! `guide`. For the guide, `noise` deals with odd values and uneven scatter, `seasons` leaves out quick waves, and
//! `likelihood` weighs what is left.

mod choose;
mod guide;
mod knots;
mod ladder;
mod likelihood;
mod means;
mod noise;
mod range;
mod seasons;
mod series;
mod solve;
mod summary;
mod triangle;

use crate::maths::within;
use crate::{Axis, Error, MAX_COORDINATE, Method, Options};
use summary::Summary;

const MOST_DETAIL: f64 = 200.0;
/// A spline on this many intervals cannot be told from the exact one, even at the most detail.
const INTERVALS: usize = 640;

/// Fits the smoothing spline y(x) of noisy data: the curve that a person would draw through it.
///
/// The x may be in any order and may repeat, and missing points are left out.
///
/// ```
/// use throughline::TrendFitter;
///
/// let line = TrendFitter::new().detail(2.0).fit(&[[2.0, 3.0], [0.0, 0.0], [1.0, 3.0]])?;
/// assert_eq!(line.points.len(), 2);
/// assert!((line.points[0][1] - 0.5).abs() < 1e-9 && (line.points[1][1] - 3.5).abs() < 1e-9);
/// # Ok::<(), throughline::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq)]
#[must_use]
pub struct TrendFitter {
    detail: Option<f64>,
    range: [Option<f64>; 2],
}

/// What [`TrendFitter`] gives: a few knots, and the options that draw a trend through them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct TrendCurve {
    /// The knots, in order of x.
    pub points: Vec<[f64; 2]>,
    /// The natural spline along x.
    pub options: Options,
    /// The effective degrees of freedom that were used.
    pub detail: f64,
}

impl TrendFitter {
    /// One that chooses its detail from the data.
    pub fn new() -> Self {
        Self::default()
    }

    /// The effective degrees of freedom, from 2 for the straight line of least squares up to 200. By default, or with
    /// `None`, they are chosen from the data.
    pub fn detail(self, detail: impl Into<Option<f64>>) -> Self {
        Self { detail: detail.into(), ..self }
    }

    /// The least and the greatest y that the curve may have, up to the accuracy of its knots. Either may be `None`, as
    /// both are by default. A curve that is inside already is unchanged.
    ///
    /// ```
    /// use throughline::TrendFitter;
    ///
    /// let counts = [[0.0, 9.0], [1.0, 1.0], [2.0, 0.0], [3.0, 0.0]];
    /// let line = TrendFitter::new().detail(2.0);
    /// assert!(line.fit(&counts)?.points[1][1] < -1.0);
    /// assert_eq!(line.range(0.0, None).fit(&counts)?.points[1], [3.0, 0.0]);
    /// # Ok::<(), throughline::Error>(())
    /// ```
    pub fn range(self, low: impl Into<Option<f64>>, high: impl Into<Option<f64>>) -> Self {
        Self { range: [low.into(), high.into()], ..self }
    }

    /// Fits the trend of `points`.
    ///
    /// # Errors
    ///
    /// If the detail is not from 2 to 200, the range has a NaN or its low is above its high, a coordinate is too
    /// large, or there are too many points.
    pub fn fit(&self, points: &[[f64; 2]]) -> Result<TrendCurve, Error> {
        Smoother::new(points)?.solve_or_choose(self.detail, self.range)
    }
}

/// A series, ready to be smoothed at any detail in a time that does not depend on its length.
pub(crate) struct Smoother {
    summary: Summary,
}

impl Smoother {
    pub fn new(points: &[[f64; 2]]) -> Result<Self, Error> {
        let is_ready = series::check(points)?;
        Ok(if is_ready {
            Self::of_sorted(points)
        } else {
            Self::of_sorted(series::arrange(&mut points.to_vec()))
        })
    }

    /// As `new`, but it sorts the points where they are instead of copying them.
    #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
    pub fn in_place(points: &mut [[f64; 2]]) -> Result<Self, Error> {
        let is_ready = series::check(points)?;
        Ok(Self::of_sorted(if is_ready { points } else { series::arrange(points) }))
    }

    fn of_sorted(points: &[[f64; 2]]) -> Self {
        Self { summary: Summary::new(points, INTERVALS) }
    }

    /// The detail beyond which the curve cannot change.
    pub fn max_detail(&self) -> f64 {
        (self.summary.distinct as f64).clamp(2.0, MOST_DETAIL)
    }

    pub fn choose_detail(&self) -> f64 {
        // Three points cannot tell a bend from noise.
        if self.summary.distinct > 2 && self.summary.count > 3 {
            choose::detail(&self.summary).min(self.max_detail())
        } else {
            2.0
        }
    }

    pub fn solve_or_choose(&self, detail: Option<f64>, range: [Option<f64>; 2]) -> Result<TrendCurve, Error> {
        self.solve(detail.unwrap_or_else(|| self.choose_detail()), range)
    }

    /// The curve at this detail, with its y between the two ends of `range`.
    pub fn solve(&self, detail: f64, range: [Option<f64>; 2]) -> Result<TrendCurve, Error> {
        Error::require((2.0..=MOST_DETAIL).contains(&detail), "detail", "a number from 2 to 200")?;
        let (low, high) = (range[0].unwrap_or(f64::NEG_INFINITY), range[1].unwrap_or(f64::INFINITY));
        Error::require(low <= high, "range", "two numbers in order, low and then high")?;
        Error::require(
            low <= MAX_COORDINATE && high >= -MAX_COORDINATE,
            "range",
            "open to some y from -1e100 to 1e100",
        )?;
        let summary = &self.summary;
        let (mut points, detail) = match summary.distinct {
            0 => (Vec::new(), 2.0),
            1 => (vec![[summary.first.x, summary.scale.y(summary.first.height)]], 2.0),
            _ => {
                let (stiffness, detail) = summary.stiffness_for(detail.min(self.max_detail()));
                let most = ((5.0 * detail) as usize).max(20);
                (range::knots_within(summary, stiffness, most, [low, high]), detail)
            }
        };
        for [_, y] in &mut points {
            *y = within(*y, low, high);
        }
        Ok(TrendCurve { points, options: Options::new(Method::NaturalAlong { axis: Axis::X }), detail })
    }
}
