//! Measures one cubic Bézier segment: its length, nearest point, bounds, crossings and polyline.
//!
//! Everything is written once, for three dimensions. A planar segment is one whose z is 0 throughout, and
//! `segment` offers the same measures on kurbo's planar types.

pub(crate) mod crossing;
mod cubic;
mod flatten;
mod inverse;
mod length;
pub(crate) mod segment;
mod unit;
mod vector;

pub(crate) use cubic::{Cubic, blend};
pub(crate) use inverse::LengthTable;
pub(crate) use length::Speed;
pub(crate) use unit::{Direction, UnitCubic};
pub(crate) use vector::{Extent, Vector};
