//! Points, offsets and boxes in three dimensions.

use crate::maths::larger;
use crate::pair::Pair;
use kurbo::{Point, Rect};
use std::ops::{Add, Div, Mul, Sub};

/// A point or an offset. In the plane its `z` is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) struct Vector {
    pub x: f64,
    pub y: f64,
    pub z: f64,
}

impl Vector {
    pub const ZERO: Self = Self::splat(0.0);

    pub const fn splat(value: f64) -> Self {
        Self { x: value, y: value, z: value }
    }

    /// The vector with these two or three coordinates.
    #[inline(always)]
    pub fn of(coordinates: &[f64]) -> Self {
        Self { x: coordinates[0], y: coordinates[1], z: coordinates.get(2).copied().unwrap_or(0.0) }
    }

    #[inline(always)]
    pub fn to_array(self) -> [f64; 3] {
        [self.x, self.y, self.z]
    }

    /// The point in the plane, without `z`.
    pub fn planar(self) -> Point {
        Point::new(self.x, self.y)
    }

    /// Whether any coordinate is NaN, which marks a missing point.
    #[inline(always)]
    pub fn is_missing(self) -> bool {
        self.size().is_nan()
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y + self.z * other.z
    }

    pub fn cross(self, other: Self) -> Self {
        Self {
            x: self.y * other.z - self.z * other.y,
            y: self.z * other.x - self.x * other.z,
            z: self.x * other.y - self.y * other.x,
        }
    }

    /// The lesser of each coordinate. Pairs find it without a branch, which scattered points would mispredict.
    #[inline(always)]
    pub fn min(self, other: Self) -> Self {
        let [x, y] = Pair::new(self.x, self.y).min(Pair::new(other.x, other.y)).to_array();
        Self { x, y, z: Pair::splat(self.z).min(Pair::splat(other.z)).x() }
    }

    #[inline(always)]
    pub fn max(self, other: Self) -> Self {
        let [x, y] = Pair::new(self.x, self.y).max(Pair::new(other.x, other.y)).to_array();
        Self { x, y, z: Pair::splat(self.z).max(Pair::splat(other.z)).x() }
    }

    /// The sum of the coordinates' sizes, which is a cheap estimate of the length.
    #[inline(always)]
    pub fn size(self) -> f64 {
        self.x.abs() + self.y.abs() + self.z.abs()
    }

    /// The length of a vector whose coordinates are safe to square.
    #[inline(always)]
    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The length of any vector, without overflow or underflow on the way.
    pub fn norm(self) -> f64 {
        let size = self.size();
        if size == 0.0 || (size > 1e-100 && size < 1e100) {
            return self.length();
        }
        let scale = power_of_two(size);
        (self / scale).length() * scale
    }
}

impl From<Point> for Vector {
    fn from(Point { x, y }: Point) -> Self {
        Self { x, y, z: 0.0 }
    }
}

/// A power of two near `size`, which scales without rounding. It and its reciprocal are finite.
#[inline(always)]
pub(super) fn power_of_two(size: f64) -> f64 {
    f64::from_bits(larger(size, f64::MIN_POSITIVE).to_bits() & f64::INFINITY.to_bits())
}

macro_rules! operator {
    ($trait:ident, $method:ident, $other:ty, |$b:ident| $vector:expr) => {
        impl $trait<$other> for Vector {
            type Output = Self;
            #[inline(always)]
            fn $method(self, $b: $other) -> Self {
                let other: Self = $vector;
                Self { x: self.x.$method(other.x), y: self.y.$method(other.y), z: self.z.$method(other.z) }
            }
        }
    };
}

operator!(Add, add, Vector, |other| other);
operator!(Sub, sub, Vector, |other| other);
operator!(Mul, mul, f64, |factor| Vector::splat(factor));
operator!(Div, div, f64, |divisor| Vector::splat(divisor));

/// A box with its sides along the axes.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Bounds {
    pub low: Vector,
    pub high: Vector,
}

impl Bounds {
    /// The box that holds nothing, and so adds nothing to a union.
    pub const EMPTY: Self =
        Self { low: Vector::splat(f64::INFINITY), high: Vector::splat(f64::NEG_INFINITY) };

    /// The box of a single point.
    pub fn around(point: Vector) -> Self {
        Self { low: point, high: point }
    }

    /// The box in the plane, without `z`.
    pub fn planar(&self) -> Rect {
        Rect::new(self.low.x, self.low.y, self.high.x, self.high.y)
    }

    pub fn is_empty(&self) -> bool {
        self.low.x > self.high.x
    }

    #[inline(always)]
    pub fn union(&self, other: &Self) -> Self {
        Self { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    /// How far `point` is outside the box. It is infinitely far from an empty one.
    pub fn distance_to(&self, point: Vector) -> f64 {
        if self.is_empty() {
            return f64::INFINITY;
        }
        (self.low - point).max(point - self.high).max(Vector::ZERO).norm()
    }
}
