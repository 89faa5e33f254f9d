//! The notes around a table: the footer under it, and what its comments say about missing values.

use super::body::Body;
use super::{CellFormat, Row, Table};
use crate::parse::cell::{Kind, number};
use crate::parse::text::{count, is_among, is_letter, pieces, trim_end, trim_start};
use std::ops::Range;

/// How many rows at either end of a table are searched for notes.
const REACH: usize = 500;
/// How many words are kept from the notes about missing values.
const MAX_MARKS: usize = 100;
/// The phrases, without their spaces, that make a line a note about missing values.
const MISSING: &str =
    "missing nodata novalue fillvalue nullvalue notavailable unavailable notmeasured invalid";

/// Whether a row is only a line drawn across the table.
pub(super) fn is_rule(row: Row) -> bool {
    row.cells().all(|cell| cell.chars().all(|c| "-=:+ ".contains(c)))
        && row.cells().any(|cell| cell.len() >= 3)
}

/// Whether a row sums up those above it.
pub(super) fn is_total(row: Row) -> bool {
    is_among("total totals sum", trim_end(row.cell(0), ":"))
}

/// Whether a row is words after a value that is not spelled as its column's are, as in `17/02/2015 drawn by hand` under
/// rows of plain numbers.
pub(super) fn is_prose_after_value(body: &Body, row: Row) -> bool {
    let has_words = row.width() > 1 && row.kinds()[1..].iter().all(|&kind| kind == Kind::Text);
    has_words
        && row.kind(0).is_value()
        && body.columns.first().is_some_and(|&(_, kind)| kind != row.kind(0))
        && !row.cell(0).contains(',')
}

/// The index of the first row of notes or totals under the data, or else the number of rows.
pub(super) fn start_of_footer(table: &Table, body: &Body) -> usize {
    let mut start = table.len();
    for index in (1..table.len()).rev().take(REACH) {
        let row = table.row(index);
        let is_total = is_total(row) && start == index + 1;
        let has_shape = row.width() == body.width && !(body.holds_values(0) && row.kind(0) == Kind::Text);
        let is_whole = body.is_whole(row) || (row.kind(0).is_value() && row.kind(1).is_value());
        if is_total
            || ((!is_whole || is_labelled_note(body, row)) && starts_a_note(body, row, table.row(index - 1)))
        {
            start = index;
        } else if is_whole || (has_shape && body.values_in(row) > 0 && !body.is_comment(row)) {
            break;
        }
    }
    start
}

/// Whether a row starts with a word such as `Source:` where the data has values.
fn is_labelled_note(body: &Body, row: Row) -> bool {
    body.holds_values(0) && row.kind(0) == Kind::Text && row.cell(0).ends_with(':')
}

/// Whether a row is prose, rather than a last row of data with gaps or faults in it.
fn starts_a_note(body: &Body, row: Row, above: Row) -> bool {
    let first = row.cell(0);
    let is_sentence = first.contains(' ') && first.contains(is_letter);
    if !(row.kind(0) == Kind::Text
        || (row.kind(0) == Kind::Spoiled && is_sentence)
        || is_prose_after_value(body, row))
    {
        return false;
    }
    let between = &above.place()[..above.place().len() - row.place().len()];
    let is_set_apart = count(between, b'\n') > 1 && (body.values_in(row) == 0 || row.width() != body.width);
    let is_alone = row.cells().skip(1).all(str::is_empty) && (body.holds_values(0) || row.width() == 1);
    let is_cut_prose = !matches!(row.table.format, CellFormat::Delimited(_))
        && body.values_in(row) == 0
        && row.width() > body.width;
    let first_word = first.split([' ', ':']).next().unwrap_or(first);
    // In a table with labels, a full row with empty cells is data unless it says plainly that it is not.
    let is_note = match !body.holds_values(0) && row.width() == body.width {
        true => is_set_apart && (is_sentence || !matches!(row.table.format, CellFormat::Delimited(_))),
        false => is_set_apart || is_alone || is_cut_prose || first.contains(':'),
    };
    is_note || is_among("source sources note notes", first_word)
}

/// The words and numbers that the notes outside `data` declare to stand for a missing value.
pub(super) fn declared_missing(table: &Table, data: Range<usize>) -> Vec<String> {
    let notes = (data.start.saturating_sub(REACH)..data.start).chain(data.end..table.len());
    let mut marks: Vec<String> = Vec::new();
    for index in notes {
        let mut lines = table.row(index).place().lines();
        let line = lines.next().unwrap_or_default();
        let lower = line.to_ascii_lowercase().replace(['_', ' ', '-'], "");
        if !pieces(MISSING, " ").any(|phrase| lower.contains(phrase)) {
            continue;
        }
        // A sentence can run on into the next line of a comment.
        let next = lines.next().filter(|next| next.starts_with(['#', '%']) && !line.ends_with('.'));
        let words = words_of(&[line, next.unwrap_or_default()]);
        let first_number = words.iter().position(|word| number::is_plain(word));
        for (place, &word) in words.iter().enumerate() {
            // The word before a number can define it only if it is the first: later ones belong to other clauses.
            let before = if Some(place) == first_number && place > 0 { words[place - 1] } else { "" };
            let is_new = marks.len() < MAX_MARKS && !marks.iter().any(|mark| mark == word);
            if is_new && may_be_mark(word, [before, words.get(place + 1).unwrap_or(&"")]) {
                marks.push(word.into());
            }
        }
    }
    marks
}

/// The words and numbers of some lines, without their punctuation. An equals sign counts as a word.
fn words_of<'a>(lines: &[&'a str]) -> Vec<&'a str> {
    let mut words = Vec::new();
    for word in lines.iter().flat_map(|line| pieces(line, " \t:;#()[]\"'")) {
        let word = trim_end(word, ".,");
        match number::read(word) {
            [None, None] if word != "=" => words.extend(pieces(word, ",=")),
            _ => words.push(word),
        }
    }
    words.retain(|word| !word.is_empty());
    words
}

/// Whether a word in a note about missing values could be their mark. Years and counts, as in "3 values are missing
/// in 1975", are not. Any text can be, since it matters only where a cell that should be a value holds it.
fn may_be_mark(word: &str, [before, after]: [&str; 2]) -> bool {
    let Some(value) = number::read(word).into_iter().flatten().next() else { return true };
    let digits = trim_start(word, "-");
    let is_nines = digits.contains("99") && digits.bytes().all(|byte| b"90.,".contains(&byte));
    let is_customary =
        is_nines || [-1.0, 32767.0, 65535.0].contains(&value) || !(-500.0..1e20).contains(&value);
    let is_defined = is_among("= means marks denotes indicates", after)
        || (value <= 0.0 && after == "is")
        || (value < 0.0 && is_among("= as by with are is value values data missing", before));
    is_customary || is_defined
}
