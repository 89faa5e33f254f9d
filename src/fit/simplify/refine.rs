//! Repeats least-squares steps and projections, in the manner of Plass and Stone (1983).

use super::samples::Samples;
use super::segment::{Freedom, Segment};
use super::step::step;
use super::vector::larger;

/// How far a sample may be from the curve. The rest of the tolerance is left for the curve between samples.
const NEAR_ENOUGH: f64 = 0.98;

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

/// Tries to bring every sample within the tolerance. Gives whether it did, and the number of steps taken.
pub(super) fn bring_near(segments: &mut [Segment], samples: &mut [Samples]) -> (bool, usize) {
    step(segments, samples, 1.0);
    let mut previous = f64::INFINITY;
    let most = 8;
    for steps in 1..=most {
        // Least squares comes first. After it, the worst samples gain weight, as in Lawson's algorithm (1961).
        let misses = measure(segments, samples, steps >= 3);
        if misses.worst <= NEAR_ENOUGH {
            return (true, steps);
        }
        // No curve has a worst miss below the least typical one.
        let hope = misses.typical * (misses.typical / previous).powi(2);
        if steps == most || (steps > 1 && hope > 0.9) {
            return (false, steps);
        }
        previous = misses.typical;
        step(segments, samples, if steps == 1 { 0.03 } else { 0.01 });
    }
    (false, most)
}

/// Takes this many steps of plain least squares.
pub(super) fn relax(segments: &mut [Segment], samples: &mut [Samples], steps: usize) -> Misses {
    let mut drag = 1.0;
    for _ in 1..steps {
        step(segments, samples, drag);
        segments.iter().zip(&mut *samples).for_each(|(segment, samples)| samples.project(&segment.cubic()));
        drag *= 0.05;
        drag = larger(drag, 0.003);
    }
    step(segments, samples, drag);
    measure(segments, samples, false)
}

/// Projects the samples and measures their misses. With `reweigh`, it multiplies each weight by its miss.
fn measure(segments: &[Segment], samples: &mut [Samples], reweigh: bool) -> Misses {
    let (mut worst, mut total, mut weight) = (0.0, 0.0, 0.0);
    for (segment, samples) in segments.iter().zip(samples) {
        let cubic = segment.cubic();
        samples.project(&cubic);
        // An end that cannot move is near enough already.
        let first = usize::from(segment.start.freedom != Freedom::Free);
        let last = samples.list.len() - usize::from(segment.end.freedom != Freedom::Free);
        for sample in &mut samples.list[first..last] {
            let square = (sample.point - cubic.at(sample.t).0).square();
            worst = larger(worst, square);
            total += sample.weight * square;
            weight += sample.weight;
            if reweigh {
                sample.weight *= 0.2 + square;
            }
        }
    }
    Misses { worst: worst.sqrt(), typical: (total / weight).sqrt() }
}
