//! Boils the data down to a few sums for each of a few hundred intervals of x. Nothing later looks at the data.
//!
//! On an interval, with τ running from 0 to 1, the curve is
//!
//! ```text
//! bend × τ²/2  +  twist × √3 (τ³/3 − τ²/2)  +  height  +  rise × τ
//! ```
//!
//! These terms are chosen so that its ∫ f″² is (bend² + twist²) / width³.

use super::means::{Mean, Runs};
use super::series::{UnitScale, groups};
use super::triangle::unrolled;
use crate::maths::{larger, smaller};

/// A narrower interval is taken to have this share of the range of x. Across it, a slope could be so steep that its
/// rounding alone would throw the curve off the next point.
const NARROWEST: f64 = 1e-12;
const ROOT_3: f64 = 1.732_050_807_568_877_2;

/// The factors of bend, twist, height and rise in one equation, and then what they should add up to.
pub(super) type Factors = [f64; 5];
/// The upper triangle of a sum of products of rows.
type Products = [Factors; 5];

/// The equation which says that the curve has this height at `tau`.
#[inline(always)]
pub(super) fn row(tau: f64, height: f64) -> Factors {
    let half_square = tau * tau / 2.0;
    [half_square, ROOT_3 * half_square * (tau * (2.0 / 3.0) - 1.0), 1.0, tau, height]
}

/// An interval runs from one distinct x to a later one, and holds the data after the first.
///
/// If noise keeps a share 1 − κ of its value from one x to the next, then what is independent is each row less
/// 1 − κ times the row before: that is, their difference plus κ times the row before. The three sums give the
/// products of those for any κ.
#[derive(Clone, Default)]
pub(super) struct Interval {
    /// The x at which it ends, in the user's units.
    pub end: f64,
    pub width: f64,
    /// Whether it has data between its ends.
    pub has_inner_data: bool,
    differences: Products,
    mixed: Products,
    earlier: Products,
}

impl Interval {
    #[inline(always)]
    fn add(&mut self, before: &Factors, row: &Factors) {
        let mut step = [0.0; 5];
        unrolled!(j in 0..5 => step[j] = row[j] - before[j]);
        unrolled!(i in 0..5 => unrolled!(j in i..5 => {
            self.differences[i][j] += step[i] * step[j];
            self.mixed[i][j] += step[i] * before[j] + before[i] * step[j];
            self.earlier[i][j] += before[i] * before[j];
        }));
    }

    /// The sum of the products of two entries of its independent rows, if `renewal` is κ. `i` is at most `j`.
    #[inline(always)]
    pub fn product(&self, i: usize, j: usize, renewal: f64) -> f64 {
        self.differences[i][j] + renewal * (self.mixed[i][j] + renewal * self.earlier[i][j])
    }
}

pub(super) struct Summary {
    pub scale: UnitScale,
    pub first: Mean,
    pub intervals: Vec<Interval>,
    pub means: Vec<Mean>,
    pub count: usize,
    pub distinct: usize,
    /// The sum of the squares of the points' heights above the means of their x.
    pub scatter: f64,
}

impl Summary {
    /// Takes points in order of x, and makes about `wanted` intervals. With fewer distinct x, each ends an interval.
    pub fn new(points: &[[f64; 2]], wanted: usize) -> Self {
        let scale = UnitScale::new(points);
        let distinct = groups(points).count();
        let (mut scatter, mut runs) = (0.0, Runs::new(distinct));
        let mut means = groups(points).map(|(x, group)| {
            let mut mean = Mean { x, height: scale.height(group[0][1]), weight: group.len() as f64 };
            if group.len() > 1 {
                let heights = || group.iter().map(|point| scale.height(point[1]));
                mean.height = heights().sum::<f64>() / mean.weight;
                scatter += heights().map(|height| (height - mean.height).powi(2)).sum::<f64>();
            }
            runs.add(mean, &scale);
            mean
        });
        let first = means.next().unwrap_or_default();
        let ends = interval_ends(|| groups(points).map(|(x, _)| x), &scale, distinct, wanted);
        let mut sums = IntervalSums::new(first, &ends, &scale);
        means.for_each(|mean| sums.add(mean));
        let intervals = sums.intervals;
        Self { scale, first, intervals, means: runs.means, count: points.len(), distinct, scatter }
    }

