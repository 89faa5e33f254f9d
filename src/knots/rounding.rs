//! When two coordinates count as equal although rounding has set them apart.
//!
//! `0.1 + 0.2` is not `0.3`, and the sine of 2π is not 0. Taken at their word, the first would make a chart turn
//! back, and the second would add a tiny segment that bends a loop at its seam. The allowance, or *slack*, is a
//! few units in the last place of the largest coordinate on the same axis.

use crate::Axis;
use crate::maths::larger;

/// The distance from a number of this size to the next larger one.
fn last_place(size: f64) -> f64 {
    const EXPONENT: u64 = 0x7ff << 52;
    f64::from_bits(size.to_bits() & EXPONENT) * f64::EPSILON
}

/// How far apart neighbours may be along the axis and still be a step, given the largest size on that axis.
pub(crate) fn step_slack(largest: f64) -> f64 {
    4.0 * last_place(largest)
}

/// How far the last point may be from the first on one axis, given the largest size on that axis. It is more
/// than a step's slack, because an angle one unit away from 2π moves its point by up to ten.
pub(crate) fn ring_slack(largest: f64) -> f64 {
    16.0 * last_place(largest)
}

/// The larger of two numbers' sizes.
#[inline(always)]
pub(crate) fn larger_size(a: f64, b: f64) -> f64 {
    larger(b.abs(), a.abs())
}

/// Whether there are two or more points, and the last is the first again up to rounding.
pub(crate) fn is_ring(coordinates: &[f64], dimensions: usize) -> bool {
    ends_meet(coordinates, dimensions, &|k| largest_size(coordinates, dimensions, k))
}

/// The largest size of coordinate `k` among the points.
#[inline(never)]
pub(crate) fn largest_size(coordinates: &[f64], dimensions: usize, k: usize) -> f64 {
    coordinates.chunks_exact(dimensions).map(|point| point[k]).fold(0.0, larger_size)
}

/// As [`is_ring`], for points among others. `largest` gives the largest size of a coordinate among them all.
pub(crate) fn ends_meet(coordinates: &[f64], dimensions: usize, largest: &dyn Fn(usize) -> f64) -> bool {
    coordinates.len() > dimensions
        && (0..dimensions).all(|k| {
            let gap = (coordinates[k] - coordinates[coordinates.len() - dimensions + k]).abs();
            gap == 0.0 || gap <= ring_slack(largest(k))
        })
}

/// The index of the first value that reverses the direction of those before it. A move of at most `slack` has no
/// direction.
#[inline]
pub(crate) fn first_turn(values: impl Iterator<Item = f64>, slack: f64) -> Option<usize> {
    let (mut direction, mut previous) = (0.0, f64::NAN);
    for (index, value) in values.enumerate() {
        let change = value - std::mem::replace(&mut previous, value);
        if change.abs() > slack {
            if change * direction < 0.0 {
                return Some(index);
            }
            direction = if change > 0.0 { 1.0 } else { -1.0 };
        }
    }
    None
}

/// Whether two points are the same, allowing them `slack` along the axis if there is one.
#[inline(always)]
pub(crate) fn is_repeat(a: &[f64], b: &[f64], axis: Option<Axis>, slack: f64) -> bool {
    #[inline(never)]
    fn are_all_near(a: &[f64], b: &[f64], axis: Option<Axis>, slack: f64) -> bool {
        let along = axis.map_or(usize::MAX, |axis| axis as usize);
        a.iter().zip(b).enumerate().all(|(k, (a, b))| (a - b).abs() <= if k == along { slack } else { 0.0 })
    }
    // The first coordinate nearly always settles it.
    (a[0] - b[0]).abs() <= slack && are_all_near(a, b, axis, slack)
}
