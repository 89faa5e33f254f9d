//! The guide: the best guess at the true curve, free of the limits of a plain smoothing spline.
//!
//! The noise in real series is correlated, and cross-validation takes its runs for signal. So each stiffness is judged
//! together with the noise's correlation from one x to the next, by restricted maximum likelihood (Wang, 1998). The
//! guide is the average of those curves, each weighted by its likelihood.

use super::ladder::{Rung, ladder};
use super::seasons::last_rung_under_seasons;
use super::solve::exp;
use super::summary::{Mean, Summary};
use crate::maths::{larger, smaller};

/// The likelihood is content to call clean waves, or a narrow peak, correlated noise around a straight line. The eye is
/// not. So a curve that leaves all of the data's shape undrawn is charged this much deviance for each mean,
const UNDRAWN_CHARGE: f64 = 0.5;
/// for up to this many. Beyond that, the charge would buy the runs of noise in a long series.
const MOST_CHARGED: usize = 150;
/// A curve that is this much less likely than the best one would not show in the average.
const NEGLIGIBLE: f64 = 1e-3;

/// The guide's height at each of `means`, of which `summary` is the summary.
pub(super) fn guide(summary: &Summary, means: &[Mean]) -> Vec<f64> {
    let spread = Spread::new(means, summary.unseen());
    let mut rungs = ladder(summary, means);
    if let Some(last) = last_rung_under_seasons(&rungs, spread.squares) {
        rungs.truncate(last + 1);
    }

    let charge = UNDRAWN_CHARGE * means.len().min(MOST_CHARGED) as f64;
    let (mut candidates, mut renewal, mut least) = (Vec::new(), 1.0, f64::INFINITY);
    for rung in &rungs {
        let mut candidate = summary.candidate(rung, renewal);
        candidate.deviance += charge * spread.undrawn_by(rung, means);
        (renewal, least) = (candidate.renewal, smaller(candidate.deviance, least));
        candidates.push(candidate);
    }

    let (mut guide, mut total) = (vec![0.0; means.len()], 0.0);
    for candidate in candidates {
        let likelihood = exp((least - candidate.deviance) / 2.0);
        if likelihood > NEGLIGIBLE {
            total += likelihood;
            let (heights, _) = summary.heights(candidate.stiffness, candidate.renewal, means);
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

    /// The share of the variance that a curve misses, which shows waves, plus that of its worst miss, which shows a peak.
    fn undrawn_by(&self, rung: &Rung, means: &[Mean]) -> f64 {
        let misses = means.iter().zip(&rung.heights).map(|(mean, &height)| mean.square_from(height));
        rung.squares / self.squares + misses.fold(0.0, larger) / self.extent
    }
}
