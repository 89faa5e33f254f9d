//! The parameter at a given distance along a segment.
//!
//! A small table says which piece of the segment the distance falls in. Inside a piece the speed is smooth, so a
//! first guess, one quadrature and one correction nearly always reach the answer.

use super::Speed;

const PIECES: usize = 8;
/// A correction is final when the speed's square changes by less than about this share over it. What it leaves
/// out goes with the fifth power of that.
const SMALL_STEP: f64 = 0.01;
/// A distance is reached when it is missed by less than this share of the segment's size.
const REACHED: f64 = 1e-14;

/// The first number of a table whose every piece suits [`Speed::quick_length`].
const SMOOTH: f64 = 1.0;
/// The first number of a table that had to join some pieces to fit.
const JOINED: f64 = 2.0;

/// One segment's length up to each of a few parameters, as numbers that a spline can store.
///
/// Each piece has two: the parameter at its start, and the length up to its end. The first piece starts at 0, so its
/// place holds [`SMOOTH`] or [`JOINED`] instead, or 0 in a table that is not made yet.
#[derive(Default)]
pub(crate) struct LengthTable(pub [f64; Self::SIZE]);

/// A parameter, and the length up to it.
#[derive(Clone, Copy)]
struct KnownLength {
    t: f64,
    length: f64,
}

const START: KnownLength = KnownLength { t: 0.0, length: 0.0 };

impl LengthTable {
    pub const SIZE: usize = 2 * PIECES;

    /// Becomes the table of the segment that has this speed.
    #[cold]
    pub fn make(&mut self, speed: &Speed) {
        let (mut marks, mut count, mut kind) = ([START; PIECES + 2], 0, SMOOTH);
        speed.each_piece(0.0, 1.0, &mut |t, length| {
            count += 1;
            marks[count] = KnownLength { t, length: marks[count - 1].length + length };
            if count > PIECES {
                let shortest = best(count - 1, |i| marks[i].length - marks[i + 2].length);
                marks.copy_within(shortest + 2.., shortest + 1);
                (count, kind) = (PIECES, JOINED);
            }
        });
        // Spare room goes to halving the longest pieces, which improves the first guess.
        for count in count..PIECES {
            let longest = best(count, |i| marks[i + 1].length - marks[i].length);
            let (from, t) = (marks[longest], (marks[longest].t + marks[longest + 1].t) / 2.0);
            marks.copy_within(longest + 1..=count, longest + 2);
            marks[longest + 1] = KnownLength { t, length: from.length + speed.quick_length(from.t, t) };
        }
        for piece in 0..PIECES {
            (self.0[2 * piece], self.0[2 * piece + 1]) = (marks[piece].t, marks[piece + 1].length);
        }
        self.0[0] = kind;
    }

    pub fn is_made(&self) -> bool {
        self.0[0] != 0.0
    }

    /// The mark at the start of a piece, or at the segment's end after the last piece.
    #[inline(always)]
    fn mark(&self, piece: usize) -> KnownLength {
        if piece == 0 {
            return START;
        }
        KnownLength { t: self.0.get(2 * piece).copied().unwrap_or(1.0), length: self.0[2 * piece - 1] }
    }

    /// The parameter at which the length is `distance`, clamped to the segment.
    pub fn parameter_at(&self, speed: &Speed, distance: f64) -> f64 {
        let piece = (1..PIECES).filter(|&piece| self.0[2 * piece - 1] <= distance).count();
        let (mut from, mut to) = (self.mark(piece), self.mark(piece + 1));
        if self.0[0] == JOINED {
            let (start, end) = (from.t, to.t);
            to = from;
            speed.each_piece(start, end, &mut |t, length| {
                if to.length <= distance {
                    (from, to) = (to, KnownLength { t, length: to.length + length });
                }
            });
        }
        if distance <= from.length {
            from.t
        } else if distance >= to.length {
            to.t
        } else {
            solve(speed, from, to, distance - from.length)
        }
    }
}

/// The index below `count` with the highest score.
fn best(count: usize, score: impl Fn(usize) -> f64) -> usize {
    (1..count).fold(0, |best, i| if score(i) > score(best) { i } else { best })
}

/// The parameter that is `distance` into a smooth piece.
fn solve(speed: &Speed, from: KnownLength, to: KnownLength, distance: f64) -> f64 {
    // The guess is exact if the speed changes linearly over the piece.
    let (first, last, share) = (speed.at(from.t), speed.at(to.t), distance / (to.length - from.length));
    let reached = (first * first * (1.0 - share) + last * last * share).sqrt();
    let mut t = from.t + (to.t - from.t) * share * (first + last) / (first + reached);
    let (mut low, mut high) = (from.t, to.t);
    // Bisection takes over whenever a step leaves the bracket or is NaN, as it can where the curve stands still.
    for _ in 0..64 {
        if !(t >= low && t <= high) {
            t = (low + high) / 2.0;
        }
        let missing = distance - speed.quick_length(from.t, t);
        if missing.abs() <= REACHED {
            return t;
        }
        (low, high) = if missing > 0.0 { (t, high) } else { (low, t) };
        let (step, is_final) = correction(speed.square_about(t), missing);
        t += step;
        if is_final {
            break;
        }
    }
    if t >= low && t <= high { t } else { (low + high) / 2.0 }
}

/// The change of parameter that covers the distance `missing`, given the coefficients of the speed's square about
/// the present place, and whether the change is small enough to be exact.
///
/// Newton's step is `missing` over the speed. Measured in such steps, the distance is the series
/// `x + a x² + b x³ + c x⁴`, which is reverted here to solve for x.
#[inline(always)]
fn correction([square, q1, q2, q3, q4]: [f64; 5], missing: f64) -> (f64, bool) {
    let inverse = 1.0 / square;
    let step = missing * inverse.sqrt();
    let squared = step * step;
    let (q1, q2) = (q1 * inverse * step, q2 * inverse * squared);
    let (q3, q4) = (q3 * inverse * step * squared, q4 * inverse * squared * squared);
    let limit = SMALL_STEP * SMALL_STEP;
    if !(q1 * q1 + q2.abs() < limit && q4 < limit * limit) {
        return (step, false);
    }
    // The speed is the series 1 + v1 x + v2 x² + v3 x³, and the distance is its integral.
    let v1 = q1 / 2.0;
    let v2 = (q2 - v1 * v1) / 2.0;
    let v3 = q3 / 2.0 - v1 * v2;
    let (a, b, c) = (v1 / 2.0, v2 * (1.0 / 3.0), v3 / 4.0);
    (step * (1.0 - a + (2.0 * a * a - b) + (5.0 * a * (b - a * a) - c)), true)
}
