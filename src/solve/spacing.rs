//! How long each segment is in the curve's parameter. That length is the segment's *span*.

use crate::Axis;
use crate::knots::rounding::larger_size;
use crate::maths::pow;
use crate::pair::Pair;

/// Below this, the square of a chord's length has lost precision or vanished.
const LEAST_SQUARE: f64 = 1e-280;

/// Where a method's spans come from.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Spacing {
    /// The chord's length to this power, from 0 to 1. Such a span is positive, and its reciprocal is finite.
    Chords(f64),
    /// The chord's signed width along the axis. Within a run, all have the same sign and none is 0.
    Along(Axis),
}

impl Spacing {
    /// Whether a repeated knot would make a span of 0, and so must be kept from the method.
    pub fn skips_repeats(self) -> bool {
        self != Self::Chords(0.0)
    }

    /// The span between two points, which have any number of dimensions.
    pub fn span(self, from: &[f64], to: &[f64]) -> f64 {
        let square =
            |scale: f64| from.iter().zip(to).map(|(a, b)| (b - a) * scale).map(|d| d * d).sum::<f64>();
        match self {
            Self::Along(axis) => to[axis as usize] - from[axis as usize],
            Self::Chords(0.0) => 1.0,
            Self::Chords(alpha) => {
                let length = match square(1.0) {
                    plain if plain > LEAST_SQUARE => plain.sqrt(),
                    _ => larger_size(square(1e200).sqrt() / 1e200, f64::MIN_POSITIVE),
                };
                match alpha {
                    0.5 => length.sqrt(),
                    1.0 => length,
                    _ => pow(length, alpha),
                }
            }
        }
    }

    /// Fills in the spans of two or more 2-D segments, as [`Self::span`] would but faster. Gives `false` unless
    /// they are one run: with no repeated knot, and no step or turn along the axis.
    #[inline(never)]
    pub fn measure_run(self, points: &[[f64; 2]], step_slack: f64, spans: &mut [f64]) -> bool {
        match self {
            Self::Along(axis) => measure_widths(points, axis, step_slack, spans),
            Self::Chords(0.0) => {
                spans.fill(1.0);
                true
            }
            Self::Chords(alpha) => {
                let is_run = measure_chords(points, alpha == 0.5, spans);
                if is_run && alpha != 0.5 && alpha != 1.0 {
                    spans.iter_mut().for_each(|span| *span = pow(*span, alpha));
                }
                is_run
            }
        }
    }
}

fn measure_widths(points: &[[f64; 2]], axis: Axis, slack: f64, widths: &mut [f64]) -> bool {
    let k = axis as usize;
    let mut previous = points[0][k];
    let direction = 1f64.copysign(points[1][k] - previous);
    for (point, width) in points[1..].iter().zip(widths) {
        (*width, previous) = (point[k] - previous, point[k]);
        if *width * direction <= slack {
            return false;
        }
    }
    true
}

/// Writes each chord's length, or the root of that. Square roots are the main cost, so chords go two at a time.
fn measure_chords(points: &[[f64; 2]], takes_root: bool, lengths: &mut [f64]) -> bool {
    let (last, mut least) = (lengths.len() - 2, Pair::splat(1.0));
    let mut first = 0;
    loop {
        let [a, b, c] = points[first..].first_chunk().expect("there is one more point than chords");
        let (one, two) = (Pair::load(b) - Pair::load(a), Pair::load(c) - Pair::load(b));
        let [xs, ys] = (one * one).transpose(two * two);
        least = least.min(xs + ys);
        let length = (xs + ys).sqrt();
        let to = lengths[first..].first_chunk_mut().expect("two chords are left");
        if takes_root {
            length.sqrt().store(to)
        } else {
            length.store(to)
        }
        if first == last {
            return Pair::splat(LEAST_SQUARE).is_below(least);
        }
        // With an odd number of chords, the last two overlap the two before.
        first = last.min(first + 2);
    }
}
