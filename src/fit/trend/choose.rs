//! Chooses the detail from the data.
//!
//! The noise in real series is correlated, and cross-validation takes its runs for signal. So the stiffness is
//! chosen together with the noise's correlation from one x to the next, by restricted maximum likelihood (Wang, 1998).

use super::likelihood::{Candidate, FEW, lowest};
use super::summary::Summary;

/// The step in stiffness of the first search. It changes the detail by a factor of about 1.45.
const STEP: f64 = 1.5;
/// That search takes this much off the deviance for each degree of freedom. If the likelihood falls as detail rises, but
/// levels off at the detail that would draw the data's waves, this makes that detail a peak of its own.
const BENEFIT_OF_DOUBT: f64 = 0.3;
/// By how much deviance a peak must stand out, and by how much for each distinct x it may fall short of the best.
const PROMINENCE: f64 = 2.0;
const FAR_LOWER: f64 = 0.15;
/// Chance lowers the deviance by this much in fewer than 1 in 100 series with independent noise.
const SIGNIFICANT: f64 = 7.0;

impl Summary {
    /// Takes three distinct x or more.
    pub fn choose_detail(&self, most: f64) -> f64 {
        let scan = self.scan(most);
        let mut best = self.best_peak(&scan);
        let [below, above] =
            [-0.5, 0.5].map(|steps| self.candidate(best.smoothness + steps * STEP, best.renewal));
        let shift = lowest(below.deviance, best.deviance, above.deviance).clamp(-2.0, 2.0) * STEP / 2.0;
        for other in [below, above, self.candidate(best.smoothness + shift, best.renewal)] {
            if other.deviance < best.deviance - 1e-4 {
                best = other;
            }
        }
        let mut detail = self.detail(best.stiffness(), best.renewal);

        if self.distinct > FEW {
            // A narrow bump passes for slightly correlated noise, so correlation must be clear to be believed.
            let mut least = best.deviance + SIGNIFICANT;
            let mut is_independent = false;
            for (candidate, found) in scan.iter().filter(|(near, _)| near.smoothness < best.smoothness + STEP)
            {
                let deviance = match candidate.renewal {
                    1.0 => candidate.deviance,
                    _ => self.deviance(candidate.smoothness, 1.0),
                };
                if deviance < least {
                    (least, detail, is_independent) = (deviance, *found, true);
                }
            }
            detail = self.cross_validate(detail.max(2.0).min(most), is_independent);
        }
        // The search only comes near the straight line, and a curve this near it should be one.
        if detail > 2.1 { ((detail * 100.0).round() / 100.0).min(most) } else { 2.0 }
    }

    /// Candidates over the whole range in coarse steps, from the smoothest on, each with its detail.
    fn scan(&self, most: f64) -> Vec<(Candidate, f64)> {
        let (limp, straight) = self.stiffness_range();
        let mut scan = Vec::new();
        let (mut smoothness, mut renewal, mut detail) = (straight - 4.5, 1.0, 2.0);
        while smoothness > limp && detail < most - 0.05 {
            let candidate = self.candidate(smoothness, renewal);
            detail = self.detail(candidate.stiffness(), candidate.renewal);
            scan.push((candidate, detail));
            (smoothness, renewal) = (smoothness - STEP, candidate.renewal);
        }
        scan
    }

    /// Correlated noise gives the likelihood one peak. Quick waves give it two: a straight line with the waves as its
    /// noise, and the waves themselves. The first is often the higher, since waves are unlikely under a penalty on
    /// bending, but the second is what the eye sees. So the most detailed peak wins, unless it is far lower.
    fn best_peak(&self, scan: &[(Candidate, f64)]) -> Candidate {
        let benefit = if self.distinct > FEW { BENEFIT_OF_DOUBT } else { 0.0 };
        let (mut best, mut best_score, mut least) = (scan[0].0, f64::INFINITY, f64::INFINITY);
        // This is the worst score since the best. Only a clear fall from it makes another peak.
        let mut ridge = f64::INFINITY;
        for &(candidate, detail) in scan {
            let score = candidate.deviance - benefit * detail;
            let is_other_peak =
                score < ridge - PROMINENCE && score < least + FAR_LOWER * self.distinct as f64;
            if score < best_score - 1e-4 || is_other_peak {
                (best, best_score, ridge) = (candidate, score, score);
            }
            (least, ridge) = (least.min(score), ridge.max(score));
        }
        best
    }

    /// Moves a detail for as long as that improves generalised cross-validation (Craven and Wahba, 1979). The
    /// likelihood asks for too much where the noise is slight, and for too little at a narrow bump. The detail may
    /// rise only if the noise is independent, and then not far.
    fn cross_validate(&self, detail: f64, may_rise: bool) -> f64 {
        let validate = |stiffness| {
            let (detail, squares) = self.detail_and_squares(stiffness, 1.0);
            (detail, (squares + self.unseen()) / (self.distinct as f64 - detail).powi(2))
        };
        let (mut stiffness, mut detail) = self.stiffness_for(detail);
        let mut error = validate(stiffness).1;
        for (step, count) in [(STEP / 4.0, 16), (-STEP / 4.0, if may_rise { 4 } else { 0 })] {
            for _ in 0..count {
                let moved = validate(stiffness + step);
                if moved.1 >= error {
                    break;
                }
                (stiffness, detail, error) = (stiffness + step, moved.0, moved.1);
            }
        }
        detail
    }
}
