//! Fitting a whole curve into its storage.

use super::RawSpline;
use super::layout::{OPTIONS, StorageLayout};
use super::refit::interleave;
use super::rules::Extremes;
use super::storage::Part;
use crate::knots::{KnotSource, Knots, check_point_or_gap, rounding};
use crate::solve::{self, WindowSolver};
use crate::{Error, Gaps, Knot, Options, record};

/// How many segments of a curve with gaps are solved at once.
const BLOCK: usize = 2048;

impl RawSpline {
    /// Fits a curve into new storage. A last point that repeats the first to close a ring is dropped.
    pub fn fit(
        &mut self,
        coordinates: &[f64],
        dimensions: usize,
        options: &Options,
        gaps: Gaps,
    ) -> Result<(), Error> {
        Error::require(matches!(dimensions, 2 | 3), "the points of a spline", "2-D or 3-D")?;
        let allowed = "\"error\" or \"split\" for a spline: to bridge missing points, leave them out";
        Error::require(gaps != Gaps::Skip, "gaps", allowed)?;
        self.layout =
            StorageLayout { dimensions, closed: options.closed, splits: gaps == Gaps::Split, ..self.layout };
        if !has_closing_point(coordinates, dimensions, options) {
            return self.replace(coordinates, options);
        }
        self.check(coordinates, options)?;
        let kept = &coordinates[..coordinates.len() - dimensions];
        self.replace(kept, &options.with_last_as_first(kept.len() / dimensions))
    }

    /// Fits a planar curve into new storage, and keeps every point, even one that closes a ring.
    #[cfg(feature = "editor")]
    pub(super) fn fit_knots(&mut self, knots: &Knots, options: &Options) {
        self.layout = StorageLayout { dimensions: 2, closed: options.closed, ..self.layout };
        self.fill(knots.coordinates, Some(knots), options);
    }

    /// Replaces every point and setting, and solves the whole curve afresh. On an error nothing changes.
    pub(super) fn replace(&mut self, coordinates: &[f64], options: &Options) -> Result<(), Error> {
        let knots = self.check(coordinates, options)?;
        self.fill(coordinates, knots.as_ref(), options);
        Ok(())
    }

    /// Checks points and their options, and gives them as knots unless some are missing.
    fn check<'a>(&self, coordinates: &'a [f64], options: &'a Options) -> Result<Option<Knots<'a>>, Error> {
        let dimensions = self.dimensions();
        match Knots::check(coordinates, dimensions, options) {
            Err(Error::Missing { .. } | Error::TooLarge { .. }) if self.layout.splits => {}
            checked => return checked.map(Some),
        }
        for (index, point) in coordinates.chunks_exact(dimensions).enumerate() {
            self.is_gap(point, index)?;
        }
        let Some(axis) = options.method.axis() else { return Ok(None) };
        let slack = Extremes::of(coordinates, dimensions, options).step_slack(axis);
        // Each run keeps to one direction, but they need not all keep to the same one.
        let mut start = 0;
        while start * dimensions < coordinates.len() {
            let points = coordinates[start * dimensions..].chunks_exact(dimensions);
            let run = points.take_while(|point| point.iter().all(|value| value.is_finite()));
            if let Some(turn) = rounding::first_turn(run.clone().map(|point| point[axis as usize]), slack) {
                return Err(Error::TurnsBack { index: start + turn, axis });
            }
            start += run.count() + 1;
        }
        Ok(None)
    }

    /// Checks a point of a curve that splits at gaps, and says whether it is one.
    pub(super) fn is_gap(&self, point: &[f64], index: usize) -> Result<bool, Error> {
        let is_gap = check_point_or_gap(point, index)?;
        // A path closes each of its subpaths, but those closing segments would have no parameters here.
        let allowed = "false for a spline with a missing point: make a spline of each loop";
        Error::require(!is_gap || !self.layout.closed, "closed", allowed).map(|()| is_gap)
    }

    fn fill(&mut self, coordinates: &[f64], knots: Option<&Knots>, options: &Options) {
        let dimensions = self.dimensions();
        let points = coordinates.len() / dimensions;
        let (knot_count, settings) = (knots.map_or(points, Knots::knot_count), options.at.len());
        let was_fitted = self.layout.capacity > 0;
        self.layout = StorageLayout { points, knots: knot_count, settings, ..self.layout };
        if was_fitted {
            self.set_capacity(points.max(self.layout.capacity));
            self.forget(0..points);
        } else {
            self.layout.capacity = points.max(1);
            self.storage.allocate(Part::Curve, self.layout.size(Part::Curve));
            self.storage.write(Part::Curve, OPTIONS, &record::write_head(options));
            self.write_layout();
        }
        if Extremes::are_needed(options) {
            self.write_extremes(Extremes::of(coordinates, dimensions, options));
        }
        if settings > 0 {
            self.storage.allocate(Part::Settings, self.layout.size(Part::Settings));
        }
        for (place, (index, knot)) in options.at.iter().enumerate() {
            self.write_setting(place, *index, knot);
        }

        let mut rows = Vec::new();
        if let Some(knots) = knots.filter(|_| self.segment_count() > 0) {
            solve::in_blocks(knots, options, |first, block| {
                rows.resize(3 * block.q.len() + dimensions, 0.0);
                interleave(&block, dimensions, &mut rows);
                self.storage.write_alone(Part::Curve, self.layout.row(first), &rows);
            });
            if knot_count < points {
                self.write_point(knot_count, &coordinates[knot_count * dimensions..]);
            }
            return;
        }
        // With gaps the knots go in first, and each run between gaps is then solved from the storage.
        for (index, point) in coordinates.chunks_exact(dimensions).enumerate() {
            self.write_point(index, point);
        }
        let (mut solver, count) = (WindowSolver::default(), self.segment_count());
        for first in (0..count).step_by(BLOCK) {
            self.solve(&mut solver, options, first as isize..count.min(first + BLOCK) as isize, &mut rows);
            self.storage.write_alone(Part::Curve, self.layout.row(first), &rows);
        }
    }

    /// Stores a checked point. An infinite coordinate is a missing one, and is kept as NaN.
    pub(super) fn write_point(&self, index: usize, point: &[f64]) {
        let mut numbers = [f64::NAN; 3];
        for (number, &value) in numbers.iter_mut().zip(point).filter(|(_, value)| value.is_finite()) {
            *number = value;
        }
        self.storage.write(Part::Curve, self.layout.point(index), &numbers[..self.dimensions()]);
    }
}

/// Whether the last point only closes a ring, and dropping it would not make a ring of the rest.
pub(super) fn has_closing_point(coordinates: &[f64], dimensions: usize, options: &Options) -> bool {
    options.closed
        && rounding::is_ring(coordinates, dimensions)
        && !rounding::is_ring(&coordinates[..coordinates.len() - dimensions], dimensions)
}

impl Options {
    /// Hands the settings of a ring's last point to its first, which is the same knot.
    pub(crate) fn with_last_as_first(&self, last: usize) -> Self {
        let (own, other) = (self.knot(0), self.knot(last));
        let merged = Knot {
            corner: own.corner || other.corner,
            smoothness: if own.smoothness == 1.0 { other.smoothness } else { own.smoothness },
            handle_in: other.handle_in.or(own.handle_in),
            handle_out: own.handle_out.or(other.handle_out),
        };
        self.clone().at(last, Knot::default()).at(0, merged)
    }
}
