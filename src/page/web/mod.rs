//! The page's controls, wired to its editor. Every id here is in `index.html`.
//!
//! What describes a drawing lives in its [`Context`], in the editor's history. The state here is only that of
//! gestures, timers and storage.

mod controls;
mod data;
mod earlier;
mod elements;
mod examples;
mod knot;
mod navigation;
mod opening;
mod overlay;
mod progress;
mod saving;
mod sharing;
mod stage;
mod tools;

use super::logic::context::Context;
use crate::editor::web::{Editor, EditorHandle};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Event, Window};

/// There is one, and it lasts as long as the tab.
struct Page {
    window: Window,
    document: Document,
    editor: Rc<Editor>,
    /// The context that the view was last set up for.
    applied: RefCell<Rc<Context>>,
    example: examples::ShownExample,
    pointers: navigation::Pointers,
    paste_guard: opening::PasteGuard,
    pickers: data::Pickers,
    typed: knot::Typed,
    fits: progress::FitQueue,
    saver: saving::Saver,
    earlier: earlier::List,
    /// The address of the image that is being traced.
    picture: RefCell<Option<String>>,
    notice_timer: Cell<i32>,
}

/// Starts the page around its element's editor.
#[wasm_bindgen(js_name = startPage)]
pub fn start_page(editor: &EditorHandle) {
    let window = web_sys::window().unwrap_throw();
    let page: &'static Page = Box::leak(Box::new(Page {
        document: window.document().unwrap_throw(),
        saver: saving::Saver::new(&window),
        window,
        editor: editor.0.clone(),
        applied: Default::default(),
        example: Default::default(),
        pointers: Default::default(),
        paste_guard: Default::default(),
        pickers: Default::default(),
        typed: Default::default(),
        fits: Default::default(),
        earlier: Default::default(),
        picture: Default::default(),
        notice_timer: Default::default(),
    }));
    page.on("alert-close", "click", |page, _: &Event| page.set_shown("alert", false));
    page.wire_controls();
    page.wire_knot();
    page.wire_data();
    page.wire_examples();
    page.wire_navigation();
    page.wire_opening();
    page.wire_sharing();
    page.wire_tools();
    page.wire_earlier();
    page.wire_stage();
    page.wire_saving();
}
