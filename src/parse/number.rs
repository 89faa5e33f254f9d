//! Numbers as spreadsheets show them.

use super::column::Readings;

const CURRENCIES: [char; 5] = ['$', '€', '£', '¥', '₹'];
/// Marks that only ever set thousands apart.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];

/// Whether it is a number as programs write them, with no comma.
pub(super) fn is_plain(word: &str) -> bool {
    word.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte)) && word.parse::<f64>().is_ok()
}

/// Its value with a decimal point, and with a decimal comma.
pub(super) fn read(cell: &str) -> Readings {
    if !cell.bytes().any(|byte| byte.is_ascii_digit()) {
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
