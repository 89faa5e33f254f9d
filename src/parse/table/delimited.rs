//! Text in rows: finds what sets the cells apart.

use super::cut::cut;
use super::{CellFormat, Row, Sheet, Table, layout};
use crate::Column;
use crate::parse::cell::Kind;
use crate::parse::error::Result;
use crate::parse::text::FileText;

/// How many rows are looked at to choose a format.
const SAMPLE: usize = 500;
/// Rows can be very long, so the sample has a limit in bytes too.
const SAMPLE_BYTES: usize = 1 << 20;
/// A later format also cuts text that an earlier one reads, as a comma does `1,5;2,5`, so the order matters.
const FORMATS: [CellFormat; 5] = [
    CellFormat::Delimited(b'\t'),
    CellFormat::Delimited(b';'),
    CellFormat::Delimited(b'|'),
    CellFormat::Spaces,
    COMMAS,
];
const COMMAS: CellFormat = CellFormat::Delimited(b',');

/// `wanted` helps to tell the header from other text above the data.
pub(in crate::parse) fn read(source: &FileText, text: &str, wanted: Option<[Column; 2]>) -> Result<Sheet> {
    let format = match *text.as_bytes() {
        // Excel's own hint.
        [b's', b'e', b'p', b'=', separator @ 1..128, b'\n', ..] if separator != b'\n' => {
            CellFormat::Delimited(separator)
        }
        _ => choose_format(source, text),
    };
    layout::arrange(cut(source, text, format, None)?, wanted)
}

/// The first format that finds rows of data more than half as often as the best one does.
fn choose_format(source: &FileText, text: &str) -> CellFormat {
    let text =
        &text[..(0..=text.len().min(SAMPLE_BYTES)).rfind(|&end| text.is_char_boundary(end)).unwrap_or(0)];
    let sample = |format| cut(source, text, format, Some(SAMPLE)).unwrap_or(Table::new(source, format));
    let score = |sample: &Table, least| sample.rows().filter(|&row| holds(row, least)).count();
    // The commonest file has commas, and other separators in too few lines to win, so it needs no contest.
    let first_digit = text.bytes().position(|byte| byte.is_ascii_digit()).unwrap_or(0);
    let line_start = text[..first_digit].rfind('\n').unwrap_or(0);
    let head = text.as_bytes()[line_start..]
        .split(|&byte| byte == b'\n')
        .filter(|line| !line.is_empty())
        .take(SAMPLE);
    let contested =
        head.filter(|line| line.iter().any(|byte| matches!(byte, b'\t' | b';' | b'|' | b' '))).count();
    if contested == 0 || (contested < SAMPLE / 2 && 2 * contested <= score(&sample(COMMAS), 2)) {
        return COMMAS;
    }
    let samples = FORMATS.map(sample);
    // Rows of one value count only if none has two, so that a message can still point at the bad cell.
    let mut rounds = [2, 1].into_iter().map(|least| samples.each_ref().map(|sample| score(sample, least)));
    let Some(scores) = rounds.find(|scores| *scores != [0; 5]) else { return COMMAS };
    let best = scores.iter().max().unwrap_or(&0);
    FORMATS[scores.iter().position(|score| 2 * score > *best).unwrap_or(0)]
}

/// Whether a row has two cells or more, of which `least` are values.
fn holds(row: Row, least: usize) -> bool {
    // R labels the rows of a matrix as `[1,]`.
    let is_csv = |(cell, &kind): (&str, &Kind)| {
        cell.contains(',') && !kind.is_number() && kind != Kind::Date && !cell.ends_with(",]")
    };
    let cuts_csv = row.table.format == CellFormat::Spaces && row.cells().zip(row.kinds()).any(is_csv);
    row.width() >= 2 && !cuts_csv && !row.is_comment() && row.has_values(least)
}
