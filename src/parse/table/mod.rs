//! Tables. Every format but SVG ends up as a [`Table`] of cells, and a [`Sheet`] reads points from that.
//!
//! For text in rows, `delimited` finds the separator and `cut` makes the cells. Then `layout` tells the data from its
//! `header` and `notes` by what the `body` looks like, and `axis` knows a header of years. `leftovers` and
//! `split_numbers` check the result, and `airfoil` reorders a wing's two sides.
//!
//! A `sheet` reads a `column`, or several `date_columns` as one, with the help of their `names`.

mod airfoil;
pub(super) mod axis;
mod body;
mod column;
mod cut;
mod date_columns;
pub(super) mod delimited;
mod header;
mod layout;
mod leftovers;
pub(super) mod names;
mod notes;
mod sheet;
mod split_numbers;

pub(super) use sheet::{Sheet, find_column};

use super::ParseError;
use super::cell::Kind;
use super::error::Result;
use super::text::{FileText, is_comment};
use crate::MAX_POINTS;

/// The most rows that a table can have. There is room for titles and notes, since the exact limit is on the points.
pub(super) const MAX_ROWS: usize = MAX_POINTS + 1000;
/// A file within the size limit has more cells than this only if most of them are empty.
pub(super) const MAX_CELLS: usize = super::MAX_FILE_SIZE / 2;

/// A series can run across a table, so its columns have the same limit as its rows.
pub(super) fn limit_width(width: usize) -> Result<()> {
    if width > MAX_ROWS { Err(ParseError::over_limit("columns than the limit of 5,000,000")) } else { Ok(()) }
}

/// How the cells were set apart, which bears on how to read them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum CellFormat {
    Delimited(u8),
    /// By white space.
    Spaces,
    /// By the grammar of a format such as JSON, so that every row is known to be data.
    Exact,
}

/// Rows of trimmed cells.
pub(super) struct Table {
    pub format: CellFormat,
    pub source: FileText,
    /// The text of the cells that the source does not hold as they are, such as those with escapes.
    extra: String,
    /// Where each cell starts and ends. Offsets past the end of the source continue into `extra`.
    spans: Vec<[u32; 2]>,
    kinds: Vec<Kind>,
    rows: Vec<RowSpan>,
    /// The first cell of the row that is being added.
    open_row: u32,
}

#[derive(Clone, Copy)]
struct RowSpan {
    /// Where the row starts in the source.
    offset: u32,
    first_cell: u32,
    width: u32,
}

impl Table {
    pub fn new(source: &FileText, format: CellFormat) -> Self {
        Self::with_capacity(source, format, 0)
    }

    /// A table with room for about so many cells.
    pub fn with_capacity(source: &FileText, format: CellFormat, cells: usize) -> Self {
        let (cells, rows) = (cells.min(MAX_CELLS + 1), Vec::with_capacity((cells / 2).min(MAX_ROWS + 1)));
        let (spans, kinds) = (Vec::with_capacity(cells), Vec::with_capacity(cells));
        Self { format, source: source.clone(), extra: String::new(), spans, kinds, rows, open_row: 0 }
    }

    /// Adds a cell to the row that the next `end_row` ends.
    pub fn push_cell(&mut self, cell: &str) -> Kind {
        let cell = tidy(cell);
        let start =
            self.source.offset_of(cell).filter(|&start| start < self.source.len()).unwrap_or_else(|| {
                self.extra.push_str(cell);
                self.source.len() + self.extra.len() - cell.len()
            });
        self.spans.push([start as u32, (start + cell.len()) as u32]);
        let kind = Kind::of(cell);
        self.kinds.push(kind);
        kind
    }

    /// Notes that the last cell is code.
    pub fn mark_as_code(&mut self) {
        self.kinds.last_mut().into_iter().for_each(|kind| *kind = Kind::Code);
    }

    /// Ends a row. `place` is a slice of the source that starts where the row does.
    pub fn end_row(&mut self, place: &str) -> Result<()> {
        let first_cell = std::mem::replace(&mut self.open_row, self.spans.len() as u32);
        let offset = self.source.offset_of(place).unwrap_or(0) as u32;
        self.rows.push(RowSpan { offset, first_cell, width: self.open_row - first_cell });
        if self.rows.len() > MAX_ROWS {
            return Err(ParseError::too_many_rows());
        }
        if self.spans.len() > MAX_CELLS {
            return Err(ParseError::over_limit("cells than the limit of 33 million"));
        }
        limit_width((self.open_row - first_cell) as usize)
    }

