//! Cuts text into rows of cells, in a given format.
//!
//! The cells stay slices of the text. Copying each one, as the `csv` crate must, took longer than all of d3-dsv.

use super::{CellFormat, MAX_CELLS, MAX_ROWS, Table, limit_width, names};
use crate::parse::cell::{Kind, clock, date};
use crate::parse::error::Result;
use crate::parse::text::{FileText, count, count_pieces};

/// A header that leaves out the column of row names is looked for among this many rows.
const HEADER_ROWS: usize = 50;

/// Cuts the rows of `text` that are not blank, or only the first `sample` of them.
pub(super) fn cut(source: &FileText, text: &str, format: CellFormat, sample: Option<usize>) -> Result<Table> {
    let cells = match format {
        _ if sample.is_some() => 0,
        CellFormat::Delimited(separator) => count(text, separator) + count(text, b'\n') + 1,
        // There is room for a header that is cut in several ways.
        _ => count_pieces(text, " \t\n") + HEADER_ROWS * 100,
    };
    let mut table = Table::with_capacity(source, format, cells);
    match format {
        CellFormat::Delimited(separator) => cut_at(separator, text, sample, &mut table)?,
        _ => cut_at_spaces(text, sample.unwrap_or(usize::MAX), &mut table)?,
    }
    Ok(table)
}

/// Cuts as RFC 4180 says: a cell that starts with a quotation mark can hold separators and line ends.
fn cut_at(separator: u8, text: &str, sample: Option<usize>, table: &mut Table) -> Result<()> {
    let bytes = text.as_bytes();
    let cell_end = |mut at: usize| {
        while at < bytes.len() && bytes[at] != separator && bytes[at] != b'\n' {
            at += 1;
        }
        at
    };
    let mut at = 0;
    while at < bytes.len() && Some(table.len()) != sample {
        let row_start = at;
        loop {
            let start = at;
            while bytes.get(at) == Some(&b' ') && separator != b' ' {
                at += 1;
            }
            let mut cell = None;
            if bytes.get(at) == Some(&b'"') && !bytes[row_start..].starts_with(b"# ") {
                let close = closing_quote(bytes, at);
                let (inside, end) = (&text[at + 1..close], cell_end(bytes.len().min(close + 1)));
                if text.get(close + 1..end).is_some_and(|after| after.trim().is_empty()) {
                    (cell, at) = (Some(inside), end);
                } else if close < bytes.len() && !inside.contains('\n') {
                    // In `"5" bolts`, the marks are part of the text.
                    at = end;
                } else if sample.is_none() {
                    return Err(
                        table.error(&text[at..], "a quotation mark is never closed: close or remove it")
                    );
                }
            }
            at = cell_end(at);
            match cell {
                Some(inside) if inside.contains('"') => table.push_cell(&inside.replace("\"\"", "\"")),
                _ => table.push_cell(cell.unwrap_or(&text[start..at])),
            };
            at += 1;
            if bytes.get(at - 1) != Some(&separator) || table.cells() > MAX_CELLS {
                break;
            }
        }
        let row = &text[row_start..];
        if !table.drop_blank_row() {
            table.end_row(row)?;
        }
    }
    Ok(())
}

/// The place of the mark that closes the one at `open`, or else the end of the text. Two marks together stand for one.
fn closing_quote(bytes: &[u8], open: usize) -> usize {
    let mut at = open + 1;
    while at < bytes.len() && (bytes[at] != b'"' || bytes.get(at + 1) == Some(&b'"')) {
        at += 1 + usize::from(bytes[at] == b'"');
    }
    at
}

fn cut_at_spaces(text: &str, most: usize, table: &mut Table) -> Result<()> {
    let is_aligned = table.format == CellFormat::Aligned;
    let mut lines = text.lines().filter(|line| !line.trim().is_empty()).take(most);
    // Under a header that starts with `Month`, `Jan 10 12` is a month and two numbers rather than a date.
    let mut width_under_month = None;
    while let Some(line) = lines.next() {
        if line.len() > MAX_ROWS {
            limit_width(count_pieces(line, " \t"))?;
        }
        let mut cells = if is_aligned { columns(line) } else { words(line) };
        let has_year = || cells[1].parse().is_ok_and(|year: u32| (1900..2100).contains(&year));
        if !is_aligned && (width_under_month != Some(cells.len()) || has_year()) {
            join_dates(line, &mut cells);
        }
        if table.len() < HEADER_ROWS && lacks_row_name(line, &cells, lines.clone().take(2)) {
            cells.insert(0, "");
        } else if !is_aligned && !cells.iter().any(|cell| Kind::of(cell).is_value()) {
            if cells.len() > 1 && names::is_month(cells[0]) {
                width_under_month = Some(cells.len());
            }
            // A header's names can hold spaces even where the data's cells do not, so it is offered each way.
            for joined in [columns(line), join_units(line, &cells)] {
                if (2..cells.len()).contains(&joined.len()) {
                    table.push_row(line, &joined)?;
                }
            }
        }
        table.push_row(line, &cells)?;
    }
    Ok(())
}

