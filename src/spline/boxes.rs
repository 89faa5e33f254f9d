//! A binary tree of boxes over the segments. A node is measured when it is first asked for, and forgotten when a
//! segment under it changes.

use super::Curve;
use super::layout::{LEAF, NODE};
use super::storage::Part;
use crate::geometry::{Extent, Vector};
use std::ops::Range;

pub(super) const ROOT: usize = 1;

impl Curve {
    /// The smallest box that holds the curve, which is empty if it has no points.
    pub(super) fn extent(&self) -> Extent {
        match self.segment_count() {
            0 if self.is_present(0) => Extent::around(self.point(0)),
            _ => self.node_extent(ROOT),
        }
    }

    /// The smallest box that holds the curve, or just the origin if it has no points.
    pub fn bounds(&self) -> Extent {
        let extent = self.extent();
        if extent.is_empty() { Extent::around(Vector::ZERO) } else { extent }
    }

    /// The segments of a leaf, or `None` for a node with children.
    pub(super) fn leaf(&self, node: usize) -> Option<Range<usize>> {
        let (first, count) = (node.checked_sub(self.layout.first_leaf())? * LEAF, self.segment_count());
        Some(first.min(count)..count.min(first + LEAF))
    }

    pub(super) fn node_extent(&self, node: usize) -> Extent {
        let [is_measured, corners @ ..] = self.array::<NODE>(Part::Curve, self.layout.node(node));
        if is_measured != 0.0 {
            return Extent { low: Vector::of(&corners[..3]), high: Vector::of(&corners[3..]) };
        }
        let mut extent = Extent::EMPTY;
        match self.leaf(node) {
            None => extent = self.node_extent(2 * node).union(&self.node_extent(2 * node + 1)),
            Some(segments) => self.each_segment(segments, &mut |_, cubic| {
                if !cubic.is_gap() {
                    extent = extent.union(&cubic.bounds());
                } else if let Some((end, _)) = cubic.drawn_end() {
                    extent = extent.union(&Extent::around(end));
                }
            }),
        }
        let Extent { low, high } = extent;
        self.storage.write(
            Part::Curve,
            self.layout.node(node),
            &[1.0, low.x, low.y, low.z, high.x, high.y, high.z],
        );
        extent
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
