//! The rule for the browser's storage.
//!
//! A stored drawing is overwritten only by an edit of that very drawing. When anything else is saved, be it an
//! example, an import, an edited link or another tab's work, the stored drawing joins the earlier ones.
//! Those are given up only when the browser has no more room: first the unedited imports, whose files the visitor still
//! has, and then the oldest handiwork.

use std::collections::BTreeMap;
use std::sync::atomic::{AtomicU32, Ordering};

/// The key of the drawing that was saved last.
const LATEST: &str = "throughline.drawing";
/// An earlier drawing's key is this, the time at which it was replaced, a dot, and its fingerprint.
const EARLIER: &str = "throughline.earlier.";
/// Holds the latest drawing's fingerprint if it is not worth keeping among the earlier ones, as an untouched example is not.
const DISPOSABLE: &str = "throughline.disposable";
/// Holds the fingerprints of the stored drawings that are unedited imports.
const IMPORTS: &str = "throughline.imports";

/// What losing a drawing would cost, from the least to the most.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Worth {
    /// It is empty, or an untouched example.
    #[default]
    Nothing,
    /// It is a file as the page read it.
    Import,
    Handiwork,
}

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

/// A drawing that has been removed from storage.
pub(crate) struct Taken {
    entry: Entry,
    text: String,
}

/// What a save did besides saving.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct SaveOutcome {
    /// It moved a drawing that this tab has never shown to the earlier ones.
    pub moved_unseen: bool,
    /// How many earlier drawings made way.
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
        self.entries()
            .into_iter()
            .filter(|entry| is_other(entry) && self.worth(&entry.fingerprint) != Worth::Nothing)
            .collect()
    }

    /// The worth of the stored drawing with this fingerprint.
    pub fn worth(&self, fingerprint: &str) -> Worth {
        let is_in = |key| self.texts.get(key).is_some_and(|list| list.contains(fingerprint));
        match (is_in(DISPOSABLE), is_in(IMPORTS)) {
            (true, _) => Worth::Nothing,
            (_, true) => Worth::Import,
            _ => Worth::Handiwork,
        }
    }

    /// An entry's text, unless another tab has changed it since it was listed.
    pub fn read(&self, entry: &Entry) -> Option<String> {
        self.texts
            .get(&entry.key)
            .filter(|text| entry.key != LATEST || fingerprint(text) == entry.fingerprint)
    }

    /// Removes an entry, and gives what [`Self::put_back`] needs.
    pub fn take(&self, entry: &Entry) -> Option<Taken> {
        let text = self.read(entry)?;
        self.texts.remove(&entry.key);
        Some(Taken { entry: entry.clone(), text })
    }

    /// Undoes [`Self::take`], and gives whether there was room. The drawing comes back as an earlier one.
    pub fn put_back(&self, Taken { entry, text }: &Taken, now: u64) -> bool {
        self.texts.set(&format!("{EARLIER}{}.{}", entry.replaced_at.unwrap_or(now), entry.fingerprint), text)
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

    /// Makes `text` the latest drawing. Only drawings that are worth no more than it can make way for it.
    pub fn save(&mut self, work: WorkId, text: &str, worth: Worth, now: u64) -> Result<SaveOutcome, Full> {
        let (new, before) = (fingerprint(text), self.texts.get(LATEST));
        let old = fingerprint(before.as_deref().unwrap_or_default());
        let is_superseded = |stored: &String| *stored == new || self.stored_as(work) == Some(stored);
        let mut to_keep =
            before.as_ref().filter(|_| !is_superseded(&old) && self.worth(&old) != Worth::Nothing);

        let (superseded, mut spare): (Vec<Entry>, Vec<Entry>) =
            self.earlier().into_iter().partition(|entry| {
                is_superseded(&entry.fingerprint) || (to_keep.is_some() && entry.fingerprint == old)
            });
        // The earlier drawings stay in order even if the clock has been put back.
        let time =
            spare.first().and_then(|newest| newest.replaced_at).map_or(now, |newest| now.max(newest + 1));
        spare.retain(|entry| self.worth(&entry.fingerprint) <= worth);
        spare.sort_by_key(|entry| std::cmp::Reverse(self.worth(&entry.fingerprint)));
        let mut removed: Vec<_> = superseded.iter().filter_map(|entry| self.take(entry)).collect();
        let mut evicted = 0;
        while !(self.texts.set(LATEST, text)
            && to_keep.is_none_or(|text| self.texts.set(&format!("{EARLIER}{time}.{old}"), text)))
        {
            let is_import =
                |fingerprint: &str| worth >= Worth::Import && self.worth(fingerprint) == Worth::Import;
            if to_keep.is_some()
                && is_import(&old)
                && spare.last().is_none_or(|next| !is_import(&next.fingerprint))
            {
                to_keep = None;
            } else if let Some(next) = spare.pop() {
                removed.extend(self.take(&next));
            } else {
                self.texts.remove(LATEST);
                before.inspect(|text| _ = self.texts.set(LATEST, text));
                removed.iter().for_each(|taken| _ = self.put_back(taken, now));
                return Err(Full);
            }
            evicted += 1;
        }
        let stored = self.earlier().into_iter().map(|entry| entry.fingerprint);
        let imports = stored.filter(|stored| self.worth(stored) == Worth::Import);
        let imports: Vec<_> = imports.chain((worth == Worth::Import).then(|| new.clone())).collect();
        for (key, list) in [
            (IMPORTS, imports.join(" ")),
            (DISPOSABLE, if worth == Worth::Nothing { new.clone() } else { String::new() }),
        ] {
            if list.is_empty() || !self.texts.set(key, &list) {
                self.texts.remove(key);
            }
        }
        let moved_unseen = to_keep.is_some() && !self.known.values().any(|known| *known == old);
        self.known.insert(work, new);
        Ok(SaveOutcome { moved_unseen, evicted })
    }
}
