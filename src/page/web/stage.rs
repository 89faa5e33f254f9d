//! Putting drawings in the editor, and keeping the view and the controls in step with whichever is there.

use super::Page;
use crate::dom::Build;
use crate::editor::{Curve, Damage, Model, Owner, Target};
use crate::page::logic::context::Context;
use crate::page::logic::drawing::Drawing;
use crate::page::logic::format::json::number;
use crate::page::logic::phrases::explain;
use crate::page::logic::shown::Shown;
use crate::page::logic::surroundings::surround;
use crate::page::logic::tools::{Tool, is_press_on};
use kurbo::{Point, Size};
use std::cell::{Cell, RefCell};
use std::rc::Rc;
use web_sys::Event;

/// What the view was last set up for.
#[derive(Default)]
pub(super) struct Applied {
    context: RefCell<Rc<Context>>,
    size: Cell<Size>,
    /// Whether that is being done now. Its several changes to the editor are drawn once, at the end.
    is_under_way: Cell<bool>,
}

impl Owner for Page {
    fn may_grab(&self, target: Target, at: Point) -> bool {
        match self.tool.get() {
            Tool::NewCurve => false,
            Tool::Points => is_press_on(&self.editor.model(), target, at),
            _ => true,
        }
    }

    fn steer(&self, at: Point) -> Point {
        self.steered(at)
    }

    fn take_tap(&self, at: Point, target: Option<Target>) -> bool {
        match self.tool.get() {
            Tool::Select => target.is_none() && self.select_at(at),
            _ => {
                self.tap_point(at, target);
                true
            }
        }
    }

    fn after_draw(&self, damage: &Damage) {
        if self.applied.is_under_way.replace(true) {
            return;
        }
        let is_new = self.follow_context();
        if is_new || damage.everything {
            self.apply_grid();
        }
        self.applied.is_under_way.set(false);
        self.show_knots();
        // A drag changes none of the controls, and some of them take a look at every curve.
        if !self.editor.model().is_moving() && !self.is_moving_curve() {
            self.show_controls();
            self.show_data();
            if is_new {
                self.show_curve();
                self.show_style();
            }
        }
        if is_new || damage.everything || !damage.segments.is_empty() {
            self.draw_scene(is_new || damage.everything);
            self.draw_overlay();
        }
    }
}

impl Page {
    pub(super) fn wire_stage(&'static self) {
        self.editor.set_owner(self);
        self.on("layers", "input", |page, _: &Event| {
            let shown = Shown::from_fn(|layer| page.input(&format!("show-{layer}")).checked());
            let layout = page.context().drawing.coordinates.layout;
            page.history.amend(|Context { drawing, .. }| {
                // Axes come and go with the layout, so a step in another keeps its own.
                let axes = if drawing.coordinates.layout == layout { shown.axes } else { drawing.shown.axes };
                drawing.shown = Shown { axes, ..shown };
            });
            // The first update has the view set up for the new layers, and the second fits it to them.
            page.editor.update(|_| ());
            page.editor.update(Model::refit_unless_held);
            page.save_view();
        });
    }

    /// The present context, whose selected curve is as the last gesture left it.
    pub(super) fn context(&self) -> Rc<Context> {
        self.history.context()
    }

    /// The present context, with the editor's latest knots.
    pub(super) fn latest(&self) -> Rc<Context> {
        self.history.context_with(self.editor.model().curve())
    }

    pub(super) fn curve(&self) -> Curve {
        self.editor.model().curve().clone()
    }

    /// Changes the selected curve as part of a gesture, or says why it cannot. Gives whether it did.
    pub(super) fn change(&self, curve: Curve) -> bool {
        self.try_edit(|model| model.edit(curve).inspect(|()| model.keep_in_view()))
    }

    /// The same for any change to the drawing.
    pub(super) fn change_drawing(&self, change: impl FnOnce(&mut Drawing)) -> bool {
        self.enter(self.latest().edited(change))
    }

    /// The same for a whole context.
    pub(super) fn enter(&self, context: Context) -> bool {
        self.try_edit(|model| self.history.enter(model, context))
    }

    /// Makes an edit, or says why it cannot. Gives whether it did.
    pub(super) fn try_edit(&self, edit: impl FnOnce(&mut Model) -> Result<(), crate::Error>) -> bool {
        self.set_shown("alert", false);
        self.editor.update(edit).inspect_err(|error| self.warn(&explain(error))).is_ok()
    }

    pub(super) fn commit(&self) {
        self.editor.update(|model| model.commit());
    }

    /// Ends whatever is under way on the present drawing and saves it, ahead of something that will replace it.
    pub(super) fn finish_and_save(&'static self) {
        self.apply_typed();
        self.stop_fitting();
        self.stop_sweep();
        self.commit();
        self.save_now();
    }

    /// Shows another drawing, as one step of undo.
    pub(super) fn open(&'static self, context: Context) {
        self.finish_and_save();
        if self.enter(context) {
            self.set_tool(Tool::Select);
            self.editor.update(Model::fit_view);
            self.commit();
        }
    }

    /// Tells the editor its size now. The browser would report a bar's coming or going only in the next frame.
    pub(super) fn measure_view(&self) {
        let place = self.editor.host().get_bounding_client_rect();
        self.editor.update(|model| model.resize(Size::new(place.width(), place.height())));
    }

    /// An edit, an opening, an undo or a redo may have brought another context. Gives whether the view was set up again.
    fn follow_context(&self) -> bool {
        let (context, size) = (self.context(), self.editor.model().viewport.size);
        let before = self.applied.context.replace(context.clone());
        if self.applied.size.replace(size) == size && Rc::ptr_eq(&before, &context) {
            return false;
        }
        let (old, new) = (&before.drawing, &context.drawing);
        if before.opening != context.opening {
            self.show_example(context.example);
            self.input("style-all").set_checked(new.has_one_color());
            self.set_shown("alert", false);
            if !new.is_plain() || new.frame.is_some() {
                self.element("picture-settings").set("open", "");
            }
        }
        if new.curves.len() > old.curves.len() && !new.has_one_color() {
            self.input("style-all").set_checked(false);
        }
        self.apply_view(new);
        if before.opening != context.opening
            || (old.coordinates.layout, old.frame) != (new.coordinates.layout, new.frame)
        {
            self.refit_view(new);
        }
        true
    }

    fn apply_view(&self, drawing: &Drawing) {
        self.set_host_attribute("scale", &drawing.coordinates.scale_attribute());
        self.set_host_attribute("show", &drawing.shown.attribute());
        let ratio = drawing.layout_size().map(|size| number(size.width / size.height));
        if self.element("board").get_attribute("data-ratio") != ratio {
            self.element("board").set_or_remove("data-ratio", ratio.as_deref());
            self.element("board").set_style("--ratio", ratio.as_deref().unwrap_or("auto"));
            self.measure_view();
        }
        self.editor.update(|model| surround(model, drawing, self.image_place()));
    }

    /// Setting an attribute redraws the editor, even if it has that value already.
    pub(super) fn set_host_attribute(&self, name: &str, value: &str) {
        if self.editor.host().get_attribute(name).unwrap_or_default() != value {
            self.editor.host().set_or_remove(name, Some(value).filter(|value| !value.is_empty()));
        }
    }
}
