//! The rule for the browser's storage.
//!
//! A stored drawing is overwritten only by an edit of that very drawing. When anything else is saved, be it an
//! example, an import, an edited link or another tab's work, the stored drawing joins the earlier ones.
//! The oldest of those are given up only when the browser has no more room.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, Ordering};

/// The key of the drawing that was saved last.
const LATEST: &str = "throughline.drawing";
/// An earlier drawing's key is this, the time at which it was replaced, a dot, and its fingerprint.
const EARLIER: &str = "throughline.earlier.";
/// Holds the latest drawing's fingerprint if it is not worth keeping among the earlier ones, as an untouched example is not.
const DISPOSABLE: &str = "throughline.disposable";

/// Stands for one piece of work through all its edits. Storage overwrites a drawing only with a later state of
/// the same work.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct WorkId(u32);

impl Default for WorkId {
    /// One that has not been used before.
    fn default() -> Self {
        static NEXT: AtomicU32 = AtomicU32::new(0);
        Self(NEXT.fetch_add(1, Ordering::Relaxed))
    }
}

/// Text under keys, as in `localStorage`.
pub(crate) trait KeyValues {
    fn get(&self, key: &str) -> Option<String>;
    /// Gives whether there was room. If not, the key keeps its old text.
    fn set(&self, key: &str, text: &str) -> bool;
    fn remove(&self, key: &str);
    fn keys(&self) -> Vec<String>;
}

/// Tells one stored text from another, by Fowler, Noll and Vo's hash.
pub(crate) fn fingerprint(text: &str) -> String {
    let mix = |hash: u64, byte: u8| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3);
    format!("{:016x}", text.bytes().fold(0xcbf2_9ce4_8422_2325, mix))
}

/// A drawing in storage.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Entry {
    key: String,
    pub fingerprint: String,
    /// When it was replaced, in milliseconds since 1970. The latest drawing has not been.
    pub replaced_at: Option<u64>,
}

/// What a save did besides saving.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct SaveOutcome {
    /// It moved a drawing that this tab has never shown to the earlier ones.
    pub moved_unseen: bool,
    /// How many of the oldest drawings made way.
    pub evicted: usize,
}

/// The browser has no room, and storage is as it was.
#[derive(Debug, PartialEq)]
pub(crate) struct Full;

/// The drawings in the storage that all tabs share, as one tab sees them.
pub(crate) struct SavedDrawings<S> {
    texts: S,
    /// The fingerprint under which this tab last read or wrote each piece of work.
    known: BTreeMap<WorkId, String>,
}

impl<S: KeyValues> SavedDrawings<S> {
    pub fn new(texts: S) -> Self {
        Self { texts, known: BTreeMap::new() }
    }

    /// The fingerprint of the latest drawing, which is that of no text if there is none.
    fn latest(&self) -> String {
        fingerprint(&self.texts.get(LATEST).unwrap_or_default())
    }

    /// The earlier drawings, newest first.
    fn earlier(&self) -> Vec<Entry> {
        let entry = |key: String| {
            let (time, fingerprint) = key.strip_prefix(EARLIER)?.split_once('.')?;
            Some(Entry { replaced_at: Some(time.parse().ok()?), fingerprint: fingerprint.into(), key })
        };
        let mut entries: Vec<Entry> = self.texts.keys().into_iter().filter_map(entry).collect();
        entries.sort_by_key(|entry| std::cmp::Reverse(entry.replaced_at));
        entries
    }

    /// Every stored drawing, newest first.
    pub fn entries(&self) -> Vec<Entry> {
        let latest = self.texts.get(LATEST).map(|text| fingerprint(&text));
        let latest = latest.map(|fingerprint| Entry { key: LATEST.into(), fingerprint, replaced_at: None });
        latest.into_iter().chain(self.earlier()).collect()
    }

