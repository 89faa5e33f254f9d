//! Options as flat numbers: how they cross from JavaScript, and how a spline keeps them.
//!
//! `js/request.ts` writes the same layout. It is private to one build and never stored by users.

use crate::{Knot, Method, Options};

/// Method, its alpha or tension, axis (−1 for none), closed, smoothness, and the number of knot records.
pub(crate) const HEAD: usize = 6;

/// A knot record is its index, corner, smoothness, and two handles that start with NaN unless pinned.
pub(crate) const fn knot_size(dimensions: usize) -> usize {
    3 + 2 * dimensions
}

/// The options of a head, without their knots, and the number of knot records that follow it.
#[cfg(all(any(feature = "bindings", feature = "editor"), target_arch = "wasm32"))]
pub(crate) fn read_head(head: &[f64; HEAD]) -> (Options, usize) {
    let [method, value, axis, closed, smoothness, knots] = *head;
    let along = if axis == 1.0 { crate::Axis::Y } else { crate::Axis::X };
    let method = match method as u8 {
        0 if axis < 0.0 => Method::Natural { alpha: value },
        0 => Method::NaturalAlong { axis: along },
        1 => Method::CatmullRom { alpha: value },
        2 => Method::Spencer { tension: value },
        3 => Method::Monotone { axis: along },
        _ => Method::Hobby { tension: value },
    };
    (Options::new(method).closed(closed != 0.0).smoothness(smoothness), knots as usize)
}

pub(crate) fn read_knot(record: &[f64]) -> (usize, Knot) {
    let (handle_in, handle_out) = record[3..].split_at((record.len() - 3) / 2);
    let pin = |handle: &[f64]| (!handle[0].is_nan()).then(|| handle.to_vec());
    let (handle_in, handle_out) = (pin(handle_in), pin(handle_out));
    (record[0] as usize, Knot { corner: record[1] != 0.0, smoothness: record[2], handle_in, handle_out })
}

/// Reads a head and its knot records, and gives the numbers after them.
#[cfg(all(any(feature = "bindings", feature = "editor"), target_arch = "wasm32"))]
pub(crate) fn read_options(numbers: &[f64], dimensions: usize) -> (Options, &[f64]) {
    let (head, rest) = numbers.split_first_chunk().expect("a request starts with its options");
    let (mut options, count) = read_head(head);
    let (records, rest) = rest.split_at(count * knot_size(dimensions));
    options.at = records.chunks_exact(knot_size(dimensions)).map(read_knot).collect();
    (options, rest)
}

/// A head and its knot records, for 2-D options.
#[cfg(feature = "spline")]
pub(crate) fn write_options(options: &Options) -> Vec<f64> {
    let (method, value) = match options.method {
        Method::Natural { alpha } => (0.0, alpha),
        Method::NaturalAlong { .. } => (0.0, 0.0),
        Method::CatmullRom { alpha } => (1.0, alpha),
        Method::Spencer { tension } => (2.0, tension),
        Method::Monotone { .. } => (3.0, 0.0),
        Method::Hobby { tension } => (4.0, tension),
    };
    let axis = options.method.axis().map_or(-1.0, |axis| f64::from(axis as u8));
    let mut numbers =
        vec![method, value, axis, options.closed.into(), options.smoothness, options.at.len() as f64];
    for (index, knot) in &options.at {
        numbers.extend_from_slice(&write_knot(*index, knot));
    }
    numbers
}

#[cfg(feature = "spline")]
pub(crate) fn write_knot(index: usize, knot: &Knot) -> [f64; knot_size(2)] {
    let pin = |handle: &Option<Vec<f64>>| handle.as_ref().map_or([f64::NAN; 2], |h| [h[0], h[1]]);
    let ([in_x, in_y], [out_x, out_y]) = (pin(&knot.handle_in), pin(&knot.handle_out));
    [index as f64, knot.corner.into(), knot.smoothness, in_x, in_y, out_x, out_y]
}
