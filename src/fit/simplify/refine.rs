//! Repeats least-squares steps and projections, in the manner of Plass and Stone (1983).

use super::samples::Samples;
use super::segment::{Freedom, Segment};
use super::step::step;
use crate::geometry::plane::Unit;
use crate::maths::{larger, smaller};

/// How far a sample may be from the curve. The rest of the tolerance is left for the curve between samples.
const NEAR_ENOUGH: f64 = 0.98;
const PLAIN_STEPS: usize = 4;
const MOST_STEPS: usize = 12;

/// How far the samples are from the curve.
#[derive(Clone, Copy)]
pub(super) struct Misses {
    pub worst: f64,
    /// The weighted root mean square.
    pub typical: f64,
}

/// Sets the handles, and any direction that is free, to a first guess from the samples.
pub(super) fn guess(segment: &mut Segment, samples: &Samples) {
    let list = &samples.list;
    let (inset, last) = (list.len().div_ceil(5), list.len() - 1);
    for (end, heading) in [
        (&mut segment.start, list[inset].point - list[0].point),
        (&mut segment.end, list[last].point - list[last - inset].point),
    ] {
        end.handle = samples.travel() / 3.0;
        if end.freedom != Freedom::Joined {
            end.direction = heading.unit();
        }
    }
}

/// Tries to bring every sample within the tolerance, and a typical one within `slack`. Gives whether it did, and the
/// number of steps taken.
pub(super) fn bring_near(segments: &mut [Segment], samples: &mut [Samples], slack: f64) -> (bool, usize) {
    let mut previous = f64::INFINITY;
    for taken in 0..MOST_STEPS {
        step(segments, samples, drag(taken));
        // Least squares comes first. After it, the worst samples gain weight, as in Lawson's algorithm (1961).
        let Misses { worst, typical } = measure(segments, samples, taken + 1 >= PLAIN_STEPS);
        // The least worst miss lies between the typical one and the worst. While the typical one is still falling,
        // this allows for two more such falls.
        let outlook = match taken < PLAIN_STEPS {
            true => typical * (typical / previous).powi(2) / 1.2,
            false => 0.7 * typical + 0.3 * worst,
        };
        let is_near = worst <= NEAR_ENOUGH && typical <= slack;
        // Weighting the worst samples only makes the typical miss larger.
        let is_hopeless =
            outlook > smaller(slack * 1.2, 1.0) || (taken + 1 >= PLAIN_STEPS && typical > slack);
        if is_near || is_hopeless {
            return (is_near, taken + 1);
        }
        previous = typical;
    }
    (false, MOST_STEPS)
}

/// Takes this many steps of plain least squares.
pub(super) fn relax(segments: &mut [Segment], samples: &mut [Samples], steps: usize) -> Misses {
    for taken in 0..steps {
        if taken > 0 {
            segments
                .iter()
                .zip(&mut *samples)
                .for_each(|(segment, samples)| samples.project(&segment.cubic()));
        }
        step(segments, samples, drag(taken));
    }
    measure(segments, samples, false)
}

/// How much a miss along the curve counts after this many steps. At first the curve's direction is only a guess.
fn drag(taken: usize) -> f64 {
    [1.0, 0.03, 0.005][taken.min(2)]
}

/// Projects the samples and measures their misses. With `reweigh`, each weight grows with its miss.
fn measure(segments: &[Segment], samples: &mut [Samples], reweigh: bool) -> Misses {
    let (mut worst, mut total, mut weight) = (0.0, 0.0, 0.0);
    for (segment, samples) in segments.iter().zip(samples) {
        let cubic = segment.cubic();
        samples.project(&cubic);
        // An end that cannot move is near enough already.
        let first = usize::from(segment.start.freedom != Freedom::Free);
        let last = samples.list.len() - usize::from(segment.end.freedom != Freedom::Free);
        for sample in &mut samples.list[first..last] {
            let square = (sample.point - cubic.at(sample.t).0).hypot2();
            worst = larger(worst, square);
            total += sample.weight * square;
            weight += sample.weight;
            if reweigh {
                sample.weight *= 0.1 + square.sqrt();
            }
        }
    }
    Misses { worst: worst.sqrt(), typical: (total / weight).sqrt() }
}
