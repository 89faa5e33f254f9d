//! Of the tables that one JSON text holds, finds the one that is the data, if that is beyond doubt.

use crate::parse::error::Result;
use crate::parse::part::{Data, FilePart};
use crate::parse::table::names;
use crate::parse::{Request, Series};

/// The parts that are left to choose from: one winner, or else all that have not been set aside.
pub(super) fn contenders(mut parts: Vec<FilePart>, request: Request) -> Result<Vec<FilePart>> {
    let names: Vec<String> = parts.iter().map(|part| part.name.clone()).collect();
    if matches!(request.series, Some(Series::Name(name)) if names::place_of(&names, name).is_some()) {
        return Ok(parts);
    }
    // An index counts the parts as an error lists them, so none is dropped then.
    match winner(&parts, request).filter(|_| !matches!(request.series, Some(Series::Index(_)))) {
        Some(index) => parts = vec![parts.swap_remove(index)],
        None => parts.retain(|part| !part.is_aside),
    }
    match parts.iter().find(|part| matches!(part.data, Data::Damaged(..)) && request.series.is_none()) {
        Some(FilePart { data: Data::Damaged(error, _), .. }) => Err(error.clone()),
        _ => Ok(parts),
    }
}

/// The part that beats every other. If some have the columns that are asked for, only they take part.
fn winner(parts: &[FilePart], request: Request) -> Option<usize> {
    let can_be_met = parts.iter().any(|part| request.is_met_by(part));
    let takes_part = |part: &FilePart| match can_be_met && part.sheet().is_some() {
        true => request.is_met_by(part),
        false => !part.is_aside,
    };
    let mut field = parts.iter().enumerate().filter(|(_, part)| takes_part(part));
    let (index, best) = field.clone().max_by_key(|(_, part)| (!part.is_few, part.claim, part.rows()))?;
    field.all(|(other, part)| other == index || beats(best, part)).then_some(index)
}

/// Whether `other` is only a few numbers beside `table`. A short table with the same columns is another series.
fn beats(table: &FilePart, other: &FilePart) -> bool {
    let is_unlike = table.sheet().map(|sheet| &sheet.names) != other.sheet().map(|sheet| &sheet.names);
    let is_far_shorter = other.rows() <= 2 && 2 * other.rows() <= table.rows();
    other.is_few
        && other.rows() < table.rows()
        && (table.claim > other.claim || (table.claim == other.claim && is_far_shorter && is_unlike))
}
