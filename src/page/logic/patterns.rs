//! What a list of points looks like: a series, a scatter or noise.

use super::coordinates::{Coordinates, Layout};
use super::pins::times;
use crate::geometry::plane::point;
use crate::knots::rounding::first_turn;
use kurbo::Rect;

/// Up to this many points are too few to tell noise from shape, so each gets a knot.
pub(crate) const FEW: usize = 30;

/// Whether x only ever rises, or only ever falls.
pub(crate) fn is_series(points: &[[f64; 2]]) -> bool {
    points.len() > 2
        && points[0][0] != points[points.len() - 1][0]
        && first_turn(points.iter().map(|[x, _]| *x), 0.0).is_none()
}

/// Whether the points jump about their box, and so their order draws no line.
pub(super) fn is_scatter(points: &[[f64; 2]], bounds: Rect) -> bool {
    let weights = Coordinates { layout: Layout::Chart, ..Coordinates::default() }.weights(bounds);
    let step = |ends: &[[f64; 2]]| point(times(ends[0], weights)).distance(point(times(ends[1], weights)));
    // On a line, point i + 2 is about twice as far from point i as point i + 1 is. In a scatter it is no farther.
    let one: f64 = points.windows(2).map(step).sum();
    let two: f64 = points.windows(3).map(|three| step(&[three[0], three[2]])).sum();
    points.len() > FEW && one > 5.0 && two < 1.3 * one && one > 0.03 * points.len() as f64
}

/// Whether a series changes direction at every few points, and by enough to see.
pub(super) fn is_noisy(points: &[[f64; 2]], bounds: Rect) -> bool {
    let rises: Vec<f64> =
        points.windows(2).map(|ends| ends[1][1] - ends[0][1]).filter(|rise| *rise != 0.0).collect();
    let turns = rises.windows(2).filter(|pair| (pair[0] < 0.0) != (pair[1] < 0.0));
    let (count, size) =
        turns.fold((0, 0.0), |(count, size), pair| (count + 1, size + pair[0].abs().min(pair[1].abs())));
    4 * count > rises.len() && 10 * count > points.len() && size > 0.004 * bounds.height() * count as f64
}
