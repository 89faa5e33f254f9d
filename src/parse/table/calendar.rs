//! Dates that are spread over columns: a year with its quarter or month, then perhaps a day, an hour and a minute.

use super::{Row, Sheet, names};
use crate::parse::cell::{Kind, date, number};
use crate::parse::error::{Result, quote};
use crate::parse::source::is_among;

/// The names of the parts that can follow the month, in order.
const FINER_PARTS: [&str; 4] =
    ["day dy dd da tag jour dia", "hour hr hh", "minute min mm mn", "second sec ss"];

pub(super) struct Calendar {
    pub name: String,
    /// The columns of the year, of the month or quarter, and of as many finer parts as there are.
    pub columns: Vec<usize>,
    has_quarters: bool,
}

impl Calendar {
    pub fn find(sheet: &Sheet) -> Option<Self> {
        let first = sheet.table.get(0)?;
        let named = |test: &dyn Fn(&str) -> bool| (0..sheet.width()).find(|&column| test(sheet.name(column)));
        let (mut columns, has_quarters) =
            match named(&|name| is_among("year yr yy yyyy jahr année año", name)) {
                Some(year) => match named(&names::is_month) {
                    Some(month) => (vec![year, month], false),
                    None => (vec![year, named(&|name| is_among("quarter qtr", name))?], true),
                },
                None if sheet.names.is_empty() && counts_months(sheet) => (vec![0, 1], false),
                None => return None,
            };
        for names in FINER_PARTS.iter().filter(|_| !has_quarters) {
            let is_part = |column: &usize| !columns.contains(column) && is_among(names, sheet.name(*column));
            // The parts stand together, which tells a minute from a minimum further along.
            let mut beside = columns.iter().flat_map(|&column| [column + 1, column.wrapping_sub(1)]);
            let Some(column) = beside.find(is_part).filter(|&column| whole(first, column).is_some()) else {
                break;
            };
            columns.push(column);
        }
        if sheet.names.is_empty() && counts_days(sheet) {
            columns.push(2);
        }
        let name = if has_quarters {
            "year and quarter"
        } else if columns.len() == 2 {
            "year and month"
        } else {
            "date"
        };
        let calendar = Self { name: name.into(), columns, has_quarters };
        let has_y = (0..sheet.width())
            .any(|column| sheet.kinds[column].is_some() && !calendar.restates(sheet, column));
        (has_y && calendar.date_in(first).is_some()).then_some(calendar)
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
        let period = row.cell(self.columns[1]);
        let month = match self.has_quarters {
            true => 3 * part(1, 1).or_else(|| date::read_quarter(period))? - 2,
            false => part(1, 1).or_else(|| date::read_month(period))?,
        };
        let days = date::days_since_1970(
            part(0, 0).filter(|year| (1000..=9999).contains(year))?,
            month,
            part(2, 1)?,
        )?;
        let [hour, minute, second] = [part(3, 0)?, part(4, 0)?, part(5, 0)?];
        let exists = hour <= 24 && minute < 60 && second <= 60;
        exists.then_some(days * date::DAY + (1000 * (3600 * hour + 60 * minute + second)) as f64)
    }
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

fn counts_days(sheet: &Sheet) -> bool {
    let day = |row: Row| Some(date::days_since_1970(whole(row, 0)?, whole(row, 1)?, whole(row, 2)?)? as i64);
    sheet.len() > 2 && steps_by_one(sheet, &day)
}

/// Whether a count goes up by one from each of the first rows to the next.
fn steps_by_one(sheet: &Sheet, count: &dyn Fn(Row) -> Option<i64>) -> bool {
    let mut pairs = sheet.table.rows().zip(sheet.table.rows().skip(1)).take(6);
    pairs.all(|(row, next)| count(row).is_some_and(|own| count(next) == Some(own + 1)))
}
