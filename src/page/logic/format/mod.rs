//! The one format of share links and saved drawings. `docs/format.md` describes it.
//!
//! `write` packs the newest version, and `read` opens them all. `options` is a curve's options in both directions,
//! and `json` spells values.
//!
//! What a release has written must open in every later one. Add a version; never change one.

pub(crate) mod json;
mod options;
mod read;
mod write;

pub(crate) use options::option_members;
pub(crate) use read::{Unreadable, unpack};
pub(crate) use write::pack;

use super::coordinates::Coordinates;
use super::shown::Shown;
use super::source::{Following, Source};
use crate::editor::Curve;

const VERSION: u64 = 2;
/// The most characters of a packed drawing in a link. Chat and mail programs cut longer ones.
const MAX_LINK: usize = 16_000;

/// A source of more points than this fits neither a link nor a browser's storage, so no time is spent on trying.
const MAX_SOURCE: usize = 500_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Saved {
    pub curve: Curve,
    pub shown: Shown,
    pub coordinates: Coordinates,
    pub following: Option<Following>,
    /// Whether the knots were edited after they were fitted to the source.
    pub is_edited: bool,
}

/// How much of a drawing fits in a link.
#[derive(Debug, PartialEq)]
pub(crate) enum Link {
    Whole(String),
    /// It would fit without its source points.
    WithoutSource,
    TooLarge,
}

/// Does the slow part of packing now, so that no later save of a drawing of this source holds up an edit.
pub(crate) fn prepare(source: &Source) {
    if source.points.len() <= MAX_SOURCE {
        write::packed_source(source);
    }
}

impl Saved {
    /// The same curve in the same view, without the points that it was fitted to.
    pub fn without_source(&self) -> Self {
        Self { following: None, is_edited: false, ..self.clone() }
    }

    /// The packed text, unless the source is hopelessly large.
    pub fn packed(&self) -> Option<String> {
        let count = self.following.as_ref().map_or(0, |following| following.source.points.len());
        (count <= MAX_SOURCE).then(|| pack(self))
    }

    pub fn link(&self) -> Link {
        let packed = |saved: &Self| saved.packed().filter(|packed| packed.len() <= MAX_LINK);
        let bare = || self.following.as_ref().and_then(|_| packed(&self.without_source()));
        packed(self)
            .map(Link::Whole)
            .or_else(|| bare().map(|_| Link::WithoutSource))
            .unwrap_or(Link::TooLarge)
    }
}
