//! Aids to exact work: the grid, holding a direction with Shift, and the value under the pointer.

use super::Page;
use crate::dom::Build;
use crate::geometry::plane::point;
use crate::page::logic::format::json::number;
use crate::page::logic::grid::{fine_step, grid_step};
use crate::page::logic::tools::{Tool, held_direction};
use kurbo::Point;
use std::cell::Cell;
use web_sys::{Event, PointerEvent};

/// Where the last press was, and whether Shift was down at the last move.
#[derive(Default)]
pub(super) struct Steering {
    pressed: Cell<Point>,
    pub is_held: Cell<bool>,
}

impl Page {
    pub(super) fn wire_precision(&'static self) {
        self.on("snap", "input", |page, _: &Event| {
            page.editor.update(|model| model.damage.everything = true)
        });
        self.listen_first("pointerdown", |page, event: &PointerEvent| {
            page.steering.pressed.set(page.editor.locate(event).unwrap_or_default());
            page.steering.is_held.set(event.shift_key());
        });
        self.listen_first("pointermove", |page, event: &PointerEvent| {
            page.steering.is_held.set(event.shift_key())
        });
        // A finger has no hover, so its value comes with the press, and stays when it lifts.
        for name in ["pointermove", "pointerdown"] {
            self.listen(self.editor.surface(), name, Self::show_value_at);
        }
        self.listen(self.editor.surface(), "pointerleave", |page, event: &PointerEvent| {
            if event.pointer_type() != "touch" {
                page.set_shown("readout", false);
            }
        });
    }

    /// Where a drag goes when the pointer is at `at`.
    pub(super) fn steered(&self, at: Point) -> Point {
        if self.steering.is_held.get() { held_direction(self.steering.pressed.get(), at) } else { at }
    }

    /// Lays the grid out for the view, and has edits land on it if that is ticked. Off the grid, what is drawn by hand
    /// still gets round numbers.
    pub(super) fn apply_grid(&self) {
        let (view, drawing) = (self.editor.model().viewport, &self.context().drawing);
        let steps = [0, 1].map(|k| grid_step(&view, drawing, k));
        let snap = match self.input("snap").checked() {
            true => steps,
            false if drawing.is_plain() && drawing.active().following.is_none() => [fine_step(&view); 2],
            false => [0.0; 2],
        };
        let is_usable = snap.iter().all(|step| (1e-100..1e100).contains(step));
        self.set_host_attribute("snap", &if is_usable { snap.map(number).join(" ") } else { String::new() });
        let corner = view.to_plane(Point::ZERO);
        let dot = view.to_screen(Point::new(
            (corner.x / steps[0]).round() * steps[0],
            (corner.y / steps[1]).round() * steps[1],
        ));
        let [width, height] = [0, 1].map(|k| steps[k] / view.pixel(k));
        let pixels = |x: f64, y: f64| format!("{}px {}px", number(x), number(y));
        if dot.is_finite() && (width + height).is_finite() {
            self.element("grid").set_style("background-size", &pixels(width, height));
            self.element("grid")
                .set_style("background-position", &pixels(dot.x - width / 2.0, dot.y - height / 2.0));
        }
        self.set_shown("readout", false);
    }

    fn show_value_at(&self, event: &PointerEvent) {
        let (model, drawing) = (self.editor.model(), &self.context().drawing);
        let is_idle = self.tool.get() == Tool::Select && !model.is_dragging() && !self.is_moving_curve();
        let read = || {
            let (at, view) =
                (self.editor.locate(event).filter(|&at| model.plot().contains(at))?, model.viewport);
            // The x is one that a person might ask for: a whole pixel's worth, or a step of the grid.
            let step = model.display().limits.snap[0].max(view.nudge(0));
            let x = view.round_to_view([(view.to_plane(at).x / step).round() * step, 0.0])[0];
            Some([x, model.spline().at_x(x).ok()?.first()?.y])
        };
        let value = (is_idle && drawing.is_function(drawing.active())).then(read).flatten();
        self.set_shown("readout", value.is_some());
        let Some(value) = value else { return };
        let (coordinates, view) = (&drawing.coordinates, model.viewport);
        let [x, y] = [0, 1].map(|k| coordinates.kinds[k].spell_briefly(value[k], view.pixel(k)));
        let name = Some(drawing.active().name.as_str())
            .filter(|name| !name.is_empty())
            .unwrap_or(coordinates.name(1));
        self.set_text("readout-text", &format!("{name} {y} at {x}"));
        let (readout, at) = (self.element("readout"), view.to_screen(point(value)));
        readout.set_style("translate", &format!("{}px {}px", number(at.x), number(at.y)));
        readout.set("class", if at.x > view.size.width / 2.0 { "left" } else { "" });
    }
}
