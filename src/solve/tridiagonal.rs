//! The Thomas algorithm, plain and cyclic. Every system here is diagonally dominant, so it needs no pivoting.
//!
//! A run has one unknown at each knot. [`eliminate`] is the forward half of the algorithm. A method does the backward
//! half with [`Eliminated::unknown`] while it sets its handles, so that the processor can overlap the two.

use crate::pair::Pair;

/// `lower x[i−1] + diagonal x[i] + upper x[i+1] = value`, for two sets of unknowns at once.
#[derive(Clone, Copy)]
pub(super) struct Equation {
    pub lower: f64,
    pub diagonal: f64,
    pub upper: f64,
    pub value: Pair,
}

impl Equation {
    /// The equation of an unknown whose value is given.
    #[inline(always)]
    pub fn known(value: Pair) -> Self {
        Self { lower: 0.0, diagonal: 1.0, upper: 0.0, value }
    }
}

/// An equation after elimination: `x[i] = value − ratio x[i+1]`.
#[derive(Clone, Copy)]
pub(super) struct Eliminated {
    value: Pair,
    ratio: f64,
    /// The multiple of the previous row's value that was taken from this one's.
    gain: f64,
}

impl Eliminated {
    /// The row's unknown, given the next one.
    #[inline(always)]
    pub fn unknown(&self, next: Pair) -> Pair {
        self.value - next * self.ratio
    }
}

/// Gives the row at the first knot of each of `count` segments, and the unknown at the end of the last.
///
/// An open run has the equations of its two `ends`, and `joins` has those of the knots between. The first's
/// `lower` and the last's `upper` are ignored. In a cyclic run, `joins` has the equation of every knot.
#[inline(always)]
pub(super) fn eliminate(
    count: usize,
    ends: Option<[Equation; 2]>,
    joins: impl Iterator<Item = Equation>,
) -> (Vec<Eliminated>, Pair) {
    let mut row = Eliminated { value: Pair::splat(0.0), ratio: 0.0, gain: 0.0 };
    if let Some([Equation { diagonal, upper, value, .. }, _]) = ends {
        row = Eliminated { value: value * (1.0 / diagonal), ratio: upper / diagonal, gain: 0.0 };
    }
    let mut rows = blank_rows(row, count);
    // Each ratio depends on the one before. Carrying it as a fraction means that no step waits for a division.
    let (mut numerator, mut denominator) = (row.ratio, 1.0);
    for (place, equation) in rows[usize::from(ends.is_some())..].iter_mut().zip(joins) {
        let Equation { lower, diagonal, upper, value } = equation;
        let previous = denominator;
        (numerator, denominator) = (upper * previous, diagonal * previous - lower * numerator);
        let inverse_pivot = previous / denominator;
        let gain = lower * inverse_pivot;
        row = Eliminated {
            value: value * inverse_pivot - row.value * gain,
            ratio: upper * inverse_pivot,
            gain,
        };
        *place = row;
        if denominator > 1e100 {
            (numerator, denominator) = (row.ratio, 1.0);
        }
    }
    let end = match ends {
        Some([_, Equation { lower, diagonal, value, .. }]) => {
            (value - row.value * lower) / Pair::splat(diagonal - lower * row.ratio)
        }
        None => close_loop(&mut rows),
    };
    (rows, end)
}

#[inline(never)]
fn blank_rows(first: Eliminated, count: usize) -> Vec<Eliminated> {
    vec![first; count]
}

/// Elimination took the unknown before the first to be 0, but in a loop it is the last, z. So each row lacks a
/// term `echo[i] z`. This finds z from the last row, adds the missing terms, and gives the first unknown.
#[inline(never)]
fn close_loop(rows: &mut [Eliminated]) -> Pair {
    let (last, others) = rows.split_last().expect("a loop has segments");
    // Putting each row into the one before gives x[0] = first + (first_echo + weight) z.
    let (mut first, mut first_echo, mut weight, mut echo) = (Pair::splat(0.0), 0.0, 1.0, 1.0);
    for row in others {
        echo *= -row.gain;
        (first, first_echo) = (first + row.value * weight, first_echo + echo * weight);
        weight *= -row.ratio;
    }
    let z = last.unknown(first) / Pair::splat(1.0 + last.gain * echo + last.ratio * (first_echo + weight));
    let mut echo = 1.0;
    for row in rows {
        echo *= -row.gain;
        row.value = row.value + z * echo;
    }
    first + z * (first_echo + weight)
}
