//! Rows that hold the x values of series that run across: years, dates, months or even steps.

use super::{Row, names};
use crate::calendar::{DAY, days_since_1970};
use crate::parse::cell::{Kind, clock, date, number};
use std::ops::Range;

/// Whether a row is a header with labels and then years or even steps, and the row below it is not more of the same.
pub(super) fn is_axis(row: Row, below: Row) -> bool {
    let periods = |row: Row| periods_among(&row.cells().collect::<Vec<_>>());
    !row.kind(0).is_value()
        && periods(row)
            .is_some_and(|columns| row.kind(columns.start).is_number() && periods(below) != Some(columns))
}

/// Whether a row is a header of one year after another. That is so unlike data that it outranks any title above it.
pub(super) fn is_calendar(row: Row, below: Option<Row>) -> bool {
    let is_data = |below: Row| is_year_by_year(below) || (is_year(row.cell(0)) && is_year(below.cell(0)));
    is_year_by_year(row) && below.map_or(!row.kind(0).is_value(), |below| !is_data(below))
}

/// A header's name without what stands around its period, as in `1990 [YR1990]`, or `X1990` from R.
pub(in crate::parse) fn period(name: &str) -> &str {
    name.strip_prefix(['X', 'Y']).filter(|year| is_year(year)).unwrap_or(names::bare(name))
}

fn is_year(text: &str) -> bool {
    text.len() == 4 && (1800.0..2200.0).contains(&number::read_plain(text))
}

/// Whether the numbers in a row are three years or more, one after another.
fn is_year_by_year(row: Row) -> bool {
    let years: Vec<&str> =
        (0..row.width()).filter(|&at| row.kind(at).is_number()).map(|at| row.cell(at)).collect();
    let steps = steps_of(&mut years.iter().map(|year| position(year).filter(|_| is_year(year))));
    years.len() >= 3 && steps.is_some_and(|steps| steps[0].abs() == 1.0 && are_even(&steps))
}

/// The run of years, dates, months or even steps in a header, if it has one and no other numbers.
pub(in crate::parse) fn periods_among(names: &[&str]) -> Option<Range<usize>> {
    let place = |name: &&str| position(period(name));
    let start = names.iter().position(|name| place(name).is_some())?;
    let kind = Kind::of(period(names[start]));
    let length = names[start..]
        .iter()
        .take_while(|name| place(name).is_some() && Kind::of(period(name)).fits(kind))
        .count();
    let (run, rest) = names[start..].split_at(length);
    let steps = steps_of(&mut run.iter().map(place))?;

    let is_period = match kind {
        Kind::Month | Kind::Quarter | Kind::Date | Kind::Clock => true,
        // pandas numbers its unnamed columns from 0, and an oscilloscope its channels from 1.
        _ if steps.first() == Some(&1.0) && matches!(run[0], "0" | "1") => false,
        _ => {
            (run.iter().all(|name| is_year(period(name))) && is_one_way(&steps))
                || (length >= 4 && are_even(&steps))
        }
    };
    (is_period && length >= 2 && !rest.iter().any(|name| Kind::of(name).is_number()))
        .then_some(start..start + length)
}

/// Where a cell would lie along an axis. Either of its readings is good enough for finding one.
pub(in crate::parse) fn position(cell: &str) -> Option<f64> {
    let readings = match Kind::of(cell) {
        Kind::Plain | Kind::Formatted => number::read(cell),
        // A fiscal year such as 2012/13 is no month, and lies where its first year does.
        Kind::Date => {
            let fiscal = || Some(days_since_1970(date::read_fiscal_year(cell)?, 1, 1)? * DAY);
            date::read(cell)?.map(|reading| reading.or_else(fiscal))
        }
        Kind::Clock => clock::read(cell)?,
        Kind::Month | Kind::Quarter => {
            return date::read_month(cell).or(date::read_quarter(cell)).map(|place| place as f64);
        }
        _ => return None,
    };
    readings[0].or(readings[1])
}

pub(in crate::parse) fn steps_of(positions: &mut dyn Iterator<Item = Option<f64>>) -> Option<Vec<f64>> {
    let positions: Vec<f64> = positions.collect::<Option<_>>()?;
    Some(positions.windows(2).map(|pair| pair[1] - pair[0]).collect())
}

fn is_one_way(steps: &[f64]) -> bool {
    steps.iter().all(|&step| step > 0.0) || steps.iter().all(|&step| step < 0.0)
}

pub(in crate::parse) fn are_even(steps: &[f64]) -> bool {
    steps.iter().all(|step| (step - steps[0]).abs() < 1e-6 * steps[0].abs())
}
