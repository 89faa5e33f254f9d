//! Places on the earth: GeoJSON, GPX, KML and WKT. Each line or ring is a sheet whose first columns are longitude and
//! latitude.
//!
//! `geojson`, `gpx`, `kml` and `wkt` each read one format into the `Places` that are gathered here.

pub(super) mod geojson;
pub(super) mod gpx;
pub(super) mod kml;
pub(super) mod wkt;

use super::ParseError;
use super::cell::number;
use super::error::Result;
use super::part::{Claim, Data, FilePart, Parts};
use super::table::{CellFormat, Sheet, Table};
use super::text::FileText;

const COLUMNS: [&str; 4] = ["longitude", "latitude", "elevation", "time"];

/// A run of places.
struct Places {
    table: Table,
    /// How many of `COLUMNS` some place has.
    width: usize,
}

impl Places {
    fn new(source: &FileText) -> Self {
        Self { table: Table::new(source, CellFormat::Exact), width: 2 }
    }

    /// Adds a place, whose `cells` are in the order of `COLUMNS`. `text` is where the source has it.
    fn push(&mut self, text: &str, cells: &[&str]) -> Result<()> {
        if cells.len() < 2 || !cells[..2].iter().all(|cell| number::is_plain(cell.trim())) {
            return Err(self.table.source.fault(text, "does not have a longitude and a latitude"));
        }
        self.width =
            self.width.max(cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1));
        self.table.push_row(text, &cells[..cells.len().min(self.width)])
    }

    fn into_part(self, is_closed: bool) -> FilePart {
        let names = COLUMNS.iter().take(self.width).map(|&name| name.into()).collect();
        let sheet = Sheet { is_shape: true, ..Sheet::exact(self.table, names) };
        FilePart { claim: Claim::Named, ..FilePart::new(Data::Sheet(sheet), is_closed) }
    }
}

/// Gathers a file's lines. Its single places, such as waypoints, make a line only if it has no other.
struct Shapes<'a> {
    lines: &'a mut Parts,
    /// How many parts there were before these.
    earlier: usize,
    single_places: Places,
}

impl<'a> Shapes<'a> {
    fn new(source: &FileText, lines: &'a mut Parts) -> Self {
        Self { earlier: lines.all.len(), lines, single_places: Places::new(source) }
    }

    fn add(&mut self, name: &str, kind: &str, line: Places, is_closed: bool) -> Result<()> {
        if line.table.len() == 0 { Ok(()) } else { self.lines.add(name, kind, line.into_part(is_closed)) }
    }

    fn finish(self, format: &str) -> Result<()> {
        match self.single_places.table.len() {
            count if self.lines.all.len() > self.earlier => {
                self.lines.all[self.earlier].has_places_beside = count > 0;
                Ok(())
            }
            0 => Err(ParseError::whole(&format!("this looks like {format}, but it has no lines or points"))),
            1 => self.lines.add(
                "points",
                "",
                FilePart { claim: Claim::Plain, is_few: true, ..self.single_places.into_part(false) },
            ),
            _ => self.lines.add("points", "", self.single_places.into_part(false)),
        }
    }
}
