//! Fitting as version 0.1 offered it. Programs write these structs as literals, so they can never gain a field.

#![allow(deprecated)]

use super::{SimplifiedCurve, Simplifier, TrendCurve, TrendFitter};
use crate::{Error, Options};

/// How closely [`simplify`] follows the points.
#[deprecated(since = "0.2.0", note = "use `Simplifier`")]
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SimplifyOptions {
    /// As [`Simplifier::tolerance`].
    pub tolerance: Option<f64>,
    /// As [`Simplifier::closed`].
    pub closed: bool,
}

/// What [`simplify`] gives.
#[deprecated(since = "0.2.0", note = "use `Simplifier`, which gives a `SimplifiedCurve`")]
#[derive(Clone, Debug, PartialEq)]
pub struct Simplified {
    /// The knots.
    pub points: Vec<[f64; 2]>,
    /// Pins every handle, and marks the corners.
    pub options: Options,
}

/// Fits a few segments to a polyline, as [`Simplifier`] does.
///
/// # Errors
///
/// Those of [`Simplifier::fit`].
#[deprecated(since = "0.2.0", note = "use `Simplifier::new().tolerance(…).closed(…).fit(points)`")]
pub fn simplify(points: &[[f64; 2]], options: &SimplifyOptions) -> Result<Simplified, Error> {
    let simplifier = Simplifier::new().tolerance(options.tolerance).closed(options.closed);
    let SimplifiedCurve { points, options, .. } = simplifier.fit(points)?;
    Ok(Simplified { points, options })
}

/// What [`trend`] gives.
#[deprecated(since = "0.2.0", note = "use `TrendFitter`, which gives a `TrendCurve`")]
#[derive(Clone, Debug, PartialEq)]
pub struct Trend {
    /// The knots, in order of x.
    pub points: Vec<[f64; 2]>,
    /// The natural spline along x.
    pub options: Options,
    /// The effective degrees of freedom that were used.
    pub detail: f64,
}

/// Fits the smoothing spline of noisy data, as [`TrendFitter`] does.
///
/// # Errors
///
/// Those of [`TrendFitter::fit`].
#[deprecated(since = "0.2.0", note = "use `TrendFitter::new().detail(…).fit(points)`")]
pub fn trend(points: &[[f64; 2]], detail: Option<f64>) -> Result<Trend, Error> {
    let TrendCurve { points, options, detail, .. } = TrendFitter::new().detail(detail).fit(points)?;
    Ok(Trend { points, options, detail })
}
