//! Notices points that were rounded to a grid, as a mouse's are to whole pixels.

use super::frame::diagonal;
use crate::geometry::plane::bounds_of;
use crate::maths::smaller;
use kurbo::Vec2;

/// A drawing with fewer cells than this across it was laid out on its grid, not rounded to it.
const FEWEST_CELLS: f64 = 20.0;
/// So was one whose edges are so long that fewer than this reach across it.
const FEWEST_EDGES: f64 = 10.0;

/// The size of the grid that the points were rounded to, or 0 if they show none.
pub(super) fn grid(points: &[[f64; 2]]) -> f64 {
    let across = diagonal(bounds_of(points));
    let edge = |pair: &[[f64; 2]]| Vec2::new(pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]) / across;
    let (mut cell, mut length) = (1.0, 0.0);
    for edge in points.windows(2).map(edge) {
        length += edge.length();
        // A smaller step than this is only the rounding of a float.
        let step = |step: f64| if step.abs() > 1e-9 { step.abs() } else { 1.0 };
        cell = smaller(cell, smaller(step(edge.x), step(edge.y)));
    }
    let is_whole = |step: f64| (step / cell - (step / cell + 0.5).floor()).abs() < 1e-3;
    let is_rounded = cell * FEWEST_CELLS <= 1.0
        && length * FEWEST_EDGES <= points.len() as f64
        && points.windows(2).map(edge).all(|edge| is_whole(edge.x) && is_whole(edge.y));
    if is_rounded { cell * across } else { 0.0 }
}
