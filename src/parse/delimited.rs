//! Text in rows: finds what sets the cells apart, and cuts them.

use super::column::{has_values, is_value};
use super::table::{Format, Lines, Row, Table};
use super::{ParseError, date};

/// The rows that are looked at to choose a format.
const SAMPLE: usize = 500;
/// A later format also cuts text that an earlier one reads, as a comma does `1,5;2,5`, so the order matters.
const FORMATS: [Format; 6] = [
    Format::Delimited(b'\t'),
    Format::Delimited(b';'),
    Format::Delimited(b'|'),
    Format::Spaces,
    Format::Aligned,
    Format::Delimited(b','),
];

pub(super) fn read(text: &str) -> Result<Table, ParseError> {
    // Excel's own hint.
    if let [b's', b'e', b'p', b'=', delimiter @ 1..128, b'\n', ..] = *text.as_bytes() {
        return cut(text, Format::Delimited(delimiter), usize::MAX);
    }
    let samples = FORMATS.map(|format| cut(text, format, SAMPLE).unwrap_or(Table::new(format)));
    let rows_with = |least| {
        samples
            .each_ref()
            .map(|sample| sample.rows_from(0).filter(|&row| holds(sample.format, row, least)).count())
    };
    // Rows of one value count only if none has two, so that a message can still point at the bad cell.
    let scores =
        [2, 1].map(rows_with).into_iter().find(|scores| *scores != [0; 6]).unwrap_or([0, 0, 0, 0, 0, 1]);
    let best = scores.iter().max().unwrap_or(&0);
    let mut format = FORMATS[scores.iter().position(|score| 2 * score > *best).unwrap_or(0)];
    let [.., spaces, aligned, _] = &samples;
    if format == Format::Spaces
        && !is_even(spaces)
        && is_even(aligned)
        && scores[4] + 2 >= scores[3]
        && 2 * scores[4] > scores[3]
    {
        format = Format::Aligned;
    }
    cut(text, format, usize::MAX)
}

/// Whether a row has two cells or more, of which `least` are values.
fn holds(format: Format, row: Row, least: usize) -> bool {
    let cuts_csv = matches!(format, Format::Spaces | Format::Aligned)
        && row.cells().any(|cell| cell.contains(',') && !is_value(cell));
    row.width() >= 2 && !cuts_csv && !row.may_be_comment() && has_values(row, least)
}

/// Whether the rows of data all have one width, and a header has it too.
fn is_even(sample: &Table) -> bool {
    let is_data = |row: &Row| holds(sample.format, *row, 2);
    let first = sample.rows_from(0).position(|row| is_data(&row)).unwrap_or(0);
    let mut widths = sample.rows_from(first).filter(is_data).map(Row::width);
    let Some(width) = widths.next() else { return false };
    let above = (first.saturating_sub(2)..first).map(|index| sample.row(index));
    let header: Vec<usize> = above.filter(|row| !row.may_be_comment()).map(Row::width).collect();
    widths.all(|other| other == width)
        && (sample.format == Format::Aligned || header.is_empty() || header.contains(&width))
}

fn cut(text: &str, format: Format, most: usize) -> Result<Table, ParseError> {
    let mut table = Table::new(format);
    let Format::Delimited(delimiter) = format else {
        for (index, line) in text.lines().enumerate().filter(|(_, line)| !line.trim().is_empty()).take(most) {
            let cells = if format == Format::Aligned { columns(line) } else { words(line) };
            // A header's names can hold spaces even where the data's cells do not. It is offered both ways.
            if format == Format::Spaces
                && !cells.iter().any(|cell| is_value(cell))
                && (2..cells.len()).contains(&columns(line).len())
            {
                table.push(index + 1, columns(line))?;
            }
            table.push(index + 1, cells)?;
        }
        return Ok(table);
    };
    let mut reader = csv::ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes());
    let (mut record, mut lines, mut start) = (csv::StringRecord::new(), Lines::new(text), 0);
    while table.len() < most && reader.read_record(&mut record).unwrap_or(false) {
        let end = reader.position().byte() as usize;
        let source = text[start..end].trim_matches('\n');
        start = end;
        let line = lines.of(source);
        if source.contains('\n') && source.matches('"').count() % 2 == 1 && most == usize::MAX {
            return Err(ParseError::at(
                line,
                "a quotation mark is never closed, and takes in the rows after it: close or remove it",
            ));
        }
        if record.iter().any(|cell| !cell.trim().is_empty()) {
            table.push(line, &record)?;
        }
    }
    Ok(table)
}

fn columns(line: &str) -> Vec<&str> {
    line.split('\t')
        .flat_map(|part| part.split("  "))
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
        .collect()
}

/// Cuts at white space, but keeps together what is quoted, and the words of a date.
fn words(line: &str) -> Vec<&str> {
    let mut spans: Vec<(usize, usize)> = Vec::new();
    let (mut is_quoted, mut is_in_word) = (false, false);
    for (at, byte) in line.bytes().enumerate() {
        is_quoted = (is_quoted || !is_in_word) && (is_quoted != (byte == b'"'));
        let was_in_word = std::mem::replace(&mut is_in_word, is_quoted || !byte.is_ascii_whitespace());
        match spans.last_mut() {
            Some(span) if is_in_word && was_in_word => span.1 = at + 1,
            _ if is_in_word => spans.push((at, at + 1)),
            _ => {}
        }
    }
    let may_have_date =
        line.bytes().any(|byte| byte == b':' || (byte.is_ascii_alphabetic() && byte | 32 != b'e'));
    let (mut cells, mut first) = (Vec::new(), 0);
    while first < spans.len() {
        let joined = |last: usize| &line[spans[first].0..spans[last].1];
        let longer = first + 1..spans.len().min(first + if may_have_date { 7 } else { 0 });
        let last = longer.rev().find(|&last| date::read(joined(last)).is_some()).unwrap_or(first);
        cells.push(joined(last));
        first = last + 1;
    }
    cells
}
