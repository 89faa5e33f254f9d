//! An x and a y in one value: an `f64x2` lane pair on wasm with SIMD, two scalars elsewhere.

#![allow(dead_code, reason = "each build uses only some of the operations")]

pub(crate) use lanes::Pair;

/// From here to twice this, the low bits of a number are a whole number: how far it is above this.
const TWO_TO_52: f64 = (1u64 << 52) as f64;
/// The exponent bits of a number hold its exponent plus this.
const EXPONENT_BIAS: f64 = 1023.0;

impl Pair {
    /// A constant for a hot loop. V8 rebuilds a vector that it knows to be constant at every use, in four
    /// instructions, so this one is hidden from it and stays in a register.
    #[inline(always)]
    pub fn constant(value: f64) -> Self {
        Self::splat(std::hint::black_box(value))
    }

    /// The sum of the two lanes.
    #[inline(always)]
    pub fn sum(self) -> f64 {
        self.x() + self.y()
    }

    /// Each lane brought into the range between those of `low` and `high`.
    #[inline(always)]
    pub fn clamp(self, low: Self, high: Self) -> Self {
        self.max(low).min(high)
    }

    /// For positive lanes that are not subnormal, gives e and m such that each is 2ᵉ m, with m between √½ and √2.
    #[inline(always)]
    pub fn split_exponent(self) -> (Self, Self) {
        let biased = (self * std::f64::consts::SQRT_2).exponent_bits_in(Self::splat(TWO_TO_52));
        let exponent = biased - Self::splat(TWO_TO_52 + EXPONENT_BIAS);
        (exponent, self * (Self::splat(TWO_TO_52 + EXPONENT_BIAS) - exponent).low_bits_as_exponent())
    }

    /// The nearest whole numbers, for lanes below 2⁵¹ in size.
    #[inline(always)]
    pub fn round(self) -> Self {
        (self + Self::splat(1.5 * TWO_TO_52)) - Self::splat(1.5 * TWO_TO_52)
    }

    /// For lanes below 1,000 in size, gives the nearest whole number, and 2 to the power of that.
    #[inline(always)]
    pub fn nearest_power_of_two(self) -> (Self, Self) {
        let biased = self + Self::splat(TWO_TO_52 + EXPONENT_BIAS);
        (biased - Self::splat(TWO_TO_52 + EXPONENT_BIAS), biased.low_bits_as_exponent())
    }

    #[inline(always)]
    pub fn to_array(self) -> [f64; 2] {
        [self.x(), self.y()]
    }
}

impl std::ops::Mul<f64> for Pair {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        self * Self::splat(factor)
    }
}

/// Rounds lanes that fit an `i32`, with halves going up.
#[derive(Clone, Copy)]
pub(crate) struct Rounder {
    /// Adding this to a number below 2⁵¹ in size rounds it to an integer, held in the sum's low bits.
    shift: Pair,
    half: Pair,
}

impl Rounder {
    pub fn new() -> Self {
        Self { shift: Pair::constant(1.5 * TWO_TO_52), half: Pair::constant(0.5) }
    }

    #[inline(always)]
    pub fn round(self, value: Pair) -> [i32; 2] {
        let even = value + self.shift;
        even.low_bits_plus_equal(value - (even - self.shift), self.half)
    }
}

macro_rules! operator {
    ($trait:ident, $method:ident, |$a:ident, $b:ident| $body:expr) => {
        impl std::ops::$trait for Pair {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                let ($a, $b) = (self.0, other.0);
                Self($body)
            }
        }
    };
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod lanes {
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
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod lanes {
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
            Self([if a < x { a } else { x }, if b < y { b } else { y }])
        }

        #[inline(always)]
        pub fn max(self, other: Self) -> Self {
            let ([x, y], [a, b]) = (self.0, other.0);
            Self([if x < a { a } else { x }, if y < b { b } else { y }])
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
}
