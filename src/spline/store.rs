//! A spline's whole state as one array of numbers.
//!
//! In JavaScript that array is a `Float64Array` outside wasm memory. The garbage collector owns it, so there is
//! nothing to free, and a query copies in only the few rows that it looks at.

use super::Spline;
use crate::solve::{Block, Source};
use crate::{Knot, record};
use kurbo::CubicBez;
use std::cell::Cell;
use std::ops::Range;

#[derive(Clone, Debug)]
pub(crate) enum Store {
    Heap(Vec<Cell<f64>>),
    #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
    Host,
}

impl Store {
    pub fn heap(size: usize) -> Self {
        Self::Heap(vec![Cell::new(0.0); size])
    }

    pub fn read(&self, at: usize, to: &mut [f64]) {
        match self {
            Self::Heap(cells) => {
                cells[at..at + to.len()].iter().zip(to).for_each(|(cell, to)| *to = cell.get())
            }
            #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
            Self::Host => crate::bindings::host::read(at, to),
        }
    }

    pub fn write(&self, at: usize, from: &[f64]) {
        match self {
            Self::Heap(cells) => {
                cells[at..at + from.len()].iter().zip(from).for_each(|(cell, from)| cell.set(*from))
            }
            #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
            Self::Host => crate::bindings::host::write(at, from),
        }
    }

    /// Opens a gap of `length` numbers.
    #[cfg(feature = "editor")]
    pub fn insert(&mut self, at: usize, length: usize) {
        match self {
            Self::Heap(cells) => (0..length).for_each(|_| cells.insert(at, Cell::new(0.0))),
            #[cfg(all(feature = "bindings", target_arch = "wasm32"))]
            Self::Host => unreachable!("the editor's splines are on the heap"),
        }
    }

    pub fn array<const N: usize>(&self, at: usize) -> [f64; N] {
        let mut numbers = [0.0; N];
        self.read(at, &mut numbers);
        numbers
    }
}

/// The options follow the counts of points and knots.
pub(super) const OPTIONS: usize = 2;
/// A row is a knot and the two control points after it.
pub(super) const ROW: usize = 6;
/// Segments under one leaf of the index.
pub(super) const LEAF: usize = 8;
/// A node of the index is a flag and a length, then a flag and a box.
pub(super) const NODE: usize = 7;
pub(super) const SETTING: usize = record::knot_size(2);
/// Rows per read on a long pass.
const BATCH: usize = 64;

/// Where things are: counts, options, rows, each segment's length, the index, then the knots' settings.
#[derive(Clone, Copy, Debug)]
pub(super) struct Layout {
    pub points: usize,
    /// One fewer than `points` while a closed curve's last point lies on its first.
    pub knots: usize,
    pub settings: usize,
    /// A power of two. Node 1 is the root, node `n` has children `2n` and `2n + 1`, and leaves start at this.
    pub leaves: usize,
}

impl Layout {
    pub fn new(points: usize, knots: usize, settings: usize) -> Self {
        Self { points, knots, settings, leaves: points.div_ceil(LEAF).next_power_of_two() }
    }

    /// A closed curve's first knot stands again in the row after its last.
    pub const fn row(index: usize) -> usize {
        OPTIONS + record::HEAD + ROW * index
    }

    pub fn length(&self, segment: usize) -> usize {
        Self::row(self.points + 1) + segment
    }

    pub fn node(&self, node: usize) -> usize {
        self.length(self.points) + NODE * (node - 1)
    }

    pub fn setting(&self, place: usize) -> usize {
        self.node(2 * self.leaves) + SETTING * place
    }

    pub fn size(&self) -> usize {
        self.setting(self.settings)
    }
}

/// A block's rows, and its last knot.
pub(super) fn interleave(block: &Block, rows: &mut Vec<f64>) {
    let count = block.q.len() / 2;
    rows.resize(ROW * count + 2, 0.0);
    let [knots, q, r] = [block.knots, block.q, block.r].map(|flat| flat.as_chunks::<2>().0);
    let (whole, last) = rows.as_chunks_mut::<2>().0.as_chunks_mut::<3>();
    for (i, row) in whole.iter_mut().enumerate() {
        *row = [knots[i], q[i], r[i]];
    }
    last[0] = knots[count];
}

fn cubic(numbers: &[f64]) -> CubicBez {
    let point = |i: usize| (numbers[2 * i], numbers[2 * i + 1]);
    CubicBez::new(point(0), point(1), point(2), point(3))
}

impl Spline {
    pub(crate) fn point(&self, index: usize) -> [f64; 2] {
        self.store.array(Layout::row(index))
    }

    pub(crate) fn segment(&self, index: usize) -> CubicBez {
        cubic(&self.store.array::<{ ROW + 2 }>(Layout::row(index)))
    }

    pub(crate) fn each_segment(&self, range: Range<usize>, mut each: impl FnMut(usize, &CubicBez)) {
        let mut rows = [0.0; ROW * LEAF + 2];
        for first in range.clone().step_by(LEAF) {
            let count = LEAF.min(range.end - first);
            self.store.read(Layout::row(first), &mut rows[..ROW * count + 2]);
            (0..count).for_each(|i| each(first + i, &cubic(&rows[ROW * i..])));
        }
    }

    /// How many settings belong to knots before `index`.
    pub(super) fn settings_before(&self, index: usize) -> usize {
        let (mut low, mut high) = (0, self.layout.settings);
        while low < high {
            let middle = (low + high) / 2;
            let [knot] = self.store.array(self.layout.setting(middle));
            (low, high) = if (knot as usize) < index { (middle + 1, high) } else { (low, middle) };
        }
        low
    }
}

impl Source for Spline {
    fn dimensions(&self) -> usize {
        2
    }

    fn knot_count(&self) -> usize {
        self.layout.knots
    }

    fn coincide(&self, a: usize, b: usize) -> bool {
        self.point(a) == self.point(b)
    }

    fn lend(&self) -> Option<&[f64]> {
        None
    }

    fn copy_points(&self, range: Range<usize>, to: &mut Vec<f64>) {
        let mut rows = [[0.0; ROW]; BATCH];
        let start = to.len();
        to.resize(start + 2 * range.len(), 0.0);
        for (batch, points) in to[start..].as_chunks_mut::<2>().0.chunks_mut(BATCH).enumerate() {
            self.store
                .read(Layout::row(range.start + batch * BATCH), rows[..points.len()].as_flattened_mut());
            points.iter_mut().zip(&rows).for_each(|(point, row)| *point = [row[0], row[1]]);
        }
    }

    fn copy_settings(&self, range: Range<usize>, to: &mut Vec<(usize, Knot)>) {
        for place in self.settings_before(range.start)..self.settings_before(range.end) {
            to.push(record::read_knot(&self.store.array::<SETTING>(self.layout.setting(place))));
        }
    }
}
