//! Finished segments in the user's units, and the knots and options that draw them.

use super::SimplifiedCurve;
use super::job::Ends;
use crate::fit::Input;
use crate::{Knot, Options};

/// A segment in the user's units. It ends where the next one starts.
pub(super) struct Piece {
    /// The place on the polyline at which it starts.
    pub place: f64,
    pub start: [f64; 2],
    pub leaving: [f64; 2],
    pub arriving: [f64; 2],
    /// Whether each of its ends is a corner.
    pub corners: [bool; 2],
}

impl Piece {
    /// The edge of the polyline that leaves vertex `index`.
    pub fn straight(index: usize, start: [f64; 2], end: [f64; 2]) -> Self {
        let [x, y] = [(end[0] - start[0]) / 3.0, (end[1] - start[1]) / 3.0];
        Self { place: index as f64, start, leaving: [x, y], arriving: [-x, -y], corners: [true; 2] }
    }
}

/// A knot at which a new curve joins one that is drawn already.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Join {
    pub point: [f64; 2],
    /// The drawn curve's handle there.
    pub handle: [f64; 2],
    pub is_corner: bool,
}

pub(super) fn curve(pieces: &[Piece], input: &Input, ends: Ends) -> SimplifiedCurve {
    let count = input.points.len();
    let (is_closed, [before, after]) = match ends {
        Ends::Closed => (true, [None; 2]),
        Ends::Open(joins) => (false, joins),
    };
    let index = |piece: &Piece| {
        let [behind, nearest] = [0.0, 0.5].map(|half| input.indices[(piece.place + half) as usize % count]);
        // A ring's last knot may be nearest to its first point. The indices are to ascend all the same.
        behind.max(nearest)
    };
    let (mut points, mut indices) = (Vec::new(), Vec::new());
    for piece in pieces {
        points.push(piece.start);
        indices.push(index(piece));
    }
    if count > 0 && (!is_closed || pieces.is_empty()) {
        points.push(after.map_or(input.points[count - 1], |join| join.point));
        indices.push(input.indices[count - 1]);
    }
    if let Some(join) = before {
        points[0] = join.point;
    }

    let side = |join: Option<Join>| join.map(|join| (join.handle, join.is_corner));
    let knot = |i: usize| {
        let behind = if i > 0 { pieces.get(i - 1) } else { pieces.last().filter(|_| is_closed) };
        let arriving = behind.map(|piece| (piece.arriving, piece.corners[1])).or(side(before));
        let leaving = pieces.get(i).map(|piece| (piece.leaving, piece.corners[0])).or(side(after));
        // Adding zero turns −0 into 0, which is what JSON would make of it.
        let pin = |([x, y], _): ([f64; 2], bool)| vec![x + 0.0, y + 0.0];
        let corner = arriving.zip(leaving).is_some_and(|(arriving, leaving)| arriving.1 || leaving.1);
        (i, Knot { corner, handle_in: arriving.map(pin), handle_out: leaving.map(pin), ..Knot::default() })
    };
    let mut options = Options::default().closed(is_closed);
    if !pieces.is_empty() {
        options.at = (0..points.len()).map(knot).collect();
    }
    SimplifiedCurve { points, options, indices }
}
