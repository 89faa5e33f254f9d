//! Points with their options: the thing that is edited.

use crate::knots::Knots;
use crate::spline::ends_in_closing_point;
use crate::{Error, Knot, Options, Spline};

pub(crate) const MAX_KNOTS: usize = 1_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Curve {
    pub points: Vec<[f64; 2]>,
    pub options: Options,
}

impl Curve {
    pub fn check(&self) -> Result<Knots<'_>, Error> {
        let allowed = "at most 1,000,000 in the editor: thin them";
        Error::require(self.points.len() <= MAX_KNOTS, "the number of knots", allowed)?;
        Knots::check(self.points.as_flattened(), 2, &self.options)
    }

    pub fn fit(&self) -> Result<Spline, Error> {
        Ok(Spline::of_all_knots(&self.check()?, &self.options))
    }

    /// Drops a last point that only closes a ring, which would show as two knots in one place.
    pub fn without_closing_point(mut self) -> Self {
        if ends_in_closing_point(&self.points, &self.options) {
            self.points.pop();
            self.options = self.options.with_last_as_first(self.points.len());
        }
        self
    }

    pub fn set_knot(&mut self, index: usize, knot: Knot) {
        self.options = std::mem::take(&mut self.options).at(index, knot);
    }

    /// Settings stay with their knots.
    pub fn insert(&mut self, index: usize, point: [f64; 2]) {
        self.points.insert(index, point);
        self.options.at.iter_mut().for_each(|(i, _)| *i += usize::from(*i >= index));
    }

    pub fn remove(&mut self, index: usize) {
        self.points.remove(index);
        self.set_knot(index, Knot::default());
        self.options.at.iter_mut().for_each(|(i, _)| *i -= usize::from(*i > index));
    }

    /// With an axis, whether its coordinate falls from the first knot to the last.
    pub fn descends(&self) -> bool {
        let ends = self.points.first().zip(self.points.last());
        self.options.method.axis().zip(ends).is_some_and(|(axis, (a, b))| b[axis as usize] < a[axis as usize])
    }

    /// With an axis, the index at which a new knot at `point` keeps the knots in order.
    pub fn place_along_axis(&self, point: [f64; 2]) -> Option<usize> {
        let k = self.options.method.axis()? as usize;
        Some(self.points.partition_point(|knot| (knot[k] < point[k]) != self.descends()))
    }

    /// With an axis, keeps a point between the knots before and after it. An index out of range sets no limit.
    pub fn between(&self, mut point: [f64; 2], before: usize, after: usize) -> [f64; 2] {
        if let Some(k) = self.options.method.axis().map(|axis| axis as usize) {
            let (low, high) = if self.descends() { (after, before) } else { (before, after) };
            let limit = |index: usize, none: f64| self.points.get(index).map_or(none, |knot| knot[k]);
            point[k] = point[k].max(limit(low, f64::MIN)).min(limit(high, f64::MAX));
        }
        point
    }
}
