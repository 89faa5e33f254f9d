//! Airfoils in Lednicer's format: a row of two counts, then the upper and the lower side, each from nose to tail.

use super::Table;
use crate::parse::cell::{Kind, number};
use crate::parse::error::Result;

/// If the table is such an airfoil, puts its rows in one loop from the tail round the nose, as Selig's format has them.
pub(super) fn put_in_order(table: &mut Table) -> Result<bool> {
    let value = |row: usize, column: usize| {
        let row = table.row(row);
        if row.width() == 2 && row.kind(column) == Kind::Plain {
            number::read_plain(row.cell(column))
        } else {
            f64::NAN
        }
    };
    let is_count = |count: f64| count >= 3.0 && count.fract() == 0.0;
    if table.len() < 5 || !is_count(value(0, 0)) || !is_count(value(0, 1)) {
        return Ok(false);
    }
    // x rises along each side, and so falls only where the lower side starts.
    let mut falls = (2..table.len())
        .filter(|&row| value(row, 0).partial_cmp(&value(row - 1, 0)).is_none_or(|order| order.is_lt()));
    let (Some(lower), None) = (falls.next(), falls.next()) else { return Ok(false) };
    let has_unit_chord = value(1, 0).abs() < 0.01 && (value(lower - 1, 0) - 1.0).abs() < 0.01;
    let has_counts = [value(0, 0), value(0, 1)] == [lower - 1, table.len() - lower].map(|count| count as f64);
    if has_unit_chord && !has_counts {
        let message = "this looks like an airfoil in Lednicer's format, but its sides do not have these counts of points";
        return Err(table.row(0).error(message));
    }
    let shares_nose = value(1, 0) == value(lower, 0) && value(1, 1) == value(lower, 1);
    // With a chord other than 1, it takes the format's own marks to tell it from a table: `17.`, or a blank line.
    let is_set_apart =
        || table.row(lower - 1).place().lines().nth(1).is_some_and(|next| next.trim().is_empty());
    if !has_counts
        || !(has_unit_chord || (shares_nose && (table.row(0).cell(0).ends_with('.') || is_set_apart())))
    {
        return Ok(false);
    }
    table.rows[1..lower].reverse();
    table.retain(|index, _| index > 0 && !(shares_nose && index == lower));
    Ok(true)
}
