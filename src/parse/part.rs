//! What every reader gives: the file's shapes or tables, each with a name.

use super::ParseError;
use super::error::Result;
use super::svg::Outline;
use super::table::Sheet;
use super::text::distinct;

/// Each part takes some memory however small it is, so their number has a limit of its own.
pub(super) const MAX_PARTS: usize = 200_000;

pub(super) struct FilePart {
    pub name: String,
    /// Another name that picks it, such as the `id` of a shape that has a label. It can be empty.
    pub alias: String,
    pub is_closed: bool,
    pub data: Data,
}

pub(super) enum Data {
    Sheet(Sheet),
    Outline(Outline),
}

impl FilePart {
    pub fn new(data: Data, is_closed: bool) -> Self {
        Self { name: String::new(), alias: String::new(), is_closed, data }
    }

    pub fn whole(sheet: Sheet) -> Self {
        Self::new(Data::Sheet(sheet), false)
    }
}

/// Gathers parts, and sees that each has a name of its own.
#[derive(Default)]
pub(super) struct Parts(Vec<FilePart>);

impl Parts {
    /// Without a `name`, the part is called by its `kind` and its place, as in "path 2".
    pub fn add(&mut self, name: &str, kind: &str, part: FilePart) -> Result<()> {
        if self.0.len() == MAX_PARTS {
            return Err(ParseError::whole("the file has more shapes than the limit of 200,000: split it")
                .out_of_range());
        }
        super::preallocate::keep_ahead(self.0.len(), 2048);
        let name =
            if name.trim().is_empty() { format!("{kind} {}", self.0.len() + 1) } else { shortened(name) };
        self.0.push(FilePart { name, ..part });
        Ok(())
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// The second part of one name is called "name (2)", and so on.
    pub fn finish(mut self) -> Vec<FilePart> {
        let (names, name_of_part) = distinct(&mut self.0.iter().map(|part| part.name.as_str()));
        let mut counts = vec![0_usize; names.len()];
        for (part, name) in self.0.iter_mut().zip(name_of_part) {
            counts[name] += 1;
            if counts[name] > 1 {
                part.name = format!("{} ({})", part.name, counts[name]);
            }
        }
        self.0
    }
}

/// A name cut to a length that many parts can afford to share.
pub(super) fn shortened(name: &str) -> String {
    name.trim().chars().take(200).collect()
}
