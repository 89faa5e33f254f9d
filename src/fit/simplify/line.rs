//! The polyline, in units of the tolerance, with what the fit needs to find its way along it.
//!
//! A *place* on it is the index of a vertex, plus a fraction of the edge that follows. *Travel* is distance along
//! it as the eye would measure it: jitter, and a pen that trembles on one spot, add almost nothing.

use super::segment::End;
use super::skeleton::{settle, skeleton, unite};
use crate::geometry::plane::Unit;
use crate::maths::{larger, smaller, within};
use kurbo::Vec2;

/// Jitter below the tolerance cannot stray this far from a chord between two of its own vertices.
const BEND_SLACK: f64 = 2.0;
const LANDMARK_SLACK: f64 = 0.4;
/// The share of travel that follows the edges' own lengths, so that every edge has some.
const EDGE_SHARE: f64 = 0.15;

#[derive(Default)]
pub(super) struct Polyline {
    pub vertices: Vec<Vec2>,
    /// The number of edges, without those of a second lap.
    pub lap: usize,
    /// The travel from the start to each vertex.
    travel: Vec<f64>,
    /// The vertices of a coarse skeleton, with both ends. Every corner is one of them.
    pub bends: Vec<usize>,
    /// The vertices of a fine skeleton. A curve that passes near these nearly always passes near the rest.
    pub landmarks: Vec<usize>,
}

impl Polyline {
    /// Takes two vertices or more.
    pub fn new(vertices: Vec<Vec2>) -> Self {
        let bends = bends(&vertices);
        let mut travel = Vec::with_capacity(vertices.len());
        travel.push(0.0);
        for pair in bends.windows(2) {
            add_travel(&vertices[pair[0]..=pair[1]], &mut travel);
        }
        Self {
            landmarks: skeleton(&vertices, LANDMARK_SLACK),
            lap: vertices.len() - 1,
            vertices,
            travel,
            bends,
        }
    }

    /// Adds a second lap to a ring, so that a stretch can run across its start.
    pub fn repeat(&mut self) {
        let lap = self.lap;
        let length = self.travel[lap];
        self.vertices.extend_from_within(1..);
        self.travel.extend_from_within(1..);
        self.travel[lap + 1..].iter_mut().for_each(|travel| *travel += length);
        for list in [&mut self.bends, &mut self.landmarks] {
            let count = list.len();
            list.extend_from_within(1..);
            list[count..].iter_mut().for_each(|index| *index += lap);
        }
    }

    #[inline]
    pub fn point(&self, place: f64) -> Vec2 {
        let index = place as usize;
        let share = place - index as f64;
        if share > 0.0 {
            self.vertices[index].lerp(self.vertices[index + 1], share)
        } else {
            self.vertices[index]
        }
    }

    pub fn travel(&self, place: f64) -> f64 {
        let index = place as usize;
        let (share, before) = (place - index as f64, self.travel[index]);
        if share > 0.0 { before + (self.travel[index + 1] - before) * share } else { before }
    }

    #[inline(always)]
    pub fn travel_to_vertex(&self, index: usize) -> f64 {
        self.travel[index]
    }

    /// The place at this share of the travel from one place to another.
    pub fn place_between(&self, from: f64, to: f64, share: f64) -> f64 {
        let start = self.travel(from);
        self.place(start + share * (self.travel(to) - start), smaller(from, to), larger(from, to))
    }

    /// The place from `from` to `to` that is nearest to a point.
    pub fn nearest(&self, point: Vec2, from: f64, to: f64) -> f64 {
        let mut best = (f64::INFINITY, from);
        for index in from as usize..to.ceil() as usize {
            let (offset, edge) =
                (point - self.vertices[index], self.vertices[index + 1] - self.vertices[index]);
            let place = within(index as f64 + within(offset.dot(edge) / edge.hypot2(), 0.0, 1.0), from, to);
            let square = (offset - edge * (place - index as f64)).hypot2();
            if square < best.0 {
                best = (square, place);
            }
        }
        best.1
    }

    /// An end that is fixed to a vertex.
    pub fn corner(&self, index: usize) -> End {
        End::corner(index as f64, self.vertices[index])
    }

    /// The place from `from` to `to` that is nearest to having this travel.
    pub fn place(&self, travel: f64, from: f64, to: f64) -> f64 {
        let [first, last] = [from, to].map(|place| (place as usize).min(self.travel.len() - 2));
        let last = last.max(first);
        let index = first + self.travel[first + 1..=last].partition_point(|&reached| reached <= travel);
        let share = (travel - self.travel[index]) / (self.travel[index + 1] - self.travel[index]);
        within(index as f64 + within(share, 0.0, 1.0), from, to)
    }
}

pub(super) fn bends(vertices: &[Vec2]) -> Vec<usize> {
    let settled = settle(vertices, &skeleton(vertices, BEND_SLACK), BEND_SLACK);
    settle(vertices, &unite(vertices, &settled, BEND_SLACK), BEND_SLACK)
}

/// Appends the travel to each vertex but the first of a stretch that is nearly straight.
fn add_travel(stretch: &[Vec2], travel: &mut Vec<f64>) {
    let chord = stretch[stretch.len() - 1] - stretch[0];
    let (direction, length) = (chord.unit(), chord.length());
    let (first, before) = (travel.len(), travel[travel.len() - 1]);
    let mut edges = 0.0;
    for pair in stretch.windows(2) {
        edges += (pair[1] - pair[0]).length();
        travel.push(edges);
    }
    let per_edge = larger(EDGE_SHARE * length, smaller(edges, 0.5)) / larger(edges, 1e-100);
    let mut lead = 0.0;
    for (travel, &vertex) in travel[first..].iter_mut().zip(&stretch[1..]) {
        lead = within(direction.dot(vertex - stretch[0]), lead, length);
        *travel = before + (1.0 - EDGE_SHARE) * lead + per_edge * *travel;
    }
}