    /// The stored work other than `work`, newest first.
    pub fn others(&self, work: WorkId) -> Vec<Entry> {
        let is_other = |entry: &Entry| self.stored_as(work) != Some(&entry.fingerprint);
        self.entries().into_iter().filter(|entry| is_other(entry) && !self.is_disposable(entry)).collect()
    }

    pub fn is_disposable(&self, entry: &Entry) -> bool {
        entry.key == LATEST && self.texts.get(DISPOSABLE).as_ref() == Some(&entry.fingerprint)
    }

    /// An entry's text, unless another tab has changed it since it was listed.
    pub fn read(&self, entry: &Entry) -> Option<String> {
        self.texts
            .get(&entry.key)
            .filter(|text| entry.key != LATEST || fingerprint(text) == entry.fingerprint)
    }

    pub fn forget(&self, entry: &Entry) {
        if self.read(entry).is_some() {
            self.texts.remove(&entry.key);
        }
    }

    /// Notes that `work` was opened from this stored text, so that its edits may overwrite it.
    pub fn adopt(&mut self, work: WorkId, text: &str) {
        self.known.insert(work, fingerprint(text));
    }

    pub fn stored_as(&self, work: WorkId) -> Option<&String> {
        self.known.get(&work)
    }

    /// Whether the latest drawing is `work` as this tab knows it. Only then may a mere change of view be saved.
    pub fn is_latest(&self, work: WorkId) -> bool {
        self.stored_as(work) == Some(&self.latest())
    }

    /// Makes `text` the latest drawing. `is_work` is false for an untouched example: no earlier drawing is
    /// evicted to make room for that, and the next save simply overwrites it.
    pub fn save(&mut self, work: WorkId, text: &str, is_work: bool, now: u64) -> Result<SaveOutcome, Full> {
        let (new, before) = (fingerprint(text), self.texts.get(LATEST));
        let old = fingerprint(before.as_deref().unwrap_or_default());
        let is_superseded = |stored: &String| *stored == new || self.stored_as(work) == Some(stored);
        let is_disposable = self.texts.get(DISPOSABLE).as_ref() == Some(&old);
        let to_keep = before.as_ref().filter(|_| !is_superseded(&old) && !is_disposable);

        let (superseded, mut spare): (Vec<Entry>, Vec<Entry>) =
            self.earlier().into_iter().partition(|entry| {
                is_superseded(&entry.fingerprint) || (to_keep.is_some() && entry.fingerprint == old)
            });
        // The earlier drawings stay in order even if the clock has been put back.
        let time =
            spare.first().and_then(|newest| newest.replaced_at).map_or(now, |newest| now.max(newest + 1));
        let mut removed: Vec<_> = superseded.iter().filter_map(|entry| self.take(entry)).collect();
        let mut evicted = 0;
        while !(self.texts.set(LATEST, text)
            && to_keep.is_none_or(|text| self.texts.set(&format!("{EARLIER}{time}.{old}"), text)))
        {
            let Some(oldest) = spare.pop().filter(|_| is_work) else {
                self.texts.remove(LATEST);
                for (key, text) in before.map(|text| (LATEST.into(), text)).into_iter().chain(removed) {
                    self.texts.set(&key, &text);
                }
                return Err(Full);
            };
            removed.extend(self.take(&oldest));
            evicted += 1;
        }
        if is_work {
            self.texts.remove(DISPOSABLE);
        } else {
            self.texts.set(DISPOSABLE, &new);
        }
        let moved_unseen = to_keep.is_some() && !self.known.values().any(|known| *known == old);
        self.known.insert(work, new);
        Ok(SaveOutcome { moved_unseen, evicted })
    }

    /// Removes an entry, and gives its key and text so that it can be put back.
    fn take(&self, entry: &Entry) -> Option<(String, String)> {
        let text = self.texts.get(&entry.key)?;
        self.texts.remove(&entry.key);
        Some((entry.key.clone(), text))
    }
}
