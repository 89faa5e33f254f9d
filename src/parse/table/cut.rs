//! Cuts text into rows of cells, in a given format.
//!
//! The cells stay slices of the text. Copying each one, as the `csv` crate must, took longer than all of d3-dsv.

use super::body::commonest_width;
use super::{CellFormat, MAX_CELLS, MAX_ROWS, Table, limit_width, names, tidy};
use crate::parse::cell::{Kind, clock, date, number};
use crate::parse::error::Result;
use crate::parse::preallocate;
use crate::parse::text::{FileText, count, count_pieces, is_comment, pieces};

/// A header that leaves out the column of row names is looked for among this many rows.
const HEADER_ROWS: usize = 50;
/// How many lines are looked at to learn how many cells a row has, where spaces set them apart.
const WIDTH_ROWS: usize = 500;

/// Cuts the rows of `text` that are not blank, or only the first `sample` of them.
pub(super) fn cut(source: &FileText, text: &str, format: CellFormat, sample: Option<usize>) -> Result<Table> {
    let count = || match format {
        CellFormat::Delimited(separator) => count(text, separator) + count(text, b'\n') + 1,
        _ => count_pieces(text, " \t\n") + HEADER_ROWS,
    };
    let cells = if sample.is_some() { 0 } else { preallocate::capacity(text, count) };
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

/// Cuts each line in the first way that gives it the table's width, since a name or a label can hold single spaces.
fn cut_at_spaces(text: &str, most: usize, table: &mut Table) -> Result<()> {
    let lines = || text.lines().filter(|line| !line.trim().is_empty());
    lines()
        .filter(|line| line.len() > MAX_ROWS)
        .try_for_each(|line| limit_width(count_pieces(line, " \t")))?;
    // Under a header that starts with `Month`, `Jan 10 12` is a month and two numbers rather than a date.
    let is_over_months = |words: &Vec<&str>| words.len() > 1 && names::is_month(words[0]);
    let width_under_month =
        lines().take(HEADER_ROWS).map(words).find(is_over_months).map(|names| names.len());
    let by_words = |line| {
        let mut cells = words(line);
        let has_year = || cells[1].parse().is_ok_and(|year: u32| (1900..2100).contains(&year));
        if width_under_month != Some(cells.len()) || has_year() {
            join_dates(line, &mut cells);
        }
        cells
    };
    let may_be_row = |line: &&str| {
        !is_comment(line.trim_start()) || matches!(line.trim_start().as_bytes(), [_, b'0'..=b'9', ..])
    };
    let width = width_of(&mut lines().filter(may_be_row), &by_words);
    let mut rest = lines().take(most);
    while let Some(line) = rest.next() {
        let mut cells = by_words(line);
        // The mark that starts a comment is no cell.
        let fits = |cut: &[&str]| cut.len() == width + usize::from(matches!(cut, ["#" | "%" | "//", ..]));
        if table.len() < HEADER_ROWS || !fits(&cells) {
            // pandas gives the name of its index a line to itself.
            let below = rest.clone().take(2).find(|row| row.trim().contains([' ', '\t']));
            let below = below.filter(|row| !fits(&cells) || is_value(words(row)[0]));
            let is_indexed = |cut: &[&str]| {
                cut.len() + 1 == width && below.is_some_and(|row| lacks_row_name(line, cut, row))
            };
            let cuts = [cells.clone(), columns(line), join_units(line, &cells)];
            if let Some(header) = cuts.iter().find(|cut| is_indexed(cut)) {
                cells = header.clone();
                cells.insert(0, "");
            } else if let Some(cut) = cuts.into_iter().find(|cut| fits(cut)) {
                cells = cut;
            }
        }
        table.push_row(line, &cells)?;
    }
    Ok(())
}

/// How many cells a row has: as many as it has words, unless more lines agree if they are cut only at wide gaps.
fn width_of<'a>(
    lines: &mut dyn Iterator<Item = &'a str>,
    by_words: &dyn Fn(&'a str) -> Vec<&'a str>,
) -> usize {
    // For each line and each way to cut it, the numbers of its cells and of the values among them, spoiled or not.
    let is_meant = |cell: &&&str| is_value(cell) || (Kind::of(cell) == Kind::Spoiled && cell.contains('.'));
    let measure = |cells: Vec<&str>| (cells.len(), cells.iter().filter(is_meant).count());
    let lines: Vec<&str> = lines.take(WIDTH_ROWS).collect();
    let sample: Vec<_> = lines.iter().map(|line| [by_words(line), columns(line)].map(measure)).collect();
    let least = sample.iter().map(|[(_, values), _]| *values).max().unwrap_or(0).min(2);
    let rows = sample.iter().filter(|[(_, values), _]| *values >= least);
    let [narrow, wide] = [0, 1].map(|way| commonest_width(rows.clone().map(|cuts| cuts[way].0).collect()));
    let (mut lead, mut has_header) = (0, false);
    for (line, &[(words, values), (columns, _)]) in lines.iter().zip(&sample) {
        // R heads rows such as `Fiat 128  32.4  4` with a blank and two names.
        let is_indexed = words + 1 == wide && line.starts_with("    ");
        has_header |= values == 0 && ([words, columns] == [wide; 2] || is_indexed);
        // That a title has a word for each wide column shows nothing.
        let fits_wide = columns == wide || (words == wide && values >= least) || (is_indexed && values == 0);
        lead += i32::from(fits_wide) - i32::from(words == narrow || columns == narrow);
    }
    // It takes a header to show that labels end in numbers, as `Room 1` does, rather than stand beside them.
    let keeps_values = rows.clone().any(|&[(_, all), (columns, kept)]| kept == all && columns == wide);
    let is_wide = if has_header { lead >= 0 } else { lead > 0 && keeps_values };
    if wide > 1 && is_wide { wide } else { narrow }
}

fn is_value(word: &str) -> bool {
    Kind::of(tidy(word)).is_value()
}

/// Whether a line is a header as pandas and R write them, with no name over the row names. Such a header is indented
/// past those and ends where the rows do, or is quoted as they are. If a paste has lost its indent, it still has wide
/// gaps, and the rows count from the margin.
fn lacks_row_name(line: &str, cells: &[&str], row: &str) -> bool {
    let is_name = |(place, cell): (usize, &&str)| !is_value(cell) || cell.parse() == Ok(place);
    let (indent, label) = (line.len() - line.trim_start().len(), words(row)[0]);
    let is_clear = indent >= span(row, &row[..0], label).len();
    let lines_up = is_clear && line.chars().count() == row.chars().count();
    let are_quoted = line.starts_with('"') && row.starts_with('"');
    let is_spaced = cells.len() > 1 && columns(line).len() == words(line).len();
    let is_counted = is_spaced && matches!(label, "0" | "1") && row.starts_with(label);
    (lines_up || are_quoted || is_counted) && cells.iter().enumerate().all(is_name)
}

/// Cuts at tabs, and at two spaces or more. One is enough between numbers, where a minus sign may have filled the gap.
fn columns(line: &str) -> Vec<&str> {
    if line.contains('"') {
        return words(line);
    }
    let mut cells = Vec::new();
    for cell in line.split("  ").flat_map(|part| pieces(part, "\t")).map(str::trim) {
        let is_run = !is_value(cell) && pieces(cell, " ").all(number::is_plain);
        cells.extend(pieces(cell, if is_run { " " } else { "" }));
    }
    cells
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

/// Makes one cell of each name in a header and the bracketed unit after it.
fn join_units<'a>(line: &'a str, words: &[&'a str]) -> Vec<&'a str> {
    let is_header = !words.iter().any(|word| is_value(word));
    let mut cells: Vec<&str> = Vec::new();
    for word in words {
        match cells.last_mut() {
            Some(name) if is_header && word.starts_with(['(', '[']) && !name.ends_with([')', ']']) => {
                *name = span(line, name, word)
            }
            _ => cells.push(word),
        }
    }
    cells
}
