//! Choosing which of a file's series and columns to draw.

use super::Page;
use super::elements::with_text;
use crate::dom::Build;
use crate::page::logic::coordinates::shortened;
use crate::page::logic::file::{Choice, MAX_SERIES, OpenFile};
use crate::page::logic::source::Way;
use crate::parse::ROW_NUMBER;
use std::cell::RefCell;
use std::rc::{Rc, Weak};
use wasm_bindgen::JsCast;
use web_sys::{Event, HtmlInputElement};

const MAX_LISTED: usize = 5000;
/// A list of more ticks than this has a button that clears them.
const FEW_TICKS: usize = 5;
/// A file of more bytes than this takes long enough to read that the page says so first.
pub(super) const LARGE_FILE: usize = 500_000;

#[derive(Default)]
pub(super) struct Pickers {
    /// The file whose series and columns are listed.
    listed: RefCell<Weak<OpenFile>>,
    /// The boxes of its series and of its y columns, each with its index.
    ticks: RefCell<[Vec<(usize, HtmlInputElement)>; 2]>,
    /// A choice that could not be drawn. The pickers stay on it, so that a better one can be made.
    pub refused: RefCell<Option<Choice>>,
}

impl Page {
    pub(super) fn wire_pickers(&'static self) {
        for id in ["series", "column-x", "column-y"] {
            self.on(id, "change", |page, _: &Event| page.pick(|_| {}));
        }
        self.on("series-none", "click", |page, _: &Event| page.pick(|choice| choice.series.clear()));
        self.on("sort", "click", |page, _: &Event| page.pick(|choice| choice.sorts = true));
    }

    pub(super) fn choice(&self) -> Option<Choice> {
        self.pickers.refused.borrow().clone().or_else(|| self.pending_context().choice.clone())
    }

    fn pick(&'static self, change: impl FnOnce(&mut Choice)) {
        let Some(mut choice) = self.choice() else { return };
        let ticked = |list: &Vec<(usize, HtmlInputElement)>| {
            list.iter().filter(|(_, tick)| tick.checked()).map(|(index, _)| *index).collect()
        };
        let [series, mut ys]: [Vec<usize>; 2] = self.pickers.ticks.borrow().each_ref().map(ticked);
        choice.series = series;
        if let Some(x) = self.input("column-x").value().parse().ok().filter(|_| choice.has_columns()) {
            // Choosing the only y as x makes the two change places.
            let swapped = choice.x.filter(|&old| ys == [x] && old != ROW_NUMBER);
            ys.retain(|&y| y != x);
            ys.extend(swapped);
            // With no room for another column, the one that was just ticked takes the place of the rest.
            if ys.len() > 1 && ys.len() * choice.series.len().max(1) > MAX_SERIES {
                ys.retain(|y| !choice.ys.contains(y));
            }
            (choice.sorts, choice.x, choice.ys) = (choice.sorts && choice.x == Some(x), Some(x), ys);
        }
        change(&mut choice);
        if choice.is_empty() {
            self.pickers.refused.replace(Some(choice));
            return self.show_data();
        }
        // A way that the visitor chose holds for the file's other series.
        let context = self.pending_context();
        let is_chosen = context.reason.is_empty() && self.is_open(&choice);
        let way = context
            .drawing
            .lead()
            .and_then(|curve| curve.following.as_ref()?.way_in_use())
            .filter(|_| is_chosen);
        self.run_with_notice("Reading", choice.file.size > LARGE_FILE, move |page| page.import(choice, way));
    }

    /// Whether the drawing is from the same file.
    fn is_open(&self, choice: &Choice) -> bool {
        self.context().choice.as_ref().is_some_and(|own| Rc::ptr_eq(&own.file, &choice.file))
    }

    /// Draws what was chosen from a file, in the given way or else the one that suits it.
    pub(super) fn import(&'static self, choice: Choice, way: Option<Way>) {
        let (before, method) = (self.latest(), self.editor.model().curve().options.method);
        match choice.import(method, before.drawing.shown, way) {
            Ok(mut context) => {
                if self.is_open(&choice) {
                    context.carry_on_from(&before);
                }
                self.pickers.refused.take();
                self.dialog("import-dialog").close();
                context.drawing.prepare_packing();
                self.fit(context, true);
            }
            Err(reason) => {
                if choice.has_columns() || choice.file.series.len() > 1 {
                    self.pickers.refused.replace(Some(choice));
                }
                self.refuse(&reason);
            }
        }
        self.show_data();
    }

    /// Columns of text are not offered.
    fn list_choices(&self, file: &OpenFile) {
        let columns =
            file.headings.iter().enumerate().filter(|(_, heading)| heading.has_values).take(MAX_LISTED);
        let columns: Vec<(usize, &str)> =
            columns.map(|(index, heading)| (index, heading.label.as_str())).collect();
        let series: Vec<_> =
            file.series.iter().map(|(name, _)| name.as_str()).enumerate().take(MAX_LISTED).collect();
        let menu = self.element("column-x");
        menu.set_text_content(None);
        for (index, name) in columns.iter().chain(&[(ROW_NUMBER, "Row number")]) {
            with_text(menu.add("option", &[("value", &index.to_string())]), &shortened(name));
        }
        self.pickers.ticks.replace([("series", series), ("column-y", columns)].map(|(id, names)| {
            let list = with_text(self.element(id), "");
            let tick = |(index, name): (usize, &str)| {
                let label = list.add("label", &[("class", "check")]);
                let tick = label.add("input", &[("type", "checkbox"), ("value", &index.to_string())]);
                with_text(
                    label.add("span", &[]),
                    &shortened(if name.is_empty() { "(no name)" } else { name }),
                );
                (index, tick.unchecked_into())
            };
            names.into_iter().map(tick).collect()
        }));
    }

    pub(super) fn show_pickers(&self, choice: Option<&Choice>) {
        self.set_shown("series-row", choice.is_some_and(|choice| choice.file.series.len() > 1));
        self.set_shown("columns", choice.is_some_and(Choice::has_columns));
        self.set_shown("sort-offer", choice.is_some_and(|choice| choice.can_sort));
        let Some(choice) = choice else { return };
        let (file, is_new) =
            (&choice.file, !self.pickers.listed.borrow().ptr_eq(&Rc::downgrade(&choice.file)));
        if is_new {
            self.pickers.listed.replace(Rc::downgrade(file));
            self.list_choices(file);
        }
        self.set_shown("series-none", file.series.len() > FEW_TICKS && !choice.series.is_empty());
        choice.x.inspect(|x| self.input("column-x").set_value(&x.to_string()));
        let [series, columns] = &*self.pickers.ticks.borrow();
        let is_full = !file.has_shapes && (choice.series.len() + 1) * choice.ys.len().max(1) > MAX_SERIES;
        for (index, tick) in series {
            let is_on = choice.series.binary_search(index).is_ok();
            tick.set_checked(is_on);
            tick.set_disabled(is_full && !is_on);
        }
        for (index, tick) in columns {
            tick.set_checked(choice.ys.contains(index));
            tick.parent_element()
                .inspect(|label| label.set_or_remove("hidden", (choice.x == Some(*index)).then_some("")));
        }
    }
}
