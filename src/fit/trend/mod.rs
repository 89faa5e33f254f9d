//! `trend`: the cubic smoothing spline of a noisy series.
//!
//! `series` checks and sorts the data, and `summary` reduces it to a few sums. From those, `solve` finds the curve at
//! any stiffness, one `triangle` of equations at a time. `choose` finds the detail by its `likelihood`, and `knots`
//! picks the few points that draw the curve.

mod choose;
mod knots;
mod likelihood;
mod series;
mod solve;
mod summary;
mod triangle;

use crate::{Axis, Error, Method, Options};
use summary::Summary;

const MOST_DETAIL: f64 = 200.0;
/// A spline on this many intervals cannot be told from the exact one, even at the most detail.
const FINE_INTERVALS: usize = 640;
/// Choosing the detail takes over a hundred solves, but needs less accuracy.
const COARSE_INTERVALS: usize = 160;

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
        Self { detail: detail.into() }
    }

    /// Fits the trend of `points`.
    ///
    /// # Errors
    ///
    /// If the detail is not from 2 to 200, a coordinate is too large, or there are too many points.
    pub fn fit(&self, points: &[[f64; 2]]) -> Result<TrendCurve, Error> {
        Smoother::new(points)?.solve_or_choose(self.detail)
    }
}

/// A series, ready to be smoothed at any detail in a time that does not depend on its length.
pub(crate) struct Smoother {
    fine: Summary,
    /// For choosing the detail, where the series is long enough for that to be quicker.
    coarse: Option<Summary>,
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
        let fine = Summary::new(points, FINE_INTERVALS);
        Self {
            coarse: (fine.distinct > COARSE_INTERVALS).then(|| Summary::new(points, COARSE_INTERVALS)),
            fine,
        }
    }

    /// The detail beyond which the curve cannot change.
    pub fn max_detail(&self) -> f64 {
        (self.fine.distinct as f64).clamp(2.0, MOST_DETAIL)
    }

    pub fn choose_detail(&self) -> f64 {
        let summary = self.coarse.as_ref().unwrap_or(&self.fine);
        if summary.distinct > 2 { summary.choose_detail(self.max_detail()) } else { 2.0 }
    }

    pub fn solve_or_choose(&self, detail: Option<f64>) -> Result<TrendCurve, Error> {
        self.solve(detail.unwrap_or_else(|| self.choose_detail()))
    }

    pub fn solve(&self, detail: f64) -> Result<TrendCurve, Error> {
        Error::require((2.0..=MOST_DETAIL).contains(&detail), "detail", "a number from 2 to 200")?;
        let summary = &self.fine;
        let (points, detail) = match summary.distinct {
            0 => (Vec::new(), 2.0),
            1 => (vec![[summary.first.x, summary.scale.y(summary.first.height)]], 2.0),
            _ => {
                let (stiffness, detail) = summary.stiffness_for(detail.min(self.max_detail()));
                let most = ((5.0 * detail) as usize).max(20);
                (knots::knots(summary, &summary.cubics(stiffness), most), detail)
            }
        };
        Ok(TrendCurve { points, options: Options::new(Method::NaturalAlong { axis: Axis::X }), detail })
    }
}
