//! Finds the straight edges that the input really has.
//!
//! Every smooth curve is nearly straight for a while, so being straight is not enough. An edge also ends abruptly: the
//! polyline gets well clear of its line within a distance that is short beside the edge itself.

use super::line::Polyline;
use super::noise::ByNoise;
use super::profile::Profile;
use super::segment::{End, Freedom, Segment};
use super::skeleton::farthest;
use crate::geometry::plane::Unit;
use crate::maths::{larger, smaller};
use kurbo::Vec2;

/// From corner to corner, a stretch is an edge if it keeps this near to its chord. The rest is for noise's peaks.
const WHOLE_STRAY: ByNoise = ByNoise(0.1, 6.0);
/// Any other stretch must be this long, or chance would make it straight.
const SHORTEST: ByNoise = ByNoise(5.0, 25.0);
/// It may curve by this much, as a slow tremor does, but never by most of the tolerance.
const CURVING: ByNoise = ByNoise(0.15, 10.0);
const MOST_CURVING: f64 = 0.6;
/// The polyline is well clear of a line at a distance that noise does not reach, nor two steps of a grid.
const CLEAR: ByNoise = ByNoise(0.04, 8.0);
/// That distance is also this many times the stretch's own curving, so that a smooth curve is slow to get there.
const CLEAR_PER_CURVING: f64 = 12.0;
/// Beyond this, the next edge of a small shape would be in the way.
const MOST_CLEAR: f64 = 2.0;
/// The share of an edge's length within which the polyline must get clear. A point of inflection needs twice that.
const LONGEST_RAMP: f64 = 0.4;
/// How many times a seed is fitted. An edge stays as it is, and a stretch of a smooth curve shrinks away.
const ROUNDS: usize = 3;
/// Two edges meet at a corner if a vertex is this near to where they cross, and they stop within this much travel.
const AT_CROSSING: ByNoise = ByNoise(0.02, 4.0);
const WIDEST_MEETING: f64 = 10.0;

/// A straight stretch of the polyline, and the line of least squares along it.
#[derive(Clone, Copy)]
pub(super) struct StraightEdge {
    pub from: f64,
    pub to: f64,
    pub point: Vec2,
    pub direction: Vec2,
}

impl StraightEdge {
    /// Whether it overlaps an earlier edge by less than a quarter of either.
    fn follows(&self, earlier: &Self, line: &Polyline) -> bool {
        line.place_between(self.from, self.to, 0.25) > earlier.to
            && line.place_between(earlier.from, earlier.to, 0.75) < self.from
    }

    /// The straight segment from one place to another. It goes through any corner that is given for an end.
    pub fn segment(&self, line: &Polyline, places: [f64; 2], corners: [Option<End>; 2]) -> Segment {
        let [a, b] = places
            .map(|place| self.point + self.direction * self.direction.dot(line.point(place) - self.point));
        // A line that is held at one end fits best if it crosses the axis two thirds of the way along.
        let [a, b] = match corners {
            [Some(first), Some(last)] => [first.point, last.point],
            [Some(first), None] => [first.point, b + (a - first.point) / 2.0],
            [None, Some(last)] => [a + (b - last.point) / 2.0, last.point],
            [None, None] => [a, b],
        };
        let Segment { start, end } = Segment::straight(End::corner(places[0], a), End::corner(places[1], b));
        let [first, last] = corners.map(|corner| corner.map_or(Freedom::Joined, |corner| corner.freedom));
        Segment { start: start.with(first), end: end.with(last) }
    }
}

/// Where an edge stops.
struct Stop {
    place: f64,
    /// The travel from there to the first vertex that is well clear of the line. It is 0 at a corner.
    ramp: f64,
}

/// The edges between two corners, in order. Neighbours may overlap a little.
pub(super) fn edges(line: &Polyline, [from, to]: [usize; 2], noise: f64) -> Vec<StraightEdge> {
    if farthest(&line.vertices, from, to).0 <= smaller(WHOLE_STRAY.at(noise), 1.0) {
        let (point, chord) = (line.vertices[from], line.vertices[to] - line.vertices[from]);
        return vec![StraightEdge { from: from as f64, to: to as f64, point, direction: chord.unit() }];
    }
    let mut found: Vec<StraightEdge> = Vec::new();
    // A stretch between two bends is the best seed in noise. One between two landmarks finds a short, clean edge.
    for coarse in seeds(&line.bends, from, to) {
        let mut try_seed = |[a, b]: [usize; 2]| {
            let middle = line.place_between(a as f64, b as f64, 0.5);
            if found.last().is_some_and(|last| last.to > middle) {
                return false;
            }
            let edge = grow(line, [a, b], [from, to], noise)
                .filter(|edge| found.last().is_none_or(|last| edge.follows(last, line)));
            found.extend(edge);
            edge.is_some()
        };
        if !try_seed(coarse) {
            seeds(&line.landmarks, coarse[0], coarse[1])
                .filter(|&fine| fine != coarse)
                .for_each(|fine| _ = try_seed(fine));
        }
    }
    found
}

