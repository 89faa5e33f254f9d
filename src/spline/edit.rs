//! Moving, inserting and removing a knot. Every check comes before the first write, so a refused edit changes nothing.

use super::rules::Extremes;
use super::storage::Part;
use super::{RawSpline, SegmentRange};
use crate::geometry::{LengthTable, Vector};
use crate::knots::check_point;
use crate::{Error, MAX_POINTS, Options};

/// A change to the list of points at one index. A move both removes a point and adds one.
pub(super) struct Edit {
    pub index: usize,
    pub removes: bool,
    pub adds: Option<Vector>,
}

impl RawSpline {
    pub fn move_knot(&mut self, index: usize, to: Vector) -> Result<SegmentRange, Error> {
        self.require_knot("the move", index)?;
        self.apply(&Edit { index, removes: true, adds: Some(self.checked(to, index)?) })
    }

    pub fn insert_knot(&mut self, index: usize, point: Vector) -> Result<SegmentRange, Error> {
        let count = self.layout.points;
        Error::require(index <= count, "the index of a new knot", "at most the number of points")?;
        if count >= MAX_POINTS {
            return Err(Error::TooManyPoints { count: count + 1 });
        }
        self.apply(&Edit { index, removes: false, adds: Some(self.checked(point, index)?) })
    }

    pub fn remove_knot(&mut self, index: usize) -> Result<SegmentRange, Error> {
        self.require_knot("the removal", index)?;
        self.apply(&Edit { index, removes: true, adds: None })
    }

    /// Replaces a knot's settings, at the cost of a move.
    #[cfg(feature = "editor")]
    pub(super) fn set_knot(&mut self, index: usize, knot: &crate::Knot) -> Result<SegmentRange, Error> {
        let options = self.options();
        knot.check(index, self.dimensions(), options.method.axis())?;
        let place = self.settings_before(index);
        if self.settings_before(index + 1) == place {
            let later = self.layout.setting(place)..self.layout.size(Part::Settings);
            self.layout.settings += 1;
            self.storage.allocate(Part::Settings, 0);
            self.storage.resize(Part::Settings, self.layout.size(Part::Settings));
            self.storage.shift(Part::Settings, later, self.layout.setting(place + 1));
            self.write_layout();
        }
        self.write_setting(place, index, knot);
        Ok(self.refit_around(index, &options))
    }

    fn require_knot(&self, name: &'static str, index: usize) -> Result<(), Error> {
        let count = self.layout.points;
        if index < count { Ok(()) } else { Err(Error::NoSuchPoint { name, index, count }) }
    }

    /// The point as it will be stored, if it may be.
    fn checked(&self, point: Vector, index: usize) -> Result<Vector, Error> {
        let coordinates = point.to_array();
        if self.layout.splits {
            self.is_gap(&coordinates, index)?;
        } else {
            check_point(&coordinates, index)?;
        }
        Ok(Vector::of(&coordinates.map(|value| if value.is_finite() { value } else { f64::NAN })))
    }

    pub(super) fn count_after(&self, edit: &Edit) -> usize {
        self.layout.points + usize::from(edit.adds.is_some()) - usize::from(edit.removes)
    }

    /// The point that an edit would leave at `index`, if there would be one.
    pub(super) fn point_after(&self, edit: &Edit, index: usize) -> Option<Vector> {
        let count = self.count_after(edit);
        (index < count).then(|| match edit.adds {
            Some(added) if index == edit.index => added,
            _ if index < edit.index => self.point(index),
            _ => self.point(index + self.layout.points - count),
        })
    }

    /// The coordinates of all the points that an edit would leave.
    pub(super) fn points_after(&self, edit: &Edit) -> Vec<f64> {
        let (points, dimensions) = (self.points(), self.dimensions());
        let added = edit.adds.map(Vector::to_array);
        let added = added.as_ref().map_or(&[][..], |added| &added[..dimensions]);
        let later = (edit.index + usize::from(edit.removes)) * dimensions;
        [&points[..edit.index * dimensions], added, &points[later..]].concat()
    }

    fn apply(&mut self, edit: &Edit) -> Result<SegmentRange, Error> {
        let options = self.options();
        if Extremes::are_needed(&options) {
            let extremes = match options.method.axis() {
                Some(axis) => self.review_axis(edit, &options, axis)?,
                None => self.review_ring(edit, &options),
            };
            let Some(extremes) = extremes else { return self.apply_to_whole(edit, options) };
            self.write_extremes(extremes);
        }
        if edit.removes != edit.adds.is_some() {
            self.renumber_settings(edit);
            self.renumber_rows(edit);
        }
        if let Some(point) = edit.adds {
            self.write_point(edit.index, &point.to_array());
        }
        if options.closed {
            let first = self.point(0).to_array();
            self.storage.write(Part::Curve, self.layout.row(self.layout.knots), &first[..self.dimensions()]);
        }
        Ok(self.refit_around(edit.index.min(self.segment_count()), &options))
    }

    /// Applies an edit whose effect is not local, by fitting the whole curve again.
    fn apply_to_whole(&mut self, edit: &Edit, mut options: Options) -> Result<SegmentRange, Error> {
        self.copy_settings(0..self.layout.points, &mut options.at);
        options.at.retain_mut(|(index, _)| edit.renumber(*index).map(|new| *index = new).is_some());
        self.replace(&self.points_after(edit), &options)?;
        Ok(SegmentRange { from: 0, to: self.segment_count() })
    }

    /// Keeps each setting with its knot through an insertion or a removal.
    fn renumber_settings(&mut self, edit: &Edit) {
        let (mut later, mut place) = (Vec::new(), self.settings_before(edit.index));
        self.copy_settings(edit.index..self.layout.points, &mut later);
        for (index, knot) in &later {
            if let Some(index) = edit.renumber(*index) {
                self.write_setting(place, index, knot);
                place += 1;
            }
        }
        self.layout.settings = place;
    }

    /// Opens or closes a row. What was measured of each later segment moves with it.
    fn renumber_rows(&mut self, edit: &Edit) {
        let (before, after) = (self.layout.points, self.count_after(edit));
        if after > self.layout.capacity {
            self.set_capacity(after + after / 2);
        }
        let (from, to) = (edit.index + usize::from(edit.removes), edit.index + usize::from(!edit.removes));
        let (layout, table) = (self.layout, LengthTable::SIZE);
        self.storage.shift(Part::Curve, layout.row(from)..layout.row(before + 1), layout.row(to));
        self.storage.shift(
            Part::Curve,
            layout.length(0, from)..layout.length(0, before),
            layout.length(0, to),
        );
        self.storage.shift(Part::Tables, table * from..table * before, table * to);
        self.layout.knots = self.layout.knots + after - before;
        self.layout.points = after;
        self.write_layout();
        self.forget_from_level(1, edit.index.saturating_sub(1)..before.max(after));
        if after < self.layout.capacity / 4 {
            self.set_capacity(2 * after + 1);
        }
    }
}

impl Edit {
    /// The index that a knot has after this edit, unless the edit removes it.
    fn renumber(&self, index: usize) -> Option<usize> {
        match (self.removes, self.adds.is_some()) {
            (true, false) if index == self.index => None,
            (true, false) if index > self.index => Some(index - 1),
            (false, true) if index >= self.index => Some(index + 1),
            _ => Some(index),
        }
    }
}
