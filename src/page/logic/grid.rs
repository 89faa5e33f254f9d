//! The grid behind the curves, and the steps that edits land on.

use super::coordinates::AxisKind;
use crate::calendar::largest_unit;
use crate::editor::{Viewport, round_to};

/// The dots of the grid are at least this many pixels apart.
const SPACING: f64 = 10.0;

/// The largest power of ten that is at most `size`, give or take a rounding.
fn power_below(size: f64) -> f64 {
    let power = 10f64.powf((size.log10() + 1e-9).floor());
    round_to(power, power / 2.0)
}

/// The grid's step on axis `k`. It is 1 or 5 times a power of ten, so the round ticks of an axis are on it.
pub(crate) fn grid_step(view: &Viewport, k: usize, kind: AxisKind) -> f64 {
    let least = SPACING * view.pixel(k);
    let unit = largest_unit(|unit| kind.is_time() && unit <= 5.0 * least).unwrap_or(1.0);
    let power = power_below(least / unit);
    let step = [1.0, 5.0]
        .map(|factor| factor * power)
        .into_iter()
        .find(|step| step * unit >= least)
        .unwrap_or(10.0 * power);
    let step = round_to(step, power / 2.0);
    unit * if kind == AxisKind::Number { step } else { step.max(1.0) }
}

/// The step for edits off the grid: the roundest that is no coarser than a pixel.
pub(crate) fn fine_step(view: &Viewport) -> f64 {
    power_below(view.pixel(0))
}
