//! The editor in a document: elements, input and events.
//!
//! `view` holds the elements of `axes`, `paths`, `marks` and `toolbar`, and brings them up to date with the model.
//! `pointer` and `keys` turn input into edits, and `locate` finds where in the view a pointer is. `exports` is what the
//! element's class calls.

mod axes;
mod exports;
mod keys;
mod locate;
mod marks;
mod paths;
mod pointer;
#[cfg(all(test, target_arch = "wasm32"))]
mod tests;
mod toolbar;
mod view;

pub(crate) use exports::EditorHandle;
pub(crate) use keys::{history_command, key_name};
pub(crate) use pointer::SLOP;

use super::model::{Damage, Model, Target};
use crate::dom::Listener;
use kurbo::Point;
use std::cell::{Cell, Ref, RefCell};
use std::rc::Rc;
use view::View;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, EventInit, EventTarget};

/// A program that builds on the editor. It may call [`Editor::update`] from any of these but `may_grab` and `steer`.
pub(crate) trait Owner {
    /// Whether a press at `at` may take hold of `target`.
    fn may_grab(&self, target: Target, at: Point) -> bool;
    /// Where a drag is to go, when the pointer is at `at`.
    fn steer(&self, at: Point) -> Point;
    /// Offers a tap, with the mark that it was on. If the owner takes it, the editor does nothing with it.
    fn take_tap(&self, at: Point, target: Option<Target>) -> bool;
    /// Tells what the editor has just drawn again.
    fn after_draw(&self, damage: &Damage);
}

pub(crate) struct Editor {
    /// The element that the editor's events go to.
    host: Element,
    model: RefCell<Model>,
    view: RefCell<View>,
    /// The top layer of the view, which takes all input. Its user units are the model's pixels.
    surface: Element,
    taps: pointer::Taps,
    /// The model's counts of edits and changes when events were last sent.
    announced: Cell<(u32, u32)>,
    owner: Cell<Option<&'static dyn Owner>>,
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
            owner: Cell::default(),
            listeners: RefCell::default(),
        });
        editor.listen_to_pointers();
        editor.listen_to_keys();
        editor.listen_to_toolbar();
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

    /// Changes the model, draws what changed, and tells the owner and the listeners.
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
        // Moving the focus, or removing what has it, runs the document's listeners. From here on nothing is borrowed.
        if had_focus {
            self.focus_selection();
        }
        leftovers.iter().for_each(Element::remove);
        if let Some(owner) = self.owner.get() {
            owner.after_draw(&damage);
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

    pub fn focus_selection(&self) {
        let selected = self.model.borrow().selected;
        let element = selected.and_then(|target| self.view.borrow().marks.element(target));
        if let Some(element) = element {
            let options = web_sys::FocusOptions::new();
            options.set_prevent_scroll(true);
            element.unchecked_ref::<web_sys::SvgElement>().focus_with_options(&options).unwrap_throw();
        }
    }
}

#[allow(dead_code, reason = "the element by itself has no owner")]
impl Editor {
    pub fn set_owner(&self, owner: &'static dyn Owner) {
        self.owner.set(Some(owner));
    }

    /// The model, for reading. Let go of it before the next [`Self::update`].
    pub fn model(&self) -> Ref<'_, Model> {
        self.model.borrow()
    }

    pub fn host(&self) -> &Element {
        &self.host
    }

    /// Where to listen for the presses and the wheel that the editor leaves alone.
    pub fn surface(&self) -> &Element {
        &self.surface
    }
}

impl Drop for Editor {
    fn drop(&mut self) {
        self.listeners.get_mut().clear();
        self.view.get_mut().frame.remove();
    }
}
