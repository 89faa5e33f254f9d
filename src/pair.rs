//! Two numbers that are worked on together, usually an x and a y. Each is a *lane*. On wasm with SIMD, one
//! instruction does both.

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

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
mod scalar;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd;

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
pub(crate) use scalar::Pair;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
pub(crate) use simd::Pair;
