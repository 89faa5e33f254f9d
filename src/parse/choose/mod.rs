//! Chooses one series and two columns from what has been read. What the caller asks for comes before any guess.
//!
//! `contest` finds the data among the tables of some JSON. Within one table, the series are rows that run `across`, or
//! `groups` of rows. `columns` picks x and y, and `skipped_columns` checks what that passes over. `picking` lists the
//! choices for the page.

mod across;
mod columns;
mod contest;
mod groups;
#[cfg(feature = "page")]
mod picking;
mod skipped_columns;

#[cfg(feature = "page")]
pub(crate) use picking::Heading;

use super::error::{Result, choices, quote};
use super::part::{Data, FilePart};
use super::reading::{Quantity, ROW_NUMBER, Reading, Space};
use super::table::{Sheet, find_column, names};
use super::{Column, MAX_FILE_SIZE, ParseError, Request, Series, decode, oversize, recognise};
use across::Across;
use groups::Groups;

/// A file's shapes or tables. There is at least one.
pub(crate) struct Document {
    parts: Vec<FilePart>,
}

/// Which two columns to read.
#[derive(Clone, Copy)]
pub(super) enum Columns<'a> {
    /// Those that a caller of the library asks for, or the best two.
    Asked(Option<[Column<'a>; 2]>),
    /// Those picked among the headings, or the best two, where row numbers can serve as x.
    #[cfg_attr(not(feature = "page"), allow(dead_code, reason = "only the page has pickers"))]
    Picked(Option<[usize; 2]>),
}

impl Document {
    pub fn open(bytes: &[u8], request: Request) -> Result<Self> {
        if bytes.len() <= MAX_FILE_SIZE && oversize::has_too_many_rows(bytes) {
            return Err(ParseError::too_many_rows());
        }
        let parts = recognise::read(&decode::decode(bytes)?, request)?;
        Ok(Self { parts: contest::contenders(parts, request.series)? })
    }

    /// The table of a file that has nothing else.
    fn only_sheet(&self) -> Option<&Sheet> {
        self.parts[0].sheet().filter(|_| self.parts.len() == 1)
    }

    fn part_names(&self) -> Vec<String> {
        self.parts.iter().map(|part| part.name.clone()).collect()
    }

    pub(super) fn read_as(&self, series: Option<Series>, columns: Columns) -> Result<Reading> {
        let alias = |name: &str| self.parts.iter().position(|part| part.alias == name && !name.is_empty());
        let picked = pick(&self.part_names(), series, &alias);
        let part = match (picked, self.only_sheet()) {
            (Ok(index), None) => &self.parts[index],
            (Err(error), None) => return Err(error),
            // The name of a file's only table leaves no choice to be made within it.
            (Ok(_), Some(sheet)) if matches!(series, Some(Series::Name(_))) => {
                return self.read_table(sheet, None, columns);
            }
            (_, Some(sheet)) => return self.read_table(sheet, series, columns),
        };
        read_part(part, columns)
    }

    /// Reads a file's only table, whose series may be its rows or groups of them.
    fn read_table(&self, sheet: &Sheet, series: Option<Series>, columns: Columns) -> Result<Reading> {
        // A caller who asks for columns and no series takes the table as it stands.
        let is_meant = |across: &Across| match columns {
            Columns::Asked(asked) => {
                series.is_some()
                    || (across.is_certain && asked.is_none_or(|asked| across.is_needed_for(sheet, asked)))
            }
            Columns::Picked(_) => across.is_certain,
        };
        if let Some(across) = Across::find(sheet).filter(is_meant) {
            let names = across.names(sheet);
            // Where the rows are the variables, the one that is asked for as y, or is called so, needs no picking.
            let y = if let Columns::Asked(Some([_, Column::Name(name)])) = columns { name } else { "y" };
            let series = series.or(names::place_of(&names, y).map(Series::Index));
            let index = pick(&names, series, &|name| across.labelled(sheet, name))?;
            return read_sheet(&across.turn(sheet, index, &names[index])?, columns);
        }
        let mut reading = Reading { is_closed: self.parts[0].is_closed, ..read_sheet(sheet, columns)? };
        let Some(series) = series else { return Ok(reading) };
        let has_name = |groups: &Groups| matches!(series, Series::Name(name) if names::place_of(&groups.names, name).is_some());
        let likeliest = Groups::likeliest(sheet);
        let groups = if likeliest.as_ref().is_some_and(has_name) {
            likeliest
        } else {
            Groups::candidates(sheet).find(has_name).or(likeliest)
        };
        match groups {
            Some(groups) => groups.keep(pick(&groups.names, Some(series), &|_| None)?, &mut reading.points),
            None => drop(pick(&self.part_names(), Some(series), &|_| None)?),
        }
        if reading.columns[0] == ROW_NUMBER {
            reading.points.iter_mut().enumerate().for_each(|(row, point)| point[0] = row as f64);
        }
        Ok(reading)
    }
}

fn read_part(part: &FilePart, columns: Columns) -> Result<Reading> {
    let reading = match &part.data {
        Data::Sheet(sheet) => read_sheet(sheet, columns)?,
        Data::Outline(outline) => outline.reading(axes(columns)?, matches!(columns, Columns::Picked(_))),
        Data::Damaged(error, _) => return Err(error.clone()),
    };
    Ok(Reading { is_closed: part.is_closed, ..reading })
}

/// The index of a series among `names`, or else by `alias`. It need not be given if there is just one.
fn pick(names: &[String], series: Option<Series>, alias: &dyn Fn(&str) -> Option<usize>) -> Result<usize> {
    let (found, asked) = match series {
        None => ((names.len() == 1).then_some(0), None),
        Some(Series::Index(index)) => ((index < names.len()).then_some(index), Some(index.to_string())),
        Some(Series::Name(name)) => (names::place_of(names, name).or_else(|| alias(name)), Some(quote(name))),
    };
    found.ok_or_else(|| {
        let (count, listed) = (names.len(), choices(names));
        let message = match asked {
            Some(asked) if names == [""] => {
                format!("series is {asked}, but the file has just one series: leave it out, or use columns")
            }
            Some(asked) => {
                format!("series is {asked}, which the file lacks: use {listed}an index below {count}")
            }
            None => format!("the file has {count} series: set series to {listed}an index below {count}"),
        };
        ParseError::whole(&message).out_of_range()
    })
}

/// Which of a shape's two coordinates to give as x, and which as y.
fn axes(columns: Columns) -> Result<[usize; 2]> {
    let find = |column| find_column(&["x".into(), "y".into()], 2, column);
    match columns {
        Columns::Asked(Some([x, y])) => Ok([find(x)?, find(y)?]),
        Columns::Picked(Some([x, y])) => Ok([find(Column::Index(x))?, find(Column::Index(y))?]),
        _ => Ok([0, 1]),
    }
}

fn read_sheet(sheet: &Sheet, columns: Columns) -> Result<Reading> {
    let columns = match columns {
        _ if sheet.len() == 0 => [0, 1],
        Columns::Asked(Some([x, y])) => [sheet.require(x)?, sheet.require(y)?],
        Columns::Picked(Some(picked)) => picked,
        _ => sheet.choose(matches!(columns, Columns::Picked(_)))?,
    };
    let points = sheet.points(columns)?;
    let mut quantities = columns.map(|column| sheet.quantity(column));
    let mut space = Space::Table;
    if quantities == [Quantity::Longitude, Quantity::Latitude] {
        // GeoJSON and WKT also carry projected coordinates, which are metres rather than degrees.
        match points.iter().any(|[x, y]| x.abs() > 360.0 || y.abs() > 90.0) {
            true => quantities = [Quantity::Number; 2],
            false => space = Space::Geographic,
        }
    }
    let names = columns.map(|column| Some(sheet.name(column).to_owned()).filter(|name| !name.is_empty()));
    Ok(Reading { points, columns, names, quantities, space, is_closed: false, handles: None })
}
