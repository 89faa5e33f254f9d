//! The pointer's side of the page's pencil.

use super::Editor;
use crate::editor::model::{Model, Tool};
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::PointerEvent;

#[wasm_bindgen]
extern "C" {
    /// The moves that the browser merged into one event. Older Safari and pages without HTTPS lack the method.
    type Merged;
    #[wasm_bindgen(method, catch, js_name = getCoalescedEvents)]
    fn moves(this: &Merged) -> Result<js_sys::Array, JsValue>;
}

impl Editor {
    pub(super) fn listen_to_pencil(self: &Rc<Self>) {
        self.on(&self.surface, "pointerdown", Self::begin_stroke);
        self.on(&self.surface, "pointermove", Self::extend_stroke);
        self.on(&self.surface, "pointerup", |editor, event: &PointerEvent| {
            editor.extend_stroke(event);
            editor.finish_stroke(event);
        });
        self.on(&self.surface, "pointercancel", |editor, event: &PointerEvent| {
            if editor.is_drawing(event) {
                editor.update(Model::abandon_stroke);
            }
        });
    }

    fn is_drawing(&self, event: &PointerEvent) -> bool {
        self.model.borrow().is_sketching_with(event.pointer_id())
    }

    fn begin_stroke(&self, event: &PointerEvent) {
        let is_pencil = self.model.borrow().tool() == Tool::Pencil && event.button() == 0;
        let Some(at) = self.locate(event).filter(|_| is_pencil) else { return };
        let is_finger = event.pointer_type() == "touch";
        if is_finger && self.model.borrow().is_sketching() {
            // A hand that rests on the screen leaves a pen's stroke alone.
            if self.is_finger_stroke.get() {
                self.update(Model::abandon_stroke);
            }
        } else if event.is_primary() {
            self.is_finger_stroke.set(is_finger);
            self.surface.set_pointer_capture(event.pointer_id()).ok();
            self.update(|model| model.begin_stroke(event.pointer_id(), at));
        }
    }

    fn extend_stroke(&self, event: &PointerEvent) {
        if !self.is_drawing(event) {
            return;
        }
        // The button came up where no event could be seen.
        if event.type_() == "pointermove" && event.buttons() == 0 && event.is_trusted() {
            return self.finish_stroke(event);
        }
        let merged = event.unchecked_ref::<Merged>().moves().unwrap_or_default();
        let moves = merged.iter().map(JsCast::unchecked_into::<PointerEvent>).chain([event.clone()]);
        let places: Vec<_> = moves.filter_map(|step| self.locate(&step)).collect();
        self.update(|model| places.into_iter().for_each(|to| model.extend_stroke(to)));
    }

    fn finish_stroke(&self, event: &PointerEvent) {
        if self.is_drawing(event)
            && let Some(stroke) = self.update(Model::finish_stroke)
            && let Some(on_stroke) = self.on_stroke.get()
        {
            on_stroke(stroke);
        }
    }
}
