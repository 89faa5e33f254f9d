//! Exports for the `Spline` class. Each works on the array that the host has made current, and sends its results
//! on channel 0.

use super::curves::{path_options, send_text};
use super::request::with_curve;
use super::{host, report};
use crate::spline::store::Store;
use crate::{Error, Location, Spline};
use wasm_bindgen::prelude::*;

fn current() -> Spline {
    Spline::reopen(Store::Host)
}

fn send(numbers: &[f64]) -> u32 {
    host::numbers(0, numbers);
    report(Ok(()))
}

fn send_location(&Location { x, y, segment, t, tangent, curvature }: &Location) {
    host::numbers(0, &[x, y, segment as f64, t, tangent[0], tangent[1], curvature]);
}

fn send_locations(locations: Result<Vec<Location>, Error>) -> u32 {
    report(locations.map(|locations| locations.iter().for_each(send_location)))
}

fn send_points(points: Result<Vec<[f64; 2]>, Error>) -> u32 {
    report(points.map(|points| host::numbers(0, points.as_flattened())))
}

#[wasm_bindgen]
pub fn spline_new(length: usize) -> u32 {
    let allocate = |size| {
        host::allocate(size);
        Store::Host
    };
    report(with_curve(length, 2, |coordinates, options| {
        Spline::build(coordinates.as_chunks().0, options, allocate).map(drop)
    }))
}

#[wasm_bindgen]
pub fn spline_points() -> u32 {
    send_points(Ok(current().points()))
}

#[wasm_bindgen]
pub fn spline_segment_count() -> u32 {
    send(&[current().segment_count() as f64])
}

/// Sends all of Q, then all of R.
#[wasm_bindgen]
pub fn spline_control_points() -> u32 {
    let controls = current().control_points();
    host::numbers(0, controls.q.as_flattened());
    send(controls.r.as_flattened())
}

#[wasm_bindgen]
pub fn spline_svg_path(from: f64, to: f64, digits: i32) -> u32 {
    report(send_text(path_options(0, digits).digits, host::ascii, |text| current().trace(text, from, to)))
}

#[wasm_bindgen]
pub fn spline_length() -> u32 {
    send(&[current().length()])
}

#[wasm_bindgen]
pub fn spline_bounds() -> u32 {
    let bounds = current().bounds();
    send(&[bounds.x0, bounds.y0, bounds.width(), bounds.height()])
}

#[wasm_bindgen]
pub fn spline_at(u: f64) -> u32 {
    report(current().at(u).map(|location| send_location(&location)))
}

#[wasm_bindgen]
pub fn spline_at_length(distance: f64) -> u32 {
    report(current().at_length(distance).map(|location| send_location(&location)))
}

/// Sends the location, then the distance.
#[wasm_bindgen]
pub fn spline_nearest(x: f64, y: f64) -> u32 {
    report(current().nearest([x, y]).map(|nearest| {
        send_location(&nearest.location);
        host::numbers(0, &[nearest.distance]);
    }))
}

#[wasm_bindgen]
pub fn spline_at_x(x: f64) -> u32 {
    send_locations(current().at_x(x))
}

#[wasm_bindgen]
pub fn spline_intersect(ax: f64, ay: f64, bx: f64, by: f64) -> u32 {
    send_locations(current().intersect([ax, ay], [bx, by]))
}

#[wasm_bindgen]
pub fn spline_sample(count: f64) -> u32 {
    send_points(current().sample(count as usize))
}

#[wasm_bindgen]
pub fn spline_flatten(tolerance: f64) -> u32 {
    send_points(current().flatten(tolerance))
}

#[wasm_bindgen]
pub fn spline_move_knot(index: f64, x: f64, y: f64) -> u32 {
    let moved = current().move_knot(index as usize, [x, y]);
    report(moved.map(|range| host::numbers(0, &[range.from as f64, range.to as f64])))
}
