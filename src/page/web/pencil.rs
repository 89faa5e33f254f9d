//! The pencil's input. While it is on, the SVG `#paper` covers the editor, takes every press and shows the stroke.

use super::Page;
use super::tools::NEW_LINE;
use crate::dom::Build;
use crate::page::logic::drawing::StyledCurve;
use crate::page::logic::drawing::style::Style;
use crate::page::logic::format::json::number;
use crate::page::logic::pencil::Sketch;
use crate::page::logic::storage::Worth;
use std::cell::RefCell;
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
    }

    /// Gives the ink the colour and the width that its curve will have.
    fn dip_pencil(&self) {
        let (context, sketch) = (self.context(), self.element("sketch"));
        let style = context.drawing.next_style();
        let width = self.with_picture(|picture| picture.line_width(style.width))
            * self.editor.model().magnification();
        let is_fresh = context.is_built_in && context.worth == Worth::Nothing;
        sketch.set("stroke", &if is_fresh { Style::default() } else { style }.color().spell());
        sketch.set("stroke-width", &number(if is_fresh || width == 0.0 { NEW_LINE } else { width }));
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
                self.dip_pencil();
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

    /// The stroke becomes a curve, as one step of undo. It replaces an example's curves, and all of an untouched one.
    fn finish_stroke(&'static self, event: &PointerEvent) {
        let Some(sketch) = self.is_drawing(event).then(|| self.lift_pencil()).flatten() else { return };
        let is_example = self.context().is_built_in;
        if (is_example && sketch.is_dot()) || !self.has_room() {
            return;
        }
        if is_example && self.context().worth == Worth::Nothing && self.image_place().is_none() {
            self.enter_nothing();
        }
        let view = self.editor.model().viewport;
        if let Some(curve) = sketch.finish(&view) {
            let replaces = self.context().is_built_in;
            self.change_drawing(|drawing| {
                if replaces {
                    let empty = StyledCurve { style: drawing.active().style, ..StyledCurve::default() };
                    (drawing.curves, drawing.selected) = (vec![Rc::new(empty)], 0);
                }
                drawing.add(curve);
            });
        }
        self.commit();
    }
}
