//! Reads one column. A cell such as `1,234` or `03/04/2024` has two readings, and the other cells settle which.

use super::date_columns::has_fiscal_years;
use super::{CellFormat, Row, Sheet, names};
use crate::MAX_COORDINATE;
use crate::parse::cell::{Kind, Readings, clock, date, number, unit};
use crate::parse::error::{Result, quote};
use crate::parse::text::is_among;

/// The index in [`Readings`] of a number's value with a decimal point.
const POINT: usize = 0;

/// Reads the first `rows` cells of a column. A missing value is NaN. `partner` is the other column that was chosen.
pub(super) fn read(sheet: &Sheet, column: usize, partner: usize, rows: usize) -> Result<Vec<f64>> {
    let kind = sheet.kinds[column]
        .or_else(|| sheet.table.rows().map(|row| row.kind(column)).find(|kind| kind.is_value()));
    let is_place = sheet.places().is_some_and(|places| places.contains(&column));
    let kind = kind.unwrap_or(Kind::Plain);
    let is_fiscal = has_fiscal_years(sheet, column);
    let joins_time = kind == Kind::Date && partner != column + 1 && has_time_of_day_after(sheet, column);
    let first_part = names::first_part_of_date(sheet.name(column)).filter(|_| kind == Kind::Date);
    let convention = first_part.map(|part| usize::from(is_among("m mm", part)));
    let is_year_first = first_part.is_some_and(|part| is_among("yy", part));
    let mut reader =
        Reader { sheet, column, kind, is_place, joins_time, convention, unit: None, currency: None };
    let sentinels: Vec<f64> =
        sheet.missing.iter().filter_map(|mark| number::read(mark).into_iter().flatten().next()).collect();
    let mut values = Vec::with_capacity(rows);
    for row in sheet.table.rows().take(rows) {
        let cell = row.cell(column);
        let place = || if sheet.table.source.offset_of(cell).is_some() { cell } else { row.place() };
        let fault = |why: &str| {
            sheet.table.error(place(), &format!("{} in {} {why}", quote(cell), sheet.label(column)))
        };
        let value = match row.kind(column) {
            Kind::Plain if reader.takes_as_written(cell) => number::read_plain(cell),
            Kind::Empty => f64::NAN,
            _ if is_fiscal => number::read_plain(&cell[..4]),
            Kind::Text | Kind::Spoiled if sheet.missing.iter().any(|mark| mark == cell) => f64::NAN,
            Kind::Date if is_year_first && matches!(cell.as_bytes(), [_, _, b'/' | b'-' | b'.', ..]) => {
                return Err(fault("starts with a year of two digits: write it as 2024-03-31"));
            }
            _ => reader.value(row).map_err(fault)?,
        };
        if value.abs() > MAX_COORDINATE && !sentinels.contains(&value) {
            return Err(fault("is above 1e100 in size: scale it down").out_of_range());
        }
        values.push(value);
    }
    // A time can be 0 or negative in its own right, whatever marks the missing measurements.
    if reader.kind.is_number() && !sentinels.is_empty() {
        let is_axis = values.len() > 2 && values.is_sorted_by(|a, b| a < b) && column == 0;
        values
            .iter_mut()
            .filter(|value| !is_axis && sentinels.contains(value))
            .for_each(|value| *value = f64::NAN);
    }
    Ok(values)
}

/// Whether clock times in the column after a date would be its time of day, rather than values such as the sunrise.
/// Their name shows it, or else they put the rows of each day in order.
fn has_time_of_day_after(sheet: &Sheet, date: usize) -> bool {
    if names::is_time_of_day(sheet.name(date + 1)) || date + 1 >= sheet.names.len() {
        return true;
    }
    let time = |row: usize| clock::read(sheet.table.row(row).cell(date + 1))?[0];
    let mut is_in_order = false;
    for row in (1..sheet.len().min(100)).filter(|&row| sheet.table.repeats(row, date)) {
        is_in_order = time(row - 1) < time(row);
        if !is_in_order {
            break;
        }
    }
    is_in_order
}

/// Why a cell cannot be read, as the end of a sentence that starts with the cell.
type Fault = &'static str;

struct Reader<'a> {
    sheet: &'a Sheet,
    column: usize,
    kind: Kind,
    /// Whether the column is a longitude or a latitude, so that `W` is west rather than watts.
    is_place: bool,
    /// Whether a clock time in the next column is added to a date.
    joins_time: bool,
    /// Which of two readings the column takes, once a cell has had two.
    convention: Option<usize>,
    /// The unit of the first cell that is not 0, which the rest must share.
    unit: Option<&'a str>,
    /// The first currency sign, which any others must match.
    currency: Option<char>,
}

