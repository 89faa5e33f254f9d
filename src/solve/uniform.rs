//! A faster solver for the default curve: natural with alpha 0, open, 2-D and with no settings.
//!
//! The handles H solve `H[i−1] + 4 H[i] + H[i+1] = P[i+1] − P[i−1]`, with 2 on the diagonal at the ends. The
//! pivots do not depend on the points and settle on 2 − √3, which turns both sweeps of the Thomas algorithm
//! into the one recurrence of [`step_four`].

use crate::pair::Pair;

const HEAD: usize = 16;
/// The reciprocals of the first pivots. The last of them is 2 − √3 to full precision.
const PIVOTS: [f64; HEAD] = {
    let mut pivots = [0.5; HEAD];
    let mut i = 1;
    while i < HEAD {
        pivots[i] = 1.0 / (4.0 - pivots[i - 1]);
        i += 1;
    }
    pivots
};
const SETTLED: f64 = PIVOTS[HEAD - 1];

/// Four steps of `y = x − SETTLED × previous y`, given its first, second and fourth powers. The last result is
/// one multiplication away from `carry`, so the processor need not wait for the steps one by one.
#[inline(always)]
fn step_four([x0, x1, x2, x3]: [Pair; 4], carry: Pair, [once, twice, four_times]: [Pair; 3]) -> [Pair; 4] {
    let (low, high) = (x1 - once * x0, x3 - once * x2);
    let y1 = low + twice * carry;
    [x0 - once * carry, y1, x2 - once * y1, (high + twice * low) + four_times * carry]
}

/// Solves two or more segments. `q` holds the forward sweep until the backward sweep overwrites it.
#[inline(never)]
pub(super) fn solve(points: &[[f64; 2]], q: &mut [[f64; 2]], r: &mut [[f64; 2]]) {
    let count = q.len();
    let point = |i: usize| Pair::load(&points[i]);
    let pivot = |i: usize| PIVOTS[i.min(HEAD - 1)];
    // Rows before `head` go one at a time, which leaves a multiple of four with settled pivots.
    let head = if count > HEAD { HEAD + (count - HEAD) % 4 } else { count };

    let settled = Pair::constant(SETTLED);
    let powers = [settled, settled * settled, (settled * settled) * (settled * settled)];

    let mut carry = point(1) - point(0);
    carry.store(&mut q[0]);
    for (i, swept) in q[..head].iter_mut().enumerate().skip(1) {
        carry = point(i + 1) - point(i - 1) - Pair::splat(pivot(i - 1)) * carry;
        carry.store(swept);
    }
    let (mut behind, mut here) = (point(head - 1), point(head));
    for (ahead, swept) in points[head + 1..].as_chunks::<4>().0.iter().zip(q[head..].as_chunks_mut::<4>().0) {
        let [a, b, c, d] = load_four(ahead);
        let [y0, y1, y2, y3] = step_four([a - behind, b - here, c - a, d - b], carry, powers);
        store_four([y0, y1, y2, y3], swept);
        (behind, here, carry) = (c, d, y3);
    }

    let last_pivot = pivot(count - 1);
    let mut handle =
        (here - behind - Pair::splat(last_pivot) * carry) * Pair::splat(1.0 / (2.0 - last_pivot));
    let knots = points[head..count].as_chunks::<4>().0;
    let fours = q[head..].as_chunks_mut::<4>().0.iter_mut().zip(r[head..].as_chunks_mut::<4>().0);
    for ((q, r), knots) in fours.zip(knots).rev() {
        let [a, b, c, d] = load_four(q);
        let [h3, h2, h1, h0] =
            step_four([settled * d, settled * c, settled * b, settled * a], handle, powers);
        let [p0, p1, p2, p3] = load_four(knots);
        store_four([p0 + h0, p1 + h1, p2 + h2, p3 + h3], q);
        store_four([p1 - h1, p2 - h2, p3 - h3, here - handle], r);
        (here, handle) = (p0, h0);
    }
    for i in (0..head).rev() {
        (point(i + 1) - handle).store(&mut r[i]);
        handle = Pair::splat(pivot(i)) * (Pair::load(&q[i]) - handle);
        (point(i) + handle).store(&mut q[i]);
    }
}

#[inline(always)]
fn load_four([a, b, c, d]: &[[f64; 2]; 4]) -> [Pair; 4] {
    [Pair::load(a), Pair::load(b), Pair::load(c), Pair::load(d)]
}

#[inline(always)]
fn store_four(values: [Pair; 4], [a, b, c, d]: &mut [[f64; 2]; 4]) {
    values[0].store(a);
    values[1].store(b);
    values[2].store(c);
    values[3].store(d);
}
