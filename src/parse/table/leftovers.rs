//! Accounts for the lines that are not taken as data. Each must be a comment, a header, prose or a count of the rows.
//!
//! Where the data starts and ends, and what sets its cells apart, are guesses. This checks them, by looking at each
//! line that they leave out as it was written, whatever separator was chosen.

use super::{Row, Table, notes};
use crate::parse::cell::{Kind, has_digit};
use crate::parse::error::Result;
use crate::parse::text::{is_comment, is_letter, pieces};
use std::ops::Range;

const FAULT: &str = "has values, but does not fit the table: make it a whole row, or start it with #";

/// Checks the lines from `top` on that are outside `data`. `header` is the index of the row of names.
pub(super) fn check(table: &Table, top: usize, header: Option<usize>, data: Range<usize>) -> Result<()> {
    let Some(first) = table.get(data.start) else { return Ok(()) };
    let (has_labels, mut is_in_notes) = (first.kinds().contains(&Kind::Text), false);
    // Any comment with a word for each column passes for a header, so it does not make a preamble of what is above.
    let plain_header = header.filter(|&header| !table.row(header).may_be_comment());
    for index in (top..data.start).chain(data.end..table.len()) {
        let (row, is_under_header) = (table.row(index), plain_header < Some(index));
        if header == Some(index) || (is_comment(row.line().trim()) && (row.is_comment() || !has_labels)) {
            continue;
        }
        let (mut words, mut figures, mut has_run, mut last) = (0, 0, false, Kind::Text);
        for piece in pieces(row.line(), " \t,;|\"()[]") {
            let kind = Kind::of(piece);
            let is_word = matches!(kind, Kind::Text | Kind::Spoiled) && piece.contains(is_letter);
            words += usize::from(is_word);
            figures += usize::from(!is_word && has_digit(piece) && !matches!(kind, Kind::Date | Kind::Clock));
            has_run |= std::mem::replace(&mut last, kind).is_value() && kind.is_number();
        }
        let is_left_over = match (words, figures) {
            (0, 1) if !has_run => is_under_header && !is_count_or_title(row, first, data.len()),
            (0, _) => figures > 0,
            // `New York 1 2` has a cell more than `Oslo 3 4`, and so looks like a title above it, or a note below.
            _ => {
                let is_note = is_in_notes || notes::is_total(row) || row.line().contains(':');
                has_run && is_under_header && has_labels && row.width() > 1 && !is_note
            }
        };
        is_in_notes = index >= data.end;
        if is_left_over {
            return Err(table.source.fault(row.line().trim(), FAULT));
        }
    }
    Ok(())
}

/// Whether a figure alone on its line is the count of the rows, or is a title such as `2412` over rows such as `1.0 0.0`.
/// If it is spelled like the first x, it is a row that has lost its y.
fn is_count_or_title(row: Row, first: Row, rows: usize) -> bool {
    let (own, x) = (row.cell(0), first.cell(0));
    let is_longer = own.len() > 2 && (own.len() > x.len() + 1 || x.contains('.'));
    let is_unlike = !own.contains('.') && (is_longer || !row.kind(0).fits(first.kind(0)));
    own.parse() == Ok(rows) || (row.index() == 0 && is_unlike)
}
