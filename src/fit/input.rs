//! The polyline that a caller gave, checked and without repeats.

use super::check_count;
use crate::Error;
use crate::knots::check_point;

#[derive(Clone, Debug, Default)]
pub(crate) struct Input {
    pub points: Vec<[f64; 2]>,
    /// Where each was among the caller's points. A repeated point has its first index, or at the very end its last.
    pub indices: Vec<usize>,
}

impl Input {
    pub fn new(points: &[[f64; 2]]) -> Result<Self, Error> {
        check_count(points)?;
        let mut input =
            Self { points: Vec::with_capacity(points.len()), indices: Vec::with_capacity(points.len()) };
        for (index, &point) in points.iter().enumerate() {
            check_point(&point, index)?;
            input.push(point, index);
        }
        input.end_at(points.len().saturating_sub(1));
        Ok(input)
    }

    pub fn push(&mut self, point: [f64; 2], index: usize) {
        if self.points.last() != Some(&point) {
            self.points.push(point);
            self.indices.push(index);
        }
    }

    /// Lets the last point stand for this repeat of it, unless it is also the first.
    pub fn end_at(&mut self, index: usize) {
        if let [_, .., last] = &mut self.indices[..] {
            *last = index;
        }
    }
}
