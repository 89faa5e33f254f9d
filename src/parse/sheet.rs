//! A file's data in columns, and the choice of two of them.

use super::layout::{self, Layout, is_comment, misfit, numeric_columns, place_of};
use super::table::{Format, Row, Table, too_many_rows};
use super::{Column, ParseError, column, decode, delimited, json, list, quote};
use crate::MAX_POINTS;

const DEFAULT_COLUMNS: [Column; 2] = [Column::Name("x"), Column::Name("y")];

pub(crate) struct Sheet {
    table: Table,
    layout: Layout,
    /// The columns that mostly hold numbers or dates.
    pub numeric: Vec<usize>,
}

impl Sheet {
    /// `wanted` helps to tell the header from other text above the data.
    pub fn read(bytes: &[u8], wanted: Option<[Column; 2]>) -> Result<Self, ParseError> {
        let text = decode::decode(bytes)?;
        let table = match json::is_json(&text) {
            true => json::read(&text)?,
            false => list::read(&text)?.map_or_else(|| delimited::read(&text), Ok)?,
        };
        let layout = if matches!(table.format, Format::Exact { .. }) || table.len() == 0 {
            let start = usize::from(table.format == Format::Exact { has_keys: true });
            let names = table.rows_from(0).take(start).flat_map(Row::cells).map(str::to_owned).collect();
            Layout { start, names, width: table.rows_from(0).map(Row::width).fold(2, usize::max) }
        } else {
            layout::find(&table, wanted.unwrap_or(DEFAULT_COLUMNS))?
        };
        let sheet = Self { table, layout, numeric: Vec::new() };
        Ok(Self { numeric: numeric_columns(sheet.rows(), sheet.layout.width), ..sheet })
    }

    pub fn is_empty(&self) -> bool {
        self.table.len() == self.layout.start
    }

    #[cfg(feature = "page")]
    pub fn width(&self) -> usize {
        self.layout.width
    }

    pub fn name(&self, column: usize) -> Option<&str> {
        self.layout.names.get(column).map(String::as_str).filter(|name| !name.is_empty())
    }

    /// A column's name, or else its place counted from 1.
    pub fn label(&self, column: usize) -> String {
        self.name(column).map_or_else(|| format!("column {}", column + 1), str::to_owned)
    }

    fn find(&self, column: Column) -> Option<usize> {
        match column {
            Column::Index(index) => (index < self.layout.width).then_some(index),
            Column::Name(name) => place_of(&self.layout.names, name),
        }
    }

    /// The places of the wanted columns, or of those that make the best x and y.
    pub fn choose(&self, wanted: Option<[Column; 2]>) -> Result<[usize; 2], ParseError> {
        if let Some([x, y]) = wanted {
            return Ok([self.require(x)?, self.require(y)?]);
        }
        match (DEFAULT_COLUMNS.map(|column| self.find(column)), &self.numeric[..]) {
            ([Some(x), Some(y)], _) | (_, &[x, y, ..]) => Ok([x, y]),
            // Reading the only two there are gives their empty cells, or names the cell that is bad.
            _ if self.layout.width == 2 => Ok([0, 1]),
            _ => {
                let row = self.table.row(self.layout.start);
                let cells = quote(&row.cells().collect::<Vec<_>>().join(", "));
                Err(ParseError::at(
                    row.line,
                    format!("two columns of numbers or dates are needed, but the row is {cells}"),
                ))
            }
        }
    }

    fn require(&self, column: Column) -> Result<usize, ParseError> {
        self.find(column).ok_or_else(|| {
            let asked = match column {
                Column::Index(index) => index.to_string(),
                Column::Name(name) => quote(name),
            };
            let names: String = self.layout.names.iter().take(30).map(|name| quote(name) + " or ").collect();
            ParseError::out_of_range(format!(
                "columns has {asked}, which the file lacks: use {names}an index below {}",
                self.layout.width
            ))
        })
    }

    /// The rows of data, without the comments among them.
    fn rows(&self) -> impl Iterator<Item = Row<'_>> + Clone {
        let is_exact = matches!(self.table.format, Format::Exact { .. });
        self.table.rows_from(self.layout.start).filter(move |&row| is_exact || !is_comment(row))
    }

    pub fn points(&self, columns: [usize; 2]) -> Result<Vec<[f64; 2]>, ParseError> {
        let misfits = |row: &Row| match self.table.format {
            Format::Spaces | Format::Aligned => row.width() != self.layout.width,
            _ => row.cells().skip(self.layout.width).any(|cell| !cell.is_empty()),
        };
        let odd_row = self.rows().find(misfits);
        // The earlier of a bad cell and a bad row is the one to report.
        let rows = self.rows().take_while(|row| odd_row.is_none_or(|odd| row.line < odd.line));
        let read = |column| {
            column::read(rows.clone(), column, &self.label(column), &self.numeric, self.table.format)
        };
        let (xs, ys) = match (read(columns[0]), read(columns[1])) {
            (Err(x), Err(y)) => return Err(if y.line < x.line { y } else { x }),
            (xs, ys) => (xs?, ys?),
        };
        match odd_row {
            Some(row) => Err(misfit(self.table.format, row, "the others have", self.layout.width)),
            None if xs.len() > MAX_POINTS => Err(too_many_rows()),
            None => Ok(xs.into_iter().zip(ys).map(|(x, y)| [x, y]).collect()),
        }
    }
}
