//! The knots as numbers: the selected one's two fields, and the table of them all.
//!
//! Every such field has its knot in `data-knot` and its axis in `data-axis`, and they are all handled alike.

use super::Page;
use super::elements::with_text;
use crate::dom::Build;
use crate::editor::{Curve, Model, Target};
use crate::page::logic::phrases::counted;
use crate::page::logic::table::{with_pasted, with_row, with_typed};
use crate::page::logic::tools::Tool;
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, Event, HtmlInputElement, KeyboardEvent};

const FIELDS: [&str; 2] = ["knot-x", "knot-y"];
/// The table shows this many knots at a time.
const PAGE: usize = 50;
/// Rows to type new knots in. With two, Tab has somewhere to go as the first is filled.
const BLANK_ROWS: usize = 2;

#[derive(Default)]
pub(super) struct Numbers {
    /// The field that holds text which has been typed and not yet applied, with its knot and axis.
    typed: RefCell<Option<(HtmlInputElement, [usize; 2])>>,
    /// The table's rows: their headings and their fields.
    rows: RefCell<Vec<(Element, [HtmlInputElement; 2])>>,
    /// The index of the first knot in the table, and how many knots there were when it was last filled in.
    first: Cell<usize>,
    count: Cell<usize>,
}

/// The field that an event is for, with its knot and axis.
fn field_of(event: &Event) -> Option<(HtmlInputElement, [usize; 2])> {
    let field: HtmlInputElement = event.target()?.dyn_into().ok()?;
    let read = |name| field.get_attribute(name)?.parse().ok();
    let cell = [read("data-knot")?, read("data-axis")?];
    Some((field, cell))
}

impl Page {
    pub(super) fn wire_knot(&'static self) {
        self.on("panel", "input", |page, event: &Event| {
            field_of(event).inspect(|typed| _ = page.numbers.typed.replace(Some(typed.clone())));
        });
        for name in ["change", "focusout"] {
            self.on("panel", name, |page, _: &Event| page.apply_typed());
        }
        self.on("panel", "keydown", Self::press_in_field);
        self.on("panel", "paste", Self::paste_cells);
        self.on("table", "focusin", |page, event: &Event| {
            let count = page.editor.model().curve().points.len();
            let knot =
                field_of(event).map(|(_, [index, _])| Target::Knot(index)).filter(|knot| knot.knot() < count);
            page.editor.update(|model| model.select(knot));
        });
        self.on("table", "toggle", |page, _: &Event| page.show_knots());
        for (id, by) in [("table-previous", -(PAGE as isize)), ("table-next", PAGE as isize)] {
            self.on(id, "click", move |page, _: &Event| {
                page.numbers.first.update(|first| first.saturating_add_signed(by));
                page.editor.update(|model| model.select(None));
            });
        }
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

    fn table_field(&self, [index, k]: [usize; 2]) -> Option<HtmlInputElement> {
        Some(self.numbers.rows.borrow().get(index.checked_sub(self.numbers.first.get())?)?.1[k].clone())
    }

    pub(super) fn is_at_applied_number(&self) -> bool {
        self.numbers.typed.borrow().is_none()
            && self.document.query_selector("[data-axis]:focus").is_ok_and(|found| found.is_some())
    }

    /// Enter goes on to the table's next cell. Escape drops what was typed, or with nothing typed goes back to the knot.
    fn press_in_field(&self, event: &KeyboardEvent) {
        let Some((field, [index, k])) = field_of(event) else { return };
        match event.key().as_str() {
            "Escape" if self.numbers.typed.take().is_some() => self.show_knots(),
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
        let Some((field, [index, k])) = self.numbers.typed.take() else { return };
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
            self.numbers.typed.take();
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
    fn show_number(&self, model: &Model, field: &HtmlInputElement, [index, k]: [usize; 2]) {
        if self.numbers.typed.borrow().as_ref().is_none_or(|(typed, _)| typed != field) {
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

    fn show_table(&self, model: &Model, is_open: bool) {
        let (numbers, count) = (&self.numbers, model.curve().points.len());
        let selected = model.selected.map(Target::knot);
        let first = selected.unwrap_or(numbers.first.get().min(count.saturating_sub(1))) / PAGE * PAGE;
        let is_last_page = first + PAGE >= count;
        let wanted = if !is_open {
            0
        } else if is_last_page {
            count - first + BLANK_ROWS
        } else {
            PAGE
        };
        let has_moved = (numbers.first.replace(first), numbers.count.replace(count)) != (first, count);
        let kept = wanted.min(numbers.rows.borrow().len());
        let spare = numbers.rows.borrow_mut().split_off(kept);
        spare
            .iter()
            .filter_map(|(heading, _)| heading.parent_element())
            .for_each(|row| row.set_or_remove("hidden", Some("")));
        if !is_open {
            return;
        }
        let (body, coordinates) = (self.element("table-rows"), &self.context().drawing.coordinates);
        let mut rows = numbers.rows.borrow_mut();
        while rows.len() < wanted {
            let row = row_of(&body, rows.len());
            rows.push(row);
        }
        for (index, (heading, fields)) in (first..).zip(rows.iter()) {
            with_text(heading.clone(), &if index < count { counted(index + 1, "") } else { "New".into() });
            heading.set("class", if selected == Some(index) { "selected" } else { "" });
            for (k, field) in fields.iter().enumerate() {
                field.set("aria-label", &format!("{} of knot {}", coordinates.name(k), index + 1));
                if has_moved && index >= count {
                    field.set_value("");
                }
                self.show_number(model, field, [index, k]);
            }
        }
        [0, 1].into_iter().for_each(|k| self.set_text(["table-x", "table-y"][k], coordinates.name(k)));
        self.set_shown("table-previous", first > 0);
        self.set_shown("table-next", !is_last_page);
    }
}

/// The heading and the fields of the table's row at `place`. A row is made once, and hidden while it is not needed.
fn row_of(body: &Element, place: usize) -> (Element, [HtmlInputElement; 2]) {
    let row = body.children().item(place as u32).unwrap_or_else(|| {
        let row = body.add("tr", &[]);
        row.add("th", &[("scope", "row")]);
        for axis in ["0", "1"] {
            row.add("td", &[])
                .add("input", &[("type", "text"), ("autocomplete", "off"), ("data-axis", axis)]);
        }
        row
    });
    row.set_or_remove("hidden", None);
    let find = |selector: &str| row.query_selector(selector).ok().flatten().expect("every row has these");
    let fields: [HtmlInputElement; 2] =
        ["[data-axis='0']", "[data-axis='1']"].map(|selector| find(selector).unchecked_into());
    fields.iter().for_each(|field| field.set_value(""));
    (find("th"), fields)
}
