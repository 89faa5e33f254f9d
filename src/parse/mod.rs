//! From a file, as people really save it, to points.
//!
//! `decode` gives text; `json`, `list` or `delimited` cuts it into a `table` of cells; `layout` finds the header
//! and the data; `sheet` chooses two columns; `column` reads their numbers or dates.

mod column;
mod date;
mod decode;
mod delimited;
mod json;
mod layout;
mod list;
mod number;
mod sheet;
mod table;

pub(crate) use sheet::Sheet;

/// The most bytes that [`parse_points`] accepts: 64 MB.
pub const MAX_FILE_SIZE: usize = 64 * 1024 * 1024;

/// A column of a file.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Column<'a> {
    /// By its header or JSON key, in any case.
    Name(&'a str),
    /// By its place, counted from 0.
    Index(usize),
}

/// Why a file could not be read. Its text names the cause and the line, and says what to do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ParseError {
    line: Option<usize>,
    message: String,
    /// Whether a limit or a choice of column is at fault, rather than the content.
    pub(crate) is_out_of_range: bool,
}

impl ParseError {
    /// The line at fault, counted from 1, unless the fault is in the file as a whole.
    pub fn line(&self) -> Option<usize> {
        self.line
    }

    fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), message: message.into(), is_out_of_range: false }
    }

    fn whole(message: impl Into<String>) -> Self {
        Self { line: None, ..Self::at(0, message) }
    }

    fn out_of_range(message: impl Into<String>) -> Self {
        Self { is_out_of_range: true, ..Self::whole(message) }
    }

    pub(crate) fn too_large() -> Self {
        Self::out_of_range("the file is over the limit of 64 MB: thin it, or split it")
    }
}

impl std::fmt::Display for ParseError {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.line.map_or(Ok(()), |line| write!(f, "line {line}: "))?;
        f.write_str(&self.message)
    }
}

impl std::error::Error for ParseError {}

/// A cell as a message shows it.
fn quote(cell: &str) -> String {
    let shown: String = cell.chars().take(40).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("\"{shown}{}\"", if cell.chars().nth(40).is_some() { "…" } else { "" })
}

/// Reads points from CSV, TSV, whitespace-separated text, an SVG `points` list or JSON.
///
/// Without `columns` it takes those named x and y, or else the first two that hold numbers or dates. A date is
/// read as milliseconds since 1970, in UTC unless it says otherwise. An empty cell is NaN.
///
/// ```
/// let points = throughline::parse_points("Zeit;Höhe\n0;1,5\n2;3,25\n", None)?;
/// assert_eq!(points, [[0.0, 1.5], [2.0, 3.25]]);
/// # Ok::<(), throughline::ParseError>(())
/// ```
pub fn parse_points(
    file: impl AsRef<[u8]>,
    columns: Option<[Column; 2]>,
) -> Result<Vec<[f64; 2]>, ParseError> {
    let sheet = Sheet::read(file.as_ref(), columns)?;
    if sheet.is_empty() { Ok(Vec::new()) } else { sheet.points(sheet.choose(columns)?) }
}
