//! The page's controls, wired to its editor. Every id here is in `index.html`.
//!
//! `stage` hands the editor its curve, and keeps all else in step with it. `scene` draws the picture behind the editor
//! by `mounting` its nodes, among the image of `tracing` and the `overlay` of other methods. `tools` chooses what a
//! press does, `pencil` draws, `curves` arranges whole curves, `navigation` pans and zooms, and `precision` has the
//! grid. `keys` are those of the whole page.
//!
//! `controls`, `style`, `picture`, `knot` and `table` are the panel, and `data`, `pickers` and `examples` the bars.
//! `opening` takes files in, and `progress` fits them in steps. `sharing` writes exports for `delivery`. `saving` stores
//! the drawing, and `earlier` lists those before it. `elements` has what they all use to reach the DOM.

mod controls;
mod curves;
mod data;
mod delivery;
mod earlier;
mod elements;
mod examples;
mod keys;
mod knot;
mod mounting;
mod navigation;
mod opening;
mod overlay;
mod pencil;
mod pickers;
mod picture;
mod precision;
mod progress;
mod saving;
mod scene;
mod sharing;
mod stage;
mod style;
mod table;
mod tools;
mod tracing;

use super::logic::history::PageHistory;
use super::logic::tools::Tool;
use crate::editor::{Editor, EditorHandle};
use std::cell::Cell;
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
    image: tracing::TracedImage,
    scene: scene::Scene,
    applied: stage::Applied,
    held_curve: curves::HeldCurve,
    steering: precision::Steering,
    menu: sharing::MenuSettings,
    example: examples::ShownExample,
    pointers: navigation::Pointers,
    paste_guard: opening::PasteGuard,
    pickers: pickers::Pickers,
    typed: knot::Typed,
    table: table::KnotTable,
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
        image: Default::default(),
        scene: Default::default(),
        held_curve: Default::default(),
        steering: Default::default(),
        menu: Default::default(),
        applied: Default::default(),
        example: Default::default(),
        pointers: Default::default(),
        paste_guard: Default::default(),
        pickers: Default::default(),
        typed: Default::default(),
        table: Default::default(),
        fits: Default::default(),
        earlier: Default::default(),
        notice_timer: Default::default(),
    }));
    page.on("alert-close", "click", |page, _: &Event| page.set_shown("alert", false));
    // What is typed must be applied before the panel's controls end the gesture.
    page.wire_knot();
    page.wire_controls();
    page.wire_curves();
    page.wire_style();
    page.wire_picture();
    page.wire_table();
    page.wire_pickers();
    page.wire_precision();
    page.wire_keys();
    page.wire_data();
    page.wire_examples();
    page.wire_tracing();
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
