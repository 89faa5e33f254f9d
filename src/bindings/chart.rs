//! Drawing for a d3 curve. `js/d3-path.ts` has the other side.

use super::canvas::CanvasSink;
use super::host;
use super::text::send_text;
use crate::path::number::code::AS_CALLS;
use crate::path::text::Text;
use crate::{Error, PathSink};

/// Draws on the caller's context if `digits` is [`AS_CALLS`]. Otherwise it sends what a d3 path with these `digits`
/// would hold: its text, and on channel 0 the start of its last subpath and its last point.
pub(super) fn send_to_d3(
    digits: i32,
    draw: impl Fn(&mut dyn PathSink) -> Result<(), Error>,
) -> Result<(), Error> {
    if digits == AS_CALLS {
        return draw(&mut CanvasSink);
    }
    send_text(u8::try_from(digits).ok(), host::ascii, |text| {
        text.always_rounds = true;
        let mut path = D3Path { text, start: [0.0; 2], end: [0.0; 2] };
        draw(&mut path)?;
        host::numbers(0, [path.start, path.end].as_flattened());
        Ok(())
    })
}

struct D3Path<'a> {
    text: &'a mut Text,
    start: [f64; 2],
    end: [f64; 2],
}

impl PathSink for D3Path<'_> {
    fn move_to(&mut self, to: [f64; 2]) {
        (self.start, self.end) = (to, to);
        self.text.move_to(to);
    }

    fn line_to(&mut self, to: [f64; 2]) {
        self.end = to;
        self.text.line_to(to);
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        self.curves_to(&[q], &[r], &[to]);
    }

    fn close(&mut self) {
        self.end = self.start;
        self.text.close();
    }

    fn curves_to(&mut self, q: &[[f64; 2]], r: &[[f64; 2]], to: &[[f64; 2]]) {
        self.end = *to.last().unwrap_or(&self.end);
        self.text.curves_to(q, r, to);
    }
}
