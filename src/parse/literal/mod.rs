//! JSON, and the lists that people paste from Python, NumPy, JavaScript, R and MATLAB.
//!
//! These differ only in their punctuation, so one grammar reads them all. `script` splits the text into statements,
//! `syntax` parses each value into a `tree`, and `calls` knows ranges and functions such as `np.array`. Then `search`
//! finds every table in the tree, and `records` makes a sheet of each.

mod calls;
mod records;
mod script;
mod search;
mod syntax;
mod tree;

pub(super) use script::{is_json, is_script};
pub(super) use tree::Value;

use super::Request;
use super::error::Result;
use super::part::FilePart;
use super::text::FileText;

pub(super) fn read(source: &FileText, text: &str, request: Request) -> Result<Vec<FilePart>> {
    search::tables(script::read(source, text)?.value(0), request)
}
