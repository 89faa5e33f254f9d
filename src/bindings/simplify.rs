//! The exports behind `simplify` and `Stroke`.
//!
//! Both send the knots on channel 0, and six numbers for each knot on channel 1: its index, 1 if it is a corner, its
//! arriving handle and its leaving handle. A handle that a knot lacks is NaN.

use super::request::with_numbers;
use super::{host, report};
use crate::fit::{Join, Tail, check_tolerance};
use crate::{Axis, SimplifiedCurve, Simplifier};
use wasm_bindgen::prelude::*;

fn send(fitted: &SimplifiedCurve) {
    host::numbers(0, fitted.points.as_flattened());
    let pin = |handle: Option<&Vec<f64>>| handle.map_or([f64::NAN; 2], |pin| [pin[0], pin[1]]);
    let mut settings = Vec::with_capacity(6 * fitted.points.len());
    for (i, &index) in fitted.indices.iter().enumerate() {
        let knot = fitted.options.at.get(i).map(|(_, knot)| knot);
        let [in_x, in_y] = pin(knot.and_then(|knot| knot.handle_in.as_ref()));
        let [out_x, out_y] = pin(knot.and_then(|knot| knot.handle_out.as_ref()));
        let corner = knot.is_some_and(|knot| knot.corner).into();
        settings.extend_from_slice(&[index as f64, corner, in_x, in_y, out_x, out_y]);
    }
    host::numbers(1, &settings);
}

/// A request is the coordinates alone. `axis` is 0 for x, 1 for y, and −1 for none.
#[wasm_bindgen]
pub fn simplify(length: usize, has_tolerance: bool, tolerance: f64, closed: bool, axis: i32) -> u32 {
    let axis = [Axis::X, Axis::Y].get(axis as usize).copied();
    let simplifier =
        Simplifier::new().tolerance(has_tolerance.then_some(tolerance)).closed(closed).axis(axis);
    report(with_numbers(length, |coordinates| {
        simplifier.fit(coordinates.as_chunks().0).map(|fitted| send(&fitted))
    }))
}

/// Fits the tail of a stroke of `count` points. JavaScript keeps the tail between calls, so there is nothing to free.
///
/// A request is a tail: five numbers for its join, or NaN, and then x, y and an index for each point. Channel 2 gives
/// the number of knots that are now final, and then the tail that is left.
#[wasm_bindgen]
pub fn stroke(length: usize, tolerance: f64, count: usize) -> u32 {
    report(with_numbers(length, |request| {
        check_tolerance(tolerance)?;
        let mut tail = Tail::default();
        if let [x, y, handle_x, handle_y, corner, points @ ..] = &*request {
            let join = Join { point: [*x, *y], handle: [*handle_x, *handle_y], is_corner: *corner == 1.0 };
            tail.join = (!x.is_nan()).then_some(join);
            points.as_chunks().0.iter().for_each(|&[x, y, index]| tail.input.push([x, y], index as usize));
        }
        let (fitted, settled) = tail.fit(tolerance, count.saturating_sub(1));
        send(&fitted);

        let mut answer = vec![settled as f64];
        answer.extend_from_slice(&tail.join.map_or([f64::NAN; 5], |Join { point, handle, is_corner }| {
            [point[0], point[1], handle[0], handle[1], is_corner.into()]
        }));
        for (&[x, y], &index) in tail.input.points.iter().zip(&tail.input.indices) {
            answer.extend_from_slice(&[x, y, index as f64]);
        }
        host::numbers(2, &answer);
        Ok(())
    }))
}
