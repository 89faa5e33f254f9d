//! A pair as one wasm vector.

use std::arch::wasm32::*;

#[derive(Clone, Copy)]
pub(crate) struct Pair(v128);

operator!(Add, add, |a, b| f64x2_add(a, b));
operator!(Sub, sub, |a, b| f64x2_sub(a, b));
operator!(Mul, mul, |a, b| f64x2_mul(a, b));
operator!(Div, div, |a, b| f64x2_div(a, b));

impl Pair {
    #[inline(always)]
    pub fn new(x: f64, y: f64) -> Self {
        Self(f64x2(x, y))
    }

    #[inline(always)]
    pub fn x(self) -> f64 {
        f64x2_extract_lane::<0>(self.0)
    }

    #[inline(always)]
    pub fn y(self) -> f64 {
        f64x2_extract_lane::<1>(self.0)
    }

    /// The x of both pairs, and the y of both.
    #[inline(always)]
    pub fn transpose(self, other: Self) -> [Self; 2] {
        [Self(i64x2_shuffle::<0, 2>(self.0, other.0)), Self(i64x2_shuffle::<1, 3>(self.0, other.0))]
    }

    #[inline(always)]
    pub fn abs(self) -> Self {
        Self(f64x2_abs(self.0))
    }

    #[inline(always)]
    pub fn sqrt(self) -> Self {
        Self(f64x2_sqrt(self.0))
    }

    /// The smaller of each lane, without a branch. Where either is NaN, it is that of `self`.
    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        Self(f64x2_pmin(self.0, other.0))
    }

    /// The larger of each lane, without a branch. Where either is NaN, it is that of `self`.
    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        Self(f64x2_pmax(self.0, other.0))
    }

    #[inline(always)]
    pub fn splat(value: f64) -> Self {
        Self(f64x2_splat(value))
    }

    #[inline(always)]
    pub fn load(from: &[f64; 2]) -> Self {
        // SAFETY: `from` is 16 readable bytes, and the load needs no alignment. Building the vector from
        // lanes compiles to two loads.
        Self(unsafe { v128_load(from.as_ptr().cast()) })
    }

    #[inline(always)]
    pub fn store(self, to: &mut [f64; 2]) {
        // SAFETY: `to` is 16 writable bytes, and the store needs no alignment.
        unsafe { v128_store(to.as_mut_ptr().cast(), self.0) }
    }

    /// Whether both lanes are below `limit`'s. NaN is not.
    #[inline(always)]
    pub fn is_below(self, limit: Self) -> bool {
        i64x2_all_true(f64x2_lt(self.0, limit.0))
    }

    /// `frame` with each lane's exponent bits as its lowest bits.
    #[inline(always)]
    pub(super) fn exponent_bits_in(self, frame: Self) -> Self {
        Self(v128_or(u64x2_shr(self.0, 52), frame.0))
    }

    /// The powers of two whose exponent bits are each lane's lowest bits.
    #[inline(always)]
    pub(super) fn low_bits_as_exponent(self) -> Self {
        Self(u64x2_shl(self.0, 52))
    }

    /// Each lane's low 32 bits, plus one where `a` equals `b`.
    #[inline(always)]
    pub(super) fn low_bits_plus_equal(self, a: Self, b: Self) -> [i32; 2] {
        let sum = i32x4_sub(self.0, f64x2_eq(a.0, b.0));
        [i32x4_extract_lane::<0>(sum), i32x4_extract_lane::<2>(sum)]
    }
}
