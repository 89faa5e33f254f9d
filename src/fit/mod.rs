//! From many points to a few knots, and the options that draw a curve through them.

mod simplify;
mod trend;

#[cfg(feature = "page")]
pub(crate) use simplify::Simplifier;
pub use simplify::{Simplified, SimplifyOptions, simplify};
#[cfg(any(feature = "page", all(feature = "bindings", target_arch = "wasm32")))]
pub(crate) use trend::Smoother;
pub use trend::{Trend, trend};

use crate::{Error, MAX_POINTS};

fn check_count(points: &[[f64; 2]]) -> Result<(), Error> {
    if points.len() > MAX_POINTS { Err(Error::TooManyPoints { count: points.len() }) } else { Ok(()) }
}
