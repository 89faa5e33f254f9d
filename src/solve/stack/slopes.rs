//! Choosing the slopes of all edges together, one knot at a time.
//!
//! With widths h0 and h1 on the two sides of a knot, and an edge b that is t above an edge a there:
//!
//! ```text
//! m lies between 0 and 3 × the secant, on both sides     so no edge overshoots
//! m[a] − m[b] ≤ 3 t / h1    if b stays above a after the knot      so their control points are in order,
//! m[b] − m[a] ≤ 3 t / h0    if b was above a before the knot       and therefore so are the curves
//! ```
//!
//! Slopes of 0 satisfy all of these, so there is always an answer. Each edge has an interval of slopes, which is
//! narrowed until any slope in it leaves some slope for every other edge. Then one edge after another takes the slope
//! in its interval that is nearest to Steffen's, and the other intervals are narrowed again.

use super::Edge;
use super::order::{levels_at, resting_pairs, sort};
use crate::pair::Pair;
use crate::solve::methods::monotone::{end_slope, inner_slope};
use crate::solve::run::MAX_SLOPE;
use std::collections::VecDeque;

/// The slopes that are open to one edge at one knot.
#[derive(Clone, Copy)]
pub(crate) struct SlopeRange {
    /// The slope that the monotone method gives.
    pub plain: f64,
    least: f64,
    most: f64,
}

impl SlopeRange {
    /// What the edge could do by itself. A width of 0 is a step, which ends the curve on each of its sides.
    pub fn new(widths: &[f64], heights: &[f64], knot: usize) -> Self {
        let side = |segment: usize| {
            let width = *widths.get(segment).filter(|&&width| width > 0.0)?;
            let secant = nearest((heights[segment + 1] - heights[segment]) / width, -MAX_SLOPE, MAX_SLOPE);
            Some((Pair::splat(secant), width))
        };
        let inner = |(s0, h0), (s1, h1)| inner_slope([s0, s1], [h0, h1]);
        let end =
            |own: (Pair, f64), next: Option<_>| next.map_or(own.0, |next| end_slope(own.0, inner(own, next)));
        let zero = Pair::splat(0.0);
        let (plain, s0, s1) = match (side(knot.wrapping_sub(1)), side(knot)) {
            (Some(before), Some(after)) => (inner(before, after), before.0, after.0),
            (Some(before), None) => (end(before, side(knot.wrapping_sub(2))), before.0, before.0),
            (None, Some(after)) => (end(after, side(knot + 1)), after.0, after.0),
            (None, None) => (zero, zero, zero),
        };
        Self { plain: plain.x(), least: 3.0 * s0.max(s1).min(zero).x(), most: 3.0 * s0.min(s1).max(zero).x() }
    }

    /// The allowed slope that is nearest to `slope`.
    pub fn nearest_to(self, slope: f64) -> f64 {
        nearest(slope, self.least, self.most)
    }
}

fn nearest(value: f64, least: f64, most: f64) -> f64 {
    Pair::splat(value).clamp(Pair::splat(least), Pair::splat(most)).x()
}

/// Sets the slopes of every edge.
pub(super) fn choose(widths: &[f64], edges: &mut [Edge]) {
    if widths.is_empty() {
        return;
    }
    let (turns, mut order) = (order_of_choosing(edges), (0..edges.len()).collect::<Vec<_>>());
    let mut limits = Limits::new(edges.len());
    let mut levels = levels_at(0, edges, &mut order);
    let mut pairs_before: Vec<[usize; 2]> = Vec::new();
    for knot in 0..=widths.len() {
        limits.reset(edges.iter().map(|edge| SlopeRange::new(widths, &edge.heights, knot)));
        for &[lower, upper] in &pairs_before {
            limits.add(upper, lower, 3.0 * (levels[upper] - levels[lower]) / widths[knot - 1]);
        }
        if let Some(&width) = widths.get(knot) {
            let next_levels = levels_at(knot + 1, edges, &mut order);
            pairs_before =
                if width > 0.0 { resting_pairs(&levels, &next_levels, &mut order) } else { Vec::new() };
            for &[lower, upper] in &pairs_before {
                limits.add(lower, upper, 3.0 * (levels[upper] - levels[lower]) / width);
            }
            levels = next_levels;
        }
        limits.settle(&turns);
        for (edge, freedom) in edges.iter_mut().zip(&limits.freedoms) {
            edge.slopes[knot] = freedom.nearest_to(freedom.plain);
        }
    }
}

