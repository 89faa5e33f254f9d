//! The grid behind the curves, and the steps that edits land on.

use super::coordinates::AxisKind;
use super::drawing::Drawing;
use crate::calendar::largest_unit;
use crate::editor::{Viewport, round_to};

/// The least pixels between the dots of the grid, and the factors of a power of ten that its step can have. Over axes
/// it must divide the step of the ticks, which a factor of 2 might not.
const OPEN_GRID: (f64, &[f64]) = (18.0, &[1.0, 2.0, 5.0]);
const GRID_IN_AXES: (f64, &[f64]) = (8.0, &[1.0, 5.0]);

/// The largest power of ten that is at most `size`, give or take a rounding.
fn power_below(size: f64) -> f64 {
    let power = 10f64.powf((size.log10() + 1e-9).floor());
    round_to(power, power / 2.0)
}

/// The grid's step on axis `k`.
pub(crate) fn grid_step(view: &Viewport, drawing: &Drawing, k: usize) -> f64 {
    let ((spacing, factors), kind) =
        (if drawing.shown.axes { GRID_IN_AXES } else { OPEN_GRID }, drawing.coordinates.kinds[k]);
    let least = spacing * view.pixel(k);
    let unit = largest_unit(|unit| kind.is_time() && unit <= 5.0 * least).unwrap_or(1.0);
    let power = power_below(least / unit);
    let factor = factors.iter().find(|&factor| factor * power * unit >= least).unwrap_or(&10.0);
    let step = round_to(factor * power, power / 2.0);
    unit * if kind == AxisKind::Number { step } else { step.max(1.0) }
}

/// The step for edits off the grid: the roundest that is no coarser than a pixel.
pub(crate) fn fine_step(view: &Viewport) -> f64 {
    power_below(view.pixel(0))
}
