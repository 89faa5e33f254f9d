//! Numbers as text, spelled as d3-path spells them: `String(Math.round(x * 10 ** digits) / 10 ** digits)`.
//!
//! The one difference is for a number with no more decimals than asked for, which is always written as it is.
//! The formula can move such a number by its last bit when the product has more than 15 digits.

use crate::Error;
use crate::knots::{is_present, rounding};
use crate::pair::Pair;
use crate::shortest::push_shortest;

pub(super) const DEFAULT_DIGITS: u8 = 3;
const MAX_DIGITS: u8 = 15;

/// The numbers that JavaScript sends in place of a count of digits.
#[cfg(any(feature = "contract", all(feature = "bindings", target_arch = "wasm32")))]
pub(crate) mod code {
    /// The caller has not said, so [`default_digits`](super::default_digits) decides.
    #[cfg(any(feature = "core", feature = "spline", feature = "stack"))]
    pub(crate) const UNSET_DIGITS: i32 = -2;
    /// The caller wants no text, but calls on its context.
    #[cfg(any(feature = "contract", feature = "core", feature = "stack"))]
    pub(crate) const AS_CALLS: i32 = -3;
}

/// The digits for a curve through these knots when the caller has not said. They are 3, and one more for each factor
/// of ten by which the knots' box is under 0.1 across, so that a small curve keeps its shape. Past 15 digits it
/// takes full precision.
pub(crate) fn default_digits(knots: impl Iterator<Item = [f64; 2]>) -> Option<u8> {
    let (mut low, mut high, mut size) = (Pair::splat(f64::INFINITY), Pair::splat(f64::NEG_INFINITY), 0.0);
    for knot in knots.filter(is_present) {
        (low, high) = (low.min(Pair::load(&knot)), high.max(Pair::load(&knot)));
        size = rounding::larger_size((high - low).x(), (high - low).y());
        if size >= 0.1 {
            break;
        }
    }
    let mut scale = 1.0;
    (DEFAULT_DIGITS..=MAX_DIGITS).find(|_| {
        scale *= 10.0;
        size == 0.0 || size >= 1.0 / scale
    })
}

/// How numbers are rounded for text.
#[derive(Clone, Copy)]
pub(crate) struct Precision {
    digits: Option<u8>,
    /// 10 to the power of `digits`.
    scale: f64,
}

#[cfg(feature = "editor")]
impl Precision {
    pub const EXACT: Self = Self { digits: None, scale: 1.0 };
    /// Fine enough for a position on screen.
    pub const PIXELS: Self = Self { digits: Some(2), scale: 100.0 };

    pub fn spell(self, value: f64) -> String {
        let mut text = super::text::Text::new(self);
        self.push(&mut text.bytes, value);
        text.into_string()
    }
}

impl Precision {
    pub fn new(digits: Option<u8>) -> Result<Self, Error> {
        Error::require(
            digits.is_none_or(|digits| digits <= MAX_DIGITS),
            "digits",
            "a whole number from 0 to 15",
        )?;
        Ok(Self { digits, scale: (0..digits.unwrap_or(0)).fold(1.0, |scale, _| scale * 10.0) })
    }

    /// How many decimals are kept, or `None` for the shortest text that reads back exactly.
    pub fn digits(self) -> Option<u8> {
        self.digits
    }

    /// The nearest numbers at or outside `low` and `high` that are written as they are.
    #[cfg(feature = "spline")]
    pub fn round_outwards(self, low: f64, high: f64) -> (f64, f64) {
        match self.digits {
            Some(_) => ((low * self.scale).floor() / self.scale, (high * self.scale).ceil() / self.scale),
            None => (low, high),
        }
    }

    /// Appends a finite number.
    #[cfg(feature = "spline")]
    pub fn push(self, text: &mut Vec<u8>, value: f64) {
        self.push_as(text, value, false);
    }

    /// With `always_rounds`, it follows d3-path's formula even where that moves a number that needs no rounding.
    pub fn push_as(self, text: &mut Vec<u8>, value: f64, always_rounds: bool) {
        let Some(digits) = self.digits.map(usize::from) else {
            return push_shortest(text, value);
        };
        let units = round_half_up(value * self.scale);
        if units.abs() >= 1e15 {
            let start = text.len();
            push_shortest(text, value);
            let decimals_and_point = text[start..].iter().skip_while(|&&byte| byte != b'.').count();
            if !always_rounds && (value.abs() >= 1e21 || decimals_and_point <= digits + 1) {
                return;
            }
            text.truncate(start);
        } else if units == 0.0 || units.abs() * 1e6 >= self.scale {
            return push_units(text, units as i64, digits);
        }
        push_shortest(text, units / self.scale);
    }
}

fn round_half_up(value: f64) -> f64 {
    let even = value.round_ties_even();
    if value - even == 0.5 { even + 1.0 } else { even }
}

/// Writes `units` / 10^`decimals` without trailing zeros.
fn push_units(text: &mut Vec<u8>, units: i64, mut decimals: usize) {
    let mut rest = units.unsigned_abs();
    while decimals > 0 && rest.is_multiple_of(10) {
        (rest, decimals) = (rest / 10, decimals - 1);
    }
    let mut buffer = [0; 24];
    let (mut start, mut written) = (buffer.len(), 0);
    let mut prepend = |byte| {
        start -= 1;
        buffer[start] = byte;
    };
    while rest > 0 || written <= decimals {
        prepend(b'0' + (rest % 10) as u8);
        (rest, written) = (rest / 10, written + 1);
        if written == decimals {
            prepend(b'.');
        }
    }
    if units < 0 {
        prepend(b'-');
    }
    text.extend_from_slice(&buffer[start..]);
}
