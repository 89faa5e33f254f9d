//! The Gregorian calendar, in UTC. A time is milliseconds since 1970, as in JavaScript.
//!
//! `counting` goes from a date's parts to its number, for the file reader. `spelling` goes the other way, for the
//! labels of an axis.

#[cfg(feature = "parse")]
mod counting;
#[cfg(feature = "editor")]
mod spelling;

#[cfg(feature = "parse")]
pub(crate) use counting::{days_since_1970, start_of_week};
#[cfg(feature = "editor")]
pub(crate) use spelling::{
    Date, LAST_DATE, MONTH, MONTH_NAMES, iso_date, largest_unit, month_of, month_start, padded,
};

pub(crate) const SECOND: f64 = 1000.0;
pub(crate) const MINUTE: f64 = 60.0 * SECOND;
pub(crate) const HOUR: f64 = 60.0 * MINUTE;
pub(crate) const DAY: f64 = 24.0 * HOUR;

/// The first day of a month, as days since 1970. Months are counted from January 1970.
fn first_day_of(months: i64) -> i64 {
    /// From 1 March of the year 0 to 1 January 1970.
    const DAYS_BEFORE_1970: i64 = 719_468;
    // In a year that starts in March the leap day comes last, and every five months have 153 days.
    let since_march = months + 1970 * 12 - 2;
    let (year, month) = (since_march.div_euclid(12), since_march.rem_euclid(12));
    let leap_days = year.div_euclid(4) - year.div_euclid(100) + year.div_euclid(400);
    365 * year + leap_days + (153 * month + 2) / 5 - DAYS_BEFORE_1970
}
