//! What every reader gives: the file's shapes or tables, each with a name.

use super::ParseError;
use super::error::Result;
use super::svg::Outline;
use super::table::{MAX_CELLS, Sheet};
use super::text::distinct;

/// Each part takes some memory however small it is, so their number has a limit of its own.
pub(super) const MAX_PARTS: usize = 200_000;

pub(super) struct FilePart {
    pub name: String,
    /// Another name that picks it, such as the `id` of a shape that has a label. It can be empty.
    pub alias: String,
    pub is_closed: bool,
    pub data: Data,
    pub claim: Claim,
    /// Whether it is so small that it may be settings, such as the ranges of two axes.
    pub is_few: bool,
    /// Whether single places, such as waypoints, stood beside it and were passed over.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only the page says what is left out"))]
    pub has_places_beside: bool,
}

/// What shows a table in JSON to be the data, from the least to the most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Claim {
    Plain,
    /// It has columns called x and y, or longitude and latitude.
    Axes,
    /// It stands under a key such as `data`, or is GeoJSON.
    Named,
    /// It stands under the key `points`.
    Points,
    /// It has the columns that the caller names.
    Asked,
}

pub(super) enum Data {
    Sheet(Sheet),
    Outline(Outline),
    /// A table in JSON that cannot be read, and its number of rows. The error is given unless another is chosen.
    Damaged(ParseError, usize),
}

impl FilePart {
    pub fn new(data: Data, is_closed: bool) -> Self {
        let (name, alias) = Default::default();
        Self { name, alias, is_closed, data, claim: Claim::Plain, is_few: false, has_places_beside: false }
    }

    pub fn whole(sheet: Sheet) -> Self {
        Self::new(Data::Sheet(sheet), false)
    }

    pub fn sheet(&self) -> Option<&Sheet> {
        if let Data::Sheet(sheet) = &self.data { Some(sheet) } else { None }
    }

    pub fn rows(&self) -> usize {
        if let Data::Damaged(_, rows) = self.data { rows } else { self.sheet().map_or(0, Sheet::len) }
    }

    fn cells(&self) -> usize {
        self.sheet().map_or(0, |sheet| sheet.table.cells())
    }
}

/// Gathers parts, and sees that each has a name of its own.
#[derive(Default)]
pub(super) struct Parts {
    pub all: Vec<FilePart>,
    cells: usize,
}

impl Parts {
    /// Without a `name`, the part is called by its `kind` and its place, as in "path 2".
    pub fn add(&mut self, name: &str, kind: &str, part: FilePart) -> Result<()> {
        self.cells += part.cells();
        if self.all.len() == MAX_PARTS || self.cells > MAX_CELLS {
            return Err(ParseError::over_limit("shapes than the limit of 200,000, or cells than 33 million"));
        }
        super::preallocate::keep_ahead(self.all.len(), 2048);
        let name =
            if name.trim().is_empty() { format!("{kind} {}", self.all.len() + 1) } else { shortened(name) };
        self.all.push(FilePart { name, ..part });
        Ok(())
    }

    /// Takes back all but the first `length` parts.
    pub fn truncate(&mut self, length: usize) {
        self.cells -= self.all.drain(length..).map(|part| part.cells()).sum::<usize>();
    }

    /// The second part of one name is called "name (2)", and so on.
    pub fn finish(mut self) -> Vec<FilePart> {
        let (names, name_of_part) = distinct(&mut self.all.iter().map(|part| part.name.as_str()));
        let mut counts = vec![0_usize; names.len()];
        for (part, name) in self.all.iter_mut().zip(name_of_part) {
            counts[name] += 1;
            if counts[name] > 1 {
                part.name = format!("{} ({})", part.name, counts[name]);
            }
        }
        self.all
    }
}

/// A name cut to a length that many parts can afford to share.
pub(super) fn shortened(name: &str) -> String {
    name.trim().chars().take(200).collect()
}
