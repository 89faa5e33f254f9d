//! Writes a solved function down as a table that is quick to read.
//!
//! There is a row for each knot, which holds from there up to the next row. A row has four numbers for x, and then
//! four for each channel: the `c` of the cubic `c[0] + c[1] t + c[2] t² + c[3] t³`, where t runs from 0 to 1. So a
//! knot's value stands in the table as it was given.
//!
//! - If x descends, the table has −x, so the rows always ascend.
//! - x is linear in t, unless a smoothness other than 1 has moved the handles along it.
//! - A step is a row that the next one overrules at once, and a hole is a row of NaN.
//! - The last row, like that before a hole, is read only at its knot: for the value and the slope there.

use super::graph::Graph;
use crate::knots::rounding;
use crate::{Axis, Error};

/// How many numbers a row has for each coordinate.
pub(super) const TERMS: usize = 4;

pub(super) struct Table {
    pub rows: Vec<f64>,
    pub dimensions: usize,
    /// −1 if x descends, and otherwise 1.
    pub direction: f64,
    axis: usize,
    slack: f64,
}

impl Table {
    /// Refuses a curve that is no function, as a large smoothness can make it.
    pub fn new(graph: &Graph, dimensions: usize, axis: Axis, holes: &[bool]) -> Result<Self, Error> {
        let (count, along, slack) = (graph.points.len() / dimensions - 1, axis as usize, graph.slack);
        let point = |index: usize| &graph.points[index * dimensions..][..dimensions];
        let control = |index: usize| &graph.controls[index * dimensions..][..dimensions];
        let direction = if point(count)[along] < point(0)[along] { -1.0 } else { 1.0 };
        let rows = Vec::with_capacity(graph.points.len() * TERMS);
        let mut table = Self { rows, dimensions, direction, axis: along, slack };
        // The segment that leads to the present knot. At the start and after a hole, it is only that knot.
        let mut segment = [point(0); 4];
        for (index, &is_hole) in holes[..count].iter().enumerate() {
            let (from, to) = (point(index), point(index + 1));
            if is_hole {
                table.push(segment, true);
                table.rows.extend([(from[along] * direction).next_up(), 1.0, 0.0, 0.0]);
                table.rows.extend(std::iter::repeat_n(f64::NAN, (dimensions - 1) * TERMS));
                segment = [to; 4];
            } else if !rounding::is_repeat(from, to, Some(axis), slack) {
                segment = [from, control(index), control(count + index), to];
                if !table.push(segment, false) {
                    let fault = "starts a segment that folds back along the axis: lower the smoothness";
                    return Err(Error::Point { index, fault });
                }
            }
        }
        table.push(segment, true);
        Ok(table)
    }

    /// Appends the row of the knot at a segment's start, or else `at_end`. Gives whether the segment is a function.
    fn push(&mut self, [p0, q, r, p1]: [&[f64]; 4], at_end: bool) -> bool {
        let (mut is_step, mut is_function) = (false, true);
        for column in 0..self.dimensions {
            // The axis goes first.
            let k = if column < 2 { column ^ self.axis } else { column };
            let sign = if column == 0 { self.direction } else { 1.0 };
            let [chord, leaving, arriving] = [p1[k] - p0[k], q[k] - p0[k], p1[k] - r[k]].map(|d| d * sign);
            let knot = if at_end { p1[k] } else { p0[k] } * sign;
            let cube = 3.0 * (leaving + arriving) - 2.0 * chord;
            let square = chord - 3.0 * leaving - cube;
            let mut terms = match at_end {
                false => [knot, 3.0 * leaving, square, cube],
                true => [knot, 3.0 * arriving, square + 3.0 * cube, cube],
            };
            if column == 0 {
                is_step = chord <= self.slack;
                // x is linear if the handles are as near to the thirds as rounding lets them be.
                if is_step || (leaving - chord / 3.0).abs() + (arriving - chord / 3.0).abs() <= self.slack {
                    terms = [knot, if is_step { 1.0 } else { chord }, 0.0, 0.0];
                } else {
                    // This says that x's derivative, a quadratic, never falls below 0.
                    is_function = leaving + arriving - (leaving * arriving).sqrt() <= chord + self.slack;
                }
                // Rounding may put a knot just before the step or the hole that leads up to it.
                if let Some(previous) = self.rows.len().checked_sub(self.dimensions * TERMS) {
                    self.rows[previous] = self.rows[previous].min(knot);
                }
            } else if is_step {
                terms = [knot, 0.0, 0.0, 0.0];
            }
            self.rows.extend(terms);
        }
        is_function
    }
}
