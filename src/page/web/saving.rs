//! Keeping the drawing across a reload, and opening share links.

use super::Page;
use crate::page::logic::format::{Unreadable, pack, unpack};
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Event, Storage};

pub(super) const LINK_MARK: &str = "#drawing=";
const KEY: &str = "throughline.drawing";
/// A saved drawing that could not be read is kept here, where a later edit will not overwrite it.
const UNREAD_KEY: &str = "throughline.unread";
/// Packing more knots than this takes long enough to wait for a pause in the editing.
const MAX_SAVED_AT_ONCE: usize = 5000;
const PAUSE: i32 = 800;

#[derive(Default)]
pub(super) struct Saver {
    is_unsaved: Cell<bool>,
    is_opening_link: Cell<bool>,
    /// The visitor is told of that once.
    has_lacked_storage: Cell<bool>,
    timer: Cell<i32>,
}

impl Page {
    pub(super) fn wire_saving(&'static self) {
        self.restore();
        self.open_link();
        self.listen(&self.editor.host, "change", |page, _: &Event| page.save_soon());
        self.listen(&self.window, "hashchange", |page, _: &Event| page.open_link());
        self.listen(&self.window, "pagehide", |page, _: &Event| page.save());
        self.listen(&self.document, "visibilitychange", |page, _: &Event| page.save());
    }

    fn storage(&self) -> Option<Storage> {
        self.window.local_storage().ok().flatten()
    }

    fn restore(&self) {
        let Some((storage, Ok(Some(packed)))) =
            self.storage().map(|storage| (storage.clone(), storage.get_item(KEY)))
        else {
            return;
        };
        match unpack(&packed) {
            Ok(saved) => {
                self.open(saved);
                self.editor.update(|model| model.forget_history());
            }
            Err(why) => {
                storage.set_item(UNREAD_KEY, &packed).ok();
                self.warn(&format!("The drawing saved in this browser {}.", reason(&why)));
            }
        }
    }

    /// Looking at a link leaves the visitor's own drawing saved, and one step of undo away, until they edit.
    fn open_link(&'static self) {
        let hash = self.window.location().hash().unwrap_or_default();
        // A link can be cut short anywhere, even inside its mark.
        let packed = hash.strip_prefix(LINK_MARK).or((hash.len() > 1).then_some(""));
        match packed.map(unpack) {
            Some(Ok(saved)) => {
                self.save();
                self.saver.is_opening_link.set(true);
                self.open(saved);
                self.saver.is_opening_link.set(false);
            }
            Some(Err(why)) => {
                self.warn(&format!("That link {}. Your own drawing is as it was.", reason(&why)))
            }
            None => {}
        }
    }

    pub(super) fn save_soon(&'static self) {
        if self.saver.is_opening_link.get() {
            return;
        }
        self.saver.is_unsaved.set(true);
        if self.editor.model.borrow().drawing().points.len() <= MAX_SAVED_AT_ONCE {
            self.save();
        } else {
            self.after(&self.saver.timer, PAUSE, Self::save);
        }
        // The address no longer describes the drawing, and must not bring the old one back on a reload.
        let location = self.window.location();
        if location.hash().is_ok_and(|hash| !hash.is_empty()) {
            let history = self.window.history().unwrap_throw();
            history.replace_state_with_url(&JsValue::NULL, "", Some(&self.address())).ok();
        }
    }

    fn save(&self) {
        if !self.saver.is_unsaved.take() {
            return;
        }
        match self.storage().map(|storage| storage.set_item(KEY, &pack(&self.saved()))) {
            Some(Ok(())) => {}
            Some(Err(_)) => self.warn("This drawing is too large for the browser's storage, so a reload will lose it. Download it to keep it."),
            None if self.saver.has_lacked_storage.replace(true) => {}
            None => self.warn("This browser allows no storage, so a reload will lose the drawing. Download it to keep it."),
        }
    }

    /// The page's own address, without a link.
    pub(super) fn address(&self) -> String {
        let address = self.window.location().href().unwrap_or_default();
        address.split('#').next().unwrap_or_default().to_owned()
    }
}

fn reason(why: &Unreadable) -> &'static str {
    match why {
        Unreadable::Damaged => "is damaged or cut short, and could not be opened",
        Unreadable::Newer => "was made by a newer Throughline; reload to get it",
    }
}
