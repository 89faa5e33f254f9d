//! How likely the data is, given a stiffness and the correlation of its noise from one x to the next.

use super::ladder::Rung;
use super::solve::{Score, exp};
use super::summary::Summary;
use crate::maths::ln;

/// Noise must die away within one part in this many of the series. Anything slower is part of the trend. Without
/// this limit, all of a random walk would be noise around a straight line.
const FADES: f64 = 60.0;
/// Misses this small, in halves of the range of y, are too small to see and not worth more detail.
pub(super) const UNSEEN: f64 = 2e-4;
/// With this few distinct x, their means say little about the noise, so the scatter around them is counted too.
pub(super) const FEW: usize = 12;
/// The best renewal is sought among three that are this share apart, for at most this many rounds.
const RENEWAL_STEP: f64 = 0.2;
const MOST_ROUNDS: usize = 8;

/// A curve, with the correlation that suits it best.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    pub stiffness: f64,
    /// One less the correlation: the share of the noise that is new at each x.
    pub renewal: f64,
    /// −2 times the logarithm of the restricted likelihood, less a constant.
    pub deviance: f64,
}

impl Summary {
    /// The sum of squares below which a better fit would not show.
    pub fn unseen(&self) -> f64 {
        self.count as f64 * UNSEEN * UNSEEN
    }

    /// Finds the best renewal for a curve about as smooth as a rung's, starting from a guess.
    pub fn candidate(&self, rung: &Rung, mut renewal: f64) -> Candidate {
        let least = 1.0 - exp(-FADES / self.distinct as f64);
        let at = |renewal| {
            // Correlation scales the slow part of every equation by the renewal, so the penalty must follow.
            let stiffness = rung.stiffness + 2.0 * ln(renewal);
            let score = if renewal == 1.0 { rung.score } else { self.score(stiffness, renewal) };
            Candidate { stiffness, renewal, deviance: self.deviance(score, renewal) }
        };
        for _ in 0..MOST_ROUNDS {
            // In this form the deviance is very nearly a parabola in the renewal.
            let middle = at(renewal);
            let [below, above] = [1.0 - RENEWAL_STEP, 1.0 + RENEWAL_STEP].map(|factor| {
                exp((at(renewal * factor).deviance - middle.deviance) / self.count_for_noise())
            });
            renewal = (renewal * (1.0 + RENEWAL_STEP * lowest(below, 1.0, above))).max(least).min(1.0);
            if renewal == middle.renewal {
                return middle;
            } else if (renewal / middle.renewal - 1.0).abs() < 1.5 * RENEWAL_STEP {
                break;
            }
        }
        at(renewal)
    }

    /// How many observations the size of the noise is judged from.
    fn count_for_noise(&self) -> f64 {
        (if self.distinct <= FEW { self.count } else { self.distinct }) as f64 - 2.0
    }

    fn deviance(&self, score: Score, renewal: f64) -> f64 {
        let scatter = if self.distinct <= FEW { self.scatter } else { 0.0 };
        let cost = score.cost + scatter + self.unseen();
        self.count_for_noise() * ln(cost) + score.complexity - ln(renewal * (2.0 - renewal))
    }
}

/// Where the parabola through these values at −1, 0 and 1 is lowest. If it has no lowest point, a way downhill.
pub(super) fn lowest(below: f64, middle: f64, above: f64) -> f64 {
    let curvature = below - 2.0 * middle + above;
    if curvature > 0.0 { (below - above) / (2.0 * curvature) } else { 2f64.copysign(below - above) }
}
