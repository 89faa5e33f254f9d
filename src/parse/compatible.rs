//! The view of a file as one sheet, which the page's import uses.

use super::{Column, Document, ParseError};

pub(crate) struct Sheet {
    document: Document,
    labels: Vec<String>,
    /// The columns that mostly hold numbers or dates.
    pub numeric: Vec<usize>,
}

impl Sheet {
    pub fn read(bytes: &[u8], wanted: Option<[Column; 2]>) -> Result<Self, ParseError> {
        let document = Document::open(bytes, wanted)?;
        let headings = document.headings();
        let numeric = (0..headings.len()).filter(|&column| headings[column].has_values).collect();
        Ok(Self { document, numeric, labels: headings.into_iter().map(|heading| heading.label).collect() })
    }

    pub fn width(&self) -> usize {
        self.labels.len()
    }

    pub fn name(&self, column: usize) -> Option<&str> {
        self.labels.get(column).map(String::as_str).filter(|label| !label.starts_with("column "))
    }

    pub fn label(&self, column: usize) -> String {
        self.labels[column].clone()
    }

    pub fn choose(&self, wanted: Option<[Column; 2]>) -> Result<[usize; 2], ParseError> {
        Ok(self.document.read_as(None, super::document::Columns::Asked(wanted))?.columns)
    }

    pub fn points(&self, columns: [usize; 2]) -> Result<Vec<[f64; 2]>, ParseError> {
        Ok(self.document.read(None, Some(columns))?.points)
    }
}
