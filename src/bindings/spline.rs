//! Exports for the `Spline` class. Each works on the spline whose storage the host has made current, and sends its
//! results on channel 0. Lone points always cross with three coordinates, and in the plane the third is 0.

use super::curves::report_curve;
use super::storage::HostStorage;
use super::text::{path_options, send_text};
use super::{host, report};
use crate::geometry::{Bounds, Vector};
use crate::spline::RawSpline;
use crate::{Error, Location, Nearest, SegmentRange};
use wasm_bindgen::prelude::*;

/// The spline that the host has made current.
#[inline(never)]
fn current() -> RawSpline<HostStorage> {
    RawSpline::open(HostStorage)
}

#[inline(always)]
fn with_current(work: impl FnOnce(&mut RawSpline) -> Result<(), Error>) -> u32 {
    report(work(&mut current()))
}

fn send(numbers: &[f64]) {
    host::numbers(0, numbers);
}

/// Sends a location, and after it a distance that only `nearest` has a use for.
fn send_found(&Location { x, y, z, segment, t, tangent, curvature }: &Location<3>, distance: f64) {
    send(&[x, y, z, segment as f64, t, tangent[0], tangent[1], tangent[2], curvature, distance]);
}

fn send_location(location: &Location<3>) {
    send_found(location, 0.0);
}

fn send_range(SegmentRange { from, to }: SegmentRange) {
    send(&[from as f64, to as f64]);
}

#[wasm_bindgen]
pub fn spline_new(length: usize, dimensions: usize, gaps: u32) -> u32 {
    let gaps = path_options(gaps, 0).gaps;
    report_curve(length, dimensions, gaps, |coordinates, options| {
        let curve: &mut RawSpline = &mut RawSpline::new(HostStorage);
        curve.fit(coordinates, dimensions, options, gaps)
    })
}

#[wasm_bindgen]
pub fn spline_points() -> u32 {
    with_current(|curve| {
        send(&curve.points());
        Ok(())
    })
}

/// Sends the number of points, and then of segments.
#[wasm_bindgen]
pub fn spline_counts() -> u32 {
    with_current(|curve| {
        send(&[curve.point_count() as f64, curve.segment_count() as f64]);
        Ok(())
    })
}

/// Sends all of Q, and then all of R.
#[wasm_bindgen]
pub fn spline_control_points() -> u32 {
    with_current(|curve| {
        curve.control_points().iter().for_each(|coordinates| send(coordinates));
        Ok(())
    })
}

#[wasm_bindgen]
pub fn spline_svg_path(from: f64, to: f64, digits: i32) -> u32 {
    with_current(|curve| {
        let knots = (0..curve.point_count()).map(|index| curve.point(index)).map(|knot| [knot.x, knot.y]);
        send_text(path_options(0, digits).digits_for(knots), host::ascii, |text| curve.trace(text, from, to))
    })
}

#[wasm_bindgen]
pub fn spline_length() -> u32 {
    with_current(|curve| {
        send(&[curve.length()]);
        Ok(())
    })
}

#[wasm_bindgen]
pub fn spline_length_at(u: f64) -> u32 {
    with_current(|curve| curve.length_at(u).map(|distance| send(&[distance])))
}

/// Sends the least corner, and then the size.
#[wasm_bindgen]
pub fn spline_bounds() -> u32 {
    with_current(|curve| {
        let Bounds { low, high } = curve.bounds();
        send([low.to_array(), (high - low).to_array()].as_flattened());
        Ok(())
    })
}

#[wasm_bindgen]
pub fn spline_at(u: f64) -> u32 {
    with_current(|curve| curve.at(u).map(|location| send_location(&location)))
}

#[wasm_bindgen]
pub fn spline_at_length(distance: f64) -> u32 {
    with_current(|curve| curve.at_length(distance).map(|location| send_location(&location)))
}

#[wasm_bindgen]
pub fn spline_nearest(x: f64, y: f64, z: f64) -> u32 {
    with_current(|curve| {
        curve
            .nearest(Vector { x, y, z })
            .map(|Nearest { location, distance }| send_found(&location, distance))
    })
}

#[wasm_bindgen]
pub fn spline_at_x(x: f64) -> u32 {
    with_current(|curve| curve.at_x(x).map(|hits| hits.iter().for_each(send_location)))
}

#[wasm_bindgen]
pub fn spline_intersect(ax: f64, ay: f64, bx: f64, by: f64) -> u32 {
    let (a, b) = (Vector::of(&[ax, ay]), Vector::of(&[bx, by]));
    with_current(|curve| curve.intersect(a, b).map(|hits| hits.iter().for_each(send_location)))
}

#[wasm_bindgen]
pub fn spline_sample(count: usize) -> u32 {
    with_current(|curve| curve.sample(count).map(|coordinates| send(&coordinates)))
}

#[wasm_bindgen]
pub fn spline_flatten(tolerance: f64) -> u32 {
    with_current(|curve| curve.flatten(tolerance).map(|coordinates| send(&coordinates)))
}

#[wasm_bindgen]
pub fn spline_move_knot(index: usize, x: f64, y: f64, z: f64) -> u32 {
    with_current(|curve| curve.move_knot(index, Vector { x, y, z }).map(send_range))
}

#[wasm_bindgen]
pub fn spline_insert_knot(index: usize, x: f64, y: f64, z: f64) -> u32 {
    with_current(|curve| curve.insert_knot(index, Vector { x, y, z }).map(send_range))
}

#[wasm_bindgen]
pub fn spline_remove_knot(index: usize) -> u32 {
    with_current(|curve| curve.remove_knot(index).map(send_range))
}
