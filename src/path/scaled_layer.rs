//! A stack's layer drawn through points that a chart has scaled, which is how d3 drives a curve.
//!
//! The stack was solved in the data's units, and the scales are unknown. But each of its slopes is a multiple of the
//! plain monotone slope, and no linear scale changes that multiple. So the multiples are kept, with the heights
//! that tell one edge from the other.

use crate::knots::is_present;
use crate::solve::stack::{Edge, SlopeRange, first_turn, widths};
use crate::{Axis, Stack};

/// The multiples and then the heights of every edge of the stack, one edge after another.
pub(crate) fn multiples_and_heights(stack: &Stack) -> Vec<f64> {
    let (widths, mut kept) = (widths(&stack.x), Vec::new());
    for Edge { heights, slopes } in &stack.edges {
        kept.extend(slopes.iter().enumerate().map(|(knot, &slope)| {
            let plain = SlopeRange::new(&widths, heights, knot).plain;
            if plain == 0.0 { 1.0 } else { slope / plain }
        }));
        kept.extend(heights);
    }
    kept
}

/// One layer, as it is kept between drawings.
pub(crate) struct ScaledLayer<'a> {
    /// The stack's x, in the data's units.
    pub x: &'a [f64],
    /// Those of the low edge and those of the high edge.
    pub multiples: [&'a [f64]; 2],
    /// Likewise, in the data's units.
    pub heights: [&'a [f64]; 2],
}

impl ScaledLayer<'_> {
    /// A stack of just this layer, through the points of `top` and perhaps `base`, with the axis that its x runs along.
    /// Gives `None` if the points cannot be the layer's: there are more or fewer, or some are missing or out of order.
    pub fn through(&self, top: &[[f64; 2]], base: Option<&[[f64; 2]]>) -> Option<(Axis, Stack)> {
        let (count, lines) = (self.x.len(), [base.unwrap_or(top), top]);
        if lines.iter().any(|line| line.len() != count) {
            return None;
        }
        let axis = self.axis(lines);
        let (k, mut along) = (axis as usize, vec![0.0; count]);
        let mut edges = vec![Edge::level(count), Edge::level(count)];
        for i in 0..count {
            let (low, mut high) = (lines[0][i], lines[1][i]);
            // `d3.stack()` gives a missing value a high of NaN, and the stack gave it no thickness.
            if high[1 - k].is_nan() {
                high[1 - k] = low[1 - k];
            }
            if !is_present(&low) || !is_present(&high) || low[k] != high[k] {
                return None;
            }
            (along[i], edges[0].heights[i], edges[1].heights[i]) = (low[k], low[1 - k], high[1 - k]);
        }
        if first_turn(&along).is_some() {
            return None;
        }
        let widths = widths(&along);
        let multiples =
            if base.is_some() { self.multiples } else { [self.multiples[self.edge_of(top, 1 - k)]; 2] };
        for (Edge { heights, slopes }, multiples) in edges.iter_mut().zip(multiples) {
            for (knot, (slope, multiple)) in slopes.iter_mut().zip(multiples).enumerate() {
                // In the middle of an animation the points are not the stack's, but they still must not overshoot.
                let freedom = SlopeRange::new(&widths, heights, knot);
                *slope = freedom.nearest_to(multiple * freedom.plain);
            }
        }
        Some((axis, Stack { x: along, edges }))
    }

    /// A chart may lay the stack's x down the page. Then a layer's two edges have the same y, and those follow it.
    /// A straight line of no thickness shows neither, and is taken to run along x.
    fn axis(&self, lines: [&[[f64; 2]]; 2]) -> Axis {
        let follows = |axis: Axis| {
            let k = axis as usize;
            lines[0].iter().zip(lines[1]).all(|(low, high)| low[k] == high[k])
                && misfit(self.x, lines[0], k) < EXACT
        };
        if !follows(Axis::X) && follows(Axis::Y) { Axis::Y } else { Axis::X }
    }

    /// The edge that a lone line follows. d3 does not say whether it is `area.lineY0()` or `area.lineY1()`, so its
    /// shape must tell. Where both fit as well, or neither does, as in an animation, it is the high one.
    fn edge_of(&self, line: &[[f64; 2]], k: usize) -> usize {
        let [low, high] = self.heights.map(|heights| misfit(heights, line, k));
        usize::from(!(low < ROUNDED && low + EXACT < high))
    }
}

/// The misfit that arithmetic can cause.
const EXACT: f64 = 1e-6;
/// The misfit that a scale can cause by rounding to whole pixels, on a line that is 50 pixels high.
const ROUNDED: f64 = 0.02;

/// How far coordinate `k` of the points is from a linear scale of `values`, as a share of their extent. It is infinite
/// if either is level, or if a point is missing.
fn misfit(values: &[f64], line: &[[f64; 2]], k: usize) -> f64 {
    let (mut least, mut most, mut worst) = (0, 0, 0.0);
    for (i, &value) in values.iter().enumerate() {
        least = if value < values[least] { i } else { least };
        most = if value > values[most] { i } else { most };
    }
    for (value, point) in values.iter().zip(line) {
        let share = (value - values[least]) / (values[most] - values[least]);
        let error = (share - (point[k] - line[least][k]) / (line[most][k] - line[least][k])).abs();
        if error.is_nan() {
            return f64::INFINITY;
        }
        worst = if error > worst { error } else { worst };
    }
    if values.is_empty() { f64::INFINITY } else { worst }
}
