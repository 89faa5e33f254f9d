//! Solving a window of a stored curve again, and keeping only the segments that changed.

use super::RawSpline;
use super::storage::Part;
use crate::knots::KnotSource;
use crate::maths::larger;
use crate::solve::{Block, WindowSolver, widen};
use crate::{Axis, Knot, Options};
use std::ops::Range;

/// A control point has changed when it moves by more than this share of its neighbourhood's extent.
const CHANGE: f64 = 1e-13;
/// This many segments are enough for a knot's influence to fall from the largest coordinate to the smallest.
const MAX_REACH: usize = 4096;

/// The segments from `from` up to, but not including, `to`.
///
/// On a closed curve the range may wrap round through segment 0, and then `to` is less than `from`. The whole
/// curve is always 0 to its segment count.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SegmentRange {
    /// The first segment.
    pub from: usize,
    /// The segment after the last.
    pub to: usize,
}

/// Consecutive knots of a stored curve, which the solver takes for a whole curve.
struct StoredKnots<'a> {
    curve: &'a RawSpline,
    knots: Range<usize>,
}

impl KnotSource for StoredKnots<'_> {
    fn dimensions(&self) -> usize {
        self.curve.dimensions()
    }

    fn knot_count(&self) -> usize {
        self.knots.len()
    }

    fn coincide(&self, a: usize, b: usize) -> bool {
        self.curve.point(self.knots.start + a) == self.curve.point(self.knots.start + b)
    }

    fn step_slack(&self, axis: Axis) -> f64 {
        self.curve.extremes().step_slack(axis)
    }

    fn lend(&self) -> Option<&[f64]> {
        None
    }

    fn copy_points(&self, range: Range<usize>, to: &mut Vec<f64>) {
        let knots = self.knots.start + range.start..self.knots.start + range.end;
        // The solver looks for repeats two knots at a time, which is not worth a batch.
        if knots.len() <= 2 {
            return knots.for_each(|index| self.curve.push(self.curve.point(index), to));
        }
        self.curve.copy_column(0, knots, to);
    }

    fn copy_settings(&self, range: Range<usize>, to: &mut Vec<(usize, Knot)>) {
        // Only on a ring does the point after the last knot belong to the stretch.
        let end = if self.curve.layout.closed { range.end } else { range.end.min(self.knots.len()) };
        let (start, known) = (self.knots.start, to.len());
        self.curve.copy_settings(start + range.start..start + end, to);
        to[known..].iter_mut().for_each(|(index, _)| *index -= start);
    }
}

