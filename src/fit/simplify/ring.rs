//! Where a closed curve starts: for the fit, and then for the caller.

use super::frame::Frame;
use super::line::bends;
use super::segment::Segment;
use super::skeleton::farthest;
use crate::fit::Input;
use crate::knots::rounding::is_ring;
use kurbo::Vec2;

/// As `rotate_left`, which adds most of a kilobyte to the wasm for each type that it is used on.
#[inline(never)]
pub(super) fn rotate<T>(items: &mut [T], first: usize) {
    for part in [0..first, first..items.len(), 0..items.len()] {
        items[part].reverse();
    }
}

/// Closes the vertices, and turns them and the input to start at the boldest bend, since the first is always taken
/// for one.
pub(super) fn turn(vertices: &mut Vec<Vec2>, input: &mut Input) {
    let lap = vertices.len();
    vertices.push(vertices[0]);
    let mut boldest = (0.0, 0);
    for three in bends(vertices).windows(3) {
        let found = farthest(vertices, three[0], three[2]);
        if found.0 > boldest.0 {
            boldest = found;
        }
    }
    rotate(&mut vertices[..lap], boldest.1);
    vertices[lap] = vertices[0];
    rotate(&mut input.points, boldest.1);
    rotate(&mut input.indices, boldest.1);
}

/// Starts the finished ring at its first knot from the caller's first point on.
pub(super) fn restart(segments: &mut Vec<Segment>, frame: Frame, input: &Input) {
    let start_first = |segments: &mut [Segment]| {
        let order = |i: usize| {
            let place = segments[i].start.place;
            input.indices[place as usize % input.indices.len()] as f64 + place.fract()
        };
        let start = (0..segments.len()).min_by(|&a, &b| order(a).total_cmp(&order(b)));
        rotate(segments, start.unwrap_or(0));
    };
    start_first(segments);

    // If the segment that closes the curve is itself a loop, its knot would be read as only closing a ring, and the
    // loop would not be drawn. So it is halved: twice if it passes through that knot again at its middle.
    for _ in 0..2 {
        let knots = segments.iter().map(|segment| frame.piece(segment, &input.points).start);
        if is_ring(knots.collect::<Vec<_>>().as_flattened(), 2)
            && let Some(last) = segments.pop()
        {
            segments.extend_from_slice(&last.halves());
            start_first(segments);
        }
    }
}
