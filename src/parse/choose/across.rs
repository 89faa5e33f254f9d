//! Tables whose series run across: one row holds the x values, such as years, and each other row is a series.

use crate::Column;
use crate::parse::cell::Kind;
use crate::parse::error::Result;
use crate::parse::table::axis::{are_even, period, periods_among, position, steps_of};
use crate::parse::table::{CellFormat, Row, Sheet, Table, names};
use crate::parse::text::{distinct, trim_end};
use std::ops::Range;

pub(super) struct Across {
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
            is_certain: !has_x && !sheet.has(["x", "y"]) && (columns.len() > 2 || sheet.len() == 1),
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

        let steps = steps_of(&mut self.columns.clone().map(|column| position(first.cell(column))));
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
        let mut table = Table::with_capacity(&sheet.table.source, sheet.table.format, 2 * self.columns.len());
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
