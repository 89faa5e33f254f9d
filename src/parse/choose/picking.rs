//! What a file offers, for a person to pick its series and columns from.

use super::across::Across;
use super::groups::Groups;
use super::{Columns, Document, read_part};
use crate::parse::error::Result;
use crate::parse::part::Data;
use crate::parse::{Reading, Series};

/// A column, as a picker shows it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Heading {
    /// Its name, or else "column 3".
    pub label: String,
    pub has_values: bool,
}

impl Document {
    /// The names of the shapes, of the rows that run across, or of a long table's groups. There are none if the file
    /// has just one series.
    pub fn series(&self) -> Vec<String> {
        let names = match (self.only_sheet(), self.across()) {
            (Some(sheet), Some(across)) => across.names(sheet),
            (Some(sheet), None) => Groups::evident(sheet).map(|groups| groups.names).unwrap_or_default(),
            (None, _) => self.part_names(),
        };
        if names.len() > 1 { names } else { Vec::new() }
    }

    /// Whether the series are outlines or lines on a map, and not tables.
    pub fn has_shapes(&self) -> bool {
        self.parts.iter().all(|part| match &part.data {
            Data::Sheet(sheet) => sheet.is_shape,
            Data::Outline(_) => true,
            Data::Damaged(..) => false,
        })
    }

    /// Whether single places, such as waypoints, were passed over for the file's lines.
    pub fn has_unread_places(&self) -> bool {
        self.parts.iter().any(|part| part.has_places_beside)
    }

    /// The columns of the first series.
    pub fn headings(&self) -> Vec<Heading> {
        match self.parts[0].sheet() {
            Some(sheet) if self.across().is_none() => sheet.headings(),
            _ => ["x", "y"].map(|name| Heading { label: name.into(), has_values: true }).into(),
        }
    }

    /// Reads one of [`Self::series`], with two of [`Self::headings`] or else the best two.
    pub fn read(&self, series: Option<usize>, columns: Option<[usize; 2]>) -> Result<Reading> {
        match series.and_then(|index| self.parts.get(index)).filter(|_| self.parts.len() > 1) {
            Some(part) => read_part(part, Columns::Picked(columns)),
            None => self.read_as(series.map(Series::Index), Columns::Picked(columns)),
        }
    }

    fn across(&self) -> Option<Across> {
        self.only_sheet().and_then(Across::find).filter(|across| across.is_certain)
    }
}
