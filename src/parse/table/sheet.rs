//! Rows of data under named columns.

use super::body::column_kinds;
use super::date_columns::{DateColumns, has_fiscal_years};
use super::layout::misfit;
use super::{CellFormat, Row, Table, column, names};
#[cfg(feature = "page")]
use crate::parse::Heading;
use crate::parse::cell::Kind;
use crate::parse::error::{Result, choices, quote};
use crate::parse::{Quantity, ROW_NUMBER};
use crate::{Column, MAX_POINTS, ParseError};

pub(in crate::parse) struct Sheet {
    /// The rows of data, and no others.
    pub table: Table,
    /// The header's cells, or nothing.
    pub names: Vec<String>,
    /// The kind of value in each column, or `None` for labels. No row may have more cells than this has.
    pub kinds: Vec<Option<Kind>>,
    /// What the file's notes declare to stand for a missing value.
    pub missing: Vec<String>,
    /// The columns that make a date together. That date is one more column, after the file's own.
    pub date_columns: Option<DateColumns>,
    /// Whether it is a line on a map, whose format says that the first two columns are x and y.
    pub is_shape: bool,
}

impl Sheet {
    pub fn new(table: Table, names: Vec<String>, width: usize, missing: Vec<String>) -> Self {
        let kinds = column_kinds(&mut table.rows(), width);
        let sheet = Self { table, names, kinds, missing, date_columns: None, is_shape: false };
        Self { date_columns: DateColumns::find(&sheet), ..sheet }
    }

    /// A sheet of a table whose rows are all data.
    pub fn exact(table: Table, names: Vec<String>) -> Self {
        let widest = table.rows().map(Row::width).fold(names.len(), usize::max);
        // With no cells to go by, there is an x and a y.
        let width = if widest == 0 || table.len() == 0 { widest.max(2) } else { widest };
        Self::new(table, names, width, Vec::new())
    }

    pub fn len(&self) -> usize {
        self.table.len()
    }

    /// Where the first row starts in the source.
    pub fn offset(&self) -> Option<usize> {
        self.table.rows.first().map(|row| row.offset as usize)
    }

    pub fn width(&self) -> usize {
        self.kinds.len()
    }

    pub fn value_columns(&self) -> usize {
        self.kinds.iter().flatten().count()
    }

    /// Whether it has values in columns of these two names.
    pub fn has(&self, names: [&str; 2]) -> bool {
        names::both(&self.names, names).is_some_and(|both| both.iter().all(|&at| self.kinds[at].is_some()))
    }

    /// Whether its names say which columns are x and y.
    pub fn has_axes(&self) -> bool {
        self.has(["x", "y"]) || self.places().is_some()
    }

    /// Whether a column holds dates or times, by its cells or by its name.
    pub fn is_time(&self, column: usize) -> bool {
        self.kinds[column].is_some_and(|kind| {
            matches!(kind, Kind::Date | Kind::Clock) || names::is_period(self.name(column))
        })
    }

    pub fn has_time(&self) -> bool {
        (0..self.width()).any(|column| self.is_time(column))
    }

    /// The name of a column, which is empty if it has none.
    pub fn name(&self, column: usize) -> &str {
        match &self.date_columns {
            Some(date_columns) if column == self.width() => &date_columns.name,
            _ => self.names.get(column).map_or("", String::as_str),
        }
    }

    /// A column's name, or else its place counted from 1.
    pub fn label(&self, column: usize) -> String {
        match self.name(column) {
            "" => format!("column {}", column + 1),
            name => name.chars().take(60).collect(),
        }
    }

    #[cfg(feature = "page")]
    pub fn headings(&self) -> Vec<Heading> {
        let has_values =
            self.kinds.iter().map(Option::is_some).chain(self.date_columns.as_ref().map(|_| true));
        has_values
            .enumerate()
            .map(|(column, has_values)| Heading { label: self.label(column), has_values })
            .collect()
    }

    pub fn quantity(&self, column: usize) -> Quantity {
        match self.kinds.get(column) {
            _ if column == ROW_NUMBER => Quantity::RowNumber,
            _ if has_fiscal_years(self, column) => Quantity::Number,
            None | Some(Some(Kind::Date)) => Quantity::Date,
            Some(Some(Kind::Clock)) => Quantity::Clock,
            Some(Some(Kind::Month)) => Quantity::Month,
            _ => match self.places().and_then(|places| places.iter().position(|&place| place == column)) {
                Some(axis) => [Quantity::Longitude, Quantity::Latitude][axis],
                None => Quantity::Number,
            },
        }
    }

    /// The columns of longitude and latitude, if there are both.
    pub fn places(&self) -> Option<[usize; 2]> {
        let find = |test: fn(&str) -> bool| {
            (0..self.width()).find(|&at| self.kinds[at].is_some() && test(self.name(at)))
        };
        Some([find(names::is_longitude)?, find(names::is_latitude)?]).filter(|[x, y]| x != y)
    }

    /// The place of a column that the caller asked for.
    pub fn require(&self, column: Column) -> Result<usize> {
        find_column(&self.names, self.width(), column)
    }

    pub fn points(&self, columns: [usize; 2]) -> Result<Vec<[f64; 2]>> {
        let odd_row = self.table.rows().position(|row| self.misfits(row));
        // The earlier of a bad cell and a bad row is the one to report.
        let rows = odd_row.unwrap_or(self.len());
        let [x, y] = columns;
        let (xs, ys) = match (self.values([x, y], rows), self.values([y, x], rows)) {
            (Err(x), Err(y)) => return Err(if y.line() < x.line() { y } else { x }),
            (xs, ys) => (xs?, ys?),
        };
        odd_row.map_or(Ok(()), |row| self.check_width(self.table.row(row)))?;
        if rows > MAX_POINTS {
            return Err(ParseError::too_many_rows());
        }
        Ok(xs.into_iter().zip(ys).map(|(x, y)| [x, y]).collect())
    }

    /// With only spaces between the cells, there is no telling which cell a short row lacks.
    fn misfits(&self, row: Row) -> bool {
        match self.table.format {
            CellFormat::Spaces => row.width() != self.width(),
            _ => (self.width()..row.width()).any(|column| !row.cell(column).is_empty()),
        }
    }

    pub fn check_width(&self, row: Row) -> Result<()> {
        if self.misfits(row) { Err(misfit(row, "the others have", self.width())) } else { Ok(()) }
    }

    /// The values of a column in the first `rows` rows. `partner` is the other column that was chosen.
    pub fn values(&self, [column, partner]: [usize; 2], rows: usize) -> Result<Vec<f64>> {
        match &self.date_columns {
            _ if column == ROW_NUMBER => Ok((0..rows).map(|row| row as f64).collect()),
            Some(date_columns) if column == self.width() => date_columns.read(self, rows),
            _ => column::read(self, self.require(Column::Index(column))?, partner, rows),
        }
    }
}

/// The place of a column among `width` that have these names, or an error that lists them.
pub(in crate::parse) fn find_column(names: &[String], width: usize, column: Column) -> Result<usize> {
    let (place, asked) = match column {
        Column::Index(index) => (Some(index).filter(|&index| index < width), index.to_string()),
        Column::Name(name) => (names::place_of(names, name), quote(name)),
    };
    place.ok_or_else(|| {
        let message = format!(
            "columns has {asked}, which the file lacks: use {}an index below {width}",
            choices(names)
        );
        ParseError::whole(&message).out_of_range()
    })
}
