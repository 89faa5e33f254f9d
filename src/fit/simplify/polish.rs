//! Improves two neighbouring segments. Growth leaves each at the edge of the tolerance, and the last one short.

use super::fitter::{Fitter, align};
use super::refine::{guess, relax};
use super::segment::{Freedom, Segment};

const MOST_SAMPLES: usize = 48;

impl Fitter {
    /// One segment in place of two, if there is one.
    pub fn merge(&mut self, [first, second]: [Segment; 2]) -> Option<Segment> {
        self.forget();
        self.fit_and_prove([Segment { start: first.start, end: second.end }]).map(|[merged]| merged)
    }

    /// The pair with the least squared distance from the polyline, if that keeps the tolerance too.
    pub fn polish(&mut self, pair: [Segment; 2]) -> Option<[Segment; 2]> {
        let [first, second] = pair;
        let (mut best, mut error) = self.least_squares(pair, first.end.place);
        let (before, after) =
            (self.travel(&first.start, &first.end), self.travel(&second.start, &second.end));
        if error < 1.0 && (before > 1.25 * after || after > 1.25 * before) {
            let middle = self.line.travel(first.start.place) + (before + after) / 2.0;
            let kept = self.samples.clone();
            let (even, even_error) =
                self.least_squares(pair, self.line.place(middle, first.start.place, second.end.place));
            if even_error < error {
                (best, error) = (even, even_error);
            } else {
                self.samples = kept;
            }
        }
        (error < 1.0 && self.prove(&best)).then(|| with_joint(best, Freedom::Joined))
    }

    /// Fits the pair with its joint at `place`. Gives its typical miss too, or infinity if a sample is out of reach.
    fn least_squares(&mut self, [first, second]: [Segment; 2], place: f64) -> ([Segment; 2], f64) {
        let joint = self.free_end(place);
        let mut pair = [Segment { end: joint, ..first }, Segment { start: joint, ..second }];
        let steps = 4;
        for (segment, samples) in pair.iter_mut().zip(&mut self.samples) {
            samples.take_evenly(&self.line, segment.start.place, segment.end.place, MOST_SAMPLES);
            guess(segment, samples);
            self.work += 2 * steps * samples.list.len();
        }
        align(&mut pair);
        let misses = relax(&mut pair, &mut self.samples, steps);
        (pair, if misses.worst <= 1.0 { misses.typical } else { f64::INFINITY })
    }
}

pub(super) fn with_joint([mut first, mut second]: [Segment; 2], freedom: Freedom) -> [Segment; 2] {
    (first.end.freedom, second.start.freedom) = (freedom, freedom);
    [first, second]
}
