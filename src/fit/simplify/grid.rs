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
    let edges =
        || points.windows(2).map(|pair| Vec2::new(pair[1][0] - pair[0][0], pair[1][1] - pair[0][1]) / across);
    let moves = || edges().flat_map(|edge| [edge.x.abs(), edge.y.abs()]);
    let cell = moves().filter(|&step| step > 1e-9).fold(1.0, smaller);
    let is_rounded = cell * FEWEST_CELLS <= 1.0
        && moves().all(|step| (step / cell - (step / cell).round()).abs() < 1e-3)
        && edges().map(Vec2::length).sum::<f64>() * FEWEST_EDGES <= points.len() as f64;
    if is_rounded { cell * across } else { 0.0 }
}
