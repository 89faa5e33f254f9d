//! From many points to a few knots, and the options that draw a curve through them.
//!
//! `simplify` follows a shape within a tolerance, and `thinning` does so for a series. Both start from an `input`.
//! `trend` averages noise away. `deprecated` has the forms of version 0.1.

mod deprecated;
mod input;
mod simplify;
mod thinning;
mod trend;

#[allow(deprecated)]
pub use deprecated::{Simplified, SimplifyOptions, Trend, simplify, trend};
#[cfg(feature = "page")]
pub(crate) use simplify::SimplifyJob;
#[cfg(all(feature = "bindings", target_arch = "wasm32"))]
pub(crate) use simplify::{Join, Tail, check_tolerance};
pub use simplify::{SimplifiedCurve, Simplifier, Stroke};
#[cfg(any(feature = "page", all(feature = "bindings", target_arch = "wasm32")))]
pub(crate) use trend::Smoother;
pub use trend::{TrendCurve, TrendFitter};
pub(crate) use {input::Input, thinning::Thinning};

use crate::{Error, MAX_POINTS};

/// The tolerance of a caller who gives none, as a share of the diagonal of the points' box.
const DEFAULT_TOLERANCE: f64 = 1.0 / 300.0;

fn check_count(points: &[[f64; 2]]) -> Result<(), Error> {
    if points.len() > MAX_POINTS { Err(Error::TooManyPoints { count: points.len() }) } else { Ok(()) }
}
