//! Choosing a tool, starting afresh, and clicking points in.

use super::Page;
use crate::dom::Build;
use crate::editor::{Curve, Target, round_to};
use crate::page::logic::context::Context;
use crate::page::logic::drawing::style::Style;
use crate::page::logic::drawing::{Drawing, StyledCurve};
use crate::page::logic::grid::fine_step;
use crate::page::logic::shown::Shown;
use crate::page::logic::storage::Worth;
use crate::page::logic::surroundings::show_own_pixels;
use crate::page::logic::tools::{Tool, held_direction, tap_point};
use crate::{Method, Options};
use kurbo::Point;
use web_sys::MouseEvent;

/// The width on screen of the line of a new drawing, in pixels.
pub(super) const NEW_LINE: f64 = 4.0;

/// What to do next, with a mouse and with a finger.
fn hints(tool: Tool, has_several: bool) -> [&'static str; 2] {
    match tool {
        Tool::Select if has_several => [
            "Click a curve to select it, then drag its knots.",
            "Tap a curve to select it, then drag its knots.",
        ],
        Tool::Select => [
            "Drag a circle. Double-click to add one. Paste or drop your own points.",
            "Drag a circle. Double-tap to add one.",
        ],
        Tool::Pencil => [
            "Each stroke is a curve. Escape puts the pencil down.",
            "Each stroke is a curve. Tap the pencil to stop.",
        ],
        Tool::NewCurve | Tool::Points => [
            "Click to add points, and the first one to close the loop. Escape ends it.",
            "Tap to add points, and the first one to close the loop.",
        ],
    }
}

impl Page {
    pub(super) fn wire_tools(&'static self) {
        self.show_tool();
        self.on("pencil", "click", |page, _: &MouseEvent| {
            page.set_tool(if page.tool.get() == Tool::Pencil { Tool::Select } else { Tool::Pencil });
        });
        self.on("add-curve", "click", |page, event: &MouseEvent| match page.tool.get() {
            Tool::NewCurve | Tool::Points => page.set_tool(Tool::Select),
            _ => page.begin_curve(event),
        });
        self.on("blank", "click", |page, event: &MouseEvent| {
            page.start_from_nothing();
            page.begin_curve(event);
        });
    }

    /// The keyboard cannot click, so it is given a first knot to move, and Enter adds more.
    fn begin_curve(&self, event: &MouseEvent) {
        self.set_tool(Tool::NewCurve);
        if event.detail() == 0 && event.is_trusted() {
            let plot = self.editor.model().plot();
            self.tap_point(Point::new(plot.x0 + plot.width() / 4.0, plot.center().y), None);
            self.focus_knot();
        }
    }

    /// The view holds still for the pencil and for points, so that what is drawn stays where it was put.
    pub(super) fn set_tool(&self, tool: Tool) {
        let before = self.tool.replace(tool);
        if before == tool {
            return;
        }
        self.lift_pencil();
        self.show_tool();
        self.editor.update(|model| {
            model.release_all();
            model.select(None);
            (model.hovered, model.damage.everything) = (None, true);
            if tool != Tool::Select {
                model.hold_view();
            }
        });
    }

    fn show_tool(&self) {
        let is_adding = matches!(self.tool.get(), Tool::NewCurve | Tool::Points);
        for (id, is_on) in [("pencil", self.tool.get() == Tool::Pencil), ("add-curve", is_adding)] {
            self.element(id).set("aria-pressed", if is_on { "true" } else { "false" });
        }
        self.set_shown("paper", self.tool.get() == Tool::Pencil);
        self.editor.host().set_or_remove("data-adding", is_adding.then_some(""));
        self.show_hint();
    }

    pub(super) fn show_hint(&self) {
        let [mouse, finger] = hints(self.tool.get(), self.context().drawing.curves.len() > 1);
        self.set_text("hint", mouse);
        self.set_text("touch-hint", finger);
    }

    /// A curve with no knots, by the present method unless that needs them in order.
    fn empty_curve(&self) -> Curve {
        let method = self.editor.model().curve().options.method;
        Curve {
            points: Vec::new(),
            options: Options::new(if method.axis().is_none() { method } else { Method::NATURAL }),
        }
    }

    /// Adds a knot where a tap was, or closes the loop.
    pub(super) fn tap_point(&self, mut at: Point, target: Option<Target>) {
        if self.tool.get() == Tool::NewCurve {
            let curve = self.empty_curve();
            if !(self.editor.model().plot().contains(at)
                && self.has_room()
                && self.change_drawing(|drawing| drawing.add(curve)))
            {
                return;
            }
            self.tool.set(Tool::Points);
        }
        let last = self.editor.model().curve().points.len().wrapping_sub(1);
        if let Some(from) =
            self.editor.model().on_screen(Target::Knot(last)).filter(|_| self.steering.is_held.get())
        {
            at = held_direction(from, at);
        }
        let next = self.editor.update(|model| tap_point(model, at, target));
        if next != Tool::Points {
            self.change_drawing(|drawing| drawing.set_hole(true));
        }
        self.commit();
        self.set_tool(next);
    }

    /// Hands the editor an empty drawing whose units are the view's pixels, or the image's if there is one.
    pub(super) fn enter_nothing(&'static self) {
        self.finish_and_save();
        let shown = Shown { axes: false, source: false, ..self.context().drawing.shown };
        let drawing =
            Drawing { shown, ..Drawing::of([StyledCurve::new(self.empty_curve(), Style::default())]) };
        let mut context = Context { is_built_in: false, ..Context::new(drawing, Worth::Nothing) };
        self.enter(context.clone());
        self.measure_view();
        if self.image_place().is_none() {
            self.editor.update(show_own_pixels);
        }
        let view = self.editor.model().viewport;
        let step = fine_step(&view);
        let width = round_to((NEW_LINE * view.pixel(0) / step).round() * step, step / 2.0);
        context.drawing.curve_mut(0).style.width = width;
        self.enter(context);
    }

    pub(super) fn start_from_nothing(&'static self) {
        self.enter_nothing();
        self.commit();
    }
}
