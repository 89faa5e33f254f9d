//! The page's controls, wired to its editor. Every id here is in `index.html`.

mod controls;
mod lessons;
mod navigation;
mod opening;
mod overlay;
mod saving;
mod sharing;

use super::logic::format::{LAYERS, Saved, show_attribute};
use super::logic::style::explain;
use crate::editor::model::Drawing;
use crate::editor::web::dom::{Build, Listener};
use crate::editor::web::{Editor, EditorHandle};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Document, Element, Event, EventTarget, HtmlInputElement, Window};

/// How long good news stays up, in milliseconds. Bad news stays until it is closed.
const NOTICE_TIME: i32 = 4000;

/// There is one, and it lasts as long as the tab.
struct Page {
    window: Window,
    document: Document,
    editor: Rc<Editor>,
    lesson: lessons::Lesson,
    pointers: navigation::Pointers,
    /// The last file read, kept so that other columns can be chosen.
    sheet: RefCell<Option<crate::parse::Sheet>>,
    /// The depth of the undo history just after the last example or import.
    opened_at: Cell<usize>,
    saver: saving::Saver,
    notice_timer: Cell<i32>,
}

/// Starts the page around its element's editor.
#[wasm_bindgen(js_name = startPage)]
pub fn start_page(editor: &EditorHandle) {
    let window = web_sys::window().unwrap_throw();
    let page: &'static Page = Box::leak(Box::new(Page {
        document: window.document().unwrap_throw(),
        window,
        editor: editor.0.clone(),
        lesson: Default::default(),
        pointers: Default::default(),
        sheet: RefCell::default(),
        opened_at: Cell::default(),
        saver: Default::default(),
        notice_timer: Cell::default(),
    }));
    page.editor.on_draw.get_or_init(|| {
        Box::new(|has_changed| {
            page.show_controls();
            // A caption or a column picker must not outlast the drawing that it describes.
            if page.editor.model.borrow().history_depth() < page.opened_at.get() {
                page.opened_at.set(0);
                page.end_lesson();
                page.close_sheet();
            }
            if has_changed {
                page.draw_overlay();
            }
        })
    });
    page.on("alert-close", "click", |page, _: &Event| page.set_shown("alert", false));
    page.wire_controls();
    page.wire_lessons();
    page.wire_navigation();
    page.wire_opening();
    page.wire_sharing();
    page.wire_saving();
    page.show_controls();
}

impl Page {
    fn element(&self, id: &str) -> Element {
        self.document.get_element_by_id(id).unwrap_or_else(|| panic!("index.html has no #{id}"))
    }

    /// Selects and text areas are read through this too, as their `value` works alike.
    fn input(&self, id: &str) -> HtmlInputElement {
        self.element(id).unchecked_into()
    }

    fn dialog(&self, id: &str) -> web_sys::HtmlDialogElement {
        self.element(id).unchecked_into()
    }

    fn set_text(&self, id: &str, text: &str) {
        let element = self.element(id);
        if element.text_content().as_deref() != Some(text) {
            element.set_text_content(Some(text));
        }
    }

    fn set_shown(&self, id: &str, is_shown: bool) {
        self.element(id).toggle_attribute_with_force("hidden", !is_shown).unwrap_throw();
    }

    fn listen<E: JsCast>(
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

    fn on<E: JsCast>(
        &'static self,
        id: &str,
        name: &'static str,
        handler: impl Fn(&'static Self, &E) + 'static,
    ) {
        self.listen(&self.element(id), name, handler);
    }

    /// Runs `action` after a delay, in place of whatever `timer` was waiting to run.
    fn after(&'static self, timer: &Cell<i32>, delay: i32, action: fn(&'static Self)) {
        self.window.clear_timeout_with_handle(timer.get());
        let callback = Closure::once_into_js(move || action(self));
        timer.set(
            self.window
                .set_timeout_with_callback_and_timeout_and_arguments_0(callback.unchecked_ref(), delay)
                .unwrap_throw(),
        );
    }

    fn tell(&'static self, news: &str) {
        self.set_text("notice", news);
        self.after(&self.notice_timer, NOTICE_TIME, |page| page.set_text("notice", ""));
    }

    fn warn(&self, problem: &str) {
        self.set_text("notice", "");
        self.set_shown("alert", true);
        self.set_text("alert-text", problem);
    }

    fn drawing(&self) -> Drawing {
        self.editor.model.borrow().drawing().clone()
    }

    fn is_showing(&self, layer: &str) -> bool {
        self.input(&format!("show-{layer}")).checked()
    }

    fn layers(&self) -> [bool; 4] {
        LAYERS.map(|layer| self.is_showing(layer))
    }

    fn saved(&self) -> Saved {
        Saved { drawing: self.drawing(), show: self.layers() }
    }

    /// Changes the drawing as part of a gesture, or says why it cannot. Gives whether it did.
    fn change(&self, drawing: Drawing) -> bool {
        let result = self.editor.update(|model| model.edit(drawing).inspect(|()| model.keep_in_view()));
        match &result {
            Ok(()) => self.set_shown("alert", false),
            Err(error) => self.warn(&explain(error)),
        }
        result.is_ok()
    }

    fn commit(&self) {
        self.editor.update(|model| model.commit());
    }

    /// Shows another drawing, as one step of undo.
    fn open(&self, Saved { drawing, show }: Saved) {
        self.end_lesson();
        self.close_sheet();
        // Replacing the drawing saves it, with whatever layers are ticked by then.
        LAYERS.iter().zip(show).for_each(|(layer, on)| self.input(&format!("show-{layer}")).set_checked(on));
        self.replace(drawing);
        self.apply_layers();
    }

    /// The drawing must be one that fits.
    fn replace(&self, drawing: Drawing) {
        self.set_shown("alert", false);
        self.editor.update(|model| {
            model.release_all();
            model.select(None);
            model.edit(drawing).unwrap_throw();
            model.fit_view();
            model.commit();
            self.opened_at.set(model.history_depth());
        });
    }

    fn apply_layers(&self) {
        self.editor.host.set("show", &show_attribute(self.layers()));
        self.draw_overlay();
    }
}
