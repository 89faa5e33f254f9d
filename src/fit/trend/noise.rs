//! Makes the noise of a series more like what the likelihood assumes: free of odd values, and of one size throughout.

use super::likelihood::UNSEEN;
use super::means::Mean;
use super::series::UnitScale;
use super::solve::exp;
use crate::maths::{larger, ln, smaller, within};

/// A value is odd if it lies this many median roughnesses beyond both of its neighbours. That is four standard
/// deviations of normal noise.
const ODD: f64 = 6.0;
/// That median is taken over this many means: enough to be steady, and few enough to follow uneven scatter.
const WINDOW: usize = 21;
/// One odd value makes three means rough, so only with this many is the median still an ordinary one.
const FEWEST_TO_JUDGE: usize = 7;
/// A series may grow this many times as steep in its last step, as a decay does, without its end being odd.
const STEEPENING: f64 = 3.0;
/// This share of the mean roughness is added to each, as the logarithm of one that is 0 by chance would swamp the rest.
const ROUGHNESS_FLOOR: f64 = 0.06;
/// The noise is taken to be even unless its growth is this many standard errors from none.
const CLEAR_GROWTH: f64 = 2.0;

/// Takes three means or more.
pub(super) fn tamed(means: &[Mean], scale: &UnitScale) -> Vec<Mean> {
    let mut tamed = means.to_vec();
    if means.len() >= FEWEST_TO_JUDGE {
        pull_in_odd_values(&mut tamed, scale);
        weigh_by_noise(&mut tamed, scale);
    }
    tamed
}

/// Gives each odd value the height of the nearer of its neighbours. A step or a peak of several points stays.
fn pull_in_odd_values(means: &mut [Mean], scale: &UnitScale) {
    let roughness = roughness(means, scale);
    let (last, window) = (means.len() - 1, WINDOW.min(means.len()));
    // The ends come last, or an odd value next to one would make the end itself look odd.
    for i in (1..last).chain([0, last]) {
        let mean = means[i];
        // An end lacks one neighbour, so the series is carried on to it from the two means before.
        let at_end = |near: Mean, far: Mean| {
            let steps = (mean.x - near.x) / (near.x - far.x);
            [near.height, near.height + STEEPENING * steps * (near.height - far.height)]
        };
        let [one, other] = match i {
            0 => at_end(means[1], means[2]),
            _ if i == last => at_end(means[i - 1], means[i - 2]),
            _ => [means[i - 1].height, means[i + 1].height],
        };
        let nearest = within(mean.height, smaller(one, other), larger(one, other));
        let around = &roughness[i.saturating_sub(window / 2).min(means.len() - window)..][..window];
        let excess = (mean.height - nearest).abs() * mean.weight.sqrt() - UNSEEN;
        // To be above most of them is to be above their median, and needs no sort.
        if excess > 0.0 && 2 * around.iter().filter(|&&roughness| excess > ODD * roughness).count() > window {
            means[i].height = nearest;
        }
    }
}

/// Lowers the weights where the noise is large. Its size may grow or shrink steadily along x, by a straight
/// line through the logarithms of the roughness (Harvey, 1976). A freer shape would take a narrow peak for noise.
fn weigh_by_noise(means: &mut [Mean], scale: &UnitScale) {
    let count = means.len() as f64;
    let mean_of = |values: &[f64]| values.iter().sum::<f64>() / count;
    let centred = |values: Vec<f64>| {
        let mean = mean_of(&values);
        values.into_iter().map(|value| value - mean).collect::<Vec<_>>()
    };
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();

    let places = centred(means.iter().map(|mean| scale.width(means[0].x, mean.x)).collect());
    let roughness = roughness(means, scale);
    let floor = ROUGHNESS_FLOOR * mean_of(&roughness) + UNSEEN;
    let sizes = centred(roughness.into_iter().map(|roughness| ln(roughness + floor)).collect());

    let spread = dot(&places, &places);
    let growth = dot(&places, &sizes) / spread;
    let variance = (dot(&sizes, &sizes) / spread - growth * growth) / (count - 2.0);
    let belief = larger(1.0 - CLEAR_GROWTH * CLEAR_GROWTH * variance / (growth * growth), 0.0);
    for (mean, place) in means.iter_mut().zip(places) {
        mean.weight *= exp(-2.0 * belief * growth * place);
    }
}

/// How far each mean is from the line between its neighbours, scaled to the noise of a single point (Gasser, Sroka
/// and Jennen-Steinmetz, 1986). Each end takes the value next to it.
fn roughness(means: &[Mean], scale: &UnitScale) -> Vec<f64> {
    let at = |index: usize| {
        let i = index.min(means.len() - 2).max(1);
        let (before, mean, after) = (means[i - 1], means[i], means[i + 1]);
        let late = scale.width(before.x, mean.x) / scale.width(before.x, after.x);
        let early = 1.0 - late;
        let variance = 1.0 / mean.weight + early * early / before.weight + late * late / after.weight;
        (mean.height - early * before.height - late * after.height).abs() / variance.sqrt()
    };
    (0..means.len()).map(at).collect()
}
