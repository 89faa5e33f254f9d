//! Round values along an axis, and their labels.

use super::decimal::{exponent, round_step, scaled};
use crate::calendar::{
    DAY, Date, HOUR, LAST_DATE, MINUTE, MONTH, MONTH_NAMES, SECOND, month_of, month_start, padded,
};

/// The steps between dates from a second up to a fortnight. Shorter ones are round numbers, and longer ones months.
const TIME_STEPS: [(f64, &[u8]); 4] = [
    (SECOND, &[1, 2, 5, 15, 30]),
    (MINUTE, &[1, 2, 5, 15, 30]),
    (HOUR, &[1, 2, 3, 6, 12]),
    (DAY, &[1, 2, 7, 14]),
];
const FIRST_MONDAY: f64 = 4.0 * DAY;
/// No view has room for more ticks than this.
const MAX_TICKS: f64 = 500.0;

#[derive(Debug, PartialEq)]
pub(super) struct Tick {
    pub value: f64,
    pub text: String,
    /// The larger part of a date, such as a month's year. It is empty where the tick before has said it.
    pub context: String,
}

/// Each whole number that gives a value from `low` to `high` when multiplied by `step`.
fn multiples(low: f64, high: f64, step: f64) -> impl Iterator<Item = f64> {
    // The slack keeps a tick that lies on an end but for rounding.
    let (first, last) = ((low / step - 1e-9).ceil(), (high / step + 1e-9).floor());
    // Beyond 15 digits, neighbouring ticks could not be told apart.
    let is_sound = first.abs() < 1e15 && last - first < MAX_TICKS;
    (0..if is_sound { (last - first + 1.0) as u32 } else { 0 }).map(move |i| first + f64::from(i))
}

/// Ticks from `low` to `high` that are at least `least` apart.
pub(super) fn number_ticks(low: f64, high: f64, least: f64) -> Vec<Tick> {
    let (factor, step_exponent) = round_step(least);
    let top_exponent = exponent(low.abs().max(high.abs()));
    // Very large and very small labels have a power of ten taken out of them.
    let (shift, suffix) = match top_exponent {
        6..15 if step_exponent >= top_exponent / 3 * 3 - 2 => {
            (top_exponent / 3 * 3, ["M", "B", "T"][top_exponent as usize / 3 - 2].into())
        }
        -5..15 => (0, String::new()),
        _ => (top_exponent, String::from("e") + &padded(top_exponent.into(), 1)),
    };
    // Numbers of four digits go without a comma, since they are often years.
    let has_commas = top_exponent >= 4;
    let tick = |count: f64| {
        let text = match count * factor {
            0.0 if shift != 0 || step_exponent >= 0 => "0".into(),
            units => decimal(units, step_exponent - shift, has_commas) + &suffix,
        };
        Tick { value: scaled(count * factor, step_exponent), text, context: String::new() }
    };
    multiples(low, high, scaled(factor, step_exponent)).map(tick).collect()
}

/// Spells `units` × 10^`exponent`. Trailing zeros stay, so that the labels of an axis line up.
fn decimal(units: f64, exponent: i32, has_commas: bool) -> String {
    let decimals = (-exponent).max(0) as usize;
    let digits = padded(units.abs(), decimals + 1) + &"0".repeat(exponent.max(0) as usize);
    let (point, mut text) = (digits.len() - decimals, String::from(if units < 0.0 { "-" } else { "" }));
    for (place, digit) in digits.chars().enumerate() {
        if place == point {
            text.push('.');
        } else if has_commas && (1..point).contains(&place) && (point - place).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// As [`number_ticks`], for milliseconds since 1970. The ticks fall where the calendar and the clock are round.
pub(super) fn date_ticks(low: f64, high: f64, least: f64) -> Vec<Tick> {
    if low.abs().max(high.abs()) > LAST_DATE {
        return number_ticks(low, high, least);
    }
    let step = time_step(least);
    let times: Vec<f64> = if step < MONTH {
        let origin = if step >= 7.0 * DAY { FIRST_MONDAY } else { 0.0 };
        multiples(low - origin, high - origin, step).map(|count| origin + count * step).collect()
    } else {
        // Counting from the year 0 puts the ticks on round years.
        let (months, origin) = ((step / MONTH).round(), -1970.0 * 12.0);
        multiples(month_of(low) - origin, month_of(high) - origin, months)
            .map(|count| month_start(origin + count * months))
            .filter(|&time| time >= low)
            .collect()
    };
    // Times that have no date are counted from midnight, which would read as the first days of 1970.
    let is_time_of_day = low > -2.0 * DAY && high < 4.0 * DAY;
    let mut last_context = String::new();
    let tick = |value: f64| {
        let date = Date::new(value);
        let (text, context) = match step {
            ..DAY if is_time_of_day => (date.clock(step), String::new()),
            ..DAY => (date.clock(step), date.month_and_day() + ", " + &date.year()),
            ..MONTH => (date.month_and_day(), date.year()),
            _ if step < 11.0 * MONTH => (date.month_name().into(), date.year()),
            _ => (date.year(), String::new()),
        };
        let is_new = std::mem::replace(&mut last_context, context.clone()) != context;
        Tick { value, text, context: if is_new { context } else { String::new() } }
    };
    times.into_iter().map(tick).collect()
}

/// As [`number_ticks`], for months that count from January as 1. Only whole months get ticks.
pub(super) fn month_ticks(low: f64, high: f64, least: f64) -> Vec<Tick> {
    let Some(step) = [1.0, 2.0, 3.0, 6.0].into_iter().find(|&step| step >= least) else {
        return number_ticks(low, high, least);
    };
    let tick = |count: f64| {
        let name = MONTH_NAMES[((count * step) as i64).rem_euclid(12) as usize];
        Tick { value: count * step + 1.0, text: name.into(), context: String::new() }
    };
    multiples(low - 1.0, high - 1.0, step).map(tick).collect()
}

/// The shortest step of at least `least` milliseconds that people count time in.
fn time_step(least: f64) -> f64 {
    let round_count_of = |unit: f64| {
        let (factor, exponent) = round_step((least / unit).max(1.0));
        scaled(factor, exponent) * unit
    };
    if least < SECOND {
        return round_count_of(1.0);
    }
    for (unit, counts) in TIME_STEPS.into_iter().chain([(MONTH, &[1, 2, 3, 6][..])]) {
        if let Some(&count) = counts.iter().find(|&&count| f64::from(count) * unit >= least) {
            return f64::from(count) * unit;
        }
    }
    round_count_of(12.0 * MONTH)
}
