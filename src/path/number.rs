//! Numbers as text, spelled as d3-path spells them: `String(Math.round(x * 10 ** digits) / 10 ** digits)`.
//!
//! The one difference is for a number with no more decimals than asked for, which is always written as it is.
//! The formula can move such a number by its last bit when the product has more than 15 digits.

use crate::Error;

/// How many decimals to keep, or `None` for the shortest text that reads back exactly.
#[derive(Clone, Copy)]
pub(crate) struct Precision {
    pub digits: Option<u8>,
    /// 10 to the power of `digits`.
    pub scale: f64,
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
        Error::require(digits.is_none_or(|digits| digits <= 15), "digits", "a whole number from 0 to 15")?;
        Ok(Self { digits, scale: (0..digits.unwrap_or(0)).fold(1.0, |scale, _| scale * 10.0) })
    }

    pub fn push(self, text: &mut Vec<u8>, value: f64) {
        let mut shortest = ryu_js::Buffer::new();
        let Some(digits) = self.digits.map(usize::from) else {
            return text.extend_from_slice(shortest.format_finite(value).as_bytes());
        };
        let units = round_half_up(value * self.scale);
        if units.abs() >= 1e15 {
            let exact = shortest.format_finite(value).as_bytes();
            if value.abs() >= 1e21 || exact.iter().skip_while(|&&byte| byte != b'.').count() <= digits + 1 {
                return text.extend_from_slice(exact);
            }
        } else if units == 0.0 || units.abs() * 1e6 >= self.scale {
            return push_units(text, units as i64, digits);
        }
        text.extend_from_slice(shortest.format_finite(units / self.scale).as_bytes());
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