impl RawSpline {
    fn all_knots(&self) -> StoredKnots<'_> {
        StoredKnots { curve: self, knots: 0..self.layout.knots }
    }

    /// Solves a range of segments into `rows`, with the knot after them. On a loop it may run past either end.
    pub(super) fn solve(
        &self,
        solver: &mut WindowSolver,
        options: &Options,
        segments: Range<isize>,
        rows: &mut Vec<f64>,
    ) {
        let (dimensions, row) = (self.dimensions(), self.layout.row_size());
        rows.resize(row * segments.len() + dimensions, 0.0);
        if !self.layout.splits || self.layout.closed {
            return interleave(&solver.fit(&self.all_knots(), options, segments), dimensions, rows);
        }
        let (first, end) = (segments.start as usize, segments.end as usize);
        self.storage.read(Part::Curve, self.layout.row(first), rows);
        rows.chunks_exact_mut(row).for_each(|row| row[dimensions..].fill(f64::NAN));
        let window = widen(&self.all_knots(), options, segments, options.method.reach());
        for knots in self.runs(window.start as usize..window.end as usize + 1) {
            let (from, to) = (knots.start.max(first), (knots.end - 1).min(end));
            if from < to {
                let within = (from - knots.start) as isize..(to - knots.start) as isize;
                let stretch = StoredKnots { curve: self, knots };
                interleave(
                    &solver.fit(&stretch, options, within),
                    dimensions,
                    &mut rows[row * (from - first)..],
                );
            }
        }
    }

    /// Solves the segments around an edited knot again, and gives those that changed.
    pub(super) fn refit_around(&mut self, index: usize, options: &Options) -> SegmentRange {
        let (count, knot, row) = (self.segment_count() as isize, index as isize, self.layout.row_size());
        if count == 0 {
            return SegmentRange { from: 0, to: 0 };
        }
        let (mut solver, mut rows, mut stored) = (WindowSolver::default(), Vec::new(), Vec::new());
        let mut reach = options.method.reach();
        let (start, changed) = loop {
            let mut range = widen(&self.all_knots(), options, knot..knot, reach);
            let is_whole = range.len() >= count as usize;
            if is_whole && options.closed {
                range = knot - count / 2..knot - count / 2 + count;
            }
            self.solve(&mut solver, options, range.clone(), &mut rows);
            stored.resize(row * range.len(), 0.0);
            for (segments, done) in self.unwrapped(range.clone()) {
                let to = &mut stored[row * done..][..row * segments.len()];
                self.storage.read(Part::Curve, self.layout.row(segments.start), to);
            }
            let own = (knot - range.start) as usize;
            let changed = changed_rows(&rows[..stored.len()], &stored, self.dimensions(), own);
            // A knot that comes back from far away leaves traces beyond the usual reach.
            let is_open = |end: isize| options.closed || (end > 0 && end < count);
            let spills = (changed.start == 0 && is_open(range.start))
                || (changed.end == range.len() && is_open(range.end));
            if is_whole || !spills || reach >= MAX_REACH {
                break (range.start, changed);
            }
            reach *= 2;
        };
        let range = start + changed.start as isize..start + changed.end as isize;
        for (segments, done) in self.unwrapped(range.clone()) {
            let from = &rows[row * (changed.start + done)..][..row * segments.len()];
            self.storage.write_alone(Part::Curve, self.layout.row(segments.start), from);
            self.forget(segments);
        }
        if changed.len() == count as usize {
            return SegmentRange { from: 0, to: changed.len() };
        }
        SegmentRange {
            from: range.start.rem_euclid(count) as usize,
            to: (range.end - 1).rem_euclid(count) as usize + 1,
        }
    }

    /// Cuts a range that may run past the ends of a loop into plain ones, each with the count of segments before it.
    fn unwrapped(&self, range: Range<isize>) -> impl Iterator<Item = (Range<usize>, usize)> + use<> {
        let count = self.segment_count();
        let start = range.start.rem_euclid(count as isize) as usize;
        let first = range.len().min(count - start);
        [(start..start + first, 0), (0..range.len() - first, first)]
            .into_iter()
            .filter(|(part, _)| !part.is_empty())
    }
}

/// Writes a block's rows, and then its last knot, to the start of `rows`.
pub(super) fn interleave(block: &Block, dimensions: usize, rows: &mut [f64]) {
    fn interleave<const D: usize>(block: &Block, rows: &mut [f64]) {
        let (knots, q, r) = (block.knots.as_chunks::<D>().0, block.q.as_chunks().0, block.r.as_chunks().0);
        let (whole, last) = rows.as_chunks_mut::<D>().0[..3 * q.len() + 1].as_chunks_mut::<3>();
        for (i, row) in whole.iter_mut().enumerate() {
            *row = [knots[i], q[i], r[i]];
        }
        last[0] = knots[q.len()];
    }
    if dimensions == 2 { interleave::<2>(block, rows) } else { interleave::<3>(block, rows) }
}

/// The span of rows that differ by more than rounding. It always holds the two that meet at knot `own`.
fn changed_rows(fresh: &[f64], stored: &[f64], dimensions: usize, own: usize) -> Range<usize> {
    let row = 3 * dimensions;
    let count = fresh.len() / row;
    let mut changed = own.saturating_sub(1)..count.min(own + 1);
    for k in 0..dimensions {
        let knots = || fresh.chunks_exact(row).map(|row| row[k]);
        let origin = knots().find(|value| !value.is_nan()).unwrap_or(0.0);
        let extent = knots().map(|value| (value - origin).abs()).fold(0.0, |most, d| larger(d, most));
        let limit = CHANGE * extent + 2.0 * f64::EPSILON * origin.abs();
        // A gap's NaN never differs here. Only the edited knot's own segments can become gaps, or stop being gaps.
        let differs = |&i: &usize| {
            let (q, r) = (i * row + dimensions + k, i * row + 2 * dimensions + k);
            (fresh[q] - stored[q]).abs() > limit || (fresh[r] - stored[r]).abs() > limit
        };
        changed.start = (0..changed.start).find(differs).unwrap_or(changed.start);
        changed.end = (changed.end..count).rfind(differs).map_or(changed.end, |i| i + 1);
    }
    changed
}
