//! Keeping drawings across a reload, by the rule of `logic::storage`, and opening share links.

use super::Page;
use crate::editor::{Curve, History};
use crate::page::logic::context::Context;
use crate::page::logic::format::{self, Unreadable, pack, unpack};
use crate::page::logic::phrases::counted;
use crate::page::logic::storage::{self, Entry, SaveOutcome, SavedDrawings};
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use web_sys::{Event, Storage, Window};

pub(super) const LINK_MARK: &str = "#drawing=";
/// In the tab's own storage: the fingerprint of its drawing, so that a reload finds that one among those of other tabs.
const TAB_KEY: &str = "throughline.tab";
/// Packing more points than this takes long enough to wait for a pause in the editing.
const MAX_SAVED_AT_ONCE: usize = 5000;
const PAUSE: i32 = 800;

impl storage::KeyValues for Storage {
    fn get(&self, key: &str) -> Option<String> {
        self.get_item(key).ok().flatten()
    }

    fn set(&self, key: &str, text: &str) -> bool {
        self.set_item(key, text).is_ok()
    }

    fn remove(&self, key: &str) {
        self.remove_item(key).ok();
    }

    fn keys(&self) -> Vec<String> {
        (0..self.length().unwrap_or(0)).filter_map(|index| self.key(index).ok().flatten()).collect()
    }
}

pub(super) struct Saver {
    /// There is none if the browser allows no storage.
    pub drawings: Option<RefCell<SavedDrawings<Storage>>>,
    tab: Option<Storage>,
    is_unsaved: Cell<bool>,
    /// Whether the drawing is being changed by the page itself, which is not an edit.
    is_only_showing: Cell<bool>,
    /// Whether the visitor has been told that the browser allows no storage.
    has_lacked_storage: Cell<bool>,
    timer: Cell<i32>,
}

impl Saver {
    pub fn new(window: &Window) -> Self {
        Self {
            drawings: window
                .local_storage()
                .ok()
                .flatten()
                .map(|storage| RefCell::new(SavedDrawings::new(storage))),
            tab: window.session_storage().ok().flatten(),
            is_unsaved: Cell::default(),
            is_only_showing: Cell::default(),
            has_lacked_storage: Cell::default(),
            timer: Cell::default(),
        }
    }
}

impl Page {
    pub(super) fn wire_saving(&'static self) {
        self.restore();
        self.open_link();
        self.list_earlier();
        self.listen(self.editor.host(), "change", |page, _: &Event| page.save_edit());
        self.listen(&self.window, "hashchange", |page, _: &Event| page.open_link());
        self.listen(&self.window, "pagehide", |page, _: &Event| page.finish_and_save());
        self.listen(&self.document, "visibilitychange", |page, _: &Event| page.save_now());
    }

    /// Reads a stored drawing as work that this tab may carry on.
    pub(super) fn open_entry(&self, entry: &Entry) -> Option<Result<(Curve, Context), Unreadable>> {
        let mut drawings = self.saver.drawings.as_ref()?.borrow_mut();
        let text = drawings.read(entry)?;
        Some(unpack(&text).map(Context::split).map(|(curve, mut context)| {
            drawings.adopt(context.work, &text);
            context.is_built_in = drawings.is_disposable(entry);
            (curve, context)
        }))
    }

    /// Shows this tab's drawing, or else the latest, with the work that came before it one step of undo away.
    fn restore(&self) {
        let entries =
            self.saver.drawings.as_ref().map(|drawings| drawings.borrow().entries()).unwrap_or_default();
        let tab = self.saver.tab.as_ref().and_then(|tab| tab.get_item(TAB_KEY).ok().flatten());
        let own = entries.iter().find(|entry| Some(&entry.fingerprint) == tab.as_ref()).or(entries.first());
        let (own, problem) = match own.and_then(|entry| self.open_entry(entry)).transpose() {
            Ok(own) => (own, None),
            Err(why) => (None, Some(format!("The drawing saved in this browser {}.", reason(&why)))),
        };
        let (curve, context) = own.unwrap_or_else(|| {
            let mut context = Context::default().beginning_with(&self.curve());
            context.is_built_in = true;
            self.saver.drawings.iter().for_each(|drawings| drawings.borrow_mut().adopt(context.work, ""));
            (self.curve(), context)
        });
        context.following.iter().for_each(|following| format::prepare(&following.source));
        let others = self
            .saver
            .drawings
            .as_ref()
            .map(|drawings| drawings.borrow().others(context.work))
            .unwrap_or_default();
        let before = others.first().and_then(|entry| self.open_entry(entry)?.ok());
        self.try_edit(|model| {
            for (step, (curve, context)) in before.into_iter().chain([(curve, context)]).enumerate() {
                self.history.enter(model, curve, context)?;
                if step == 0 { self.history.start_from(model.curve(), false) } else { model.commit() }
            }
            Ok(())
        });
        self.editor.update(|model| model.fit_view());
        problem.inspect(|problem| self.warn(problem));
    }

