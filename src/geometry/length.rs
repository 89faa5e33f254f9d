//! Arc length, by 16-point Gauss-Legendre quadrature of the speed.
//!
//! The rule is exact to rounding where the speed is smooth, and poor near a hairpin, where the speed has a sharp
//! dip. So a segment is cut at its slowest places, and then into pieces that grow shorter toward them, until the
//! rule passes a check on every piece.

use super::{UnitCubic, Vector};
use crate::pair::Pair;
use kurbo::common::GAUSS_LEGENDRE_COEFFS_16_HALF as RULE;

/// The most that a piece's check may be out by, as a share of the segment's size. The error in its length is
/// many times smaller.
const TOLERANCE: f64 = 1e-9;
/// Where a piece that fails is cut, as a share of its width from its slower end.
const CUT: f64 = 0.2;
/// A piece narrower than this is too short for its error to matter.
const NARROWEST: f64 = 1e-6;

/// The rule's positive nodes and their weights, two at a time. Each node has a mirror image of the same weight.
const NODES: [[[f64; 2]; 2]; 4] = {
    let mut nodes = [[[0.0; 2]; 2]; 4];
    let mut i = 0;
    while i < RULE.len() {
        (nodes[i / 2][1][i % 2], nodes[i / 2][0][i % 2]) = RULE[i];
        i += 1;
    }
    nodes
};

/// How fast a unit-sized segment is travelled at each parameter. Lengths here are in units of its scale.
#[derive(Default)]
pub(crate) struct Speed {
    /// The coefficients of 1, t and t² in the velocity.
    velocity: [Vector; 3],
    /// The coefficients of 1 to t⁴ in the speed's square.
    square: [f64; 5],
}

impl Speed {
    #[inline(always)]
    pub fn new(unit: &UnitCubic) -> Self {
        let [a, b, c] = unit.powers();
        let (b, c) = (b * 2.0, c * 3.0);
        let square = [a.dot(a), 2.0 * a.dot(b), b.dot(b) + 2.0 * a.dot(c), 2.0 * b.dot(c), c.dot(c)];
        Self { velocity: [a, b, c], square }
    }

    /// The speed at `t`. Taken from the velocity, it keeps its precision where the curve stands still.
    #[inline(always)]
    pub(super) fn at(&self, t: f64) -> f64 {
        let [a, b, c] = self.velocity;
        (a + (b + c * t) * t).length()
    }

    /// The coefficients of the speed's square, as a polynomial in the offset from `t`.
    #[inline(always)]
    pub(super) fn square_about(&self, t: f64) -> [f64; 5] {
        let [a, b, c, d, e] = self.square;
        let (et, tt) = (e * t, t * t);
        [
            (a + b * t) + (c + (d + et) * t) * tt,
            (b + 2.0 * c * t) + (3.0 * d + 4.0 * et) * tt,
            c + (3.0 * d + 6.0 * et) * t,
            d + 4.0 * et,
            e,
        ]
    }

    /// The length from the segment's start to `t`.
    pub fn length_to(&self, t: f64) -> f64 {
        let mut total = 0.0;
        self.each_piece(0.0, t, &mut |_, length| total += length);
        total
    }

    /// Cuts an interval into pieces on which the rule is accurate, and gives each one's end and length in order.
    pub(super) fn each_piece(&self, from: f64, to: f64, each: &mut dyn FnMut(f64, f64)) {
        // The check cannot see a curve turn back and forward again between two nodes, so that is ruled out first.
        let is_checkable = !self.may_zigzag();
        if is_checkable && let Some(length) = self.checked_length(from, to) {
            return each(to, length);
        }
        let ([_, b, c, d, e], mut start) = (self.square, from);
        for turn in polycool::Poly::new([b, 2.0 * c, 3.0 * d, 4.0 * e]).roots_between(from, to, 1e-10) {
            let is_slowest = self.square_about(turn)[2] > 0.0;
            if is_slowest && turn - start > NARROWEST && to - turn > NARROWEST {
                self.refine(start, turn, each);
                start = turn;
            }
        }
        if is_checkable && start == from { self.cut(from, to, each) } else { self.refine(start, to, each) }
    }

