//! Accounts for the lines that are not taken as data. Each must be a comment, a header, prose or a count of the rows.
//!
//! Where the data starts and ends, and what sets its cells apart, are guesses. This checks them, by looking at each
//! line that they leave out as it was written, whatever separator was chosen.

use super::body::Body;
use super::{CellFormat, Row, Table};
use crate::parse::cell::Kind;
use crate::parse::error::{Result, quote};
use crate::parse::text::{is_comment, pieces};
use std::ops::Range;

/// `data` has the rows that are kept, and `header` is the index of the row that names their columns. If the caller asked
/// for those names, or they are x and y, it `is_certain`, and whatever stands above it is a preamble.
pub(super) fn check(
    table: &Table,
    body: &Body,
    data: Range<usize>,
    header: Option<usize>,
    is_certain: bool,
) -> Result<()> {
    let Some(first) = table.get(data.start) else { return Ok(()) };
    let start = header.filter(|_| is_certain).unwrap_or(0);
    for index in (start..data.start).chain(data.end..table.len()) {
        let row = table.row(index);
        let line = row.line().trim();
        if is_comment(line) || header.is_some_and(|header| table.row(header).span.offset == row.span.offset) {
            continue;
        }
        let words = || pieces(line, " \t,;|\"()[]");
        let is_left_over = match words().filter(|word| Kind::of(word).is_number()).count() {
            0 => false,
            _ if !words().all(|word| Kind::of(word).is_value() || Kind::of(word) == Kind::Empty) => {
                let is_beside_data = (index + 1 == data.start && header.is_none()) || index == data.end;
                is_beside_data && ends_as_data(body, row)
            }
            _ if words().count() > 1 => true,
            _ => header.is_none_or(|header| index > header) && !is_count_or_title(row, first, data.len()),
        };
        if is_left_over {
            let message = "has values, but does not fit the table: make it a whole row, or start it with #";
            return Err(row.error(&format!("{} {message}", quote(line))));
        }
    }
    Ok(())
}

/// Whether a row is data whose label has more words than the others, as `New York 1 2` is above `Oslo 3 4`.
fn ends_as_data(body: &Body, row: Row) -> bool {
    let Some(extra) = row.width().checked_sub(body.width) else { return false };
    !matches!(row.table.format, CellFormat::Delimited(_))
        && !body.holds_values(0)
        && !super::notes::is_total(row)
        && body.columns.iter().all(|&(column, kind)| row.kind(column + extra).fits(kind))
}

/// Whether a number alone on its line is the count of the rows, or is a title such as `2412` over rows such as `1.0 0.0`.
/// If it is spelled like the first x, it is a row that has lost its y.
fn is_count_or_title(row: Row, first: Row, rows: usize) -> bool {
    let (own, x) = (row.cell(0), first.cell(0));
    let is_unlike = own.bytes().all(|byte| byte.is_ascii_digit())
        && (own.len() > x.len() + 1 || x.contains('.'))
        && own.len() > 2;
    own.parse() == Ok(rows) || (row.index() == 0 && (is_unlike || !row.kind(0).fits(first.kind(0))))
}
