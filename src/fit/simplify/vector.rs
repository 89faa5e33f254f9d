//! A point or an offset in the plane. kurbo has one too, but this feature does not depend on kurbo.

use std::ops::{Add, Mul, Sub};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Vector {
    pub x: f64,
    pub y: f64,
}

impl Vector {
    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    /// Positive if `other` lies on the side that [`Self::normal`] points to.
    #[inline(always)]
    pub fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    /// The square of the length.
    #[inline(always)]
    pub fn square(self) -> f64 {
        self.dot(self)
    }

    #[inline(always)]
    pub fn length(self) -> f64 {
        self.square().sqrt()
    }

    /// This vector after a quarter turn.
    #[inline(always)]
    pub fn normal(self) -> Self {
        Self { x: -self.y, y: self.x }
    }

    /// The unit vector in this direction, or along x if this one is too short to have a direction.
    #[inline(always)]
    pub fn unit(self) -> Self {
        let length = self.length();
        if length > 1e-100 { self * (1.0 / length) } else { Self { x: 1.0, y: 0.0 } }
    }

    #[inline(always)]
    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }
}

impl Add for Vector {
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self { x: self.x + other.x, y: self.y + other.y }
    }
}

impl Sub for Vector {
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self { x: self.x - other.x, y: self.y - other.y }
    }
}

impl Mul<f64> for Vector {
    type Output = Self;
    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self { x: self.x * factor, y: self.y * factor }
    }
}

/// The larger number. In wasm, `f64::max` is a function call, because of its rules for NaN.
#[inline(always)]
pub(super) fn larger(a: f64, b: f64) -> f64 {
    if a > b { a } else { b }
}

/// The smaller number.
#[inline(always)]
pub(super) fn smaller(a: f64, b: f64) -> f64 {
    if a < b { a } else { b }
}

/// The nearest number from `low` to `high`. NaN becomes `low`.
#[inline(always)]
pub(super) fn within(value: f64, low: f64, high: f64) -> f64 {
    smaller(larger(value, low), high)
}
