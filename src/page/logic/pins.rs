//! Drawings whose every handle is pinned, which can hold any chain of Béziers and survive any change of scale.

use crate::editor::Curve;
use crate::geometry::plane::{pair, point};
use crate::{Knot, Options};
use kurbo::{CubicBez, ParamCurve, Vec2};

/// Two handles that are within about this many radians of opposite are in line.
const IN_LINE: f64 = 0.02;

/// The drawing whose control points are `controls`: for each point, the arriving one and the leaving one.
pub(crate) fn pinned(points: Vec<[f64; 2]>, controls: &[[[f64; 2]; 2]], closed: bool) -> Curve {
    let mut options = Options::default().closed(closed);
    for (index, (&knot, controls)) in points.iter().zip(controls).enumerate() {
        let [arriving, leaving] = controls.map(|control| point(control) - point(knot));
        let (has_arriving, has_leaving) = (closed || index > 0, closed || index + 1 < points.len());
        let is_smooth = arriving.cross(leaving).abs() < -IN_LINE * arriving.dot(leaving);
        let pin = |handle: Vec2| pair(handle.to_point()).to_vec();
        let knot = Knot {
            corner: has_arriving && has_leaving && !is_smooth,
            handle_in: has_arriving.then(|| pin(arriving)),
            handle_out: has_leaving.then(|| pin(leaving)),
            ..Knot::default()
        };
        options = options.at(index, knot);
    }
    Curve { points, options }
}

/// A loop from a knot back to itself. A closed curve needs two knots, so the segment is cut in half.
pub(crate) fn one_segment_loop(knot: [f64; 2], leaving: [f64; 2], arriving: [f64; 2]) -> Curve {
    let (out, back) = CubicBez::new(point(knot), point(leaving), point(arriving), point(knot)).subdivide();
    pinned(vec![knot, pair(out.p3)], &[[back.p2, out.p1].map(pair), [out.p2, back.p1].map(pair)], true)
}

/// Whether the pins alone decide the curve, as after simplifying.
pub(crate) fn is_all_pinned(Curve { points, options }: &Curve) -> bool {
    let is_decided = |(index, knot): &(usize, Knot)| {
        let is_end = !options.closed && (*index == 0 || index + 1 == points.len());
        if knot.corner && !is_end {
            knot.handle_in.is_some() && knot.handle_out.is_some()
        } else {
            knot.is_pinned()
        }
    };
    points.len() > 2 && options.at.len() == points.len() && options.at.iter().all(is_decided)
}

/// Frees every handle. Corners stay corners.
pub(crate) fn release_all(curve: &mut Curve) {
    for (_, knot) in &mut curve.options.at {
        (knot.handle_in, knot.handle_out) = (None, None);
    }
    curve.options.at.retain(|(_, knot)| *knot != Knot::default());
}

pub(crate) fn times(point: [f64; 2], factors: [f64; 2]) -> [f64; 2] {
    [point[0] * factors[0], point[1] * factors[1]]
}

/// Multiplies each axis of the knots and their pins by its factor.
pub(crate) fn scaled(mut curve: Curve, factors: [f64; 2]) -> Curve {
    curve.points.iter_mut().for_each(|knot| *knot = times(*knot, factors));
    for (_, knot) in &mut curve.options.at {
        for handle in [&mut knot.handle_in, &mut knot.handle_out].into_iter().flatten() {
            handle.iter_mut().zip(factors).for_each(|(value, factor)| *value *= factor);
        }
    }
    curve
}
