//! Proves that a segment keeps the tolerance, both ways and in order.
//!
//! Every vertex and sample is matched with a parameter, in ascending order. If each pair is within the tolerance,
//! and so is each piece of curve between two pairs of its piece of edge, then two walkers can go along the polyline
//! and the curve without turning back or parting by more. That is, the Fréchet distance is within the tolerance.

use super::line::Polyline;
use super::samples::{Samples, put_in_order};
use super::segment::{Polynomial, Segment};
use crate::maths::{larger, within};
use kurbo::Vec2;

/// The check stops once it has found this many faults, so that a hopeless segment costs little.
const MOST_FAULTS: usize = 8;
const MOST_HALVINGS: u32 = 6;

/// A place on the polyline, and the parameter of the curve that is matched with it.
#[derive(Clone, Copy)]
pub(super) struct Match {
    pub place: f64,
    pub t: f64,
}

#[derive(Default)]
pub(super) struct Verifier {
    /// After a success, the segment can be cut at any of these, and both parts keep the tolerance.
    pub matches: Vec<Match>,
    /// After a failure, some of the places that are too far from the curve.
    pub faults: Vec<f64>,
    /// Room for `put_in_order`.
    leads: Vec<f64>,
}

/// A match, with the points on both sides of it.
#[derive(Clone, Copy)]
struct Leash {
    t: f64,
    on_line: Vec2,
    on_curve: Vec2,
    velocity: Vec2,
    length: f64,
}

impl Leash {
    #[inline(always)]
    fn new(cubic: &Polynomial, t: f64, on_line: Vec2) -> Self {
        let (on_curve, velocity) = cubic.at(t);
        Self { t, on_line, on_curve, velocity, length: (on_line - on_curve).length() }
    }
}

impl Verifier {
    /// `samples` are those that the segment was fitted to. Their parameters are the first guess for the rest.
    pub fn verify(&mut self, line: &Polyline, segment: &Segment, samples: &Samples) -> bool {
        let cubic = segment.cubic();
        self.faults.clear();
        self.match_vertices(line, &cubic, samples);
        if self.faults.is_empty() {
            self.walk(line, &cubic);
        }
        self.faults.is_empty()
    }

    /// Fills `matches`, and notes the worst vertex between each two samples if it is out of reach.
    fn match_vertices(&mut self, line: &Polyline, cubic: &Polynomial, samples: &Samples) {
        self.matches.clear();
        let (from, to) = (samples.list[0].place, samples.list[samples.list.len() - 1].place);
        self.matches.reserve((to - from) as usize + samples.list.len() + 1);
        self.matches.push(Match { place: samples.list[0].place, t: 0.0 });
        for pair in samples.list.windows(2) {
            let (before, after) = (&pair[0], &pair[1]);
            let pace = (after.t - before.t) / larger(after.travel - before.travel, 1e-100);
            let (mut worst, mut fault) = (1.0, None);
            for index in before.place as usize + 1..after.place.ceil() as usize {
                let vertex = line.vertices[index];
                let mut t =
                    cubic.approach(vertex, before.t + (line.travel_to_vertex(index) - before.travel) * pace);
                if (vertex - cubic.at(t).0).hypot2() > 0.8 {
                    t = cubic.approach(vertex, cubic.approach(vertex, t));
                    let square = (vertex - cubic.at(t).0).hypot2();
                    if square > worst {
                        (worst, fault) = (square, Some(index as f64));
                    }
                }
                self.matches.push(Match { place: index as f64, t });
            }
            self.matches.push(Match { place: after.place, t: after.t });
            self.faults.extend(fault);
            if self.faults.len() == MOST_FAULTS {
                return;
            }
        }
        put_in_order(&mut self.matches, |found| &mut found.t, &mut self.leads);
    }

    /// Checks every match, and the curve between each and the next.
    fn walk(&mut self, line: &Polyline, cubic: &Polynomial) {
        let bow = cubic.greatest_acceleration() / 8.0;
        let mut before = Leash::new(cubic, 0.0, line.point(self.matches[0].place));
        for pair in self.matches.windows(2) {
            let after = Leash::new(cubic, pair[1].t, line.point(pair[1].place));
            // A short piece of curve cannot bow far from its chord, which settles nearly all of a dense polyline.
            let width = after.t - before.t;
            if !(larger(before.length, after.length) + bow * width * width <= 1.0
                || follows(cubic, &before, &after, 0))
            {
                if after.length > 1.0 {
                    self.faults.push(pair[1].place);
                } else if before.length <= 1.0 || self.faults.is_empty() {
                    self.faults.push((pair[0].place + pair[1].place) / 2.0);
                }
                if self.faults.len() == MOST_FAULTS {
                    return;
                }
            }
            before = after;
        }
    }
}

/// Whether the curve between two leashes is sure to follow the straight line between their other ends.
fn follows(cubic: &Polynomial, before: &Leash, after: &Leash, halvings: u32) -> bool {
    if !(before.length <= 1.0 && after.length <= 1.0) {
        return false;
    }
    // Take a point that moves along the edge as a cubic too, with its controls as near to the curve's as the edge
    // allows. It never turns back, and its offset from the curve is a cubic, which stays within its own controls.
    let third = (after.t - before.t) / 3.0;
    let edge = after.on_line - before.on_line;
    let scale = 1.0 / larger(edge.hypot2(), 1e-200);
    let nearest =
        |point: Vec2| before.on_line + edge * within((point - before.on_line).dot(edge) * scale, 0.0, 1.0);
    let is_near = |control: Vec2| (control - nearest(control)).hypot2() <= 1.0;
    if is_near(before.on_curve + before.velocity * third) && is_near(after.on_curve - after.velocity * third)
    {
        return true;
    }
    let t = (before.t + after.t) / 2.0;
    let middle = Leash::new(cubic, t, nearest(cubic.at(t).0));
    halvings < MOST_HALVINGS
        && follows(cubic, before, &middle, halvings + 1)
        && follows(cubic, &middle, after, halvings + 1)
}
