//! One unbroken shape: its knots, and the control points between them.

use crate::MAX_COORDINATE;
use crate::parse::{Quantity, Reading, Space};
use kurbo::{Affine, Point, Rect};

#[derive(Default)]
pub(in crate::parse) struct Outline {
    knots: Vec<Point>,
    /// The two control points of each curved segment, after the index of the knot where it starts.
    curves: Vec<(usize, [Point; 2])>,
    pub(super) is_closed: bool,
}

impl Outline {
    pub(super) fn len(&self) -> usize {
        self.knots.len()
    }

    /// Adds the first knot, or a straight segment.
    pub(super) fn line_to(&mut self, knot: Point) {
        self.knots.push(knot);
    }

    pub(super) fn curve_to(&mut self, controls: [Point; 2], knot: Point) {
        self.curves.push((self.knots.len() - 1, controls));
        self.knots.push(knot);
    }

    /// Editors round each relative step, so a loop can end a hair from its start. That is made exact.
    pub(super) fn close(&mut self) {
        self.is_closed = true;
        let [first, .., last] = self.knots[..] else { return };
        let size = self
            .knots
            .iter()
            .fold(Rect::from_points(first, first), |bounds, &knot| bounds.union_pt(knot))
            .size();
        let gap = last - first;
        if gap.x.abs().max(gap.y.abs()) <= 1e-5 * size.max_side() {
            self.knots.pop();
            self.knots.push(first);
        }
    }

    /// Moves every point, and tells whether they are all still in range.
    pub(super) fn transform(&mut self, transform: Affine) -> bool {
        let mut points =
            self.knots.iter_mut().chain(self.curves.iter_mut().flat_map(|(_, controls)| controls));
        points.all(|point| {
            *point = transform * *point;
            point.x.abs() <= MAX_COORDINATE && point.y.abs() <= MAX_COORDINATE
        })
    }

    /// `axes` says which coordinate to give as x, and which as y. Handles take much memory, and only the page `wants_handles`.
    pub fn reading(&self, axes: [usize; 2], wants_handles: bool) -> Reading {
        let pair = |point: Point| axes.map(|axis| [point.x, point.y][axis] + 0.0);
        let handles = (wants_handles && !self.curves.is_empty())
            .then(|| self.handles().into_iter().map(|both| both.map(pair)).collect());
        Reading {
            points: self.knots.iter().copied().map(pair).collect(),
            columns: axes,
            names: [None, None],
            quantities: [Quantity::Number; 2],
            space: Space::Svg,
            is_closed: self.is_closed,
            handles,
        }
    }

    /// The control points before and after each knot.
    fn handles(&self) -> Vec<[Point; 2]> {
        let (knots, last) = (&self.knots, self.knots.len() - 1);
        let mut handles: Vec<[Point; 2]> = knots.iter().map(|&knot| [knot; 2]).collect();
        let mut curves = self.curves.iter().peekable();
        for start in 0..last + usize::from(self.is_closed) {
            let end = (start + 1) % knots.len();
            let thirds = [1.0, 2.0].map(|third| knots[start] + (knots[end] - knots[start]) * third / 3.0);
            [handles[start][1], handles[end][0]] =
                curves.next_if(|curve| curve.0 == start).map_or(thirds, |curve| curve.1);
        }
        // Where the last knot is the first again, they are one knot with one pair of handles.
        if knots[0] == knots[last] {
            let joined = [handles[last][0], handles[0][1]];
            (handles[0], handles[last]) = (joined, joined);
        }
        handles
    }
}
