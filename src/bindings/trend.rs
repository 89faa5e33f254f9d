//! The export behind `trend`. A request is the coordinates alone.

use super::request::with_numbers;
use super::{host, report};
use crate::fit::Smoother;
use wasm_bindgen::prelude::*;

/// Sends the knots on channel 0, and the detail that was used on channel 1. An open end of the range is infinite.
#[wasm_bindgen]
pub fn trend(length: usize, has_detail: bool, detail: f64, low: f64, high: f64) -> u32 {
    report(with_numbers(length, |coordinates| {
        let smoother = Smoother::in_place(coordinates.as_chunks_mut().0)?;
        let trend = smoother.solve_or_choose(has_detail.then_some(detail), [Some(low), Some(high)])?;
        host::numbers(0, trend.points.as_flattened());
        host::numbers(1, &[trend.detail]);
        Ok(())
    }))
}
