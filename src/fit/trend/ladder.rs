//! The curves of one series at every stiffness, in steps from straight to limp.

use super::solve::Score;
use super::summary::{Mean, Summary};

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
}

/// Takes the summary of `means`. There is always a first rung.
pub(super) fn ladder(summary: &Summary, means: &[Mean]) -> Vec<Rung> {
    let most = (summary.intervals.len() + 1) as f64 - NEARLY_ALL;
    let (limp, mut stiffness) = summary.stiffness_range();
    let mut rungs: Vec<Rung> = Vec::new();
    while stiffness > limp && rungs.last().is_none_or(|rung| rung.detail < most) {
        stiffness -= RUNG_STEP;
        let (heights, score) = summary.heights(stiffness, 1.0, means);
        let squares = means.iter().zip(&heights).map(|(mean, &height)| mean.square_from(height)).sum();
        rungs.push(Rung {
            stiffness,
            detail: summary.detail_from(stiffness, score),
            score,
            heights,
            squares,
        });
    }
    rungs
}

/// The index of the first of the least of these values.
pub(super) fn index_of_least(values: &[f64]) -> usize {
    (0..values.len()).fold(0, |least, index| if values[index] < values[least] { index } else { least })
}
