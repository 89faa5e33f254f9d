//! Missing points. A *run* is a stretch of points with none missing, and a *gap* is a segment that touches one.

use super::RawSpline;
use crate::geometry::{Cubic, Vector};
use std::ops::Range;

impl Cubic {
    #[inline(always)]
    pub(super) fn is_gap(&self) -> bool {
        self.0[1].x.is_nan()
    }

    /// The end of a gap that is not missing, if it has one, and its parameter. Searches take a gap to be just that
    /// point, which is how they find a run of a single point.
    pub(super) fn drawn_end(&self) -> Option<(Vector, f64)> {
        [(self.0[0], 0.0), (self.0[3], 1.0)].into_iter().find(|(end, _)| !end.is_missing())
    }
}

impl RawSpline {
    /// The runs among a range of knots, cut short where the range ends.
    pub(super) fn runs(&self, knots: Range<usize>) -> Vec<Range<usize>> {
        let (mut coordinates, mut runs) = (Vec::new(), Vec::<Range<usize>>::new());
        self.copy_column(0, knots.clone(), &mut coordinates);
        for (index, point) in knots.zip(coordinates.chunks_exact(self.dimensions())) {
            match runs.last_mut() {
                _ if point.iter().any(|value| value.is_nan()) => {}
                Some(run) if run.end == index => run.end += 1,
                _ => runs.push(index..index + 1),
            }
        }
        runs
    }

    pub(super) fn is_present(&self, index: usize) -> bool {
        index < self.layout.points && !self.point(index).is_missing()
    }

    /// The point that is not missing and is nearest in parameter to `t` of a segment. The later one wins a tie.
    pub(super) fn nearest_present(&self, segment: usize, t: f64) -> Option<usize> {
        let (before, after) = (Some(segment), Some(segment + 1));
        let (mut first, mut second) = if t < 0.5 { (before, after) } else { (after, before) };
        let outward = |index: usize| if index > segment { Some(index + 1) } else { index.checked_sub(1) };
        while first.is_some() || second.is_some() {
            if let Some(index) = first.filter(|&index| self.is_present(index)) {
                return Some(index);
            }
            (first, second) = (second, first.and_then(outward).filter(|&index| index < self.layout.points));
        }
        None
    }
}
