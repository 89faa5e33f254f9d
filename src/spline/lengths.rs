//! A tree of lengths over the segments.
//!
//! Level 0 has each segment's length, and an entry on a higher level is the sum of a block of 16 below it. An entry
//! is measured when it is first asked for, and forgotten when a segment under it changes.

use super::RawSpline;
use super::layout::FAN_BITS;
use super::storage::Part;
use crate::Error;
use crate::geometry::{Cubic, LengthTable, Speed, UnitCubic};
use crate::maths::smaller;
use std::ops::Range;

const FAN: usize = 1 << FAN_BITS;
/// How a length of 0 is stored, since a stored 0 means that the entry is not measured yet.
const NO_LENGTH: f64 = -1.0;

/// The entries that make up one entry of the level above.
#[derive(Default)]
pub(super) struct LengthBlock {
    /// The index of the first entry on its level.
    first: usize,
    count: usize,
    lengths: [f64; FAN],
}

impl LengthBlock {
    /// Becomes the block under entry `parent` of the level above, with all of its entries measured.
    pub fn load(&mut self, curve: &RawSpline, level: usize, parent: usize) {
        let bits = FAN_BITS * level;
        self.first = parent * FAN;
        self.count = FAN.min(((curve.segment_count() + (1 << bits) - 1) >> bits) - self.first);
        let lengths = &mut self.lengths[..self.count];
        curve.storage.read(Part::Curve, curve.layout.length(level, self.first), lengths);
        if !lengths.iter().all(|&length| length > 0.0) {
            curve.complete(level, self.first, lengths);
        }
    }

    /// The length of the first `count` entries.
    fn sum(&self, count: usize) -> f64 {
        self.lengths[..count].iter().fold(0.0, |sum, length| sum + length)
    }

    pub fn total(&self) -> f64 {
        self.sum(self.count)
    }

    pub fn length_of(&self, entry: usize) -> f64 {
        self.lengths[entry % FAN]
    }

    /// The entry that a distance into the block falls in, and the distance at which it starts. Rounding can take the
    /// distance past the block's end, and then it is the last entry that has a length.
    pub fn find(&self, distance: f64) -> (usize, f64) {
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
        (self.first + found.0, found.1)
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

impl RawSpline {
    /// The lowest level whose entries all fit in one block.
    #[inline(always)]
    pub(super) fn top_level(&self) -> usize {
        (self.segment_count().saturating_sub(1) | 1).ilog2() as usize / FAN_BITS
    }

    /// The length of at most `count` entries from the start of a block.
    fn block_sum(&self, level: usize, parent: usize, count: usize) -> f64 {
        let mut block = LengthBlock::default();
        block.load(self, level, parent);
        block.sum(count.min(block.count))
    }

    /// Turns stored entries into lengths, and measures those that are not known yet.
    #[cold]
    fn complete(&self, level: usize, first: usize, entries: &mut [f64]) {
        let encode = |length: f64| if length > 0.0 { length } else { NO_LENGTH };
        let is_unknown = |entry: &f64| *entry == 0.0;
        if let Some(start) = entries.iter().position(is_unknown) {
            let end = entries.iter().rposition(is_unknown).unwrap_or(start) + 1;
            if level == 0 {
                self.each_segment(first + start..first + end, &mut |index, cubic| {
                    entries[index - first] = encode(length_to(cubic, 1.0));
                });
            } else {
                for (i, entry) in entries.iter_mut().enumerate().filter(|(_, entry)| is_unknown(entry)) {
                    *entry = encode(self.block_sum(level - 1, first + i, FAN));
                }
            }
            self.storage.write(Part::Curve, self.layout.length(level, first), entries);
        }
        entries.iter_mut().filter(|entry| **entry == NO_LENGTH).for_each(|entry| *entry = 0.0);
    }

    pub fn length(&self) -> f64 {
        self.block_sum(self.top_level(), 0, FAN)
    }

    pub fn length_at(&self, u: f64) -> Result<f64, Error> {
        Error::require(!u.is_nan(), "the parameter", "a number")?;
        let total = self.length();
        if self.segment_count() == 0 || u >= self.segment_count() as f64 {
            return Ok(total);
        }
        let (segment, t) = self.split_parameter(u);
        let mut distance = if t > 0.0 { length_to(&self.segment(segment), t) } else { 0.0 };
        for level in 0..self.top_level() + 1 {
            let entry = segment >> (FAN_BITS * level);
            distance += self.block_sum(level, entry / FAN, entry % FAN);
        }
        Ok(smaller(distance, total))
    }

    /// Forgets all that was measured over a range of segments.
    pub(super) fn forget(&mut self, segments: Range<usize>) {
        let tables = LengthTable::SIZE * segments.start..LengthTable::SIZE * segments.end;
        self.storage.clear(Part::Tables, tables);
        self.forget_from_level(0, segments);
    }

    /// Forgets the boxes over a range of segments, and the lengths on this level and those above it.
    pub(super) fn forget_from_level(&mut self, lowest: usize, segments: Range<usize>) {
        if segments.is_empty() {
            return;
        }
        for level in lowest..self.layout.levels() {
            let (first, last) =
                (segments.start >> (FAN_BITS * level), (segments.end - 1) >> (FAN_BITS * level));
            let start = self.layout.length(level, first);
            self.storage.clear(Part::Curve, start..start + (last + 1 - first));
        }
        self.forget_boxes(segments);
    }
}
