//! Path text on its way to the host.

use crate::path::number::Precision;
use crate::path::number::code::UNSET_DIGITS;
use crate::path::text::Text;
use crate::{Error, Gaps, PathOptions};

/// `digits` is a count, or [`UNSET_DIGITS`], or else negative for full precision.
pub(super) fn path_options(gaps: u32, digits: i32) -> PathOptions {
    let path = PathOptions::default().gaps(Gaps::ALL[gaps as usize]);
    if digits == UNSET_DIGITS { path } else { path.digits(u8::try_from(digits).ok()) }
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
