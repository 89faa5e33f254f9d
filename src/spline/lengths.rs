//! Distances along the curve, from a tree of lengths.
//!
//! Level 0 of the tree has each segment's length, and an entry on a higher level is the sum of a block of 16 below it.
//! An entry is measured when it is first asked for, and forgotten when a segment under it changes.

use super::Curve;
use super::layout::FAN_BITS;
use super::storage::Part;
use crate::geometry::{Cubic, LengthTable, Speed, UnitCubic};
use crate::{Error, MAX_POINTS};
use std::ops::Range;

const FAN: usize = 1 << FAN_BITS;
/// How a length of 0 is stored, since a stored 0 means that the entry is not measured yet.
const NO_LENGTH: f64 = -1.0;

/// The entries that make up one entry of the level above.
struct Block {
    /// The index of the first entry on its level.
    first: usize,
    count: usize,
    lengths: [f64; FAN],
}

impl Block {
    /// The length of the entries before the one at `end`.
    fn sum(&self, end: usize) -> f64 {
        self.lengths[..end].iter().fold(0.0, |sum, length| sum + length)
    }

    /// The entry that a distance into the block falls in, and how far into that entry. Rounding can take the distance
    /// past the block's end, and then it is the last entry that has a length.
    #[inline(always)]
    fn find(&self, distance: f64) -> (usize, f64) {
        let (mut found, mut start) = ((0, 0.0), 0.0);
        for (i, &length) in self.lengths[..self.count].iter().enumerate() {
            if start > distance {
                break;
            }
            if length > 0.0 {
                found = (i, start);
            }
            start += length;
        }
        (self.first + found.0, distance - found.1)
    }
}

/// One segment, ready to turn distances into parameters.
pub(super) struct Ruler {
    pub segment: usize,
    pub cubic: Cubic,
    pub unit: UnitCubic,
    speed: Speed,
    table: LengthTable,
}

impl Ruler {
    #[inline(always)]
    pub fn parameter_at(&self, distance: f64) -> f64 {
        self.table.parameter_at(&self.speed, distance / self.unit.scale)
    }
}

/// The length of a segment from its start to `t`.
fn length_to(cubic: &Cubic, t: f64) -> f64 {
    if cubic.is_gap() {
        return 0.0;
    }
    let unit = UnitCubic::new(cubic);
    Speed::new(&unit).length_to(t) * unit.scale
}

impl Curve {
    /// The lowest level whose entries all fit in one block.
    #[inline(always)]
    fn top_level(&self) -> usize {
        (self.segment_count().saturating_sub(1) | 1).ilog2() as usize / FAN_BITS
    }

    /// The block under entry `parent` of the level above, with all of its entries measured.
    fn block(&self, level: usize, parent: usize) -> Block {
        let (first, bits) = (parent * FAN, FAN_BITS * level);
        let count = FAN.min(((self.segment_count() + (1 << bits) - 1) >> bits) - first);
        let mut block = Block { first, count, lengths: [0.0; FAN] };
        let lengths = &mut block.lengths[..count];
        self.storage.read(Part::Index, self.layout.length(level, first), lengths);
        // This one comparison is all that most blocks need.
        if !lengths.iter().all(|&length| length > 0.0) {
            self.complete(level, first, lengths);
        }
        block
    }

    /// Turns stored entries into lengths, and measures those that are not known yet.
    #[cold]
    fn complete(&self, level: usize, first: usize, entries: &mut [f64]) {
        let encode = |length: f64| if length > 0.0 { length } else { NO_LENGTH };
        let is_unknown = |entry: &f64| *entry == 0.0;
        if let (Some(start), Some(last)) =
            (entries.iter().position(is_unknown), entries.iter().rposition(is_unknown))
        {
            if level == 0 {
                self.each_segment(first + start..first + last + 1, &mut |index, cubic| {
                    entries[index - first] = encode(length_to(cubic, 1.0));
                });
            } else {
                for (i, entry) in entries.iter_mut().enumerate().filter(|(_, entry)| is_unknown(entry)) {
                    *entry = encode(self.block(level - 1, first + i).sum(FAN));
                }
            }
            self.storage.allocate(Part::Index, self.layout.size(Part::Index));
            self.storage.write(Part::Index, self.layout.length(level, first), entries);
        }
        entries.iter_mut().filter(|entry| **entry == NO_LENGTH).for_each(|entry| *entry = 0.0);
    }

    pub fn length(&self) -> f64 {
        let top = self.block(self.top_level(), 0);
        top.sum(top.count)
    }

