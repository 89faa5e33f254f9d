//! An open file, and which of its series and columns are picked.

use crate::parse::{Document, Heading, Request};
use std::rc::Rc;

/// A chart shows at most this many lines, since more colours cannot be told apart.
pub(crate) const MAX_SERIES: usize = 12;

/// A file that stays open, so that others of its series or columns can be picked.
pub(crate) struct OpenFile {
    pub(super) document: Document,
    /// Without its extension.
    pub name: String,
    /// In bytes.
    pub size: usize,
    /// Each name, with the document's series that have it. The islands of a country all have the country's.
    pub series: Vec<(String, Vec<usize>)>,
    /// Whether the series are shapes, of which any number can be drawn.
    pub has_shapes: bool,
    pub headings: Vec<Heading>,
}

/// What was picked from a file.
#[derive(Clone)]
pub(crate) struct Choice {
    pub file: Rc<OpenFile>,
    /// Indices of the file's series, if it has any.
    pub series: Vec<usize>,
    /// Indices of its headings. Without them the reader chooses.
    pub x: Option<usize>,
    pub ys: Vec<usize>,
    /// Whether the rows are put in order along x.
    pub sorts: bool,
    /// Whether the rows are out of order, so that sorting is worth offering.
    pub can_sort: bool,
}

/// "Japan" for "Japan (2)", which is what the reader calls the second shape of that name.
fn without_count(name: &str) -> &str {
    let parts = name.strip_suffix(')').and_then(|start| start.rsplit_once(" ("));
    parts.filter(|(_, count)| count.parse::<usize>().is_ok()).map_or(name, |(name, _)| name)
}

impl Choice {
    /// As many of a file's series as can be drawn, in the columns that the reader prefers.
    pub fn all_of(bytes: &[u8], name: &str) -> Result<Self, String> {
        let document = Document::open(bytes, Request::default()).map_err(|error| error.to_string())?;
        let (has_shapes, mut series) = (document.has_shapes(), Vec::<(String, Vec<usize>)>::new());
        for (index, name) in document.series().into_iter().enumerate() {
            match series.last_mut() {
                Some((last, parts)) if has_shapes && last == without_count(&name) => parts.push(index),
                _ => series.push((name, vec![index])),
            }
        }
        let picked = (0..series.len()).take(if has_shapes { usize::MAX } else { MAX_SERIES }).collect();
        let headings = document.headings();
        let file = Rc::new(OpenFile {
            name: name.into(),
            size: bytes.len(),
            series,
            has_shapes,
            headings,
            document,
        });
        Ok(Self { file, series: picked, x: None, ys: Vec::new(), sorts: false, can_sort: false })
    }

    /// Whether every series or every y column has been unticked.
    pub fn is_empty(&self) -> bool {
        (self.series.is_empty() && !self.file.series.is_empty()) || (self.x.is_some() && self.ys.is_empty())
    }

    /// Whether there are other columns to pick.
    pub fn has_columns(&self) -> bool {
        let usable = self.file.headings.iter().filter(|heading| heading.has_values).count();
        usable > 2 || self.x.is_some_and(|x| x >= self.file.headings.len())
    }
}
