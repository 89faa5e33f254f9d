//! Adds up what a segment's samples ask of it. This is the loop in which `simplify` spends most of its time.
//!
//! A miss along the curve counts for much less than a miss across it, since the next projection will take it away.
//! This is the tangent distance of Wang, Pottmann and Liu (2006), and it needs far fewer steps than plain distance.

use super::samples::Samples;
use super::segment::Segment;
use crate::pair::Pair;
use kurbo::Vec2;

/// A symmetric 2 × 2 matrix, which says how much a miss in each direction counts.
#[derive(Clone, Copy)]
pub(super) struct Metric {
    diagonal: Pair,
    off: f64,
}

impl Metric {
    #[inline(always)]
    pub fn times(self, v: Vec2) -> Vec2 {
        Vec2 { x: self.diagonal.x() * v.x + self.off * v.y, y: self.off * v.x + self.diagonal.y() * v.y }
    }

    #[inline(always)]
    fn add(&mut self, other: Self, factor: f64) {
        self.diagonal = self.diagonal + other.diagonal * factor;
        self.off += other.off * factor;
    }
}

/// Sums over the samples for the four parts of a segment: its start, its two handles, and its end.
pub(super) struct Sums {
    /// For each two parts, in the order of a lower triangle.
    products: [Metric; 10],
    pub pulls: [Vec2; 4],
    pub weight: f64,
}

impl Sums {
    /// `drag`, from 0 to 1, is how much a miss along the curve counts.
    pub fn new(segment: &Segment, samples: &Samples, drag: f64) -> Self {
        let cubic = segment.cubic();
        let mut products = [Metric { diagonal: Pair::splat(0.0), off: 0.0 }; 10];
        let (mut pulls, mut total) = ([Pair::splat(0.0); 4], 0.0);
        for sample in &samples.list {
            let (t, s, weight) = (sample.t, 1.0 - sample.t, sample.weight);
            let (on, velocity) = cubic.at(t);
            let miss = sample.point - on;
            // A sample that projection has left far along the curve is held there by its neighbours or by an end,
            // so less of that miss is forgiven.
            let along = miss.dot(velocity);
            let forgiven =
                velocity * (weight * (1.0 - drag) / (velocity.hypot2() + 8.0 * along * along + 1e-9));
            let metric = Metric {
                diagonal: Pair::new(weight - forgiven.x * velocity.x, weight - forgiven.y * velocity.y),
                off: -forgiven.x * velocity.y,
            };
            let pull = miss * weight - forgiven * along;
            let pull = Pair::new(pull.x, pull.y);

            // These are how far the point at t moves when each part does. The sums are written out because a loop
            // here is not unrolled, and takes twice as long.
            let (b, c) = (3.0 * s * s * t, 3.0 * s * t * t);
            let (a, d) = (s * s * s + b, t * t * t + c);
            pulls = [pulls[0] + pull * a, pulls[1] + pull * b, pulls[2] + pull * c, pulls[3] + pull * d];
            products[0].add(metric, a * a);
            products[1].add(metric, b * a);
            products[2].add(metric, b * b);
            products[3].add(metric, c * a);
            products[4].add(metric, c * b);
            products[5].add(metric, c * c);
            products[6].add(metric, d * a);
            products[7].add(metric, d * b);
            products[8].add(metric, d * c);
            products[9].add(metric, d * d);
            total += weight;
        }
        Self { products, pulls: pulls.map(|pull| Vec2 { x: pull.x(), y: pull.y() }), weight: total }
    }

    #[inline(always)]
    pub fn product(&self, part: usize, other: usize) -> Metric {
        let (row, column) = (part.max(other), part.min(other));
        self.products[row * (row + 1) / 2 + column]
    }
}
