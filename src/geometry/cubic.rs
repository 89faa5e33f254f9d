//! A cubic segment's positions, parts and bounds, which are exact at any scale and any distance from the origin.

use super::vector::{Bounds, Vector, power_of_two};
use crate::maths::{larger, smaller};
use kurbo::CubicBez;

/// A cubic Bézier segment: a knot, two control points, and the next knot.
#[derive(Clone, Copy, Default)]
pub(crate) struct Cubic(pub [Vector; 4]);

impl From<&CubicBez> for Cubic {
    fn from(&CubicBez { p0, p1, p2, p3 }: &CubicBez) -> Self {
        Self([p0.into(), p1.into(), p2.into(), p3.into()])
    }
}

impl Cubic {
    /// The segment in the plane, without `z`.
    pub fn planar(&self) -> CubicBez {
        let [p0, p1, p2, p3] = self.0;
        CubicBez { p0: p0.planar(), p1: p1.planar(), p2: p2.planar(), p3: p3.planar() }
    }

    /// Whether the segment stays in one place.
    pub fn is_point(&self) -> bool {
        let [start, q, r, end] = self.0;
        start == q && start == r && start == end
    }

    #[inline(always)]
    fn coordinates(&self) -> [[f64; 4]; 3] {
        let [a, b, c, d] = &self.0;
        [[a.x, b.x, c.x, d.x], [a.y, b.y, c.y, d.y], [a.z, b.z, c.z, d.z]]
    }

    pub fn position(&self, t: f64) -> Vector {
        let [x, y, z] = self.coordinates();
        Vector { x: casteljau(x, t), y: casteljau(y, t), z: casteljau(z, t) }
    }

    /// The three sides of the control polygon.
    #[inline(always)]
    pub fn legs(&self) -> [Vector; 3] {
        let [start, q, r, end] = self.0;
        [q - start, r - q, end - r]
    }

    /// The smallest box that holds the segment. Each axis is measured by itself, since their scales can differ
    /// wildly.
    pub fn bounds(&self) -> Bounds {
        let [start, q, r, end] = self.0;
        let (mut low, mut high) = (start.min(end).to_array(), start.max(end).to_array());
        let (least, most) = (q.min(r).to_array(), q.max(r).to_array());
        for (k, &values) in self.coordinates().iter().enumerate() {
            // A coordinate can only pass its ends if a control point does.
            if least[k] < low[k] || most[k] > high[k] {
                for value in turns(values).map(|t| blend(values, t)) {
                    (low[k], high[k]) = (smaller(value, low[k]), larger(value, high[k]));
                }
            }
        }
        Bounds { low: Vector::of(&low), high: Vector::of(&high) }
    }

    /// The box of the four points, which holds the segment and is cheaper than [`Self::bounds`].
    pub fn hull(&self) -> Bounds {
        let [start, q, r, end] = self.0;
        Bounds { low: start.min(q).min(r.min(end)), high: start.max(q).max(r.max(end)) }
    }

    /// The segment's two halves, by de Casteljau's construction.
    pub fn halves(&self) -> [Self; 2] {
        let [start, q, r, end] = self.0;
        let middle = (start + (q + r) * 3.0 + end) * 0.125;
        [
            Self([start, (start + q) * 0.5, (start + q * 2.0 + r) * 0.25, middle]),
            Self([middle, (q + r * 2.0 + end) * 0.25, (r + end) * 0.5, end]),
        ]
    }
}

/// One coordinate of a cubic, by de Casteljau's steps. It is exact at both ends, and where the coordinate is
/// constant.
#[inline(never)]
pub(crate) fn blend(values: [f64; 4], t: f64) -> f64 {
    casteljau(values, t)
}

/// The body of [`blend`], for the one caller that is worth its own copy.
#[inline(always)]
fn casteljau([a, b, c, d]: [f64; 4], t: f64) -> f64 {
    let mix = |from: f64, to: f64| from + (to - from) * t;
    if t == 1.0 { d } else { mix(mix(mix(a, b), mix(b, c)), mix(mix(b, c), mix(c, d))) }
}

/// The parameters strictly inside the segment where one coordinate turns, in order.
pub(super) fn turns([a, b, c, d]: [f64; 4]) -> impl Iterator<Item = f64> {
    let scale = power_of_two((b - a).abs() + (c - b).abs() + (d - c).abs());
    let (first, second, third) = ((b - a) / scale, (c - b) / scale, (d - c) / scale);
    let roots = kurbo::common::solve_quadratic(first, 2.0 * (second - first), first - 2.0 * second + third);
    roots.into_iter().filter(|&t| t > 0.0 && t < 1.0)
}
