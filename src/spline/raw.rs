//! The fitted curve behind a `Spline`, and how its knots, segments and settings are read.

use super::layout::{LEAF, OPTIONS, StorageLayout};
use super::storage::{Part, Storage};
use crate::geometry::{Cubic, Vector};
use crate::{Knot, Options, record};
use std::ops::Range;

/// The most numbers in a row, which is in three dimensions.
const MAX_ROW: usize = 9;
/// How many rows a long pass reads at once.
const BATCH: usize = 48;

/// Room for a row and the knot after it.
pub(super) type SegmentNumbers = [f64; MAX_ROW + 3];

/// A fitted curve of two or three dimensions, in any storage.
///
/// Its methods are written for `RawSpline<dyn Storage>`, which a reference to any other `RawSpline` converts to. That way
/// there is one copy of their code, whatever the storage and the dimension.
#[derive(Clone)]
pub(crate) struct RawSpline<S: ?Sized = dyn Storage> {
    pub(super) layout: StorageLayout,
    pub(super) storage: S,
}

impl<S: Storage> RawSpline<S> {
    /// A curve in empty storage, which has to be fitted before it is used.
    pub fn new(storage: S) -> Self {
        Self { layout: StorageLayout::default(), storage }
    }

    /// The curve that was fitted into `storage` earlier.
    #[allow(dead_code, reason = "only a host that keeps the storage between calls needs this")]
    #[inline(always)]
    pub fn open(storage: S) -> Self {
        let mut numbers = [0.0; StorageLayout::SIZE];
        storage.read(Part::Curve, 0, &mut numbers);
        Self { layout: StorageLayout::from_numbers(numbers), storage }
    }
}

impl RawSpline {
    pub fn dimensions(&self) -> usize {
        self.layout.dimensions
    }

    pub fn point_count(&self) -> usize {
        self.layout.points
    }

    #[inline(always)]
    pub fn segment_count(&self) -> usize {
        self.layout.segment_count()
    }

    #[inline(always)]
    pub(super) fn array<const N: usize>(&self, part: Part, at: usize) -> [f64; N] {
        let mut numbers = [0.0; N];
        self.storage.read(part, at, &mut numbers);
        numbers
    }

    /// The options, without the knots' settings.
    pub(super) fn options(&self) -> Options {
        record::read_head(&self.array(Part::Curve, OPTIONS)).0
    }

    pub fn point(&self, index: usize) -> Vector {
        let mut numbers = [0.0; 3];
        self.storage.read(Part::Curve, self.layout.point(index), &mut numbers[..self.dimensions()]);
        Vector::of(&numbers)
    }

    /// The coordinates of every point.
    pub fn points(&self) -> Vec<f64> {
        let mut coordinates = Vec::with_capacity(self.dimensions() * self.layout.points);
        self.copy_column(0, 0..self.layout.knots, &mut coordinates);
        if self.layout.knots < self.layout.points {
            self.push(self.point(self.layout.knots), &mut coordinates);
        }
        coordinates
    }

    /// The coordinates of every segment's first control point, and of its second.
    pub fn control_points(&self) -> [Vec<f64>; 2] {
        [1, 2].map(|column| {
            let mut coordinates = Vec::new();
            self.copy_column(column, 0..self.segment_count(), &mut coordinates);
            coordinates
        })
    }

    /// Appends the coordinates of one point from each of some rows: 0 is the knot, and 1 and 2 the control points.
    pub(super) fn copy_column(&self, column: usize, rows: Range<usize>, to: &mut Vec<f64>) {
        #[inline(always)]
        fn pick<const D: usize>(rows: &[f64], column: usize, to: &mut [f64]) {
            for (point, row) in
                to.as_chunks_mut::<D>().0.iter_mut().zip(rows.as_chunks().0.as_chunks::<3>().0)
            {
                *point = row[column];
            }
        }
        let (dimensions, start, mut numbers) = (self.dimensions(), to.len(), [0.0; MAX_ROW * BATCH]);
        to.resize(start + dimensions * rows.len(), 0.0);
        for (batch, to) in to[start..].chunks_mut(dimensions * BATCH).enumerate() {
            let numbers = &mut numbers[..3 * to.len()];
            self.storage.read(Part::Curve, self.layout.row(rows.start + batch * BATCH), numbers);
            if dimensions == 2 { pick::<2>(numbers, column, to) } else { pick::<3>(numbers, column, to) }
        }
    }