impl<'a> Reader<'a> {
    /// Whether a plain number needs none of the checks of `value`. Nearly every cell of most files passes.
    fn takes_as_written(&self, cell: &str) -> bool {
        self.kind == Kind::Plain && (self.convention == Some(POINT) || !cell.as_bytes().contains(&b'.'))
    }

    fn value(&mut self, row: Row<'a>) -> std::result::Result<f64, Fault> {
        let cell = row.cell(self.column);
        let has_dates = self.kind == Kind::Date;
        let value = match self.readings(cell) {
            [None, None] => {
                return Err(match self.kind {
                    Kind::Date => "is not a date: write it as 2024-03-31, or leave it empty",
                    Kind::Clock => "is not a time: write it as 13:45 or 13:45:30, or leave it empty",
                    Kind::Month => "is not a month: correct it, or leave it empty",
                    _ => "is not a number: correct it, or leave it empty",
                });
            }
            [Some(first), Some(second)] if first == second => first,
            both => match (self.settle(cell).map(|convention| both[convention]), has_dates) {
                (Some(Some(value)), _) => value,
                (Some(None), true) => {
                    return Err(
                        "has its day and month in the other order from the rest: write dates as 2024-03-31",
                    );
                }
                (Some(None), false) => {
                    return Err("has a different decimal mark from the rest: use one throughout");
                }
                (None, true) => {
                    return Err(
                        "is ambiguous, as the day or the month could be first: write dates as 2024-03-31",
                    );
                }
                (None, false) => {
                    return Err(
                        "is ambiguous, as its mark could be for decimals or for thousands: save it without thousands separators, as CSV with commas",
                    );
                }
            },
        };
        if row.kind(self.column) == Kind::Formatted
            && number::currency(cell).is_some_and(|own| own != *self.currency.get_or_insert(own))
        {
            return Err("has a different currency from the rest: use one throughout");
        }
        match self.kind {
            Kind::Date if self.joins_time => self.with_time_beside(value, row),
            Kind::Measure => self.with_unit(value, unit::split(cell).1),
            _ => Ok(value),
        }
    }

    fn readings(&self, cell: &str) -> Readings {
        match self.kind {
            Kind::Date => date::read(cell).unwrap_or_default(),
            Kind::Clock => clock::read(cell).unwrap_or_default(),
            Kind::Month => [date::read_month(cell).map(|month| month as f64); 2],
            Kind::Quarter => [date::read_quarter(cell).map(|quarter| quarter as f64); 2],
            Kind::Measure => number::read(unit::split(cell).0),
            _ => number::read(cell),
        }
    }

    /// The convention shown by the first cell that has only one reading: in this column, or else in another. Failing
    /// that, it is the custom of the file's format.
    fn settle(&mut self, cell: &str) -> Option<usize> {
        let evidence = |column: usize| {
            self.sheet.table.rows().find_map(|row| match self.readings(row.cell(column)) {
                [Some(_), None] => Some(0),
                [None, Some(_)] => Some(1),
                _ => None,
            })
        };
        self.convention = self.convention.or_else(|| {
            let mut others = (0..self.sheet.width()).filter(|&other| self.sheet.kinds[other].is_some());
            let custom = customary(cell, self.sheet.table.format).filter(|_| self.kind != Kind::Date);
            evidence(self.column).or_else(|| others.find_map(evidence)).or(custom)
        });
        self.convention
    }

    /// A logger's date and time often have a column each.
    fn with_time_beside(&self, date: f64, row: Row) -> std::result::Result<f64, Fault> {
        let next = row.cell(self.column + 1);
        let has_clock = next.contains(':') && !row.cell(self.column).contains(':');
        match has_clock.then(|| clock::read_time(&next.to_ascii_lowercase())).flatten() {
            Some(time) if time.is_nan() => {
                Err("has a time beside it that does not exist, or whose zone is unclear: write it as 13:45")
            }
            time => Ok(date + time.unwrap_or(0.0)),
        }
    }

    fn with_unit(&mut self, value: f64, unit: &'a str) -> std::result::Result<f64, Fault> {
        match unit::hemisphere(unit) {
            Some(sign) if self.is_place || unit.len() > 1 => Ok(sign * value + 0.0),
            _ if value == 0.0 || *self.unit.get_or_insert(unit) == unit => Ok(value),
            _ => Err("has a different unit from the rest: use one throughout"),
        }
    }
}

/// What a lone mark before three digits means where no cell settles it, if the format has a custom.
fn customary(cell: &str, format: CellFormat) -> Option<usize> {
    match (format, cell.contains(',')) {
        (CellFormat::Delimited(b';'), has_comma) => has_comma.then_some(1),
        (CellFormat::Delimited(b',') | CellFormat::Exact, _) | (_, false) => Some(POINT),
        _ => None,
    }
}