    /// A summary in which `means` stand for this one's data, on about `wanted` intervals.
    pub fn with_means(&self, means: Vec<Mean>, wanted: usize) -> Self {
        let (first, distinct) = (means[0], means.len());
        let ends = interval_ends(|| means.iter().map(|mean| mean.x), &self.scale, distinct, wanted);
        let mut sums = IntervalSums::new(first, &ends, &self.scale);
        means[1..].iter().for_each(|&mean| sums.add(mean));
        Self { first, intervals: sums.intervals, means, distinct, ..*self }
    }
}

/// Adds means to their intervals as they come, in order of x.
struct IntervalSums<'a> {
    intervals: Vec<Interval>,
    /// The ends of the intervals that are not yet complete.
    ends: &'a [f64],
    scale: &'a UnitScale,
    last: Mean,
    /// The x at which the interval in hand starts, and the last mean's row in it. There is none between intervals.
    open: Option<(f64, Factors)>,
}

impl<'a> IntervalSums<'a> {
    fn new(first: Mean, ends: &'a [f64], scale: &'a UnitScale) -> Self {
        Self { intervals: Vec::with_capacity(ends.len()), ends, scale, last: first, open: None }
    }

    #[inline(never)]
    fn add(&mut self, mean: Mean) {
        let weighted = |mean: Mean, tau: f64| {
            let (mut row, root) = (row(tau, mean.height), mean.weight.sqrt());
            unrolled!(i in 0..5 => row[i] *= root);
            row
        };
        let end = self.ends[0];
        let (start, before) = self.open.unwrap_or_else(|| {
            let width = larger(self.scale.width(self.last.x, end), NARROWEST);
            self.intervals.push(Interval { end, width, ..Interval::default() });
            (self.last.x, weighted(self.last, 0.0))
        });
        let (row, index) = (weighted(mean, (mean.x - start) / (end - start)), self.intervals.len() - 1);
        self.intervals[index].add(&before, &row);
        if mean.x == end {
            (self.ends, self.last, self.open) = (&self.ends[1..], mean, None);
        } else {
            self.intervals[index].has_inner_data = true;
            self.open = Some((start, row));
        }
    }
}

/// Chooses the x at which each interval ends, among the `distinct` ones that `places` gives.
///
/// The width of a smoothing spline's features goes as the density of the data to the power −¼, so each step from
/// one x to the next needs intervals in proportion to its width to the power ¾. A gap needs only one.
fn interval_ends<Places: Iterator<Item = f64>>(
    places: impl Fn() -> Places,
    scale: &UnitScale,
    distinct: usize,
    wanted: usize,
) -> Vec<f64> {
    let steps = || {
        let mut places = places();
        let mut from = places.next().unwrap_or(0.0);
        places.map(move |to| (std::mem::replace(&mut from, to), to))
    };
    if distinct <= wanted + 1 {
        return steps().map(|(_, to)| to).collect();
    }
    let need = |(from, to)| {
        let root = scale.width(from, to).sqrt();
        root * root.sqrt()
    };
    // Gaps take up less than they need, which leaves more for the rest. The odd divisor keeps evenly spaced data
    // from filling an interval exactly, where rounding would decide.
    let mut quota = f64::INFINITY;
    loop {
        let (mut total, mut greatest) = (0.0, 0.0);
        for need in steps().map(need) {
            total += smaller(need, quota);
            greatest = larger(need, greatest);
        }
        let previous = std::mem::replace(&mut quota, total / (wanted as f64 + 0.123_456_7));
        if greatest <= quota || quota > 0.9 * previous {
            break;
        }
    }

    let mut ends = Vec::new();
    let mut filled = 0.0;
    for (index, (from, to)) in steps().enumerate() {
        let need = need((from, to));
        if need > quota && index > 0 && ends.last() != Some(&from) {
            ends.push(from);
        }
        filled += need;
        if filled >= quota || index + 2 == distinct {
            ends.push(to);
            filled = if need > quota { 0.0 } else { filled - quota };
        }
    }
    ends
}
