//! Between the user's units and the fit's, in which the tolerance is 1.

use super::pieces::{Join, Piece};
use super::segment::{End, Freedom, Segment};
use crate::geometry::plane::Unit;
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

    /// The end at vertex `index` that joins a drawn curve, which lies before it if `side` is −1 and after it if 1.
    pub fn end(&self, Join { point, handle: [x, y], is_corner }: Join, index: usize, side: f64) -> End {
        let direction = Vec2::new(side * x / self.unit, side * y / self.unit).unit();
        let freedom = if is_corner { Freedom::Corner } else { Freedom::Joined };
        End { direction, freedom, ..End::corner(index as f64, self.enter(point)) }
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
            place: segment.start.place,
            start: self.leave(&segment.start, source),
            leaving: handle(&segment.start, 1.0),
            arriving: handle(&segment.end, -1.0),
            corners: [segment.start, segment.end].map(|end| end.freedom == Freedom::Corner),
        }
    }
}
