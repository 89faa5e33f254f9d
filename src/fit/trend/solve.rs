//! The curve with the least Σ (y − f(x))² + λ ∫ f″², for one stiffness λ.
//!
//! It is a least-squares problem that can be solved one interval at a time, from the last to the first. Each hands
//! on two equations for the height and slope at its start.

use super::means::Mean;
use super::summary::{Summary, row};
use super::triangle::Triangle;
use crate::maths::{ln, pow};

/// The bend, twist, height and rise of the curve on one interval.
pub(super) type Terms = [f64; 4];

#[inline(always)]
pub(super) fn height_at(cubic: &Terms, tau: f64) -> f64 {
    let [bend, twist, ..] = row(tau, 0.0);
    cubic[0] * bend + cubic[1] * twist + cubic[2] + cubic[3] * tau
}

/// What the likelihood of a fit depends on.
#[derive(Clone, Copy)]
pub(super) struct Score {
    /// The least value of what is minimised.
    pub cost: f64,
    /// The logarithm of the determinant of the normal equations, less that of the penalty.
    pub complexity: f64,
}

/// The change of stiffness over which a slope is measured.
const NUDGE: f64 = 1e-3;

pub(super) fn exp(power: f64) -> f64 {
    pow(std::f64::consts::E, power)
}

impl Summary {
    /// Eliminates the intervals from the last to the first, and shows each one's equations to `keep`. `renewal` is
    /// the share of the noise that is new at each x, and `stiffness` is the logarithm of λ. `pins` are more
    /// points for the curve to be near, in order of x.
    fn eliminate(
        &self,
        stiffness: f64,
        renewal: f64,
        mut pins: &[Mean],
        mut keep: Option<&mut Vec<Triangle>>,
    ) -> Score {
        let lambda = exp(stiffness);
        let [bend, twist, ..] = row(1.0, 0.0);
        let (mut cost, mut complexity, mut product) = (0.0, 0.0, 1.0);
        let (mut later, mut later_width) = (Triangle::default(), 1.0);
        for (index, interval) in self.intervals.iter().enumerate().rev() {
            let mut triangle = Triangle::new(interval, renewal);
            let penalty = lambda / (interval.width * interval.width * interval.width);
            triangle.include([0.0, 1.0, 0.0, 0.0, 0.0], penalty);
            triangle.include([1.0, 0.0, 0.0, 0.0, 0.0], penalty);

            while let [earlier @ .., pin] = pins {
                let start = self.start_of(index);
                if pin.x < start {
                    break;
                }
                triangle.include(row((pin.x - start) / (interval.end - start), pin.height), pin.weight);
                pins = earlier;
            }

            // The next interval starts with the height and the slope that this one ends with.
            let ratio = later_width / interval.width;
            let rise = later.rows[2][3] * ratio;
            triangle.include([bend + rise, twist, 1.0, 1.0 + rise, later.rows[2][4]], later.weights[2]);
            triangle.include([ratio, 0.0, 0.0, ratio, later.rows[3][4]], later.weights[3]);
            if index == 0 {
                triangle.include(row(0.0, self.first.height), self.first.weight * renewal * (2.0 - renewal));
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

    /// The x at which an interval starts.
    fn start_of(&self, index: usize) -> f64 {
        if index == 0 { self.first.x } else { self.intervals[index - 1].end }
    }

    pub fn score(&self, stiffness: f64, renewal: f64) -> Score {
        self.eliminate(stiffness, renewal, &[], None)
    }

    /// The effective degrees of freedom: the trace of the smoother matrix. The slope of the complexity against the
    /// stiffness is 2 less that.
    pub fn detail(&self, stiffness: f64) -> f64 {
        let [below, above] = [-NUDGE, NUDGE].map(|step| self.score(stiffness + step, 1.0));
        2.0 - (above.complexity - below.complexity) / (2.0 * NUDGE)
    }

    /// The detail in half the time and to three or four digits, given the score at this stiffness.
    pub fn detail_from(&self, stiffness: f64, score: Score) -> f64 {
        2.0 - (self.score(stiffness + NUDGE, 1.0).complexity - score.complexity) / NUDGE
    }

    /// The curve on each interval.
    pub fn cubics(&self, stiffness: f64, renewal: f64, pins: &[Mean]) -> (Vec<Terms>, Score) {
        let mut triangles = Vec::with_capacity(self.intervals.len());
        let score = self.eliminate(stiffness, renewal, pins, Some(&mut triangles));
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
        (cubics, score)
    }

    /// The curve's height at the x of each of the means.
    pub fn heights(&self, stiffness: f64, renewal: f64) -> (Vec<f64>, Score) {
        let (cubics, score) = self.cubics(stiffness, renewal, &[]);
        let mut heights = vec![0.0; self.means.len()];
        let (mut i, mut start) = (0, self.first.x);
        for (interval, cubic) in self.intervals.iter().zip(&cubics) {
            while i < heights.len() && self.means[i].x <= interval.end {
                heights[i] = height_at(cubic, (self.means[i].x - start) / (interval.end - start));
                i += 1;
            }
            start = interval.end;
        }
        (heights, score)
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
            let found = self.detail(stiffness);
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
