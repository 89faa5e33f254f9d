//! A fitted curve that answers questions and lets its knots change.
//!
//! The `raw` spline does all the work, in any `storage` and in two or three dimensions, and `layout` says what is where
//! in that. [`Spline`] is its face in Rust, in `public` and `planar`.
//!
//! `build` fits it whole. `edit` changes a knot within the `rules`, and has `refit` solve the segments nearby. `gaps`
//! deals with missing points.
//!
//! Queries use two lazy trees. `lengths` serves `ruler`, and through it `location`; `boxes` serves `nearest` and
//! `crossings`. `outline` gives paths and polylines.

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
