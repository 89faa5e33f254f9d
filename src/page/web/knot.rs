//! The fields that hold a knot's numbers: the selected knot's two, and those of the table.
//!
//! Every such field has its knot in `data-knot` and its axis in `data-axis`, and they are all handled alike.

use super::Page;
use crate::dom::Build;
use crate::editor::{Curve, Model, Target};
use crate::page::logic::phrases::counted;
use crate::page::logic::table::{with_pasted, with_row, with_typed};
use crate::page::logic::tools::Tool;
use std::cell::RefCell;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Event, HtmlInputElement, KeyboardEvent};

const FIELDS: [&str; 2] = ["knot-x", "knot-y"];

/// The field that holds text which has been typed and not yet applied, with its knot and axis.
#[derive(Default)]
pub(super) struct Typed(RefCell<Option<(HtmlInputElement, [usize; 2])>>);

/// The field that an event is for, with its knot and axis.
pub(super) fn field_of(event: &Event) -> Option<(HtmlInputElement, [usize; 2])> {
    let field: HtmlInputElement = event.target()?.dyn_into().ok()?;
    let read = |name| field.get_attribute(name)?.parse().ok();
    let cell = [read("data-knot")?, read("data-axis")?];
    Some((field, cell))
}

impl Page {
    pub(super) fn wire_knot(&'static self) {
        self.on("panel", "input", |page, event: &Event| {
            field_of(event).inspect(|typed| _ = page.typed.0.replace(Some(typed.clone())));
        });
        for name in ["change", "focusout"] {
            self.on("panel", name, |page, _: &Event| page.apply_typed());
        }
        self.on("panel", "keydown", Self::press_in_field);
        self.on("panel", "paste", Self::paste_cells);
        // A press on another knot selects it before the field hears that it has been left.
        self.listen_first("pointerdown", |page, event: &Event| {
            if field_of(event).is_none() {
                page.apply_typed();
            }
        });
    }

    /// Moves the focus to coordinate `k` of the selected knot.
    pub(super) fn focus_number(&self, k: usize) {
        let index = self.editor.model().selected.map_or(0, Target::knot);
        let field = self.table_field([index, k]).unwrap_or_else(|| self.input(FIELDS[k]));
        field.focus().ok();
        field.select();
    }

    pub(super) fn is_at_applied_number(&self) -> bool {
        self.typed.0.borrow().is_none()
            && self.document.query_selector("[data-axis]:focus").is_ok_and(|found| found.is_some())
    }

    /// Enter goes on to the table's next cell. Escape drops what was typed, or with nothing typed goes back to the knot.
    fn press_in_field(&self, event: &KeyboardEvent) {
        let Some((field, [index, k])) = field_of(event) else { return };
        match event.key().as_str() {
            "Escape" if self.typed.0.take().is_some() => self.show_knots(),
            "Escape" => self.editor.focus_selection(),
            "Enter" => {
                self.apply_typed();
                if let Some(next) = self.table_field([index + k, 1 - k]).filter(|_| field.id().is_empty()) {
                    next.focus().ok();
                    next.select();
                }
            }
            _ => {}
        }
    }

    /// Moves a knot to what was typed for it, or adds a new row's knot once it has both numbers, as one step of undo.
    pub(super) fn apply_typed(&self) {
        let Some((field, [index, k])) = self.typed.0.take() else { return };
        let (curve, coordinates) = (self.curve(), &self.context().drawing.coordinates);
        if index < curve.points.len() {
            let text = field.value();
            return if text.is_empty() {
                self.show_knots()
            } else {
                self.take_numbers(with_typed(curve, coordinates, [index, k], &text))
            };
        }
        let Some((x, y)) = self.table_field([index, 0]).zip(self.table_field([index, 1])) else { return };
        if !x.value().is_empty() && !y.value().is_empty() {
            let added = with_row(curve, coordinates, [&x.value(), &y.value()]);
            if added.is_ok() {
                [x, y].iter().for_each(|field| field.set_value(""));
            }
            self.take_numbers(added);
        }
    }

    fn paste_cells(&self, event: &ClipboardEvent) {
        let text =
            event.clipboard_data().and_then(|data| data.get_data("text/plain").ok()).unwrap_or_default();
        let Some((_, [index, k])) = field_of(event) else { return };
        let coordinates = &self.context().drawing.coordinates;
        // One value is pasted as text, like any other.
        if coordinates.kinds[k].read(&text).is_err() && text.trim().contains(['\t', '\n', ',', ';', ' ']) {
            event.prevent_default();
            self.typed.0.take();
            let curve = self.curve();
            let cell = [index.min(curve.points.len()), k];
            self.take_numbers(with_pasted(curve, coordinates, cell, &text));
        }
    }

    fn take_numbers(&self, curve: Result<Curve, String>) {
        match curve {
            Ok(curve) => {
                // New knots may be anywhere, whatever part of the plane the view was held on.
                let is_longer = curve.points.len() != self.editor.model().curve().points.len();
                if self.change(curve) && is_longer {
                    self.set_tool(Tool::Select);
                    self.editor.update(Model::fit_view);
                }
            }
            Err(problem) => self.warn(&problem),
        }
        self.commit();
    }

    /// Shows a coordinate in a field, unless something is being typed there.
    pub(super) fn show_number(&self, model: &Model, field: &HtmlInputElement, [index, k]: [usize; 2]) {
        if self.typed.0.borrow().as_ref().is_none_or(|(typed, _)| typed != field) {
            let kind = self.context().drawing.coordinates.kinds[k];
            let text = model
                .curve()
                .points
                .get(index)
                .map(|knot| kind.spell_briefly(knot[k], model.viewport.pixel(k)));
            field.set("data-knot", &index.to_string());
            // Setting the same text would drop the selection in it.
            text.filter(|text| *text != field.value()).inspect(|text| field.set_value(text));
        }
    }

    pub(super) fn show_knots(&self) {
        let (model, context) = (self.editor.model(), self.context());
        let (is_open, selected) =
            (self.element("table").has_attribute("open"), model.selected.map(Target::knot));
        self.show_table(&model, is_open);
        self.set_shown("knot", selected.is_some() && !is_open);
        let Some(index) = selected else { return };
        let count = model.curve().points.len();
        self.set_text("knot-name", &format!("Knot {} of {}", counted(index + 1, ""), counted(count, "")));
        for (k, id) in FIELDS.into_iter().enumerate() {
            self.set_text(&format!("{id}-name"), context.drawing.coordinates.name(k));
            self.show_number(&model, &self.input(id), [index, k]);
        }
    }
}
