//! The list of earlier drawings, from which any that was replaced can be brought back.

use super::Page;
use super::elements::with_text;
use crate::dom::Build;
use crate::page::logic::export::thumbnail;
use crate::page::logic::format::unpack;
use crate::page::logic::phrases::{title, why_unreadable};
use crate::page::logic::storage::{Entry, Taken};
use kurbo::Size;
use std::cell::{Cell, RefCell};
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event};

/// Each drawing must be unpacked to be pictured, so they are listed this many at a time.
const BATCH: usize = 8;
const THUMBNAIL: Size = Size::new(64.0, 40.0);

#[derive(Default)]
pub(super) struct List {
    /// The entries that have an item, in order.
    listed: RefCell<Vec<Entry>>,
    extra_batches: Cell<usize>,
    /// The drawings that were deleted in this tab, which can be put back until it closes.
    deleted: RefCell<Vec<Taken>>,
}

impl Page {
    pub(super) fn wire_earlier(&'static self) {
        self.on("earlier", "toggle", |page, _: &Event| page.list_earlier());
        self.listen(&self.window, "storage", |page, _: &Event| page.list_earlier());
        self.on("earlier-more", "click", |page, _: &Event| {
            page.earlier.extra_batches.update(|count| count + 1);
            page.list_earlier();
        });
        self.on("earlier-undo", "click", |page, _: &Event| {
            let (Some(drawings), mut deleted) = (&page.saver.drawings, page.earlier.deleted.borrow_mut())
            else {
                return;
            };
            if deleted.pop_if(|taken| drawings.borrow().put_back(taken, js_sys::Date::now() as u64)).is_none()
            {
                page.warn("The browser's storage has no room for that drawing now. Delete another first.");
            }
            drop(deleted);
            page.list_earlier();
        });
        self.on("earlier-list", "click", |page, event: &Event| {
            let button =
                event.target().and_then(|target| target.unchecked_ref::<Element>().closest("button").ok()?);
            let index =
                button.as_ref().and_then(|button| button.get_attribute("value")?.parse::<usize>().ok());
            let entry = index.and_then(|index| page.earlier.listed.borrow().get(index).cloned());
            let Some((button, entry)) = button.zip(entry) else { return };
            if button.class_name().contains("close") {
                let taken = page.saver.drawings.as_ref().and_then(|drawings| drawings.borrow().take(&entry));
                page.earlier.deleted.borrow_mut().extend(taken);
            } else {
                page.bring_back(&entry);
            }
            page.list_earlier();
        });
    }

    fn bring_back(&'static self, entry: &Entry) {
        match self.open_entry(entry) {
            Some(Ok(context)) => self.open(context),
            Some(Err(why)) => self.warn(&format!("That drawing {}.", why_unreadable(&why))),
            None => self.warn("Another tab has just changed that drawing. Choose it again."),
        }
    }

    pub(super) fn list_earlier(&self) {
        let Some(drawings) = self.saver.drawings.as_ref().map(RefCell::borrow) else { return };
        let mut entries = drawings.others(self.context().work);
        let can_undo = !self.earlier.deleted.borrow().is_empty();
        self.set_shown("earlier", !entries.is_empty() || can_undo);
        self.set_shown("earlier-undo", can_undo);
        self.set_text("earlier-count", &entries.len().to_string());
        let room = BATCH * (1 + self.earlier.extra_batches.get());
        self.set_shown("earlier-more", entries.len() > room);
        entries.truncate(if self.element("earlier").has_attribute("open") { room } else { 0 });
        if self.earlier.listed.replace(entries.clone()) == entries {
            return;
        }
        let list = self.element("earlier-list");
        list.set_text_content(None);
        for (index, entry) in entries.iter().enumerate() {
            let (item, index) = (list.add("li", &[]), index.to_string());
            let saved = drawings.read(entry).and_then(|text| unpack(&text).ok());
            let name = saved.as_ref().map_or("A drawing that cannot be read".into(), title);
            let path = saved.map(|saved| thumbnail(&saved, THUMBNAIL)).unwrap_or_default();
            let button = item.add("button", &[("type", "button"), ("value", &index)]);
            button
                .add("svg", &[("viewBox", "0 0 64 40"), ("aria-hidden", "true")])
                .add("path", &[("d", &path)]);
            with_text(button.add("span", &[]), &name);
            with_text(button.add("small", &[]), &entry.replaced_at.map_or("The latest saved".into(), when));
            let label = format!("Delete: {name}");
            let forget = [
                ("type", "button"),
                ("value", &index),
                ("class", "icon close"),
                ("aria-label", &label),
                ("title", "Delete"),
            ];
            with_text(item.add("button", &forget), "×");
        }
    }
}

/// A time in the visitor's own language and zone.
fn when(time: u64) -> String {
    let options = js_sys::JSON::parse(r#"{"dateStyle":"medium","timeStyle":"short"}"#).unwrap_throw();
    js_sys::Date::new(&(time as f64).into()).to_locale_string("default", &options).into()
}
