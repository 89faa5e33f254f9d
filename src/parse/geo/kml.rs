//! KML: each `LineString`, `LinearRing` or `gx:Track` is a line, named after its `Placemark`.

use super::{Places, Shapes};
use crate::parse::error::Result;
use crate::parse::part::FilePart;
use crate::parse::text::FileText;
use crate::parse::xml::Elements;

pub(in crate::parse) fn read(source: &FileText, text: &str) -> Result<Vec<FilePart>> {
    let (mut shapes, mut track, mut name) = (Shapes::new(source), Places::new(source), String::new());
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
            ("coord", _) if !element.text.trim().is_empty() => track
                .push(&element.text, &element.text.split_ascii_whitespace().take(3).collect::<Vec<_>>())?,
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
    let mut words = text.split_ascii_whitespace().peekable();
    while let Some(first) = words.next() {
        let (mut cells, mut last): (Vec<&str>, _) = (first.split(',').take(5).collect(), first);
        while let Some(word) =
            words.next_if(|word| cells.len() < 8 && (last.ends_with(',') || word.starts_with(',')))
        {
            cells.extend(word.split(',').take(5));
            last = word;
        }
        cells.retain(|cell| !cell.is_empty());
        if cells.len() > 3 {
            return Err(line
                .table
                .error(first, "a place has more than three coordinates: put a space between places"));
        }
        line.push(first, &cells)?;
    }
    Ok(())
}
