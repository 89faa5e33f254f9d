//! Refuses text that only seems to be a table, because single numbers or one long vector were cut into pieces.

use super::body::Body;
use super::{CellFormat, Row, Table};
use crate::Column;
use crate::parse::cell::{Kind, date, number};
use crate::parse::error::Result;
use crate::parse::text::pieces;

/// How many rows are looked at.
const SAMPLE: usize = 2000;

/// R wraps a long vector, and starts each line with the place of its first value: `[1]`, then perhaps `[8]`.
pub(super) fn check_vector(table: &Table) -> Result<()> {
    let place = |row: Row| {
        date::integer(pieces(row.cell(0), "[]").next()?, &[1, 2, 3]).filter(|_| row.cell(0).starts_with('['))
    };
    for index in 1..table.len().min(20) {
        let (row, next) = (table.row(index - 1), table.row(index));
        if place(row) == Some(1) && place(next).is_some_and(|place| place > 2) {
            return Err(
                row.error("this looks like one vector that R has wrapped: print x and y as a data frame")
            );
        }
    }
    Ok(())
}

/// In a table without a header, the line above the data may be a header after all, whose numbers were cut at their
/// commas or spaces. `first` is the index of the first whole row.
pub(super) fn check_numbers(
    table: &Table,
    body: &Body,
    first: usize,
    wanted: Option<[Column; 2]>,
) -> Result<()> {
    let Some(above) = (0..first).rfind(|&index| !table.row(index).has_values(1)) else { return Ok(()) };
    let title = table.row(above);
    let names = title.width();
    // A caller who asks for a column beyond those names knows that there are more.
    let is_beyond = |column: &Column| matches!(*column, Column::Index(index) if index >= names);
    if !matches!(table.format, CellFormat::Spaces | CellFormat::Delimited(b','))
        || names >= body.width
        || title.may_be_comment()
        || wanted.iter().flatten().any(is_beyond)
    {
        return Ok(());
    }
    let has_commas = table.format != CellFormat::Spaces;
    // What every row allows.
    let (mut may_be_thousands, mut may_be_decimals) = (true, has_commas);
    // What some row shows.
    let (mut is_ragged, mut is_padded, mut has_gap, mut falls) = (false, false, false, false);
    let mut last = f64::NEG_INFINITY;
    for index in above + 1..table.len().min(first + SAMPLE) {
        let row = table.row(index);
        if !row.has_values(1) || row.may_be_comment() {
            continue;
        }
        let width = row.width();
        may_be_thousands &=
            width - (1..width).filter(|&column| continues_thousands(row, column)).count() <= names;
        may_be_decimals &=
            width == 1 || (width == 2 && continues_digits(row, 1) && !row.cell(1).contains('.'));
        is_ragged |= width != body.width;
        // A number of its own seldom starts with a needless zero.
        is_padded |= matches!(row.cell(1).as_bytes(), [b'0', b'0'..=b'9', ..]);
        // A short row above the data may be the number of points, and one under a rising x is a missing y.
        if index >= first && row.kind(0) == Kind::Plain {
            let x = number::read_plain(row.cell(0));
            (has_gap, falls, last) = (has_gap || width == 1, falls || x <= last, x);
        }
    }
    let has_thousands = may_be_thousands && (names > 1 || is_padded || is_ragged);
    if has_thousands || (may_be_decimals && (is_padded || (has_gap && falls))) {
        let message = "the row has more cells than the header, as if its numbers held the separator: write them as 1234.5, or name every column";
        return Err(table.row(first).error(message));
    }
    Ok(())
}

/// Whether a cell could be the next three digits of the number before it.
fn continues_thousands(row: Row, column: usize) -> bool {
    let digits = row.cell(column).bytes().take_while(u8::is_ascii_digit).count();
    let digits_before = row.cell(column - 1).bytes().rev().take_while(u8::is_ascii_digit).count();
    continues_digits(row, column) && digits == 3 && digits_before <= 3
}

/// Whether a cell starts with a digit, and only the separator stands between it and a whole number before it.
fn continues_digits(row: Row, column: usize) -> bool {
    let (before, cell) = (row.cell(column - 1), row.cell(column));
    let is_number = |kind: Kind| kind.is_number() || kind == Kind::Measure;
    before.as_ptr().addr() + before.len() + 1 == cell.as_ptr().addr()
        && row.kind(column - 1).is_number()
        && !before.contains('.')
        && !before.contains(',')
        && is_number(row.kind(column))
        && cell.as_bytes().first().is_some_and(u8::is_ascii_digit)
}
