//! From points to checked knots.
//!
//! `rounding` says when two coordinates count as equal, and `source` is how the solver reads the result.

pub(crate) mod rounding;
mod source;

pub(crate) use source::KnotSource;

use crate::options::place_of;
use crate::pair::Pair;
use crate::{Axis, Error, Knot, Options};
use std::ops::Range;

/// The most points that one call accepts.
pub const MAX_POINTS: usize = 5_000_000;
/// The largest size of a coordinate or a pinned handle.
pub const MAX_COORDINATE: f64 = 1e100;

/// Finite points that suit their options, so that fitting them cannot fail.
#[derive(Clone, Copy)]
pub(crate) struct Knots<'a> {
    /// Every point, including one that repeats the first to close a ring.
    pub coordinates: &'a [f64],
    pub dimensions: usize,
    /// The number of knots, which leaves that point out.
    count: usize,
    pub settings: &'a [(usize, Knot)],
    /// For a piece of a longer line, the largest size of x and of y on all of that line. Otherwise 0.
    largest: [f64; 2],
}

impl<'a> Knots<'a> {
    /// For points that have passed the checks already.
    pub fn trusted(
        coordinates: &'a [f64],
        dimensions: usize,
        closed: bool,
        settings: &'a [(usize, Knot)],
    ) -> Self {
        let count = coordinates.len() / dimensions
            - usize::from(closed && rounding::is_ring(coordinates, dimensions));
        Self { coordinates, dimensions, count, settings, largest: [0.0; 2] }
    }

    /// For checked points that were cut from a longer line. What counts as rounding depends on all of that line,
    /// so `largest` is the largest size of x and of y on it.
    pub fn piece(
        points: &'a [[f64; 2]],
        closed: bool,
        settings: &'a [(usize, Knot)],
        largest: [f64; 2],
    ) -> Self {
        let coordinates = points.as_flattened();
        let count =
            points.len() - usize::from(closed && rounding::ends_meet(coordinates, 2, &|k| largest[k]));
        Self { coordinates, dimensions: 2, count, settings, largest }
    }

    /// Refuses points or options that cannot be fitted, naming the first fault.
    pub fn check(coordinates: &'a [f64], dimensions: usize, options: &'a Options) -> Result<Self, Error> {
        check_shape(coordinates, dimensions, options)?;
        // A small sum proves quickly that every coordinate is in range. NaN spoils it, but so do sound values near
        // the limit, so anything else only calls for a closer look.
        let squares = sum_of_squares(coordinates);
        if squares.is_nan() || squares > MAX_COORDINATE * MAX_COORDINATE / 2.0 {
            for (index, point) in coordinates.chunks_exact(dimensions).enumerate() {
                check_point(point, index)?;
            }
        }
        // No coordinate is larger than this, so most loops can tell that they are no ring without another pass.
        let bound = 1.0 + 2.0 * squares.sqrt();
        let may_be_ring = options.closed && rounding::ends_meet(coordinates, dimensions, &|_| bound);
        let knots = Self::trusted(coordinates, dimensions, may_be_ring, &options.at);
        if let Some(axis) = options.method.axis()
            && let Some(index) = knots.first_turn(axis)
        {
            return Err(Error::TurnsBack { index, axis });
        }
        Ok(knots)
    }

    /// The index of the first point that turns back along the axis by more than rounding.
    #[inline(never)]
    fn first_turn(&self, axis: Axis) -> Option<usize> {
        if self.dimensions == 2 && is_one_way(self.coordinates.as_chunks().0)[axis as usize] {
            return None;
        }
        let values = self.coordinates.chunks_exact(self.dimensions).map(|point| point[axis as usize]);
        rounding::first_turn(values, self.step_slack(axis))
    }

    pub fn point(&self, index: usize) -> &'a [f64] {
        &self.coordinates[index * self.dimensions..][..self.dimensions]
    }
}

