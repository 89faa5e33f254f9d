//! Putting drawings in the editor, and keeping the view and the controls in step with whichever is there.

use super::Page;
use crate::dom::Build;
use crate::editor::{Curve, Damage, Model, Owner, Target};
use crate::page::logic::context::Context;
use crate::page::logic::format::Saved;
use crate::page::logic::phrases::explain;
use crate::page::logic::shown::Shown;
use crate::page::logic::tools::{Tool, is_press_on, tap_point};
use kurbo::Point;
use std::rc::Rc;
use web_sys::Event;

impl Owner for Page {
    fn may_grab(&self, target: Target, at: Point) -> bool {
        self.tool.get() != Tool::Points || is_press_on(&self.editor.model(), target, at)
    }

    fn take_tap(&self, at: Point, target: Option<Target>) -> bool {
        let is_taken = self.tool.get() == Tool::Points;
        if is_taken {
            self.set_tool(self.editor.update(|model| tap_point(model, at, target)));
        }
        is_taken
    }

    fn after_draw(&self, damage: &Damage) {
        self.follow_context();
        self.show_controls();
        self.show_knot();
        self.show_data();
        if damage.everything {
            self.draw_backdrop();
        }
        if damage.everything || !damage.segments.is_empty() {
            self.draw_overlay();
        }
    }
}

impl Page {
    pub(super) fn wire_stage(&'static self) {
        self.editor.set_owner(self);
        self.on("layers", "input", |page, _: &Event| {
            page.context().shown.set(Shown::from_fn(|layer| page.input(&format!("show-{layer}")).checked()));
            page.apply_view();
            page.save_view();
        });
    }

    pub(super) fn context(&self) -> Rc<Context> {
        self.history.context()
    }

    pub(super) fn curve(&self) -> Curve {
        self.editor.model().curve().clone()
    }

    pub(super) fn saved(&self) -> Saved {
        self.context().saved(self.editor.model().curve())
    }

    /// Changes the drawing as part of a gesture, or says why it cannot. Gives whether it did.
    pub(super) fn change(&self, curve: Curve) -> bool {
        self.try_edit(|model| model.edit(curve).inspect(|()| model.keep_in_view()))
    }

    /// Hands the editor a curve with its context, as part of a gesture, or says why it cannot. Gives whether it did.
    pub(super) fn enter(&self, curve: Curve, context: Context) -> bool {
        self.try_edit(|model| self.history.enter(model, curve, context))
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
    pub(super) fn open(&'static self, curve: Curve, context: Context) {
        self.finish_and_save();
        if self.enter(curve, context) {
            self.set_tool(Tool::Select);
            self.editor.update(|model| {
                self.backdrop.borrow_mut().refit_view(model);
                model.commit();
            });
        }
    }

    /// An opening, a fit, an undo or a redo may have brought another context.
    fn follow_context(&self) {
        let context = self.context();
        let before = self.applied.replace(context.clone());
        if Rc::ptr_eq(&before, &context) {
            return;
        }
        if before.work != context.work || before.example.is_some() != context.example.is_some() {
            self.show_example(context.example);
        }
        self.apply_view();
        if before.coordinates != context.coordinates {
            self.editor.update(|model| self.backdrop.borrow_mut().refit_view(model));
        }
    }

    fn apply_view(&self) {
        let context = self.context();
        let shown = context.shown.get();
        for (layer, is_on) in shown.layers() {
            self.input(&format!("show-{layer}")).set_checked(is_on);
        }
        self.set_shown(
            "axes-row",
            shown.axes || context.following.is_some() || context.coordinates != Default::default(),
        );
        self.element("stage").set("class", if shown.axes { "stage ruled" } else { "stage" });
        self.set_shown("source-row", context.has_source_layer());
        for (name, value) in [("scale", context.coordinates.scale_attribute()), ("show", shown.attribute())] {
            if self.editor.host().get_attribute(name).unwrap_or_default() != value {
                self.editor.host().set(name, &value);
            }
        }
        self.editor.update(|model| {
            model.set_units(context.coordinates.units(context.following.is_some()));
            self.backdrop.borrow_mut().set_source(model, context.shown_source());
        });
        self.draw_backdrop();
        self.draw_overlay();
    }
}
