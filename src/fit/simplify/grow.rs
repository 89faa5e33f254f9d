//! Finds the longest segment from a knot.

use super::fitter::Fitter;
use super::segment::{End, Freedom, Segment};
use super::vector::{larger, smaller};

/// A segment with less travel than this is not worth having.
const SHORTEST: f64 = 0.5;

impl Fitter {
    /// The longest proven segment from `start` that the search finds, of at most `limit` in travel. It ends at
    /// `goal` if it can, and otherwise at a free end.
    pub fn longest(&mut self, start: End, goal: End, limit: f64) -> Option<Segment> {
        self.forget();
        let (origin, whole) = (self.line.travel(start.place), self.travel(&start, &goal));
        let stretch = |fitter: &Self, travel: f64| {
            let place = || fitter.line.place(origin + travel, start.place, goal.place);
            [Segment { start, end: if travel >= whole { goal } else { fitter.free_end(place()) } }]
        };
        let limit = smaller(limit, whole);

        // The search looks only at samples. It grows or shrinks the stretch until it has one that fits and one that
        // does not, and then narrows the gap between them.
        let (mut fits, mut fails) = (0.0, f64::INFINITY);
        let mut best = None;
        let mut travel = larger(self.likely_travel(start.place), SHORTEST);
        let mut growth = 1.4;
        loop {
            if travel * 1.25 > limit && fails > limit {
                travel = limit;
            }
            let mut segment = stretch(self, travel);
            if self.fit(&mut segment) {
                (fits, best) = (travel, Some(segment));
                self.samples.swap(0, 1);
            } else {
                fails = travel;
            }
            if fits == limit || fails < 1.12 * fits || fails <= SHORTEST {
                break;
            }
            travel = match best {
                None => fails / growth,
                Some(_) if fails > limit => fits * growth,
                Some(_) => (fits * fails).sqrt(),
            };
            growth = smaller(growth * 1.2, 3.0);
        }

        self.samples.swap(0, 1);
        let mut best = best.filter(|segment| self.prove(segment));
        let mut shrink = 0.9;
        while best.is_none() && fits > 0.0 {
            best = self.fit_and_prove(stretch(self, fits));
            fits = if fits > SHORTEST { fits * shrink } else { 0.0 };
            shrink = larger(shrink - 0.1, 0.5);
        }
        best.map(|[segment]| segment).filter(|segment| segment.end.place > start.place)
    }

    /// A first guess at how far a segment from `place` will reach: a cubic can follow a few bends.
    fn likely_travel(&self, place: f64) -> f64 {
        let bends = &self.line.bends;
        let next = bends.partition_point(|&bend| bend <= place as usize);
        self.line.travel_to_vertex(bends[(next + 2).min(bends.len() - 1)]) - self.line.travel(place)
    }

    /// Cuts the segment that was proven last, at about this share of its travel.
    pub fn cut(&self, segment: &Segment, share: f64) -> [Segment; 2] {
        let (from, to) = (segment.start.place, segment.end.place);
        let travel = self.line.travel(from) + share * self.travel(&segment.start, &segment.end);
        let wanted = self.line.place(travel, from, to);
        let inner = &self.verifier.matches[1..self.verifier.matches.len() - 1];
        let after = inner.partition_point(|found| found.place < wanted).min(inner.len() - 1);
        let error = |index: usize| (self.line.travel(inner[index].place) - travel).abs();
        let found = inner[if after > 0 && error(after - 1) < error(after) { after - 1 } else { after }];
        segment.split(found.t, found.place)
    }

    /// The next segment of a run, with an end that the one after it can start from.
    pub fn next_segment(&mut self, start: End, goal: End, limit: f64) -> Option<Segment> {
        let segment = self.longest(start, goal, limit)?;
        if segment.end.freedom != Freedom::Free {
            return Some(segment);
        }
        // The far end of the longest segment is at the edge of the tolerance and heading out of it. A little way
        // back, the curve has been shaped by what comes next.
        let [kept, _] = self.cut(&segment, 0.85);
        (kept.end.place > start.place && kept.end.place < goal.place && kept.end.handle > 0.0).then_some(kept)
    }
}
