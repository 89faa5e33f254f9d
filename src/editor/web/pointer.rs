//! Mouse, touch and pen, all through Pointer Events.

use super::Editor;
use crate::editor::model::{Command, Target};
use kurbo::{Affine, Point};
use std::cell::Cell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Event, MouseEvent, PointerEvent, SvgGraphicsElement};

/// A finger or a pen may wander this many pixels and still tap.
pub(crate) const SLOP: f64 = 4.0;
/// Two taps this close, in pixels and in milliseconds, are a double tap.
const DOUBLE_DISTANCE: f64 = 16.0;
const DOUBLE_TIME: f64 = 400.0;

#[wasm_bindgen]
extern "C" {
    /// web-sys reads a pointer's position as whole pixels, which would make slow drags step.
    type Precise;
    #[wasm_bindgen(method, getter, js_name = clientX)]
    fn x(this: &Precise) -> f64;
    #[wasm_bindgen(method, getter, js_name = clientY)]
    fn y(this: &Precise) -> f64;
}

#[derive(Clone, Copy)]
struct Press {
    pointer: i32,
    at: Point,
    target: Option<Target>,
}

/// Finds taps and double taps. A touch that must not scroll gets no `click` or `dblclick` from the browser.
#[derive(Default)]
pub(super) struct Taps {
    /// The press that may yet be a tap.
    press: Cell<Option<Press>>,
    last: Cell<Option<(Press, f64)>>,
}

impl Editor {
    pub(super) fn listen_to_pointers(self: &Rc<Self>) {
        let (surface, marks) = (&self.surface, &self.view.borrow().marks.root);
        self.on(surface, "pointerdown", Self::press);
        self.on(surface, "pointermove", Self::slide);
        self.on(surface, "pointerup", Self::lift);
        self.on(surface, "pointercancel", |editor, event: &PointerEvent| {
            editor.taps.press.take();
            editor.update(|model| model.cancel(event.pointer_id()));
        });
        self.on(surface, "lostpointercapture", |editor, event: &PointerEvent| {
            if event.target() == event.current_target() {
                editor.update(|model| model.release(event.pointer_id()));
            }
        });
        // The editor chooses what has the focus. The mouse event that follows a touch would take it away again.
        self.on(surface, "mousedown", |editor, event: &Event| {
            if editor.view.borrow().marks.has_focus() {
                event.prevent_default();
            }
        });
        // Not every browser honours touch-action on SVG shapes. Read-only marks take no pointer events.
        self.on(marks, "touchstart", |_, event: &Event| {
            if event.cancelable() {
                event.prevent_default();
            }
        });
    }

    /// Where an event is in the model's pixels, under whatever scrolling and transforms the page has.
    pub fn locate(&self, event: &MouseEvent) -> Option<Point> {
        let matrix = self.surface.unchecked_ref::<SvgGraphicsElement>().get_screen_ctm()?;
        let to_client = Affine::new(
            [matrix.a(), matrix.b(), matrix.c(), matrix.d(), matrix.e(), matrix.f()].map(f64::from),
        );
        let event: &Precise = event.unchecked_ref();
        Some(to_client.inverse() * Point::new(event.x(), event.y())).filter(|at| at.is_finite())
    }

    fn press(&self, event: &PointerEvent) {
        let is_editable = event.button() == 0 && !self.model.borrow().display().readonly;
        let Some(at) = self.locate(event).filter(|_| is_editable) else { return };
        let (pointer, is_on_mark) = (event.pointer_id(), event.target() != event.current_target());
        let target = self.model.borrow().pick(self.view.borrow().marks.targets(), at).filter(|_| is_on_mark);
        // A second finger is never a tap.
        self.taps.press.set((!self.model.borrow().is_dragging()).then_some(Press { pointer, at, target }));
        let Some(target) = target else { return };
        // Capture fails for a pointer that is already gone, and the drag then ends at its next event.
        self.surface.set_pointer_capture(pointer).ok();
        let slop = if event.pointer_type() == "mouse" { 0.0 } else { SLOP };
        self.update(|model| model.grab(pointer, target, at, slop));
        self.focus_selection();
    }

    fn slide(&self, event: &PointerEvent) {
        let pointer = event.pointer_id();
        let press = self.taps.press.get().filter(|press| press.pointer == pointer);
        let is_held = self.model.borrow().holds(pointer);
        let Some(at) = (is_held || press.is_some()).then(|| self.locate(event)).flatten() else { return };
        if press.is_some_and(|press| press.at.distance(at) > SLOP) {
            self.taps.press.take();
            self.taps.last.take();
        }
        if is_held {
            // A button that came up where no event could be seen, as outside a frame, ends the drag.
            let is_lifted = event.buttons() == 0 && event.is_trusted();
            self.update(|model| if is_lifted { model.release(pointer) } else { model.drag(pointer, at) });
        }
    }

    fn lift(&self, event: &PointerEvent) {
        self.update(|model| model.release(event.pointer_id()));
        let Some(press) = self.taps.press.take().filter(|press| press.pointer == event.pointer_id()) else {
            return;
        };
        let repeats = |(last, time): (Press, f64)| {
            event.time_stamp() - time < DOUBLE_TIME && last.at.distance(press.at) < DOUBLE_DISTANCE
        };
        let last = self.taps.last.take().filter(|&last| repeats(last));
        match last.map(|(first, _)| first.target) {
            Some(None) => self.perform(Command::AddAt(press.at)),
            Some(Some(Target::Knot(_))) => self.perform(Command::ToggleCorner),
            Some(Some(Target::Handle(..))) => self.perform(Command::Release),
            None => {
                self.taps.last.set(Some((press, event.time_stamp())));
                if press.target.is_none() {
                    self.update(|model| model.tap(press.at));
                }
            }
        }
        let selected = self.model.borrow().selected;
        if selected.is_some() {
            self.focus_selection();
        } else {
            self.blur();
        }
    }
}
