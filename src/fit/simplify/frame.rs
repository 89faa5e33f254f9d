//! Between the user's units and the fit's, in which the tolerance is 1.

use super::segment::{End, Freedom, Segment};
use super::vector::{Vector, larger, smaller};
use crate::Knot;

/// The share of the tolerance that the fit uses. The rest is for the rounding of path text.
const USED_SHARE: f64 = 0.995;

/// The box around some points.
pub(super) struct Bounds {
    low: [f64; 2],
    high: [f64; 2],
}

impl Bounds {
    pub fn new(points: &[[f64; 2]]) -> Self {
        let first = points.first().copied().unwrap_or_default();
        let (mut low, mut high) = (first, first);
        for &[x, y] in points {
            low = [smaller(x, low[0]), smaller(y, low[1])];
            high = [larger(x, high[0]), larger(y, high[1])];
        }
        Self { low, high }
    }

    pub fn diagonal(&self) -> f64 {
        let (width, height) = (self.high[0] - self.low[0], self.high[1] - self.low[1]);
        // Dividing first keeps the squares of a tiny box from vanishing.
        let side = larger(larger(width, height), f64::MIN_POSITIVE);
        side * Vector { x: width / side, y: height / side }.length()
    }
}

#[derive(Clone, Copy)]
pub(super) struct Frame {
    origin: [f64; 2],
    unit: f64,
}

impl Frame {
    /// Gives nothing if rounding would use up the tolerance, so that only the polyline itself can keep it.
    pub fn new(bounds: &Bounds, tolerance: f64) -> Option<Self> {
        let diagonal = bounds.diagonal();
        let largest =
            bounds.low.iter().chain(&bounds.high).fold(0.0, |most, value| larger(most, value.abs()));
        let rounding = f64::EPSILON * (2.0 * largest + 64.0 * diagonal) + 1e-300;
        // Any tolerance beyond the size of the drawing allows the same curves.
        let unit = smaller(tolerance, 2.0 * diagonal) * USED_SHARE - rounding;
        (unit > rounding / 4.0).then_some(Self { origin: bounds.low, unit })
    }

    pub fn enter(&self, [x, y]: [f64; 2]) -> Vector {
        Vector { x: (x - self.origin[0]) / self.unit, y: (y - self.origin[1]) / self.unit }
    }

    /// An end's point in the user's units. One that lies on a vertex of `source` is exactly that vertex.
    fn leave(&self, end: &End, source: &[[f64; 2]]) -> [f64; 2] {
        let vertex = source[end.place as usize % source.len()];
        if self.enter(vertex) == end.point {
            return vertex;
        }
        [self.origin[0] + end.point.x * self.unit, self.origin[1] + end.point.y * self.unit]
    }

    /// A segment in the user's units.
    pub fn piece(&self, segment: &Segment, source: &[[f64; 2]]) -> Piece {
        let handle = |end: &End, sign: f64| {
            let Vector { x, y } = end.direction * (sign * end.handle * self.unit);
            [x, y]
        };
        Piece {
            start: self.leave(&segment.start, source),
            leaving: handle(&segment.start, 1.0),
            arriving: handle(&segment.end, -1.0),
            starts_at_corner: segment.start.freedom == Freedom::Corner,
        }
    }
}

/// A segment in the user's units. It ends where the next one starts.
pub(super) struct Piece {
    pub start: [f64; 2],
    pub leaving: [f64; 2],
    pub arriving: [f64; 2],
    pub starts_at_corner: bool,
}

impl Piece {
    pub fn straight(start: [f64; 2], end: [f64; 2]) -> Self {
        let [x, y] = [(end[0] - start[0]) / 3.0, (end[1] - start[1]) / 3.0];
        Self { start, leaving: [x, y], arriving: [-x, -y], starts_at_corner: true }
    }
}

/// The settings of the knot between two pieces. An end of an open curve has only one.
pub(super) fn knot(before: Option<&Piece>, after: Option<&Piece>) -> Knot {
    // Adding zero turns −0 into 0, which is what JSON would make of it.
    let pin = |[x, y]: [f64; 2]| vec![x + 0.0, y + 0.0];
    Knot {
        corner: before.is_some() && after.is_some_and(|piece| piece.starts_at_corner),
        handle_in: before.map(|piece| pin(piece.arriving)),
        handle_out: after.map(|piece| pin(piece.leaving)),
        ..Knot::default()
    }
}
