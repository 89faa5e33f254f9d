//! An x and a y in one value: an `f64x2` lane pair on wasm with SIMD, two scalars elsewhere.

pub(crate) use lanes::Pair;

/// Adding this to a number below 2⁵¹ in size rounds it to an integer, held in the sum's low bits.
const ROUNDER: f64 = 1.5 * (1u64 << 52) as f64;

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

        /// Whether both lanes are below `limit` in size. NaN is not.
        #[inline(always)]
        pub fn is_below(self, limit: f64) -> bool {
            i64x2_all_true(f64x2_lt(f64x2_abs(self.0), f64x2_splat(limit)))
        }

        /// Rounds lanes that fit an `i32`, with halves going up.
        #[inline(always)]
        pub fn round(self) -> [i32; 2] {
            let rounder = Self::splat(super::ROUNDER);
            let even = self + rounder;
            let fell_by_half = f64x2_eq((self - (even - rounder)).0, f64x2_splat(0.5));
            let rounded = i32x4_sub(even.0, fell_by_half);
            [i32x4_extract_lane::<0>(rounded), i32x4_extract_lane::<2>(rounded)]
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

        pub fn is_below(self, limit: f64) -> bool {
            self.0[0].abs() < limit && self.0[1].abs() < limit
        }

        pub fn round(self) -> [i32; 2] {
            self.0.map(|value| {
                let even = value + super::ROUNDER;
                even.to_bits() as i32 + i32::from(value - (even - super::ROUNDER) == 0.5)
            })
        }
    }
}