/// Whether a line is a header as pandas and R write them, with no name over the row names. Such a header is indented
/// to end where the rows do, or is quoted as the row names are. If a paste has lost its indent, it still has wide gaps,
/// and the rows count from the margin.
fn lacks_row_name<'a>(line: &str, cells: &[&str], below: impl Iterator<Item = &'a str>) -> bool {
    let is_name = |(place, cell): (usize, &&str)| !Kind::of(cell).is_value() || cell.parse() == Ok(place);
    let is_spaced = cells.len() > 1 && columns(line).len() == cells.len();
    if !(is_spaced || line.starts_with([' ', '"'])) || !cells.iter().enumerate().all(is_name) {
        return false;
    }
    // pandas gives the name of its index a line to itself.
    below.map(|row| (row, words(row))).find(|(_, words)| words.len() > 1).is_some_and(|(row, mut words)| {
        join_dates(row, &mut words);
        let lines_up = line.starts_with(' ') && line.chars().count() == row.chars().count();
        let are_quoted = line.starts_with('"') && row.starts_with('"');
        let is_counted = is_spaced && matches!(words[0], "0" | "1") && row.starts_with(words[0]);
        let has_more_cells = [words.len(), columns(row).len()].contains(&(cells.len() + 1));
        // A label of two words, such as `New York`, only seems to add a cell.
        let is_matched = is_spaced && columns(row).len() == cells.len();
        (lines_up || are_quoted || is_counted) && has_more_cells && !is_matched
    })
}

/// Cuts at tabs, and at two spaces or more.
fn columns(line: &str) -> Vec<&str> {
    line.split('\t')
        .flat_map(|part| part.split("  "))
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .collect()
}

/// Cuts at white space, but keeps together what is quoted.
fn words(line: &str) -> Vec<&str> {
    let (mut words, mut start, mut is_quoted) = (Vec::new(), None, false);
    for (at, byte) in line.bytes().enumerate() {
        is_quoted = (is_quoted || start.is_none()) && (is_quoted != (byte == b'"'));
        if is_quoted || !byte.is_ascii_whitespace() {
            start = start.or(Some(at));
        } else if let Some(start) = start.take() {
            words.push(&line[start..at]);
        }
    }
    words.extend(start.map(|start| &line[start..]));
    words
}

/// The part of a line from the start of one of its words to the end of another.
fn span<'a>(line: &'a str, first: &str, last: &str) -> &'a str {
    let offset = |word: &str| word.as_ptr().addr() - line.as_ptr().addr();
    &line[offset(first)..offset(last) + last.len()]
}

/// Makes one cell of the words of each date, and of a time and its AM or PM.
fn join_dates<'a>(line: &'a str, words: &mut Vec<&'a str>) {
    const MOST_WORDS: usize = 7;
    if !line
        .bytes()
        .any(|byte| byte == b':' || (byte.is_ascii_alphabetic() && !byte.eq_ignore_ascii_case(&b'e')))
    {
        return;
    }
    let (mut kept, mut first) = (0, 0);
    while first < words.len() {
        let joined = |last: usize| span(line, words[first], words[last]);
        let longer = first + 1..words.len().min(first + MOST_WORDS);
        let is_one = |&last: &usize| {
            date::read(joined(last))
                .or_else(|| clock::read(joined(last)))
                .is_some_and(|readings| readings != [None; 2] || !words[first].contains(':'))
        };
        let last = longer.rev().find(is_one).unwrap_or(first);
        words[kept] = joined(last);
        (kept, first) = (kept + 1, last + 1);
    }
    words.truncate(kept);
}

/// Makes one cell of each name and the bracketed unit after it.
fn join_units<'a>(line: &'a str, words: &[&'a str]) -> Vec<&'a str> {
    let mut cells: Vec<&str> = Vec::new();
    for word in words {
        match cells.last_mut() {
            Some(name) if word.starts_with(['(', '[']) && !name.ends_with([')', ']']) => {
                *name = span(line, name, word)
            }
            _ => cells.push(word),
        }
    }
    cells
}