/// The stretches into which the vertices of a skeleton cut the polyline between two vertices.
fn seeds(skeleton: &[usize], from: usize, to: usize) -> impl Iterator<Item = [usize; 2]> {
    let after = &skeleton[skeleton.partition_point(|&index| index <= from)..];
    let ends = after.iter().copied().take_while(move |&index| index < to).chain([to]);
    ends.scan(from, |start, end| Some([std::mem::replace(start, end), end]))
}

/// Fits a line to the middle of a seed, finds where the polyline leaves it, and repeats with that stretch.
fn grow(line: &Polyline, seed: [usize; 2], corners: [usize; 2], noise: f64) -> Option<StraightEdge> {
    let [mut from, mut to] = seed.map(|index| index as f64);
    let shortest = SHORTEST.at(noise);
    let horizon = 4.0 * (line.travel(to) - line.travel(from));
    for round in (0..ROUNDS).rev() {
        if line.travel(to) - line.travel(from) <= shortest {
            break;
        }
        let profile = Profile::of_middle(line, from, to);
        let (point, direction) = profile.axis();
        let (noise, curving) = (larger(noise, profile.roughness), profile.curving());
        let clear = smaller(CLEAR.at(noise) + CLEAR_PER_CURVING * curving, MOST_CLEAR);
        let middle = line.place_between(from, to, 0.5);
        let first = stop(line, middle, corners[0], (point, -direction), clear, horizon)?;
        let last = stop(line, middle, corners[1], (point, direction), clear, horizon)?;
        let is_settled = (first.place, last.place) == (from, to);
        (from, to) = (first.place, last.place);
        if round == 0 || is_settled {
            let length = line.travel(to) - line.travel(from);
            let is_edge = length > shortest
                && curving <= smaller(CURVING.at(noise), MOST_CURVING)
                && larger(first.ramp, last.ramp) <= LONGEST_RAMP * length;
            return is_edge.then_some(StraightEdge { from, to, point, direction });
        }
    }
    None
}

/// Walks from `middle` towards a corner until the polyline is `clear` of a ray. Gives nothing if that takes more
/// travel than `horizon`, which keeps the search for all edges linear.
fn stop(
    line: &Polyline,
    middle: f64,
    corner: usize,
    (point, direction): (Vec2, Vec2),
    clear: f64,
    horizon: f64,
) -> Option<Stop> {
    let is_forward = corner as f64 > middle;
    let start = line.travel(middle);
    let mut index = if is_forward { middle as usize + 1 } else { (middle.ceil() as usize).max(1) - 1 };
    // These are the farthest point along the ray, the last vertex, and the last travel at a quarter of `clear`.
    let (mut lead, mut before, mut near) = (0.0, (start, 0.0), start);
    loop {
        let (offset, travel) = (line.vertices[index] - point, line.travel_to_vertex(index));
        lead = larger(lead, direction.dot(offset));
        let away = larger(direction.cross(offset).abs(), lead - direction.dot(offset));
        let reaching = |level: f64| {
            before.0 + (travel - before.0) * smaller((level - before.1) / (away - before.1), 1.0)
        };
        if before.1 <= clear / 4.0 {
            near = if away > clear / 4.0 { reaching(clear / 4.0) } else { travel };
        }
        if index == corner && away <= clear / 2.0 {
            return Some(Stop { place: corner as f64, ramp: 0.0 });
        }
        if index == corner || away > clear {
            // An arc that leaves a line is a quarter as far from it at half the distance.
            let left = 2.0 * near - if away > clear { reaching(clear) } else { travel };
            let [low, high] = if is_forward { [middle, corner as f64] } else { [corner as f64, middle] };
            return Some(Stop { place: line.place(left, low, high), ramp: (travel - left).abs() });
        }
        if (travel - start).abs() > horizon {
            return None;
        }
        before = (travel, away);
        index = if is_forward { index + 1 } else { index - 1 };
    }
}

/// The corners that noise hid, in order: those at which two straight edges meet.
pub(super) fn hidden_corners(line: &Polyline, known: &[usize], noise: f64) -> Vec<usize> {
    let (mut found, mut from) = (Vec::new(), 0);
    for &to in known.iter().chain([&line.lap]) {
        if to > from {
            let edges = edges(line, [from, to], noise);
            found.extend(edges.windows(2).filter_map(|pair| meeting(line, &pair[0], &pair[1], noise)));
        }
        from = to;
    }
    found
}

/// The vertex at which two edges meet, unless the polyline turns from one to the other well inside their crossing.
fn meeting(line: &Polyline, first: &StraightEdge, second: &StraightEdge, noise: f64) -> Option<usize> {
    let sine = first.direction.cross(second.direction);
    let crossing =
        first.point + first.direction * ((second.point - first.point).cross(second.direction) / sine);
    let gap = line.travel(second.from) - line.travel(first.to);
    // Edges that are nearly parallel could cross anywhere.
    if sine.abs() < 0.1 || gap > WIDEST_MEETING {
        return None;
    }
    let [from, to] = [first, second].map(|edge| line.place_between(edge.from, edge.to, 0.5));
    let place = line.nearest(crossing, from, to);
    let vertex = place.round() as usize;
    ((line.vertices[vertex] - crossing).length() <= AT_CROSSING.at(noise)).then_some(vertex)
}
