//! From control points to output. Every output is a [`PathSink`] fed by the one walk in `walk`.

#[cfg(feature = "spline")]
mod bez;
#[cfg(feature = "spline")]
pub(crate) mod document;
pub(crate) mod number;
pub(crate) mod pieces;
pub(crate) mod text;
mod thousandths;
mod walk;

pub use text::{PathOptions, svg_path};
pub use walk::{Gaps, PathSink, trace_path};
#[cfg(feature = "spline")]
pub use {
    bez::bez_path,
    document::{SvgOptions, to_svg},
};
