//! From a file, as people really save it, to points.
//!
//! There are three steps, and only the last chooses anything.
//!
//! 1. `oversize` refuses what is too large, `decode` gives `text`, and `recognise` tells the format by how that begins.
//!    `unread` names the formats that are not read.
//! 2. That format's reader, which is `table`, `literal`, `list`, `geo` or `svg`, gives a `part` for each table or shape.
//!    Whatever it can neither read nor account for is an `error`. The readers share `cell` for values, `xml` for markup
//!    and `preallocate` for memory.
//! 3. `choose` makes a `reading` of the series and the columns that are asked for, or else of the evident ones.

mod cell;
mod choose;
mod decode;
mod error;
mod geo;
mod list;
mod literal;
mod oversize;
mod part;
mod preallocate;
mod reading;
mod recognise;
mod svg;
mod table;
#[cfg(all(test, feature = "page"))]
mod tests;
mod text;
mod unread;
mod xml;

pub(crate) use choose::Document;
#[cfg(feature = "page")]
pub(crate) use choose::Heading;
pub use error::ParseError;
pub(crate) use reading::{Quantity, ROW_NUMBER, Reading, Space};
#[cfg(feature = "page")]
pub(crate) use svg::artwork::{Artwork, PaintedShape};

/// The most bytes that [`parse_points`] accepts: 64 MB.
pub const MAX_FILE_SIZE: usize = 64 * 1024 * 1024;

/// A column of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column<'a> {
    /// By its header or JSON key, in any case, and with or without its unit.
    Name(&'a str),
    /// By its place, counted from 0.
    Index(usize),
}

/// One of a file's shapes, one row of a table whose series run across, or one group of a long table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Series<'a> {
    /// By its name or label, in any case.
    Name(&'a str),
    /// By its place, counted from 0.
    Index(usize),
}

/// Reads points from a table, JSON, GeoJSON, GPX, KML, WKT, SVG, or a list pasted from Python, R or MATLAB.
///
/// Without `columns` it takes those named x and y, or else the first two that hold data. A date is read as
/// milliseconds since 1970, in UTC unless it says otherwise, and a place as `[longitude, latitude]`. An empty cell
/// is NaN.
///
/// ```
/// let points = throughline::parse_points("Zeit;Höhe\n0;1,5\n2;3,25\n", None)?;
/// assert_eq!(points, [[0.0, 1.5], [2.0, 3.25]]);
/// # Ok::<(), throughline::ParseError>(())
/// ```
///
/// # Errors
///
/// It fails if the file is too large, damaged or ambiguous, or lacks one of `columns`. It also fails if the file has
/// several shapes, or several rows that run across. The error then lists them, for [`parse_series`].
pub fn parse_points(
    file: impl AsRef<[u8]>,
    columns: Option<[Column; 2]>,
) -> Result<Vec<[f64; 2]>, ParseError> {
    read_points(file.as_ref(), Request { series: None, columns })
}

/// Reads one series of a file that has several, as [`parse_points`] reads a whole file.
///
/// ```
/// use throughline::{Series, parse_series};
///
/// let file = "Country,2001,2002,2003\nAland,11,12,13\nBorland,21,22,23\n";
/// let points = parse_series(file, Series::Name("Borland"), None)?;
/// assert_eq!(points, [[2001.0, 21.0], [2002.0, 22.0], [2003.0, 23.0]]);
/// # Ok::<(), throughline::ParseError>(())
/// ```
///
/// # Errors
///
/// It fails if the file is too large, damaged or ambiguous, or lacks `series` or one of `columns`.
pub fn parse_series(
    file: impl AsRef<[u8]>,
    series: Series,
    columns: Option<[Column; 2]>,
) -> Result<Vec<[f64; 2]>, ParseError> {
    read_points(file.as_ref(), Request { series: Some(series), columns })
}

fn read_points(file: &[u8], request: Request) -> Result<Vec<[f64; 2]>, ParseError> {
    Ok(Document::open(file, request)?
        .read_as(request.series, choose::Columns::Asked(request.columns))?
        .points)
}

/// What the caller asks for. The readers see it too, since the names in it show which row is a header, and which lists
/// are columns.
#[derive(Clone, Copy, Default)]
pub(crate) struct Request<'a> {
    series: Option<Series<'a>>,
    columns: Option<[Column<'a>; 2]>,
}

impl<'a> Request<'a> {
    fn column_names(self) -> Option<[&'a str; 2]> {
        if let Some([Column::Name(x), Column::Name(y)]) = self.columns { Some([x, y]) } else { None }
    }
}

/// An SVG picture with its colours. Any other file gives `None`, and is for [`Document::open`].
#[cfg(feature = "page")]
pub(crate) fn read_artwork(bytes: &[u8]) -> Result<Option<Artwork>, ParseError> {
    if memchr::memmem::find(bytes, b"<svg").is_none() {
        return Ok(None);
    }
    let source = decode::decode(bytes)?;
    match recognise::recognise(&source) {
        (recognise::Format::Markup, text) => svg::artwork::read(&source, text).map(Some),
        _ => Ok(None),
    }
}

/// A date that can be read only one way, as milliseconds since 1970.
#[cfg(feature = "page")]
pub(crate) fn read_date(text: &str) -> Option<f64> {
    match cell::date::read(text.trim())? {
        [Some(day_first), Some(month_first)] => (day_first == month_first).then_some(day_first),
        [day_first, month_first] => day_first.or(month_first),
    }
}
