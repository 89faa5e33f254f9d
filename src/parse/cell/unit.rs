//! Units of measure, which stand after a value, after a column's name, or in a row of their own.

use super::number;
use crate::parse::text::{is_among, is_letter, pieces};

/// The symbols that can take one of `PREFIXES`. Case matters in both lists.
const SYMBOLS: &str =
    "m g s A K V W J N L l Hz Pa Wh Ah Ω Ω ohm Ohm bar mol B b bps eV F T S cal lx lm cd Jy Nm VA";
const PREFIXES: [char; 13] = ['d', 'p', 'n', 'µ', 'μ', 'u', 'm', 'c', 'h', 'k', 'M', 'G', 'T'];
/// Other units, in any case.
const WORDS: &str = "c h d hr hrs min mins sec secs msec usec second seconds minute minutes hour hours day days week \
    weeks month months yr yrs yyyy dd hh utc mjd year years in inch inches ft feet yd mi mile miles meter meters metre metres oz lb lbs mph kph \
    kmh kt kn knots rpm bpm fps ppm ppb ppt psi atm mmhg db dbm dbv deg degc degf degree degrees celsius fahrenheit kelvin \
    rad px pt lux volt volts amp amps ampere watt watts percent pct count counts sequence usd eur gbp chf jpy ‰ ℃ ℉";

/// Whether some text is a unit, such as `mm`, `°C`, `Volt` or `kg/m³`.
pub(in crate::parse) fn is_unit(text: &str) -> bool {
    let is_symbol = |text| pieces(SYMBOLS, " ").any(|symbol| symbol == text);
    let is_simple = |part| {
        let part = str::trim_end_matches(part, ['²', '³', '2', '3', '^']);
        part.strip_prefix(['°', 'º']).is_some_and(|scale| scale.trim().len() <= 1)
            || part == "%"
            || is_symbol(part)
            || part.strip_prefix(PREFIXES).is_some_and(is_symbol)
            || is_among(WORDS, part)
    };
    text.len() <= 16 && text.split(['/', '·', ' ']).all(is_simple)
}

/// Splits a cell into what may be a number and what may be its unit.
pub(in crate::parse) fn split(cell: &str) -> (&str, &str) {
    let starts_unit = |&(at, c): &(usize, char)| match c {
        'e' | 'E' => !cell[at + 1..].starts_with(|c: char| c.is_ascii_digit() || c == '-' || c == '+'),
        _ => is_letter(c) && !number::is_mark(c),
    };
    let (number, unit) =
        cell.split_at(cell.char_indices().find(starts_unit).map_or(cell.len(), |(at, _)| at));
    (number.trim_end(), unit)
}

/// The sign that a unit such as `N` or `°W` gives to a longitude or a latitude.
pub(in crate::parse) fn hemisphere(unit: &str) -> Option<f64> {
    match unit.trim_start_matches(['°', 'º', ' ']) {
        "N" | "E" => Some(1.0),
        "S" | "W" => Some(-1.0),
        _ => None,
    }
}

/// Whether a cell is a number with a unit after it.
pub(super) fn is_measure(cell: &str) -> bool {
    let (number, unit) = split(cell);
    if unit.is_empty() || number::read(number) == [None; 2] {
        return false;
    }
    // One letter straight after a whole number, as in 12A, is more often a label.
    let is_label =
        cell.len() == number.len() + 1 && !number.contains(['.', ',']) && !"mgshVWCF".contains(unit);
    !is_label && (is_unit(unit) || hemisphere(unit).is_some())
}
