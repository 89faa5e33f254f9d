//! From a time to its month, its date and its text.

use super::{DAY, HOUR, MINUTE, SECOND, first_day_of};
use crate::path::number::Precision;

/// The average month of the Gregorian calendar.
pub(crate) const MONTH: f64 = 365.2425 / 12.0 * DAY;
/// JavaScript's dates end this far from 1970. A larger value is shown as a number.
pub(crate) const LAST_DATE: f64 = 8.64e15;

pub(crate) const MONTH_NAMES: [&str; 12] =
    ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/// When a month begins. Months are counted from January 1970.
pub(crate) fn month_start(months: f64) -> f64 {
    first_day_of(months as i64) as f64 * DAY
}

/// The month that holds a time, counted from January 1970.
pub(crate) fn month_of(time: f64) -> f64 {
    // A month never starts more than a few days from where months of the average length would put it.
    let nearest_start = (time / MONTH).round();
    nearest_start - f64::from(month_start(nearest_start) > time)
}

/// A time taken apart. The month and the day count from 1.
pub(crate) struct Date {
    year: f64,
    month: f64,
    day: f64,
    since_midnight: f64,
}

impl Date {
    pub fn new(time: f64) -> Self {
        let months = month_of(time);
        let (years, since_first) = ((months / 12.0).floor(), time - month_start(months));
        let days = (since_first / DAY).floor();
        Self {
            year: 1970.0 + years,
            month: months - 12.0 * years + 1.0,
            day: days + 1.0,
            since_midnight: since_first - days * DAY,
        }
    }

    pub fn year(&self) -> String {
        padded(self.year, 1)
    }

    pub fn month_name(&self) -> &'static str {
        MONTH_NAMES[self.month as usize - 1]
    }

    /// As in "Mar 4".
    pub fn month_and_day(&self) -> String {
        [self.month_name(), " ", &padded(self.day, 1)].concat()
    }

    /// Hours and minutes, then seconds and milliseconds if `grain` is fine enough to need them.
    pub fn clock(&self, grain: f64) -> String {
        let (mut text, mut rest) = (String::new(), self.since_midnight);
        for (mark, unit, width) in [("", HOUR, 2), (":", MINUTE, 2), (":", SECOND, 2), (".", 1.0, 3)] {
            let count = (rest / unit).floor();
            text = text + mark + &padded(count, width);
            rest -= count * unit;
            if unit <= grain.min(MINUTE) {
                break;
            }
        }
        text
    }
}

/// A whole number, with zeros in front to make up `width` digits.
pub(crate) fn padded(number: f64, width: usize) -> String {
    let digits = Precision::EXACT.spell(number.abs());
    [if number < 0.0 { "-" } else { "" }, &"0".repeat(width.saturating_sub(digits.len())), &digits].concat()
}

/// The largest of a day, an hour, a minute, a second and a millisecond that passes `test`.
pub(crate) fn largest_unit(test: impl Fn(f64) -> bool) -> Option<f64> {
    [DAY, HOUR, MINUTE, SECOND, 1.0].into_iter().find(|&unit| test(unit))
}

/// As in "2012-03-04", with as much of a time such as " 05:06:07.089" as is not zero.
pub(crate) fn iso_date(time: f64) -> String {
    if time.abs() > LAST_DATE {
        return Precision::EXACT.spell(time);
    }
    let date = Date::new(time.round());
    let day = [&padded(date.year, 4), "-", &padded(date.month, 2), "-", &padded(date.day, 2)].concat();
    match largest_unit(|unit| (date.since_midnight / unit).fract() == 0.0) {
        Some(grain) if grain < DAY => day + " " + &date.clock(grain),
        _ => day,
    }
}
