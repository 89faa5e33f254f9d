//! The export behind `simplify`. A request is the coordinates alone.

use super::request::with_numbers;
use super::{host, report};
use crate::Simplifier;
use wasm_bindgen::prelude::*;

/// Sends the knots on channel 0. If there are any segments, it then sends five numbers for each knot on channel 1:
/// 1 if it is a corner, its arriving handle and its leaving handle. A handle that an end lacks is NaN.
#[wasm_bindgen]
pub fn simplify(length: usize, has_tolerance: bool, tolerance: f64, closed: bool) -> u32 {
    let simplifier = Simplifier::new().tolerance(has_tolerance.then_some(tolerance)).closed(closed);
    report(with_numbers(length, |coordinates| {
        let fitted = simplifier.fit(coordinates.as_chunks().0)?;
        host::numbers(0, fitted.points.as_flattened());
        let pin = |handle: &Option<Vec<f64>>| handle.as_ref().map_or([f64::NAN; 2], |pin| [pin[0], pin[1]]);
        let mut settings = Vec::with_capacity(5 * fitted.points.len());
        for (_, knot) in &fitted.options.at {
            let ([in_x, in_y], [out_x, out_y]) = (pin(&knot.handle_in), pin(&knot.handle_out));
            settings.extend_from_slice(&[knot.corner.into(), in_x, in_y, out_x, out_y]);
        }
        host::numbers(1, &settings);
        Ok(())
    }))
}
