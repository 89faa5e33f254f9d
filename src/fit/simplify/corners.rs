//! Tells corners from tight bends and from jitter.
//!
//! A parabola is fitted to each arm of a bend. At a corner the two meet at an angle, and at the vertex. On a smooth
//! curve they meet in line, and around a rounded corner they pass outside the vertex. In a computed drawing, far
//! smaller corners show too: the polyline turns more at one vertex than a flattened curve would.

use super::line::Polyline;
use super::noise::{ByNoise, Roughness};
use super::profile::Profile;
use crate::geometry::plane::Unit;
use crate::maths::{atan2, larger, smaller};
use kurbo::Vec2;

/// A turn of fewer radians than this, 9°, is never a corner.
const SLIGHTEST: f64 = 0.15;
/// A bend's size is its turn times its shorter arm. A corner is at least this large. Rough arms need more, as their
/// directions are less sure.
const SMALLEST: ByNoise = ByNoise(3.0, 30.0);
/// An arm of one or two edges is smooth only for want of vertices, so its bend must be too large for a smooth curve to
/// keep within the tolerance of it. That is this size for a slight turn, and less for a sharp one, down to the last.
const POLYGON: f64 = 22.0;
const POLYGON_PER_RADIAN: f64 = 12.0;
const SMALLEST_POLYGON: f64 = 12.0;
/// Smooth arms that pass this many tolerances outside the vertex belong to a rounded corner.
const ROUNDED: f64 = 0.25;
/// The arms of a tight but smooth bend are shorter than this.
const LONG_ARM: f64 = 24.0;
/// The share of a corner's turn that happens close to its vertex.
const TURN_AT_VERTEX: f64 = 0.8;
/// How close that is, by the roughness of its arms, or in a nearly clean input by the roughness of the whole.
const BLUR: ByNoise = ByNoise(1.5, 10.0);
const CLEAN_BLUR: ByNoise = ByNoise(0.2, 40.0);
/// Jitter can turn each of two rays by about two and a half times its size over their length.
const HIDDEN_PER_SLOPE: f64 = 5.0;
/// Not even a coarsely sampled curve turns by this many radians at one vertex, 69°.
const SHARP_TURN: f64 = 1.2;
/// Nor does it turn by 40° between two edges of which one is this many times as long as the other.
const BOLD_TURN: f64 = 0.7;
const UNEVEN: f64 = 1.4;
/// Nor does it turn by the slightest corner more than this many times what it does at the vertices on either side.
const TURN_RATIO: f64 = 3.0;

/// The corners among the vertices after the first and before `end`, in order, and the noise that is left between them.
pub(super) fn corners_and_noise(line: &Polyline, end: usize, roughness: &Roughness) -> (Vec<usize>, f64) {
    let bends = line.bends.windows(3).take_while(|three| three[1] < end);
    let bold: Vec<_> = bends
        .filter(|three| is_corner(line, [three[0], three[1], three[2]], roughness.usual))
        .map(|three| three[1])
        .collect();
    if roughness.is_slight() {
        // A vertex that is no landmark is too small a feature to keep.
        let landmarks = line.landmarks[1..].iter().copied().take_while(|&index| index < end);
        let all =
            merged(&bold, &landmarks.filter(|&index| is_sharp(&line.vertices, index)).collect::<Vec<_>>());
        if let Some(noise) = roughness.clean_noise(line, &all) {
            return (all, noise);
        }
    }
    let noise = roughness.noise(line, &bold);
    (bold, noise)
}

/// The indices that are in either of two ascending lists, in order.
pub(super) fn merged<'a>(mut first: &'a [usize], mut second: &'a [usize]) -> Vec<usize> {
    let mut all = Vec::new();
    while let Some(&next) = first.first().into_iter().chain(second.first()).min() {
        all.push(next);
        [first, second] = [first, second].map(|list| list.strip_prefix(&[next]).unwrap_or(list));
    }
    all
}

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
        let Profile { chord, level, tilt, bow, twist, roughness, .. } =
            Profile::new(line, bend as f64, end as f64);
        let across = chord.unit().turn_90();
        Self {
            chord,
            direction: (chord + across * (2.0 * tilt - 4.0 * bow)).unit(),
            offset: across * (level - tilt + bow * 2.0 / 3.0),
            roughness: (roughness * roughness + twist * twist * 4.0 / 175.0).sqrt(),
        }
    }
}

/// The angle by which a path turns that comes in along the ray `back` and leaves along the ray `ahead`.
fn turn(back: Vec2, ahead: Vec2) -> f64 {
    atan2(back.cross(ahead).abs(), -back.dot(ahead))
}

/// Judges the middle one of three neighbouring bends, in a polyline of this usual roughness.
fn is_corner(line: &Polyline, [before, bend, after]: [usize; 3], usual: f64) -> bool {
    let (back, ahead) = (Arm::new(line, bend, before), Arm::new(line, bend, after));
    let angle = turn(back.direction, ahead.direction);
    let roughness = (back.roughness + ahead.roughness) / 2.0;

    let is_sparse = bend - before < 3 || after - bend < 3;
    let sparse = if is_sparse { larger(POLYGON - POLYGON_PER_RADIAN * angle, SMALLEST_POLYGON) } else { 0.0 };
    let length = smaller(back.chord.length(), ahead.chord.length());
    if angle < SLIGHTEST || angle * length < larger(SMALLEST.at(roughness), sparse) {
        return false;
    }

    let side = back.chord.cross(ahead.chord).signum();
    let outside = side * (ahead.direction.cross(ahead.offset) - back.direction.cross(back.offset)) / 2.0;
    if outside > ROUNDED + roughness {
        return false;
    }

    let blur = BLUR.at(roughness);
    // A thousandth of an arm is too little to see, however many tolerances it is.
    let radius = smaller(CLEAN_BLUR.at(usual), blur) + length / 1000.0;
    let travel = line.travel_to_vertex(bend);
    let ray = |travel| line.point(line.place(travel, before as f64, after as f64)) - line.vertices[bend];
    // Between long arms, jitter may still hide some of the turn.
    let hidden = if length > LONG_ARM { HIDDEN_PER_SLOPE * roughness / blur } else { 0.0 };
    // The chords turn a little more than a corner between curved arms does.
    let whole = larger(angle, 0.9 * turn(back.chord, ahead.chord));
    turn(ray(travel - radius), ray(travel + radius)) + hidden >= TURN_AT_VERTEX * whole
}

/// Whether a computed drawing has a corner at this vertex.
fn is_sharp(vertices: &[Vec2], index: usize) -> bool {
    // The turn at a vertex, and whether that alone makes it a corner.
    let [before, (angle, is_plain), after] = [index - 1, index, index + 1].map(|i| {
        let Some(&[before, vertex, after]) = vertices.get(i.wrapping_sub(1)..i + 2) else {
            return (0.0, false);
        };
        let (back, ahead) = (before - vertex, after - vertex);
        let ratio = back.length() / ahead.length();
        let angle = turn(back, ahead);
        (angle, angle > if larger(ratio, 1.0 / ratio) > UNEVEN { BOLD_TURN } else { SHARP_TURN })
    });
    // A neighbour that is itself a corner says nothing of the curve between the two.
    let [before, after] = [before, after].map(|(angle, is_plain)| if is_plain { 0.0 } else { angle });
    is_plain || angle > SLIGHTEST + TURN_RATIO * larger(before, after)
}
