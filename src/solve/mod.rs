//! From checked knots to control points.
//!
//! `window` cuts a long curve into overlapping stretches, `split` cuts a stretch at its `joints` (corners, pins and
//! repeats), and one of `methods` solves each `run` that is left. A stretch that is one plain run goes straight to its
//! method through `lanes`, or to `uniform` if it is the default curve.
//!
//! `table` declares the methods, and `solver` is what each must implement. They share `spacing`, `tridiagonal` and
//! `elementary`. `stack` chooses the slopes of stacked layers together.

mod elementary;
mod joints;
mod lanes;
mod methods;
mod run;
pub(crate) mod solver;
mod spacing;
mod split;
#[cfg(feature = "stack")]
pub(crate) mod stack;
mod table;
mod tridiagonal;
mod uniform;
mod window;

pub use methods::Method;
#[cfg(feature = "fit")]
pub(crate) use methods::monotone::{end_slope, inner_slope};
#[cfg(feature = "stack")]
pub(crate) use run::THIRD;
pub(crate) use split::whole;
pub(crate) use window::{Block, in_blocks};
#[cfg(feature = "spline")]
pub(crate) use window::{WindowSolver, widen};
