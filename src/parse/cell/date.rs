//! Dates, with or without a time, as milliseconds since 1970 in UTC.

use super::{Readings, clock, has_digit};
use crate::calendar::{DAY, days_since_1970, start_of_week};
use crate::parse::text::{pieces, split_while, trim_end, trim_start};

const MONTHS: &str = "january february march april may june july august september october november december";
const WEEKDAYS: &str = "monday tuesday wednesday thursday friday saturday sunday";

/// A cell's value with the day first, and with the month first. It is `None` if the cell is not spelled as a date,
/// and a date that does not exist has no readings.
pub(in crate::parse) fn read(cell: &str) -> Option<Readings> {
    if let Some(value) = read_iso(cell) {
        return Some([Some(value); 2]);
    }
    if !(6..=64).contains(&cell.len()) || !cell.is_ascii() || !has_digit(cell) {
        return None;
    }
    let cell = with_marks(cell).unwrap_or_else(|| cell.to_ascii_lowercase());
    if let Some(days) = read_period(&cell) {
        return Some([days.map(|days| days * DAY); 2]);
    }
    let (day, time) = match cell.find(':') {
        Some(colon) => cell.split_at(cell[..colon].rfind([' ', 't'])?),
        None => (&cell[..], ""),
    };
    let days = read_day(trim_end(day.strip_suffix(" at").unwrap_or(day), ", "))?;
    let time = if time.is_empty() { 0.0 } else { clock::read_time(&time[1..])? };
    Some(days.map(|days| Some(days? * DAY + time).filter(|value| !value.is_nan())))
}

/// Writes out ISO 8601's basic format, `20240331T101500Z`, as `2024-03-31t10:15:00z`.
fn with_marks(cell: &str) -> Option<String> {
    let (day, time) = cell.split_once('T').filter(|(day, _)| integer(day, &[8]).is_some())?;
    let (clock, zone) = split_while(time, |c| c.is_ascii_digit());
    let seconds = integer(clock, &[4, 6]).map(|_| if clock.len() == 6 { &clock[4..] } else { "00" })?;
    let zone = zone.to_ascii_lowercase();
    Some(format!(
        "{}-{}-{}t{}:{}:{seconds}{zone}",
        &day[..4],
        &day[4..6],
        &day[6..],
        &clock[..2],
        &clock[2..4]
    ))
}

/// The quick way to read what most programs write: `2024-03-31`, then perhaps `T13:45:00` and a `Z`.
fn read_iso(cell: &str) -> Option<f64> {
    let [a, b, c, d, b'-', e, f, b'-', g, h, ref time @ ..] = *cell.as_bytes() else { return None };
    let two = |tens: u8, ones: u8| {
        (tens.is_ascii_digit() && ones.is_ascii_digit())
            .then(|| i64::from(10 * (tens - b'0') + (ones - b'0')))
    };
    let seconds = match *time.strip_suffix(b"Z").filter(|time| !time.is_empty()).unwrap_or(time) {
        [] => 0,
        [b'T' | b' ', a, b, b':', c @ ..=b'5', d, b':', e @ ..=b'5', f] => {
            3600 * two(a, b).filter(|&hour| hour < 24)? + 60 * two(c, d)? + two(e, f)?
        }
        _ => return None,
    };
    Some(
        days_since_1970(100 * two(a, b)? + two(c, d)?, two(e, f)?, two(g, h)?)? * DAY
            + seconds as f64 * 1000.0,
    )
}

/// Whether a cell names a quarter, a numbered month or a week of some year.
pub(in crate::parse) fn is_period(cell: &str) -> bool {
    cell.len() >= 6 && cell.is_ascii() && read_period(&cell.to_ascii_lowercase()).is_some()
}

/// The first day of a quarter (`2020-Q1`, `Q1 2020`), a numbered month (`2020M01`) or an ISO week (`2020-W01`).
/// A 53rd week is spelled as a date in any year, but has a first day only in some.
fn read_period(text: &str) -> Option<Option<f64>> {
    const MARKS: &str = "- /:.";
    let (year, period) = match text.starts_with('q') {
        true => (&text[text.len() - 4..], trim_end(&text[..text.len() - 4], MARKS)),
        false => (&text[..4], trim_start(&text[4..], MARKS)),
    };
    let (letter, digits) = period.split_at_checked(1)?;
    let (year, number) = (integer(year, &[4])?, integer(digits, &[1, 2])?);
    match letter {
        "q" => days_since_1970(year, 3 * number - 2, 1).map(Some),
        "m" => days_since_1970(year, number, 1).map(Some),
        "w" if (1..=53).contains(&number) => Some(start_of_week(year, number)),
        _ => None,
    }
}

