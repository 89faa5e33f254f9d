//! How long each segment is in the curve's parameter. That length is the segment's *span*.

use super::elementary::raise;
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
    #[inline(always)]
    pub fn span(self, from: &[f64], to: &[f64]) -> f64 {
        match self {
            Self::Along(axis) => to[axis as usize] - from[axis as usize],
            Self::Chords(0.0) => 1.0,
            Self::Chords(alpha) => {
                let length = match square_distance(from, to, 1.0) {
                    plain if plain > LEAST_SQUARE => plain.sqrt(),
                    _ => larger_size(square_distance(from, to, 1e200).sqrt() / 1e200, f64::MIN_POSITIVE),
                };
                match alpha {
                    0.5 => length.sqrt(),
                    1.0 => length,
                    _ => pow(length, alpha),
                }
            }
        }
    }

    /// Measures two or more 2-D segments as [`Self::span`] would, but faster. Gives `false` unless they are one run:
    /// with no repeated knot, and no step or turn along the axis.
    pub fn measure_run(self, points: &[[f64; 2]], step_slack: f64, spans: &mut [f64]) -> bool {
        // With an odd number of segments, the last two overlap the two before, so all are held to one direction.
        let last_two = spans.len() - 2;
        self.measure_in_twos(points, step_slack, spans.as_chunks_mut().0)
            && (last_two.is_multiple_of(2)
                || self.measure_in_twos(&points[last_two..], step_slack, spans[last_two..].as_chunks_mut().0))
    }

    /// Square roots are the main cost, so chords go two at a time.
    #[inline(never)]
    fn measure_in_twos(self, points: &[[f64; 2]], step_slack: f64, spans: &mut [[f64; 2]]) -> bool {
        match self {
            Self::Along(axis) => {
                let (k, is_x) = (axis as usize, axis == Axis::X);
                let direction = Pair::splat(if points[1][k] > points[0][k] { 1.0 } else { -1.0 });
                let least = each_two(points, spans, |xs, ys| {
                    let widths = if is_x { xs } else { ys };
                    (widths, widths * direction)
                });
                Pair::splat(step_slack).is_below(least)
            }
            Self::Chords(0.0) => {
                spans.as_flattened_mut().fill(1.0);
                true
            }
            Self::Chords(alpha) => {
                let takes_root = alpha == 0.5;
                let least = each_two(points, spans, |xs, ys| {
                    let squares = xs * xs + ys * ys;
                    (if takes_root { squares.sqrt().sqrt() } else { squares.sqrt() }, squares)
                });
                if alpha != 0.5 && alpha != 1.0 {
                    raise(spans, alpha);
                }
                Pair::splat(LEAST_SQUARE).is_below(least)
            }
        }
    }
}

#[inline(always)]
fn square_distance(from: &[f64], to: &[f64], scale: f64) -> f64 {
    from.iter().zip(to).map(|(a, b)| (b - a) * scale).map(|d| d * d).sum()
}

/// `measure` gets the x of two chords and the y of both, and gives their spans and a size for each. The result is the
/// least of the sizes.
#[inline(always)]
fn each_two(
    points: &[[f64; 2]],
    spans: &mut [[f64; 2]],
    measure: impl Fn(Pair, Pair) -> (Pair, Pair),
) -> Pair {
    let (mut knot, mut least) = (Pair::load(&points[0]), Pair::splat(f64::INFINITY));
    for (span, [middle, end]) in spans.iter_mut().zip(points[1..].as_chunks::<2>().0) {
        let (middle, end) = (Pair::load(middle), Pair::load(end));
        let [xs, ys] = (middle - knot).transpose(end - middle);
        let (spans, sizes) = measure(xs, ys);
        spans.store(span);
        (knot, least) = (end, least.min(sizes));
    }
    least
}
