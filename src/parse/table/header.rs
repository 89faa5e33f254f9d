//! Finds a text table's header among the titles, comments and units above its data.

use super::body::Body;
use super::names::place_of;
use super::{CellFormat, Row, Table, axis};
use crate::Column;
use crate::parse::cell::{Kind, unit};
use crate::parse::text::trim_start;

/// The header is looked for among this many rows above the data.
const REACH: usize = 2000;

/// The index of the closest row above `first` that passes a test.
fn closest(table: &Table, first: usize, test: &dyn Fn(Row) -> bool) -> Option<usize> {
    (first.saturating_sub(REACH)..first).rev().find(|&index| test(table.row(index)))
}

/// The index of the header that has both of the `wanted` names. `first` is that of the first whole row.
pub(super) fn with_names(table: &Table, body: &Body, first: usize, wanted: [Column; 2]) -> Option<usize> {
    let has_wanted = |row: Row| {
        let names = names_in(row);
        wanted.iter().all(|column| matches!(column, Column::Name(name) if place_of(&names, name).is_some()))
    };
    // A title may have the names too, so a row that fits the data comes first.
    closest(table, first, &|row| has_wanted(row) && is_header(body, row) && !may_lack_row_name(body, row))
        .or_else(|| closest(table, first, &|row| has_wanted(row) && !row.may_be_comment()))
}

/// The index of the likeliest header. The `first` whole row may itself turn out to be a header of numbers.
pub(super) fn find(table: &Table, body: &Body, first: usize) -> Option<usize> {
    // A comment is no header if a title stands between it and the data.
    let title = closest(table, first, &|row| row.kind(0) == Kind::Text && !row.may_be_comment());
    let is_cut_off = |row: Row| row.may_be_comment() && title.is_some_and(|title| row.index() < title);
    let closest = |test: &dyn Fn(Row) -> bool| closest(table, first, &|row| test(row) && !is_cut_off(row));
    let has_numbers_for_names = |index: &usize| {
        let (row, below) = (table.row(*index), table.get(index + 1));
        let is_header = |below| numbers_its_columns(body, row, below) || axis::is_axis(row, below);
        below.is_some_and(is_header)
    };
    axis::is_calendar(table.row(first), table.get(first + 1))
        .then_some(first)
        .or_else(|| closest(&|row| has_names(body, row)).map(|lowest| top_of_stack(table, body, lowest)))
        .or_else(|| (first.saturating_sub(2)..=first).find(has_numbers_for_names))
        .or_else(|| closest(&|row| is_header(body, row)))
}

/// Whether a row is a header beyond doubt: not one of units, nor one that could be spoiled data.
pub(super) fn has_names(body: &Body, row: Row) -> bool {
    is_header(body, row) && !is_units(body, row) && body.count(row, Kind::Spoiled) == 0
}

/// Whether a row has words where the data has values.
fn is_header(body: &Body, row: Row) -> bool {
    // Any sentence has words, so it passes for a header only if it has one for each column.
    let must_fit = row.may_be_comment() || !matches!(row.table.format, CellFormat::Delimited(_));
    let filled = row.cells().filter(|cell| !cell.is_empty()).count();
    // The header over an index and one other column has just one name.
    let is_indexed = body.width == 2 && row.width() == 2 && row.cell(0).is_empty();
    body.values_in(row) == 0
        && body.count(row, Kind::Empty) < body.columns.len()
        && (filled >= 2 || is_indexed)
        && (!must_fit || names_in(row).len() == body.width || may_lack_row_name(body, row))
}

/// R numbers its rows in a column that its header leaves out, but a title can be one word short too. Where the layout
/// has not settled which it is, taking it as the header makes the misfit an error.
fn may_lack_row_name(body: &Body, row: Row) -> bool {
    let first_cell = |below: usize| row.table.get(row.index() + below).map(|row| row.cell(0));
    row.width() + 1 == body.width
        && row.width() > 1
        && !row.may_be_comment()
        && [1, 2].map(first_cell) == [Some("1"), Some("2")]
}

