//! Of the tables that one JSON text holds, finds the one that is the data, if that is beyond doubt.

use crate::parse::Series;
use crate::parse::error::Result;
use crate::parse::part::{Claim, Data, FilePart};
use crate::parse::table::names;

/// The parts that are left to choose from: the one that beats every other, or else all.
pub(super) fn contenders(mut parts: Vec<FilePart>, series: Option<Series>) -> Result<Vec<FilePart>> {
    let names: Vec<String> = parts.iter().map(|part| part.name.clone()).collect();
    // A name that no part has may be that of a group of the winner's rows.
    let picks_part =
        |series| !matches!(series, Series::Name(name) if names::place_of(&names, name).is_none());
    let best = (0..parts.len()).max_by_key(|&at| (parts[at].claim, parts[at].rows())).unwrap_or(0);
    let wins = (0..parts.len()).all(|other| other == best || beats(&parts[best], &parts[other]));
    if wins && !series.is_some_and(picks_part) {
        parts = vec![parts.swap_remove(best)];
    }
    let fault =
        |part: &FilePart| if let Data::Damaged(error, _) = &part.data { Some(error.clone()) } else { None };
    parts.iter().find_map(fault).filter(|_| series.is_none()).map_or(Ok(parts), Err)
}

/// Whether `table` is the data rather than `other`, whose claim is no stronger.
fn beats(table: &FilePart, other: &FilePart) -> bool {
    if table.claim == other.claim {
        // A short table with the same columns is another series.
        let is_unlike = table.sheet().map(|sheet| &sheet.names) != other.sheet().map(|sheet| &sheet.names);
        return other.is_few && other.rows() <= 2 && table.rows() >= 2 * other.rows() && is_unlike;
    }
    // `data` beside `forecast` is a choice for the caller, as is one point called x and y beside a long table.
    let is_long_enough = table.rows() >= other.rows().min(if table.claim == Claim::Points { 2 } else { 3 });
    (table.claim == Claim::Asked && other.sheet().is_some())
        || (is_long_enough && (other.is_few || table.claim != Claim::Named))
}
