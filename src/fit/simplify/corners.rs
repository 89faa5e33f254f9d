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

/// A bend's size is its turn times its shorter arm. A smooth curve can keep within the tolerance of a polygon up to
/// this size, so a slight turn must be larger to be a corner. A sharper one needs less, down to the smallest.
const POLYGON: f64 = 16.0;
const POLYGON_PER_RADIAN: f64 = 12.0;
const SMALLEST: f64 = 6.0;
/// Rough arms need more, as their directions are less sure.
const SIZE_PER_ROUGHNESS: f64 = 20.0;
/// So does an arm of one or two edges, which is smooth only for want of vertices.
const SPARSE_DOUBT: f64 = 6.0;
/// Smooth arms that pass this many tolerances outside the vertex belong to a rounded corner.
const ROUNDED: f64 = 0.25;
/// The arms of a tight but smooth bend are shorter than this.
const LONG_ARM: f64 = 24.0;
/// The share of a corner's turn that happens close to its vertex.
const TURN_AT_VERTEX: f64 = 0.7;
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
/// Nor does it turn by this much more than a multiple of what it does at the vertices on either side.
const SUDDEN_TURN: f64 = 0.15;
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
        let all = merged(&bold, landmarks.filter(|&index| is_sharp(&line.vertices, index)));
        if let Some(noise) = roughness.clean_noise(line, &all) {
            return (all, noise);
        }
    }
    let noise = roughness.noise(line, &bold);
    (bold, noise)
}

/// Two ascending lists as one, without repeats.
pub(super) fn merged(first: &[usize], second: impl Iterator<Item = usize>) -> Vec<usize> {
    let (mut all, mut first) = (Vec::new(), first.iter().copied().peekable());
    for index in second {
        all.extend(std::iter::from_fn(|| first.next_if(|&earlier| earlier <= index)));
        all.push(index);
    }
    all.extend(first);
    all.dedup();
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

    let doubt = if bend - before < 3 || after - bend < 3 { SPARSE_DOUBT } else { 0.0 };
    let length = smaller(back.chord.length(), ahead.chord.length());
    if angle * length
        < larger(POLYGON - POLYGON_PER_RADIAN * angle, SMALLEST) + SIZE_PER_ROUGHNESS * roughness + doubt
    {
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
    is_plain || angle > SUDDEN_TURN + TURN_RATIO * larger(before, after)
}