/// Of a header in several rows, the one with the names. Those below it repeat a word, or come after the units.
fn top_of_stack(table: &Table, body: &Body, lowest: usize) -> usize {
    let is_stacked =
        |above: &usize| is_header(body, table.row(*above)) && !table.row(*above).may_be_comment();
    let Some(above) = lowest.checked_sub(1).filter(is_stacked) else { return lowest };
    if is_units(body, table.row(above)) {
        return above.checked_sub(1).filter(is_stacked).unwrap_or(lowest);
    }
    if repeats_a_word(table.row(lowest)) && !repeats_a_word(table.row(above)) { above } else { lowest }
}

fn repeats_a_word(row: Row) -> bool {
    row.kind(1) == Kind::Text && row.cell(1) == row.cell(2)
}

/// Whether a row between the header and the data is more of the header, rather than data with a fault in it.
pub(super) fn is_continued(body: &Body, row: Row, above: Row) -> bool {
    // pandas gives the name of its index a row to itself.
    let names_the_index =
        body.holds_values(0) && row.kind(0) == Kind::Text && row.cells().skip(1).all(str::is_empty);
    let has_words_only =
        body.values_in(row) + body.count(row, Kind::Spoiled) == 0 && body.count(row, Kind::Text) > 0;
    // With only spaces between the cells, a row of units leaves no trace of the columns that have none.
    let has_units_only = row.cells().all(unit::is_unit);
    is_units(body, row)
        || has_units_only
        || names_the_index
        || (has_words_only && (repeats_a_word(row) || is_units(body, above)))
}

/// Whether a row holds units, such as `[mm]`, `°C` and `Volt`, or is a rule of dashes.
fn is_units(body: &Body, row: Row) -> bool {
    let is_rule = |cell: &str| cell.chars().all(|c| "-=:+ ".contains(c));
    let may_be_unit = |(cell, kind): (&str, &Kind)| {
        let is_short = cell.starts_with(['(', '[']) || cell.chars().count() <= 5;
        is_rule(cell) || (is_short && !kind.is_value() && *kind != Kind::Empty)
    };
    let is_marked =
        row.cells().any(|cell| cell.starts_with(['(', '[', '°', '%', '-', '=', ':']) || cell.contains('/'));
    if is_marked && row.cells().zip(row.kinds()).all(may_be_unit) {
        return true;
    }
    // Many units, such as `year` and `V`, also serve as names. They are taken as units only under other names.
    let units = body.columns.iter().filter(|&&(column, _)| unit::is_unit(row.cell(column))).count();
    let words = body.count(row, Kind::Text);
    units > 0
        && 2 * units >= words
        && body.values_in(row) == 0
        && row.above().is_some_and(|above| is_named(body, above, row))
}

/// Whether `row` names every column of values for which `units` has a unit.
fn is_named(body: &Body, row: Row, units: Row) -> bool {
    let is_covered =
        |&(column, _): &(usize, Kind)| units.cell(column).is_empty() || !row.cell(column).is_empty();
    let fits = matches!(row.table.format, CellFormat::Delimited(_)) || row.width() == units.width();
    fits && !row.may_be_comment() && body.columns.iter().all(is_covered)
}

/// Whether a row calls the columns after the first 1, 2, 3 as an oscilloscope does, or 0, 1, 2 as pandas does.
fn numbers_its_columns(body: &Body, row: Row, below: Row) -> bool {
    let counts_from =
        |start| row.cells().skip(1).zip(start..).all(|(cell, number): (_, usize)| cell.parse() == Ok(number));
    body.holds_values(0)
        && row.width() == body.width
        && row.width() > 1
        && match row.kind(0) {
            Kind::Text if row.may_be_comment() => false,
            // Channels that are switched off leave gaps in the count, but the units below still show a header.
            Kind::Text => counts_from(1) || counts_from(0) || (row.has_values(1) && is_units(body, below)),
            _ => {
                row.cell(0).is_empty()
                    && counts_from(0)
                    && (below.cell(0) == "0" || below.kind(0) == Kind::Date)
            }
        }
}

/// A header's cells, without the mark that makes it a comment in gnuplot and NumPy.
pub(super) fn names_in(row: Row) -> Vec<String> {
    let mut names: Vec<String> = row.cells().map(str::to_owned).collect();
    if row.may_be_comment() {
        match trim_start(&names[0], "#%/ ") {
            "" if !matches!(row.table.format, CellFormat::Delimited(_)) => drop(names.remove(0)),
            "" => {}
            name => names[0] = name.to_owned(),
        }
    }
    names
}