impl KnotSource for Knots<'_> {
    fn dimensions(&self) -> usize {
        self.dimensions
    }

    fn knot_count(&self) -> usize {
        self.count
    }

    fn coincide(&self, a: usize, b: usize) -> bool {
        rounding::is_repeat(self.point(a), self.point(b), None, 0.0)
    }

    fn step_slack(&self, axis: Axis) -> f64 {
        let along =
            |index: usize| self.coordinates.get(index * self.dimensions + axis as usize).map_or(0.0, |v| *v);
        let at_ends = rounding::larger_size(along(0), along(self.count.saturating_sub(1)));
        rounding::step_slack(rounding::larger_size(at_ends, self.largest[axis as usize]))
    }

    fn lend(&self) -> Option<&[f64]> {
        Some(self.coordinates)
    }

    fn copy_points(&self, range: Range<usize>, to: &mut Vec<f64>) {
        to.extend_from_slice(&self.coordinates[range.start * self.dimensions..range.end * self.dimensions]);
    }

    fn copy_settings(&self, range: Range<usize>, to: &mut Vec<(usize, Knot)>) {
        copy_settings(self.settings, range, to);
    }
}

/// Appends the settings of a range of points, from a sorted list.
#[inline(never)]
pub(crate) fn copy_settings(settings: &[(usize, Knot)], range: Range<usize>, to: &mut Vec<(usize, Knot)>) {
    to.extend_from_slice(&settings[place_of(settings, range.start)..place_of(settings, range.end)]);
}

/// Checks everything but the values of the coordinates.
fn check_shape(coordinates: &[f64], dimensions: usize, options: &Options) -> Result<(), Error> {
    Error::require(dimensions >= 2, "dimensions", "2 or more")?;
    let whole = coordinates.len().is_multiple_of(dimensions);
    Error::require(whole, "the length of a flat array", "a multiple of dimensions")?;
    let count = coordinates.len() / dimensions;
    if count > MAX_POINTS {
        return Err(Error::TooManyPoints { count });
    }
    options.check(count, dimensions)
}

/// Refuses a point that is missing or too large.
pub(crate) fn check_point(point: &[f64], index: usize) -> Result<(), Error> {
    if point.iter().any(|v| v.abs() > MAX_COORDINATE) {
        Err(Error::TooLarge { index })
    } else if point.iter().any(|v| v.is_nan()) {
        Err(Error::Missing { index })
    } else {
        Ok(())
    }
}

/// Whether a point is missing, for a caller that allows gaps. An infinite coordinate then marks a gap as NaN does,
/// because that is what a log scale makes of 0. A finite one that is too large is still refused.
pub(crate) fn check_point_or_gap(point: &[f64], index: usize) -> Result<bool, Error> {
    if point.iter().any(|v| v.is_finite() && v.abs() > MAX_COORDINATE) {
        return Err(Error::TooLarge { index });
    }
    Ok(!point.iter().all(|v| v.is_finite()))
}

/// Whether both coordinates are numbers within the limit.
#[inline(always)]
pub(crate) fn is_present([x, y]: &[f64; 2]) -> bool {
    x.abs() <= MAX_COORDINATE && y.abs() <= MAX_COORDINATE
}

/// A quick proof, for x and for y, that it never rises or else never falls. `false` only calls for a closer look.
fn is_one_way(points: &[[f64; 2]]) -> [bool; 2] {
    let [first, rest @ ..] = points else { return [true; 2] };
    let (twos, odd) = rest.as_chunks::<2>();
    let (mut previous, mut fall, mut rise) = (Pair::load(first), Pair::splat(0.0), Pair::splat(0.0));
    for [middle, end] in twos {
        let (middle, end) = (Pair::load(middle), Pair::load(end));
        let (one, two) = (middle - previous, end - middle);
        (previous, fall, rise) = (end, fall.min(one.min(two)), rise.max(one.max(two)));
    }
    let last = odd.first().map_or(previous, Pair::load) - previous;
    let both_ways = fall.min(last).abs().min(rise.max(last));
    [both_ways.x() == 0.0, both_ways.y() == 0.0]
}

/// The sum of the squares of the coordinates, with an odd last one counted several times.
fn sum_of_squares(coordinates: &[f64]) -> f64 {
    let (pairs, odd) = coordinates.as_chunks::<2>();
    let (fours, rest) = pairs.as_chunks::<4>();
    let square = |pair| Pair::load(pair) * Pair::load(pair);
    let [mut a, mut b, mut c, mut d] = [Pair::splat(odd.first().map_or(0.0, |v| v * v)); 4];
    // It runs backwards, because the end of a long input is still in the cache, and the start is wanted next.
    for four in fours.iter().rev() {
        (a, b, c, d) =
            (a + square(&four[0]), b + square(&four[1]), c + square(&four[2]), d + square(&four[3]));
    }
    rest.iter().fold(a + b + c + d, |sum, pair| sum + square(pair)).sum()
}
