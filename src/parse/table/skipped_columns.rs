//! Refuses a choice of columns that would leave behind numbers which were meant as data.

use super::{CellFormat, Sheet, names};
use crate::ParseError;
use crate::parse::cell::{Kind, number, unit};
use crate::parse::error::{Result, quote};
use crate::parse::text::pieces;

/// How many rows are looked at.
const SAMPLE: usize = 20;

pub(super) fn check(sheet: &Sheet, [x, y]: [usize; 2]) -> Result<()> {
    let first = sheet.table.row(0);
    let all_cells = |column: usize, test: &dyn Fn(&str) -> bool| {
        sheet.kinds[column].is_none() && sheet.table.rows().take(SAMPLE).all(|row| test(row.cell(column)))
    };
    if sheet.names.is_empty() && sheet.table.format != CellFormat::Exact {
        let advice = ": put one point in each row, or choose columns";
        if sheet.len() == 1 && first.kinds().iter().filter(|kind| kind.is_number()).count() > 3 {
            return Err(refuse_first_row(sheet, "this looks like a single row of many numbers,", advice));
        }
        if (0..sheet.width()).any(|column| all_cells(column, &is_cut_from_points)) {
            return Err(refuse_first_row(
                sheet,
                "this looks like points inside other text rather than a table,",
                advice,
            ));
        }
    }
    // A column that is passed over must be one of labels, rather than of values in a spelling that is not understood.
    let has_time =
        x == sheet.width() || sheet.kinds[x] != Some(Kind::Plain) || names::is_period(sheet.name(x));
    for column in 0..y.min(sheet.width()) {
        let own_suffix = unit::split(first.cell(column)).1;
        let is_quantity = |cell: &str| {
            let (digits, suffix) = unit::split(cell);
            let is_known = suffix.starts_with('±') || matches!(suffix, "k" | "K" | "M" | "B" | "bn");
            number::read(digits) != [None; 2]
                && (is_known || (suffix == own_suffix && (suffix.len() > 2 || cell.contains(' '))))
        };
        let is_unread_time = !has_time
            && column < x
            && names::is_period(sheet.name(column))
            && all_cells(column, &|cell| cell.bytes().any(|byte| byte.is_ascii_digit()));
        let advice = match column {
            _ if is_unread_time => "a date: write it as 2024-03-31",
            _ if column > x && all_cells(column, &is_quantity) => "a number: write it in digits alone",
            _ => continue,
        };
        let (cell, label) = (quote(first.cell(column)), sheet.label(column));
        return Err(first.error(&format!("{cell} in {label} is not {advice}, or choose columns")));
    }
    Ok(())
}

/// An error that shows the first row between two pieces of text.
pub(super) fn refuse_first_row(sheet: &Sheet, before: &str, after: &str) -> ParseError {
    let row = sheet.table.row(0);
    let cells = quote(&row.cells().take(40).collect::<Vec<_>>().join(", "));
    row.error(&format!("{before} {cells}{after}"))
}

/// Whether a cell holds numbers that were cut from their neighbours, as `f(0`, `5]`, `t = 0` and `1 7` do.
fn is_cut_from_points(cell: &str) -> bool {
    let (mut depth, mut numbers, mut words) = (0, 0, 0);
    for byte in cell.bytes() {
        depth += i32::from(b"([{".contains(&byte)) - i32::from(b")]}".contains(&byte));
    }
    for word in pieces(cell, " ()[]{},;=:") {
        (numbers, words) = (numbers + usize::from(number::is_plain(word)), words + 1);
    }
    let is_assigned = cell.contains('=') || cell.contains(": ");
    (numbers > 0 && (depth != 0 || is_assigned)) || (numbers > 1 && numbers == words && cell.contains(' '))
}
