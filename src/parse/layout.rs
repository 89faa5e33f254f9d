//! Tells a text table's data from the titles, comments, header and units above it.

use super::column::{has_values, is_empty, is_value};
use super::table::{Format, Row, Table};
use super::{Column, ParseError, quote};
use std::collections::BTreeMap;

/// The rows of data that are looked at to learn their shape.
const SAMPLE: usize = 5000;

pub(super) struct Layout {
    /// The first row of data.
    pub start: usize,
    /// The header's cells, or nothing.
    pub names: Vec<String>,
    /// The most cells that a row of data may have.
    pub width: usize,
}

/// What the bulk of the rows look like.
struct Body<'a> {
    table: &'a Table,
    width: usize,
    numeric: Vec<usize>,
}

/// `wanted` helps to tell the header from other text.
pub(super) fn find(table: &Table, wanted: [Column; 2]) -> Result<Layout, ParseError> {
    let body = Body::of(table)?;
    let mut first = table.rows_from(0).position(|row| body.is_whole(row)).unwrap_or(0);
    let mut header = body.header_above(first, wanted);
    if header.is_none()
        && first + 1 < table.len()
        && is_years(table.row(first))
        && !is_years(table.row(first + 1))
    {
        (header, first) = (Some(first), first + 1);
    }
    let names = header.map(|index| names_in(table.row(index), table.format)).unwrap_or_default();
    let misfits = match table.format {
        Format::Delimited(_) => body.numeric.last().is_some_and(|&last| last >= names.len()),
        _ => names.len() != body.width,
    };
    if header.is_some() && misfits {
        return Err(misfit(table.format, table.row(first), "the header has", names.len()));
    }
    // A row above the first whole one may be data with a gap or a fault in it, which must not pass unseen.
    let is_data = |row: Row| match header {
        _ if is_comment(row) => false,
        Some(index) => {
            row.line > table.row(index).line && !is_units(row) && (row.width() > 1 || is_value(row.cell(0)))
        }
        None => {
            row.width() > 1
                && body.count(row, is_value) > 0
                && (row.width() == body.width || is_value(row.cell(0)))
        }
    };
    let start = (0..first).find(|&index| is_data(table.row(index))).unwrap_or(first);
    Ok(Layout { start, width: body.width.max(names.len()), names })
}

impl<'a> Body<'a> {
    fn of(table: &'a Table) -> Result<Self, ParseError> {
        let with_values = |least| {
            table.rows_from(0).filter(move |&row| !is_comment(row) && has_values(row, least)).take(SAMPLE)
        };
        let Some(rows) = [2, 1].map(with_values).into_iter().find(|rows| rows.clone().next().is_some())
        else {
            let first = table.row(0);
            return Err(ParseError::at(
                first.line,
                format!("found no numbers or dates in {} or after it", quote(first.cell(0))),
            ));
        };
        // The commonest width. A tie goes to the later row, since what is not data comes first.
        let mut widths = BTreeMap::new();
        for row in rows.clone() {
            let seen = widths.entry(row.width()).or_insert((0, 0));
            *seen = (seen.0 + 1, row.line);
        }
        let width = widths.iter().max_by_key(|(_, seen)| **seen).map_or(0, |(width, _)| *width);
        Ok(Self { table, width, numeric: numeric_columns(rows.filter(|row| row.width() == width), width) })
    }

    /// How many of a row's cells in the numeric columns pass a test.
    fn count(&self, row: Row, test: fn(&str) -> bool) -> usize {
        self.numeric.iter().filter(|&&column| test(row.cell(column))).count()
    }

    fn is_whole(&self, row: Row) -> bool {
        row.width() == self.width
            && !is_comment(row)
            && self.count(row, is_value) >= self.numeric.len().clamp(1, 2)
    }

    fn is_header(&self, row: Row) -> bool {
        // Any sentence has words, so it passes for a header only if it has one for each column.
        let must_fit = row.may_be_comment() || !matches!(self.table.format, Format::Delimited(_));
        self.count(row, is_value) == 0
            && self.count(row, is_empty) < self.numeric.len()
            && row.cells().filter(|cell| !cell.is_empty()).count() >= 2
            && (!must_fit
                || names_in(row, self.table.format).len() == self.width
                || self.skips_row_names(row))
    }

    /// R numbers its rows in a column that its header leaves out. Taking that header makes the misfit an error.
    fn skips_row_names(&self, row: Row) -> bool {
        let below = self.table.rows_below(row.line);
        row.width() + 1 == self.width
            && !row.may_be_comment()
            && below.map(|row| row.cell(0)).take(2).eq(["1", "2"])
    }

