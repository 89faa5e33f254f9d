//! A stack's layer drawn through points that a chart has scaled, which is how d3 drives a curve.
//!
//! The stack was solved in the data's units, and the scales are unknown. But each of its slopes is a multiple of the
//! plain monotone slope, and no linear scale changes that multiple. So the multiples are all that must be kept.

use crate::knots::is_present;
use crate::solve::stack::{Edge, SlopeRange, first_turn, widths};
use crate::{Axis, Stack};

/// The multiples of every edge of the stack, one edge after another.
pub(crate) fn multiples(stack: &Stack) -> Vec<f64> {
    let (widths, mut multiples) = (widths(&stack.x), Vec::new());
    for Edge { heights, slopes } in &stack.edges {
        multiples.extend(slopes.iter().enumerate().map(|(knot, &slope)| {
            let plain = SlopeRange::new(&widths, heights, knot).plain;
            if plain == 0.0 { 1.0 } else { slope / plain }
        }));
    }
    multiples
}

/// One layer, as it is kept between drawings.
pub(crate) struct ScaledLayer<'a> {
    /// The stack's x, in the data's units.
    pub x: &'a [f64],
    /// Those of the low edge and those of the high edge.
    pub multiples: [&'a [f64]; 2],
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
        for (Edge { heights, slopes }, multiples) in edges.iter_mut().zip(self.multiples) {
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
                && self.is_scaled_to(lines[0], k)
        };
        if !follows(Axis::X) && follows(Axis::Y) { Axis::Y } else { Axis::X }
    }

    /// Whether a linear scale takes the stack's x to coordinate `k` of the points, to a millionth of their extent.
    fn is_scaled_to(&self, line: &[[f64; 2]], k: usize) -> bool {
        let ([first_x, .., last_x], [first, .., last]) = (self.x, line) else { return false };
        let (x_scale, scale) = (1.0 / (last_x - first_x), 1.0 / (last[k] - first[k]));
        self.x
            .iter()
            .zip(line)
            .all(|(x, point)| ((x - first_x) * x_scale - (point[k] - first[k]) * scale).abs() < 1e-6)
    }
}
