//! Recognises quick regular waves on top of a slower trend.
//!
//! Each degree of freedom that a curve gains usually explains less than the one before. Regular waves break that rule:
//! the gain falls to a lull once the slower trend is drawn, and rises to a hump when the curve can follow the waves.

use super::ladder::{Rung, index_of_least};

/// It takes this detail to draw about six waves. Fewer than that are the shape of the series.
const QUICK: f64 = 14.0;
/// A hump is this many times the gain at half its detail, which is this many rungs earlier.
const HUMP: f64 = 1.5;
const HALF_THE_DETAIL: usize = 3;
/// The slower trend must explain this share of the variance. Otherwise the waves are all that there is to draw.
const SLOW_SHARE: f64 = 0.15;

/// The last rung that leaves the seasons out, if there are any. `whole` is the sum of squares around a level line.
pub(super) fn last_rung_under_seasons(rungs: &[Rung], whole: f64) -> Option<usize> {
    // Gain `i` is that of the step from rung `i` to the next.
    let gain = |pair: &[Rung]| (pair[0].squares - pair[1].squares) / (pair[1].detail - pair[0].detail);
    let gains: Vec<f64> = rungs.windows(2).map(gain).collect();
    let hump = (HALF_THE_DETAIL..gains.len().saturating_sub(1)).find(|&i| {
        let is_peak = gains[i] >= gains[i - 1] && gains[i] > gains[i + 1];
        is_peak && rungs[i + 1].detail > QUICK && gains[i] > HUMP * gains[i - HALF_THE_DETAIL]
    })?;
    let lull = index_of_least(&gains[..hump]) + 1;
    (rungs[lull].squares < (1.0 - SLOW_SHARE) * whole).then_some(lull)
}
