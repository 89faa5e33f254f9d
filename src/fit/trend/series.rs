//! The data: checked, in order of x, and seen as one mean for each distinct x.

use crate::Error;
use crate::fit::check_count;
use crate::knots::check_point;
use crate::knots::rounding::{larger_size, step_slack};
use crate::maths::{larger, smaller};

/// Shares of the range of x are kept above this, so that their cubes do not vanish.
const LEAST_WIDTH: f64 = 1e-60;
/// Two x that are closer than this share of the range of x are the same but for rounding.
const ROUNDING: f64 = 1e-14;

/// Refuses what is too large, and gives whether the points are ready as they are: none missing, and in order.
pub(super) fn check(points: &[[f64; 2]]) -> Result<bool, Error> {
    check_count(points)?;
    let (mut is_ready, mut previous) = (true, f64::NEG_INFINITY);
    for (index, point) in points.iter().enumerate() {
        match check_point(point, index) {
            Ok(()) => is_ready &= point[0] >= previous,
            Err(Error::Missing { .. }) => is_ready = false,
            Err(error) => return Err(error),
        }
        previous = point[0];
    }
    Ok(is_ready)
}

/// Moves the points that are not missing to the front, in order of x, and gives them.
pub(super) fn arrange(points: &mut [[f64; 2]]) -> &[[f64; 2]] {
    let mut count = 0;
    for index in 0..points.len() {
        let [x, y] = points[index];
        points[count] = [x, y];
        count += usize::from(!x.is_nan() && !y.is_nan());
    }
    let present = &mut points[..count];
    present.sort_unstable_by(|a, b| a[0].total_cmp(&b[0]));
    present
}

/// Each distinct x, with the points at it. Takes points in order of x.
///
/// Those that differ only by rounding count as one, or the curve would have to pass between them at a wild slope.
pub(super) fn groups(points: &[[f64; 2]]) -> impl Iterator<Item = (f64, &[[f64; 2]])> {
    let [first, last] = [points.first(), points.last()].map(|end| end.map_or(0.0, |[x, _]| *x));
    let slack = larger_size(2.0 * step_slack(larger_size(first, last)), ROUNDING * (last - first));
    let mut rest = points;
    std::iter::from_fn(move || {
        let [x, _] = *rest.first()?;
        let count = 1 + rest[1..].iter().take_while(|point| point[0] - x <= slack).count();
        let group = rest.split_off(..count)?;
        // The last group takes the greatest x, so that the curve spans all of the data.
        Some((if rest.is_empty() { last } else { x }, group))
    })
}

/// Between the user's units and the fit's, in which x spans 1 and y runs from −1 to 1.
#[derive(Clone, Copy)]
pub(super) struct UnitScale {
    x_range: f64,
    y_middle: f64,
    y_unit: f64,
}

impl UnitScale {
    /// Takes points in order of x.
    pub fn new(points: &[[f64; 2]]) -> Self {
        let [first, last] = [points.first(), points.last()].map(|end| end.copied().unwrap_or_default());
        let (mut low, mut high) = (first[1], first[1]);
        for &[_, y] in points {
            (low, high) = (smaller(y, low), larger(y, high));
        }
        let half = (high - low) / 2.0;
        Self { x_range: last[0] - first[0], y_middle: low + half, y_unit: half.max(f64::MIN_POSITIVE) }
    }

    /// The distance from one x to a greater one.
    #[inline(always)]
    pub fn width(&self, from: f64, to: f64) -> f64 {
        larger((to - from) / self.x_range, LEAST_WIDTH)
    }

    #[inline(always)]
    pub fn height(&self, y: f64) -> f64 {
        (y - self.y_middle) / self.y_unit
    }

    /// The user's y at a height.
    pub fn y(&self, height: f64) -> f64 {
        (self.y_middle + height * self.y_unit).clamp(-crate::MAX_COORDINATE, crate::MAX_COORDINATE)
    }
}
