//! Refuses a choice of columns that would leave behind numbers which were meant as data.

use crate::ParseError;
use crate::parse::cell::{Kind, has_digit, number, unit};
use crate::parse::error::{Result, quote};
use crate::parse::table::{CellFormat, Row, Sheet, names};
use crate::parse::text::{is_among, is_letter, pieces, trim_end};

/// How many rows are looked at.
const SAMPLE: usize = 20;

pub(super) fn check(sheet: &Sheet, [x, y]: [usize; 2]) -> Result<()> {
    if sheet.names.is_empty() && sheet.table.format != CellFormat::Exact {
        check_is_table(sheet)?;
    }
    // A column that is passed over must be one of labels, rather than of values in a spelling that is not understood.
    // Once x is a time, all before it are labels. A capital T is a temperature.
    let is_time = x == sheet.width() || sheet.kinds[x].is_some_and(Kind::is_season) || sheet.is_time(x);
    let start = if is_time && names::bare(sheet.name(x)) != "T" { x.min(y) } else { 0 };
    for column in (0..y.min(sheet.width())).filter(|&column| sheet.kinds[column].is_none()) {
        let name = sheet.name(column);
        let rows = sheet.table.rows().take(SAMPLE).filter(|row| row.kind(column) != Kind::Empty);
        let rows: Vec<Row> = rows.collect();
        let Some(first) = rows.first() else { continue };
        let all = |test: &dyn Fn(&str) -> bool| rows.iter().all(|row| test(row.cell(column)));
        let is_date = |cell: &str| has_year_or_clock(cell) || (names::is_period(name) && has_digit(cell));
        let own_unit = unit::split(first.cell(column)).1;
        let is_number = |cell: &str| is_figure(cell) || (column > x && is_quantity(cell, own_unit));
        let advice = if rows.iter().any(|row| row.kind(column) == Kind::Code) {
            "a number: paste the numbers that the code gives"
        } else if column < start || names::is_label(name) {
            continue;
        } else if column < x && (names::is_month(name) || all(&is_date)) {
            "a date: write it as 2024-03-31"
        } else if all(&is_number) && all(&|cell| !is_range(cell)) {
            "a number: write it in digits alone"
        } else {
            continue;
        };
        let (cell, label) = (quote(first.cell(column)), sheet.label(column));
        return Err(first.error(&format!("{cell} in {label} is not {advice}, or choose columns")));
    }
    Ok(())
}

/// Refuses text without a header that only seems to have a point in each row.
fn check_is_table(sheet: &Sheet) -> Result<()> {
    let (first, sample) = (sheet.table.row(0), sheet.table.rows().take(SAMPLE));
    // Under a title, `0,5 1,7 2,6` is three points rather than three numbers.
    let most = 3 - usize::from(first.kind(0) == Kind::Formatted && first.cell(0).contains(','));
    let is_cut =
        |at: usize| sheet.kinds[at].is_none() && sample.clone().all(|row| is_cut_from_points(row.cell(at)));
    let fault = if sheet.len() == 1 && first.kinds().iter().filter(|kind| kind.is_number()).count() > most {
        "this looks like a single row of many numbers,"
    } else if (0..sheet.width()).any(is_cut) {
        "this looks like points inside other text rather than a table,"
    } else {
        return Ok(());
    };
    Err(refuse_first_row(sheet, fault, ": put one point in each row, or choose columns"))
}

/// Whether a cell is like `14. März 2024` or `lun 10:15`.
fn has_year_or_clock(cell: &str) -> bool {
    let is_digit = |at: usize| cell.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let is_apart = |at: usize| !is_digit(at.wrapping_sub(1)) && !is_digit(at + 4);
    let is_found = |at: usize| match cell.as_bytes()[at..] {
        [b'1', b'9', b'0'..=b'9', b'0'..=b'9', ..] | [b'2', b'0', b'0'..=b'9', b'0'..=b'9', ..] => {
            is_apart(at)
        }
        [b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9', ..] => true,
        _ => false,
    };
    cell.len() <= 40 && (0..cell.len()).any(is_found)
}

/// Whether a cell is digits and marks, with no word: `<5`, `1/2`, `5±1`, `14.03.`. Labels such as `[1,]`, `#1` and `1)`
/// are not.
fn is_figure(cell: &str) -> bool {
    let is_label = cell.starts_with(['[', '#']) || (cell.ends_with([')', ']', ':']) && !cell.contains('('));
    has_digit(cell) && !is_label && cell.chars().all(|c| !is_letter(c) || "±×−°′″≈≤≥½¼¾".contains(c))
}

/// Whether a cell is a price, or a number with a multiplier, as in `1.2M`, or with the column's `own_unit`.
fn is_quantity(cell: &str, own_unit: &str) -> bool {
    let (digits, suffix) = unit::split(cell);
    let is_price =
        number::currency(cell).is_some() || is_among("usd eur gbp chf", cell.get(..3).unwrap_or(""));
    // Fortran writes an exponent as `D+03`.
    let is_known =
        matches!(suffix, "k" | "K" | "M" | "B" | "bn") || matches!(suffix.get(..2), Some("D+" | "D-"));
    let has_unit = is_known || (suffix == own_unit && (suffix.len() > 2 || cell.contains(' ')));
    (is_price && has_digit(cell)) || (has_unit && number::read(trim_end(digits, " (")) != [None; 2])
}

/// Whether a cell is a class such as `18-24` or `(0, 10]`. `01-02` is more likely a date.
fn is_range(cell: &str) -> bool {
    let mut ends = pieces(cell, "- ").map(number::read_plain);
    let is_rising = cell.contains('-') && ends.next() < ends.next() && ends.next().is_none();
    (is_rising && !cell.starts_with("01")) || cell.ends_with(']') || cell.contains('–')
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
