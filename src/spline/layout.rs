//! What is where in each [`Part`] of a spline's storage.
//!
//! | Part | Holds |
//! | --- | --- |
//! | `RawSpline` | The [`StorageLayout`], the options and the extremes; a row for each knot; the tree of lengths; the tree of boxes |
//! | `Settings` | A record for each knot that has settings, in the knots' order |
//! | `Tables` | A [`LengthTable`] for each segment |
//!
//! A row is a knot and the two control points after it, so a row and the next knot make a segment. The control
//! points are NaN if either knot is missing. A closed curve's first knot stands again in the row after its last, and
//! a spare point that only closes the ring comes after that.

use super::storage::Part;
use crate::geometry::LengthTable;
use crate::record;

/// Where the head of the options' record is.
pub(super) const OPTIONS: usize = StorageLayout::SIZE;
/// Where the [`Extremes`](super::rules::Extremes) are.
pub(super) const EXTREMES: usize = OPTIONS + record::HEAD;
const ROWS: usize = EXTREMES + 4;

/// Each entry in the tree of lengths is the sum of `1 << FAN_BITS` entries on the level below.
pub(super) const FAN_BITS: usize = 4;
/// The segments under one leaf of the tree of boxes.
pub(super) const LEAF: usize = 8;
/// A node of that tree is a flag that says whether it is measured, and then two corners.
pub(super) const NODE: usize = 7;

/// The counts and flags that every query needs.
#[derive(Clone, Copy, Default)]
pub(super) struct StorageLayout {
    pub points: usize,
    /// One fewer than `points` while a closed curve's last point lies on its first.
    pub knots: usize,
    /// How many points there is room for.
    pub capacity: usize,
    /// How many knots have settings.
    pub settings: usize,
    /// 2 or 3.
    pub dimensions: usize,
    pub closed: bool,
    /// Whether points may be missing.
    pub splits: bool,
}

impl StorageLayout {
    pub const SIZE: usize = 7;

    pub fn to_numbers(self) -> [f64; Self::SIZE] {
        let Self { points, knots, capacity, settings, dimensions, closed, splits } = self;
        [points, knots, capacity, settings, dimensions, closed.into(), splits.into()]
            .map(|count| count as f64)
    }

    #[inline(always)]
    pub fn from_numbers(
        [points, knots, capacity, settings, dimensions, closed, splits]: [f64; Self::SIZE],
    ) -> Self {
        Self {
            points: points as usize,
            knots: knots as usize,
            capacity: capacity as usize,
            settings: settings as usize,
            dimensions: dimensions as usize,
            closed: closed != 0.0,
            splits: splits != 0.0,
        }
    }

    #[inline(always)]
    pub fn segment_count(&self) -> usize {
        if self.knots < 2 { 0 } else { self.knots - usize::from(!self.closed) }
    }

    #[inline(always)]
    pub fn row_size(&self) -> usize {
        3 * self.dimensions
    }

    #[inline(always)]
    pub fn row(&self, index: usize) -> usize {
        ROWS + self.row_size() * index
    }

    /// Where a point is as it was given, even if it is a ring's spare one.
    pub fn point(&self, index: usize) -> usize {
        self.row(index + usize::from(index >= self.knots))
    }

    pub fn setting(&self, place: usize) -> usize {
        record::knot_size(self.dimensions) * place
    }

    /// Where the trees start, after the room for rows.
    #[inline(always)]
    pub fn index(&self) -> usize {
        self.row(self.capacity + 1)
    }

    /// Where an entry of the tree of lengths is. Level 0 has the segments' own.
    #[inline(always)]
    pub fn length(&self, level: usize, entry: usize) -> usize {
        (0..level).fold(self.index() + entry, |at, below| at + (self.capacity >> (FAN_BITS * below)) + 1)
    }

    /// How many levels the tree of lengths has room for.
    pub fn levels(&self) -> usize {
        (self.capacity | 1).ilog2() as usize / FAN_BITS + 1
    }

    /// The first leaf in the tree of boxes, which is also the number of leaves. Node 1 is the root, and node `n` has
    /// the children `2n` and `2n + 1`.
    pub fn first_leaf(&self) -> usize {
        self.capacity.div_ceil(LEAF).next_power_of_two()
    }

    /// Where a node of the tree of boxes is. It leaves more than enough room for the tree of lengths.
    #[inline(always)]
    pub fn node(&self, node: usize) -> usize {
        self.index() + self.capacity + self.capacity / 8 + 8 + NODE * (node - 1)
    }

    pub fn size(&self, part: Part) -> usize {
        match part {
            Part::Curve => self.node(2 * self.first_leaf()),
            Part::Settings => self.setting(self.settings),
            Part::Tables => LengthTable::SIZE * (self.capacity + 1),
        }
    }
}
