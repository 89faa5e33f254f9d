//! Well-known text, as PostGIS and Shapely print it: `LINESTRING (0 5, 1 7)`.

use super::{Places, Shapes};
use crate::parse::cell::Kind;
use crate::parse::error::{Result, quote};
use crate::parse::part::Parts;
use crate::parse::text::{FileText, is_among, is_letter, pieces, split_while, trim_end, trim_start};

const GEOMETRIES: &str =
    "POINT MULTIPOINT LINESTRING LINEARRING MULTILINESTRING POLYGON MULTIPOLYGON GEOMETRYCOLLECTION";

/// Whether text starts with a geometry, perhaps after a line that names the column it was copied from.
pub(in crate::parse) fn is_wkt(text: &str) -> bool {
    let Some((_, _, rest)) = keyword(start_of(body(text))) else { return false };
    // `Point(1, 2)` is code, and a geometry with other cells beside it is in a table.
    let (first, _) = split_while(trim_start(rest, "( \t\n"), |c| c != ',' && c != ')');
    (rest.starts_with('(') && first.split_ascii_whitespace().nth(1).is_some() && !first.contains('=')
        || is_among("EMPTY", rest.trim()))
        && !body(text).trim_start().lines().next().is_some_and(|line| line.contains(")\","))
}

/// The text without a first line of one word.
fn body(text: &str) -> &str {
    let text = text.trim_start();
    let is_name = |line: &str| {
        line.trim().chars().all(|c| c.is_ascii_alphanumeric() || c == '_') && keyword(line).is_none()
    };
    text.split_once('\n').filter(|(line, _)| is_name(line)).map_or(text, |(_, rest)| rest)
}

/// Passes over separators, quotation marks, Shapely's angle brackets and PostGIS's `SRID=4326;`.
fn start_of(text: &str) -> &str {
    let text = trim_start(text, " \t\n,;\"'<>");
    let after_system =
        text.strip_prefix("SRID=").and_then(|rest| trim_start(rest, "0123456789").strip_prefix(';'));
    after_system.map_or(text, str::trim_start)
}

/// Splits off the name of a geometry, and the Z, M or ZM that may follow it.
fn keyword(text: &str) -> Option<(&str, &str, &str)> {
    let word = trim_end(split_while(text, |c| c.is_ascii_alphabetic()).0, "ZMzm");
    let kind = pieces(GEOMETRIES, " ").find(|known| known.eq_ignore_ascii_case(word))?;
    let (extras, rest) = split_while(&text[word.len()..], |c| " \t\nZMzm".contains(c));
    Some((kind, extras.trim(), rest))
}

/// Reads places that have commas between them. Each has the coordinates that `extras` declares, or else as many as the
/// first has. An M is a measure, such as a distance along the line, and is left out.
fn push_places(line: &mut Places, places: &str, extras: &str) -> Result<()> {
    let mut width = Some(2 + extras.len()).filter(|_| !extras.is_empty());
    for place in places.split(',').map(str::trim) {
        let cells: Vec<&str> = place.split_ascii_whitespace().take(5).collect();
        line.push(place, &cells[..cells.len().min(if is_among("m", extras) { 2 } else { 3 })])?;
        if cells.len() != *width.get_or_insert(cells.len().min(4))
            || !cells.iter().all(|cell| Kind::of(cell).fits(Kind::Plain) || *cell == "NaN")
        {
            return Err(line
                .table
                .source
                .fault(place, "has other coordinates than it should: check the commas"));
        }
    }
    Ok(())
}

/// Every innermost pair of brackets holds places, and the last name before it says what they make.
pub(in crate::parse) fn read(source: &FileText, text: &str, parts: &mut Parts) -> Result<()> {
    let (mut shapes, mut rest, mut kind, mut depth) =
        (Shapes::new(source, parts), start_of(body(text)), "", 0_usize);
    let mut extras = "";
    while !rest.is_empty() {
        let invalid = || {
            source.error(rest, &format!("this looks like WKT, but {} cannot be read as that", quote(rest)))
        };
        rest = start_of(if let Some(after) = rest.strip_prefix('(') {
            let (places, end) = split_while(after, |c| c != '(' && c != ')');
            let Some(after_places) =
                end.strip_prefix(')').filter(|_| !places.trim_start().starts_with(is_letter))
            else {
                depth += 1;
                rest = start_of(after);
                continue;
            };
            let mut line = Places::new(source);
            let target = if kind.ends_with("POINT") { &mut shapes.single_places } else { &mut line };
            push_places(target, places, extras)?;
            if line.table.len() == 1 {
                return Err(source.error(places, "this line has only one place: put a comma between places"));
            }
            shapes.add("", kind, line, kind.ends_with("POLYGON") || kind == "LINEARRING")?;
            after_places
        } else if let Some(after) = rest.strip_prefix(')') {
            depth = depth.checked_sub(1).ok_or_else(invalid)?;
            after
        } else if let Some(after) = rest.strip_prefix("EMPTY") {
            after
        } else {
            let after;
            (kind, extras, after) = keyword(rest).ok_or_else(invalid)?;
            after
        });
    }
    if depth > 0 {
        return Err(source.error(text, "this looks like WKT, but a bracket is never closed"));
    }
    shapes.finish("WKT")
}
