//! SVG path data.

use super::number::{DEFAULT_DIGITS, Precision, default_digits};
use super::{Gaps, PathSink, thousandths, trace_path};
use crate::{Error, Options};

/// How a curve is written as text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PathOptions {
    /// What to do at a missing point.
    pub gaps: Gaps,
    /// 0 to 15 decimals, or `None` for full precision.
    ///
    /// The default is 3, with one more for each factor of ten by which the points are under 0.1 across. To have
    /// exactly 3 for such a small curve, call [`Self::digits`](#method.digits).
    pub digits: Option<u8>,
    /// Whether the digits were asked for, so that 3 means exactly 3.
    are_digits_set: bool,
}

impl Default for PathOptions {
    fn default() -> Self {
        Self { gaps: Gaps::Error, digits: Some(DEFAULT_DIGITS), are_digits_set: false }
    }
}

impl PathOptions {
    /// Sets [`Self::gaps`](#structfield.gaps).
    pub fn gaps(self, gaps: Gaps) -> Self {
        Self { gaps, ..self }
    }

    /// Sets [`Self::digits`](#structfield.digits).
    pub fn digits(self, digits: Option<u8>) -> Self {
        Self { digits, are_digits_set: true, ..self }
    }

    /// The digits to write for a curve through these knots.
    pub(crate) fn digits_for(&self, knots: impl Iterator<Item = [f64; 2]>) -> Option<u8> {
        let is_default = !self.are_digits_set && self.digits == Some(DEFAULT_DIGITS);
        if is_default { default_digits(knots) } else { self.digits }
    }
}

/// SVG path data for the curve through `points`, in d3's spelling.
///
/// # Errors
/// As for [`trace_path`], and if the digits are more than 15.
pub fn svg_path(points: &[[f64; 2]], options: &Options, path: &PathOptions) -> Result<String, Error> {
    let mut text = Text::new(Precision::new(path.digits_for(points.iter().copied()))?);
    trace_path(&mut text, points, options, path.gaps)?;
    Ok(text.into_string())
}

/// Text is handed on in pieces of about this size, while it is still in the processor's cache.
const PIECE: usize = 32 * 1024;
const SEGMENTS_PER_BATCH: usize = 256;

/// Path data, or a document around it, being written as UTF-8.
pub(crate) struct Text {
    pub bytes: Vec<u8>,
    pub precision: Precision,
    /// If set, takes the text piece by piece, so that a long path never sits in memory whole.
    pub drain: Option<fn(&[u8])>,
    /// Whether to spell every number of a path exactly as d3-path would: see [`Precision::push_as`].
    pub always_rounds: bool,
}

impl Text {
    pub fn new(precision: Precision) -> Self {
        Self { bytes: Vec::with_capacity(512), precision, drain: None, always_rounds: false }
    }

    pub fn into_string(self) -> String {
        // `expect` would print the error, and so put `core::fmt` into the wasm.
        let Ok(text) = String::from_utf8(self.bytes) else {
            panic!("only whole strings and ASCII are written")
        };
        text
    }

    pub fn drain_if_full(&mut self) {
        if let Some(drain) = self.drain
            && self.bytes.len() >= PIECE
        {
            drain(&self.bytes);
            self.bytes.clear();
        }
    }

    fn point(&mut self, letter: u8, to: [f64; 2]) {
        if thousandths::push_commands(&mut self.bytes, self.precision.digits(), letter, [&[to]; 3]) == 0 {
            self.command(letter, &to);
        }
        self.drain_if_full();
    }

    fn command(&mut self, letter: u8, numbers: &[f64]) {
        for (i, &number) in numbers.iter().enumerate() {
            self.bytes.push(if i == 0 { letter } else { b',' });
            self.precision.push_as(&mut self.bytes, number, self.always_rounds);
        }
    }
}

impl PathSink for Text {
    fn move_to(&mut self, to: [f64; 2]) {
        self.point(b'M', to);
    }

    fn line_to(&mut self, to: [f64; 2]) {
        self.point(b'L', to);
    }

    fn curve_to(&mut self, q: [f64; 2], r: [f64; 2], to: [f64; 2]) {
        self.curves_to(&[q], &[r], &[to]);
    }

    fn close(&mut self) {
        self.bytes.push(b'Z');
    }

    fn curves_to(&mut self, q: &[[f64; 2]], r: &[[f64; 2]], to: &[[f64; 2]]) {
        let mut i = 0;
        while i < q.len() {
            let end = q.len().min(i + SEGMENTS_PER_BATCH);
            i += thousandths::push_commands(
                &mut self.bytes,
                self.precision.digits(),
                b'C',
                [&q[i..end], &r[i..end], &to[i..end]],
            );
            if i < end {
                self.command(b'C', [q[i], r[i], to[i]].as_flattened());
                i += 1;
            }
            self.drain_if_full();
        }
    }
}
