//! Smooth cubic Bézier paths through every one of your points, or close to them when they are many and noisy.
//!
//! # A path through points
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
//! control point's offset from its knot is a *handle*. [`Method`] chooses the handles, and [`Knot`] makes a corner or
//! pins a handle by hand. [`trace_path`] sends the curve to any [`PathSink`].
//!
//! A point is `[f64; D]`, and a coordinate of NaN marks a missing one. [`to_points`] and [`from_points`] convert other
//! types.
//!
//! # Asking a curve questions
//!
//! A [`Spline`] knows its lengths, nearest points and crossings, in 2-D or 3-D. Moving a knot solves only the segments
//! near it again.
//!
//! ```
//! use throughline::{Options, Spline};
//!
//! let mut arch = Spline::new(&[[0.0, 0.0], [3.0, 3.0], [6.0, 0.0]], &Options::default())?;
//! let halfway = arch.at_length(arch.length() / 2.0)?;
//! assert!((halfway.x - 3.0).abs() < 1e-9);
//! assert_eq!(arch.nearest([3.0, 5.0])?.distance, 2.0);
//!
//! arch.move_knot(1, [3.0, 6.0])?;
//! assert_eq!(arch.bounds().height(), 6.0);
//! # Ok::<(), throughline::Error>(())
//! ```
//!
//! # The curve as a function
//!
//! An [`Interpolator`] makes a function of x, for lookups and keyframes. It may have many channels, and repeat.
//!
//! ```
//! let arch = throughline::Interpolator::new().fit(&[[0.0, 0.0], [3.0, 3.0], [6.0, 0.0]])?;
//! assert_eq!((arch.at(1.5), arch.slope(0.0)), (2.0625, 1.5));
//! # Ok::<(), throughline::Error>(())
//! ```
//!
//! # Many noisy points
//!
//! [`Simplifier`] follows a shape within a tolerance, as [`Stroke`] does for a pen that is still moving, and
//! [`TrendFitter`] averages the noise out of a series. Each gives a few knots, with the options that draw the
//! curve through them.
//!
//! ```
//! use throughline::{Simplifier, Spline, TrendFitter};
//!
//! let noisy: Vec<[f64; 2]> =
//!     (0..500).map(f64::from).map(|x| [x, 50.0 * (x / 80.0).sin() + (x * x).sin()]).collect();
//!
//! let shape = Simplifier::new().tolerance(3.0).fit(&noisy)?;
//! assert!(shape.points.len() < 10);
//!
//! let trend = TrendFitter::new().fit(&noisy)?;
//! let peak = Spline::new(&trend.points, &trend.options)?.at_x(126.0)?[0];
//! assert!((peak.y - 50.0).abs() < 0.5);
//! # Ok::<(), throughline::Error>(())
//! ```
//!
//! # Stacked areas
//!
//! Smooth layers that are fitted one by one cut through each other where they are thin. A [`Stack`] fits them together.
//!
//! ```
//! use throughline::{Layer, PathOptions, Stack};
//!
//! let layers = [Layer::Values(&[0.0, 3.0, 6.0]), Layer::Values(&[0.0, 0.0, 12.0])];
//! let areas = Stack::new(&[0.0, 3.0, 6.0], &layers)?.svg_paths(&PathOptions::default())?;
//! assert_eq!(areas.len(), 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! | Feature | Default | Adds |
//! | --- | --- | --- |
//! | `spline` | Yes | [`Spline`], [`to_svg`], and [`bez_path`] for kurbo |
//! | `fit` | Yes | [`Simplifier`], [`Stroke`] and [`TrendFitter`] |
//! | `stack` | Yes | [`Stack`] |
//! | `parse` | Yes | [`parse_points`], for CSV, JSON, GPX, SVG and other files |
//! | `serde` | | `Serialize` and `Deserialize` for [`Options`], spelled as in JavaScript |
//! | `glam`, `mint` | | [`IntoPoint`] and [`FromPoint`] for the vectors of glam 0.34, and of mint |
//!
//! The other features in the manifest build the npm package and the site, and add nothing to this API.

#![cfg_attr(docsrs, feature(doc_cfg))]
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
mod function;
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
#[cfg(any(feature = "spline", all(feature = "core", target_arch = "wasm32")))]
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
pub use fit::{SimplifiedCurve, Simplifier, Stroke, TrendCurve, TrendFitter};
pub use function::{Channels, Interpolant, Interpolator, Outside};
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

/// Makes the Rust examples in the README and the manual into tests.
#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

#[cfg(doctest)]
#[doc = include_str!("../docs/functions.md")]
struct Functions;
