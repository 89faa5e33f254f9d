//! Exports for the functions that fit a curve and hand it straight back.

use super::request::with_curve;
use super::{host, report};
use crate::knots::Knots;
use crate::path::number::Precision;
use crate::path::text::Text;
use crate::solve::Source;
use crate::{Error, Gaps, PathOptions, solve, trace_path};
use wasm_bindgen::prelude::*;

/// A negative `digits` is full precision.
pub(super) fn path_options(gaps: u32, digits: i32) -> PathOptions {
    PathOptions { gaps: Gaps::ALL[gaps as usize], digits: u8::try_from(digits).ok() }
}

/// Streams what `write` writes to the host.
pub(super) fn send_text(
    digits: Option<u8>,
    drain: fn(&[u8]),
    write: impl FnOnce(&mut Text) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut text = Text { drain: Some(drain), ..Text::new(Precision::new(digits)?) };
    write(&mut text)?;
    drain(&text.bytes);
    Ok(())
}

/// Sends Q on channel 0 and R on channel 1.
#[wasm_bindgen(js_name = getControlPoints)]
pub fn get_control_points(length: usize, dimensions: usize) -> u32 {
    report(with_curve(length, dimensions, |coordinates, options| {
        let knots = Knots::check(coordinates, dimensions, options)?;
        host::allocate(knots.segment_count(options.closed) * dimensions);
        solve::in_blocks(&knots, options, |_, block| {
            host::numbers(0, block.q);
            host::numbers(1, block.r);
        });
        Ok(())
    }))
}

#[wasm_bindgen(js_name = svgPath)]
pub fn svg_path(length: usize, gaps: u32, digits: i32) -> u32 {
    let path = path_options(gaps, digits);
    report(with_curve(length, 2, |coordinates, options| {
        send_text(path.digits, host::ascii, |text| {
            trace_path(text, coordinates.as_chunks().0, options, path.gaps)
        })
    }))
}

#[wasm_bindgen(js_name = tracePath)]
pub fn trace(length: usize, gaps: u32) -> u32 {
    report(with_curve(length, 2, |coordinates, options| {
        trace_path(&mut host::Context, coordinates.as_chunks().0, options, path_options(gaps, 0).gaps)
    }))
}

/// The request's bytes are the stroke and then the title, which is absent if empty.
#[cfg(feature = "spline")]
#[wasm_bindgen(js_name = toSvg)]
#[allow(clippy::too_many_arguments, reason = "only numbers cross the boundary")]
pub fn to_svg(
    length: usize,
    gaps: u32,
    digits: i32,
    margin: f64,
    knot_radius: f64,
    stroke_width: f64,
    stroke_length: usize,
    title_length: usize,
) -> u32 {
    let svg = super::request::with_bytes(|bytes| {
        let text = |bytes: &[u8]| String::from_utf8(bytes.to_vec()).unwrap_or_default();
        let (stroke, rest) = bytes.split_at(stroke_length);
        let title = (title_length > 0).then(|| text(&rest[..title_length]));
        let path = path_options(gaps, digits);
        crate::SvgOptions { path, margin, knot_radius, stroke_width, stroke: text(stroke), title }
    });
    report(with_curve(length, 2, |coordinates, options| {
        let write =
            |text: &mut Text| crate::path::document::write(text, coordinates.as_chunks().0, options, &svg);
        send_text(svg.path.digits, host::unicode, write)
    }))
}
