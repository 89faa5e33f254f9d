//! Tells a text table's data from what stands around it.

use super::body::Body;
use super::{CellFormat, Row, Sheet, Table, airfoil, header, leftovers, notes, split_numbers};
use crate::parse::cell::Kind;
use crate::parse::error::Result;
use crate::{Column, ParseError};

/// Makes a sheet of a table's data. `wanted` helps to tell the header from other text.
pub(super) fn arrange(mut table: Table, wanted: Option<[Column; 2]>) -> Result<Sheet> {
    if table.len() == 0 {
        return Ok(Sheet::exact(table, Vec::new()));
    }
    split_numbers::check_vector(&table)?;
    let body = Body::of(&table)?;
    let first = first_whole_row(&table, &body);
    let with_names = |names| header::with_names(&table, &body, first, names);
    let named = wanted.and_then(with_names).or_else(|| with_names([Column::Name("x"), Column::Name("y")]));
    let header = named.or_else(|| header::find(&table, &body, first));
    let first = match header {
        Some(header) if header == first => {
            (first + 1..table.len()).find(|&index| body.is_whole(table.row(index))).unwrap_or(first + 1)
        }
        _ => first,
    };
    let names = header.map(|index| header::names_in(table.row(index))).unwrap_or_default();
    let misfits = match table.format {
        CellFormat::Delimited(_) => body.columns.last().is_some_and(|&(last, _)| last >= names.len()),
        _ => names.len() != body.width,
    };
    if header.is_some() && misfits && first < table.len() {
        return Err(misfit(table.row(first), "the header has", names.len()));
    }
    if header.is_none() {
        split_numbers::check_numbers(&table, &body, first, wanted)?;
    }

    let start = start_of_data(&table, &body, header, first);
    let end = notes::start_of_footer(&table, &body).max(table.len().min(first + 1));
    // Whatever stands above a header that is known by its names is a preamble.
    leftovers::check(&table, named.unwrap_or(0), header, start..end)?;
    let missing = notes::declared_missing(&table, start..end);
    // A long printout repeats its header on each page.
    let header_line = header.map(|index| table.row(index).line().to_owned());
    let is_repeat = |row: Row| !row.kind(0).is_value() && header_line.as_deref() == Some(row.line());
    let is_aside = |row: Row| !row.kind(0).is_value() && (body.is_comment(row) || notes::is_rule(row));
    table.retain(|index, row| (start..end).contains(&index) && !is_aside(row) && !is_repeat(row));
    let names = if named.is_none() && airfoil::put_in_order(&mut table)? { Vec::new() } else { names };
    let width = body.width.max(names.len());
    Ok(Sheet::new(table, names, width, missing))
}

/// An instrument's settings, such as `Scale,0.5,0.5`, can pass for data with a bad cell. A header after them shows
/// that they are not.
fn first_whole_row(table: &Table, body: &Body) -> usize {
    let first = table.rows().position(|row| body.is_whole(row)).unwrap_or(0);
    let clean =
        table.rows().position(|row| body.is_whole(row) && body.count(row, Kind::Text) == 0).unwrap_or(first);
    if (first..clean).any(|index| header::has_names(body, table.row(index))) { clean } else { first }
}

/// A row above the first whole one may be data with a gap or a fault in it, which must not pass unseen.
fn start_of_data(table: &Table, body: &Body, header: Option<usize>, first: usize) -> usize {
    let is_data = |&index: &usize| {
        let row = table.row(index);
        match header {
            _ if body.is_comment(row) => false,
            Some(header) => {
                index > header
                    && !header::is_continued(body, row, table.row(index - 1))
                    && (row.width() > 1 || row.kind(0).is_value())
            }
            None => {
                // Without separators, lines such as `NACA 2412` and `10% THICK` are titles.
                let is_title = !matches!(table.format, CellFormat::Delimited(_))
                    && body.holds_values(0)
                    && (row.kind(0) == Kind::Text || notes::is_prose_after_value(body, row));
                // Above the only other row, a row of values is its partner, however the two differ in length.
                let is_partner = first + 1 == table.len() && row.has_values(2);
                let has_shape = row.width() == body.width || row.kind(0).is_value() || is_partner;
                row.width() > 1 && body.values_in(row) > 0 && has_shape && !is_title
            }
        }
    };
    (0..first).find(is_data).unwrap_or(first)
}

/// The error for a row that has the wrong number of cells.
pub(super) fn misfit(row: Row, whose: &str, expected: usize) -> ParseError {
    let advice = match row.table.format {
        CellFormat::Delimited(_) => "put quotation marks around a cell that holds the separator",
        _ => "separate the cells with commas or tabs",
    };
    row.error(&format!("the row has {} cells, but {whose} {expected}: {advice}", row.width()))
}
