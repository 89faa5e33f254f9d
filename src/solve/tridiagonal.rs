//! The Thomas algorithm, plain and cyclic. Every system here is diagonally dominant, so it needs no pivoting.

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

/// Solves `count` equations, asking for each once and in order. When `cyclic`, the first and last unknowns are
/// neighbours, and there are at least two. Otherwise the first `lower` and the last `upper` must be 0.
#[inline(always)]
pub(super) fn solve(
    count: usize,
    cyclic: bool,
    mut equation: impl FnMut(usize) -> Equation,
) -> Vec<[f64; 2]> {
    // Elimination turns row i into x[i] = value[i] − ratio[i] x[i+1], where value[i] took gain[i] of the one before.
    let mut numbers = vec![[0.0; 2]; 2 * count];
    let (values, factors) = numbers.split_at_mut(count);
    let (mut previous, mut ratio) = (Pair::splat(0.0), 0.0);
    for (i, (swept, factors)) in values.iter_mut().zip(&mut *factors).enumerate() {
        let Equation { lower, diagonal, upper, value } = equation(i);
        let quotients = Pair::new(upper, 1.0) / Pair::splat(diagonal - lower * ratio);
        let gain = lower * quotients.y();
        (previous, ratio) = (value * quotients.y() - previous * gain, quotients.x());
        previous.store(swept);
        *factors = [gain, ratio];
    }
    if cyclic {
        close_loop(values, factors);
    }
    substitute_back(values, factors);
    numbers.truncate(count);
    numbers
}

#[inline(never)]
fn substitute_back(values: &mut [[f64; 2]], factors: &[[f64; 2]]) {
    let Some((last, others)) = values.split_last_mut() else { return };
    let mut next = Pair::load(last);
    for (value, [_, ratio]) in others.iter_mut().zip(factors).rev() {
        next = Pair::load(value) - next * *ratio;
        next.store(value);
    }
}

/// Elimination took the unknown before the first to be 0, but in a loop it is the last, z. So each row lacks a
/// term `echo[i] z`. This finds z from the last row, stores it there, and adds the missing terms to the others.
#[inline(never)]
fn close_loop(values: &mut [[f64; 2]], factors: &[[f64; 2]]) {
    let Some((last, others)) = values.split_last_mut() else { return };
    // Unrolling the rows gives x[0] = first + (first_echo + weight) z.
    let (mut first, mut first_echo, mut weight, mut echo) = (Pair::splat(0.0), 0.0, 1.0, 1.0);
    for (value, [gain, ratio]) in others.iter().zip(factors) {
        echo *= -gain;
        (first, first_echo) = (first + Pair::load(value) * weight, first_echo + echo * weight);
        weight *= -ratio;
    }
    let [gain, ratio] = factors[others.len()];
    let z =
        (Pair::load(last) - first * ratio) / Pair::splat(1.0 + gain * echo + ratio * (first_echo + weight));
    z.store(last);
    let mut echo = 1.0;
    for (value, [gain, _]) in others.iter_mut().zip(factors) {
        echo *= -gain;
        (Pair::load(value) + z * echo).store(value);
    }
}
