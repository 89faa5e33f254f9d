//! An x and a y in one value: an `f64x2` lane pair on wasm with SIMD, two scalars elsewhere.

pub(crate) use lanes::Pair;

impl Pair {
    /// A constant for a hot loop. V8 rebuilds a vector that it knows to be constant at every use, in four
    /// instructions, so this one is hidden from it and stays in a register.
    #[inline(always)]
    pub fn constant(value: f64) -> Self {
        Self::splat(std::hint::black_box(value))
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
        Self { shift: Pair::constant(1.5 * (1u64 << 52) as f64), half: Pair::constant(0.5) }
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

    impl Pair {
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

    impl Pair {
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

        pub(super) fn low_bits_plus_equal(self, a: Self, b: Self) -> [i32; 2] {
            [0, 1].map(|lane| self.0[lane].to_bits() as i32 + i32::from(a.0[lane] == b.0[lane]))
        }
    }
}
