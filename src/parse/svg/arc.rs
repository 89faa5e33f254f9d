//! An elliptical arc as cubics, by the SVG specification's conversion from end points to a centre.
//!
//! kurbo has this too, but with Rust's own trigonometry, which would add a tenth to the download.

use crate::maths::{atan2, cos, sin};
use kurbo::{Affine, Point, SvgArc, Vec2};
use std::f64::consts::{FRAC_PI_2, TAU};

/// The two control points and the end of each piece, which turns a quarter at most. There are none if the arc is
/// straight.
pub(super) fn to_cubics(arc: &SvgArc) -> Vec<[Point; 3]> {
    let (cosine, sine, rx, ry) =
        (cos(arc.x_rotation), sin(arc.x_rotation), arc.radii.x.abs(), arc.radii.y.abs());
    // The work is done where the ellipse is the unit circle, and the chord's middle is the origin.
    let half = (arc.to - arc.from) / 2.0;
    let half = Vec2::new((cosine * half.x + sine * half.y) / rx, (cosine * half.y - sine * half.x) / ry);
    // Radii too short to span the chord grow until they do.
    let growth = half.hypot2().sqrt().max(1.0);
    let (half, rx, ry) = (half / growth, rx * growth, ry * growth);
    let side = if arc.large_arc == arc.sweep { -1.0 } else { 1.0 };
    let reach = if growth > 1.0 { 0.0 } else { (1.0 / half.hypot2() - 1.0).max(0.0).sqrt() };
    let centre = Vec2::new(-half.y, half.x) * side * reach;
    let short_turn = 2.0 * atan2(half.hypot2().sqrt(), centre.hypot2().sqrt());
    let turn = if arc.large_arc { TAU - short_turn } else { short_turn };
    if !(turn > 0.0 && centre.is_finite()) {
        return Vec::new();
    }

    let count = (turn / FRAC_PI_2 - 1e-9).ceil().max(1.0) as usize;
    let step = turn / count as f64 * if arc.sweep { 1.0 } else { -1.0 };
    let handle = 4.0 / 3.0 * sin(step / 4.0) / cos(step / 4.0);
    let to_picture = Affine::new([cosine * rx, sine * rx, -sine * ry, cosine * ry, 0.0, 0.0]);
    let stretched = |vector: Vec2| (to_picture * vector.to_point()).to_vec2();
    let tangent = |radius: Vec2| stretched(Vec2::new(-radius.y, radius.x) * handle);
    // Quarter turns are made exact, so that a circle's knots are the round numbers that its author meant.
    let rotation = match (step.abs() - FRAC_PI_2).abs() < 1e-12 {
        true => Vec2::new(0.0, step.signum()),
        false => Vec2::new(cos(step), sin(step)),
    };
    let (mut start, mut radius) = (arc.from, -half - centre);
    let piece = |index| {
        let next = Vec2::new(
            radius.x * rotation.x - radius.y * rotation.y,
            radius.x * rotation.y + radius.y * rotation.x,
        );
        let end = if index == count { arc.to } else { start + stretched(next - radius) };
        let piece = [start + tangent(radius), end - tangent(next), end];
        (start, radius) = (end, next);
        piece
    };
    (1..=count).map(piece).collect()
}
