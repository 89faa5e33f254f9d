//! Whole curves: selecting, naming, moving, duplicating and deleting them.

use super::Page;
use crate::dom::Build;
use crate::editor::Target;
use crate::geometry::plane::pair;
use crate::page::logic::context::Context;
use crate::page::logic::coordinates::shortened;
use crate::page::logic::drawing::MAX_CURVES;
use crate::page::logic::phrases::counted;
use crate::page::logic::picture::LONG_CURVE;
use crate::page::logic::tools::Tool;
use kurbo::{Point, Vec2};
use std::cell::RefCell;
use std::rc::Rc;
use web_sys::Event;

/// A copy lies this many pixels to the right of its original, and as many below.
const COPY_OFFSET: f64 = 24.0;

/// The curve that a press has landed on, if it can be dragged.
#[derive(Default)]
pub(super) struct HeldCurve(RefCell<Option<Held>>);

struct Held {
    index: usize,
    pressed: Point,
    /// The context before the drag, once that has begun.
    start: Option<Rc<Context>>,
}

impl Page {
    pub(super) fn wire_curves(&'static self) {
        self.on("curve-previous", "click", |page, _: &Event| page.select_next(false));
        self.on("curve-next", "click", |page, _: &Event| page.select_next(true));
        self.on("curve-duplicate", "click", |page, _: &Event| page.duplicate_curve());
        self.on("curve-delete", "click", |page, _: &Event| page.delete_curve());
        self.on("curve-name", "input", |page, _: &Event| {
            let name = shortened(&page.input("curve-name").value());
            page.change_drawing(|drawing| drawing.curve_mut(drawing.selected).name = name);
        });
        self.on("hole", "input", |page, _: &Event| {
            page.change_drawing(|drawing| drawing.set_hole(page.input("hole").checked()));
        });
    }

    fn select(&self, index: usize) {
        self.apply_typed();
        self.stop_sweep();
        self.try_edit(|model| self.history.select(model, index));
    }

    pub(super) fn select_next(&self, is_forward: bool) {
        let drawing = &self.context().drawing;
        let count = drawing.curves.len();
        self.set_tool(Tool::Select);
        self.select((drawing.selected + if is_forward { 1 } else { count - 1 }) % count);
    }

    /// Selects another curve, if there is one at this place in the view. Gives whether it did.
    pub(super) fn select_at(&self, at: Point) -> bool {
        let selected = self.context().drawing.selected;
        let other = self.with_picture(|picture| picture.curve_at(at)).filter(|&index| index != selected);
        other.inspect(|&index| self.select(index)).is_some()
    }

    /// Moves the focus to the selected knot, or else to the first.
    pub(super) fn focus_knot(&self) {
        self.editor.update(|model| {
            model.select(model.selected.or((!model.curve().points.is_empty()).then_some(Target::Knot(0))))
        });
        self.editor.focus_selection();
    }

    /// Whether another curve can be added. If not, it says so.
    pub(super) fn has_room(&self) -> bool {
        let has_room = self.context().drawing.has_room();
        if !has_room {
            self.warn(&format!("A drawing holds at most {}.", counted(MAX_CURVES, "curve")));
        }
        has_room
    }

    pub(super) fn duplicate_curve(&self) {
        if self.has_room() && !self.editor.model().curve().points.is_empty() {
            // A wave must still span its frame, and stay well inside it.
            let by =
                self.on_grid(self.with_picture(|picture| match picture.drawing.active().filled_edge() {
                    Some(_) => Vec2::new(0.0, COPY_OFFSET.min(picture.plot().height() / 6.0)),
                    None => Vec2::new(COPY_OFFSET, COPY_OFFSET),
                }));
            self.input("style-all").set_checked(false);
            self.change_drawing(|drawing| {
                drawing.duplicate();
                drawing.shift(by);
            });
            self.commit();
        }
    }

    pub(super) fn delete_curve(&self) {
        self.change_drawing(|drawing| drawing.delete());
        self.commit();
    }

    /// A move in the view's pixels as one in the plane, by a round distance.
    fn on_grid(&self, by: Vec2) -> Vec2 {
        let model = self.editor.model();
        let (steps, by) = (model.display().limits.snap, pair(model.viewport.offset_to_plane(by).to_point()));
        let rounded = model.viewport.round_to_view(by);
        let [x, y] =
            [0, 1].map(|k| if steps[k] > 0.0 { (by[k] / steps[k]).round() * steps[k] } else { rounded[k] });
        Vec2::new(x, y)
    }

    /// Moves the selected curve by this many presses of an arrow key.
    pub(super) fn nudge_curve(&self, presses: [f64; 2]) {
        let model = self.editor.model();
        let step = |k: usize| {
            model.viewport.nudge(k).max(model.display().limits.snap[k]) * model.viewport.direction(k)
        };
        let by = Vec2::new(presses[0] * step(0), presses[1] * step(1));
        let selected = model.selected;
        drop(model);
        self.change_drawing(|drawing| drawing.shift(by));
        self.editor.update(|model| model.select(selected));
    }

    /// Notes a press. Data on a chart or a map stays where it was measured, and a very long curve may cover the
    /// whole view, so a drag on those pans.
    pub(super) fn hold_curve(&self, pressed: Point) {
        let index = self.with_picture(|picture| {
            let is_free = |&index: &usize| {
                let styled = &picture.drawing.curves[index];
                styled.curve.points.len() <= LONG_CURVE
                    && (picture.drawing.is_plain() || styled.following.is_none())
            };
            picture.curve_at(pressed).filter(is_free)
        });
        self.held_curve.0.replace(index.map(|index| Held { index, pressed, start: None }));
    }

    pub(super) fn is_moving_curve(&self) -> bool {
        self.held_curve.0.borrow().as_ref().is_some_and(|held| held.start.is_some())
    }

    /// Gives whether there is a curve to move.
    pub(super) fn drag_curve(&self, to: Point) -> bool {
        let Some(Held { index, pressed, start }) = self.held_curve.0.take() else { return false };
        let start = start.unwrap_or_else(|| {
            self.select(index);
            self.editor.update(|model| model.hold_view());
            self.context()
        });
        self.held_curve.0.replace(Some(Held { index, pressed, start: Some(start.clone()) }));
        let by = self.on_grid(self.steered(to) - pressed);
        self.enter(start.edited(|drawing| drawing.shift(by)));
        true
    }

    pub(super) fn drop_curve(&self) {
        if self.held_curve.0.take().is_some_and(|held| held.start.is_some()) {
            self.commit();
            self.show_curve();
        }
    }

    pub(super) fn show_curve(&self) {
        let drawing = &self.context().drawing;
        let (count, is_empty) = (drawing.curves.len(), drawing.active().curve.points.is_empty());
        let place = format!("Curve {} of {}", counted(drawing.selected + 1, ""), counted(count, ""));
        self.set_text("curve-count", if count > 1 { &place } else { "Curve" });
        ["curve-previous", "curve-next", "curve-delete"].iter().for_each(|id| self.set_shown(id, count > 1));
        self.element("curve-duplicate").set_or_remove("aria-disabled", is_empty.then_some("true"));
        self.set_shown("curve-name-field", !drawing.is_plain() && !drawing.active().curve.options.closed);
        self.show_value("curve-name", &drawing.active().name);
        self.set_shown("hole-field", drawing.loop_around().is_some());
        self.input("hole").set_checked(drawing.is_hole());
        self.show_hint();
    }
}
