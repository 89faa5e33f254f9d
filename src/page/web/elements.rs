//! Short ways to reach the page's elements, listen to them, and speak to the visitor.

use super::Page;
use crate::dom::Listener;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventTarget, HtmlInputElement};

/// How long good news stays up, in milliseconds. Bad news stays until it is closed.
const NOTICE_TIME: i32 = 5000;

/// Sets an element's text, which is never read as markup.
pub(super) fn with_text(element: Element, text: &str) -> Element {
    element.set_text_content(Some(text));
    element
}

impl Page {
    pub(super) fn element(&self, id: &str) -> Element {
        self.document.get_element_by_id(id).unwrap_or_else(|| panic!("index.html has no #{id}"))
    }

    /// Selects and text areas are read through this too, as their `value` works alike.
    pub(super) fn input(&self, id: &str) -> HtmlInputElement {
        self.element(id).unchecked_into()
    }

    pub(super) fn dialog(&self, id: &str) -> web_sys::HtmlDialogElement {
        self.element(id).unchecked_into()
    }

    pub(super) fn set_text(&self, id: &str, text: &str) {
        let element = self.element(id);
        if element.text_content().as_deref() != Some(text) {
            element.set_text_content(Some(text));
        }
    }

    /// Puts a value in a field, unless the visitor is typing there.
    pub(super) fn show_value(&self, id: &str, value: &str) {
        if self.document.active_element().is_none_or(|active| active.id() != id) {
            self.input(id).set_value(value);
        }
    }

    pub(super) fn set_shown(&self, id: &str, is_shown: bool) {
        self.element(id).toggle_attribute_with_force("hidden", !is_shown).unwrap_throw();
    }

    pub(super) fn listen<E: JsCast>(
        &'static self,
        target: &EventTarget,
        name: &'static str,
        handler: impl Fn(&'static Self, &E) + 'static,
    ) {
        std::mem::forget(Listener::new(
            target,
            name,
            Box::new(move |event| handler(self, event.unchecked_ref())),
        ));
    }

    pub(super) fn on<E: JsCast>(
        &'static self,
        id: &str,
        name: &'static str,
        handler: impl Fn(&'static Self, &E) + 'static,
    ) {
        self.listen(&self.element(id), name, handler);
    }

    /// Listens on the document, ahead of the listeners of every element.
    pub(super) fn listen_first<E: JsCast + 'static>(
        &'static self,
        name: &str,
        handler: fn(&'static Self, &E),
    ) {
        let callback =
            Closure::<dyn Fn(Event)>::new(move |event: Event| handler(self, event.unchecked_ref()));
        let callback = callback.into_js_value();
        self.document
            .add_event_listener_with_callback_and_bool(name, callback.unchecked_ref(), true)
            .unwrap_throw();
    }

    /// Whether keys and pastes are meant for a text field or a dialog.
    pub(super) fn is_typing(&self) -> bool {
        self.document
            .query_selector("dialog[open], [type=text]:focus, [type=number]:focus")
            .is_ok_and(|found| found.is_some())
    }

    /// Runs `action` after a delay, in place of whatever `timer` was waiting to run.
    pub(super) fn after(
        &'static self,
        timer: &Cell<i32>,
        delay: i32,
        action: impl FnOnce(&'static Self) + 'static,
    ) {
        self.window.clear_timeout_with_handle(timer.get());
        let callback = Closure::once_into_js(move || action(self));
        timer.set(
            self.window
                .set_timeout_with_callback_and_timeout_and_arguments_0(callback.unchecked_ref(), delay)
                .unwrap_throw(),
        );
    }

    pub(super) fn tell(&'static self, news: &str) {
        self.set_text("notice", news);
        self.after(&self.notice_timer, NOTICE_TIME, |page| page.set_text("notice", ""));
    }

    pub(super) fn warn(&self, problem: &str) {
        self.set_text("notice", "");
        self.set_shown("copy-bare-link", false);
        self.set_shown("alert", true);
        self.set_text("alert-text", problem);
    }
}
