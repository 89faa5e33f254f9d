//! Times of day, and times on a stopwatch, as milliseconds.

use super::Readings;
use super::date::integer;
use crate::calendar::DAY;

/// No place is further from UTC than 14:00.
const MAX_OFFSET: i64 = 1400;

/// Reads a cell that holds only a time. It is `None` if the cell is not spelled as one, and a time that does not
/// exist has no readings.
pub(in crate::parse) fn read(cell: &str) -> Option<Readings> {
    if cell.len() > 32 || !cell.starts_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let time = read_elapsed(cell).or_else(|| read_time(&cell.to_ascii_lowercase()))?;
    Some([Some(time).filter(|time| !time.is_nan()); 2])
}

/// Reads `36:00:00`, whose hours may pass 24, and `05:30.5`, which can only be minutes and seconds.
fn read_elapsed(cell: &str) -> Option<f64> {
    let (before, seconds) = cell.rsplit_once(':')?;
    let (whole, fraction) = seconds.split_once(['.', ',']).unwrap_or((seconds, ""));
    let below_sixty = |digits| integer(digits, &[2]).filter(|&number| number < 60);
    let minutes = match before.split_once(':') {
        Some((hours, minutes)) => 60 * integer(hours, &[1, 2, 3, 4])? + below_sixty(minutes)?,
        None if cell == "24:00" => return Some(DAY),
        None => integer(before, &[1, 2, 3]).filter(|_| seconds.contains('.'))?,
    };
    format!("{}.{fraction}e3", 60 * minutes + below_sixty(whole)?).parse().ok()
}

/// Reads the time that follows a date, in lower case, as milliseconds after midnight UTC. A time that does not
/// exist is NaN.
pub(in crate::parse) fn read_time(text: &str) -> Option<f64> {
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
            let both = integer(&digits, &[4]).or(integer(&digits, &[2]).map(|hours| hours * 100))?;
            exists &= both <= MAX_OFFSET && both % 100 < 60;
            (both / 100 * 60 + both % 100) * if sign == "+" { 1 } else { -1 }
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
