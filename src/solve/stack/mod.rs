//! Smooth stacked layers that never cross.
//!
//! Monotone curves that are fitted one by one cut through each other wherever a layer is thin. Here the slopes at
//! each knot are chosen for all edges together: `layers` turns the input into edges, `order` finds which edges lie
//! on which, and `slopes` moves Steffen's slopes just enough to keep them so.

mod layers;
mod order;
mod slopes;

use crate::knots::rounding;
pub use layers::{Layer, StackError};
#[cfg(all(feature = "bindings", target_arch = "wasm32"))]
pub(crate) use slopes::SlopeRange;

/// Layers over shared x, with smooth edges that neither overshoot nor cross.
///
/// Wherever one edge is at or below another at two neighbouring x, it stays so between them. So a layer never turns
/// inside out unless its data do, and neighbours meet exactly. Where the curves of
/// [`Method::MONOTONE`](crate::Method::MONOTONE) keep their control points in order, the edges are those curves.
///
/// ```
/// use throughline::{Layer, PathOptions, Stack};
///
/// let layers = [Layer::Values(&[0.0, 3.0, 6.0]), Layer::Values(&[0.0, 0.0, 12.0])];
/// let paths = Stack::new(&[0.0, 3.0, 6.0], &layers)?.svg_paths(&PathOptions::default())?;
/// assert!(paths[1].starts_with("M0,0C1,1,2,2,3,3C"));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Stack {
    pub(crate) x: Vec<f64>,
    /// The low and then the high edge of each layer.
    pub(crate) edges: Vec<Edge>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Edge {
    pub heights: Vec<f64>,
    /// The rise per unit of distance towards the next knot, whichever way x runs.
    pub slopes: Vec<f64>,
}

impl Edge {
    /// An edge of `count` knots that lies at 0.
    #[inline(never)]
    pub fn level(count: usize) -> Self {
        Self { heights: vec![0.0; count], slopes: vec![0.0; count] }
    }
}

impl Stack {
    /// Fits the edges of `layers`. `x` ascends or descends, and two neighbours that are equal make a vertical step.
    ///
    /// # Errors
    /// If `x` turns back or has a missing value, if a layer is not as long as `x`, if a number is infinite or beyond
    /// [`MAX_COORDINATE`](crate::MAX_COORDINATE), or if there are more than [`MAX_POINTS`](crate::MAX_POINTS)
    /// entries in all the layers together.
    pub fn new(x: &[f64], layers: &[Layer]) -> Result<Self, StackError> {
        let mut edges = layers::edges_of(x, layers)?;
        slopes::choose(&widths(x), &mut edges);
        Ok(Self { x: x.to_vec(), edges })
    }
}

/// The distance from each x to the next, or 0 where they are equal up to rounding.
pub(crate) fn widths(x: &[f64]) -> Vec<f64> {
    let slack = step_slack(x);
    x.windows(2)
        .map(|ends| (ends[1] - ends[0]).abs())
        .map(|width| if width > slack { width } else { 0.0 })
        .collect()
}

/// The index of the first x that reverses the direction of those before it.
pub(crate) fn first_turn(x: &[f64]) -> Option<usize> {
    rounding::first_turn(x.iter().copied(), step_slack(x))
}

fn step_slack(x: &[f64]) -> f64 {
    rounding::step_slack(x.iter().copied().fold(0.0, rounding::larger_size))
}
