//! Refuses a choice of columns that would leave behind numbers which were meant as data.

use crate::ParseError;
use crate::parse::cell::{Kind, has_digit, number, unit};
use crate::parse::error::{Result, quote};
use crate::parse::table::{CellFormat, Sheet, names};
use crate::parse::text::{is_among, is_letter, pieces, trim_end};

/// How many rows are looked at.
const SAMPLE: usize = 20;

pub(super) fn check(sheet: &Sheet, [x, y]: [usize; 2]) -> Result<()> {
    let first = sheet.table.row(0);
    let all_cells = |column: usize, test: &dyn Fn(&str) -> bool| {
        sheet.kinds[column].is_none() && sheet.table.rows().take(SAMPLE).all(|row| test(row.cell(column)))
    };
    if sheet.names.is_empty() && sheet.table.format != CellFormat::Exact {
        let advice = ": put one point in each row, or choose columns";
        // Under a title, `0,5 1,7 2,6` is three points rather than three numbers.
        let most = 3 - usize::from(first.kind(0) == Kind::Formatted && first.cell(0).contains(','));
        if sheet.len() == 1 && first.kinds().iter().filter(|kind| kind.is_number()).count() > most {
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
    let x_is_time = x == sheet.width()
        || !matches!(sheet.kinds[x], Some(Kind::Plain | Kind::Measure))
        || names::is_calendar_part(sheet.name(x));
    for column in (0..y.min(sheet.width())).filter(|&column| sheet.kinds[column].is_none()) {
        let name = sheet.name(column);
        let filled = || sheet.table.rows().take(SAMPLE).filter(|row| row.kind(column) != Kind::Empty);
        let Some(row) = filled().next() else { continue };
        let all = |test: &dyn Fn(&str) -> bool| filled().all(|row| test(row.cell(column)));
        let is_time = |cell: &str| {
            names::is_month(name) || (names::is_period(name) && has_digit(cell)) || has_year_or_clock(cell)
        };
        let own_unit = unit::split(row.cell(column)).1;
        let advice = match () {
            _ if filled().any(|row| row.kind(column) == Kind::Code) => {
                "a number: paste the numbers that the code gives"
            }
            _ if names::is_label(name) || (column < x && x_is_time) => continue,
            _ if column < x && all(&is_time) => "a date: write it as 2024-03-31",
            _ if all(&|cell| is_figure(cell) || (column > x && is_quantity(cell, own_unit)))
                && !filled().any(|row| is_range(row.cell(column))) =>
            {
                "a number: write it in digits alone"
            }
            _ => continue,
        };
        let (cell, label) = (quote(row.cell(column)), sheet.label(column));
        return Err(row.error(&format!("{cell} in {label} is not {advice}, or choose columns")));
    }
    Ok(())
}

/// Whether a cell is like `14. März 2024` or `lun 10:15`.
fn has_year_or_clock(cell: &str) -> bool {
    let is_year = |digits: &str| digits.parse().is_ok_and(|year: u32| (1900..2100).contains(&year));
    let has_clock =
        cell.as_bytes().windows(4).any(|four| matches!(four, [b'0'..=b'9', b':', b'0'..=b'5', b'0'..=b'9']));
    cell.len() <= 40 && (has_clock || cell.split(|c: char| !c.is_ascii_digit()).any(is_year))
}

/// Whether a cell is digits and marks, with no word: `<5`, `1/2`, `5±1`, `14.03.`, or Fortran's `1.5D+03`. R's row
/// labels, such as `[1,]`, and numbers such as `#1` and `1)` are not.
fn is_figure(cell: &str) -> bool {
    let is_word = |c| is_letter(c) && !"±×−°′″≈≤≥½¼¾".contains(c);
    let is_label = cell.starts_with(['[', '#']) || cell.ends_with([')', ']', ':']) && !cell.contains('(');
    (has_digit(cell) && !cell.contains(is_word) && !is_label)
        || (cell.contains('.') && number::is_plain(&cell.replace(['D', 'd'], "e")))
}

/// Whether a cell is a number with a multiplier, as in `1.2M`, or with the column's `own_unit`, as in `20 crates`.
fn is_quantity(cell: &str, own_unit: &str) -> bool {
    let (digits, suffix) = unit::split(cell);
    let is_known = matches!(suffix, "k" | "K" | "M" | "B" | "bn");
    let is_price = has_digit(cell)
        && (number::currency(cell).is_some()
            || cell.split(' ').next().is_some_and(|code| is_among("usd eur gbp chf jpy", code)));
    is_price
        || number::read(trim_end(digits, " (")) != [None; 2]
            && (is_known || (suffix == own_unit && (suffix.len() > 2 || cell.contains([' ', '.']))))
}

/// Whether a cell is a class such as `18-24` or `(0, 10]`.
fn is_range(cell: &str) -> bool {
    let ends = cell
        .split_once(['-', '–'])
        .and_then(|(low, high)| Some([low.parse::<f64>().ok()?, high.parse().ok()?]));
    ends.is_some_and(|[low, high]| low < high && !cell.starts_with("01")) || cell.ends_with(']')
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
