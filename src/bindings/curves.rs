//! What the exports that take a curve have in common: reading its request, and sending its text or its error.

use super::request::with_curve;
use super::{Status, fail, report};
use crate::path::number::Precision;
use crate::path::number::code::UNSET_DIGITS;
use crate::path::pieces::first_turn;
use crate::path::text::Text;
use crate::{Axis, Error, Gaps, Options, PathOptions};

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
