//! Improves two neighbouring segments. Growth leaves each at the edge of the tolerance, and the last one short.

use super::fitter::{Fitter, align};
use super::refine::{Misses, guess, relax};
use super::segment::{Segment, joined};
use crate::maths::{larger, smaller, within};

const MOST_SAMPLES: usize = 40;
const STEPS: usize = 4;
/// Where least squares misses by this much, as on most of a coast, sliding the joint will not mend it.
const HOPELESS: f64 = 1.25;
/// How many other places a joint tries, and how far off the first is at least, as a share of the shorter segment.
const SLIDES: usize = 3;
const FIRST_STRIDE: f64 = 0.3;

/// A least-squares fit of a pair, with its joint at a share of their travel.
#[derive(Clone, Copy)]
struct Trial {
    share: f64,
    pair: [Segment; 2],
    misses: Misses,
}

impl Trial {
    /// Lower is better. Straying counts most. Where jitter hides which of two is nearer, the more even one wins.
    fn score(&self) -> f64 {
        self.misses.typical * (1.0 + 3.0 * (self.share - 0.5).powi(2))
            + 10.0 * larger(self.misses.worst - 0.95, 0.0)
    }
}

impl Fitter {
    /// One segment in place of two, if there is one.
    pub fn merge(&mut self, [first, second]: [Segment; 2]) -> Option<Segment> {
        self.forget();
        self.fit_and_prove([Segment { start: first.start, end: second.end }]).map(|[merged]| merged)
    }

    /// The pair with the least squared distance from the polyline, if that keeps the tolerance too. Its joint slides
    /// to where it does most good.
    pub fn polish(&mut self, pair: [Segment; 2]) -> Option<[Segment; 2]> {
        let [first, second] = pair;
        let share = self.travel(&first.start, &first.end) / self.travel(&first.start, &second.end);
        let mut best = self.least_squares(pair, share);
        if best.misses.worst > HOPELESS {
            return None;
        }
        let mut kept = self.samples.clone();
        // The joint goes on while that helps, and then turns back with a shorter stride. It starts towards the middle.
        let to_middle = (0.5 - share).abs() / smaller(share, 1.0 - share);
        let mut stride = within(to_middle, FIRST_STRIDE, 0.9).copysign(0.5 - share);
        for _ in 0..SLIDES {
            let trial = self.least_squares(pair, best.share + stride * smaller(best.share, 1.0 - best.share));
            if trial.score() < best.score() {
                best = trial;
                std::mem::swap(&mut kept, &mut self.samples);
            } else {
                stride *= -0.6;
            }
        }
        self.samples = kept;
        (best.misses.worst <= 1.0 && self.are_fair(&best.pair) && self.prove(&best.pair))
            .then(|| joined(best.pair))
    }

    fn least_squares(&mut self, [first, second]: [Segment; 2], share: f64) -> Trial {
        let joint = self.free_end(self.line.place_between(first.start.place, second.end.place, share));
        let mut pair = [Segment { end: joint, ..first }, Segment { start: joint, ..second }];
        for (segment, samples) in pair.iter_mut().zip(&mut self.samples) {
            samples.take_evenly(&self.line, segment.start.place, segment.end.place, MOST_SAMPLES);
            guess(segment, samples);
            self.work += 2 * STEPS * samples.list.len();
        }
        align(&mut pair);
        let misses = relax(&mut pair, &mut self.samples, STEPS);
        Trial { share, pair, misses }
    }
}
