//! Dates that are spread over columns: a year with its quarter, month, week or day, then perhaps finer parts.

use super::{Row, Sheet, names};
use crate::calendar::{DAY, days_since_1970, start_of_week};
use crate::parse::cell::{Kind, date, number};
use crate::parse::error::{Result, quote};
use crate::parse::text::is_among;

/// The names of the parts that can follow the month, in order, each with its greatest value. An `hr` of 70 is a pulse.
const FINER_PARTS: [(&str, i64); 4] =
    [("day dy dd da tag jour dia", 31), ("hour hr hh", 24), ("minute min mm mn", 59), ("second sec ss", 60)];

pub(in crate::parse) struct DateColumns {
    pub name: String,
    /// The columns of the year, of the period within it, and of as many finer parts as there are.
    pub columns: Vec<usize>,
    period: Period,
}

/// What the column that goes with the year counts.
#[derive(Clone, Copy, PartialEq)]
enum Period {
    Quarter,
    Month,
    Week,
    Day,
}

impl Period {
    fn is_named(self, name: &str) -> bool {
        match self {
            Self::Quarter => is_among("quarter qtr", name),
            Self::Month => names::is_month(name),
            Self::Week => is_among("week wk isoweek iso_week woche kw semaine semana", name),
            Self::Day => {
                is_among("doy yday jday dayofyear day_of_year day dy tag jour dia", name)
                    || name.eq_ignore_ascii_case("day of year")
            }
        }
    }
}

impl DateColumns {
    pub fn find(sheet: &Sheet) -> Option<Self> {
        let first = sheet.table.get(0)?;
        let named = |test: &dyn Fn(&str) -> bool| (0..sheet.width()).find(|&column| test(sheet.name(column)));
        let (mut columns, period) = match named(&|name| is_among("year yr yy yyyy jahr année año", name)) {
            Some(year) => {
                let (period, column) = [Period::Month, Period::Quarter, Period::Week, Period::Day]
                    .iter()
                    .find_map(|&period| Some((period, named(&|name| period.is_named(name))?)))?;
                (vec![year, column], period)
            }
            None if sheet.names.is_empty() && counts_months(sheet) => (vec![0, 1], Period::Month),
            None => return None,
        };
        let is_fine = matches!(period, Period::Week | Period::Day);
        // With one row for each year, the week or the day is what was measured, as with the first blossom,
        // and `mm` is millimetres.
        let may_be_measured = (is_fine && sheet.len() > 2) || sheet.name(columns[1]) == "mm";
        if may_be_measured && !(1..sheet.len()).any(|row| sheet.table.repeats(row, columns[0])) {
            return None;
        }
        let finer_parts = match period {
            Period::Quarter => &[],
            Period::Day => &FINER_PARTS[1..],
            _ => &FINER_PARTS[..],
        };
        for (names, most) in finer_parts {
            let is_part = |column: &usize| !columns.contains(column) && is_among(names, sheet.name(*column));
            // The parts stand together, which tells a minute from a minimum further along.
            let mut beside = columns.iter().flat_map(|&column| [column + 1, column.wrapping_sub(1)]);
            let Some(column) =
                beside.find(is_part).filter(|&column| whole(first, column).is_some_and(|part| part <= *most))
            else {
                break;
            };
            columns.push(column);
        }
        if sheet.names.is_empty() && counts_days(sheet) {
            columns.push(2);
        }
        let name = match (period, columns.len()) {
            (Period::Quarter, _) => "year and quarter",
            (Period::Month, 2) => "year and month",
            (Period::Week, 2) => "year and week",
            _ => "date",
        };
        let found = Self { name: name.into(), columns, period };
        let has_y =
            (0..sheet.width()).any(|column| sheet.kinds[column].is_some() && !found.restates(sheet, column));
        // Weeks or days that count from 0, and years of two digits, must be reported rather than taken for x and y.
        let is_short =
            period == Period::Month && whole(first, found.columns[1]).is_some_and(|month| month <= 12);
        let mut opening = sheet.table.rows().take(if is_fine { 20 } else { 1 });
        (has_y && (is_short || opening.any(|row| found.date_in(row).is_some()))).then_some(found)
    }

    /// Whether a column is a part of the date, or is the same date again as a decimal year.
    pub fn restates(&self, sheet: &Sheet, column: usize) -> bool {
        let is_in_year = |row: &Row| {
            let year = whole(*row, self.columns[0]).map(|year| year as f64);
            number::read(row.cell(column))
                .iter()
                .any(|value| value.is_some() && value.map(f64::floor) == year)
        };
        let rows = sheet.table.rows().take(20);
        self.columns.contains(&column) || 2 * rows.clone().filter(is_in_year).count() > rows.len()
    }

