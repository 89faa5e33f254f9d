//! An open file, and which of its series and columns are picked.

use crate::parse::{Document, Heading, Request};
use std::rc::Rc;

/// A file that stays open, so that another of its series or columns can be picked.
pub(crate) struct OpenFile {
    pub(super) document: Document,
    /// In bytes.
    pub size: usize,
    pub series: Vec<String>,
    /// Whether its series are groups of one table's rows, which can also be drawn together.
    pub is_long_table: bool,
    pub headings: Vec<Heading>,
}

/// What was picked from a file, and what to say about it.
#[derive(Clone)]
pub(crate) struct Choice {
    pub file: Rc<OpenFile>,
    /// `None` is the whole file.
    pub series: Option<usize>,
    pub columns: Option<[usize; 2]>,
    pub summary: String,
    /// Why it opened in the way that it did. It is empty once the visitor has chosen another.
    pub reason: &'static str,
}

impl Choice {
    /// The first series of a file, in the columns that the reader prefers.
    pub fn first_of(bytes: &[u8]) -> Result<Self, String> {
        let document = Document::open(bytes, Request::default()).map_err(|error| error.to_string())?;
        let file = Rc::new(OpenFile {
            size: bytes.len(),
            series: document.series(),
            is_long_table: document.is_long_table(),
            headings: document.headings(),
            document,
        });
        let series = (!file.series.is_empty()).then_some(0);
        Ok(Self { file, series, columns: None, summary: String::new(), reason: "" })
    }

    /// Whether there are other columns to pick.
    pub fn has_columns(&self) -> bool {
        self.file.headings.len() > 2 || self.columns.is_some_and(|[x, _]| x >= self.file.headings.len())
    }
}
