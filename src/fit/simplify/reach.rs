//! Finds the longest segment from a knot.

use super::fitter::Fitter;
use super::segment::{End, Segment};
use super::verify::Match;
use crate::maths::{larger, smaller};

/// A segment that has less travel than this, and does not pass a vertex, is not worth having.
const SHORTEST: f64 = 0.5;
/// The search is over when a stretch that fails is less than this many times as long as one that fits.
const PRECISION: f64 = 1.25;

/// Where a run ends, and the most travel that one of its segments may span.
#[derive(Clone, Copy)]
pub(super) struct Goal {
    pub end: End,
    pub limit: f64,
}

/// A segment that keeps the tolerance, with the matches that prove it.
pub(super) struct Proven {
    pub segment: Segment,
    matches: Vec<Match>,
}

impl Fitter {
    /// Pairs the segment that was proven last with its proof.
    pub fn proven(&self, segment: Segment) -> Proven {
        Proven { segment, matches: self.verifier.matches.clone() }
    }

    /// The goal's end if it is within `travel` of `start`, and otherwise a free end that far on.
    pub fn end_after(&self, start: &End, travel: f64, goal: &Goal) -> End {
        let place = self.line.place(self.line.travel(start.place) + travel, start.place, goal.end.place);
        // Rounding can make either test hold without the other.
        if travel >= self.travel(start, &goal.end) || place >= goal.end.place {
            goal.end
        } else {
            self.free_end(place)
        }
    }

    /// The longest segment from `start` that the search finds.
    pub fn longest(&mut self, start: End, goal: &Goal) -> Option<Proven> {
        let to_vertex = self.line.travel_to_vertex(start.place as usize + 1) - self.line.travel(start.place);
        let shortest = larger(smaller(to_vertex, SHORTEST), 1e-6);
        let limit = smaller(larger(self.horizon, 4.0 * shortest), goal.limit);
        let limit = smaller(limit, self.travel(&start, &goal.end));
        if limit <= 0.0 {
            return None;
        }
        let stretch =
            |fitter: &Self, travel| [Segment { start, end: fitter.end_after(&start, travel, goal) }];

        // The search looks only at samples. It grows or shrinks the stretch until it has one that fits and one that
        // does not, and then narrows the gap between them.
        let (mut fits, mut fails) = (0.0, f64::INFINITY);
        let mut best = None;
        let mut travel = larger(self.likely_travel(start.place), shortest);
        let mut growth = 1.4;
        loop {
            if travel * PRECISION > limit && fails > limit {
                travel = limit;
            }
            let mut segment = stretch(self, travel);
            if self.fit(&mut segment) {
                (fits, best) = (travel, Some(segment));
                self.samples.swap(0, 1);
            } else {
                fails = travel;
            }
            if fits == limit || fails < PRECISION * fits || fails <= shortest {
                break;
            }
            travel = match fits {
                0.0 => fails / growth,
                _ if fails > limit => fits * growth,
                _ => (fits * fails).sqrt(),
            };
            growth = smaller(growth * 1.2, 3.0);
        }

        // If the samples have missed something, the stretch shrinks ever faster until a proof holds.
        self.samples.swap(0, 1);
        let mut best = best.filter(|segment| self.prove(segment));
        let mut shrink = 0.9;
        self.horizon *= 2.0;
        while best.is_none() && fits > shortest {
            best = self.fit_and_prove(stretch(self, fits));
            if shrink < 0.75 {
                self.horizon = 4.0 * fits;
            }
            (fits, shrink) = (fits * shrink, larger(shrink - 0.1, 0.4));
        }
        best.filter(|[segment]| segment.end.place > start.place).map(|[segment]| self.proven(segment))
    }

    /// A first guess at how far a segment from `place` will reach: a cubic can follow a few bends.
    fn likely_travel(&self, place: f64) -> f64 {
        let bends = &self.line.bends;
        let next = bends.partition_point(|&bend| bend <= place as usize);
        self.line.travel_to_vertex(bends[(next + 2).min(bends.len() - 1)]) - self.line.travel(place)
    }

    /// The first part of a segment, up to about this share of its travel.
    pub fn cut(&self, proven: &Proven, share: f64) -> Option<Segment> {
        let place = self.line.place_between(proven.segment.start.place, proven.segment.end.place, share);
        self.cut_at(proven, place).map(|[part, _]| part)
    }

    /// The same curve as two segments, joined at the match that is nearest to a place.
    pub fn cut_at(&self, Proven { segment, matches }: &Proven, place: f64) -> Option<[Segment; 2]> {
        let travel = self.line.travel(place);
        let after = matches.partition_point(|found| found.place < place).clamp(1, matches.len() - 1);
        let error = |index: usize| (self.line.travel(matches[index].place) - travel).abs();
        let found = matches[if error(after - 1) < error(after) { after - 1 } else { after }];
        let parts = segment.split(found.t, found.place);
        (found.place > segment.start.place && parts[0].end.handle > 0.0).then_some(parts)
    }
}
