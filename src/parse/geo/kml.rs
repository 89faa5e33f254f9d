//! KML: each `LineString`, `LinearRing` or `gx:Track` is a line, named after its `Placemark`.

use super::{Places, Shapes};
use crate::parse::error::Result;
use crate::parse::part::Parts;
use crate::parse::text::{FileText, split_while, trim_end};
use crate::parse::xml::Elements;

pub(in crate::parse) fn read(source: &FileText, text: &str, parts: &mut Parts) -> Result<()> {
    let (mut shapes, mut track, mut name) = (Shapes::new(source, parts), Places::new(source), String::new());
    // A placemark's name can come after its lines, so they wait for its end.
    let mut waiting: Vec<(&str, Places)> = Vec::new();
    let mut elements = Elements::new(source, text);
    loop {
        let element = elements.next_end()?;
        if element.as_ref().is_none_or(|element| element.name == "Placemark") || waiting.len() == MAX_WAITING
        {
            waiting
                .drain(..)
                .try_for_each(|(kind, line)| shapes.add(&name, kind, line, kind == "LinearRing"))?;
        }
        let Some(element) = element else { return shapes.finish("KML") };
        match (element.name, elements.parent()) {
            ("Placemark", _) => name.clear(),
            ("name", "Placemark") => name = element.text.into_owned(),
            ("coordinates", "Point") => push_tuples(&mut shapes.single_places, &element.text)?,
            ("coordinates", kind @ ("LineString" | "LinearRing" | "")) => {
                let mut line = Places::new(source);
                push_tuples(&mut line, &element.text)?;
                waiting.push((kind, line));
            }
            ("coord", _) if !element.text.trim().is_empty() => push_place(
                &mut track,
                &element.text,
                element.text.split_ascii_whitespace().take(4).collect(),
            )?,
            ("Track", "MultiTrack") => {}
            ("Track" | "MultiTrack", _) => {
                waiting.push(("Track", std::mem::replace(&mut track, Places::new(source))))
            }
            _ => {}
        }
    }
}

/// Once this many lines are waiting, they are added without a name, so that a huge file is refused early.
const MAX_WAITING: usize = 10_000;

/// Reads tuples such as `6.1,50.1,0`. Some programs put a space after each comma, which Google Earth accepts.
fn push_tuples(line: &mut Places, text: &str) -> Result<()> {
    let (mut rest, is_in_word) = (text.trim(), |c: char| !c.is_ascii_whitespace());
    while !rest.is_empty() {
        let mut after = split_while(rest, is_in_word).1;
        while !after.is_empty()
            && (rest[..rest.len() - after.len()].ends_with(',') || after.trim_start().starts_with(','))
        {
            after = split_while(after.trim_start(), is_in_word).1;
        }
        let place = &rest[..rest.len() - after.len()];
        push_place(line, place, trim_end(place, ",").split(',').take(4).collect())?;
        rest = after.trim_start();
    }
    Ok(())
}

fn push_place(line: &mut Places, text: &str, cells: Vec<&str>) -> Result<()> {
    if cells.len() > 3 {
        return Err(line.table.error(text, "a place has more than three coordinates: set the places apart"));
    }
    line.push(text, &cells)
}
