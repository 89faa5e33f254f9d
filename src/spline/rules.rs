//! What an edit would do to the rules that look at the whole curve: the order along an axis, which neighbours are a
//! step, and whether the ends make a ring. Each is settled from the knots near the edit where that is possible.

use super::RawSpline;
use super::edit::Edit;
use super::layout::EXTREMES;
use super::storage::Part;
use crate::geometry::Vector;
use crate::knots::rounding::{first_turn, ring_slack, step_slack};
use crate::{Axis, Error, Options};

/// Bounds on the coordinates, which decide what counts as equal up to rounding.
///
/// Edits widen them in constant time, so they may be loose. They are only made exact when some distance is small
/// enough for that to matter.
#[derive(Clone, Copy)]
pub(super) struct Extremes {
    /// No coordinate is larger than this in size, on each axis.
    largest: [f64; 3],
    /// No two neighbours are closer than this along the curve's axis, unless they are exactly level.
    narrowest: f64,
}

impl Extremes {
    /// An open curve without an axis has no rule that depends on rounding.
    pub fn are_needed(options: &Options) -> bool {
        options.closed || options.method.axis().is_some()
    }

    pub fn of(coordinates: &[f64], dimensions: usize, options: &Options) -> Self {
        let mut extremes = Self { largest: [0.0; 3], narrowest: f64::INFINITY };
        let axis = options.method.axis();
        for k in (0..dimensions).filter(|&k| options.closed || axis.is_some_and(|axis| axis as usize == k)) {
            let mut previous = f64::NAN;
            for point in coordinates.chunks_exact(dimensions) {
                // The sum is finite only if the point is not missing.
                let value = if (point[0] + point[1] + point[dimensions - 1]).is_finite() {
                    point[k]
                } else {
                    f64::NAN
                };
                extremes.include(k, value, previous);
                previous = value;
            }
        }
        extremes
    }

    /// Takes in coordinate `k` of a point and of its neighbour. Either may be NaN.
    #[inline(always)]
    fn include(&mut self, k: usize, value: f64, neighbour: f64) {
        if value.abs() > self.largest[k] {
            self.largest[k] = value.abs();
        }
        let width = (value - neighbour).abs();
        if width < self.narrowest && width > 0.0 {
            self.narrowest = width;
        }
    }

    pub fn step_slack(&self, axis: Axis) -> f64 {
        step_slack(self.largest[axis as usize])
    }
}

/// Coordinate `k` of a point, or NaN if there is no point or it is missing.
fn coordinate(point: Option<Vector>, k: usize) -> f64 {
    point.filter(|point| !point.is_missing()).map_or(f64::NAN, |point| point.to_array()[k])
}

impl RawSpline {
    pub(super) fn extremes(&self) -> Extremes {
        let [x, y, z, narrowest] = self.array(Part::Curve, EXTREMES);
        Extremes { largest: [x, y, z], narrowest }
    }

    pub(super) fn write_extremes(&self, Extremes { largest: [x, y, z], narrowest }: Extremes) {
        self.storage.write(Part::Curve, EXTREMES, &[x, y, z, narrowest]);
    }

    /// The extremes after an edit of a curve with an axis, or `None` if it may make or unmake steps elsewhere.
    pub(super) fn review_axis(
        &self,
        edit: &Edit,
        options: &Options,
        axis: Axis,
    ) -> Result<Option<Extremes>, Error> {
        let (k, before) = (axis as usize, self.extremes());
        let value = |index: usize| coordinate(self.point_after(edit, index), k);
        let (added, mut after) = (coordinate(edit.adds, k), before);
        let (left, right) = (edit.index.wrapping_sub(1), edit.index + usize::from(edit.adds.is_some()));
        let mut values = vec![value(left)];
        values.extend(edit.adds.map(|_| added));
        values.push(value(right));
        values.windows(2).for_each(|pair| after.include(k, pair[1], pair[0]));

        let old_slack = before.step_slack(axis);
        if after.narrowest <= after.step_slack(axis) {
            let removed = coordinate(edit.removes.then(|| self.point(edit.index)), k);
            let is_large = |value: f64| value.is_finite() && step_slack(value.abs()) >= old_slack;
            if before.narrowest > old_slack || (is_large(removed) && !is_large(added)) {
                after = Extremes::of(&self.points_after(edit), self.dimensions(), options);
            }
        }
        let slack = after.step_slack(axis);
        if slack != old_slack && before.narrowest <= slack.max(old_slack) {
            return Ok(None);
        }

        // The rest is in order already, so the nearest pair on each side that is not a step speaks for that side.
        for direction in [1, -1] {
            let mut index = if direction == 1 { right } else { left };
            while let Some(&last) = values.last().filter(|last| !last.is_nan()) {
                index = index.wrapping_add_signed(direction);
                values.push(value(index));
                if (values[values.len() - 1] - last).abs() > slack {
                    break;
                }
            }
            // Without a direction here or to the right, there is nothing for the left to contradict.
            if !values.windows(2).any(|pair| (pair[1] - pair[0]).abs() > slack) {
                break;
            }
            values.reverse();
        }
        if values.split(|value| value.is_nan()).any(|run| first_turn(run.iter().copied(), slack).is_some()) {
            return Err(Error::TurnsBack { index: edit.index, axis });
        }
        Ok(Some(after))
    }

    /// The extremes after an edit of a closed curve, or `None` if it makes or breaks a ring, or edits a ring's seam.
    pub(super) fn review_ring(&self, edit: &Edit, options: &Options) -> Option<Extremes> {
        let (mut after, count) = (self.extremes(), self.count_after(edit));
        (0..3).for_each(|k| after.include(k, coordinate(edit.adds, k), f64::NAN));
        let was_ring = self.layout.knots < self.layout.points;
        if count < 2 || (was_ring && (edit.index == 0 || edit.index + 1 >= count)) {
            return (!was_ring).then_some(after);
        }
        let gap = (self.point_after(edit, 0)? - self.point_after(edit, count - 1)?).to_array();
        let is_ring = |extremes: &Extremes| (0..3).all(|k| gap[k].abs() <= ring_slack(extremes.largest[k]));
        if gap != [0.0; 3] && is_ring(&after) {
            after = Extremes::of(&self.points_after(edit), self.dimensions(), options);
        }
        (is_ring(&after) == was_ring).then_some(after)
    }
}
