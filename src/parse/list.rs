//! Coordinates in a run, wherever the lines break: an SVG `points` list, or the tuples of a KML file.

use super::cell::number;
use super::error::{Result, quote};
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
                    && group_size(first, ";").is_some()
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
        let message = format!(
            "{} could be points, or columns with decimal commas: add a header above columns, or put points on one line",
            quote(first)
        );
        return Err(source.error(first, &message));
    }
    let Some(marks) =
        grouping(text).filter(|marks| groups(text, marks).any(|group| words(group).nth(2).is_some()))
    else {
        return pairs(source, &mut words(text).map(|word| (word, word.into())));
    };
    if group_size(text, marks).is_none() {
        let message = format!(
            "{} looks like a list of points, but they differ in their number of coordinates",
            quote(first)
        );
        return Err(source.error(first, &message));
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
    [";", " \n", ","].into_iter().find(|marks| groups(text, marks).take(2).filter(is_tuple).count() == 2)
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

/// How many words each group has, if they all have the same number and it is enough for a point.
fn group_size(text: &str, marks: &str) -> Option<usize> {
    let mut sizes = groups(text, marks).map(|group| words(group).count());
    sizes.next().filter(|&first| first >= 2 && sizes.all(|size| size == first))
}

/// Makes a row of every two coordinates. Each comes after the slice of the source where it stands.
pub(super) fn pairs(
    source: &FileText,
    coordinates: &mut dyn Iterator<Item = (&str, Cow<str>)>,
) -> Result<Sheet> {
    let mut table = Table::new(source, CellFormat::Exact);
    while let Some((place, x)) = coordinates.next() {
        let Some((_, y)) = coordinates.next() else {
            return Err(source.error(
                place,
                &format!("{} has no y: a list needs an even number of coordinates", quote(&x)),
            ));
        };
        table.push_row(place, &[&x, &y])?;
    }
    Ok(Sheet::exact(table, Vec::new()))
}
