//! Picks the vertices that give a polyline its shape, by the test of Douglas and Peucker (1973).
//!
//! Their recursion from the two ends can take quadratic time, so this walks forward from each kept vertex instead.

use crate::geometry::plane::Unit;
use crate::maths::{larger, within};
use kurbo::Vec2;

/// The indices of the ends, and of enough vertices between that the chords stray by about `slack` at most.
pub(super) fn skeleton(vertices: &[Vec2], slack: f64) -> Vec<usize> {
    let last = vertices.len() - 1;
    let mut kept = vec![0];
    let mut from = 0;
    let mut stride = 1;
    while from < last {
        let to = next_vertex(vertices, from, stride, slack);
        kept.push(to);
        (from, stride) = (to, to - from);
    }
    kept
}

/// Doubles the chord from `from` until it strays, and then cuts it back to its farthest vertex until it does not.
fn next_vertex(vertices: &[Vec2], from: usize, stride: usize, slack: f64) -> usize {
    let last = vertices.len() - 1;
    let mut sound = from + 1;
    let mut to = last.min(from + 2 * stride);
    let mut is_growing = true;
    loop {
        let (stray, vertex) = farthest(vertices, from, to);
        if stray > slack {
            (to, is_growing) = (vertex, false);
        } else if is_growing && to < last {
            (sound, to) = (to, last.min(from + 2 * (to - from)));
        } else {
            // Keeping a fair share of what was scanned is what makes the whole walk linear.
            return if 8 * (to - from) < sound - from { sound } else { to };
        }
    }
}

/// Moves each inner vertex of a skeleton to the one that stands out most between its neighbours, which is where a
/// corner would be, and drops it if that is by less than `slack`.
pub(super) fn settle(vertices: &[Vec2], skeleton: &[usize], slack: f64) -> Vec<usize> {
    let mut kept = vec![0];
    let mut dropped = 0;
    for &next in skeleton.iter().skip(2) {
        let (stray, vertex) = farthest(vertices, kept[kept.len() - 1], next);
        // Each drop lengthens the next scan, so only a few in a row are allowed.
        if stray > slack || dropped == 8 {
            kept.push(vertex);
            dropped = 0;
        } else {
            dropped += 1;
        }
    }
    kept.push(vertices.len() - 1);
    kept
}

/// Replaces two neighbours by one vertex wherever that will do. With jitter, two often end up astride a corner, and
/// each keeps the other from moving onto it.
pub(super) fn unite(vertices: &[Vec2], skeleton: &[usize], slack: f64) -> Vec<usize> {
    let mut kept = vec![0];
    let mut index = 1;
    while index < skeleton.len() {
        let before = kept[kept.len() - 1];
        let single = skeleton.get(index + 2).and_then(|&after| {
            let (_, vertex) = farthest(vertices, before, after);
            let will_do =
                farthest(vertices, before, vertex).0 <= slack && farthest(vertices, vertex, after).0 <= slack;
            will_do.then_some(vertex)
        });
        kept.push(single.unwrap_or(skeleton[index]));
        index += if single.is_some() { 2 } else { 1 };
    }
    kept
}

/// How far the polyline strays from the chord between two vertices, and the vertex between them that does so.
/// Running backwards along the chord counts as straying, at the vertex where it turned back.
pub(super) fn farthest(vertices: &[Vec2], from: usize, to: usize) -> (f64, usize) {
    let start = vertices[from];
    let chord = vertices[to] - start;
    let (direction, length) = (chord.unit(), chord.length());
    let (mut worst, mut worst_at) = (0.0, 0);
    let (mut lead, mut lead_at) = (0.0, 0);
    let (mut retreat, mut retreat_at) = (0.0, 0);
    for (i, &vertex) in vertices[from + 1..to].iter().enumerate() {
        let offset = vertex - start;
        let (along, across) = (direction.dot(offset), direction.cross(offset));
        let beyond = along - within(along, 0.0, length);
        let square = across * across + beyond * beyond;
        if square > worst {
            (worst, worst_at) = (square, i);
        }
        if along > lead {
            (lead, lead_at) = (along, i);
        } else if lead - along > retreat {
            (retreat, retreat_at) = (lead - along, lead_at);
        }
    }
    let worst = worst.sqrt();
    (larger(worst, retreat), from + 1 + if retreat > 2.0 * worst { retreat_at } else { worst_at })
}
