//! Accounts for the lines that are not taken as data. Each must be a comment, a header, prose or a count of the rows.
//!
//! Where the data starts and ends, and what sets its cells apart, are guesses. This checks them, by looking at each
//! line that they leave out as it was written, whatever separator was chosen.

use super::body::Body;
use super::{Row, Table, notes};
use crate::parse::cell::{Kind, has_digit};
use crate::parse::error::Result;
use crate::parse::text::{is_comment, is_letter, pieces};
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
        if is_comment(line) || header == Some(index) {
            continue;
        }
        let words = || pieces(line, " \t,;|\"()[]");
        let numbers = words().filter(|word| Kind::of(word).is_number()).count();
        let has_figure =
            words().any(|word| has_digit(word) && !matches!(Kind::of(word), Kind::Date | Kind::Clock));
        let is_under_header = header.is_none_or(|header| index > header);
        let is_left_over = if words()
            .all(|word| !matches!(Kind::of(word), Kind::Text | Kind::Spoiled) || !word.contains(is_letter))
        {
            has_figure
                && (words().count() > 1 || (is_under_header && !is_count_or_title(row, first, data.len())))
        } else {
            // `New York 1 2` has a cell more than `Oslo 3 4`, and so looks like a title above it, or a note below.
            let is_note = index > data.end || notes::is_total(row) || line.contains(':') || row.width() == 1;
            body.columns.len() < body.width
                && numbers >= body.columns.len().max(2)
                && is_under_header
                && !is_note
        };
        if is_left_over {
            let what = "has values, but does not fit the table: make it a whole row, or start it with #";
            return Err(table.source.fault(line, what));
        }
    }
    Ok(())
}

/// Whether a number alone on its line is the count of the rows, or is a title such as `2412` over rows such as `1.0 0.0`.
/// If it is spelled like the first x, it is a row that has lost its y.
fn is_count_or_title(row: Row, first: Row, rows: usize) -> bool {
    let (own, x) = (row.cell(0), first.cell(0));
    let is_unlike = own.bytes().all(|byte| byte.is_ascii_digit())
        && (own.len() > x.len() + 1 || x.contains('.'))
        && own.len() > 2;
    own.parse() == Ok(rows)
        || (row.index() == 0 && (is_unlike || !(row.kind(0).fits(first.kind(0)) || own.contains('.'))))
}
