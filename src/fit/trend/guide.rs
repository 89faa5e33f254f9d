//! The guide: the best guess at the true curve, free of the limits of a plain smoothing spline.
//!
//! The noise in real series is correlated, and cross-validation takes its runs for signal. So each stiffness is judged
//! together with the noise's correlation from one x to the next, by restricted maximum likelihood (Wang, 1998). The
//! guide is the average of those curves, each weighted by its likelihood.

use super::ladder::{Rung, index_of_least, ladder};
use super::means::Mean;
use super::seasons::last_rung_under_seasons;
use super::solve::exp;
use super::summary::Summary;
use crate::maths::{larger, smaller};

/// The likelihood is content to call clean waves, or a narrow peak, correlated noise around a straight line. The eye is
/// not. So a curve earns credit for the share of the data's shape that it draws and the likeliest one does not, as far
/// as the noise that it leaves is independent. All of the shape is worth this much deviance for each mean,
const CREDIT: f64 = 0.5;
/// for up to this many. Beyond that, the credit would buy the runs of noise in a long series.
const MOST_CREDITED: usize = 150;
/// A curve that is this much less likely than the best one would not show in the average.
const NEGLIGIBLE: f64 = 1e-3;

/// The guide's height at each of the summary's means.
pub(super) fn guide(summary: &Summary) -> Vec<f64> {
    let means = &summary.means;
    let spread = Spread::new(means, summary.unseen());
    let mut rungs: Vec<Rung> = ladder(summary).collect();
    if let Some(last) = last_rung_under_seasons(&rungs, spread.squares) {
        rungs.truncate(last + 1);
    }

    let (mut candidates, mut deviances, mut renewal) = (Vec::new(), Vec::new(), 1.0);
    for rung in &rungs {
        let candidate = summary.candidate(rung, renewal);
        renewal = candidate.renewal;
        candidates.push(candidate);
        deviances.push(candidate.deviance);
    }
    let credit = CREDIT * means.len().min(MOST_CREDITED) as f64;
    let undrawn = spread.undrawn_by(&rungs[index_of_least(&deviances)]);
    for (i, rung) in rungs.iter().enumerate() {
        deviances[i] -= credit * candidates[i].renewal * (undrawn - spread.undrawn_by(rung));
    }

    let least = deviances[index_of_least(&deviances)];
    let (mut guide, mut total) = (vec![0.0; means.len()], 0.0);
    for (candidate, deviance) in candidates.iter().zip(deviances) {
        let likelihood = exp((least - deviance) / 2.0);
        if likelihood > NEGLIGIBLE {
            total += likelihood;
            let (heights, _) = summary.heights(candidate.stiffness, candidate.renewal);
            for (average, height) in guide.iter_mut().zip(heights) {
                *average += (height - *average) * likelihood / total;
            }
        }
    }
    guide
}

/// How far the means lie from their own level, by their weights.
struct Spread {
    squares: f64,
    /// The square of the distance from the lowest to the highest.
    extent: f64,
}

impl Spread {
    /// `unseen` keeps both above 0.
    fn new(means: &[Mean], unseen: f64) -> Self {
        let weight: f64 = means.iter().map(|mean| mean.weight).sum();
        let level = means.iter().map(|mean| mean.weight * mean.height).sum::<f64>() / weight;
        let (mut squares, mut low, mut high) = (unseen, 0.0, 0.0);
        for mean in means {
            let distance = (mean.height - level) * mean.weight.sqrt();
            squares += distance * distance;
            (low, high) = (smaller(distance, low), larger(distance, high));
        }
        Self { squares, extent: (high - low) * (high - low) + unseen }
    }

    /// The share of the variance that a curve misses, which shows waves, plus its worst miss, which shows a peak.
    fn undrawn_by(&self, rung: &Rung) -> f64 {
        rung.squares / self.squares + rung.worst_square / self.extent
    }
}