    /// Looking at a link stores nothing. The visitor's own drawing is one step of undo away.
    fn open_link(&'static self) {
        let hash = self.window.location().hash().unwrap_or_default();
        // A link can be cut short anywhere, even inside its mark.
        let packed = hash.strip_prefix(LINK_MARK).or((hash.len() > 1).then_some(""));
        match packed.map(|packed| unpack(packed).map(Context::split)) {
            Some(Ok((curve, context))) => {
                self.finish_and_save();
                self.saver.is_only_showing.set(true);
                self.open(curve, context);
                self.saver.is_only_showing.set(false);
                self.list_earlier();
            }
            Some(Err(why)) => {
                self.warn(&format!("That link {}. Your own drawing is as it was.", reason(&why)))
            }
            None => {}
        }
    }

    fn save_edit(&'static self) {
        if self.saver.is_only_showing.get() {
            return;
        }
        self.forget_refused();
        self.saver.is_unsaved.set(true);
        let source = self.context().following.as_ref().map_or(0, |following| following.source.points.len());
        if source + self.editor.model().curve().points.len() <= MAX_SAVED_AT_ONCE {
            self.save_now();
        } else {
            self.after(&self.saver.timer, PAUSE, Self::save_now);
        }
        // The address no longer describes the drawing, and must not bring the old one back on a reload.
        if self.window.location().hash().is_ok_and(|hash| !hash.is_empty()) {
            let history = self.window.history().unwrap_throw();
            history.replace_state_with_url(&JsValue::NULL, "", Some(&self.address())).ok();
        }
    }

    /// A change of layers is no edit. It is stored only with a drawing that is the latest already.
    pub(super) fn save_view(&'static self) {
        if self
            .saver
            .drawings
            .as_ref()
            .is_some_and(|drawings| drawings.borrow().is_latest(self.context().work))
        {
            self.saver.is_unsaved.set(true);
            self.save_now();
        }
    }

    /// Saves the last edit, if it is still waiting for a pause.
    pub(super) fn save_now(&'static self) {
        if !self.saver.is_unsaved.take() {
            return;
        }
        let Some(drawings) = &self.saver.drawings else {
            if !self.saver.has_lacked_storage.replace(true) {
                self.warn("This browser allows no storage, so a reload will lose the drawing. Download it to keep it.");
            }
            return;
        };
        let (context, saved) = (self.context(), self.saved());
        let (is_work, now) = (context.is_work(&saved.curve), js_sys::Date::now() as u64);
        let store = |text: String| drawings.borrow_mut().save(context.work, &text, is_work, now).ok();
        let whole = saved.packed().and_then(store);
        let is_whole = whole.is_some();
        match whole.or_else(|| saved.following.as_ref().and_then(|_| store(pack(&saved.without_source())))) {
            None => self.warn("This drawing is too large for the browser's storage, so a reload will lose it. Download it to keep it."),
            Some(SaveOutcome { evicted, .. }) if evicted > 0 => self.warn(&format!(
                "The browser's storage was full, so {} of your earlier ones made way, the oldest first.",
                counted(evicted, "drawing")
            )),
            Some(_) if !is_whole => self.tell("The source points are too many to store. A reload will keep only the curve."),
            Some(SaveOutcome { moved_unseen: true, .. }) => {
                self.tell("Work from another tab is kept under Earlier drawings.")
            }
            Some(_) => {}
        }
        if let Some((tab, fingerprint)) =
            self.saver.tab.as_ref().zip(drawings.borrow().stored_as(context.work))
        {
            tab.set_item(TAB_KEY, fingerprint).ok();
        }
        self.list_earlier();
    }

    /// The page's own address, without a link.
    pub(super) fn address(&self) -> String {
        let address = self.window.location().href().unwrap_or_default();
        address.split('#').next().unwrap_or_default().to_owned()
    }
}

pub(super) fn reason(why: &Unreadable) -> &'static str {
    match why {
        Unreadable::Damaged => "is damaged or cut short, and could not be opened",
        Unreadable::Newer => "was made by a newer Throughline; reload to get it",
    }
}
