//! From the parts of a date to days since 1970.

use super::first_day_of;

/// The month and the day count from 1. Gives `None` for a day that does not exist.
pub(crate) fn days_since_1970(year: i64, month: i64, day: i64) -> Option<f64> {
    let months = 12 * (year - 1970) + month - 1;
    let days = first_day_of(months) + day - 1;
    let exists = (1..=12).contains(&month) && day >= 1 && (day <= 28 || days < first_day_of(months + 1));
    exists.then_some(days as f64)
}

/// The Monday of an ISO week. Gives `None` for a week that the year does not have, such as the 53rd of 2021.
pub(crate) fn start_of_week(year: i64, week: i64) -> Option<f64> {
    let first_monday = |year: i64| {
        // The first week is the one that holds 4 January, and 1970 began on a Thursday.
        let fourth = first_day_of(12 * (year - 1970)) + 3;
        fourth - (fourth + 3).rem_euclid(7)
    };
    let monday = first_monday(year) + 7 * (week - 1);
    (week >= 1 && monday < first_monday(year + 1)).then_some(monday as f64)
}