    /// The closest row with the wanted names, or else with names of any kind, or else with units alone.
    fn header_above(&self, first: usize, wanted: [Column; 2]) -> Option<usize> {
        let closest =
            |test: &dyn Fn(Row) -> bool| (0..first).rev().find(|&index| test(self.table.row(index)));
        let has_wanted = |row: Row| {
            let names = names_in(row, self.table.format);
            wanted
                .iter()
                .all(|column| matches!(column, Column::Name(name) if place_of(&names, name).is_some()))
        };
        closest(&|row| has_wanted(row) && (!row.may_be_comment() || self.is_header(row)))
            .or_else(|| {
                closest(&|row| {
                    self.is_header(row) && !is_units(row) && self.count(row, is_spoiled_value) == 0
                })
            })
            .or_else(|| closest(&|row| self.is_header(row)))
    }
}

/// A row that starts like a comment is data only if its mark is part of a label, as in `#12,3,4`.
pub(super) fn is_comment(row: Row) -> bool {
    row.may_be_comment() && (row.cell(0).len() < 2 || row.cell(0).contains(' ') || !has_values(row, 2))
}

/// Whether a row is a label and then years in order, as the header of a table with a column for each year.
fn is_years(row: Row) -> bool {
    let years: Option<Vec<u32>> = row
        .cells()
        .skip(1)
        .map(|cell| cell.parse().ok().filter(|year| (1800..2200).contains(year)))
        .collect();
    let is_ordered = |years: &[u32]| years.is_sorted_by(|a, b| a < b) || years.is_sorted_by(|a, b| a > b);
    !is_value(row.cell(0)) && years.is_some_and(|years| years.len() >= 2 && is_ordered(&years))
}

/// Whether text that is no value looks meant as one, or as a stand-in for one: `12.5O`, `<5`, `N/A`, `#DIV/0!`.
fn is_spoiled_value(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit() || "<>~?-–—".contains(c))
        || cell.ends_with('!')
        || cell.eq_ignore_ascii_case("n/a")
}

/// Whether a row holds only units, such as `[mm]` and `°C`, or a rule of dashes.
fn is_units(row: Row) -> bool {
    let is_rule = |cell: &str| cell.chars().all(|c| "-=:+ ".contains(c));
    let is_unit = |cell: &str| {
        !is_value(cell) && !is_empty(cell) && (cell.starts_with(['(', '[']) || cell.chars().count() <= 5)
    };
    let is_marked =
        row.cells().any(|cell| cell.starts_with(['(', '[', '°', '%', '-', '=', ':']) || cell.contains('/'));
    is_marked && row.cells().all(|cell| is_rule(cell) || is_unit(cell))
}

/// A header's cells, without the mark that makes it a comment in gnuplot and NumPy.
fn names_in(row: Row, format: Format) -> Vec<String> {
    let mut names: Vec<String> = row.cells().map(str::to_owned).collect();
    if row.may_be_comment() {
        match names[0].trim_start_matches(['#', '%', '/', ' ']) {
            "" if !matches!(format, Format::Delimited(_)) => drop(names.remove(0)),
            "" => {}
            name => names[0] = name.to_owned(),
        }
    }
    names
}

/// A name matches in any case, unless another column has it exactly.
pub(super) fn place_of(names: &[String], name: &str) -> Option<usize> {
    let exact = names.iter().position(|cell| cell == name);
    exact.or_else(|| names.iter().position(|cell| cell.to_lowercase() == name.trim().to_lowercase()))
}

/// The columns that hold numbers or dates, and no more words than that. Spoiled values do not count against a
/// column, so that they are reported instead of passing the choice on to the next.
pub(super) fn numeric_columns<'a>(rows: impl Iterator<Item = Row<'a>>, width: usize) -> Vec<usize> {
    let mut tallies = vec![[0usize; 2]; width];
    for row in rows {
        for (tally, cell) in tallies.iter_mut().zip(row.cells()).filter(|(_, cell)| !is_empty(cell)) {
            let is_value = is_value(cell);
            tally[usize::from(is_value)] += usize::from(is_value || !is_spoiled_value(cell));
        }
    }
    (0..width).filter(|&column| tallies[column][1] >= tallies[column][0].max(1)).collect()
}

pub(super) fn misfit(format: Format, row: Row, whose: &str, expected: usize) -> ParseError {
    let advice = match format {
        Format::Delimited(_) => "put quotation marks around a cell that holds the separator",
        _ => "separate the cells with commas or tabs",
    };
    ParseError::at(row.line, format!("the row has {} cells, but {whose} {expected}: {advice}", row.width()))
}
