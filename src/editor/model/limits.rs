//! Where an edit may put a knot: inside the bounds, on the grid, and with an axis between its neighbours.

use super::{Model, round_to};
use crate::maths::{larger, smaller, within};
use kurbo::Rect;

/// A coordinate within this share of a step from a multiple is on it, as 0.1 + 0.2 is on 0.3.
const ON_GRID: f64 = 1e-9;

/// The element's attributes `snap` and `bounds`. They hold for knots, not for handles.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Limits {
    /// The grid's step on each axis, or 0 for none.
    pub snap: [f64; 2],
    pub bounds: Option<Rect>,
}

impl Model {
    /// The allowed place that is nearest to `to`, for a knot between those at `before` and `after`. A coordinate that
    /// has no room is NaN. On a grid, a knot that `is_new` keeps off its neighbours along the axis.
    pub(super) fn nearest_allowed(
        &self,
        to: [f64; 2],
        before: usize,
        after: usize,
        is_new: bool,
    ) -> [f64; 2] {
        let Limits { snap, bounds } = self.display.limits;
        let ends = [f64::MIN, f64::MAX].map(|far| self.curve.between([far; 2], before, after));
        let mut allowed = to;
        for (k, value) in allowed.iter_mut().enumerate() {
            let (step, mut low, mut high) = (snap[k], ends[0][k], ends[1][k]);
            if is_new {
                (low, high) = (low + 2.0 * ON_GRID * step, high - 2.0 * ON_GRID * step);
            }
            // A drag stops at a viewbox by itself, but the nearest multiple may be beyond it.
            for (rect, is_view) in [(bounds, false), (self.display.viewbox.filter(|_| step > 0.0), true)] {
                let Some(Rect { x0, y0, x1, y1 }) = rect else { continue };
                let (from, to) = if k == 0 { (x0, x1) } else { (y0, y1) };
                if !is_view || (from..=to).contains(value) {
                    (low, high) = (larger(low, from), smaller(high, to));
                }
            }
            *value = nearest_multiple(*value, step, low, high);
        }
        allowed
    }

    /// Where `presses` of an arrow key take a coordinate on a grid. One press is at least one step.
    pub(super) fn along_grid(&self, k: usize, value: f64, presses: f64) -> f64 {
        let step = self.display.limits.snap[k];
        let steps = presses * larger((self.viewport.nudge(k) / step).round(), 1.0);
        // From between two multiples, the first press goes only as far as the next one.
        let behind =
            if steps > 0.0 { (value / step + ON_GRID).floor() } else { (value / step - ON_GRID).ceil() };
        (behind + steps) * step
    }
}

/// The multiple of `step` from `low` to `high` that is nearest to `value`, or NaN if there is none. With a step of 0,
/// every number counts as one.
fn nearest_multiple(value: f64, step: f64, low: f64, high: f64) -> f64 {
    let (least, most) = ((low / step - ON_GRID).ceil(), (high / step + ON_GRID).floor());
    if low > high || (step > 0.0 && least > most) {
        return f64::NAN;
    }
    if !(value / step).is_finite() {
        return within(value, low, high);
    }
    let multiple = within((value / step).round(), least, most) * step;
    // Three steps of 0.1 come to 0.30000000000000004, but a step of a third must keep all its digits.
    let short = round_to(multiple, step * 1e-6);
    within(
        if (short - multiple).abs() <= 4.0 * f64::EPSILON * multiple.abs() { short } else { multiple },
        low,
        high,
    )
}
