//! The pencil's input. While it is on, the SVG `#paper` covers the editor, takes every press and shows the stroke.

use super::Page;
use crate::dom::Build;
use crate::page::logic::pencil::Sketch;
use crate::page::logic::tools::Tool;
use std::cell::RefCell;
use wasm_bindgen::prelude::*;
use web_sys::PointerEvent;

#[wasm_bindgen]
extern "C" {
    /// The moves that the browser merged into one event. Older Safari and pages without HTTPS lack the method.
    type Merged;
    #[wasm_bindgen(method, catch, js_name = getCoalescedEvents)]
    fn moves(this: &Merged) -> Result<js_sys::Array, JsValue>;
}

/// The stroke that is being drawn, if any.
#[derive(Default)]
pub(super) struct Pencil(RefCell<Option<Pressed>>);

struct Pressed {
    pointer: i32,
    /// Whether it is a finger, whose stroke a second finger turns into a pinch.
    is_finger: bool,
    sketch: Sketch,
}

impl Page {
    pub(super) fn wire_pencil(&'static self) {
        self.on("paper", "pointerdown", Self::begin_stroke);
        self.on("paper", "pointermove", Self::extend_stroke);
        self.on("paper", "pointerup", |page, event: &PointerEvent| {
            page.extend_stroke(event);
            page.finish_stroke(event);
        });
        self.on("paper", "pointercancel", |page, event: &PointerEvent| {
            if page.is_drawing(event) {
                page.lift_pencil();
            }
        });
    }

    pub(super) fn is_sketching(&self) -> bool {
        self.pencil.0.borrow().is_some()
    }

    fn is_drawing(&self, event: &PointerEvent) -> bool {
        self.pencil.0.borrow().as_ref().is_some_and(|pressed| pressed.pointer == event.pointer_id())
    }

    /// Takes the stroke off the screen, and gives it.
    pub(super) fn lift_pencil(&self) -> Option<Sketch> {
        let pressed = self.pencil.0.take();
        self.draw_sketch();
        pressed.map(|pressed| pressed.sketch)
    }

    fn draw_sketch(&self) {
        let path = self.pencil.0.borrow_mut().as_mut().and_then(|pressed| pressed.sketch.path());
        self.element("sketch").set_or_remove("d", path.as_deref());
        self.editor.host().set_or_remove("data-dimmed", path.map(|_| ""));
    }

    fn begin_stroke(&self, event: &PointerEvent) {
        let Some(at) = self.editor.locate(event).filter(|_| event.button() == 0) else { return };
        let is_finger = event.pointer_type() == "touch";
        let is_finger_down = self.pencil.0.borrow().as_ref().map(|pressed| pressed.is_finger);
        match is_finger_down {
            Some(true) if is_finger => drop(self.lift_pencil()),
            // A hand that rests on the screen leaves a pen's stroke alone.
            Some(false) if is_finger => {}
            _ if event.is_primary() => {
                let pointer = event.pointer_id();
                self.element("paper").set_pointer_capture(pointer).ok();
                self.pencil.0.replace(Some(Pressed { pointer, is_finger, sketch: Sketch::new(at) }));
                self.editor.update(|model| model.hold_view());
                self.draw_sketch();
            }
            _ => {}
        }
    }

    fn extend_stroke(&'static self, event: &PointerEvent) {
        if !self.is_drawing(event) {
            return;
        }
        // The button came up where no event could be seen.
        if event.type_() == "pointermove" && event.buttons() == 0 && event.is_trusted() {
            return self.finish_stroke(event);
        }
        let merged = event.unchecked_ref::<Merged>().moves().unwrap_or_default();
        let moves = merged.iter().map(JsCast::unchecked_into::<PointerEvent>).chain([event.clone()]);
        let plot = self.editor.model().plot();
        if let Some(Pressed { sketch, .. }) = &mut *self.pencil.0.borrow_mut() {
            moves.filter_map(|step| self.editor.locate(&step)).for_each(|to| sketch.extend(to, plot));
        }
        self.draw_sketch();
    }

    /// The stroke replaces the curve, as one step of undo.
    fn finish_stroke(&'static self, event: &PointerEvent) {
        if !self.is_drawing(event) {
            return;
        }
        let view = self.editor.model().viewport;
        let Some(curve) = self.lift_pencil().and_then(|sketch| sketch.finish(&view)) else { return };
        self.finish_and_save();
        if self.enter(curve, self.context().redrawn()) {
            self.commit();
            self.set_tool(Tool::Select);
        }
    }
}
