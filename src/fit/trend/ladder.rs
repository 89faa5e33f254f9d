//! The curves of one series at every stiffness, in steps from straight to limp.

use super::solve::Score;
use super::summary::Summary;
use crate::maths::larger;

/// The fall in stiffness from one rung to the next. It raises the detail by a little over a quarter.
pub(super) const RUNG_STEP: f64 = 1.0;
/// No stiffness gives quite the most detail, so the ladder ends this far below it.
const NEARLY_ALL: f64 = 0.3;

/// The curve at one stiffness, for independent noise.
pub(super) struct Rung {
    pub stiffness: f64,
    pub detail: f64,
    pub score: Score,
    /// Its height at each of the means.
    pub heights: Vec<f64>,
    /// The weighted sum of the squares of its distances from them.
    pub squares: f64,
    /// The greatest term of that sum.
    pub worst_square: f64,
}

/// There is always a first rung. Each is solved only when it is asked for.
pub(super) fn ladder(summary: &Summary) -> impl Iterator<Item = Rung> {
    let most = (summary.intervals.len() + 1) as f64 - NEARLY_ALL;
    let (limp, mut stiffness) = summary.stiffness_range();
    let mut detail = 0.0;
    std::iter::from_fn(move || {
        (stiffness > limp && detail < most).then(|| {
            stiffness -= RUNG_STEP;
            let rung = Rung::new(summary, stiffness);
            detail = rung.detail;
            rung
        })
    })
}

impl Rung {
    fn new(summary: &Summary, stiffness: f64) -> Self {
        let (heights, score) = summary.heights(stiffness, 1.0);
        let (mut squares, mut worst_square) = (0.0, 0.0);
        for (mean, height) in summary.means.iter().zip(&heights) {
            let square = mean.weight * (mean.height - height) * (mean.height - height);
            (squares, worst_square) = (squares + square, larger(square, worst_square));
        }
        Self {
            stiffness,
            detail: summary.detail_from(stiffness, score),
            score,
            heights,
            squares,
            worst_square,
        }
    }
}

/// The index of the first of the least of these values.
pub(super) fn index_of_least(values: &[f64]) -> usize {
    (0..values.len()).fold(0, |least, index| if values[index] < values[least] { index } else { least })
}
