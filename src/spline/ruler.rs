//! Finding the place at a given distance along the curve.

use super::RawSpline;
use super::lengths::LengthBlock;
use super::raw::SegmentNumbers;
use super::storage::Part;
use crate::geometry::{Cubic, LengthTable, Speed, UnitCubic};
use crate::{Error, MAX_POINTS};

/// Turns distances into parameters. It keeps the block and the segment that it last looked at, so a distance close
/// to the one before needs no search.
#[derive(Default)]
pub(super) struct Ruler {
    block: LengthBlock,
    /// The distance at which the block starts.
    block_start: f64,
    block_length: f64,
    /// The segment that the last distance fell in. The fields below are about it.
    pub segment: usize,
    numbers: SegmentNumbers,
    pub cubic: Cubic,
    scale: f64,
    speed: Speed,
    table: LengthTable,
}

impl Ruler {
    /// Moves to the segment that a distance falls in, and gives the parameter there. There is none unless the
    /// distance is strictly between the curve's ends.
    pub fn seek(&mut self, curve: &RawSpline, distance: f64) -> Option<f64> {
        let mut rest = distance - self.block_start;
        if rest <= 0.0 || rest >= self.block_length {
            let top = curve.top_level();
            self.block.load(curve, top, 0);
            (rest, self.block_start, self.block_length) = (distance, 0.0, self.block.total());
            if distance <= 0.0 || distance >= self.block_length {
                self.block_length = 0.0;
                return None;
            }
            for level in (0..top).rev() {
                let (entry, start) = self.block.find(rest);
                self.block_length = self.block.length_of(entry);
                (rest, self.block_start) = (rest - start, self.block_start + start);
                self.block.load(curve, level, entry);
            }
        }
        let (segment, start) = self.block.find(rest);
        if segment != self.segment || !self.table.is_made() {
            self.load(curve, segment);
        }
        Some(self.table.parameter_at(&self.speed, (rest - start) / self.scale))
    }

    #[inline(always)]
    fn load(&mut self, curve: &RawSpline, segment: usize) {
        (self.segment, self.cubic) = (segment, curve.read_segment(segment, &mut self.numbers));
        let unit = UnitCubic::new(&self.cubic);
        (self.scale, self.speed) = (unit.scale, Speed::new(&unit));
        let at = LengthTable::SIZE * segment;
        curve.storage.read(Part::Tables, at, &mut self.table.0);
        if !self.table.is_made() {
            self.table.make(&self.speed);
            curve.storage.allocate(Part::Tables, curve.layout.size(Part::Tables));
            curve.storage.write(Part::Tables, at, &self.table.0);
        }
    }
}

impl RawSpline {
    /// The coordinates of `count` points at equal distances, from exactly the curve's start to exactly its end.
    pub fn sample(&self, count: usize) -> Result<Vec<f64>, Error> {
        Error::require(count <= MAX_POINTS, "count", "at most 5,000,000")?;
        let last = if self.layout.closed { 0 } else { self.segment_count() };
        let (Some(start), Some(end)) = (self.nearest_present(0, 0.0), self.nearest_present(last, 0.0)) else {
            return Ok(Vec::new());
        };
        let (length, mut ruler) = (self.length(), Ruler::default());
        let mut coordinates = Vec::with_capacity(count * self.dimensions());
        for i in 0..count {
            let share = i as f64 / (count - 1).max(1) as f64;
            let t = if share < 1.0 { ruler.seek(self, share * length) } else { None };
            let point = match t {
                Some(t) => ruler.cubic.position(t),
                None => self.point(if share < 1.0 { start } else { end }),
            };
            self.push(point, &mut coordinates);
        }
        Ok(coordinates)
    }
}