    /// Appends a point to flat coordinates.
    pub(super) fn push(&self, point: Vector, to: &mut Vec<f64>) {
        to.push(point.x);
        to.push(point.y);
        if self.dimensions() == 3 {
            to.push(point.z);
        }
    }

    #[inline(always)]
    fn cubic(&self, numbers: &[f64]) -> Cubic {
        #[inline(always)]
        fn read<const D: usize>(numbers: &[f64]) -> Cubic {
            let points = &numbers.as_chunks::<D>().0[..4];
            Cubic([
                Vector::of(&points[0]),
                Vector::of(&points[1]),
                Vector::of(&points[2]),
                Vector::of(&points[3]),
            ])
        }
        if self.dimensions() == 2 { read::<2>(numbers) } else { read::<3>(numbers) }
    }

    pub(super) fn segment(&self, index: usize) -> Cubic {
        self.read_segment(index, &mut SegmentNumbers::default())
    }

    /// As [`Self::segment`], with the caller's room for the numbers, which then need not be zeroed for each segment.
    #[inline(always)]
    pub(super) fn read_segment(&self, index: usize, numbers: &mut SegmentNumbers) -> Cubic {
        self.storage.read(Part::Curve, self.layout.row(index), &mut numbers[..4 * self.dimensions()]);
        self.cubic(numbers)
    }

    pub(super) fn each_segment(&self, range: Range<usize>, each: &mut dyn FnMut(usize, &Cubic)) {
        let (mut numbers, row) = ([0.0; MAX_ROW * LEAF + 3], self.layout.row_size());
        for first in range.clone().step_by(LEAF) {
            let count = LEAF.min(range.end - first);
            self.storage.read(
                Part::Curve,
                self.layout.row(first),
                &mut numbers[..row * count + self.dimensions()],
            );
            (0..count).for_each(|i| each(first + i, &self.cubic(&numbers[row * i..])));
        }
    }

    /// How many settings belong to knots before `index`.
    pub(super) fn settings_before(&self, index: usize) -> usize {
        let (mut low, mut high) = (0, self.layout.settings);
        while low < high {
            let middle = (low + high) / 2;
            let [knot] = self.array(Part::Settings, self.layout.setting(middle));
            (low, high) = if (knot as usize) < index { (middle + 1, high) } else { (low, middle) };
        }
        low
    }

    /// Appends the settings of a range of knots, each with its knot's index.
    pub(super) fn copy_settings(&self, knots: Range<usize>, to: &mut Vec<(usize, Knot)>) {
        let mut numbers = [0.0; record::knot_size(3)];
        let numbers = &mut numbers[..record::knot_size(self.dimensions())];
        for place in self.settings_before(knots.start)..self.settings_before(knots.end) {
            self.storage.read(Part::Settings, self.layout.setting(place), numbers);
            to.push(record::read_knot(numbers));
        }
    }

    pub(super) fn write_setting(&self, place: usize, index: usize, knot: &Knot) {
        let mut numbers = Vec::new();
        record::push_knot(&mut numbers, index, knot, self.dimensions());
        self.storage.write(Part::Settings, self.layout.setting(place), &numbers);
    }

    /// Stores the layout, after a change to it.
    pub(super) fn write_layout(&self) {
        self.storage.write(Part::Curve, 0, &self.layout.to_numbers());
    }

    /// Changes how many points there is room for. It keeps the rows and what was measured of single segments.
    pub(super) fn set_capacity(&mut self, capacity: usize) {
        let layout = StorageLayout { capacity, ..self.layout };
        let (old, kept) = (self.layout, self.layout.points.min(self.layout.capacity));
        self.storage.resize(Part::Tables, layout.size(Part::Tables));
        self.storage.resize(Part::Curve, layout.size(Part::Curve).max(old.size(Part::Curve)));
        self.storage.shift(Part::Curve, old.index()..old.index() + kept, layout.index());
        self.storage.resize(Part::Curve, layout.size(Part::Curve));
        self.storage.clear(Part::Curve, layout.index() + kept..layout.size(Part::Curve));
        self.layout = layout;
        self.write_layout();
    }
}
