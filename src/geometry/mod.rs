//! Vectors, boxes and the measures of one cubic Bézier segment.
//!
//! Code that only ever works in the plane uses kurbo's `Point`, `Vec2` and `Rect`, with the helpers of `plane`. The
//! measures are written once, for three dimensions, on the `Vector` and `Bounds` of `vector`. A planar segment is one
//! whose z is 0 throughout.
//!
//! `cubic` has a segment's positions and bounds, and `unit` its directions and nearest points. `length` measures it,
//! `inverse` finds the place at a distance, `crossing` meets it with a line, and `flatten` makes a polyline of it.

#[cfg(feature = "spline")]
pub(crate) mod crossing;
#[cfg(feature = "spline")]
mod cubic;
#[cfg(feature = "spline")]
mod flatten;
#[cfg(feature = "spline")]
mod inverse;
#[cfg(feature = "spline")]
mod length;
pub(crate) mod plane;
#[cfg(feature = "spline")]
mod unit;
#[cfg(feature = "spline")]
mod vector;

#[cfg(feature = "spline")]
pub(crate) use {
    cubic::{Cubic, blend},
    inverse::LengthTable,
    length::Speed,
    unit::{Direction, UnitCubic},
    vector::{Bounds, Vector},
};
