//! Well-known text, as PostGIS and Shapely print it: `LINESTRING (0 5, 1 7)`.

use super::{Places, Shapes};
use crate::parse::error::{Result, quote};
use crate::parse::part::FilePart;
use crate::parse::text::{FileText, is_among, is_letter, pieces, split_while, trim_end, trim_start};

const GEOMETRIES: &str =
    "POINT MULTIPOINT LINESTRING LINEARRING MULTILINESTRING POLYGON MULTIPOLYGON GEOMETRYCOLLECTION";

/// Whether text starts with a geometry, perhaps after a line that names the column it was copied from.
pub(in crate::parse) fn is_wkt(text: &str) -> bool {
    let Some((_, rest)) = keyword(start_of(body(text))) else { return false };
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

/// Passes over separators, quotation marks and PostGIS's `SRID=4326;`.
fn start_of(text: &str) -> &str {
    let text = trim_start(text, " \t\n,;\"'");
    let after_system =
        text.strip_prefix("SRID=").and_then(|rest| trim_start(rest, "0123456789").strip_prefix(';'));
    after_system.map_or(text, str::trim_start)
}

/// Splits off the name of a geometry, and passes over the Z or M that follows it.
fn keyword(text: &str) -> Option<(&str, &str)> {
    let (word, rest) = split_while(text, |c| c.is_ascii_alphabetic());
    let kind = trim_end(word, "ZMzm");
    let kind = pieces(GEOMETRIES, " ").find(|known| known.eq_ignore_ascii_case(kind))?;
    Some((kind, trim_start(rest, " \t\nZMzm")))
}

/// Every innermost pair of brackets holds places, and the last name before it says what they make.
pub(in crate::parse) fn read(source: &FileText, text: &str) -> Result<Vec<FilePart>> {
    let (mut shapes, mut rest, mut kind, mut depth) =
        (Shapes::new(source), start_of(body(text)), "", 0_usize);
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
            for place in places.split(',').map(str::trim) {
                let cells: Vec<&str> = place.split_ascii_whitespace().take(5).collect();
                if cells.len() > 4 {
                    return Err(source
                        .error(place, "a place has more than four coordinates: put a comma between places"));
                }
                target.push(place, &cells[..cells.len().min(3)])?;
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
            (kind, after) = keyword(rest).ok_or_else(invalid)?;
            after
        });
    }
    if depth > 0 {
        return Err(source.error(text, "this looks like WKT, but a bracket is never closed"));
    }
    shapes.finish("WKT")
}
