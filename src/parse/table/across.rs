//! Tables whose series run across: one row holds the x values, such as years, and each other row is a series.

use super::{CellFormat, Row, Sheet, Table, names};
use crate::Column;
use crate::calendar::{DAY, days_since_1970};
use crate::parse::cell::{Kind, clock, date, number};
use crate::parse::error::Result;
use crate::parse::text::{distinct, trim_end};
use std::ops::Range;

pub(in crate::parse) struct Across {
    /// The columns that hold the series.
    columns: Range<usize>,
    /// Whether the x values are the sheet's first row, rather than its header.
    has_axis_row: bool,
    /// Whether the table can only be meant this way. If not, it is read so only when a series is asked for.
    pub is_certain: bool,
}

impl Across {
    pub fn find(sheet: &Sheet) -> Option<Self> {
        let first = sheet.table.get(0)?;
        if sheet.names.is_empty() {
            let labels = usize::from(sheet.kinds[0].is_none());
            let filled =
                first.width() - (0..first.width()).rev().take_while(|&at| first.cell(at).is_empty()).count();
            let across = Self { columns: labels..filled, has_axis_row: true, is_certain: true };
            return (sheet.len() > 1 && across.is_first_row_an_axis(sheet)).then_some(across);
        }
        let columns = periods_among(&sheet.names.iter().map(String::as_str).collect::<Vec<_>>())?;
        // Under `Year,Jan,Feb`, the first two columns are a series too. Two periods can be set against each other.
        let has_x =
            sheet.kinds[0].is_some() && columns.start > 0 && Kind::of(sheet.name(columns.start)).is_season();
        Some(Self {
            is_certain: !has_x && (columns.len() > 2 || sheet.len() == 1),
            columns,
            has_axis_row: false,
        })
    }

    /// Without a header, it takes rows called x and y, or a first row that is plainly an axis, to read a table this way.
    fn is_first_row_an_axis(&self, sheet: &Sheet) -> bool {
        let (first, rows, length) = (sheet.table.row(0), sheet.len(), self.columns.len());
        let is_labelled = self.columns.start > 0;
        let is_called = |row: usize, name| {
            trim_end(names::bare(sheet.table.row(row).cell(0)), ":= ").eq_ignore_ascii_case(name)
        };
        if is_labelled && length > 1 && is_called(0, "x") && is_called(1, "y") {
            return true;
        }

        let steps = steps_of(self.columns.clone().map(|column| position(first.cell(column))));
        let has_one_kind =
            self.columns.clone().all(|column| first.kind(column).fits(first.kind(self.columns.start)));
        match steps.filter(|_| has_one_kind && length > rows) {
            None => false,
            Some(steps) if is_labelled && length >= 3 && are_even(&steps) => true,
            Some(_) if rows == 2 && length >= if sheet.table.format == CellFormat::Exact { 4 } else { 6 } => {
                true
            }
            Some(steps) => length >= 2 * rows && (are_even(&steps) || steps.iter().all(|&step| step > 0.0)),
        }
    }

    /// Whether columns that are asked for by name can only be rows, because the sheet has no such columns.
    pub fn is_needed_for(&self, sheet: &Sheet, columns: [Column; 2]) -> bool {
        self.has_axis_row && columns.iter().any(|&column| sheet.require(column).is_err())
    }

