//! The data: checked, in order of x, and seen as one mean for each distinct x.

use crate::Error;
use crate::fit::check_count;
use crate::knots::check_point;

/// Shares of the range of x are kept above this, so that their cubes do not vanish.
const LEAST_WIDTH: f64 = 1e-60;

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

/// The points at each distinct x.
pub(super) fn groups(points: &[[f64; 2]]) -> impl Iterator<Item = &[[f64; 2]]> {
    points.chunk_by(|a, b| a[0] == b[0])
}

/// Between the user's units and the fit's, in which x spans 1 and y runs from −1 to 1.
#[derive(Clone, Copy)]
pub(super) struct Scale {
    x_range: f64,
    y_middle: f64,
    y_unit: f64,
}

impl Scale {
    /// Takes points in order of x.
    pub fn new(points: &[[f64; 2]]) -> Self {
        let [first, last] = [points.first(), points.last()].map(|end| end.copied().unwrap_or_default());
        let (mut low, mut high) = (first[1], first[1]);
        for &[_, y] in points {
            low = if y < low { y } else { low };
            high = if y > high { y } else { high };
        }
        let half = (high - low) / 2.0;
        Self { x_range: last[0] - first[0], y_middle: low + half, y_unit: half.max(f64::MIN_POSITIVE) }
    }

    /// The distance from one x to a greater one.
    #[inline(always)]
    pub fn width(&self, from: f64, to: f64) -> f64 {
        let width = (to - from) / self.x_range;
        if width > LEAST_WIDTH { width } else { LEAST_WIDTH }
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