    pub fn push_row(&mut self, place: &str, cells: &[&str]) -> Result<()> {
        cells.iter().for_each(|cell| _ = self.push_cell(cell));
        self.end_row(place)
    }

    /// Takes back the cells that were added since the last row ended, if they are all blank.
    fn drop_blank_row(&mut self) -> bool {
        let first = self.open_row as usize;
        let is_blank = self.spans[first..].iter().all(|[start, end]| start == end);
        if is_blank {
            self.spans.truncate(first);
            self.kinds.truncate(first);
        }
        is_blank
    }

    /// Keeps only the rows that pass a test, which is given each row's index too.
    fn retain(&mut self, test: impl Fn(usize, Row) -> bool) {
        let mut index = 0..;
        let mut rows = std::mem::take(&mut self.rows);
        rows.retain(|&span| test(index.next().unwrap_or(0), Row { table: self, span }));
        self.rows = rows;
    }

    /// An error on the line where a slice of the source starts.
    pub fn error(&self, place: &str, message: &str) -> ParseError {
        self.source.error(place, message)
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn cells(&self) -> usize {
        self.spans.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        Row { table: self, span: self.rows[index] }
    }

    /// Whether a row has the same cell in a column as the row above it.
    pub fn repeats(&self, row: usize, column: usize) -> bool {
        self.row(row).cell(column) == self.row(row - 1).cell(column)
    }

    pub fn get(&self, index: usize) -> Option<Row<'_>> {
        (index < self.len()).then(|| self.row(index))
    }

    pub fn rows(&self) -> impl ExactSizeIterator<Item = Row<'_>> + DoubleEndedIterator + Clone {
        self.rows.iter().map(|&span| Row { table: self, span })
    }
}

/// Takes the white space and the quotation marks from around a cell.
fn tidy(cell: &str) -> &str {
    if let [b'('..=b'~', .., b'('..=b'~'] = cell.as_bytes() {
        return cell;
    }
    let cell = cell.trim();
    ['"', '\''].iter().find_map(|&mark| cell.strip_prefix(mark)?.strip_suffix(mark)).map_or(cell, str::trim)
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    table: &'a Table,
    span: RowSpan,
}

impl<'a> Row<'a> {
    pub fn width(self) -> usize {
        self.span.width as usize
    }

    /// A cell that the row stops short of is empty.
    pub fn cell(self, column: usize) -> &'a str {
        if column >= self.width() {
            return "";
        }
        let Table { source, extra, spans, .. } = self.table;
        let [start, end] = spans[self.span.first_cell as usize + column].map(|offset| offset as usize);
        if start < source.len() {
            &source[start..end]
        } else {
            &extra[start - source.len()..end - source.len()]
        }
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    pub fn kinds(self) -> &'a [Kind] {
        &self.table.kinds[self.span.first_cell as usize..][..self.width()]
    }

    pub fn kind(self, column: usize) -> Kind {
        if column < self.width() {
            self.table.kinds[self.span.first_cell as usize + column]
        } else {
            Kind::Empty
        }
    }

    fn has_values(self, least: usize) -> bool {
        self.kinds().iter().filter(|kind| kind.is_value()).count() >= least
    }

    fn index(self) -> usize {
        self.table.rows.partition_point(|span| span.first_cell < self.span.first_cell)
    }

    fn above(self) -> Option<Self> {
        self.table.get(self.index().checked_sub(1)?)
    }

    /// The source from the start of this row onwards.
    pub fn place(self) -> &'a str {
        &self.table.source[self.span.offset as usize..]
    }

    /// The line where this row starts.
    fn line(self) -> &'a str {
        self.place().lines().next().unwrap_or_default()
    }

    pub fn error(self, message: &str) -> ParseError {
        self.table.source.error(self.place(), message)
    }

    /// Whether it starts as a comment does. A label such as `#12` does too, so this alone settles nothing.
    fn may_be_comment(self) -> bool {
        if !matches!(self.kind(0), Kind::Text | Kind::Spoiled) {
            return false;
        }
        let first = self.cell(0);
        // A spreadsheet's errors, such as #DIV/0!, stand where a value should.
        let is_error = first.ends_with(['!', '?']) && !first.contains(|c: char| c.is_ascii_lowercase());
        !is_error && is_comment(first)
    }

    /// A row that starts like a comment is data only if its mark is part of a label, as in `#12,3,4`.
    fn is_comment(self) -> bool {
        let is_label = |first: &str| matches!(first.as_bytes(), [_, next, ..] if next.is_ascii_digit() || !first.contains(' '));
        self.may_be_comment() && !(is_label(self.cell(0)) && self.has_values(1))
    }
}
