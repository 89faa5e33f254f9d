//! Coordinates in a run, wherever the lines break: an SVG `points` list, or the tuples of a KML file.

use super::cell::number;
use super::error::Result;
use super::table::{CellFormat, Sheet, Table};
use super::text::{FileText, count_pieces, pieces};
use std::borrow::Cow;

const SEPARATORS: &str = ",; \t\n\x0c";

/// Whether text is such a list. One line of numbers is. So are several, if they hold only tuples such as `1,2`, and
/// some line has more than one. It is a table if the last of the `comments` above it has a name for each column.
pub(super) fn is_list(text: &str, comments: &str) -> bool {
    let mut rows = rows(text);
    let Some(first) = rows.next() else { return false };
    let names = comments.trim_end().rsplit('\n').next().map_or(0, |last| pieces(last, "#%/ \t,;").count());
    if names > 0 && (names == words(first).count() || names == tuples(first).count()) {
        return false;
    }
    if rows.next().is_none() {
        let is_row = first.contains(['\t', '(']) || first.split(',').any(|cell| cell.trim().is_empty());
        let has_tuples = tuples(first).filter(|word| is_tuple(word)).nth(1).is_some() && !first.contains(';');
        // `1,5;2,5` is more likely one row with decimal commas.
        let is_list = match groups(first, ";").count() {
            1 => has_tuples || words(first).all(number::is_plain),
            groups => {
                (groups > 2 || !first.contains(','))
                    && odd_group(first, ";").is_none()
                    && words(first).all(number::is_plain)
            }
        };
        return !is_row && is_list;
    }
    self::rows(text).all(|line| line.contains(',') && tuples(line).all(is_tuple))
        && self::rows(text).any(|line| tuples(line).nth(1).is_some())
}

pub(super) fn read(source: &FileText, text: &str) -> Result<Sheet> {
    let first = rows(text).next().unwrap_or(text);
    let width = tuples(first).count();
    if rows(text).nth(2).is_some()
        && !text.contains('.')
        && width < 4
        && rows(text).all(|line| tuples(line).count() == width)
    {
        let what = "could be points, or columns with decimal commas: add a header above columns, or put points on one line";
        return Err(source.fault(first, what));
    }
    let Some(marks) = grouping(text) else {
        return pairs(source, &mut words(text).map(|word| (word, word.into())));
    };
    if let Some(odd) = odd_group(text, marks) {
        return Err(source.fault(odd, "has no y, or the points differ in their number of coordinates"));
    }
    let mut table = Table::with_capacity(source, CellFormat::Exact, count_pieces(text, SEPARATORS));
    for group in groups(text, marks) {
        words(group).for_each(|word| _ = table.push_cell(word));
        table.end_row(group)?;
    }
    Ok(Sheet::exact(table, Vec::new()))
}

/// The marks that set the points apart, if the numbers of a point stand closer together than the points do.
fn grouping(text: &str) -> Option<&'static str> {
    let is_tuple = |group: &&str| words(group).nth(1).is_some();
    [";", " \n", ","].into_iter().find(|marks| {
        groups(text, marks).next().is_some_and(|first| is_tuple(&first))
            && groups(text, marks).take(5).filter(is_tuple).count() > 1
    })
}

/// How many coordinates the first point has.
pub(super) fn coordinates_per_point(text: &str) -> usize {
    grouping(text).and_then(|marks| groups(text, marks).next()).map_or(2, |group| words(group).count())
}

fn rows(text: &str) -> impl Iterator<Item = &str> {
    text.lines().map(str::trim).filter(|line| !line.is_empty())
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    pieces(text, SEPARATORS)
}

/// The words of a line. Tuples may themselves be set apart by commas.
fn tuples(line: &str) -> impl Iterator<Item = &str> {
    pieces(line, " ").map(|word| word.strip_suffix(',').unwrap_or(word))
}

fn is_tuple(word: &str) -> bool {
    (2..=3).contains(&word.split(',').take(4).count()) && word.split(',').all(number::is_plain)
}

fn groups<'a>(text: &'a str, marks: &'a str) -> impl Iterator<Item = &'a str> {
    pieces(text, marks).filter(|group| !group.trim().is_empty())
}

/// The first group that is too short for a point, or is not as long as the first.
fn odd_group<'a>(text: &'a str, marks: &'a str) -> Option<&'a str> {
    let size = words(groups(text, marks).next()?).count().max(2);
    groups(text, marks).find(|group| words(group).count() != size)
}

/// Makes a row of every two coordinates. Each comes after the slice of the source where it stands.
pub(super) fn pairs(
    source: &FileText,
    coordinates: &mut dyn Iterator<Item = (&str, Cow<str>)>,
) -> Result<Sheet> {
    let mut table = Table::new(source, CellFormat::Exact);
    while let Some((place, x)) = coordinates.next() {
        let Some((_, y)) = coordinates.next() else {
            return Err(source.fault(place, "has no y: a list needs an even number of coordinates"));
        };
        table.push_row(place, &[&x, &y])?;
    }
    Ok(Sheet::exact(table, Vec::new()))
}
