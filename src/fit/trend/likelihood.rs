//! How likely the data is, given a stiffness and the correlation of its noise from one x to the next.

use super::solve::exp;
use super::summary::Summary;
use crate::maths::ln;

/// Noise must die away within one part in this many of the series. Anything slower is part of the trend. Without
/// this limit, all of a random walk would be noise around a straight line.
const FADES: f64 = 60.0;
/// Misses this small, in halves of the range of y, are too small to see and not worth more detail.
const UNSEEN: f64 = 2e-4;
/// With this few distinct x, their means say little about the noise, so the scatter around them is counted too.
pub(super) const FEW: usize = 12;

/// A smoothness with the correlation that suits it best.
#[derive(Clone, Copy)]
pub(super) struct Candidate {
    /// The stiffness that would give about the same detail under independent noise.
    pub smoothness: f64,
    /// One less the correlation: the share of the noise that is new at each x.
    pub renewal: f64,
    /// −2 times the logarithm of the restricted likelihood, less a constant.
    pub deviance: f64,
}

impl Candidate {
    pub fn stiffness(&self) -> f64 {
        stiffness(self.smoothness, self.renewal)
    }
}

fn stiffness(smoothness: f64, renewal: f64) -> f64 {
    smoothness + 2.0 * ln(renewal)
}

impl Summary {
    /// The sum of squares below which a better fit would not show.
    pub fn unseen(&self) -> f64 {
        self.count as f64 * UNSEEN * UNSEEN
    }

    /// Finds the best renewal for a smoothness, starting from a guess.
    pub fn candidate(&self, smoothness: f64, mut renewal: f64) -> Candidate {
        const SPREAD: f64 = 0.2;
        let least = 1.0 - exp(-FADES / self.distinct as f64);
        let deviance = |renewal| self.deviance(stiffness(smoothness, renewal), renewal);
        for _ in 0..8 {
            // In this form the deviance is very nearly a parabola in the renewal.
            let middle = deviance(renewal);
            let [below, above] = [1.0 - SPREAD, 1.0 + SPREAD]
                .map(|factor| exp((deviance(renewal * factor) - middle) / self.count_for_noise()));
            let guess = renewal;
            renewal = (guess * (1.0 + SPREAD * lowest(below, 1.0, above))).max(least).min(1.0);
            if renewal == guess {
                return Candidate { smoothness, renewal, deviance: middle };
            } else if (renewal / guess - 1.0).abs() < 1.5 * SPREAD {
                break;
            }
        }
        Candidate { smoothness, renewal, deviance: deviance(renewal) }
    }

    /// How many observations the size of the noise is judged from.
    fn count_for_noise(&self) -> f64 {
        (if self.distinct <= FEW { self.count } else { self.distinct }) as f64 - 2.0
    }

    pub fn deviance(&self, stiffness: f64, renewal: f64) -> f64 {
        let score = self.score(stiffness, renewal);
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
