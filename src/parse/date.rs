//! Dates and times, as milliseconds since 1970 in UTC.

use super::column::Readings;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
const WEEKDAYS: [&str; 7] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/// Its value with the day first, and with the month first. `None` if it is not spelled as a date; a date that
/// does not exist has no readings.
pub(super) fn read(cell: &str) -> Option<Readings> {
    if !(6..=64).contains(&cell.len()) || !cell.is_ascii() || !cell.contains(['-', '/', '.', ' ']) {
        return None;
    }
    let cell = cell.to_ascii_lowercase();
    let (day, time) = match cell.find(':') {
        Some(colon) => cell.split_at(cell[..colon].rfind([' ', 't'])?),
        None => (&cell[..], ""),
    };
    let days = read_day(day.trim_end_matches(" at").trim_end_matches([',', ' ']))?;
    let time = if time.is_empty() { 0.0 } else { read_time(&time[1..])? };
    Some(days.map(|days| Some(days? * 86_400_000.0 + time).filter(|value| !value.is_nan())))
}

fn integer(digits: &str, lengths: &[usize]) -> Option<i64> {
    (lengths.contains(&digits.len()) && digits.bytes().all(|byte| byte.is_ascii_digit()))
        .then(|| digits.parse().ok())?
}

fn place_among(names: &[&str], word: &str) -> Option<i64> {
    names.iter().position(|name| word.len() >= 3 && name.starts_with(word)).map(|place| place as i64 + 1)
}

fn read_day(text: &str) -> Option<Readings> {
    let mut parts: Vec<&str> =
        text.split(['-', '/', '.', ' ', ',']).filter(|part| !part.is_empty()).collect();
    if place_among(&WEEKDAYS, parts.first()?).is_some() {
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
    let month = |part| place_among(&MONTHS, part);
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

fn days_since_1970(year: i64, month: i64, day: i64) -> Option<f64> {
    let is_leap = year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
    let lengths = [31, 28 + i64::from(is_leap), 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];
    let before = usize::try_from(month - 1)
        .ok()
        .filter(|&before| (1..=*lengths.get(before).unwrap_or(&0)).contains(&day))?;
    let leap_days =
        |year: i64| (year - 1).div_euclid(4) - (year - 1).div_euclid(100) + (year - 1).div_euclid(400);
    Some(
        (365 * (year - 1970) + leap_days(year) - leap_days(1970)
            + lengths[..before].iter().sum::<i64>()
            + day
            - 1) as f64,
    )
}

/// Milliseconds after midnight UTC, or NaN for a time that does not exist.
pub(super) fn read_time(text: &str) -> Option<f64> {
    let (clock, rest) =
        text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != ':' && c != '.').unwrap_or(text.len()));
    let mut parts = clock.splitn(3, ':');
    let (mut hour, minute) = (integer(parts.next()?, &[1, 2])?, integer(parts.next()?, &[2])?);
    let milliseconds: f64 = format!("{}e3", parts.next().unwrap_or("0")).parse().ok()?;
    let mut rest = rest.trim_start();
    let mut exists = hour < 24 && minute < 60 && milliseconds < 61_000.0;
    if let Some((offset, after)) =
        [(0, "am"), (12, "pm")].iter().find_map(|&(offset, half)| Some((offset, rest.strip_prefix(half)?)))
    {
        exists &= (1..=12).contains(&hour);
        (hour, rest) = (hour % 12 + offset, after.trim_start());
    }
    let zone = ["z", "utc", "gmt"].iter().find_map(|name| rest.strip_prefix(name)).unwrap_or(rest);
    let offset = match zone.split_at_checked(1) {
        None => 0,
        Some((sign @ ("+" | "-"), digits)) if !digits.contains('.') => {
            let digits = digits.replace(':', "");
            let minutes =
                integer(&digits, &[4])
                    .map(|both| both / 100 * 60 + both % 100)
                    .or(integer(&digits, &[2]).map(|hours| hours * 60))?;
            if sign == "+" { minutes } else { -minutes }
        }
        // A zone's name, such as CST, can mean several things.
        Some(_)
            if zone.len() <= 5
                && zone.ends_with('t')
                && zone.bytes().all(|byte| byte.is_ascii_alphabetic()) =>
        {
            return Some(f64::NAN);
        }
        Some(_) => return None,
    };
    Some(if exists { ((hour * 60 + minute - offset) * 60_000) as f64 + milliseconds } else { f64::NAN })
}
