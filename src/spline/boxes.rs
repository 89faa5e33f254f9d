//! A binary tree of boxes over the segments. A node is measured when it is first asked for, and forgotten when a
//! segment under it changes.

use super::RawSpline;
use super::layout::{LEAF, NODE};
use super::storage::Part;
use crate::geometry::{Bounds, Vector};
use std::ops::Range;

pub(super) const ROOT: usize = 1;

impl RawSpline {
    /// The smallest box that holds the curve, which is empty if it has no points.
    pub(super) fn bounds_or_empty(&self) -> Bounds {
        match self.segment_count() {
            0 if self.is_present(0) => Bounds::around(self.point(0)),
            _ => self.node_bounds(ROOT),
        }
    }

    /// The smallest box that holds the curve, or just the origin if it has no points.
    pub fn bounds(&self) -> Bounds {
        let bounds = self.bounds_or_empty();
        if bounds.is_empty() { Bounds::around(Vector::ZERO) } else { bounds }
    }

    /// The segments of a leaf, or `None` for a node with children.
    pub(super) fn leaf(&self, node: usize) -> Option<Range<usize>> {
        let (first, count) = (node.checked_sub(self.layout.first_leaf())? * LEAF, self.segment_count());
        Some(first.min(count)..count.min(first + LEAF))
    }

    pub(super) fn node_bounds(&self, node: usize) -> Bounds {
        let [is_measured, corners @ ..] = self.array::<NODE>(Part::Curve, self.layout.node(node));
        if is_measured != 0.0 {
            return Bounds { low: Vector::of(&corners[..3]), high: Vector::of(&corners[3..]) };
        }
        let mut bounds = Bounds::EMPTY;
        match self.leaf(node) {
            None => bounds = self.node_bounds(2 * node).union(&self.node_bounds(2 * node + 1)),
            Some(segments) => self.each_segment(segments, &mut |_, cubic| {
                if !cubic.is_gap() {
                    bounds = bounds.union(&cubic.bounds());
                } else if let Some((end, _)) = cubic.drawn_end() {
                    bounds = bounds.union(&Bounds::around(end));
                }
            }),
        }
        let Bounds { low, high } = bounds;
        self.storage.write(
            Part::Curve,
            self.layout.node(node),
            &[1.0, low.x, low.y, low.z, high.x, high.y, high.z],
        );
        bounds
    }

    /// Forgets the boxes over a range of segments that is not empty.
    pub(super) fn forget_boxes(&mut self, segments: Range<usize>) {
        let leaf = |segment| self.layout.first_leaf() + segment / LEAF;
        let (mut first, mut last) = (leaf(segments.start), leaf(segments.end - 1));
        while first >= ROOT {
            // A node is only measured if its children are, so the climb can stop at one that is not.
            if first == last && self.array(Part::Curve, self.layout.node(first)) == [0.0] {
                break;
            }
            self.storage.clear(Part::Curve, self.layout.node(first)..self.layout.node(last + 1));
            (first, last) = (first / 2, last / 2);
        }
    }
}
