//! Tells corners from tight bends and from jitter.
//!
//! A parabola is fitted to each arm of a bend. At a corner the two meet at an angle, and at the vertex. On a smooth
//! curve they meet in line, and around a rounded corner they pass outside the vertex.

use super::line::Polyline;
use crate::geometry::plane::Unit;
use crate::maths::{atan2, larger, smaller};
use kurbo::Vec2;

const ARM_SAMPLES: usize = 10;
/// Arms that pass this many tolerances outside the vertex belong to a rounded corner.
const ROUNDED: f64 = 0.45;
/// The arms of a tight but smooth bend are shorter than this.
const LONG_ARM: f64 = 24.0;

/// The polyline on one side of a bend, as far as the next bend.
struct Arm {
    /// From the bend to the arm's far end.
    chord: Vec2,
    /// The parabola's direction at the bend, pointing away from it.
    direction: Vec2,
    /// The parabola's offset from the vertex.
    offset: Vec2,
    /// The root mean square distance of the polyline from the parabola.
    roughness: f64,
}

impl Arm {
    fn new(line: &Polyline, bend: usize, end: usize) -> Self {
        let vertex = line.vertices[bend];
        let chord = line.vertices[end] - vertex;
        let along = chord.unit();
        let (near, far) = (line.travel_to_vertex(bend), line.travel_to_vertex(end));
        let (low, high) = (bend.min(end) as f64, bend.max(end) as f64);

        // Over evenly spaced u from −1 to 1, the terms 1, u and u² − mean(u²) can be fitted one by one.
        let count = ARM_SAMPLES as f64;
        let mean_square = (1.0 - 1.0 / (count * count)) / 3.0;
        let (mut sums, mut norms, mut squares) = ([0.0; 3], [0.0; 3], 0.0);
        for i in 0..ARM_SAMPLES {
            let share = (i as f64 + 0.5) / count;
            let height = along.cross(line.point(line.place(near + (far - near) * share, low, high)) - vertex);
            let u = 2.0 * share - 1.0;
            for (k, term) in [1.0, u, u * u - mean_square].into_iter().enumerate() {
                sums[k] += term * height;
                norms[k] += term * term;
            }
            squares += height * height;
        }
        let [level, tilt, bow] = [sums[0] / norms[0], sums[1] / norms[1], sums[2] / norms[2]];
        let unexplained = squares - level * sums[0] - tilt * sums[1] - bow * sums[2];
        Self {
            chord,
            direction: (chord + along.turn_90() * (2.0 * tilt - 4.0 * bow)).unit(),
            offset: along.turn_90() * (level - tilt + bow * (1.0 - mean_square)),
            roughness: (larger(unexplained, 0.0) / (count - 3.0)).sqrt(),
        }
    }
}

/// The angle by which a path turns that comes in along the ray `back` and leaves along the ray `ahead`.
fn turn(back: Vec2, ahead: Vec2) -> f64 {
    atan2(back.cross(ahead).abs(), -back.dot(ahead))
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Bend {
    Smooth,
    /// It is sharp, but too small or too rough to be sure of. It becomes a corner only if that helps the fit.
    Kink,
    Corner,
}

/// Judges the middle one of three neighbouring bends.
pub(super) fn judge(line: &Polyline, [before, bend, after]: [usize; 3]) -> Bend {
    let (back, ahead) = (Arm::new(line, bend, before), Arm::new(line, bend, after));
    let angle = turn(back.direction, ahead.direction);
    let roughness = (back.roughness + ahead.roughness) / 2.0;

    // A smooth curve can keep within the tolerance of a polygon while its sides times its turns stay below 16. So
    // a slight turn needs long arms, a sharp one less, and rough arms need more, as their directions are less sure.
    let needed = larger(16.0 - 12.0 * angle, 4.0) + 16.0 * roughness;
    let length = smaller(back.chord.length(), ahead.chord.length());
    let size = angle * length;
    if size < needed {
        return Bend::Smooth;
    }

    let side = back.chord.cross(ahead.chord).signum();
    let outside = side * (ahead.direction.cross(ahead.offset) - back.direction.cross(back.offset)) / 2.0;
    if outside > ROUNDED + 1.5 * roughness {
        return Bend::Smooth;
    }

    // Most of the turn must happen close to the vertex. Between long arms, jitter may hide some of it.
    let (travel, radius) = (line.travel_to_vertex(bend), 1.5 + 10.0 * roughness + 0.001 * length);
    let ray = |travel| line.point(line.place(travel, before as f64, after as f64)) - line.vertices[bend];
    let hidden = if length > LONG_ARM { 5.0 * roughness / radius } else { 0.0 };
    let whole = larger(angle, 0.9 * turn(back.chord, ahead.chord));
    if turn(ray(travel - radius), ray(travel + radius)) + hidden < 0.6 * whole {
        return Bend::Smooth;
    }

    // An arm of one or two edges is smooth only for want of vertices.
    let doubt = if bend - before < 3 || after - bend < 3 { 6.0 } else { 0.0 };
    if size < needed + doubt + 25.0 * roughness { Bend::Kink } else { Bend::Corner }
}
