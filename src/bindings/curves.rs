//! What the exports that take a curve have in common: reading its request, and reporting its error.

use super::request::with_numbers;
use super::{Status, fail, report};
use crate::path::pieces::first_turn;
use crate::{Axis, Error, Gaps, Options, record};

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
    with_numbers(length, |numbers| {
        let (options, coordinates) = record::read_options(numbers, dimensions);
        match work(coordinates, &options) {
            Err(error @ Error::TurnsBack { axis, .. }) if dimensions == 2 => {
                fail_with_hint(&error, coordinates.as_chunks().0, axis, gaps)
            }
            result => report(result),
        }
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
