//! The fields and settings of the selected knot.

use super::Page;
use crate::dom::Build;
use crate::editor::{Command, Target};
use crate::page::logic::phrases::counted;
use std::cell::Cell;
use web_sys::{Event, KeyboardEvent};

const FIELDS: [&str; 2] = ["knot-x", "knot-y"];

/// The knot and the axis whose field holds text that has been typed and not yet applied.
#[derive(Default)]
pub(super) struct Typed(Cell<Option<(usize, usize)>>);

impl Page {
    pub(super) fn wire_knot(&'static self) {
        self.on("knot-corner", "input", |page, _: &Event| page.editor.perform(Command::ToggleCorner));
        self.on("knot-smoothness", "input", |page, _: &Event| {
            page.editor.perform(Command::Smoothness(page.input("knot-smoothness").value_as_number()));
        });
        for (k, id) in FIELDS.into_iter().enumerate() {
            let note = move |page: &Self| {
                page.typed.0.set(page.editor.model().selected.map(|target| (target.knot(), k)));
            };
            self.on(id, "input", move |page, _: &Event| note(page));
            for name in ["change", "blur"] {
                self.on(id, name, |page, _: &Event| page.apply_typed());
            }
            self.on(id, "keydown", |page, event: &KeyboardEvent| {
                if event.key() == "Escape" {
                    page.typed.0.take();
                    page.show_knot();
                }
            });
        }
        // A press on another knot selects it before the field hears that it has been left.
        self.listen_first("pointerdown", |page, event: &Event| {
            let is_in_field = FIELDS.iter().any(|id| event.target() == Some(page.element(id).into()));
            if !is_in_field {
                page.apply_typed();
            }
        });
    }

    /// Moves the knot to what was typed for it, as one step of undo.
    pub(super) fn apply_typed(&self) {
        let Some((index, k)) = self.typed.0.take() else { return };
        let (text, mut curve) = (self.input(FIELDS[k]).value(), self.curve());
        match (self.context().coordinates.kinds[k].read(&text), curve.points.get_mut(index)) {
            (Ok(value), Some(knot)) => {
                knot[k] = value;
                self.change(curve);
            }
            (Err(problem), _) if !text.is_empty() => self.warn(&problem),
            _ => {}
        }
        self.commit();
    }

    pub(super) fn show_knot(&self) {
        let (model, context) = (self.editor.model(), self.context());
        self.set_shown("knot", model.selected.is_some());
        let Some((index, knot)) = model.selected.map(Target::knot).zip(model.settings()) else { return };
        let points = &model.curve().points;
        self.set_text(
            "knot-name",
            &format!("Knot {} of {}", counted(index + 1, ""), counted(points.len(), "")),
        );
        for (k, id) in FIELDS.into_iter().enumerate() {
            let (kind, field) = (context.coordinates.kinds[k], self.input(id));
            self.set_text(&format!("{id}-name"), context.coordinates.name(k));
            if self.typed.0.get().is_none_or(|(_, typing)| typing != k) {
                field.set("type", if kind.is_time() { "text" } else { "number" });
                field.set_value(&kind.spell_briefly(points[index][k], model.viewport.pixel(k)));
            }
        }
        self.input("knot-corner").set_checked(knot.corner);
        self.show_slider("knot-smoothness", Some(knot.smoothness));
        self.set_shown("knot-release", knot.is_pinned());
    }
}
