//! Which edges lie on which.
//!
//! It is found from the heights alone, one segment at a time. So layers may come in any order, and may change places
//! as they do in a diverging stack, where a layer moves across the axis when its sign changes.

use super::Edge;
use crate::knots::rounding;

/// Sorts the indices of edges by a pair of numbers each, and then by index.
///
/// This is Shell's sort, which is quick on a list that is nearly in order. The standard library's sort made the wasm
/// 22 kB larger.
#[inline(never)]
pub(super) fn sort(edges: &mut [usize], first: &[f64], second: &[f64]) {
    let key = |edge: usize| (first[edge], second[edge], edge);
    let mut gap = edges.len();
    while gap > 1 {
        gap = (gap / 3) | 1;
        for start in gap..edges.len() {
            let mut place = start;
            while place >= gap && key(edges[place]) < key(edges[place - gap]) {
                edges.swap(place, place - gap);
                place -= gap;
            }
        }
    }
}

/// The height of every edge at one knot. Heights that differ only by rounding are made equal, so that a low edge
/// worked out as `high − value` still meets the layer under it. `order` is left sorted by height.
pub(super) fn levels_at(knot: usize, edges: &[Edge], order: &mut [usize]) -> Vec<f64> {
    let mut levels: Vec<f64> = edges.iter().map(|edge| edge.heights[knot]).collect();
    sort(order, &levels, &levels);
    let slack = rounding::step_slack(levels.iter().copied().fold(0.0, rounding::larger_size));
    for pair in order.windows(2) {
        if levels[pair[1]] - levels[pair[0]] <= slack {
            levels[pair[1]] = levels[pair[0]];
        }
    }
    levels
}

/// Lists pairs of edges, `[lower, upper]`, where the first is at or below the second at both ends of a segment.
///
/// Pairs that follow from others are left out, so a plain stack has about one for each edge. Two edges that are
/// equal at both ends are listed both ways round.
pub(super) fn resting_pairs(start: &[f64], end: &[f64], order: &mut [usize]) -> Vec<[usize; 2]> {
    sort(order, start, end);
    // For each place in the order, the lowest end among the edges from there on.
    let mut floors = vec![f64::INFINITY; order.len() + 1];
    for (place, &edge) in order.iter().enumerate().rev() {
        floors[place] = if end[edge] < floors[place + 1] { end[edge] } else { floors[place + 1] };
    }
    let mut pairs = Vec::with_capacity(2 * order.len());
    for (place, &lower) in order.iter().enumerate() {
        // A later edge that ends at or above the ceiling rests on one that is listed already.
        let mut ceiling = f64::INFINITY;
        for (&upper, &floor) in order.iter().zip(&floors).skip(place + 1) {
            if ceiling <= floor || ceiling == end[lower] {
                break;
            }
            if end[lower] <= end[upper] && end[upper] < ceiling {
                ceiling = end[upper];
                pairs.push([lower, upper]);
                if start[lower] == start[upper] && end[lower] == end[upper] {
                    pairs.push([upper, lower]);
                }
            }
        }
    }
    pairs
}
