//! An SVG `points` list: coordinates in pairs, wherever the lines break.

use super::table::{Format, Lines, Table};
use super::{ParseError, number, quote};

/// Reads `text` as a list, unless it is better read as a table.
pub(super) fn read(text: &str) -> Result<Option<Table>, ParseError> {
    let attribute =
        ['"', '\''].iter().find_map(|&mark| text.split_once(&format!("points={mark}"))?.1.split(mark).next());
    let list = attribute.unwrap_or(text);
    let mut lines = Lines::new(text);
    if attribute.is_none() && !is_bracketed(text) && !is_list(text, &mut lines)? {
        return Ok(None);
    }
    let mut table = Table::new(Format::Exact { has_keys: false });
    push_pairs(&mut table, words(list).map(|word| (lines.of(word), word)))?;
    Ok(Some(table))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| matches!(c, ',' | '(' | ')') || c.is_ascii_whitespace())
        .filter(|word| !word.is_empty())
}

/// Whether it is all points written as `(1, 2)`.
fn is_bracketed(text: &str) -> bool {
    let is_point = |part: &str| {
        let inside = part
            .trim_start_matches([',', ' ', '\n'])
            .strip_prefix('(')
            .and_then(|inside| inside.split_once(','));
        inside.is_some_and(|(x, y)| number::is_plain(x.trim()) && number::is_plain(y.trim()))
    };
    text.trim_end().trim_end_matches(',').strip_suffix(')').is_some_and(|text| text.split(')').all(is_point))
}

/// One line of numbers is a list. So are several, if they are all `x,y` pairs and some line has more than one.
fn is_list(text: &str, lines: &mut Lines) -> Result<bool, ParseError> {
    let rows = || text.lines().map(str::trim).filter(|line| !line.is_empty());
    let Some(first) = rows().next() else { return Ok(false) };
    if rows().nth(1).is_none() {
        let is_row = first.contains(['\t', '(']) || first.split(',').any(|cell| cell.trim().is_empty());
        let has_pairs = first.split(' ').filter(|word| is_pair(word)).count() > 1;
        return Ok(!is_row && (has_pairs || words(first).all(number::is_plain)));
    }
    // Pairs may themselves be set apart by commas.
    let pairs = |line| {
        str::split(line, ' ')
            .filter(|word| !word.is_empty())
            .map(|word| word.strip_suffix(',').unwrap_or(word))
    };
    if !rows().all(|line| pairs(line).all(is_pair)) || rows().all(|line| pairs(line).count() == 1) {
        return Ok(false);
    }
    let width = pairs(first).count();
    if rows().nth(2).is_some()
        && !text.contains('.')
        && width < 4
        && rows().all(|line| pairs(line).count() == width)
    {
        let message = format!(
            "{} could be points, or columns with decimal commas: add a header above columns, or put points on one line",
            quote(first)
        );
        return Err(ParseError::at(lines.of(first), message));
    }
    Ok(true)
}

fn is_pair(word: &str) -> bool {
    word.split_once(',').is_some_and(|(x, y)| number::is_plain(x) && number::is_plain(y))
}

/// Makes a row of every two coordinates, each given with its line.
pub(super) fn push_pairs<S: AsRef<str>>(
    table: &mut Table,
    mut coordinates: impl Iterator<Item = (usize, S)>,
) -> Result<(), ParseError> {
    while let Some((line, x)) = coordinates.next() {
        let Some((_, y)) = coordinates.next() else {
            let message =
                format!("{} has no y: a list needs an even number of coordinates", quote(x.as_ref()));
            return Err(ParseError::at(line, message));
        };
        table.push(line, [x, y])?;
    }
    Ok(())
}
