//! The panel: method, its options, and the selected knot.

use super::Page;
use crate::Axis;
use crate::editor::model::{Command, Drawing, Target};
use crate::editor::web::dom::Build;
use crate::editor::web::history_command;
use crate::page::logic::format::number;
use crate::page::logic::import::with_commas;
use crate::page::logic::style::{Style, axis_named, methods, switched, with_method};
use web_sys::{Event, KeyboardEvent};

const BUTTONS: [(&str, Command); 3] =
    [("undo", Command::Undo), ("redo", Command::Redo), ("knot-release", Command::Release)];

impl Page {
    pub(super) fn wire_controls(&'static self) {
        for (name, method) in methods() {
            self.on(&format!("method-{name}"), "input", move |page, _: &Event| {
                let drawing = page.drawing();
                if page.change(switched(&drawing, method))
                    && drawing.options.closed
                    && method.axis().is_some()
                {
                    page.tell("Monotone cannot close a loop, so it is open now. Undo closes it again.");
                }
            });
        }
        self.on_style("alpha", |style, value| style.alpha = value.parse().ok());
        self.on_style("tension", |style, value| style.tension = value.parse().ok());
        self.on_style("axis", |style, value| style.axis = axis_named(value));
        self.on_edit("closed", |page, drawing| drawing.options.closed = page.input("closed").checked());
        self.on_edit("smoothness", |page, drawing| {
            drawing.options.smoothness = page.input("smoothness").value_as_number()
        });
        // Every control's gesture ends in `change`, which makes it one step of undo.
        self.on("panel", "change", |page, _: &Event| page.commit());

        self.on("knot-corner", "input", |page, _: &Event| page.editor.perform(Command::ToggleCorner));
        self.on("knot-smoothness", "input", |page, _: &Event| {
            page.editor.perform(Command::Smoothness(page.input("knot-smoothness").value_as_number()));
        });
        for (k, id) in ["knot-x", "knot-y"].into_iter().enumerate() {
            self.on(id, "change", move |page, _: &Event| {
                let (value, selected) =
                    (page.input(id).value_as_number(), page.editor.model.borrow().selected);
                if let Some(target) = selected.filter(|_| !value.is_nan()) {
                    let mut drawing = page.drawing();
                    drawing.points[target.knot()][k] = value;
                    page.change(drawing);
                }
            });
        }
        for (id, command) in BUTTONS {
            self.on(id, "click", move |page, _: &Event| page.editor.perform(command));
        }
        self.listen(&self.document, "keydown", |page, event: &KeyboardEvent| {
            if let Some(command) =
                history_command(event).filter(|_| !event.default_prevented() && !page.is_typing())
            {
                event.prevent_default();
                page.editor.perform(command);
            }
        });
        self.on("layers", "input", |page, _: &Event| {
            page.apply_layers();
            page.save_soon();
        });
    }

    /// Whether keys and pastes are meant for a text field or a dialog.
    pub(super) fn is_typing(&self) -> bool {
        self.document.query_selector("dialog[open], [type=number]:focus").is_ok_and(|found| found.is_some())
    }

    fn on_edit(&'static self, id: &'static str, edit: impl Fn(&Self, &mut Drawing) + 'static) {
        self.on(id, "input", move |page, _: &Event| {
            let mut drawing = page.drawing();
            edit(page, &mut drawing);
            page.change(drawing);
        });
    }

    fn on_style(&'static self, id: &'static str, restyle: fn(&mut Style, &str)) {
        self.on_edit(id, move |page, drawing| {
            let mut style = Style::of(drawing.options.method);
            restyle(&mut style, &page.input(id).value());
            *drawing = with_method(drawing, style.method());
        });
    }

    /// Shows a slider with its value, or hides it.
    fn show_slider(&self, id: &str, value: Option<f64>) {
        self.set_shown(&format!("{id}-row"), value.is_some());
        if let Some(value) = value {
            self.input(id).set_value_as_number(value);
            self.set_text(&format!("{id}-value"), &format!("{value:.2}"));
        }
    }

    /// Makes every control show the model, which also puts back one whose change was refused.
    pub(super) fn show_controls(&self) {
        let model = self.editor.model.borrow();
        let Drawing { points, options } = model.drawing();
        let style = Style::of(options.method);
        self.input(&format!("method-{}", style.name)).set_checked(true);
        let (least, most) = if style.name == "hobby" { ("0.75", "4") } else { ("-1", "2") };
        self.element("tension").set("min", least);
        self.element("tension").set("max", most);
        self.show_slider("alpha", style.alpha);
        self.show_slider("tension", style.tension);
        self.show_slider("smoothness", Some(options.smoothness));
        self.set_shown("axis-row", matches!(style.name, "natural" | "monotone"));
        self.element("axis-none").set_or_remove("disabled", (style.name == "monotone").then_some(""));
        self.input("axis").set_value(style.axis.map_or("", Axis::name));
        self.set_shown("closed-row", style.axis.is_none());
        self.input("closed").set_checked(options.closed);
        for (id, command) in BUTTONS {
            self.element(id).set_or_remove("aria-disabled", (!model.offers(command)).then_some("true"));
        }

        self.set_shown("knot", model.selected.is_some());
        if let Some((index, knot)) = model.selected.map(Target::knot).zip(model.settings()) {
            self.set_text(
                "knot-name",
                &format!("Knot {} of {}", with_commas(index + 1), with_commas(points.len())),
            );
            self.input("knot-x").set_value(&number(points[index][0]));
            self.input("knot-y").set_value(&number(points[index][1]));
            self.input("knot-corner").set_checked(knot.corner);
            self.show_slider("knot-smoothness", Some(knot.smoothness));
            self.set_shown("knot-release", knot.is_pinned());
        }
    }
}