    fn rows<'a>(&self, sheet: &'a Sheet) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        sheet.table.rows().skip(usize::from(self.has_axis_row))
    }

    /// Each series is named by the first column of labels that tells the rows apart.
    pub fn names(&self, sheet: &Sheet) -> Vec<String> {
        let is_distinct = |&column: &usize| {
            let (labels, rows) = distinct(&mut self.rows(sheet).map(|row| row.cell(column)));
            labels.len() == rows.len() && !labels.contains(&"")
        };
        let labels = (0..self.columns.start).take(20);
        let column = labels.clone().find(is_distinct);
        let name = |(index, row): (usize, Row)| {
            let cells: Vec<&str> = match column {
                Some(column) => vec![row.cell(column)],
                None => labels
                    .clone()
                    .filter(|&at| sheet.kinds[at].is_none())
                    .map(|at| row.cell(at))
                    .filter(|cell| !cell.is_empty())
                    .collect(),
            };
            if cells.is_empty() { format!("row {}", index + 1) } else { cells.join(", ") }
        };
        self.rows(sheet).enumerate().map(name).collect()
    }

    /// The one series that has `name` among its labels, such as a country's code.
    pub fn labelled(&self, sheet: &Sheet, name: &str) -> Option<usize> {
        let has_label =
            |row: &Row| row.cells().take(self.columns.start).any(|cell| cell.eq_ignore_ascii_case(name));
        let mut found = self.rows(sheet).enumerate().filter(|(_, row)| has_label(row));
        found.next().filter(|_| found.next().is_none()).map(|(index, _)| index)
    }

    /// One series, as a sheet of two columns.
    pub fn turn(&self, sheet: &Sheet, series: usize, name: &str) -> Result<Sheet> {
        let (axis, row) = (sheet.table.row(0), sheet.table.row(series + usize::from(self.has_axis_row)));
        if self.has_axis_row {
            sheet.check_width(axis)?;
        }
        sheet.check_width(row)?;
        if self.has_axis_row && (self.columns.end..row.width()).any(|column| !row.cell(column).is_empty()) {
            return Err(
                row.error("the row has more values than the row of x above it: make them equally long")
            );
        }
        let mut table = Table::new(&sheet.table.source, sheet.table.format);
        for column in self.columns.clone() {
            let x = if self.has_axis_row { axis.cell(column) } else { period(sheet.name(column)) };
            table.push_row(row.place(), &[x, row.cell(column)])?;
        }
        let x_name = match self.columns.start {
            1 if self.has_axis_row => axis.cell(0),
            1 if sheet.len() == 1 => sheet.name(0),
            _ => "",
        };
        let y_name = if self.columns.start > 0 { name } else { "" };
        Ok(Sheet::new(table, vec![x_name.into(), y_name.into()], 2, sheet.missing.clone()))
    }
}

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
fn period(name: &str) -> &str {
    name.strip_prefix(['X', 'Y']).filter(|year| is_year(year)).unwrap_or(names::bare(name))
}

fn is_year(text: &str) -> bool {
    text.len() == 4 && (1800.0..2200.0).contains(&number::read_plain(text))
}

/// Whether the numbers in a row are three years or more, one after another.
fn is_year_by_year(row: Row) -> bool {
    let years: Vec<&str> =
        (0..row.width()).filter(|&at| row.kind(at).is_number()).map(|at| row.cell(at)).collect();
    let steps = steps_of(years.iter().map(|year| position(year).filter(|_| is_year(year))));
    years.len() >= 3 && steps.is_some_and(|steps| steps[0].abs() == 1.0 && are_even(&steps))
}

/// The run of years, dates, months or even steps in a header, if it has one and no other numbers.
fn periods_among(names: &[&str]) -> Option<Range<usize>> {
    let place = |name: &&str| position(period(name));
    let start = names.iter().position(|name| place(name).is_some())?;
    let kind = Kind::of(period(names[start]));
    let length = names[start..]
        .iter()
        .take_while(|name| place(name).is_some() && Kind::of(period(name)).fits(kind))
        .count();
    let (run, rest) = names[start..].split_at(length);
    let steps = steps_of(run.iter().map(place))?;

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
fn position(cell: &str) -> Option<f64> {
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

fn steps_of(positions: impl Iterator<Item = Option<f64>>) -> Option<Vec<f64>> {
    let positions: Vec<f64> = positions.collect::<Option<_>>()?;
    Some(positions.windows(2).map(|pair| pair[1] - pair[0]).collect())
}

fn is_one_way(steps: &[f64]) -> bool {
    steps.iter().all(|&step| step > 0.0) || steps.iter().all(|&step| step < 0.0)
}

fn are_even(steps: &[f64]) -> bool {
    steps.iter().all(|step| (step - steps[0]).abs() < 1e-6 * steps[0].abs())
}