    pub fn read(&self, sheet: &Sheet, rows: usize) -> Result<Vec<f64>> {
        let read = |row: Row| match self.date_in(row) {
            Some(date) => Ok(date),
            None if self.columns.iter().any(|&column| row.kind(column) == Kind::Empty) => Ok(f64::NAN),
            None => {
                let parts: Vec<&str> = self.columns.iter().map(|&column| row.cell(column)).collect();
                let parts = quote(&parts.join(", "));
                Err(row
                    .error(&format!("{parts} in {} is not a date: correct it, or choose columns", self.name)))
            }
        };
        sheet.table.rows().take(rows).map(read).collect()
    }

    fn date_in(&self, row: Row) -> Option<f64> {
        let part =
            |place: usize, absent| self.columns.get(place).map_or(Some(absent), |&column| whole(row, column));
        let (year, cell) =
            (part(0, 0).filter(|year| (1000..=9999).contains(year))?, row.cell(self.columns[1]));
        let in_month = |month| days_since_1970(year, month, part(2, 1)?);
        let days = match self.period {
            Period::Quarter => in_month(3 * part(1, 1).or_else(|| date::read_quarter(cell))? - 2)?,
            Period::Month => in_month(part(1, 1).or_else(|| date::read_month(cell))?)?,
            Period::Week => {
                let week = part(1, 1).or_else(|| date::integer(cell.strip_prefix('W')?, &[1, 2]));
                let weekday = part(2, 1).filter(|day| (1..=7).contains(day))?;
                start_of_week(year, week?)? + (weekday - 1) as f64
            }
            Period::Day => {
                let day = days_since_1970(year, 1, 1)? + (part(1, 1).filter(|&day| day > 0)? - 1) as f64;
                (day <= days_since_1970(year, 12, 31)?).then_some(day)?
            }
        };
        let hour_place = if self.period == Period::Day { 2 } else { 3 };
        let [hour, minute, second] =
            [part(hour_place, 0)?, part(hour_place + 1, 0)?, part(hour_place + 2, 0)?];
        let exists = hour <= 24 && minute < 60 && second <= 60;
        exists.then_some(days * DAY + (1000 * (3600 * hour + 60 * minute + second)) as f64)
    }
}

/// Whether a column holds years such as `2001/02` and `2002/03`. Just one of those could as well be a month.
pub(super) fn has_fiscal_years(sheet: &Sheet, column: usize) -> bool {
    if sheet.kinds.get(column) != Some(&Some(Kind::Date)) {
        return false;
    }
    let (mut first, mut differ) = (None, false);
    for row in sheet.table.rows().filter(|row| row.kind(column) != Kind::Empty) {
        let Some(year) = date::read_fiscal_year(row.cell(column)) else { return false };
        differ |= *first.get_or_insert(year) != year;
    }
    differ
}

/// A cell's value if it is a small whole number, which pandas may have written as `2001.0`.
fn whole(row: Row, column: usize) -> Option<i64> {
    let cell = row.cell(column);
    cell.strip_suffix(".0").unwrap_or(cell).parse::<u16>().ok().map(i64::from)
}

/// Whether the first two columns of a table without a header go from month to month, or from day to day.
fn counts_months(sheet: &Sheet) -> bool {
    let month = |row: Row| {
        let year = whole(row, 0).filter(|year| (1600..2200).contains(year))?;
        Some(12 * year + whole(row, 1).filter(|month| (1..=12).contains(month))?)
    };
    sheet.len() > 2 && (steps_by_one(sheet, &month) || counts_days(sheet))
}

/// Whether the first three columns go from each day to the next.
fn counts_days(sheet: &Sheet) -> bool {
    let day = |row: Row| Some(days_since_1970(whole(row, 0)?, whole(row, 1)?, whole(row, 2)?)? as i64);
    sheet.len() > 2 && steps_by_one(sheet, &day)
}

/// Whether a count goes up by one from each of the first rows to the next.
fn steps_by_one(sheet: &Sheet, count: &dyn Fn(Row) -> Option<i64>) -> bool {
    let mut pairs = sheet.table.rows().zip(sheet.table.rows().skip(1)).take(6);
    pairs.all(|(row, next)| count(row).is_some_and(|own| count(next) == Some(own + 1)))
}
