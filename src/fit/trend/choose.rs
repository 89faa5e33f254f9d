//! Chooses the detail from the data.
//!
//! The noise in real series is correlated, and cross-validation takes its runs for signal. So the stiffness is
//! chosen together with the noise's correlation from one x to the next, by restricted maximum likelihood (Wang, 1998).

use super::solve::exp;
use super::summary::Summary;
use crate::maths::ln;

/// Noise must die away within one part in this many of the series. Anything slower is part of the trend. Without
/// this limit, all of a random walk would be noise around a straight line.
const FADES: f64 = 60.0;
/// Misses this small, in halves of the range of y, are too small to see and not worth more detail.
const UNSEEN: f64 = 2e-4;
/// With this few distinct x, their means say little about the noise, so the scatter around them is counted too.
const FEW: usize = 12;
/// The step in stiffness of the first search. It changes the detail by a factor of about 1.65.
const STEP: f64 = 2.0;

/// A smoothness with the correlation that suits it best.
#[derive(Clone, Copy)]
struct Candidate {
    /// The stiffness that would give about the same detail under independent noise.
    smoothness: f64,
    /// One less the correlation: the share of the noise that is new at each x.
    renewal: f64,
    /// −2 times the logarithm of the restricted likelihood, less a constant.
    deviance: f64,
}

fn stiffness(smoothness: f64, renewal: f64) -> f64 {
    smoothness + 2.0 * ln(renewal)
}

impl Summary {
    /// Takes three distinct x or more.
    pub fn choose_detail(&self, most: f64) -> f64 {
        let (limp, straight) = self.stiffness_range();
        let detail = |candidate: &Candidate| {
            self.detail(stiffness(candidate.smoothness, candidate.renewal), candidate.renewal)
        };

        // The likelihood can have several peaks, so the whole range is searched first.
        let mut latest = self.candidate(straight - 2.0, 1.0);
        let mut best = latest;
        while latest.smoothness > limp && detail(&latest) < most - 0.05 {
            latest = self.candidate(latest.smoothness - STEP, latest.renewal);
            // Of equals, the smoothest wins.
            if latest.deviance < best.deviance - 1e-4 {
                best = latest;
            }
        }
        for step in [STEP / 2.0, STEP / 8.0] {
            let [below, above] =
                [-step, step].map(|step| self.candidate(best.smoothness + step, best.renewal));
            let shift = lowest(below.deviance, best.deviance, above.deviance).clamp(-2.0, 2.0) * step;
            for other in [below, above, self.candidate(best.smoothness + shift, best.renewal)] {
                if other.deviance < best.deviance - 1e-4 {
                    best = other;
                }
            }
        }
        ((detail(&best) * 100.0).round() / 100.0).max(2.0).min(most)
    }

    /// Finds the best renewal for a smoothness, starting from a guess.
    fn candidate(&self, smoothness: f64, mut renewal: f64) -> Candidate {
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

    fn deviance(&self, stiffness: f64, renewal: f64) -> f64 {
        let outcome = self.outcome(stiffness, renewal);
        let scatter = if self.distinct <= FEW { self.scatter } else { 0.0 };
        let cost = outcome.cost + scatter + self.count as f64 * UNSEEN * UNSEEN;
        self.count_for_noise() * ln(cost) + outcome.complexity - ln(renewal * (2.0 - renewal))
    }
}

/// Where the parabola through these values at −1, 0 and 1 is lowest. If it has no lowest point, a way downhill.
fn lowest(below: f64, middle: f64, above: f64) -> f64 {
    let curvature = below - 2.0 * middle + above;
    if curvature > 0.0 { (below - above) / (2.0 * curvature) } else { 2f64.copysign(below - above) }
}
