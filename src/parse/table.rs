//! Rows of trimmed cells, whatever the file's format was.

use super::ParseError;
use crate::MAX_POINTS;

/// How the cells were set apart, which bears on how to read them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Format {
    Delimited(u8),
    /// By any run of white space.
    Spaces,
    /// By two spaces or more, so that a cell can hold single ones.
    Aligned,
    /// JSON or a list of points. Every row is data, but for a first row of keys.
    Exact {
        has_keys: bool,
    },
}

pub(super) struct Table {
    pub format: Format,
    /// Every cell, one after another, and where each ends.
    text: String,
    ends: Vec<u32>,
    /// Each row's line, and the number of cells up to its end.
    rows: Vec<(u32, u32)>,
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    pub line: usize,
    text: &'a str,
    /// The start of the first cell, then the end of each.
    bounds: &'a [u32],
}

impl Table {
    pub fn new(format: Format) -> Self {
        Self { format, text: String::new(), ends: vec![0], rows: Vec::new() }
    }

    pub fn push<S: AsRef<str>>(
        &mut self,
        line: usize,
        cells: impl IntoIterator<Item = S>,
    ) -> Result<(), ParseError> {
        for cell in cells {
            let cell = cell.as_ref().trim();
            let unquoted = ['"', '\''].iter().find_map(|&mark| cell.strip_prefix(mark)?.strip_suffix(mark));
            self.text.push_str(unquoted.map_or(cell, str::trim));
            self.ends.push(self.text.len() as u32);
        }
        self.rows.push((line as u32, self.ends.len() as u32 - 1));
        // A little room is left for titles and headers. The exact limit is checked on the points.
        if self.rows.len() > MAX_POINTS + 1000 { Err(too_many_rows()) } else { Ok(()) }
    }

    pub fn len(&self) -> usize {
        self.rows.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        let start = index.checked_sub(1).map_or(0, |before| self.rows[before].1);
        let (line, end) = self.rows[index];
        Row { line: line as usize, text: &self.text, bounds: &self.ends[start as usize..=end as usize] }
    }

    pub fn rows_below(&self, line: usize) -> impl Iterator<Item = Row<'_>> {
        self.rows_from(self.rows.partition_point(|&(own, _)| own as usize <= line))
    }

    pub fn rows_from(&self, start: usize) -> impl Iterator<Item = Row<'_>> + Clone {
        (start..self.len()).map(|index| self.row(index))
    }
}

pub(super) fn too_many_rows() -> ParseError {
    ParseError::out_of_range("the file has more rows than the limit of 5,000,000: thin it, or split it")
}

impl<'a> Row<'a> {
    pub fn width(self) -> usize {
        self.bounds.len() - 1
    }

    /// A cell that the row stops short of is empty.
    pub fn cell(self, column: usize) -> &'a str {
        if column < self.width() {
            &self.text[self.bounds[column] as usize..self.bounds[column + 1] as usize]
        } else {
            ""
        }
    }

    pub fn cells(self) -> impl Iterator<Item = &'a str> + Clone {
        (0..self.width()).map(move |column| self.cell(column))
    }

    /// Whether it starts as a comment does. A label such as `#12` does too, so this alone settles nothing.
    pub fn may_be_comment(self) -> bool {
        let first = self.cell(0);
        // A spreadsheet's errors, such as #DIV/0!, stand where a value should.
        let is_error =
            first == "#N/A" || (first.ends_with(['!', '?']) && !first.contains(char::is_lowercase));
        !is_error && ["#", "%", "//", "```"].iter().any(|mark| first.starts_with(mark))
    }
}

/// Counts lines up to offsets that only grow.
pub(super) struct Lines<'a> {
    text: &'a [u8],
    offset: usize,
    line: usize,
}

impl<'a> Lines<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1 }
    }

    pub fn at(&mut self, offset: usize) -> usize {
        self.line += self.text[self.offset..offset].iter().filter(|&&byte| byte == b'\n').count();
        self.offset = offset;
        self.line
    }

    /// The line of a slice of the text.
    pub fn of(&mut self, part: &str) -> usize {
        self.at(part.as_ptr() as usize - self.text.as_ptr() as usize)
    }
}
