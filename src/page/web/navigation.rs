//! Panning and zooming. An embedded element leaves these gestures to its host; this page is that host.

use super::Page;
use crate::dom::MIDDLE_BUTTON;
use crate::editor::SLOP;
use crate::page::logic::tools::Tool;
use kurbo::{Point, Vec2};
use std::cell::{Cell, RefCell};
use web_sys::{Element, Event, PointerEvent, WheelEvent};

const ZOOM_STEP: f64 = 1.6;

/// The pointers that are down on the background, and where each last was.
#[derive(Default)]
pub(super) struct Pointers {
    down: RefCell<Vec<(i32, Point)>>,
    is_panning: Cell<bool>,
}

impl Page {
    pub(super) fn wire_navigation(&'static self) {
        for surface in [self.editor.surface(), &self.element("paper")] {
            self.navigate_on(surface);
        }
        for (id, factor) in [("zoom-in", ZOOM_STEP), ("zoom-out", 1.0 / ZOOM_STEP)] {
            self.on(id, "click", move |page, _: &Event| {
                let model = page.editor.model();
                let (frame, selected) =
                    (model.viewport.frame(), model.selected.and_then(|target| model.on_screen(target)));
                drop(model);
                page.move_view(
                    Vec2::ZERO,
                    factor,
                    selected.filter(|at| frame.contains(*at)).unwrap_or(frame.center()),
                );
            });
        }
        self.on("fit", "click", |page, _: &Event| page.editor.update(|model| model.fit_view()));
    }

    fn navigate_on(&'static self, surface: &Element) {
        let captor = surface.clone();
        self.listen(surface, "pointerdown", move |page, event: &PointerEvent| {
            let is_free = event.button() <= MIDDLE_BUTTON && !page.editor.model().is_dragging();
            if let Some(at) = page.editor.locate(event).filter(|_| is_free) {
                captor.set_pointer_capture(event.pointer_id()).ok();
                page.pointers.down.borrow_mut().push((event.pointer_id(), at));
                // A second finger ends the move of a curve, and begins a pinch.
                page.drop_curve();
                if event.button() == 0 && event.is_primary() && page.tool.get() == Tool::Select {
                    page.hold_curve(at);
                }
            }
        });
        self.listen(surface, "pointermove", Self::pan);
        for name in ["pointerup", "pointercancel", "lostpointercapture"] {
            self.listen(surface, name, |page, event: &PointerEvent| {
                page.pointers.down.borrow_mut().retain(|(pointer, _)| *pointer != event.pointer_id());
                page.pointers.is_panning.set(false);
                page.drop_curve();
            });
        }
        self.listen(surface, "wheel", |page, event: &WheelEvent| {
            event.prevent_default();
            // A wheel may count in lines, and a trackpad's pinch comes as small steps with Ctrl.
            let unit = if event.delta_mode() == WheelEvent::DOM_DELTA_PIXEL { 1.0 } else { 30.0 };
            let pixels = Vec2::new(event.delta_x(), event.delta_y()) * unit;
            let rate = if event.ctrl_key() { 0.01 } else { 0.002 };
            match page.editor.locate(event) {
                Some(at) if pixels.x.abs() > pixels.y.abs() => page.move_view(-pixels, 1.0, at),
                Some(at) => page.move_view(Vec2::ZERO, (-pixels.y * rate).clamp(-0.5, 0.5).exp(), at),
                None => {}
            }
        });
    }

    fn pan(&self, event: &PointerEvent) {
        let mut down = self.pointers.down.borrow_mut();
        let Some(index) = down.iter().position(|(pointer, _)| *pointer == event.pointer_id()) else { return };
        let (from, Some(to)) = (down[index].1, self.editor.locate(event)) else { return };
        // What the editor still takes for a tap leaves the view alone.
        if !self.pointers.is_panning.get() && from.distance(to) <= SLOP {
            return;
        }
        self.pointers.is_panning.set(true);
        down[index].1 = to;
        let other = down.iter().find(|(pointer, _)| *pointer != event.pointer_id()).map(|(_, at)| *at);
        drop(down);
        match other {
            Some(other) => {
                let factor = to.distance(other).max(1.0) / from.distance(other).max(1.0);
                self.move_view((to - from) / 2.0, factor, to.midpoint(other));
            }
            None if self.drag_curve(to) => {}
            None => self.move_view(to - from, 1.0, to),
        }
    }

    /// Pans and zooms, unless the pencil is down.
    fn move_view(&self, shift: Vec2, factor: f64, about: Point) {
        if !self.is_sketching() && !self.is_moving_curve() {
            self.editor.update(|model| model.pan_and_zoom(shift, factor, about));
        }
    }
}