    pub fn length_at(&self, u: f64) -> Result<f64, Error> {
        Error::require(!u.is_nan(), "the parameter", "a number")?;
        let total = self.length();
        if self.segment_count() == 0 || u >= self.segment_count() as f64 {
            return Ok(total);
        }
        let (segment, t) = self.split_parameter(u);
        let mut distance = if t > 0.0 { length_to(&self.segment(segment), t) } else { 0.0 };
        for level in 0..=self.top_level() {
            let entry = segment >> (FAN_BITS * level);
            distance += self.block(level, entry / FAN).sum(entry % FAN);
        }
        Ok(distance.min(total))
    }

    /// The block of segments that a distance falls in, and how far into it. There is none unless the distance is
    /// strictly between the curve's ends.
    #[inline(always)]
    fn find_block(&self, mut distance: f64) -> Option<(Block, f64)> {
        let top = self.top_level();
        let mut block = self.block(top, 0);
        if distance <= 0.0 || distance >= block.sum(block.count) {
            return None;
        }
        for level in (0..top).rev() {
            let (entry, rest) = block.find(distance);
            (block, distance) = (self.block(level, entry), rest);
        }
        Some((block, distance))
    }

    /// The segment that a distance strictly between the curve's ends falls in, and the parameter there.
    #[inline(always)]
    pub(super) fn find_distance(&self, distance: f64) -> Option<(Ruler, f64)> {
        let (block, rest) = self.find_block(distance)?;
        let (segment, rest) = block.find(rest);
        let ruler = self.ruler(segment);
        let t = ruler.parameter_at(rest);
        Some((ruler, t))
    }

    #[inline(always)]
    fn ruler(&self, segment: usize) -> Ruler {
        let (cubic, at) = (self.segment(segment), LengthTable::SIZE * segment);
        let mut table = LengthTable(self.array(Part::Tables, at));
        let unit = UnitCubic::new(&cubic);
        let speed = Speed::new(&unit);
        if !table.is_made() {
            table = LengthTable::new(&speed);
            self.storage.allocate(Part::Tables, self.layout.size(Part::Tables));
            self.storage.write(Part::Tables, at, &table.0);
        }
        Ruler { segment, cubic, unit, speed, table }
    }

    /// The coordinates of `count` points at equal distances, from exactly the curve's start to exactly its end.
    pub fn sample(&self, count: usize) -> Result<Vec<f64>, Error> {
        Error::require(count <= MAX_POINTS, "count", "at most 5,000,000")?;
        let ends = (self.nearest_present(0, 0.0), self.nearest_present(self.segment_count(), 0.0));
        let (Some(start), Some(end)) = ends else { return Ok(Vec::new()) };
        let end = if self.layout.closed { start } else { end };
        let (length, mut coordinates) = (self.length(), Vec::with_capacity(count * self.dimensions()));
        let distance = |i: usize| i as f64 / (count - 1).max(1) as f64 * length;
        let mut i = 0;
        while i < count {
            let Some((block, rest)) = self.find_block(distance(i)) else {
                self.push(
                    self.point(if distance(i) > 0.0 || (i > 0 && i + 1 == count) { end } else { start }),
                    &mut coordinates,
                );
                i += 1;
                continue;
            };
            // The following points are placed without a search for as long as they stay in this block.
            let (origin, size) = (distance(i) - rest, block.sum(block.count));
            let mut ruler = self.ruler(block.find(rest).0);
            let mut rest = rest;
            loop {
                let (segment, within) = block.find(rest);
                if segment != ruler.segment {
                    ruler = self.ruler(segment);
                }
                self.push(ruler.cubic.position(ruler.parameter_at(within)), &mut coordinates);
                i += 1;
                rest = distance(i) - origin;
                if rest >= size || i + 1 >= count {
                    break;
                }
            }
        }
        Ok(coordinates)
    }

    /// Forgets all that was measured over a range of segments.
    pub(super) fn forget(&mut self, segments: Range<usize>) {
        self.storage
            .clear(Part::Tables, LengthTable::SIZE * segments.start..LengthTable::SIZE * segments.end);
        self.storage.clear(Part::Index, segments.clone());
        self.forget_sums_and_boxes(segments);
    }

    /// Forgets what was measured over a range of segments, apart from each one's own length and table.
    pub(super) fn forget_sums_and_boxes(&mut self, segments: Range<usize>) {
        if segments.is_empty() {
            return;
        }
        for level in 1..self.layout.levels() {
            let at = |segment: usize| self.layout.length(level, segment >> (FAN_BITS * level));
            let entries = at(segments.start)..at(segments.end - 1) + 1;
            self.storage.clear(Part::Index, entries);
        }
        self.forget_boxes(segments);
    }
}
