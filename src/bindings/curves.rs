//! Exports for the functions that fit a curve and hand it straight back.

use super::request::with_curve;
use super::{Status, fail, host, report};
use crate::knots::Knots;
use crate::path::number::Precision;
use crate::path::number::code::UNSET_DIGITS;
use crate::path::pieces::first_turn;
use crate::path::text::Text;
use crate::solve::Source;
use crate::{Axis, Error, Gaps, Options, PathOptions, solve, trace_path};
use wasm_bindgen::prelude::*;

/// `digits` is a count, or [`UNSET_DIGITS`], or else negative for full precision.
pub(super) fn path_options(gaps: u32, digits: i32) -> PathOptions {
    let path = PathOptions::default().gaps(Gaps::ALL[gaps as usize]);
    if digits == UNSET_DIGITS { path } else { path.digits(u8::try_from(digits).ok()) }
}

type Work<'a> = &'a dyn Fn(&[f64], &Options) -> Result<(), Error>;

/// Runs `work` on the request's coordinates and options, and reports how it went. If the points turn back along their
/// axis but not along the other one, the message says so.
pub(super) fn report_curve(
    length: usize,
    dimensions: usize,
    gaps: Gaps,
    work: impl Fn(&[f64], &Options) -> Result<(), Error>,
) -> u32 {
    report_any_curve(length, dimensions, gaps, &work)
}

/// Every export shares this one copy, which keeps the wasm small.
#[inline(never)]
fn report_any_curve(length: usize, dimensions: usize, gaps: Gaps, work: Work) -> u32 {
    with_curve(length, dimensions, |coordinates, options| match work(coordinates, options) {
        Err(error @ Error::TurnsBack { axis, .. }) if dimensions == 2 => {
            fail_with_hint(&error, coordinates.as_chunks().0, axis, gaps)
        }
        result => report(result),
    })
}

#[inline(never)]
fn fail_with_hint(error: &Error, points: &[[f64; 2]], axis: Axis, gaps: Gaps) -> u32 {
    let (other, hint) = match axis {
        Axis::X => (Axis::Y, ". If x is a function of y, set axis: \"y\""),
        Axis::Y => (Axis::X, ". If y is a function of x, set axis: \"x\""),
    };
    let hint = if first_turn(points, other, gaps).is_none() { hint } else { "" };
    fail(Status::RangeError, &(error.message() + hint))
}

/// Streams what `write` writes to the host.
pub(super) fn send_text(
    digits: Option<u8>,
    drain: fn(&[u8]),
    write: impl Fn(&mut Text) -> Result<(), Error>,
) -> Result<(), Error> {
    send_any_text(digits, drain, &write)
}

#[inline(never)]
fn send_any_text(
    digits: Option<u8>,
    drain: fn(&[u8]),
    write: &dyn Fn(&mut Text) -> Result<(), Error>,
) -> Result<(), Error> {
    let mut text = Text { drain: Some(drain), ..Text::new(Precision::new(digits)?) };
    write(&mut text)?;
    drain(&text.bytes);
    Ok(())
}

/// Sends Q on channel 0 and R on channel 1.
#[wasm_bindgen(js_name = getControlPoints)]
pub fn get_control_points(length: usize, dimensions: usize) -> u32 {
    report_curve(length, dimensions, Gaps::Error, |coordinates, options| {
        let knots = Knots::check(coordinates, dimensions, options)?;
        host::allocate(knots.segment_count(options.closed) * dimensions);
        solve::in_blocks(&knots, options, |_, block| {
            host::numbers(0, block.q);
            host::numbers(1, block.r);
        });
        Ok(())
    })
}

#[wasm_bindgen(js_name = svgPath)]
pub fn svg_path(length: usize, gaps: u32, digits: i32) -> u32 {
    let path = path_options(gaps, digits);
    report_curve(length, 2, path.gaps, |coordinates, options| {
        let points = coordinates.as_chunks().0;
        let digits = path.digits_for(points.iter().copied());
        send_text(digits, host::ascii, |text| trace_path(text, points, options, path.gaps))
    })
}

#[wasm_bindgen(js_name = tracePath)]
pub fn trace(length: usize, gaps: usize) -> u32 {
    let gaps = Gaps::ALL[gaps];
    report_curve(length, 2, gaps, |coordinates, options| {
        trace_path(&mut host::Context, coordinates.as_chunks().0, options, gaps)
    })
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
    report_curve(length, 2, svg.path.gaps, |coordinates, options| {
        let points = coordinates.as_chunks().0;
        let write = |text: &mut Text| crate::path::document::write(text, points, options, &svg);
        send_text(svg.path.digits_for(points.iter().copied()), host::unicode, write)
    })
}
