//! The one format of share links and saved drawings. `docs/format.md` describes it.
//!
//! `write` packs the newest version, and `read` opens them all: version 3 as it is `stored`, and the `older` ones.
//! `options` is a curve's options in both directions, and `json` spells values.
//!
//! What a release has written must open in every later one. Add a version; never change one.

pub(crate) mod json;
mod older;
mod options;
mod read;
mod stored;
mod write;

pub(crate) use options::option_members;
pub(crate) use read::{Unreadable, unpack};
pub(crate) use write::pack;

use super::drawing::Drawing;

const VERSION: u64 = 3;
/// The most characters of a packed drawing in a link. Chat and mail programs cut longer ones.
const MAX_LINK: usize = 16_000;

/// More source points than this fit neither a link nor a browser's storage, so no time is spent on trying.
const MAX_SOURCE: usize = 500_000;

/// How much of a drawing fits in a link.
#[derive(Debug, PartialEq)]
pub(crate) enum Link {
    Whole(String),
    /// It would fit without its source points.
    WithoutSource,
    TooLarge,
}

impl Drawing {
    /// Does the slow part of packing now, so that no later save holds up an edit.
    pub fn prepare_packing(&self) {
        if self.source_count() <= MAX_SOURCE {
            write::packed_sources(self);
        }
    }

    /// The packed text, unless the sources are hopelessly large.
    pub fn packed(&self) -> Option<String> {
        (self.source_count() <= MAX_SOURCE).then(|| pack(self))
    }

    pub fn link(&self) -> Link {
        let packed = |drawing: &Self| drawing.packed().filter(|packed| packed.len() <= MAX_LINK);
        let bare = || self.lead().and_then(|_| packed(&self.without_source()));
        packed(self)
            .map(Link::Whole)
            .or_else(|| bare().map(|_| Link::WithoutSource))
            .unwrap_or(Link::TooLarge)
    }
}
