//! Chooses the next knot of a run.
//!
//! The longest segment is seldom the best: its far end is at the edge of the tolerance and heading out of it. So the
//! knot is the one from which the segment after it gets farthest.

use super::fitter::Fitter;
use super::reach::{Goal, Proven};
use super::segment::{End, Freedom, Segment, joined};
use crate::maths::smaller;

/// The first knot to be tried is this share of the way along the longest segment.
const FIRST_TRY: f64 = 0.92;
/// The shares by which a pair of segments is made longer, each for as long as that works.
const GAINS: [f64; 2] = [0.1, 0.05];
/// The shares of such a gain that the first segment may take, in the order in which they are tried.
const SHARES_OF_GAIN: [f64; 3] = [0.5, -0.5, 1.5];
const MOST_GAINS: usize = 5;

/// A segment, and the longest that is known to follow it.
pub(super) struct Advance {
    pub segment: Segment,
    pub next: Option<Proven>,
}

impl Advance {
    fn reach(&self) -> End {
        self.next.as_ref().map_or(self.segment.end, |next| next.segment.end)
    }
}

impl Fitter {
    /// Finds the segment that leaves `start`. `known` is the longest one, if that was found already.
    pub fn advance(&mut self, start: End, goal: &Goal, known: Option<Proven>) -> Option<Advance> {
        self.forget();
        let longest = known.or_else(|| self.longest(start, goal))?;
        if longest.segment.end.freedom != Freedom::Free {
            return Some(Advance { segment: longest.segment, next: None });
        }

        let segment = self.cut(&longest, FIRST_TRY)?;
        let next = self.longest(segment.end, goal);
        Some(self.lengthen(Advance { segment, next }, goal))
    }

    /// Fits both segments together, which lets their joint move and turn, to ever longer stretches.
    fn lengthen(&mut self, mut best: Advance, goal: &Goal) -> Advance {
        for gain in GAINS {
            for _ in 0..MOST_GAINS {
                let Some([segment, next]) = self.longer_pair(&best, gain, goal) else { break };
                best = Advance { segment, next: Some(self.proven(next)) };
            }
        }
        best
    }

    fn longer_pair(&mut self, best: &Advance, gain: f64, goal: &Goal) -> Option<[Segment; 2]> {
        let (start, reach) = (best.segment.start, best.reach());
        if reach.place >= goal.end.place {
            return None;
        }
        let [first, both, left] = [best.segment.end, reach, goal.end].map(|end| self.travel(&start, &end));
        let travel = if both * (1.0 + 1.5 * gain) > left { left } else { both * (1.0 + gain) };
        let end = self.end_after(&start, travel, goal);
        SHARES_OF_GAIN.into_iter().find_map(|share| {
            let first = smaller(first + share * (travel - both), goal.limit);
            let joint = self.end_after(&start, first, goal);
            if joint.place <= start.place || joint.place >= end.place || travel - first > goal.limit {
                return None;
            }
            self.fit_and_prove([Segment { start, end: joint }, Segment { start: joint, end }]).map(joined)
        })
    }
}
