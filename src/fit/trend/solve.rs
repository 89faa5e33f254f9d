//! The curve with the least Σ (y − f(x))² + λ ∫ f″², for one stiffness λ.
//!
//! It is a least-squares problem that can be solved one interval at a time, from the last to the first. Each hands
//! on two equations for the height and slope at its start.

use super::summary::{Summary, row};
use super::triangle::Triangle;
use crate::maths::{ln, pow};

/// The bend, twist, height and rise of the curve on one interval.
pub(super) type Terms = [f64; 4];

pub(super) fn height_at(cubic: &Terms, tau: f64) -> f64 {
    cubic.iter().zip(row(tau, 0.0)).map(|(unknown, factor)| unknown * factor).sum()
}

/// What the likelihood of a fit depends on.
pub(super) struct Score {
    /// The least value of what is minimised.
    pub cost: f64,
    /// The logarithm of the determinant of the normal equations, less that of the penalty.
    pub complexity: f64,
}

pub(super) fn exp(power: f64) -> f64 {
    pow(std::f64::consts::E, power)
}

impl Summary {
    /// Eliminates the intervals from the last to the first, and shows each one's equations to `keep`. `renewal` is
    /// the share of the noise that is new at each x, and `stiffness` is the logarithm of λ.
    fn eliminate(&self, stiffness: f64, renewal: f64, mut keep: Option<&mut Vec<Triangle>>) -> Score {
        let lambda = exp(stiffness);
        let [bend, twist, ..] = row(1.0, 0.0);
        let (mut cost, mut complexity, mut product) = (0.0, 0.0, 1.0);
        let (mut later, mut later_width) = (Triangle::default(), 1.0);
        for (index, interval) in self.intervals.iter().enumerate().rev() {
            let mut triangle = Triangle::new(interval, renewal);
            let penalty = lambda / (interval.width * interval.width * interval.width);
            triangle.include([0.0, 1.0, 0.0, 0.0, 0.0], penalty);
            triangle.include([1.0, 0.0, 0.0, 0.0, 0.0], penalty);

            // The next interval starts with the height and the slope that this one ends with.
            let ratio = later_width / interval.width;
            let rise = later.rows[2][3] * ratio;
            triangle.include([bend + rise, twist, 1.0, 1.0 + rise, later.rows[2][4]], later.weights[2]);
            triangle.include([ratio, 0.0, 0.0, ratio, later.rows[3][4]], later.weights[3]);
            if index == 0 {
                triangle.include(row(0.0, self.first.height), self.first.count * renewal * (2.0 - renewal));
            }

            cost += triangle.weights[4];
            // Logarithms are slow, so factors are gathered until their product is large.
            product *= (triangle.weights[0] / penalty) * (triangle.weights[1] / penalty);
            if product > 1e100 {
                complexity += ln(std::mem::replace(&mut product, 1.0));
            }
            if let Some(kept) = &mut keep {
                kept.push(triangle);
            }
            (later, later_width) = (triangle, interval.width);
        }
        Score { cost, complexity: complexity + ln(product) + ln(later.weights[2]) + ln(later.weights[3]) }
    }

    pub fn score(&self, stiffness: f64, renewal: f64) -> Score {
        self.eliminate(stiffness, renewal, None)
    }

    /// The effective degrees of freedom: the trace of the smoother matrix.
    pub fn detail(&self, stiffness: f64, renewal: f64) -> f64 {
        self.detail_and_squares(stiffness, renewal).0
    }

    /// The detail, and the sum of the squares of the residuals. Both follow from slopes against the stiffness: that
    /// of the complexity is 2 less the detail, and that of the cost is the part of it that is penalty.
    pub fn detail_and_squares(&self, stiffness: f64, renewal: f64) -> (f64, f64) {
        const STEP: f64 = 1e-3;
        let [below, above] = [-STEP, STEP].map(|step| self.score(stiffness + step, renewal));
        let penalty = (above.cost - below.cost) / (2.0 * STEP);
        (
            2.0 - (above.complexity - below.complexity) / (2.0 * STEP),
            (below.cost + above.cost) / 2.0 - penalty,
        )
    }

    /// The curve on each interval, for independent noise.
    pub fn cubics(&self, stiffness: f64) -> Vec<Terms> {
        let mut triangles = Vec::with_capacity(self.intervals.len());
        self.eliminate(stiffness, 1.0, Some(&mut triangles));
        let mut cubics: Vec<Terms> = Vec::with_capacity(triangles.len());
        for (index, triangle) in triangles.iter().rev().enumerate() {
            let mut cubic = [0.0; 4];
            if let Some(before) = cubics.last() {
                cubic[2] = height_at(before, 1.0);
                cubic[3] =
                    (before[0] + before[3]) * self.intervals[index].width / self.intervals[index - 1].width;
            }
            for i in (0..if index == 0 { 4 } else { 2 }).rev() {
                cubic[i] = triangle.unknown(i, &cubic);
            }
            cubics.push(cubic);
        }
        cubics
    }

    /// The stiffnesses at which the curve is all but through every point, and all but straight.
    pub fn stiffness_range(&self) -> (f64, f64) {
        let narrowest = self.intervals.iter().fold(1.0, |least, interval| interval.width.min(least));
        (3.0 * ln(narrowest) - 16.0, ln(self.count as f64) + 2.0)
    }

    /// The stiffness that gives this detail, or the nearest that any gives, and the detail that it gives.
    pub fn stiffness_for(&self, detail: f64) -> (f64, f64) {
        let (mut low, straight) = self.stiffness_range();
        if detail < 2.0 + 1e-6 {
            return (straight + 50.0, detail);
        }
        // The logarithm of the detail above 2 is nearly a line, so secants converge fast. Halving is the safeguard.
        let mut high = straight + 16.0;
        let mut stiffness = (straight - 7.0 - 4.0 * ln(detail - 1.0)).max(low);
        let (mut slope, mut previous) = (-0.25, None);
        for round in 0.. {
            let found = self.detail(stiffness, 1.0);
            if (found - detail).abs() < 1e-5 * detail {
                break;
            } else if high - low < 1e-3 {
                return (
                    stiffness,
                    if (found - detail).abs() < 0.01 { detail } else { found.max(2.0).min(detail) },
                );
            }
            *(if found > detail { &mut low } else { &mut high }) = stiffness;
            let excess = ln((found - 2.0).max(1e-9) / (detail - 2.0));
            if let Some((earlier, earlier_excess)) = previous.replace((stiffness, excess)) {
                slope = (excess - earlier_excess) / (stiffness - earlier);
            }
            let next = stiffness - excess / slope;
            stiffness = if next > low && next < high && round < 8 { next } else { (low + high) / 2.0 };
        }
        (stiffness, detail)
    }
}