/// Edges nearer to 0 choose first, so that a layer gives way to those that it is stacked on.
fn order_of_choosing(edges: &[Edge]) -> Vec<usize> {
    let (mut distances, mut totals) = (vec![0.0; edges.len()], vec![0.0; edges.len()]);
    for (i, edge) in edges.iter().enumerate() {
        for height in &edge.heights {
            (distances[i], totals[i]) = (distances[i] + height.abs(), totals[i] + height);
        }
    }
    let mut order: Vec<usize> = (0..edges.len()).collect();
    sort(&mut order, &distances, &totals);
    order
}

/// The limits on the slopes at one knot.
struct Limits {
    freedoms: Vec<SlopeRange>,
    /// For each edge, the others that it limits, with the least and the most that their slopes may exceed its own by.
    links: Vec<Vec<(usize, [f64; 2])>>,
    /// Whether the plain slopes keep to every limit so far.
    are_met: bool,
    /// The edges whose intervals have narrowed since they last limited the others.
    queue: VecDeque<usize>,
    is_queued: Vec<bool>,
}

impl Limits {
    fn new(count: usize) -> Self {
        let (links, is_queued) = ((0..count).map(|_| Vec::new()).collect(), vec![false; count]);
        Self { freedoms: Vec::new(), links, are_met: true, queue: VecDeque::new(), is_queued }
    }

    fn reset(&mut self, freedoms: impl Iterator<Item = SlopeRange>) {
        self.freedoms.clear();
        self.freedoms.extend(freedoms);
        self.links.iter_mut().for_each(Vec::clear);
        self.are_met = true;
    }

    /// Requires that the slope of `steeper` exceeds that of `other` by at most `room`.
    fn add(&mut self, steeper: usize, other: usize, room: f64) {
        self.are_met &= self.freedoms[steeper].plain - self.freedoms[other].plain <= room;
        self.links[other].push((steeper, [f64::NEG_INFINITY, room]));
        self.links[steeper].push((other, [-room, f64::INFINITY]));
    }

    /// Narrows each interval to a single slope, unless the plain slopes will do.
    fn settle(&mut self, turns: &[usize]) {
        if self.are_met {
            return;
        }
        turns.iter().for_each(|&edge| self.enqueue(edge));
        for &edge in turns {
            self.narrow();
            let freedom = &mut self.freedoms[edge];
            if freedom.least < freedom.most {
                let slope = freedom.nearest_to(freedom.plain);
                (freedom.least, freedom.most) = (slope, slope);
                self.enqueue(edge);
            }
        }
        self.narrow();
    }

    fn enqueue(&mut self, edge: usize) {
        if !std::mem::replace(&mut self.is_queued[edge], true) {
            self.queue.push_back(edge);
        }
    }

    /// Passes each queued edge's interval on to those that it limits, as in the Bellman-Ford algorithm.
    fn narrow(&mut self) {
        while let Some(edge) = self.queue.pop_front() {
            self.is_queued[edge] = false;
            let SlopeRange { least, most, .. } = self.freedoms[edge];
            for link in 0..self.links[edge].len() {
                let (other, [below, above]) = self.links[edge][link];
                let freedom = &mut self.freedoms[other];
                // Staying inside the old interval keeps rounding from ever making it empty.
                let narrowed = (freedom.nearest_to(least + below), freedom.nearest_to(most + above));
                if narrowed != (freedom.least, freedom.most) {
                    (freedom.least, freedom.most) = narrowed;
                    self.enqueue(other);
                }
            }
        }
    }
}
