//! Keeping drawings across a reload, by the rule of `logic::storage`, and opening share links.

use super::Page;
use crate::editor::History;
use crate::page::logic::context::Context;
use crate::page::logic::examples::EXAMPLES;
use crate::page::logic::format::{Unreadable, pack, unpack};
use crate::page::logic::phrases::{counted, why_unreadable};
use crate::page::logic::storage::{self, Entry, SaveOutcome, SavedDrawings, Worth};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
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
    /// The drawing that a link has taken the place of, for the browser's Back to bring back.
    before_link: RefCell<Option<Rc<Context>>>,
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
            before_link: RefCell::default(),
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
    pub(super) fn open_entry(&self, entry: &Entry) -> Option<Result<Context, Unreadable>> {
        let mut drawings = self.saver.drawings.as_ref()?.borrow_mut();
        let text = drawings.read(entry)?;
        Some(unpack(&text).map(|drawing| {
            let context = Context::new(drawing, drawings.worth(&entry.fingerprint));
            drawings.adopt(context.work, &text);
            context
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
            Err(why) => (None, Some(format!("The drawing saved in this browser {}.", why_unreadable(&why)))),
        };
        let context = own.unwrap_or_else(|| {
            let context = Context::new(EXAMPLES[0].drawing().unwrap_or_default(), Worth::Nothing);
            self.saver.drawings.iter().for_each(|drawings| drawings.borrow_mut().adopt(context.work, ""));
            context
        });
        context.drawing.prepare_packing();
        let others = self
            .saver
            .drawings
            .as_ref()
            .map(|drawings| drawings.borrow().others(context.work))
            .unwrap_or_default();
        let before = others.first().and_then(|entry| self.open_entry(entry)?.ok());
        self.try_edit(|model| {
            for (step, context) in before.into_iter().chain([context]).enumerate() {
                self.history.enter(model, context)?;
                if step == 0 { self.history.start_from(model.curve(), false) } else { model.commit() }
            }
            Ok(())
        });
        self.editor.update(|model| model.fit_view());
        problem.inspect(|problem| self.warn(problem));
    }

    /// Looking at a link stores nothing. The visitor's own drawing is one step of undo away, or a press of Back.
    fn open_link(&'static self) {
        let hash = self.window.location().hash().unwrap_or_default();
        // A link can be cut short anywhere, even inside its mark.
        let packed = hash.strip_prefix(LINK_MARK).or((hash.len() > 1).then_some(""));
        let context = match packed.map(unpack) {
            Some(Ok(drawing)) => {
                self.finish_and_save();
                self.saver.before_link.borrow_mut().get_or_insert_with(|| self.context());
                Context::new(drawing, Worth::Handiwork)
            }
            Some(Err(why)) => {
                return self
                    .warn(&format!("That link {}. Your own drawing is as it was.", why_unreadable(&why)));
            }
            None => match self.saver.before_link.take() {
                Some(own) => Rc::unwrap_or_clone(own),
                None => return,
            },
        };
        self.saver.is_only_showing.set(true);
        self.open(context);
        self.saver.is_only_showing.set(false);
        self.list_earlier();
    }

    fn save_edit(&'static self) {
        if self.saver.is_only_showing.get() {
            return;
        }
        if self.pickers.refused.take().is_some() {
            self.show_data();
        }
        self.saver.before_link.take();
        self.saver.is_unsaved.set(true);
        let drawing = &self.context().drawing;
        if drawing.source_count() + drawing.knot_count() <= MAX_SAVED_AT_ONCE {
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
        let (context, now) = (self.latest(), js_sys::Date::now() as u64);
        let saved = &context.drawing;
        let worth = if saved.knot_count() == 0 { Worth::Nothing } else { context.worth };
        let store = |text: String| drawings.borrow_mut().save(context.work, &text, worth, now).ok();
        let whole = saved.packed().and_then(store);
        let is_whole = whole.is_some();
        match whole.or_else(|| saved.lead().and_then(|_| store(pack(&saved.without_source())))) {
            None => self.warn("This drawing is too large for the browser's storage, so a reload will lose it. Download it to keep it."),
            Some(SaveOutcome { evicted, .. }) if evicted > 0 => self.warn(&format!(
                "The browser's storage was full, so {} of your earlier ones made way. Unedited imports go first, and then the oldest.",
                counted(evicted, "drawing")
            )),
            Some(_) if !is_whole => self.tell("The source points are too many to store. A reload will keep only the curves."),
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
