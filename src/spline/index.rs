//! A binary tree of lengths and boxes over the segments. A node is measured when first asked for, and forgotten
//! when a segment under it changes.

use super::Spline;
use super::store::{LEAF, NODE};
use crate::geometry::segment::{self, NOWHERE, Unit};
use kurbo::Rect;
use std::ops::Range;

pub(super) const ROOT: usize = 1;
/// Where a node's box starts, after its length.
const BOX: usize = 2;

impl Spline {
    /// The arc length.
    pub fn length(&self) -> f64 {
        self.node_length(ROOT)
    }

    /// The smallest box that holds the curve. Without points it is [`Rect::ZERO`].
    pub fn bounds(&self) -> Rect {
        if self.segment_count() > 0 {
            return self.node_bounds(ROOT);
        }
        Rect::from_origin_size(segment::point(self.point(0)), (0.0, 0.0))
    }

    /// The segments of a leaf, or `None` for a node with children.
    pub(super) fn leaf(&self, node: usize) -> Option<Range<usize>> {
        let (first, count) = (node.checked_sub(self.layout.leaves)? * LEAF, self.segment_count());
        Some(first.min(count)..count.min(first + LEAF))
    }

    fn node_length(&self, node: usize) -> f64 {
        if let [1.0, length] = self.store.array(self.layout.node(node)) {
            return length;
        }
        let length = match self.leaf(node) {
            None => self.node_length(2 * node) + self.node_length(2 * node + 1),
            Some(segments) => {
                let mut lengths = [0.0; LEAF];
                self.each_segment(segments.clone(), |i, cubic| lengths[i % LEAF] = Unit::new(cubic).length());
                self.store.write(self.layout.length(segments.start), &lengths[..segments.len()]);
                lengths.iter().sum()
            }
        };
        self.store.write(self.layout.node(node), &[1.0, length]);
        length
    }

    pub(super) fn node_bounds(&self, node: usize) -> Rect {
        if let [1.0, x0, y0, x1, y1] = self.store.array(self.layout.node(node) + BOX) {
            return Rect { x0, y0, x1, y1 };
        }
        let mut bounds = NOWHERE;
        match self.leaf(node) {
            None => bounds = self.node_bounds(2 * node).union(self.node_bounds(2 * node + 1)),
            Some(segments) => {
                self.each_segment(segments, |_, cubic| bounds = bounds.union(segment::bounds(cubic)))
            }
        }
        self.store.write(self.layout.node(node) + BOX, &[1.0, bounds.x0, bounds.y0, bounds.x1, bounds.y1]);
        bounds
    }

    /// The segment that a distance inside the curve's length falls in, and how far into it.
    pub(super) fn find_length(&self, mut distance: f64) -> (usize, f64) {
        let mut node = ROOT;
        let segments = loop {
            if let Some(segments) = self.leaf(node) {
                break segments;
            }
            let left = self.node_length(2 * node);
            // Rounding must not carry the search into the empty part of the tree.
            let goes_right = distance >= left && self.node_length(2 * node + 1) > 0.0;
            distance -= if goes_right { left } else { 0.0 };
            node = 2 * node + usize::from(goes_right);
        };
        let mut lengths = [0.0; LEAF];
        self.store.read(self.layout.length(segments.start), &mut lengths[..segments.len()]);
        let mut index = segments.start;
        while index + 1 < segments.end && distance >= lengths[index % LEAF] {
            distance -= lengths[index % LEAF];
            index += 1;
        }
        (index, distance)
    }

    /// Forgets what was measured over a range of segments.
    pub(super) fn forget(&self, segments: Range<usize>) {
        if segments.is_empty() {
            return;
        }
        let leaf = |segment| self.layout.leaves + segment / LEAF;
        let (mut first, mut last) = (leaf(segments.start), leaf(segments.end - 1));
        let mut nodes = Vec::new();
        while first >= ROOT {
            nodes.resize(NODE * (last + 1 - first), 0.0);
            self.store.read(self.layout.node(first), &mut nodes);
            // A node is only known if its children are, so nothing above these is.
            if nodes.chunks(NODE).all(|node| node[0] == 0.0 && node[BOX] == 0.0) {
                break;
            }
            nodes.fill(0.0);
            self.store.write(self.layout.node(first), &nodes);
            (first, last) = (first / 2, last / 2);
        }
    }
}
