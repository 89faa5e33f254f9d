//! A fitted curve that answers questions and lets its knots change.
//!
//! [`Curve`] does all the work, in any [`storage::Storage`] and in two or three dimensions. [`Spline`] is its public
//! face in Rust.

mod boxes;
mod build;
mod crossings;
mod curve;
mod edit;
mod gaps;
mod layout;
mod lengths;
mod location;
mod nearest;
mod outline;
mod planar;
mod public;
mod refit;
mod ruler;
mod rules;
pub(crate) mod storage;

pub(crate) use curve::Curve;
pub use location::Location;
pub use nearest::Nearest;
#[cfg(feature = "editor")]
pub(crate) use planar::ends_in_spare_point;
pub use public::{Bounds3, Spline};
pub use refit::SegmentRange;
