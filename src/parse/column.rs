//! Reads one column. A cell such as `1,234` or `03/04/2024` has two readings, and the other cells settle which.

use super::table::{Format, Row};
use super::{ParseError, date, number, quote};
use crate::MAX_COORDINATE;

/// A cell's value under each of two conventions: decimal point and decimal comma, or day first and month first.
pub(super) type Readings = [Option<f64>; 2];

/// Empty, or what a program writes for no value.
pub(super) fn is_empty(cell: &str) -> bool {
    matches!(cell, "" | "NA" | "NaN" | "nan" | "#N/A" | "null" | "NULL")
}

/// Whether it is spelled as a number or a date, even if as one that does not exist.
pub(super) fn is_value(cell: &str) -> bool {
    number::is_plain(cell) || date::read(cell).is_some() || number::read(cell) != [None; 2]
}

pub(super) fn has_values(row: Row, least: usize) -> bool {
    row.cells().filter(|cell| is_value(cell)).nth(least - 1).is_some()
}

/// The convention that a cell proves, by having no other reading.
fn proves(readings: Readings) -> Option<usize> {
    match readings {
        [Some(_), None] => Some(0),
        [None, Some(_)] => Some(1),
        _ => None,
    }
}

/// `others` are the columns whose numbers can show the file's decimal mark.
pub(super) fn read<'a>(
    rows: impl Iterator<Item = Row<'a>> + Clone,
    column: usize,
    label: &str,
    others: &[usize],
    format: Format,
) -> Result<Vec<f64>, ParseError> {
    let cells = |column| rows.clone().map(move |row| row.cell(column));
    let has_dates =
        cells(column).find(|cell| is_value(cell)).is_some_and(|cell| number::read(cell) == [None; 2]);
    let readings = |cell| if has_dates { date::read(cell).unwrap_or_default() } else { number::read(cell) };
    let evidence = |column| cells(column).find_map(|cell| proves(readings(cell)));
    let mut convention = None;

    let mut values = Vec::new();
    for row in rows.clone() {
        let cell = row.cell(column);
        let fault = |why: &str| {
            ParseError::at(
                row.line,
                format!("{} in {} {why}", quote(cell), label.chars().take(40).collect::<String>()),
            )
        };
        let value = match readings(cell) {
            _ if is_empty(cell) => f64::NAN,
            [None, None] if has_dates => {
                return Err(fault("is not a date: write it as 2024-03-31, or leave it empty"));
            }
            [None, None] => return Err(fault("is not a number: correct it, or leave it empty")),
            [Some(first), Some(second)] if first == second => first,
            both => {
                let settled = *convention.get_or_insert_with(|| {
                    let own = evidence(column).or_else(|| others.iter().find_map(|&other| evidence(other)));
                    own.or_else(|| customary(cell, format).filter(|_| !has_dates))
                });
                match (settled.map(|convention| both[convention]), has_dates) {
                    (Some(Some(value)), _) => value,
                    (Some(None), true) => {
                        return Err(fault(
                            "has its day and month in the other order from the rest: write dates as 2024-03-31",
                        ));
                    }
                    (Some(None), false) => {
                        return Err(fault("has a different decimal mark from the rest: use one throughout"));
                    }
                    (None, true) => {
                        return Err(fault(
                            "is ambiguous, as the day or the month could be first: write dates as 2024-03-31",
                        ));
                    }
                    (None, false) => {
                        return Err(fault(
                            "is ambiguous, as its mark could be for decimals or for thousands: save it without thousands separators, as CSV with commas",
                        ));
                    }
                }
            }
        };
        if value.abs() > MAX_COORDINATE {
            return Err(ParseError {
                is_out_of_range: true,
                ..fault("is above 1e100 in size: scale it down")
            });
        }
        // A logger's date and time often have a column each.
        let next = row.cell(column + 1);
        let has_clock = has_dates && !cell.contains(':') && next.contains(':');
        match has_clock.then(|| date::read_time(&next.to_ascii_lowercase())).flatten() {
            Some(time) if time.is_nan() => {
                return Err(fault(
                    "has a time beside it that does not exist, or whose zone is unclear: write it as 13:45",
                ));
            }
            time => values.push(time.map_or(value, |time| value + time)),
        }
    }
    Ok(values)
}

/// What a lone mark before three digits means where no cell settles it, if the format has a custom.
fn customary(cell: &str, format: Format) -> Option<usize> {
    match (format, cell.contains(',')) {
        (Format::Delimited(b';'), has_comma) => has_comma.then_some(1),
        (Format::Delimited(b',') | Format::Exact { .. }, _) | (_, false) => Some(0),
        _ => None,
    }
}
