//! Fits the polyline between two ends, or all round a ring, a little at a time.

use super::fitter::Fitter;
use super::reach::{Goal, Proven};
use super::segment::{End, Freedom, Segment};
use crate::geometry::plane::Unit;
use std::collections::VecDeque;

/// The share of a smooth ring that one segment may span. Two cubics cannot make a circle look round.
const MOST_OF_A_RING: f64 = 0.45;
/// A pen that trembles on one spot has less travel than this. No fair curve may fit there, but a line does.
const SPOT: f64 = 2.0;
/// How many times each knot is polished. Each time, its neighbours are better placed than before.
const SWEEPS: usize = 2;

pub(super) struct RunFit {
    start: End,
    goal: Goal,
    /// While they are polished they go round, from the front to the back, and each sweep leaves them in order.
    pub segments: VecDeque<Segment>,
    /// A segment that is known to follow the last one grown.
    ahead: Option<Proven>,
    is_ring: bool,
    is_grown: bool,
    sweeps_done: usize,
    /// How many segments have yet to go round in this sweep.
    waiting: usize,
}

impl RunFit {
    fn new(start: End, end: End, limit: f64) -> Self {
        let goal = Goal { end, limit };
        Self {
            start,
            goal,
            segments: VecDeque::new(),
            ahead: None,
            is_ring: false,
            is_grown: false,
            sweeps_done: 0,
            waiting: 0,
        }
    }

    pub fn between(fitter: &Fitter, start: End, end: End) -> Self {
        let line = &fitter.line;
        // A stroke that comes round to where it began, heading the same way, is a ring to the eye.
        let travel = fitter.travel(&start, &end);
        let point = |share| line.point(line.place_between(start.place, end.place, share));
        let is_ring = (end.point - start.point).length() < 0.05 * travel
            && (point(0.05) - start.point).unit().dot((end.point - point(0.95)).unit()) > 0.7;
        Self::new(start, end, if is_ring { MOST_OF_A_RING * travel } else { f64::INFINITY })
    }

    /// Starts a ring from the middle of a trial segment, where its point and direction are surest.
    pub fn around(fitter: &mut Fitter) -> Self {
        let lap = fitter.line.lap;
        let length = fitter.line.travel_to_vertex(lap);
        let goal = Goal { end: fitter.free_end(lap as f64), limit: length / 4.0 };
        let trial = fitter.longest(fitter.free_end(0.0), &goal);
        let Some(Segment { end: start, .. }) = trial.and_then(|trial| fitter.cut(&trial, 0.5)) else {
            return Self::between(fitter, fitter.line.corner(0), fitter.line.corner(lap));
        };
        let end = End { place: start.place + lap as f64, ..start };
        Self { is_ring: true, ..Self::new(start, end, MOST_OF_A_RING * length) }
    }

    /// Where the next segment to be grown starts.
    fn front(&self) -> End {
        self.segments.back().map_or(self.start, |segment| segment.end)
    }

    /// How many edges' worth of the run is done.
    #[cfg(any(feature = "page", test))]
    pub fn progress(&self) -> f64 {
        /// The share of a run's time that growing its segments takes. Polishing them takes the rest.
        const GROWING: f64 = 0.7;
        if !self.is_grown {
            return GROWING * (self.front().place - self.start.place);
        }
        let sweeps = (self.sweeps_done + 1) as f64 - self.waiting as f64 / self.segments.len() as f64;
        (self.goal.end.place - self.start.place) * (GROWING + (1.0 - GROWING) * sweeps / SWEEPS as f64)
    }

    /// Grows or polishes one segment. Gives whether the run is done.
    pub fn step(&mut self, fitter: &mut Fitter) -> bool {
        if self.is_grown {
            self.polish(fitter);
            self.waiting -= 1;
            self.sweeps_done += usize::from(self.waiting == 0);
        } else {
            self.grow(fitter);
            self.is_grown = self.front().place >= self.goal.end.place;
        }
        if self.is_grown && self.waiting == 0 {
            self.waiting = self.segments.len();
        }
        self.is_grown && (self.sweeps_done == SWEEPS || self.segments.len() == 1)
    }

    fn grow(&mut self, fitter: &mut Fitter) {
        let (front, end) = (self.front(), self.goal.end);
        let known = self.ahead.take();
        // Segments that keep falling short of the vertices would never get to the goal.
        let is_lagging = self.segments.len() as f64 > front.place - self.start.place + 3.0;
        let rest = Segment::straight(front, end);
        let segment = if !is_lagging && let Some(advance) = fitter.advance(front, &self.goal, known) {
            self.ahead = advance.next;
            advance.segment
        } else if !is_lagging
            && fitter.travel(&front, &end) < SPOT
            && front.point != end.point
            && fitter.keeps_tolerance(&rest)
        {
            rest
        } else {
            // Both ends of this one are within the tolerance of the same edge, so all of it is.
            let vertex = front.place as usize + 1;
            Segment::straight(
                front,
                if (vertex as f64) < end.place { fitter.line.corner(vertex) } else { end },
            )
        };
        if let Some(last) = self.segments.back_mut() {
            last.end.freedom = segment.start.freedom;
        }
        self.segments.push_back(segment);
    }

    /// Improves the first two segments, and sends the first to the back.
    fn polish(&mut self, fitter: &mut Fitter) {
        let lap = fitter.line.lap as f64;
        let Some(mut first) = self.segments.pop_front() else { return };
        // The last segment of a stroke will grow. Evening it out would leave the one before too short to be final.
        let is_unfinished = fitter.is_growing && self.goal.end.place == lap;
        let follower = self
            .segments
            .front_mut()
            .filter(|_| self.is_ring || self.waiting > 1 + usize::from(is_unfinished));
        if let Some(second) = follower
            && first.end.freedom == Freedom::Joined
            && second.start.freedom == Freedom::Joined
        {
            // On a ring, the pair may run from one lap into the next.
            if self.is_ring {
                first = first.shifted(if first.start.place >= lap { -lap } else { 0.0 });
                *second = second.shifted(lap * ((first.end.place - second.start.place) / lap).round());
            }
            let pair = [first, *second];
            let travel = fitter.travel(&first.start, &second.end);
            let is_lopsided = fitter.travel(&second.start, &second.end) < 0.25 * travel;
            let may_merge =
                (is_lopsided || self.waiting <= 2) && travel <= self.goal.limit && self.sweeps_done == 0;
            if may_merge && let Some(merged) = fitter.merge(pair) {
                *second = merged;
                return;
            }
            [first, *second] = fitter.polish(pair).unwrap_or(pair);
        }
        self.segments.push_back(first);
    }
}
