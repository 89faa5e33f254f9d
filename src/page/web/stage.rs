//! Putting drawings in the editor, and keeping the view and the controls in step with whichever is there.

use super::Page;
use crate::editor::model::{Curve, Model, Tool};
use crate::editor::web::dom::Build;
use crate::page::logic::context::Context;
use crate::page::logic::format::Saved;
use crate::page::logic::phrases::explain;
use crate::page::logic::shown::Shown;
use std::rc::Rc;
use web_sys::Event;

impl Page {
    pub(super) fn wire_stage(&'static self) {
        self.editor.on_draw.get_or_init(|| {
            Box::new(|has_changed| {
                self.follow_context();
                self.show_controls();
                self.show_knot();
                self.show_data();
                self.show_tool();
                if has_changed {
                    self.draw_overlay();
                }
            })
        });
        self.on("layers", "input", |page, _: &Event| {
            page.context().shown.set(Shown::from_fn(|layer| page.input(&format!("show-{layer}")).checked()));
            page.apply_view();
            page.save_view();
        });
    }

    pub(super) fn context(&self) -> Rc<Context> {
        Context::of(&self.editor.model.borrow())
    }

    pub(super) fn curve(&self) -> Curve {
        self.editor.model.borrow().curve().clone()
    }

    pub(super) fn saved(&self) -> Saved {
        self.context().saved(self.editor.model.borrow().curve())
    }

    /// Changes the drawing as part of a gesture, or says why it cannot. Gives whether it did.
    pub(super) fn change(&self, curve: Curve) -> bool {
        self.try_edit(|model| model.edit(curve).inspect(|()| model.keep_in_view()))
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
        let is_open = self.try_edit(|model| {
            context.enter(model, curve)?;
            model.set_tool(Tool::Select);
            Ok(())
        });
        if is_open {
            self.editor.update(|model| {
                model.place_picture();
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
            self.editor.update(Model::place_picture);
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
            if self.editor.host.get_attribute(name).unwrap_or_default() != value {
                self.editor.host.set(name, &value);
            }
        }
        self.editor.update(|model| {
            model.set_units(context.coordinates.units(context.following.is_some()));
            model.set_source(context.shown_source());
        });
        self.draw_overlay();
    }
}
