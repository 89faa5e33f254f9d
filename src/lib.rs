//! Smooth cubic Bézier paths through every one of your points.
//!
//! ```
//! use throughline::{Method, Options, PathOptions, control_points, svg_path};
//!
//! let arch = [[0.0, 0.0], [3.0, 3.0], [6.0, 0.0]];
//! let path = svg_path(&arch, &Options::default(), &PathOptions::default())?;
//! assert_eq!(path, "M0,0C1,1.5,2,3,3,3C4,3,5,1.5,6,0");
//!
//! let round = control_points(&arch, &Options::new(Method::HOBBY).closed(true))?;
//! assert_eq!(round.q.len(), 3);
//! # Ok::<(), throughline::Error>(())
//! ```
//!
//! Segment `i` of a curve is the Bézier `P[i], Q[i], R[i], P[i + 1]`. The points `P` are its *knots*, and a
//! control point's offset from its knot is a *handle*. A coordinate of NaN marks a missing point.

#![warn(missing_docs, clippy::missing_errors_doc)]

#[cfg(all(feature = "bindings", target_arch = "wasm32"))]
mod bindings;
#[cfg(any(feature = "parse", feature = "editor"))]
mod calendar;
#[cfg(feature = "contract")]
#[doc(hidden)]
pub mod contract;
mod controls;
mod convert;
#[cfg(feature = "editor")]
mod dom;
#[cfg(feature = "editor")]
mod editor;
mod error;
#[cfg(feature = "fit")]
mod fit;
#[cfg(any(feature = "spline", feature = "fit"))]
mod geometry;
mod knots;
mod maths;
mod options;
#[cfg(feature = "page")]
mod page;
mod pair;
mod parameters;
#[cfg(feature = "parse")]
mod parse;
mod path;
#[cfg(any(feature = "spline", feature = "bindings", feature = "contract"))]
mod record;
#[cfg(feature = "serde")]
mod serial;
mod shortest;
mod solve;
#[cfg(feature = "spline")]
mod spline;

pub use controls::{ControlPoints, control_points, control_points_into};
pub use convert::{FromPoint, IntoPoint, from_points, to_points};
pub use error::Error;
#[cfg(feature = "fit")]
#[allow(deprecated)]
pub use fit::{Simplified, SimplifyOptions, Trend, simplify, trend};
#[cfg(feature = "fit")]
pub use fit::{SimplifiedCurve, Simplifier, TrendCurve, TrendFitter};
pub use knots::{MAX_COORDINATE, MAX_POINTS};
pub use options::{Axis, Knot, Options};
#[cfg(feature = "parse")]
pub use parse::{Column, MAX_FILE_SIZE, ParseError, Series, parse_points, parse_series};
pub use path::{Gaps, PathOptions, PathSink, svg_path, trace_area, trace_line, trace_path};
pub use solve::Method;
#[cfg(feature = "spline")]
pub use {
    kurbo,
    path::{SvgOptions, bez_path, to_svg},
    spline::{Bounds3, Location, Nearest, SegmentRange, Spline},
};
#[cfg(feature = "stack")]
pub use {
    path::StackLayer,
    solve::stack::{Layer, Stack, StackError},
};

/// Makes the Rust example in the README a test.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
