//! The page's tools, and what presses and taps do while points are clicked in.

use crate::editor::{Curve, MAX_KNOTS, Model, Target};
use crate::geometry::plane::pair;
use kurbo::{Point, Vec2};
use std::f64::consts::FRAC_PI_8;

/// While points are clicked in, a press further than this many pixels from a knot is for a new one.
const POINT_REACH: f64 = 12.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(crate) enum Tool {
    /// The editor as it is by itself.
    #[default]
    Select,
    Pencil,
    /// The next tap begins another curve, and the tool then becomes `Points`.
    NewCurve,
    /// Each tap adds a knot at the end.
    Points,
}

/// Takes a move from `from` to the nearest that is level, upright or diagonal.
pub(crate) fn held_direction(from: Point, to: Point) -> Point {
    let Vec2 { x, y } = to - from;
    let (across, down) = (x.abs(), y.abs());
    from + match across.min(down) > FRAC_PI_8.tan() * across.max(down) {
        true => Vec2::new(x.signum(), y.signum()) * (across + down) / 2.0,
        false if across > down => Vec2::new(x, 0.0),
        false => Vec2::new(0.0, y),
    }
}

/// Whether a press at `at` is for `target`, and not for a new point beside it.
pub(crate) fn is_press_on(model: &Model, target: Target, at: Point) -> bool {
    closes_loop(model.curve(), target)
        || model.on_screen(target).is_some_and(|mark| mark.distance(at) <= POINT_REACH)
}

fn closes_loop(Curve { points, options }: &Curve, target: Target) -> bool {
    target == Target::Knot(0) && points.len() > 2 && !options.closed && options.method.axis().is_none()
}

/// A tap adds a knot, or on the first knot closes the loop. Gives the tool to go on with. It is yet to be committed.
pub(crate) fn tap_point(model: &mut Model, at: Point, target: Option<Target>) -> Tool {
    let (curve, mut next) = (model.curve(), Tool::Points);
    match target {
        Some(target) if closes_loop(curve, target) => {
            let mut closed = curve.clone();
            closed.options.closed = true;
            if model.edit(closed).is_ok() {
                next = Tool::Select;
            }
        }
        None if curve.points.len() < MAX_KNOTS && model.plot().contains(at) => {
            let place = model.viewport.to_plane(at);
            let index = curve.place_along_axis(pair(place)).unwrap_or(curve.points.len());
            model.hold_view();
            model.insert(index, place);
        }
        _ => {}
    }
    next
}