/// The first year of a cell such as `2001/02` or `1999-00`, if its second part could be the year after.
pub(in crate::parse) fn read_fiscal_year(cell: &str) -> Option<i64> {
    let [_, _, _, _, b'/' | b'-', _, _] = cell.as_bytes() else { return None };
    integer(&cell[..4], &[4]).filter(|year| integer(&cell[5..], &[2]) == Some((year + 1) % 100))
}

/// The number from 1 to 12 of a month's English name, whole or shortened.
pub(in crate::parse) fn read_month(cell: &str) -> Option<i64> {
    place_among(MONTHS, cell.strip_suffix('.').unwrap_or(cell))
}

/// The number of a quarter that is written as `Q1`.
pub(in crate::parse) fn read_quarter(cell: &str) -> Option<i64> {
    if let [b'Q' | b'q', digit @ b'1'..=b'4'] = *cell.as_bytes() {
        Some(i64::from(digit - b'0'))
    } else {
        None
    }
}

/// The value of some digits, if there are as many as one of `lengths`.
pub(in crate::parse) fn integer(digits: &str, lengths: &[usize]) -> Option<i64> {
    (lengths.contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| digits.parse().ok())?
}

/// The place, counted from 1, of the name that starts with a word of three letters or more.
fn place_among(names: &str, word: &str) -> Option<i64> {
    let matches = |name: &str| name.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word));
    (3..=9).contains(&word.len()).then(|| pieces(names, " ").position(matches))?.map(|place| place as i64 + 1)
}

/// Reads a date that has no time, as days since 1970.
fn read_day(text: &str) -> Option<Readings> {
    let mut parts: Vec<&str> = pieces(text, "-/. ,").collect();
    if place_among(WEEKDAYS, parts.first()?).is_some() {
        parts.remove(0);
    }
    let day = |part: &str| {
        integer(
            ["st", "nd", "rd", "th"].iter().find_map(|end| part.strip_suffix(end)).unwrap_or(part),
            &[1, 2],
        )
    };
    // Two digits are 1969 to 2068, as in POSIX.
    let year = |part| {
        integer(part, &[4]).or(integer(part, &[2]).map(|year| year + if year < 69 { 2000 } else { 1900 }))
    };
    let month = |part| place_among(MONTHS, part);
    let certain = |year, month, day| Some([days_since_1970(year, month, day); 2]);
    // In a date of digits alone, one mark stands between the parts, and nothing else.
    let mark =
        ['-', '/', '.'].into_iter().find(|&mark| text.split(mark).map(str::trim).eq(parts.iter().copied()));
    match parts[..] {
        // Jan-24 is a month to Excel, and a day to others.
        [m, y] if month(m).is_some() && integer(y, &[2]).is_some() && mark.is_some() => Some([None; 2]),
        [m, y] if month(m).is_some() => certain(integer(y, &[4])?, month(m)?, 1),
        [y, m] if month(m).is_some() => certain(integer(y, &[4])?, month(m)?, 1),
        [m, d, y] if month(m).is_some() => certain(year(y)?, month(m)?, day(d)?),
        [y, m, d] if month(m).is_some() && integer(y, &[4]).is_some() => {
            certain(year(y)?, month(m)?, day(d)?)
        }
        [d, m, y] if month(m).is_some() => certain(year(y)?, month(m)?, day(d)?),
        [y, m] if y.len() == 4 && mark? != '.' => certain(year(y)?, integer(m, &[2])?, 1),
        [m, y] if y.len() == 4 && mark? == '/' => certain(year(y)?, integer(m, &[1, 2])?, 1),
        [y, m, d] if y.len() == 4 && mark.is_some() => certain(year(y)?, integer(m, &[1, 2])?, day(d)?),
        // Where dots are used, the day is always first.
        [d, m, y] if mark? == '.' => certain(year(y)?, integer(m, &[1, 2])?, day(d)?),
        [a, b, y] => {
            let (a, b, year) = (day(a)?, day(b)?, year(y)?);
            // 24-03-15 could have its year at either end, so it counts as a date but has no reading.
            let is_open = y.len() == 2 && mark? == '-';
            Some(
                [days_since_1970(year, b, a), days_since_1970(year, a, b)]
                    .map(|days| days.filter(|_| !is_open)),
            )
        }
        _ => None,
    }
}
