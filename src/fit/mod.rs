//! From many points to a few knots, and the options that draw a curve through them.
//!
//! `simplify` follows a shape within a tolerance, and `trend` averages noise away. `deprecated` has the forms that
//! both had in version 0.1.

mod deprecated;
mod simplify;
mod trend;

#[allow(deprecated)]
pub use deprecated::{Simplified, SimplifyOptions, Trend, simplify, trend};
#[cfg(feature = "page")]
pub(crate) use simplify::SimplifyJob;
pub use simplify::{SimplifiedCurve, Simplifier};
#[cfg(any(feature = "page", all(feature = "bindings", target_arch = "wasm32")))]
pub(crate) use trend::Smoother;
pub use trend::{TrendCurve, TrendFitter};

use crate::{Error, MAX_POINTS};

fn check_count(points: &[[f64; 2]]) -> Result<(), Error> {
    if points.len() > MAX_POINTS { Err(Error::TooManyPoints { count: points.len() }) } else { Ok(()) }
}
