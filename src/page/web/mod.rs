//! The page's controls, wired to its editor. Every id here is in `index.html`.
//!
//! `stage` hands the editor its curve, and keeps all else in step with it. `backdrop` and `overlay` draw behind the
//! editor, and `pencil` in front. `tools` chooses what a press does, and `navigation` pans and zooms.
//!
//! `controls`, `knot`, `data` and `examples` are the panel and the bars. `opening` takes files in, `progress` fits them
//! in steps, and `sharing` sends exports out. `saving` stores the drawing, and `earlier` lists those before it.
//! `elements` has what they all use to reach the DOM.

mod backdrop;
mod controls;
mod data;
mod earlier;
mod elements;
mod examples;
mod knot;
mod navigation;
mod opening;
mod overlay;
mod pencil;
mod progress;
mod saving;
mod sharing;
mod stage;
mod tools;

use super::logic::backdrop::Backdrop;
use super::logic::context::Context;
use super::logic::history::PageHistory;
use super::logic::tools::Tool;
use crate::editor::{Editor, EditorHandle};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Event, Window};

/// There is one, and it lasts as long as the tab.
struct Page {
    window: Window,
    document: Document,
    editor: Rc<Editor>,
    history: Rc<PageHistory>,
    tool: Cell<Tool>,
    pencil: pencil::Pencil,
    backdrop: RefCell<Backdrop>,
    painted: backdrop::Painted,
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
        history: editor.0.update(PageHistory::attach),
        tool: Default::default(),
        pencil: Default::default(),
        backdrop: Default::default(),
        painted: Default::default(),
        applied: Default::default(),
        example: Default::default(),
        pointers: Default::default(),
        paste_guard: Default::default(),
        pickers: Default::default(),
        typed: Default::default(),
        fits: Default::default(),
        earlier: Default::default(),
        notice_timer: Default::default(),
    }));
    page.on("alert-close", "click", |page, _: &Event| page.set_shown("alert", false));
    page.wire_controls();
    page.wire_knot();
    page.wire_data();
    page.wire_examples();
    page.wire_backdrop();
    // The pencil must hear of a press first, so that its stroke does not pan the view.
    page.wire_pencil();
    page.wire_navigation();
    page.wire_opening();
    page.wire_sharing();
    page.wire_tools();
    page.wire_earlier();
    page.wire_stage();
    page.wire_saving();
}
