//! The table of the selected curve's knots. `knot` handles what is typed and pasted in it.

use super::Page;
use super::elements::with_text;
use super::knot::field_of;
use crate::dom::Build;
use crate::editor::{Model, Target};
use crate::page::logic::phrases::counted;
use std::cell::{Cell, RefCell};
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlInputElement};

/// The table shows this many knots at a time.
const PAGE: usize = 50;
/// Rows to type new knots in. With two, Tab has somewhere to go as the first is filled.
const BLANK_ROWS: usize = 2;

#[derive(Default)]
pub(super) struct KnotTable {
    /// The heading and the fields of each row that is in use.
    rows: RefCell<Vec<(Element, [HtmlInputElement; 2])>>,
    /// The index of the first knot in the table, and how many knots there were when it was last filled in.
    first: Cell<usize>,
    count: Cell<usize>,
}

impl Page {
    pub(super) fn wire_table(&'static self) {
        self.on("table", "focusin", |page, event: &Event| {
            let count = page.editor.model().curve().points.len();
            let knot =
                field_of(event).map(|(_, [index, _])| Target::Knot(index)).filter(|knot| knot.knot() < count);
            page.editor.update(|model| model.select(knot));
        });
        self.on("table", "toggle", |page, _: &Event| page.show_knots());
        for (id, by) in [("table-previous", -(PAGE as isize)), ("table-next", PAGE as isize)] {
            self.on(id, "click", move |page, _: &Event| {
                page.table.first.update(|first| first.saturating_add_signed(by));
                page.editor.update(|model| model.select(None));
            });
        }
    }

    pub(super) fn table_field(&self, [index, k]: [usize; 2]) -> Option<HtmlInputElement> {
        Some(self.table.rows.borrow().get(index.checked_sub(self.table.first.get())?)?.1[k].clone())
    }

    pub(super) fn show_table(&self, model: &Model, is_open: bool) {
        let (table, count) = (&self.table, model.curve().points.len());
        let selected = model.selected.map(Target::knot);
        let first = selected.unwrap_or(table.first.get().min(count.saturating_sub(1))) / PAGE * PAGE;
        let is_last_page = first + PAGE >= count;
        let wanted = if !is_open {
            0
        } else if is_last_page {
            count - first + BLANK_ROWS
        } else {
            PAGE
        };
        let has_moved = (table.first.replace(first), table.count.replace(count)) != (first, count);
        let kept = wanted.min(table.rows.borrow().len());
        let spare = table.rows.borrow_mut().split_off(kept);
        spare
            .iter()
            .filter_map(|(heading, _)| heading.parent_element())
            .for_each(|row| row.set_or_remove("hidden", Some("")));
        if !is_open {
            return;
        }
        let (body, coordinates) = (self.element("table-rows"), &self.context().drawing.coordinates);
        let mut rows = table.rows.borrow_mut();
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
