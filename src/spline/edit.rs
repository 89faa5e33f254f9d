//! Moving a knot, and re-solving only the segments that it changes.

use super::Spline;
use super::store::{self, Layout, ROW};
use crate::Error;
use crate::knots::{Knots, check_point, first_turn};
use crate::solve::{Fitter, Source, widen};
use std::ops::Range;

/// A control point has changed when it moves by more than this share of its neighbourhood's extent.
const CHANGE: f64 = 1e-13;
/// Enough for a knot's influence to fall from the largest coordinate to the smallest.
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

impl Spline {
    /// Moves a knot, and gives the segments that changed. The cost does not grow with the curve's length.
    ///
    /// The result is the curve that a fresh fit of [`Self::points`] gives. On an error nothing changes.
    pub fn move_knot(&mut self, index: usize, to: [f64; 2]) -> Result<SegmentRange, Error> {
        let count = self.layout.points;
        if index >= count {
            return Err(Error::NoSuchPoint { name: "the move", index, count });
        }
        check_point(&to, index)?;
        if let Some(axis) = self.options.method.axis() {
            // The rest is in order already, so the ends and the neighbours settle it.
            let witnesses = [0, index.saturating_sub(1), index, (index + 1).min(count - 1), count - 1];
            let values =
                witnesses.iter().map(|&i| if i == index { to } else { self.point(i) }[axis as usize]);
            if first_turn(values).is_some() {
                return Err(Error::TurnsBack { index, axis });
            }
        }
        self.store.write(Layout::row(index), &to);
        if self.options.closed {
            let is_ring = count > 1 && self.coincide(0, count - 1);
            if is_ring != (self.layout.knots < count) {
                return Ok(self.refit_all());
            }
            self.store.write(Layout::row(self.layout.knots), &self.point(0));
        }
        Ok(self.refit_around(index))
    }

    /// Replaces a knot's settings, at the cost of a move. The store must be on the heap, as it may grow.
    #[cfg(feature = "editor")]
    pub(crate) fn set_knot(&mut self, index: usize, knot: &crate::Knot) -> Result<SegmentRange, Error> {
        knot.check(index, 2, self.options.method.axis())?;
        let place = self.settings_before(index);
        let at = self.layout.setting(place);
        if self.settings_before(index + 1) == place {
            self.store.insert(at, store::SETTING);
            self.layout.settings += 1;
        }
        self.store.write(at, &crate::record::write_knot(index, knot));
        Ok(self.refit_around(index))
    }

    /// For a move that makes or breaks a ring, and so changes the number of segments.
    fn refit_all(&mut self) -> SegmentRange {
        let (points, mut settings) = (self.points(), Vec::new());
        self.copy_settings(0..points.len(), &mut settings);
        self.fill(&Knots::trusted(points.as_flattened(), 2, true, &settings));
        self.forget(0..points.len());
        SegmentRange { from: 0, to: self.segment_count() }
    }

    fn refit_around(&self, index: usize) -> SegmentRange {
        let (count, knot) = (self.segment_count() as isize, index as isize);
        if count == 0 {
            return SegmentRange { from: 0, to: 0 };
        }
        let (mut fitter, mut rows, mut stored) = (Fitter::default(), Vec::new(), Vec::new());
        let mut reach = self.options.method.reach();
        let (start, changed) = loop {
            let mut range = widen(self, &self.options, knot..knot, reach);
            let is_whole = range.len() >= count as usize;
            if is_whole && self.options.closed {
                range = knot - count / 2..knot - count / 2 + count;
            }
            store::interleave(&fitter.fit(self, &self.options, range.clone()), &mut rows);
            stored.resize(ROW * range.len(), 0.0);
            self.each_part(range.clone(), |segments, done| {
                self.store
                    .read(Layout::row(segments.start), &mut stored[ROW * done..][..ROW * segments.len()]);
            });
            let own = (knot - range.start) as usize;
            let changed = changed_rows(&rows[..stored.len()], &stored, own);
            // A knot that comes back from far away leaves traces beyond the usual reach.
            let is_open = |end: isize| self.options.closed || (end > 0 && end < count);
            let spills = (changed.start == 0 && is_open(range.start))
                || (changed.end == range.len() && is_open(range.end));
            if is_whole || !spills || reach >= MAX_REACH {
                break (range.start, changed);
            }
            reach *= 2;
        };
        let range = start + changed.start as isize..start + changed.end as isize;
        self.each_part(range.clone(), |segments, done| {
            self.store.write(
                Layout::row(segments.start),
                &rows[ROW * (changed.start + done)..][..ROW * segments.len()],
            );
            self.forget(segments);
        });
        if changed.len() == count as usize {
            return SegmentRange { from: 0, to: changed.len() };
        }
        SegmentRange {
            from: range.start.rem_euclid(count) as usize,
            to: (range.end - 1).rem_euclid(count) as usize + 1,
        }
    }

    /// Cuts a range that may run past the ends of a loop into plain ones, each with the count of those before it.
    fn each_part(&self, range: Range<isize>, mut each: impl FnMut(Range<usize>, usize)) {
        let count = self.segment_count();
        let start = range.start.rem_euclid(count as isize) as usize;
        let first = range.len().min(count - start);
        each(start..start + first, 0);
        if first < range.len() {
            each(0..range.len() - first, first);
        }
    }
}

/// The span of rows that differ by more than rounding. It always holds the two that meet at knot `own`.
fn changed_rows(fresh: &[f64], stored: &[f64], own: usize) -> Range<usize> {
    let (fresh, stored) = (fresh.as_chunks::<ROW>().0, stored.as_chunks::<ROW>().0);
    let [x_limit, y_limit] = [0, 1].map(|k| {
        let origin = fresh[0][k];
        let distances = fresh.iter().map(|row| (row[k] - origin).abs());
        CHANGE * distances.fold(0.0, |most, distance| if distance > most { distance } else { most })
            + 2.0 * f64::EPSILON * origin.abs()
    });
    let differs = |&i: &usize| {
        let gap = |k: usize| (fresh[i][k] - stored[i][k]).abs();
        gap(2) > x_limit || gap(3) > y_limit || gap(4) > x_limit || gap(5) > y_limit
    };
    let (before, after) = (own.saturating_sub(1), fresh.len().min(own + 1));
    (0..before).find(differs).unwrap_or(before)..(after..fresh.len()).rfind(differs).map_or(after, |i| i + 1)
}