    /// Whether the middle leg of the control polygon goes against both of the others. The velocity is a blend of the
    /// legs, so only then can it reverse twice.
    fn may_zigzag(&self) -> bool {
        let [first, b, c] = self.velocity;
        let (middle, last) = (first + b * 0.5, first + b + c);
        first.dot(middle) < 0.0 && middle.dot(last) < 0.0
    }

    fn refine(&self, from: f64, to: f64, each: &mut dyn FnMut(f64, f64)) {
        match self.checked_length(from, to) {
            Some(length) => each(to, length),
            None => self.cut(from, to, each),
        }
    }

    fn cut(&self, from: f64, to: f64, each: &mut dyn FnMut(f64, f64)) {
        let middle = from + (to - from) * if self.at(from) < self.at(to) { CUT } else { 1.0 - CUT };
        self.refine(from, middle, each);
        self.refine(middle, to, each);
    }

    /// The speed's square as a polynomial in x, where x runs from −1 to 1 over an interval.
    #[inline(always)]
    fn square_over(&self, from: f64, to: f64) -> [Pair; 5] {
        let half = (to - from) / 2.0;
        let ([a, b, c, d, e], squared) = (self.square_about(from + half), half * half);
        let splat = Pair::splat;
        [
            splat(a),
            splat(b * half),
            splat(c * squared),
            splat(d * half * squared),
            splat(e * squared * squared),
        ]
    }

    /// The rule's length for an interval. It is accurate inside any one piece of [`Self::each_piece`].
    pub(super) fn quick_length(&self, from: f64, to: f64) -> f64 {
        let square = self.square_over(from, to);
        let mut sum = Pair::splat(0.0);
        for [x, weight] in &NODES {
            let [ahead, behind] = speeds(&square, Pair::load(x));
            sum = sum + Pair::load(weight) * (ahead + behind);
        }
        sum.sum() * ((to - from) / 2.0)
    }

    /// The rule's length for an interval, if it is accurate.
    ///
    /// The check applies the same rule to the derivatives of the speed and of x times the speed, whose integrals
    /// are known from the two ends. They are rough wherever the speed is, only more so. Unlike a comparison of two
    /// rules, this also sees a cusp that lies between the last node and the end.
    fn checked_length(&self, from: f64, to: f64) -> Option<f64> {
        let square @ [_, b, c, d, e] = self.square_over(from, to);
        // These are the coefficients of half the derivative of the speed's square.
        let [b, d, e] = [b * Pair::splat(0.5), d * Pair::splat(1.5), e + e];
        let [mut sum, mut rise, mut moment] = [Pair::splat(0.0); 3];
        for [x, weight] in &NODES {
            let (x, weight) = (Pair::load(x), Pair::load(weight));
            let [ahead, behind] = speeds(&square, x);
            let (even, odd) = (b + d * (x * x), (c + e * (x * x)) * x);
            let (slope_ahead, slope_behind) = ((even + odd) / ahead, (even - odd) / behind);
            sum = sum + weight * (ahead + behind);
            rise = rise + weight * (slope_ahead + slope_behind);
            moment = moment + weight * x * (slope_ahead - slope_behind);
        }
        let (sum, start, end, half) = (sum.sum(), self.at(from), self.at(to), (to - from) / 2.0);
        let error = (rise.sum() - (end - start)).abs() + (moment.sum() + sum - (end + start)).abs();
        // A speed of zero at a node makes the error NaN, which fails unless the curve stands still throughout.
        (error * half <= TOLERANCE || sum == 0.0 || to - from < NARROWEST).then_some(sum * half)
    }
}

/// The speeds at `x` and at `−x`. Rounding can make a square slightly negative where the curve stands still.
#[inline(always)]
fn speeds(&[a, b, c, d, e]: &[Pair; 5], x: Pair) -> [Pair; 2] {
    let xx = x * x;
    let (even, odd) = (a + (c + e * xx) * xx, (b + d * xx) * x);
    [(even + odd).abs().sqrt(), (even - odd).abs().sqrt()]
}
