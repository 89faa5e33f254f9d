//! Between the user's units and the fit's, in which the tolerance is 1.

use super::segment::{End, Freedom, Segment};
use crate::Knot;
use crate::maths::{larger, smaller};
use kurbo::{Rect, Vec2};

/// The share of the tolerance that the fit uses. The rest is for the rounding of path text.
const USED_SHARE: f64 = 0.995;

pub(super) fn diagonal(bounds: Rect) -> f64 {
    // Dividing first keeps the squares of a tiny box from vanishing.
    let side = larger(larger(bounds.width(), bounds.height()), f64::MIN_POSITIVE);
    side * Vec2::new(bounds.width() / side, bounds.height() / side).length()
}

#[derive(Clone, Copy)]
pub(super) struct Frame {
    origin: [f64; 2],
    unit: f64,
}

impl Frame {
    /// Gives nothing if rounding would use up the tolerance, so that only the polyline itself can keep it.
    pub fn new(bounds: Rect, tolerance: f64) -> Option<Self> {
        let diagonal = diagonal(bounds);
        let largest = [bounds.x0, bounds.y0, bounds.x1, bounds.y1]
            .iter()
            .fold(0.0, |most, value| larger(most, value.abs()));
        let rounding = f64::EPSILON * (2.0 * largest + 64.0 * diagonal) + 1e-300;
        // Any tolerance beyond the size of the drawing allows the same curves.
        let unit = smaller(tolerance, 2.0 * diagonal) * USED_SHARE - rounding;
        (unit > rounding / 4.0).then_some(Self { origin: [bounds.x0, bounds.y0], unit })
    }

    pub fn enter(&self, [x, y]: [f64; 2]) -> Vec2 {
        Vec2 { x: (x - self.origin[0]) / self.unit, y: (y - self.origin[1]) / self.unit }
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
            let Vec2 { x, y } = end.direction * (sign * end.handle * self.unit);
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
