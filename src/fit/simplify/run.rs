//! Fits the polyline from one corner to the next, or all round a ring that has none, a little at a time.

use super::fitter::Fitter;
use super::segment::{End, Freedom, Segment};

/// The share of a smooth ring that one segment may span. Two cubics cannot make a circle look round.
const MOST_OF_A_RING: f64 = 0.45;
/// The share of a run's time that growing its segments takes. Polishing them takes the rest.
#[cfg(feature = "page")]
const GROWING_SHARE: f64 = 0.7;

pub(super) struct Run {
    start: End,
    goal: End,
    /// The most travel that one segment may span.
    limit: f64,
    /// The segments that are grown but not polished, from `waiting` on.
    grown: Vec<Segment>,
    waiting: usize,
    polished: Vec<Segment>,
}

impl Run {
    fn new(start: End, goal: End, limit: f64) -> Self {
        Self { start, goal, limit, grown: Vec::new(), waiting: 0, polished: Vec::new() }
    }

    pub fn between(fitter: &Fitter, from: usize, to: usize) -> Self {
        let [start, goal] = [from, to].map(|index| End::corner(index as f64, fitter.line.vertices[index]));
        Self::new(start, goal, f64::INFINITY)
    }

    /// Starts a ring of `lap` edges from the middle of a trial segment, where its point and direction are surest.
    pub fn around(fitter: &mut Fitter, lap: usize) -> Self {
        let length = fitter.line.travel_to_vertex(lap);
        let Some(trial) = fitter.longest(fitter.free_end(0.0), fitter.free_end(lap as f64), length / 4.0)
        else {
            return Self::between(fitter, 0, lap);
        };
        let start = fitter.cut(&trial, 0.5)[1].start;
        Self::new(start, End { place: start.place + lap as f64, ..start }, MOST_OF_A_RING * length)
    }

    /// Where the next segment to be grown starts.
    fn front(&self) -> End {
        self.grown.last().map_or(self.start, |segment| segment.end)
    }

    /// How many edges' worth of the run is done.
    #[cfg(feature = "page")]
    pub fn progress(&self) -> f64 {
        let polished = self.grown[..self.waiting].last().map_or(self.start, |segment| segment.end);
        GROWING_SHARE * self.front().place + (1.0 - GROWING_SHARE) * polished.place - self.start.place
    }

    /// Grows or polishes one segment. Gives whether the run is done.
    pub fn step(&mut self, fitter: &mut Fitter) -> bool {
        if self.front().place < self.goal.place {
            self.grow(fitter);
        } else {
            let next = self.grown[self.waiting];
            self.waiting += 1;
            self.polish(fitter, next, self.waiting == self.grown.len());
        }
        self.waiting == self.grown.len()
    }

    fn grow(&mut self, fitter: &mut Fitter) {
        let (front, goal) = (self.front(), self.goal);
        let is_whole = self.grown.is_empty() && front.freedom == Freedom::Corner;
        let straight = if is_whole { fitter.straight(front, goal) } else { None };
        // Segments that keep falling short of the vertices would never get to the goal.
        let is_lagging = self.grown.len() as f64 > front.place - self.start.place + 3.0;
        let found =
            straight.or_else(|| if is_lagging { None } else { fitter.next_segment(front, goal, self.limit) });
        let segment = found.unwrap_or_else(|| {
            // Both ends of this one are within the tolerance of the same edge, so all of it is.
            let place = front.place.floor() + 1.0;
            let end = if place < goal.place { End::corner(place, fitter.line.point(place)) } else { goal };
            Segment::straight(front, end)
        });
        if let Some(last) = self.grown.last_mut() {
            last.end.freedom = segment.start.freedom;
        }
        self.grown.push(segment);
    }

    /// Appends a segment to the polished ones, and improves it together with the one before.
    fn polish(&mut self, fitter: &mut Fitter, next: Segment, is_last: bool) {
        let Some(previous) = self.polished.pop_if(|_| next.start.freedom == Freedom::Joined) else {
            return self.polished.push(next);
        };
        let pair = [previous, next];
        let travel = fitter.travel(&previous.start, &next.end);
        let is_lopsided = fitter.travel(&next.start, &next.end) < 0.25 * travel;
        if (is_last || is_lopsided)
            && travel <= self.limit
            && let Some(merged) = fitter.merge(pair)
        {
            return self.polished.push(merged);
        }
        self.polished.extend(fitter.polish(pair).unwrap_or(pair));
    }

    /// Appends the finished run to `segments`. It has no more of them than it has edges.
    pub fn finish(mut self, fitter: &mut Fitter, segments: &mut Vec<Segment>) {
        let edges = (self.goal.place - self.start.place).round();
        if self.start.freedom == Freedom::Joined {
            self.close(fitter, edges);
        }
        if self.polished.len() as f64 <= edges {
            return segments.append(&mut self.polished);
        }
        let vertex = |index: usize| End::corner(index as f64, fitter.line.vertices[index]);
        let first = self.start.place as usize;
        segments.extend((first..first + edges as usize).map(|i| Segment::straight(vertex(i), vertex(i + 1))));
    }

    /// Treats the knot that a ring started from like any other, so that it leaves no seam.
    fn close(&mut self, fitter: &mut Fitter, lap: f64) {
        let mut first = self.polished.remove(0);
        first.start.place = self.goal.place;
        first.end.place += lap;
        if let Some(last) = self.polished.last_mut() {
            if last.end.freedom == Freedom::Corner || first.start.freedom == Freedom::Corner {
                (last.end.freedom, first.start.freedom) = (Freedom::Corner, Freedom::Corner);
            }
        }
        self.polish(fitter, first, true);
    }
}
