//! A fitted curve that answers questions and lets its knots change.
//!
//! [`RawSpline`] does all the work, in any [`storage::Storage`] and in two or three dimensions. [`Spline`] is its public
//! face in Rust.

mod boxes;
mod build;
mod crossings;
mod edit;
mod gaps;
mod layout;
mod lengths;
mod location;
mod nearest;
mod outline;
mod planar;
mod public;
mod raw;
mod refit;
mod ruler;
mod rules;
pub(crate) mod storage;

pub use location::Location;
pub use nearest::Nearest;
#[cfg(feature = "editor")]
pub(crate) use planar::ends_in_closing_point;
pub use public::{Bounds3, Spline};
pub(crate) use raw::RawSpline;
pub use refit::SegmentRange;
