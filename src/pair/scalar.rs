//! A pair as two plain numbers. `simd` documents the operations.

use crate::maths::{larger, smaller};

#[derive(Clone, Copy)]
pub(crate) struct Pair([f64; 2]);

operator!(Add, add, |a, b| [a[0] + b[0], a[1] + b[1]]);
operator!(Sub, sub, |a, b| [a[0] - b[0], a[1] - b[1]]);
operator!(Mul, mul, |a, b| [a[0] * b[0], a[1] * b[1]]);
operator!(Div, div, |a, b| [a[0] / b[0], a[1] / b[1]]);

impl Pair {
    #[inline(always)]
    pub fn new(x: f64, y: f64) -> Self {
        Self([x, y])
    }

    #[inline(always)]
    pub fn x(self) -> f64 {
        self.0[0]
    }

    #[inline(always)]
    pub fn y(self) -> f64 {
        self.0[1]
    }

    #[inline(always)]
    pub fn transpose(self, other: Self) -> [Self; 2] {
        [Self([self.0[0], other.0[0]]), Self([self.0[1], other.0[1]])]
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self([self.0[0].abs(), self.0[1].abs()])
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self([self.0[0].sqrt(), self.0[1].sqrt()])
    }

    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        let ([x, y], [a, b]) = (self.0, other.0);
        Self([smaller(a, x), smaller(b, y)])
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        let ([x, y], [a, b]) = (self.0, other.0);
        Self([larger(a, x), larger(b, y)])
    }

    pub fn splat(value: f64) -> Self {
        Self([value; 2])
    }

    pub fn load(from: &[f64; 2]) -> Self {
        Self(*from)
    }

    pub fn store(self, to: &mut [f64; 2]) {
        *to = self.0;
    }

    pub fn is_below(self, limit: Self) -> bool {
        self.0[0] < limit.0[0] && self.0[1] < limit.0[1]
    }

    pub(super) fn exponent_bits_in(self, frame: Self) -> Self {
        Self([0, 1].map(|lane| f64::from_bits(self.0[lane].to_bits() >> 52 | frame.0[lane].to_bits())))
    }

    pub(super) fn low_bits_as_exponent(self) -> Self {
        Self(self.0.map(|lane| f64::from_bits(lane.to_bits() << 52)))
    }

    pub(super) fn low_bits_plus_equal(self, a: Self, b: Self) -> [i32; 2] {
        [0, 1].map(|lane| self.0[lane].to_bits() as i32 + i32::from(a.0[lane] == b.0[lane]))
    }
}
