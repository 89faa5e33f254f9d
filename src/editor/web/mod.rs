//! The editor in a page: elements, input and events.

mod axes;
#[cfg(feature = "page")]
mod backdrop;
pub(crate) mod dom;
mod exports;
mod keys;
mod locate;
mod marks;
mod paths;
#[cfg(feature = "page")]
mod pencil;
mod pointer;
#[cfg(test)]
mod tests;
mod toolbar;
mod view;

pub(crate) use exports::EditorHandle;
pub(crate) use keys::history_command;
pub(crate) use pointer::SLOP;

use super::model::Model;
use dom::Listener;
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use view::View;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventInit, EventTarget};

/// A function that the page sets once, to hear from the editor.
#[cfg(feature = "page")]
type Hook<T> = std::cell::OnceCell<Box<dyn Fn(T)>>;

pub(crate) struct Editor {
    pub host: Element,
    pub model: RefCell<Model>,
    view: RefCell<View>,
    /// The top layer of the view, which takes all input. Its user units are the model's pixels.
    pub surface: Element,
    taps: pointer::Taps,
    /// The model's counts of edits and changes when events were last sent.
    announced: Cell<(u32, u32)>,
    /// Called after each drawing, with whether the curve or the view changed.
    #[cfg(feature = "page")]
    pub on_draw: Hook<bool>,
    /// Called when the pencil is lifted.
    #[cfg(feature = "page")]
    pub on_stroke: Hook<super::model::Stroke>,
    /// Whether a finger is drawing the pencil's stroke, which a second finger then turns into a pinch.
    #[cfg(feature = "page")]
    is_finger_stroke: Cell<bool>,
    listeners: RefCell<Vec<Listener>>,
}

impl Editor {
    /// Builds the editor inside `container`. Events go to `host`.
    pub fn new(host: Element, container: &Element) -> Rc<Self> {
        let view = View::new(container);
        let editor = Rc::new(Self {
            host,
            model: RefCell::new(Model::new()),
            surface: view.surface().clone(),
            view: RefCell::new(view),
            taps: pointer::Taps::default(),
            announced: Cell::default(),
            #[cfg(feature = "page")]
            on_draw: Hook::new(),
            #[cfg(feature = "page")]
            on_stroke: Hook::new(),
            #[cfg(feature = "page")]
            is_finger_stroke: Cell::default(),
            listeners: RefCell::default(),
        });
        editor.listen_to_pointers();
        editor.listen_to_keys();
        editor.listen_to_toolbar();
        #[cfg(feature = "page")]
        editor.listen_to_pencil();
        editor
    }

    /// The handler holds the editor weakly, so that dropping the editor removes it.
    fn on<E: JsCast + 'static>(
        self: &Rc<Self>,
        target: &EventTarget,
        name: &'static str,
        handler: fn(&Self, &E),
    ) {
        let editor = Rc::downgrade(self);
        let handler = move |event: Event| {
            if let Some(editor) = editor.upgrade() {
                handler(&editor, event.unchecked_ref());
            }
        };
        self.listeners.borrow_mut().push(Listener::new(target, name, Box::new(handler)));
    }

    /// Changes the model, draws what changed, and tells the page.
    pub fn update<T>(&self, change: impl FnOnce(&mut Model) -> T) -> T {
        let result = change(&mut self.model.borrow_mut());
        self.draw();
        result
    }

    fn draw(&self) {
        // Taking `tabindex` from a focused mark would run listeners in the middle of drawing.
        if self.model.borrow().display().readonly {
            self.blur();
        }
        let mut view = self.view.borrow_mut();
        let had_focus = view.marks.has_focus();
        let damage = std::mem::take(&mut self.model.borrow_mut().damage);
        let leftovers = view.draw(&self.model.borrow(), &damage);
        drop(view);
        // Moving the focus, or removing what has it, runs the page's listeners. From here on nothing is borrowed.
        if had_focus {
            self.focus_selection();
        }
        leftovers.iter().for_each(Element::remove);
        #[cfg(feature = "page")]
        if let Some(on_draw) = self.on_draw.get() {
            on_draw(damage.everything || !damage.segments.is_empty());
        }
        let counts = |model: &Model| (model.edits, model.changes);
        let now = counts(&self.model.borrow());
        let before = self.announced.replace(now);
        for (name, is_due) in [("input", now.0 != before.0), ("change", now.1 != before.1)] {
            if is_due {
                let init = EventInit::new();
                init.set_bubbles(true);
                init.set_composed(true);
                self.host
                    .dispatch_event(&Event::new_with_event_init_dict(name, &init).unwrap_throw())
                    .unwrap_throw();
            }
        }
    }

    fn blur(&self) {
        let focused = self.view.borrow().marks.focused();
        if let Some(element) = focused {
            element.unchecked_ref::<web_sys::SvgElement>().blur().unwrap_throw();
        }
    }

    fn focus_selection(&self) {
        let selected = self.model.borrow().selected;
        let element = selected.and_then(|target| self.view.borrow().marks.element(target));
        if let Some(element) = element {
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            element.unchecked_ref::<web_sys::SvgElement>().focus_with_options(&options).unwrap_throw();
        }
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.listeners.get_mut().clear();
        self.view.get_mut().frame.remove();
    }
}
