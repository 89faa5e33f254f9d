//! The geometry of one cubic segment: its length, bounds, nearest point and crossings of a line.
//!
//! Both `path` and `spline` build on it, and it knows of neither.

pub(crate) mod crossing;
pub(crate) mod segment;
