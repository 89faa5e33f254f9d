//! The panel's methods and their options, built from the library's table of methods.

use super::Page;
use super::elements::with_text;
use crate::Method;
use crate::dom::Build;
use crate::editor::{Command, Curve};
use crate::page::logic::format::json::number;
use crate::page::logic::methods::{switched, takes, with_method, with_parameter};
use crate::page::logic::pins::{is_all_pinned, release_all};
use crate::parameters::Parameters;
use web_sys::Event;

impl Page {
    pub(super) fn wire_controls(&'static self) {
        Method::choices().for_each(|method| self.add_method(method));
        (0..Parameters::COUNT).for_each(|index| self.add_parameter(index));
        self.on_edit("closed", |page, curve| curve.options.closed = page.input("closed").checked());
        self.on_edit("smoothness", |page, curve| {
            curve.options.smoothness = page.input("smoothness").value_as_number()
        });
        // Every control's gesture ends in `change`, which makes it one step of undo.
        self.on("panel", "change", |page, _: &Event| {
            if !page.is_fitting() {
                page.commit();
            }
        });
        self.on("release-all", "click", |page, _: &Event| {
            let mut curve = page.curve();
            release_all(&mut curve);
            page.change(curve);
            page.commit();
        });
    }

    fn add_method(&'static self, method: Method) {
        let about = method.about();
        let (id, label) = (
            format!("method-{}", about.name),
            self.element("methods").add("label", &[("title", about.blurb)]),
        );
        label.add("input", &[("type", "radio"), ("name", "method"), ("id", &id), ("value", about.name)]);
        with_text(label.add("b", &[]), about.label);
        with_text(label.add("small", &[]), about.blurb);
        self.on(&id, "input", move |page, _: &Event| {
            let curve = page.curve();
            if page.change(switched(&curve, method)) && curve.options.closed && method.axis().is_some() {
                page.tell(&format!(
                    "{} cannot close a loop, so it is open now. Undo closes it again.",
                    about.label
                ));
            }
        });
    }

    /// Adds a slider for a parameter that is a number, or a menu for one whose values have names.
    fn add_parameter(&'static self, index: usize) {
        let (id, names) = Parameters::ALL[index];
        let list = self.element(if names.is_empty() { "sliders" } else { "menus" });
        let row = list.add("div", &[("class", "row"), ("id", &format!("{id}-row"))]);
        let title = if id == "axis" { "Direction".into() } else { id[..1].to_uppercase() + &id[1..] };
        with_text(row.add("label", &[("for", id)]), &title);
        if names.is_empty() {
            row.add("input", &[("type", "range"), ("id", id), ("step", "0.01")]);
            row.add("span", &[("class", "value"), ("id", &format!("{id}-value")), ("aria-hidden", "true")]);
        } else {
            let menu = row.add("select", &[("id", id)]);
            with_text(menu.add("option", &[("value", ""), ("id", &format!("{id}-none"))]), "Any");
            for name in names {
                let text = if id == "axis" { format!("Along {name} only") } else { name.to_string() };
                with_text(menu.add("option", &[("value", name)]), &text);
            }
        }
        self.on_edit(id, move |page, curve| {
            let text = page.input(id).value();
            let value = names.iter().position(|name| *name == text).map(|place| place as f64);
            if let Some(method) = with_parameter(curve.options.method, index, value.or(text.parse().ok())) {
                *curve = with_method(curve, method);
            }
        });
    }

    fn on_edit(&'static self, id: &str, edit: impl Fn(&Self, &mut Curve) + 'static) {
        self.on(id, "input", move |page, _: &Event| {
            let mut curve = page.curve();
            edit(page, &mut curve);
            page.change(curve);
        });
    }

    /// Shows a slider with its value, or hides it.
    pub(super) fn show_slider(&self, id: &str, value: Option<f64>) {
        self.set_shown(&format!("{id}-row"), value.is_some());
        if let Some(value) = value {
            self.input(id).set_value_as_number(value);
            self.set_text(&format!("{id}-value"), &format!("{value:.2}"));
        }
    }

    fn show_parameter(&self, method: Method, index: usize) {
        let ((id, names), value) = (Parameters::ALL[index], method.parameters().to_numbers()[index]);
        if names.is_empty() {
            let ends = method.about().sliders.iter().find(|(name, _)| *name == id).map(|(_, ends)| *ends);
            for (attribute, end) in ["min", "max"].into_iter().zip(ends.into_iter().flatten()) {
                self.element(id).set(attribute, &number(end));
            }
            return self.show_slider(id, value);
        }
        let (is_taken, is_optional) = takes(method, index);
        self.set_shown(&format!("{id}-row"), is_taken);
        self.element(&format!("{id}-none")).set_or_remove("disabled", (!is_optional).then_some(""));
        self.input(id).set_value(value.map_or("", |value| names[value as usize]));
    }

    /// Makes every control show the model, which also puts back one whose change was refused.
    pub(super) fn show_controls(&self) {
        let model = self.editor.model();
        let options = &model.curve().options;
        self.input(&format!("method-{}", options.method.about().name)).set_checked(true);
        (0..Parameters::COUNT).for_each(|index| self.show_parameter(options.method, index));
        self.show_slider("smoothness", Some(options.smoothness));
        let is_pinned = is_all_pinned(model.curve());
        self.set_shown("pinned", is_pinned);
        ["methods", "method-settings", "compare-field"].iter().for_each(|id| self.set_shown(id, !is_pinned));
        self.set_shown("closed-row", options.method.axis().is_none());
        self.input("closed").set_checked(options.closed);
        for (id, command) in [("undo", Command::Undo), ("redo", Command::Redo)] {
            self.element(id).set_or_remove("aria-disabled", (!model.offers(command)).then_some("true"));
        }
    }
}
