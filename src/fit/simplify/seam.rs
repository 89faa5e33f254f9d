//! Closes a stroke that came back to its start, and leaves its ink as it was but for the segments beside the seam.

use super::job::{Ends, SimplifyJob};
use super::pieces::Join;
use super::{SimplifiedCurve, Simplifier};
use crate::Error;
use crate::fit::Input;

/// The seam is fitted afresh for at least this many tolerances on each side, so that a corner there is seen as one.
const REACH: f64 = 10.0;

impl SimplifiedCurve {
    /// The closed curve for `ring`, which is the first so many of the points that this open curve was fitted to.
    pub(crate) fn closed_on(&self, ring: &[[f64; 2]], tolerance: f64) -> Result<Self, Error> {
        let is_clear = |&i: &usize| {
            let is_far = |end: &[f64; 2]| {
                (self.points[i][0] - end[0]).hypot(self.points[i][1] - end[1]) > REACH * tolerance
            };
            self.indices[i] + 1 < ring.len() && is_far(&ring[0]) && is_far(&ring[ring.len() - 1])
        };
        let mut clear = (1..self.points.len().saturating_sub(1)).filter(is_clear);
        let (Some(first), Some(last)) = (clear.next(), clear.next_back()) else {
            return Simplifier::new().tolerance(tolerance).closed(true).fit(ring);
        };

        let mut input = Input::default();
        input.push(self.points[last], self.indices[last]);
        (self.indices[last] + 1..ring.len())
            .chain(0..self.indices[first])
            .for_each(|i| input.push(ring[i], i));
        input.push(self.points[first], self.indices[first]);
        let [before, after] = [last, first].map(|i| self.options.knot(i));
        let join = |i: usize, handle: Option<Vec<f64>>, is_corner| {
            handle.map(|handle| Join { point: self.points[i], handle: [handle[0], handle[1]], is_corner })
        };
        let ends = [join(last, before.handle_in, before.corner), join(first, after.handle_out, after.corner)];
        let seam = SimplifyJob::new(input, Some(tolerance), Ends::Open(ends)).finish();

        // The seam ends with the knot `first`, so the ring starts with the one after that.
        let mut curve = self.clone();
        curve.replace_from(last, seam);
        curve.points.drain(..=first);
        curve.indices.drain(..=first);
        curve.options.at.drain(..=first);
        curve.options.at.iter_mut().for_each(|(i, _)| *i -= first + 1);
        curve.options.closed = true;
        Ok(curve)
    }
}
