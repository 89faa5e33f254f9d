//! A polyline that stays within a tolerance of a segment.

use super::{Cubic, UnitCubic, Vector};
use crate::maths::larger;
use kurbo::{CubicBez, PathEl};

/// The most halvings spent closing in on a cusp.
const MAX_DEPTH: u32 = 24;

impl Cubic {
    /// How many equal steps of the parameter keep a polyline within `tolerance`, by Wang's bound.
    pub fn steps_within(&self, tolerance: f64) -> f64 {
        let [a, b, c] = self.legs();
        (0.75 * larger((b - a).norm(), (c - b).norm()) / tolerance).sqrt()
    }

    /// Gives the polyline's vertices after the first. The last is exactly the segment's end.
    pub fn flatten(&self, tolerance: f64, vertex: &mut dyn FnMut(Vector)) {
        let unit = UnitCubic::new(self);
        // Each vertex is held back until the next is known, so that the true end can stand in for the last.
        let mut held = None;
        flatten(&unit.cubic, (tolerance / unit.scale).clamp(1e-14, 1e3), 0, &mut |at| {
            if let Some(earlier) = held.replace(at) {
                vertex(unit.origin + earlier * unit.scale);
            }
        });
        vertex(self.0[3]);
    }
}

/// Halves a segment until each part's control points lie ahead of one another along its chord. Only then does the
/// error across the chord tell the whole story: otherwise it would cut off the tip of a hairpin.
fn flatten(cubic: &Cubic, tolerance: f64, depth: u32, vertex: &mut dyn FnMut(Vector)) {
    let [start, rest @ ..] = cubic.0;
    let (end, legs) = (rest[2], cubic.legs());
    let chord = end - start;
    let square = |vector: Vector| vector.dot(vector);
    if depth == MAX_DEPTH || rest.iter().all(|&at| 4.0 * square(at - start) <= tolerance * tolerance) {
        return vertex(end);
    }
    // A leg is ahead if it goes along the chord at least half as far as it goes across it.
    let strays = |leg: &Vector| 4.0 * leg.dot(chord) * leg.dot(chord).abs() < square(leg.cross(chord));
    if end == start || legs.iter().any(strays) {
        return cubic.halves().iter().for_each(|half| flatten(half, tolerance, depth + 1, vertex));
    }
    if cubic.0.iter().all(|at| at.z == 0.0) {
        // kurbo spaces the vertices of a planar part by its curvature. Its tolerance is an estimate, which real
        // segments exceed by a fraction.
        let CubicBez { p0, p1, p2, p3 } = cubic.planar();
        return kurbo::flatten(
            [PathEl::MoveTo(p0), PathEl::CurveTo(p1, p2, p3)],
            tolerance / 2.0,
            |element| {
                if let PathEl::LineTo(at) = element {
                    vertex(at.into());
                }
            },
        );
    }
    // A straight part needs no vertices, however unevenly it is travelled.
    let is_straight =
        [legs[0], legs[2]].iter().all(|leg| square(leg.cross(chord)) <= square(chord * tolerance));
    let steps = if is_straight { 1 } else { cubic.steps_within(tolerance) as usize + 1 };
    (1..=steps).for_each(|step| vertex(cubic.position(step as f64 / steps as f64)));
}
