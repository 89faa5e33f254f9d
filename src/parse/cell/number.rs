//! Numbers as spreadsheets show them.

use super::{Readings, has_digit};
use crate::parse::text::trim_start;

const CURRENCIES: [char; 5] = ['$', '€', '£', '¥', '₹'];
/// Marks that only ever set thousands apart.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
/// The powers of ten by which a whole number of up to 15 digits can be divided with correct rounding.
const POWERS: [f64; 16] =
    [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

/// Whether a word is a number as programs write them: a sign, digits with a point, and an exponent.
pub(in crate::parse) fn is_plain(word: &str) -> bool {
    let bytes = unsigned(word.as_bytes());
    let (mut has_digit, mut has_point) = (false, false);
    for (at, byte) in bytes.iter().enumerate() {
        match byte {
            b'0'..=b'9' => has_digit = true,
            b'.' if !has_point => has_point = true,
            b'e' | b'E' => {
                let exponent = unsigned(&bytes[at + 1..]);
                return has_digit
                    && (1..=4).contains(&exponent.len())
                    && exponent.iter().all(u8::is_ascii_digit);
            }
            _ => return false,
        }
    }
    has_digit
}

/// Whether a character outside ASCII can be part of a number.
pub(super) fn is_mark(c: char) -> bool {
    CURRENCIES.contains(&c) || SPACERS.contains(&c) || c == '−' || c == '–'
}

pub(in crate::parse) fn currency(cell: &str) -> Option<char> {
    cell.chars().find(|c| CURRENCIES.contains(c))
}

fn unsigned(bytes: &[u8]) -> &[u8] {
    if let [b'+' | b'-', rest @ ..] = bytes { rest } else { bytes }
}

/// The value of a word that [`is_plain`].
///
/// Most numbers are short enough for one exact division (Clinger, 1990), which is quicker than `str::parse`.
pub(in crate::parse) fn read_plain(word: &str) -> f64 {
    let ([b'-', digits @ ..] | digits) = word.as_bytes();
    let in_full = || word.parse().unwrap_or(f64::NAN) + 0.0;
    if digits.len() >= POWERS.len() {
        return in_full();
    }
    let (mut whole, mut decimals) = (0, 0);
    for (at, &byte) in digits.iter().enumerate() {
        match byte {
            b'0'..=b'9' => whole = 10 * whole + i64::from(byte - b'0'),
            b'.' => decimals = digits.len() - at - 1,
            _ => return in_full(),
        }
    }
    (if digits.len() < word.len() { -whole } else { whole }) as f64 / POWERS[decimals]
}

/// Whether the point in a plain number could set thousands apart instead, as in `1.234`.
fn may_be_grouped(word: &str) -> bool {
    match trim_start(word, "+-").as_bytes() {
        [whole @ .., b'.', b'0'..=b'9', b'0'..=b'9', b'0'..=b'9'] => {
            whole.len() <= 3 && whole.first() > Some(&b'0')
        }
        _ => false,
    }
}

/// A cell's value if its decimal mark is a point, and if it is a comma.
pub(in crate::parse) fn read(cell: &str) -> Readings {
    if is_plain(cell) {
        let value = read_plain(cell);
        let grouped = may_be_grouped(cell).then(|| (value * 1000.0).round());
        return [Some(value), if cell.as_bytes().contains(&b'.') { grouped } else { Some(value) }];
    }
    if !has_digit(cell) {
        return [None; 2];
    }
    let bracketed = cell.strip_prefix('(').and_then(|cell| cell.strip_suffix(')'));
    let strip = |text| str::trim(str::trim_matches(text, CURRENCIES));
    let text = strip(bracketed.unwrap_or(cell));
    let unsigned = text.strip_prefix(['-', '−', '–']);
    if bracketed.is_some() && unsigned.is_some() {
        return [None; 2];
    }
    let sign = if bracketed.is_some() || unsigned.is_some() { -1.0 } else { 1.0 };
    let text = strip(unsigned.or(text.strip_prefix('+')).unwrap_or(text));
    let percent = text.strip_suffix('%').map(str::trim_end);
    let text = percent.unwrap_or(text);
    let (digits, exponent) = match text.split_once(['e', 'E']) {
        Some((digits, exponent)) => (digits, exponent.replace('−', "-").parse::<i16>().ok()),
        None => (text, Some(0)),
    };
    let Some(exponent) = exponent.map(|exponent| i32::from(exponent) - 2 * i32::from(percent.is_some()))
    else {
        return [None; 2];
    };
    // Nobody groups the thousands of a number with an exponent.
    let may_group = digits.len() == text.len();
    [('.', ','), (',', '.')]
        .map(|(point, group)| Some(sign * magnitude(digits, point, group, may_group, exponent)? + 0.0))
}

/// The value of unsigned digits whose decimal mark is `point`, and whose thousands `group` may set apart.
fn magnitude(digits: &str, point: char, group: char, may_group: bool, exponent: i32) -> Option<f64> {
    let are_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
    let (whole, fraction) = digits.split_once(point).unwrap_or((digits, ""));
    // A comma with nothing after it is a separator, not a decimal mark.
    if !are_digits(fraction) || digits.ends_with(',') {
        return None;
    }
    if are_digits(whole) && exponent == 0 && (point == '.' || whole == digits) {
        return digits.parse().ok();
    }
    let groups: Vec<&str> = whole.split(|c| c == group || SPACERS.contains(&c)).collect();
    if let [first, middle @ .., last] = &groups[..] {
        // India groups by twos before the last three.
        let is_regular =
            [2, 3].iter().any(|&size| first.len() <= size && middle.iter().all(|group| group.len() == size));
        if !(may_group && is_regular && last.len() == 3 && !first.is_empty() && !first.starts_with('0')) {
            return None;
        }
    }
    groups
        .iter()
        .all(|group| are_digits(group))
        .then(|| format!("{}.{fraction}e{exponent}", groups.concat()).parse().ok())?
}
